// Each function builds an app into a folder, with a page.html, and gives the bundler's warnings.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";

const require = createRequire(import.meta.url);

export function writePage(folder, script, isModule, head = "") {
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    path.join(folder, "page.html"),
    `<!doctype html><html><head>${head}</head><body>
    <script>var outcome = new Promise(function (resolve) { window.report = resolve; });</script>
    <script ${isModule ? 'type="module" ' : ""}src="${script}"></script></body></html>`,
  );
}

export async function viteConfig(entry, options, { plugins = [], ...config } = {}) {
  const { default: webglshim } = await import("webglshim/vite");
  writePage(".", `/${entry}`, true);
  return { configFile: false, logLevel: "warn", plugins: [webglshim(options), ...plugins], ...config };
}

export async function vite(outDir, entry, options, config = {}) {
  const { build, createLogger } = await import("vite");
  const warnings = [];
  await build({
    ...(await viteConfig(entry, options, config)),
    customLogger: { ...createLogger("warn"), warn: (message) => warnings.push(message) },
    build: { outDir, rollupOptions: { input: "page.html" }, chunkSizeWarningLimit: Infinity, ...config.build },
  });
  // That one comes and goes with the machine's load.
  return warnings.filter((message) => !message.includes("PLUGIN_TIMINGS"));
}

export async function webpack(folder, entry, options, config = {}) {
  const stats = await promisify(require("webpack"))({
    mode: "production",
    entry: `./${entry}`,
    performance: false,
    plugins: [require("webglshim/webpack")(options)],
    ...config,
    output: { path: path.resolve(folder), filename: "[name].js", ...config.output },
  });
  const { errors, warnings } = stats.toJson();
  if (errors.length) throw Error(errors[0].message);
  writePage(folder, "main.js", config.output?.module);
  return warnings.map(({ message }) => message);
}

export async function rollup(folder, input, options, output) {
  const [{ rollup }, { default: webglshim }] = await Promise.all([import("rollup"), import("webglshim/rollup")]);
  const warnings = [];
  const bundle = await rollup({ input, plugins: [webglshim(options)], onwarn: ({ message }) => warnings.push(message) });
  await bundle.write(output.file ? { ...output, file: path.join(folder, output.file) } : { ...output, dir: folder });
  writePage(folder, "main.js", output.format == "es");
  return warnings;
}

export async function esbuild(outdir, entryPoints, options, config = {}) {
  const { warnings } = await require("esbuild").build({
    entryPoints,
    entryNames: "[name]",
    outdir,
    bundle: true,
    logLevel: "silent",
    plugins: [require("webglshim/esbuild")(options)],
    ...config,
  });
  writePage(outdir, "main.js", config.format == "esm");
  return warnings.map(({ text }) => text);
}
