// @ts-check
// What must happen within the user's own gesture, or with no trip to the server.

/** @type {ReturnType<typeof setTimeout> | undefined} */
let toastTimer;

/** @param {string} message */
function toast(message) {
  const element = document.querySelector(".toast");
  element?.replaceChildren(message);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => element?.replaceChildren(), 2500);
}

function switchTheme() {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}

/**
 * The grid is one tab stop, and the arrow keys move within it.
 * @param {Element} grid
 * @param {Element} tile
 * @param {KeyboardEvent} event
 */
function move(grid, tile, event) {
  const tiles = [...grid.querySelectorAll("button")];
  const columns = getComputedStyle(grid).gridTemplateColumns.split(" ").length;
  const index = tiles.findIndex(other => other === tile);
  /** @type {Record<string, number | undefined>} */
  const targets = { ArrowLeft: index - 1, ArrowRight: index + 1, ArrowUp: index - columns, ArrowDown: index + columns, Home: 0, End: tiles.length - 1 };
  const target = targets[event.key];
  if (target !== undefined) {
    event.preventDefault();
    tiles[target]?.focus();
  }
}

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element)) {
    return;
  }
  const text = target.closest("[data-copy]")?.getAttribute("data-copy");
  if (text) {
    navigator.clipboard.writeText(text).then(() => toast(`Copied ${text}`), () => toast("The browser did not allow copying."));
  } else if (target.closest("[data-theme-switch]")) {
    switchTheme();
  }
});

document.addEventListener("keydown", event => {
  const { target } = event;
  if (target instanceof Element && target.parentElement?.hasAttribute("data-arrow-keys")) {
    move(target.parentElement, target, event);
  }
  const search = document.querySelector("input[type=search]");
  if (event.key === "/" && search instanceof HTMLElement && target !== search) {
    event.preventDefault();
    search.focus();
  }
});
