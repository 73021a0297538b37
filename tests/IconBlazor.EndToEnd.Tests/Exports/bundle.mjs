// Makes a page of the export in ./out, with its framework's own compiler and runtime.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const [format, version] = process.argv[2].split("-");
const read = file => readFileSync(file, "utf8");
const icons = { line: ["Line2Icon", { width: 40, stroke: "#008000", "aria-label": "Line" }], duo: ["DuoIcon", { size: 40, colors: ["#00ffff"], title: "Duo" }], one: ["OneIcon", { size: 40 }], two: ["TwoIcon", { size: 40 }],
  hollow: ["FrameIcon", { size: 40 }], solid: ["FrameIcon", { size: 40, fill: "#ff00ff" }] };
const imports = `import { Line2Icon, DuoIcon, OneIcon, TwoIcon, FrameIcon } from "./out/${format === "lit" || format === "element" ? "index.pure" : "index"}";\nconst at = id => document.getElementById(id);\n`;
const each = line => Object.entries(icons).map(([id, [name, props]]) => line(`at("${id}")`, name, JSON.stringify(props), id)).join("\n");
const element = each((host, name, props) => `{ const { width, "aria-label": label, ...rest } = ${props}, icon = Object.assign(new ${name}(), rest);
  width && icon.setAttribute("width", width); label && icon.setAttribute("aria-label", label); ${host}.append(icon); }`);

// Each icon is an app of its own, so that ids which only one app keeps apart would collide.
const entries = {
  react: `import { createElement as h, useState } from "react"; import { createRoot } from "react-dom/client";
    function Pressed({ icon, props }) { const [n, set] = useState(0); return h("span", { onMouseDown: () => set(n + 1) }, h(icon, { ...props, ref: svg => { window.refs = svg?.tagName ?? window.refs } })); }
    ${each((host, name, props) => `createRoot(${host}).render(h(Pressed, { icon: ${name}, props: ${props} }));`)}`,
  preact: `import { h, render } from "preact"; ${each((host, name, props) => `render(h(${name}, ${props}), ${host});`)}`,
  solid: `import { render, createComponent } from "solid-js/web"; ${each((host, name, props) => `render(() => createComponent(${name}, ${props}), ${host});`)}`,
  qwik: `import { jsx, render } from "@builder.io/qwik"; ${each((host, name, props) => `render(${host}, jsx(${name}, ${props}));`)}`,
  vue: `import { createApp } from "vue"; ${each((host, name, props) => `createApp(${name}, ${props}).mount(${host});`)}`,
  svelte: `import { mount } from "svelte"; ${each((host, name, props) => `mount(${name}, { target: ${host}, props: ${props} });`)}`,
  angular: `import { createComponent, provideZonelessChangeDetection } from "@angular/core"; import { createApplication } from "@angular/platform-browser";
    const app = await createApplication({ providers: [provideZonelessChangeDetection()] });
    ${each((host, name, props) => `{ const icon = createComponent(${name}, { environmentInjector: app.injector, hostElement: ${host} });
      Object.entries(${props}).forEach(input => icon.setInput(...input)); app.attachView(icon.hostView); }`)} app.tick();`,
  lit: element,
  element,
  astro: `import { experimental_AstroContainer } from "astro/container"; const container = await experimental_AstroContainer.create(); export const html = {};
    ${each((_, name, props, id) => `html.${id} = await container.renderToString(${name}, { props: ${props} });`)}`,
};

const compilers = {
  async solid(path) {
    const { transformSync } = await import("@babel/core");
    return transformSync(read(path), { filename: path, presets: ["solid", "@babel/preset-typescript"] }).code;
  },
  async qwik(path) {
    const optimizer = await (await import("@builder.io/qwik/optimizer")).createOptimizer();
    const input = [{ path: path.split(/[\\/]/).pop(), code: read(path) }];
    return (await optimizer.transformModules({ srcDir: ".", input, transpileTs: true, transpileJsx: true, entryStrategy: { type: "inline" } })).modules[0].code;
  },
  async vue(path) {
    const { parse, compileScript } = await import("vue/compiler-sfc");
    return compileScript(parse(read(path)).descriptor, { id: path, inlineTemplate: true }).content;
  },
  svelte: async path => (await import("svelte/compiler")).compile(read(path), { generate: "client" }).js.code,
  async astro(path) {
    const { transform } = await import("@astrojs/compiler");
    return (await transform(read(path), { internalURL: "astro/compiler-runtime", resultScopedSlot: true, resolvePath: async name => name })).code;
  },
};

const compiler = compilers[format];
const plugin = { name: format, setup: step => step.onLoad({ filter: /Icon\.(tsx|jsx|vue|svelte|astro)$/ }, async ({ path }) => ({ contents: await compiler(path), loader: "ts" })) };
await build({
  stdin: { contents: (format === "angular" ? `import "@angular/compiler";\n` : "") + imports + entries[format], resolveDir: "." },
  outfile: "page.mjs", bundle: true, format: "esm", logLevel: "error", plugins: compiler ? [plugin] : [], packages: format === "astro" ? "external" : "bundle",
  alias: version ? { react: `react-${version}`, "react-dom": `react-dom-${version}` } : {},
  tsconfigRaw: { compilerOptions: { jsx: "react-jsx", jsxImportSource: format === "preact" ? "preact" : "react", experimentalDecorators: true, useDefineForClassFields: false } },
});

const html = format === "astro" ? (await import(pathToFileURL("page.mjs").href)).html : {};
const buttons = Object.keys(icons).map(id => `<button id="${id}" onclick="this.dataset.clicked = true">${html[id] ?? ""}</button>`);
writeFileSync("index.html", `<!doctype html><link rel="icon" href="data:,"><style>button{background:#fff}#hollow svg,#hollow>*{fill:currentColor}</style>${buttons.join("")}${format === "astro" ? "" : `<script type="module" src="page.mjs"></script>`}`);
