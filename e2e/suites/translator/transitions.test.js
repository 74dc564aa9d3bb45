// hosts: native
// shim: classic
import transitions from "gl-transitions";
import { assert, test } from "harness";
import { compileLogs, contextFor, translate } from "./contexts.js";

const wrap = (glsl) => `precision highp float;
varying vec2 _uv;
uniform sampler2D from, to;
uniform float progress, ratio;
vec4 getFromColor(vec2 uv) { return texture2D(from, uv); }
vec4 getToColor(vec2 uv) { return texture2D(to, uv); }
${glsl}
void main() { gl_FragColor = transition(_uv); }`;

test("each of gl-transitions translates up and compiles if, and only if, it compiles natively", () => {
  const shaders = transitions.map(({ glsl }) => [wrap(glsl), "fragment"]);
  const namesWithout = (logs) => transitions.filter((_, i) => !logs[i]).map(({ name }) => name);
  const valid = namesWithout(compileLogs(contextFor(100), shaders));
  const translated = shaders.map(([source, stage]) => [translate(source, stage).code ?? "rejected", stage]);
  console.log(`${valid.length} of ${transitions.length} compile natively`);
  assert.ok(valid.length > 100);
  assert.deepEqual(namesWithout(compileLogs(contextFor(300), translated)), valid);
});
