// @ts-check
// Draws the icons that cannot draw themselves: those with Loading="Lazy", and sprites on another origin.
// Such an icon has data-ib-href where its href belongs.

const waiting = "[data-ib-href]";
const svgNamespace = "http://www.w3.org/2000/svg";

/** The URLs already drawn, which have nothing left to wait for. @type {Set<string>} */
const seen = new Set();

/** The sprites that were fetched into the page: the prefix of their ids, and their symbols. @type {Map<string, { prefix: string, symbols: Element[] }>} */
const sprites = new Map();

/** The document and its shadow roots. Each has ids of its own, and so a shelf of its own for symbols. @type {WeakMap<Document | ShadowRoot, SVGElement>} */
const shelves = new WeakMap();

/** @type {Set<WeakRef<Document | ShadowRoot>>} */
const roots = new Set();

/** The origins that the Content Security Policy has refused. @type {Set<string>} */
const blocked = new Set();

const changes = new MutationObserver(records => {
  for (const { addedNodes } of records) {
    addedNodes.forEach(findShadowRoots);
  }
  update();
});

const nearViewport = new IntersectionObserver(entries => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting || !target.isConnected) {
      nearViewport.unobserve(target);
    }
    if (isIntersecting) {
      target.querySelectorAll(waiting).forEach(part => draw(part));
    }
  }
}, { rootMargin: "200px" });

/** @param {Element} part */
function sourceOf(part) {
  return part.getAttribute("data-ib-href") ?? "";
}

/**
 * @param {Element} part
 * @param {string} href
 */
function draw(part, href = sourceOf(part)) {
  if (!href.startsWith("#")) {
    seen.add(sourceOf(part));
  }
  part.removeAttribute("data-ib-href");
  part.setAttribute("href", part.localName === "use" ? reach(href) : href);
}

/**
 * Browsers refuse a use element that points to another origin, so such a sprite is copied into the page.
 * @param {string} href
 */
function reach(href) {
  const [file, id] = href.split("#");
  if (!sprites.has(file) && new URL(file, document.baseURI).origin !== location.origin) {
    fetchSprite(file, addSprite(file));
  }
  return sprites.has(file) ? `#${sprites.get(file)?.prefix}${id}` : href;
}

/**
 * @param {string} file
 * @param {{ prefix: string, symbols: Element[] }} sprite
 * @param {number} pause The time before the next try.
 */
function fetchSprite(file, sprite, pause = 500) {
  const request = requestXml(file, true);

  // A violation of the policy is reported a moment after the request has failed.
  request.onloadend = () => setTimeout(() => {
    if (request.status === 200) {
      keepSymbols(sprite, request);
      update();
    } else if (blocked.has(new URL(file, document.baseURI).origin)) {
      console.error(`IconBlazor cannot load ${file}. The page's Content Security Policy must list that server in connect-src.`);
    } else {
      const cause = request.status ? `The server's status is ${request.status}.` : "The network is down, or the server does not allow this origin (CORS).";
      findSuccessors(file).then(files => {
        files.forEach(successor => fetchSprite(successor, sprite));
        if (files.length === 0) {
          console.error(`IconBlazor cannot load ${file}. ${cause}`);
          setTimeout(() => fetchSprite(file, sprite, Math.min(2 * pause, 30_000)), pause);
        }
      });
    }
  }, request.status ? 0 : 100);
}

/**
 * The files that hold a sprite's icons, if a deployment has replaced it. A part of a split sprite has the name of the whole, two dashes and a hash.
 * @param {string} file
 */
async function findSuccessors(file) {
  const [, folder, name] = /(.*\/)(.*)/.exec(file) ?? [];
  const stemOf = (/** @type {string} */ text) => text.split(/--|\./)[0];
  const index = await fetch(folder + "_index.json", { cache: "no-cache" }).then(response => response.json()).catch(() => ({}));
  return Object.keys(index).filter(other => !(name in index) && stemOf(other) === stemOf(name)).map(other => folder + other);
}

/**
 * The request parses the file itself. Under Trusted Types, a script may not hand text to a parser.
 * @param {string} file
 * @param {boolean} isAsync
 */
function requestXml(file, isAsync) {
  const request = new XMLHttpRequest();
  request.open("GET", file, isAsync);
  request.overrideMimeType("image/svg+xml");
  request.send();
  return request;
}

/** @param {string} file */
function addSprite(file) {
  const sprite = { prefix: `ib-s${sprites.size}-`, symbols: [] };
  sprites.set(file, sprite);
  return sprite;
}

/**
 * @param {{ prefix: string, symbols: Element[] }} sprite
 * @param {XMLHttpRequest} request
 */
