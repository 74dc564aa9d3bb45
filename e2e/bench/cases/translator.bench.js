import { assembleShaders } from "luma-shadertools-8";
import { context, program } from "harness";
import { standardMaterialShaders } from "../../suites/translator/three-shaders.js";

function translate(source, stage) {
  const { code, diagnostics } = webglshim.translateShader(source, { stage, to: 100 });
  if (code === null) throw new Error(diagnostics.at(-1).message);
}

function compileAndLink() {
  const gl = context("webgl2");
  const shaders = standardMaterialShaders();
  const page = Math.floor(Math.random() * 1e6);
  return {
    frame(index) {
      // A constant that differs each time keeps the browser's caches from answering.
      const [vertex, fragment] = shaders.map(([source, stage]) =>
        source.replace(
          /}\s*$/,
          `${stage === "vertex" ? "gl_Position" : "gl_FragColor"}.x += ${page}.${index}1e-12; }`,
        ),
      );
      const start = performance.now();
      const linked = program(gl, vertex, fragment);
      const took = performance.now() - start;
      gl.deleteProgram(linked);
      return took;
    },
  };
}

function translating(shaders) {
  const frame = () => shaders.forEach(([source, stage]) => translate(source, stage));
  for (let i = 0; i < 20; i++) frame();
  return { frame };
}

/** luma.gl rewrites keywords with regular expressions; it neither checks nor lowers anything. */
function lumaRewrites() {
  const gl = context("webgl");
  const [[vs], [fs]] = standardMaterialShaders();
  return { frame: () => void assembleShaders(gl, { vs, fs, transpileToGLSL100: true }) };
}

/** A shader of `count` different functions, each of which needs most of the passes. */
function longShader(count) {
  const each = (text) => Array.from({ length: count }, (_, i) => text(i)).join("\n");
  return `#version 300 es
precision highp float;
#define SCALE(x) ((x) * 0.5)
out vec4 color;
${each(
  (i) => `uniform vec4 u${i}[4];
float f${i}(int n) {
  float weights[3] = float[](0.25, 0.5, ${i}.0), total = 0.0;
  while (n-- > 0) switch (n % 3) { case 0: total += SCALE(weights[n & 1]); break; default: total += round(u${i}[n].x); }
  return total;
}`,
)}
void main() { ${each((i) => `color.x += f${i}(${i});`)} }`;
}

export default [
  {
    name: "three.js's standard material, both stages",
    frames: 30,
    sides: [
      { name: "the browser compiles and links", setUp: compileAndLink },
      {
        name: "webglshim translates",
        shim: "classic",
        target: 0.5,
        setUp: () => translating(standardMaterialShaders()),
      },
      { name: "luma.gl 8 rewrites keywords", setUp: lumaRewrites },
    ],
  },
  {
    name: "translating a longer shader",
    frames: 30,
    sides: [
      { name: "40 functions", shim: "classic", setUp: () => translating([[longShader(40), "fragment"]]) },
      {
        name: "400 functions",
        shim: "classic",
        target: 12,
        setUp: () => translating([[longShader(400), "fragment"]]),
      },
    ],
  },
];
