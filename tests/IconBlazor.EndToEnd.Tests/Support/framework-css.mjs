// Prints a CSS framework's own output: node framework-css.mjs FRAMEWORK "CLASSES"
import { readFileSync } from "node:fs";
import postcss from "postcss";
import tailwind3 from "tailwindcss-3";
import { compile } from "tailwindcss";

const [framework, classes] = process.argv.slice(2);
const builders = {
  bootstrap: () => readFileSync("node_modules/bootstrap/dist/css/bootstrap.css", "utf8"),
  tailwind3: async () => (await postcss([tailwind3({ content: [{ raw: classes }] })]).process("@tailwind base; @tailwind utilities;", { from: undefined })).css,
  tailwind4: async () => (await compile(readFileSync("node_modules/tailwindcss/index.css", "utf8"))).build(classes.split(" ")),
};
process.stdout.write(await builders[framework]());
