import assert from "node:assert/strict";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const globals = Object.getOwnPropertyNames(globalThis);

const imported = await import("@test/shim");
const required = require("@test/shim");
assert.deepEqual(Object.getOwnPropertyNames(globalThis), globals, "the root changes nothing");
assert.deepEqual(Object.keys(required).sort(), Object.keys(imported));
for (const shim of [imported, required]) {
  const { code } = shim.translateShader("void main() { gl_Position = vec4(0); }", { stage: "vertex", to: 300 });
  assert.match(code, /^#version 300 es/);
}

assert.match(require.resolve("@test/shim/webglshim.auto.js"), /shim.webglshim\.auto\.js$/);

for (const lazy of [await import("@test/shim/lazy"), require("@test/shim/lazy")]) {
  assert.equal(await lazy.ready(), null, "Node has no WebGL to shim");
}

for (const load of [() => import("@test/shim/auto"), () => require("@test/shim/auto")]) {
  const getContext = () => null;
  globalThis.OffscreenCanvas = class {};
  OffscreenCanvas.prototype.getContext = getContext;
  await load();
  assert.notEqual(OffscreenCanvas.prototype.getContext, getContext, "/auto installs");
}
