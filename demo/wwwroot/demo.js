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
  const tiles = [...grid.querySelectorAll("a")];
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

let hasTurnedPage = false;

// A new page starts at its top. The second click of a double click must not reach what that brings under the pointer.
addEventListener("click", event => {
  if (hasTurnedPage && event.detail > 1) {
    event.preventDefault();
    event.stopPropagation();
    return;
  }
  hasTurnedPage = event.target instanceof Element && event.target.closest(".pager [href]") !== null;
  if (hasTurnedPage) {
    scrollTo(0, 0);
  }
}, { capture: true });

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

const searchBox = /** @type {HTMLInputElement} */ (document.querySelector("input[type=search]"));
const queryInAddress = () => new URLSearchParams(location.search).get("q") ?? "";

/** Puts the typed text in the address, as soon as the gallery is there to follow it. */
function search() {
  if (!document.querySelector("[data-ready]")) {
    setTimeout(() => document.querySelector(".gallery") && search(), 100);
  } else if (searchBox.value !== queryInAddress()) {
    const url = new URL(location.href);
    ["q", "page", "icon"].forEach(name => url.searchParams.delete(name));
    searchBox.value && url.searchParams.set("q", searchBox.value);
    Reflect.get(window, "Blazor").navigateTo(url.href, { replaceHistoryEntry: true });
  }
}

search();
searchBox.addEventListener("input", search);
searchBox.form?.addEventListener("submit", event => event.preventDefault());
addEventListener("popstate", () => searchBox.value = queryInAddress());
document.addEventListener("click", ({ target }) => target instanceof Element && target.closest(".top a") && (searchBox.value = ""));
