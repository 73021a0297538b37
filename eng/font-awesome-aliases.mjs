// Prints each older name of a Font Awesome 6 icon as ALIAS=ICON, since Iconify's sets of that version have none.
import { readFileSync } from "node:fs";

/** @param {string} file */
function read(file) {
  return JSON.parse(readFileSync(new URL(`../node_modules/${file}`, import.meta.url), "utf8"));
}

/** @type {Record<string, { aliases?: { names?: string[] } }>} */
const icons = read("fontawesome-6/metadata/icon-families.json");
for (const set of ["fa6-solid", "fa6-regular", "fa6-brands"]) {
  const iconify = read(`@iconify-json/${set}/icons.json`);
  const names = new Set(Object.keys({ ...iconify.icons, ...iconify.aliases }));
  for (const [name, { aliases }] of Object.entries(icons).filter(([name]) => names.has(name))) {
    aliases?.names?.filter(alias => !names.has(alias)).forEach(alias => console.log(`${set}:${alias}=${set}:${name}`));
  }
}
