// @ts-check
// Draws the icons that cannot draw themselves: those with Loading="Lazy", and sprites on another origin.
// Such an icon has data-ib-href where its href belongs.

const waiting = "[data-ib-href]";
const svgNamespace = "http://www.w3.org/2000/svg";

/** The URLs already drawn, which have nothing left to wait for. @type {Set<string>} */
const seen = new Set();

/** The id prefix of each sprite that was fetched into the page. @type {Map<string, string>} */
const sprites = new Map();

const shelf = document.createElementNS(svgNamespace, "svg");

const nearViewport = new IntersectionObserver(entries => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting || !target.isConnected) {
      nearViewport.unobserve(target);
    }
    if (isIntersecting) {
      target.querySelectorAll(waiting).forEach(draw);
    }
  }
}, { rootMargin: "200px" });

/** @param {Element} part */
function sourceOf(part) {
  return part.getAttribute("data-ib-href") ?? "";
}

/** @param {Element} part */
function draw(part) {
  const source = sourceOf(part);
  if (!source.startsWith("#")) {
    seen.add(source);
  }
  part.removeAttribute("data-ib-href");
  part.setAttribute("href", part.localName === "use" ? reach(source) : source);
}

/**
 * Browsers refuse a use element that points to another origin, so such a sprite is copied into the page.
 * @param {string} href
 */
function reach(href) {
  const [file, id] = href.split("#");
  if (new URL(file, document.baseURI).origin === location.origin) {
    return href;
  }
  let prefix = sprites.get(file);
  if (prefix === undefined) {
    sprites.set(file, prefix = `ib-s${sprites.size}-`);
    shelve(file, prefix).catch(error => console.error(`IconBlazor cannot load ${file}. Its server must allow this origin (CORS).`, error));
  }
  return `#${prefix}${id}`;
}

/**
 * @param {string} file
 * @param {string} prefix
 */
async function shelve(file, prefix) {
  const response = await fetch(file);
  if (!response.ok) {
    throw new Error(`Status ${response.status}`);
  }
  const sprite = new DOMParser().parseFromString(await response.text(), "image/svg+xml");
  for (const symbol of sprite.querySelectorAll("symbol")) {
    symbol.id = prefix + symbol.id;
    shelf.append(symbol);
  }
  update();
}

function update() {
  // Enhanced navigation removes what the server did not send.
  if (shelf.firstChild && !shelf.isConnected) {
    document.body.append(shelf);
  }
  for (const part of document.querySelectorAll(waiting)) {
    const icon = part.closest("svg");
    if (icon?.hasAttribute("data-ib-lazy") && !seen.has(sourceOf(part))) {
      nearViewport.observe(icon);
    } else {
      draw(part);
    }
  }
}

// Each assembly that needs this script brings a copy.
const started = Symbol.for("IconBlazor.loader");
if (!Reflect.has(globalThis, started)) {
  Reflect.set(globalThis, started, true);
  shelf.style.display = "none";
  new MutationObserver(update).observe(document, { subtree: true, childList: true, attributeFilter: ["data-ib-href"] });
  update();
}
