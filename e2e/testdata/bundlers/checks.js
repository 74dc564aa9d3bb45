// What the plug-ins must do that needs no browser.
import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { test } from "node:test";
import { esbuild, rollup, vite, webpack } from "./bundlers.js";

const SHIM = "webgl2-on-webgl1";
const library = { name: "library", entry: "library.js", fileName: "library", formats: ["es"] };

const bundlers = {
  vite: (out, entry, options) => vite(out, entry, options),
  webpack: (out, entry, options) => webpack(out, entry, options),
  rollup: (out, entry, options) => rollup(out, entry, options, { format: "es" }),
  esbuild: (out, entry, options) => esbuild(out, [entry], options),
};

function textOf(folder) {
  const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"));
  return scripts.map((name) => readFileSync(`${folder}/${name}`, "utf8")).join();
}

writeFileSync("fences.js", `new OffscreenCanvas(1, 1).getContext("webgl2").fenceSync();`);

for (const [name, build] of Object.entries(bundlers)) {
  test(`${name} builds only what the modules use`, async () => {
    await build(`checks/${name}-cut`, "fences.js", { install: { loopCap: 4321 } });
    const text = textOf(`checks/${name}-cut`);
    assert.equal(text.match(/\.install\(/g).length, 1, "one direction makes one file");
    assert.match(text, /install\(\{"?loopCap"?: ?4321\}\)/);
    // A bundle lists the names that it refuses.
    assert.match(text, /"?texImage3D"?: ?["`]textures-3d/);
    assert.doesNotMatch(text, /"?fenceSync"?: ?["`]sync-objects/);
  });

  test(`${name} passes over a module that is ignored`, async () => {
    await build(`checks/${name}-ignored`, "fences.js", { ignore: ["fences.js"] });
    assert.ok(!textOf(`checks/${name}-ignored`).includes(SHIM));
  });

  test(`${name} adds nothing to an app without WebGL`, async () => {
    assert.deepEqual(await build(`checks/${name}-none`, "service-worker.js"), []);
    assert.doesNotMatch(textOf(`checks/${name}-none`), /webglshim/);
  });

  test(`${name} fails with the cause`, async () => {
    const fails = (options, cause) => assert.rejects(build(`checks/${name}-failed`, "fences.js", options), cause);
    await fails({ exclude: ["sync-object"] }, /did you mean "sync-objects"/);
    await fails({ exclude: ["sync-objects"], strict: true }, /the app needs sync-objects/);
    await fails({ eager: true }, /unknown option "eager"/);
    await fails({ exclude: "queries" }, /must be of type list/);
  });
}

for (const [name, build] of Object.entries({
  vite: (out) => vite(out, "library.js", {}, { build: { lib: library, rollupOptions: {} } }),
  webpack: (out) =>
    webpack(out, "library.js", {}, {
      output: { module: true, filename: "library.js", library: { type: "module" } },
      experiments: { outputModule: true },
    }),
  rollup: (out) => rollup(out, "library.js", {}, { format: "es" }),
  esbuild: (out) => esbuild(out, ["library.js"], {}, { format: "esm" }),
})) {
  test(`${name} keeps a library's exports, behind the whole shim`, async () => {
    assert.match((await build(`checks/${name}-library`)).join(), /cannot wait for the shim/);
    const text = readFileSync(`checks/${name}-library/library.js`, "utf8");
    assert.ok(text.includes(SHIM));
    assert.match(text, /export ?\{[^}]*pixelOnLoad/);
  });
}

for (const [name, build] of Object.entries({
  webpack: (out) => webpack(out, "", {}, { entry: { main: "./fences.js", "service-worker": "./service-worker.js" } }),
  rollup: (out) => rollup(out, ["fences.js", "service-worker.js"], {}, { format: "es" }),
  esbuild: (out) => esbuild(out, ["fences.js", "service-worker.js"]),
})) {
  test(`${name} leaves an entry without WebGL alone`, async () => {
    await build(`checks/${name}-mixed`);
    assert.ok(textOf(`checks/${name}-mixed`).includes(SHIM));
    assert.doesNotMatch(readFileSync(`checks/${name}-mixed/service-worker.js`, "utf8"), /webglshim/);
  });
}

test("rollup's source maps hold, whether a file waits or holds the shim", async () => {
  await rollup("checks/mapped", "early.js", {}, { format: "es", sourcemap: true });
  await rollup("checks/mapped", "worker.js", {}, { format: "iife", file: "worker.js", sourcemap: true });
  const lineOf = (file) => readFileSync(file, "utf8").split("\n").findIndex((line) => line.includes("gl.readPixels("));
  for (const file of ["checks/mapped/early.js", "checks/mapped/worker.js"]) {
    const found = new SourceMap(JSON.parse(readFileSync(`${file}.map`, "utf8"))).findEntry(lineOf(file), 10);
    assert.match(found.originalSource, /draw\.js$/);
    assert.equal(found.originalLine, lineOf("draw.js"));
  }
});

test("esbuild's options can be used again, and a plug-in that takes the entry is named", async () => {
  const { build } = await import("esbuild");
  const { default: webglshim } = await import("webglshim/esbuild");
  const settings = { entryPoints: ["fences.js"], outdir: "checks/again", bundle: true, write: false, logLevel: "silent", plugins: [webglshim()] };
  await build(settings);
  assert.ok((await build(settings)).outputFiles.some(({ text }) => text.includes(SHIM)));

  const load = ({ path }) => ({ contents: readFileSync(path) });
  settings.plugins.unshift({ name: "other", setup: (other) => other.onLoad({ filter: /fences/ }, load) });
  await assert.rejects(build(settings), /list webglshim first/);
});

test("vite's tag has the site's base and nonce", async () => {
  await vite("checks/tag", "fences.js", {}, { base: "/shop/", html: { cspNonce: "abc" } });
  assert.match(readFileSync("checks/tag/page.html", "utf8"), /<head>\s*<script src="\/shop\/assets\/webglshim-.*" nonce="abc">/);
});

test("the prebuilt shim installs with no build", async () => {
  const getContext = () => null;
  globalThis.OffscreenCanvas = class {};
  OffscreenCanvas.prototype.getContext = getContext;
  await import("webglshim/auto");
  assert.notEqual(OffscreenCanvas.prototype.getContext, getContext);
});
