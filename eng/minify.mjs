// Writes the minified copy of each script in the compiler's Scripts folder. The copies are committed, so that the compiler builds without Node.
// With --check, it writes nothing, and fails if a copy is out of date.
import { transformSync } from "esbuild";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";

const compiler = new URL("../src/IconBlazor.Compiler/", import.meta.url);
for (const name of readdirSync(new URL("Scripts", compiler))) {
  const copy = new URL(`Resources/${name.replace(".js", ".min.js")}`, compiler);
  const { code } = transformSync(readFileSync(new URL(`Scripts/${name}`, compiler), "utf8"), { minify: true, format: "esm", target: "es2022" });

  // The braces keep its names apart from those of the scripts that it is joined to.
  const block = `{${code.trim()}}\n`;
  if (!process.argv.includes("--check")) {
    writeFileSync(copy, block);
  } else if (readFileSync(copy, "utf8") !== block) {
    console.error(`The minified copy of ${name} is out of date. Run "npm run minify".`);
    process.exitCode = 1;
  }
}
