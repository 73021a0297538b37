// Prints each icon and alias of the Material set as Iconify's own code draws it.
import { icons } from "@iconify-json/mdi";
import { iconToHTML, iconToSVG, parseIconSet } from "@iconify/utils";

const drawn = {};
parseIconSet(icons, (name, icon) => {
  const { body, attributes } = iconToSVG(icon);
  drawn[name] = iconToHTML(body, { viewBox: attributes.viewBox });
});
console.log(JSON.stringify(drawn));
