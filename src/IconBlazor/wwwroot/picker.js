// @ts-check
// What IconPicker cannot do from .NET: move the focus, scroll, and stop the default action of some keys.

/**
 * @param {HTMLElement | null} root
 * @param {{ invokeMethodAsync(method: string, ...values: unknown[]): Promise<void> }} picker
 */
export function attach(root, picker) {
  const field = root?.querySelector("button");
  if (!root || !field) {
    return;
  }

  /** @type {HTMLInputElement | null} */
  let search = null;
  let hasFocus = false;

  const follow = () => {
    const opened = /** @type {HTMLInputElement | null} */ (root.querySelector("[role=combobox]"));
    if (opened && opened !== search) {
      opened.focus({ preventScroll: true });
      opened.parentElement?.scrollIntoView({ block: "nearest", inline: "nearest" });
    } else if (hasFocus && !root.matches(":focus-within")) {
      // The element that had the focus is gone.
      field.focus();
    }
    search = opened;
  };
  follow();
  new MutationObserver(changes => {
    follow();
    if (changes.some(change => change.attributeName)) {
      root.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" });
    }
  }).observe(root, { subtree: true, childList: true, attributeFilter: ["aria-activedescendant"] });

  root.addEventListener("focusin", () => hasFocus = true);
  root.addEventListener("focusout", ({ target }) => setTimeout(() => {
    if (target instanceof Node && target.isConnected && !root.matches(":focus-within") && document.hasFocus()) {
      hasFocus = false;
      search && picker.invokeMethodAsync("Close");
    }
  }));

  // The focus stays in the search box. Safari would otherwise take it away, and give it to no button.
  root.addEventListener("mousedown", event => search && event.target !== search && event.preventDefault());

  root.addEventListener("keydown", event => {
    const isInGrid = event.target === search && search?.hasAttribute("aria-activedescendant");
    const keys = event.target === search ? ["Enter", "Escape", "ArrowUp", "ArrowDown"] : ["ArrowDown"];
    if (event.isComposing) {
      event.stopPropagation();
    } else if (keys.includes(event.key) || (isInGrid && ["ArrowLeft", "ArrowRight"].includes(event.key))) {
      event.preventDefault();
    }
  });

  root.addEventListener("scroll", ({ target }) => {
    if (target instanceof Element && target.role === "listbox" && target.scrollTop + 1.5 * target.clientHeight > target.scrollHeight) {
      picker.invokeMethodAsync("ShowMore", target.childElementCount);
    }
  }, true);
}
