// @ts-check
// A shape that sets no fill counts as black, even if it is only a line and so paints none. This hides a black that no pixel has.

/** @param {Element} part The use or image element of an icon. */
async function pictureOf(part) {
  const [file, id] = (part.getAttribute("href") ?? "").split("#");
  const sprite = id && new DOMParser().parseFromString(await (await fetch(file)).text(), "image/svg+xml");
  const symbol = sprite && sprite.getElementById(id)?.outerHTML;
  const picture = new Image(400, 400);
  picture.src = symbol ? `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400">${symbol}<use href="#${id}"/></svg>`)}` : file;
  await picture.decode();
  return picture;
}

/** @param {HTMLImageElement} picture */
function hasBlack(picture) {
  const canvas = new OffscreenCanvas(400, 400).getContext("2d");
  canvas?.drawImage(picture, 0, 0, 400, 400);
  const pixels = new Uint32Array(canvas?.getImageData(0, 0, 400, 400).data.buffer ?? new ArrayBuffer(0));
  return pixels.some(pixel => pixel >>> 30 > 0 && (pixel & 0xe0e0e0) === 0);
}

const seen = new WeakSet();

async function update() {
  const swatch = document.querySelector(".palette [title='#000'], .palette [title='#000000']");
  const part = document.querySelector(".stage svg > :is(use, image):not([href^='#'])");
  if (swatch && part && !seen.has(swatch)) {
    seen.add(swatch);
    swatch.toggleAttribute("hidden", !hasBlack(await pictureOf(part)));
  }
}

new MutationObserver(update).observe(document.body, { subtree: true, childList: true });
update();
