// @ts-check
// Links the icon style sheets again when a font has failed, which makes the browser ask for it again. If a deployment has replaced the font,
// the folder's index has the new sheets, and the characters that each icon has now. The minified script must stay under 1 kB.

/**
 * A sheet's name leads to its file. An icon's key leads to its font's class and its characters.
 * @type {Record<string, string[] | undefined>}
 */
const index = {};

/** The classes of the fonts that have failed. @type {Set<string | undefined>} */
const failed = new Set();

/** @type {WeakSet<FontFace>} */
const watched = new WeakSet();
let tries = 0;

/** @type {unknown} */
let timer;

/** @param {string} selector @param {ParentNode} root @returns {any[]} */
const all = (selector, root = document) => [...root.querySelectorAll(selector)];

const moveGlyphs = () => failed.forEach(old => all("use." + old).map(use => {
  const [text] = all(".ib-t", use.ownerSVGElement);

  // The whole key also stands for the icon's layers. If those have changed, its start leads to one character that draws all of them.
  const [font, ...characters] = index[text.dataset.ib] ?? index[text.dataset.ib?.slice(0, 8)] ?? [old];
  if (font != old) {
    use.classList.replace(old, font);
    (text.children[0] ? [...text.children] : [text]).map((layer, at) => layer.firstChild.data = characters[at] ?? "");
  }
}));

const retry = () => {
  timer = 0;
  all("link[href*='_icons/'][href$='.css']").map(async link => {
    const found = await fetch(link.href.replace(/[^/]+$/, "_fonts.json"), { cache: "no-cache" }).then(response => response.json()).catch(() => ({}));
    Object.assign(index, found);
    const url = link.href.replace(/(\w+)\.[^/]+$/, (/** @type {string} */ file, /** @type {string} */ name) => found[name] ?? file);

    // The old sheet stays for the icons that it has drawn. An earlier try of the same sheet goes.
    const copy = link.cloneNode();
    copy.href = `${url}?${tries}`;
    copy.onerror = retryLater;
    link[url]?.remove();
    link.after(link[url] = copy);
  });
};

const retryLater = () => timer ||= setTimeout(retry, Math.min(50 * tries++ ** 2, 9e3));
const changes = new MutationObserver(moveGlyphs);

// WebKit has no event for a font that fails. The blank font fails on a system that has none of its local fonts.
const watch = () => document.fonts.forEach(face => {
  if (!watched.has(face) && !/blank/.test(face.family)) {
    watched.add(face);
    face.loaded.catch(() => {
      failed.add(/ib\w{6}/.exec(face.family)?.[0]);
      changes.observe(document, { subtree: true, childList: true });
      retryLater();
    });
  }
});

document.addEventListener("load", watch, true);
watch();

export {};
