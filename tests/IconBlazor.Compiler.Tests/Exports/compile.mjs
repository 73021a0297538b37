// Compiles the export in the current folder with its framework's own compiler, and renders it where that is cheap.
import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { execFileSync } from "node:child_process";
import { fileURLToPath, pathToFileURL } from "node:url";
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

// ESLint's recommended rules, and for TypeScript the strict ones of typescript-eslint.
async function lint(program) {
  const [{ ESLint }, { default: js }, { default: typed }] = await Promise.all([import("eslint"), import("@eslint/js"), import("typescript-eslint")]);
  const overrideConfig = [
    { ...js.configs.recommended, rules: { ...js.configs.recommended.rules, "no-undef": "off" } },
    ...typed.configs.strictTypeChecked.map(config => ({ ...config, files: ["**/*.ts", "**/*.tsx"] })),
    { files: ["**/*.ts", "**/*.tsx"], languageOptions: { parserOptions: { programs: [program] } } },
  ];
  const results = await new ESLint({ overrideConfigFile: true, overrideConfig }).lintFiles([...program.getRootFileNames()]);
  assert.deepEqual(results.flatMap(({ filePath, messages }) => messages.map(({ line, ruleId, message }) => `${filePath}:${line} ${ruleId} ${message}`)), []);
}

const programs = [];

function typescript(options = {}, roots = files(".ts", ".tsx")) {
  const program = ts.createProgram(roots.map(file => `${process.cwd()}/${file}`), { ...strict, ...options });
  programs.push(program);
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
    writeFileSync("tsconfig.json", JSON.stringify({ compilerOptions: { strict: true, skipLibCheck: true, target: "es2022", moduleResolution: "bundler", module: "es2022", types: [] } }));
    const checker = fileURLToPath(new URL("../../../node_modules/svelte-check/bin/svelte-check", import.meta.url));
    execFileSync(process.execPath, [checker, "--tsconfig", "tsconfig.json", "--fail-on-warnings"], { stdio: "inherit" });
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
    typescript({ experimentalDecorators: true });
  },
  declarations(format) {
    const uses = {
      ts: ["import { deleteIcon } from './icons.js'", "deleteIcon.length", "deleteIcon.size"],
      lit: ["import { DeleteIcon } from './index.js'", "new DeleteIcon().size = 1", "new DeleteIcon().colors = 1"],
      vue: ["import { DeleteIcon } from './index.js'; import { h } from 'vue'", "h(DeleteIcon, { size: 1 })", "h(DeleteIcon, { colors: 1 })"],
      other: ["import { DeleteIcon } from './index.js'; type Props = Parameters<typeof DeleteIcon>[" + (format === "svelte" ? 1 : 0) + "]", "({ size: 1 }) satisfies Props", "({ colors: 1 }) satisfies Props"],
    };
    const [imports, right, wrong] = uses[format] ?? uses.other;
    writeFileSync("use.ts", `${imports};\n${right};\n// @ts-expect-error\n${wrong};\n`);
    const program = ts.createProgram(files(".ts"), { ...strict, skipLibCheck: false });
    check(program.getRootFileNames().flatMap(file => ts.getPreEmitDiagnostics(program, program.getSourceFile(file))));
  },
  async serverComponents() {
    writeFileSync("icon.mjs", ts.transpile(read("ShadedIcon.tsx"), { ...strict, jsx: ts.JsxEmit.ReactJSX }, "icon.tsx"));
    const [{ createElement }, { renderToReadableStream }, { ShadedIcon }] = await Promise.all([import("react"), import("react-server-dom-turbopack/server.edge"), load("icon.mjs")]);
    const request = async () => (await new Response(renderToReadableStream(createElement(ShadedIcon), {})).text()).match(/url\(#(\w+)\)/)[1];
    assert.notEqual(await request(), await request());
  },
  async iconify() {
    const { validateIconSet, matchIconName } = await import("@iconify/utils");
    const names = Object.keys(validateIconSet(JSON.parse(read("icons.json"))).icons);
    assert.equal(names.filter(name => matchIconName.test(name)).length, 5);
  },
};

await compilers[process.argv[2]](process.argv[3]);
await Promise.all(programs.map(lint));
console.log("compiled");
