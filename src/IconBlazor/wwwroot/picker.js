// @ts-check
// What IconPicker cannot do from .NET: place its panel, move the focus, scroll, and answer a key before a round trip.

const gap = 4;

/**
 * Puts the panel below the field, or above it if there is more room, and keeps it inside the viewport.
 * @param {HTMLElement} panel
 * @param {HTMLElement} field
 */
function place(panel, field) {
  const { left, right, top, bottom } = field.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const start = field.matches(":dir(rtl)") ? right - panel.offsetWidth : left;

  // The side depends on the panel's greatest height, which is about its width, so that it does not jump while the results change.
  const isAbove = clientHeight - bottom < Math.min(panel.offsetWidth, top);
  panel.style.left = `${Math.max(gap, Math.min(start, clientWidth - panel.offsetWidth - gap))}px`;
  panel.style.top = isAbove ? "auto" : `${bottom + gap}px`;
  panel.style.bottom = isAbove ? `${clientHeight - top + gap}px` : "auto";
  panel.style.maxHeight = `${(isAbove ? top : clientHeight - bottom) - 2 * gap}px`;
}

/**
 * Shows the panel in the top layer, where no ancestor cuts it off, and keeps it at the field for as long as it is in the page.
 * @param {HTMLElement} panel
 * @param {HTMLElement} field
 */
function show(panel, field) {
  const follow = () => {
    if (panel.isConnected) {
      place(panel, field);
      requestAnimationFrame(follow);
    }
  };
  panel.showPopover?.();
  follow();
}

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

  /** What has been typed since the panel was asked for. Null if it has not been, or is open. @type {string | null} */
  let typedAhead = null;
  let hasFocus = false;

  const onRender = () => {
    const opened = /** @type {HTMLInputElement | null} */ (root.querySelector("[role=combobox]"));
    if (opened?.parentElement && opened !== search) {
      show(opened.parentElement, field);
      opened.focus({ preventScroll: true });
      if (typedAhead) {
        opened.value = typedAhead;
        opened.dispatchEvent(new Event("input", { bubbles: true }));
      }
      typedAhead = null;
    } else if (hasFocus && document.activeElement === document.body) {
      // The element that had the focus is gone.
      field.focus();
    }
    search = opened;
  };
  onRender();
  new MutationObserver(changes => {
    onRender();
    if (changes.some(change => change.attributeName)) {
      root.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" });
    }
  }).observe(root, { subtree: true, childList: true, attributeFilter: ["aria-activedescendant"] });

  root.addEventListener("focusin", () => hasFocus = true);
  root.addEventListener("focusout", ({ target }) => setTimeout(() => {
    if (target instanceof Node && target.isConnected && !root.querySelector(":focus") && document.hasFocus()) {
      hasFocus = false;
      search && picker.invokeMethodAsync("Close");
    }
  }));

  // The focus stays in the search box. Safari would otherwise take it away, and give it to no button.
  root.addEventListener("mousedown", event => search && event.target !== search && event.preventDefault());

  // Typing opens the panel, and no letter is lost while a server renders it.
  field.addEventListener("click", () => typedAhead = search ? null : "");
  field.addEventListener("keydown", event => {
    const isText = event.key.length === 1 && !event.ctrlKey && !event.metaKey && (event.key !== " " || typedAhead);
    if (!search && (isText || event.key === "ArrowDown")) {
      event.preventDefault();
      typedAhead === null && field.click();
      typedAhead += isText ? event.key : "";
    }
  });

  root.addEventListener("keydown", event => {
    const keys = ["Enter", "Escape", "ArrowUp", "ArrowDown", ...search?.hasAttribute("aria-activedescendant") ? ["ArrowLeft", "ArrowRight"] : []];
    if (event.isComposing) {
      event.stopPropagation();
    } else if (event.target === search && keys.includes(event.key)) {
      event.preventDefault();
    }
  });

  root.addEventListener("scroll", ({ target }) => {
    if (target instanceof Element && target.role === "listbox" && target.scrollTop + 1.5 * target.clientHeight > target.scrollHeight) {
      picker.invokeMethodAsync("ShowMore", target.childElementCount);
    }
  }, true);
}
