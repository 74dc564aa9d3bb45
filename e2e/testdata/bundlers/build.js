// node build.js NAME… builds each into dist/NAME. A warning that the build does not expect is a failure.
import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { esbuild, rollup, vite, webpack, writePage } from "./bundlers.js";

const linked = "linked/main.js";
const separate = ["separate/main.js", "worker.js"];
const awaiting = { main: separate[0], worker: "awaiting-worker.js" };
const eager = { lazy: false };

async function legacy(folder, options) {
  const { default: plugin } = await import("@vitejs/plugin-legacy");
  const plugins = [plugin({ targets: "chrome 38", ...options })];
  // Vite's own minifier writes template literals.
  return vite(folder, "linked/styled.js", {}, { plugins, build: { minify: "terser" } });
}

async function rollupFiles(folder, format) {
  const main = await rollup(folder, separate[0], {}, { format, file: "main.js" });
  return [...main, ...(await rollup(folder, separate[1], {}, { format, file: "worker.js" }))];
}

async function warns(pattern, build) {
  const [first, ...others] = await build;
  assert.match(first, pattern);
  return others;
}

const builds = {
  vite: (out) => vite(out, linked, {}, { base: "./" }),
  "vite-eager": (out) => vite(out, linked, eager),
  "vite-module-worker": (out) => vite(out, linked, {}, { worker: { format: "es" } }),
  "vite-inline-worker": (out) => warns(/is an inline worker/, vite(out, "linked/inline.js")),
  "vite-beside-legacy": async (out) => {
    const warnings = await legacy(out);
    assert.match(readFileSync(`${out}/page.html`, "utf8"), /rel="stylesheet"/, "styles come with the page");
    return warnings;
  },
  "vite-legacy-only": (out) => warns(/legacy-only build/, legacy(out, { renderModernChunks: false })),
  "vite-legacy-chunks": async (out) => {
    const warnings = await legacy(out);
    // The page as a browser without modules takes it.
    const page = readFileSync(`${out}/page.html`, "utf8");
    writeFileSync(`${out}/page.html`, page.replace(/type="module"/g, 'type="none"').replace(/ nomodule/g, ""));
    const { parse } = await import("acorn");
    const lowered = readdirSync(`${out}/assets`).filter((name) => /^(?!polyfills).*-legacy/.test(name));
    assert.ok(lowered.some((name) => name.includes("webglshim-on-webgl1")));
    for (const name of lowered) parse(readFileSync(`${out}/assets/${name}`, "utf8"), { ecmaVersion: 5 });
    return warnings;
  },
  "vite-three": (out) => vite(out, "three/main.js"),

  webpack: (out) => webpack(out, linked, {}, { optimization: { minimize: false } }),
  "webpack-eager": (out) => webpack(out, linked, eager, { mode: "development" }),
  "webpack-module": (out) =>
    webpack(out, linked, {}, { output: { module: true }, experiments: { outputModule: true } }),
  "webpack-split": async (out) => {
    const optimization = { runtimeChunk: "single", splitChunks: { chunks: "all", minSize: 0, name: "shared" } };
    const warnings = await webpack(out, linked, {}, { optimization });
    const tags = ["runtime", "shared"].map((name) => `<script src="${name}.js"></script>`);
    writePage(out, "main.js", false, tags.join(""));
    return warnings;
  },
  "webpack-three": (out) => webpack(out, "three/main.js"),

  rollup: (out) => rollup(out, awaiting, {}, { format: "es" }),
  "rollup-eager": (out) => rollup(out, separate, eager, { format: "es" }),
  "rollup-script": (out) => rollupFiles(out, "iife"),
  "rollup-one-module": (out) => rollupFiles(out, "es"),

  esbuild: (out) => esbuild(out, separate),
  "esbuild-eager": (out) => esbuild(out, separate, eager, { format: "esm", splitting: true }),
  "esbuild-module": (out) => esbuild(out, awaiting, {}, { format: "esm" }),
  "esbuild-split": (out) => esbuild(out, separate, {}, { format: "esm", splitting: true }),
};

for (const name of process.argv.slice(2)) assert.deepEqual(await builds[name](`dist/${name}`), [], name);