function keepSymbols(sprite, request) {
  for (const symbol of request.responseXML?.querySelectorAll("symbol") ?? []) {
    symbol.id = sprite.prefix + symbol.id;
    sprite.symbols.push(symbol);
  }
}

/** @param {Document | ShadowRoot} root */
function watch(root) {
  if (!shelves.has(root)) {
    const shelf = document.createElementNS(svgNamespace, "svg");
    shelf.style.display = "none";
    shelves.set(root, shelf);
    roots.add(new WeakRef(root));
    changes.observe(root, { subtree: true, childList: true, attributeFilter: ["data-ib-href"] });
    findShadowRoots(root);
  }
}

/** @param {Node} node */
function findShadowRoots(node) {
  const walker = document.createTreeWalker(node, NodeFilter.SHOW_ELEMENT);
  for (let next = /** @type {Node | null} */ (node); next; next = walker.nextNode()) {
    if (next instanceof Element && next.shadowRoot) {
      watch(next.shadowRoot);
    }
  }
}

function liveRoots() {
  roots.forEach(root => root.deref() ?? roots.delete(root));
  return [...roots].flatMap(root => root.deref() ?? []);
}

function update() {
  for (const root of liveRoots()) {
    for (const part of root.querySelectorAll(waiting)) {
      const icon = part.closest("[data-ib-lazy]");
      if (icon && !seen.has(sourceOf(part))) {
        nearViewport.observe(icon);
      } else {
        draw(part);
      }
    }
    stock(root);
  }
}

/**
 * Enhanced navigation removes what the server did not send, so the shelf may have to be put back.
 * @param {Document | ShadowRoot} root
 */
function stock(root) {
  const shelf = shelves.get(root);
  const symbols = [...sprites.values()].flatMap(sprite => sprite.symbols);
  if (shelf && symbols.length > 0 && (root === document || root.querySelector("use"))) {
    if (shelf.childElementCount !== symbols.length) {
      shelf.replaceChildren(...symbols.map(symbol => symbol.cloneNode(true)));
    }
    if (!root.contains(shelf)) {
      (root === document ? document.body : root).append(shelf);
    }
  }
}

/**
 * A browser prints without waiting for a request, so this one blocks.
 * @param {string} url
 */
function fetchNow(url) {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  request.overrideMimeType(url.endsWith(".woff2") ? "text/plain; charset=x-user-defined" : "text/plain; charset=utf-8");
  request.send();
  return request.responseText;
}

/**
 * A glyph's class is the name of its font family, whose file the style sheet names.
 * @param {Element} glyph
 */
function loadFontNow(glyph) {
  for (const sheet of [...document.styleSheets].filter(({ href }) => href?.startsWith(location.origin) && href.includes("/_icons/"))) {
    for (const face of [...sheet.cssRules].flatMap(rule => rule instanceof CSSFontFaceRule ? [rule.style] : [])) {
      const family = face.getPropertyValue("font-family").replaceAll('"', "");
      if (glyph.classList.contains(family) && !seen.has(family)) {
        seen.add(family);
        const url = new URL(face.getPropertyValue("src").split('"')[1], sheet.href ?? "");
        document.fonts.add(new FontFace(family, Uint8Array.from(fetchNow(url.href), byte => byte.charCodeAt(0))));
      }
    }
  }
}

function drawAllForPrint() {
  for (const part of liveRoots().flatMap(root => [...root.querySelectorAll(waiting)])) {
    const [file] = sourceOf(part).split("#");
    if (part.localName === "image") {
      draw(part, `data:image/svg+xml,${encodeURIComponent(fetchNow(file))}`);
      continue;
    }
    if (file === "") {
      loadFontNow(part);
    } else if (!sprites.has(file)) {
      keepSymbols(addSprite(file), requestXml(file, false));
    }
    draw(part);
  }
  update();
}

// Each assembly that needs this script brings a copy.
const started = Symbol.for("IconBlazor.loader");
if (!Reflect.has(globalThis, started)) {
  Reflect.set(globalThis, started, true);

  // Nothing else tells of a shadow root that is attached to an element which is already in the page.
  const attachShadow = Element.prototype.attachShadow;
  Element.prototype.attachShadow = function (/** @type {ShadowRootInit} */ options) {
    const root = attachShadow.call(this, options);
    watch(root);
    return root;
  };
  addEventListener("securitypolicyviolation", ({ blockedURI }) => blocked.add(blockedURI.split("/", 3).join("/")));
  addEventListener("beforeprint", drawAllForPrint);
  watch(document);
  update();
}
