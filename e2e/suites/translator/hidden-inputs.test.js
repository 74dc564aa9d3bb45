// hosts: native
// shim: none
// What a translation for the view takes of the host.
import { assert, test } from "harness";
import { plugin as downgrade } from "../../../polyfills/glsl/down/index";

function vectorsFor(samplerType, lookup) {
  const source = `#version 300 es
    precision highp float; uniform highp ${samplerType} map; in vec3 p; out vec4 color;
    vec4 look(highp ${samplerType} given) { return vec4(${lookup}); }
    void main() { color = look(map); }`;
  const options = { stage: "fragment", forView: true, packsSamplerState: true, samplerModes: new Map() };
  const { hidden } = downgrade(source, options).reflection;
  return hidden.reduce((sum, { elements }) => sum + Math.ceil(elements.length / 4), 0);
}

test("a sampler's state takes only the vectors that its lookups read", () => {
  for (const [samplerType, lookup, vectors] of [
    ["sampler2D", "texture(given, p.xy)", 0],
    ["sampler2D", "texelFetch(given, textureSize(given, 0) / 2, 0)", 1],
    ["sampler2D", "textureOffset(given, p.xy, ivec2(1))", 1],
    ["usampler2D", "texelFetch(given, ivec2(p), 0)", 1],
    ["sampler2DShadow", "texture(given, p)", 1],
    ["samplerCubeShadow", "texture(given, p.xyzz)", 1],
    ["samplerCube", "textureLod(given, p, 1.)", 1],
    ["sampler2DArray", "texelFetch(given, ivec3(p), 0)", 2],
  ]) {
    assert.equal(vectorsFor(samplerType, lookup), vectors, `${samplerType}: ${lookup}`);
  }
});

test("a flat varying's sources are the attributes that can reach it", () => {
  const sourcesOf = (body) => {
    const source = `#version 300 es
      in float a, b; uniform float u; flat out float v;
      float same(float x) { return x; }
      void set(out float x) { x = b; }
      void main() { gl_Position = vec4(a + b); ${body} }`;
    return downgrade(source, { stage: "vertex" }).reflection.approximations[0].inputs;
  };
  assert.deepEqual(sourcesOf("v = u + float(gl_InstanceID);"), []);
  assert.deepEqual(sourcesOf("float t = same(a); v = t;"), ["a"]);
  assert.deepEqual(sourcesOf("set(v);"), ["b"]);
  assert.deepEqual(sourcesOf("v = 0.; if (a > 0.) return; v = 1.;"), ["a"]);
  assert.deepEqual(sourcesOf("float pair[2]; pair[gl_VertexID] = u; v = pair[0];"), ["gl_VertexID"]);
});
