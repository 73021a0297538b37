// Compiles the export in the current folder with its framework's own compiler, and renders it where that is cheap.
import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import ts from "typescript";

const read = file => readFileSync(file, "utf8");
const load = file => import(pathToFileURL(file).href);
const props = { size: 32, color: "blue", strokeWidth: 3, title: "<Bin>" };
const strict = { strict: true, skipLibCheck: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022, moduleResolution: ts.ModuleResolutionKind.Bundler, types: [], outDir: "js" };

function files(...extensions) {
  const found = readdirSync(".").filter(file => extensions.some(extension => file.endsWith(extension)));
  assert.ok(found.length > 0);
  return found;
}

function check(diagnostics) {
  assert.deepEqual(diagnostics.map(problem => `${problem.file?.fileName}: ${ts.flattenDiagnosticMessageText(problem.messageText, "\n")}`), []);
}

function typescript(options = {}, roots = files(".ts", ".tsx")) {
  const program = ts.createProgram(roots, { ...strict, ...options });
  check([...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics]);
}

const jsx = jsxImportSource => typescript({ jsx: ts.JsxEmit.ReactJSX, jsxImportSource });

function checkRendered(html) {
  for (const part of [/height="32"/, /color="blue"/, /--icon-stroke-width: ?3/, /--icon-color-1: ?currentColor/, /role="img"/, /&lt;Bin/, /M2 2l20 20/]) {
    assert.match(html, part);
  }
}

const compilers = {
  ts: () => typescript(),
  sprite: () => typescript({ skipLibCheck: false, lib: ["lib.es5.d.ts"] }),
  lit: () => typescript(),
  element: () => typescript({ allowJs: true, checkJs: true }, files(".js")),
  preact: () => jsx("preact"),
  async react() {
    jsx("react");
    const [{ createElement }, { renderToString }, { DeleteIcon }] = await Promise.all([import("react"), import("react-dom/server"), load("js/index.js")]);
    checkRendered(renderToString(createElement(DeleteIcon, props)));
  },
  async solid() {
    typescript({ jsx: ts.JsxEmit.Preserve, jsxImportSource: "solid-js" });
    const [{ transformSync }, { renderToString }] = await Promise.all([import("@babel/core"), import("solid-js/web")]);
    for (const file of files(".tsx")) {
      writeFileSync(`${file}.mjs`, transformSync(read(`js/${file.replace(".tsx", ".jsx")}`), { presets: [["solid", { generate: "ssr" }]] }).code);
    }
    const { default: icon } = await load("DeleteIcon.tsx.mjs");
    checkRendered(renderToString(() => icon(props)));
  },
  async qwik() {
    jsx("@builder.io/qwik");
    const optimizer = await (await import("@builder.io/qwik/optimizer")).createOptimizer();
    const { diagnostics, modules } = await optimizer.transformModules({ srcDir: ".", transpileTs: true, transpileJsx: true, input: files(".tsx").map(path => ({ path, code: read(path) })) });
    assert.deepEqual(diagnostics, []);
    assert.ok(modules.length >= 4);
  },
  async vue() {
    const [{ parse, compileScript }, { createSSRApp }, { renderToString }] = await Promise.all([import("vue/compiler-sfc"), import("vue"), import("vue/server-renderer")]);
    for (const file of files(".vue")) {
      const { descriptor, errors } = parse(read(file));
      assert.deepEqual(errors, []);
      writeFileSync(`${file}.mjs`, ts.transpile(compileScript(descriptor, { id: file, inlineTemplate: true }).content, strict));
    }
    checkRendered(await renderToString(createSSRApp((await load("DeleteIcon.vue.mjs")).default, props)));
  },
  async svelte() {
    const [{ compile }, { render }] = await Promise.all([import("svelte/compiler"), import("svelte/server")]);
    for (const file of files(".svelte")) {
      const { js, warnings } = compile(read(file), { generate: "server" });
      assert.deepEqual(warnings, []);
      writeFileSync(`${file}.mjs`, js.code);
    }
    checkRendered(render((await load("DeleteIcon.svelte.mjs")).default, { props }).body);
  },
  async astro() {
    const { transform } = await import("@astrojs/compiler");
    for (const file of files(".astro")) {
      const { code, diagnostics } = await transform(read(file));
      assert.deepEqual(diagnostics, []);
      check(ts.transpileModule(code, { compilerOptions: strict, reportDiagnostics: true }).diagnostics);
    }
  },
  async angular() {
    const { performCompilation } = await import("@angular/compiler-cli");
    check(performCompilation({ rootNames: files(".ts").map(file => `${process.cwd()}/${file}`), options: { ...strict, strictTemplates: true, experimentalDecorators: true } }).diagnostics);
    assert.match(read("js/DeleteIcon.js"), /defineComponent/);
  },
  async iconify() {
    const { validateIconSet, matchIconName } = await import("@iconify/utils");
    const names = Object.keys(validateIconSet(JSON.parse(read("icons.json"))).icons);
    assert.equal(names.filter(name => matchIconName.test(name)).length, 5);
  },
};

await compilers[process.argv[2]]();
console.log("compiled");
