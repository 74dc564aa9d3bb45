// hosts: native
// shim: classic
import { assert, pixel, program, quad, test } from "harness";
import { findLinkError } from "../../../polyfills/glsl/reflect/link";
import { formatLog, mapLog } from "../../../polyfills/glsl/reflect/log";
import { compileLogs, contextFor, mustTranslate, translate, versionOf } from "./contexts.js";

const es100 = (globals, body = "") => `precision highp float;\n${globals}\nvoid main() { ${body} }`;
const es300 = (globals, body) => `#version 300 es\n${es100(globals, body)}`;
const lastOf = (source, options) => translate(source, "fragment", options).diagnostics.at(-1);

const INVALID = [
  [es100("", "while (false) {}"), /no while loops/],
  [es100("uniform int n;", "for (int i = 0; i < n; i++) {}"), /starts, ends and steps by constants/],
  [es100("", "for (int i = 0; i < 2; i++) i++;"), /changing the loop index/],
  [es100("uniform int n; uniform float a[2];", "a[n];"), /only constants and loop indices/],
  [es100("", "int a = 5 % 2;"), /no operator %/],
  [es100("", "float a[2], b[2]; a = b;"), /operators on arrays/],
  [es100("", "round(1.0);"), /round is not declared/],
  [es100("", "dFdx(1.0);"), /#extension GL_OES_standard_derivatives : enable/],
  [es100("", "gl_FragData[1] = vec4(0);"), /GL_EXT_draw_buffers/],
  [es100("", "gl_FragColor = gl_FragData[0];"), /both gl_FragColor and gl_FragData/],
  [es100("varying float v; float x = v;"), /constant initializer/],
  [es100("float flat;"), /reserved word 'flat'/],
  [es100(`float ${"a".repeat(257)};`), /at most 256 characters/],
  [es100("float unused() { return 1; }"), /unused returns float/],
  ["void main() { float x; }", /add "precision mediump float;"/],
  [es300("", "gl_FragColor = vec4(0);"), /gl_FragColor is not declared/],
  [es300("", "float x = 1;"), /x is float, but its initializer is int/],
  [es300("", "uint x = 1u + 1;"), /uint and int/],
  [es300("in int id;"), /add flat/],
  [es300("invariant in float v;"), /qualifiers/],
  [es300("out vec4 a, b;"), /needs layout\(location\)/],
  [es300("uniform sampler3D s;"), /no precision for sampler3D/],
  [es300("uniform sampler2D s[2]; uniform int i;", "texture(s[i], vec2(0));"), /constant index/],
  [es300("uniform sampler2D s;", "textureOffset(s, vec2(0), ivec2(8));"), /from -8 to 7/],
  [es300("layout(packed) uniform B { float x; };"), /no layout packed/],
  [es300("uniform B { float x; } b;", "b;"), /not a value/],
  [es300("void f() { f(); }"), /recursive/],
  [es300("void f();", "f();"), /no body/],
  [es300("", "switch (1) { case 1: case 1: break; }"), /twice/],
  [es300("", "int n = 2; float a[n];"), /constant integer/],
  [es300("#extension GL_OES_standard_derivatives : require"), /before all code/],
  [es300("#if MISSING\n#endif"), /MISSING is not a macro/],
  [es300("#error stop here"), /stop here/],
  [es300("const float x = dFdx(1.0);"), /constant initializer/],
  [es300("float a__b;"), /reserved/],
];

test("an invalid shader stays invalid, and the message says why", () => {
  for (const [source, pattern] of INVALID) {
    assert.ok(
      compileLogs(contextFor(versionOf(source)), [[source, "fragment"]])[0],
      `the browser rejects ${source}`,
    );
    const { code, diagnostics } = translate(source, "fragment");
    assert.equal(code, null, source);
    assert.match(diagnostics.at(-1).message, pattern);
  }
});

test("an attribute must end within the attribute locations", () => {
  const messages = [12, 13].map(
    (location) =>
      translate(es300(`layout(location = ${location}) in mat4 m;`), "vertex").diagnostics[0]?.message,
  );
  assert.deepEqual(messages, [undefined, "m lies beyond the 16 attribute locations"]);
});

test("a position counts comments, continued lines, CRLF and #line", () => {
  const { line, column, length } = lastOf(es300("/* one\r\ntwo */ float a\\\r\nb;", "\n  ab + nothing;"));
  assert.deepEqual([line, column, length], [7, 8, 7]);
  assert.equal(formatLog([lastOf(es300("#line 70", "nothing;"))]), "ERROR: 0:70: nothing is not declared\n");
});

test("the host's log is mapped to the user's lines and names", () => {
  const result = mustTranslate(es100("\n\nuniform float texture;"), "fragment");
  const line = result.code.split("\n").findIndex((text) => text.includes("texture")) + 1;
  assert.equal(
    mapLog(`ERROR: 0:${line}: '${result.reflection.renames.texture}' : bad`, result),
    "ERROR: 0:4: 'texture' : bad",
  );
});

test("what the host lacks is refused by name, but only where main reaches it", () => {
  const slope = "float slope() { return dFdx(1.0 + gl_FragCoord.x); }";
  const options = { extensions: [] };
  assert.deepEqual(
    [lastOf(es300(slope, "slope();"), options)].map(({ line, column }) => [line, column]),
    [[3, 24]],
  );
  assert.match(lastOf(es300(slope, "slope();"), options).message, /dFdx needs OES_standard_derivatives/);
  assert.match(lastOf(es300("", "gl_FragDepth = 0.5;"), options).message, /EXT_frag_depth/);
  assert.match(
    lastOf(es300("layout(location = 1) out vec4 c;", "c = vec4(1);"), options).message,
    /WEBGL_draw_buffers/,
  );
  assert.deepEqual(mustTranslate(es300(slope), "fragment", options).reflection.hostExtensions, []);
});

test("a loop stops at the cap, which is reported, and a constant loop has none", () => {
  const gl = contextFor(100);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  for (const [loop, rounds, reported] of [
    ["while (n < 200) n++;", 50, ["loop-cap"]],
    ["for (int i = 0; i < 200; i++) n++;", 200, []],
  ]) {
    const { code, reflection } = mustTranslate(
      es300("out vec4 c;", `int n = 0; ${loop} c = vec4(n) / 255.0;`),
      "fragment",
      { loopCap: 50 },
    );
    quad(gl, code);
    assert.deepEqual([pixel(gl)[0], reflection.approximations.map(({ id }) => id)], [rounds, reported]);
  }
});

test("each difference from the native version is reported where the shader has it", () => {
  const reported = (globals, body) =>
    mustTranslate(es300(globals, body), "fragment").reflection.approximations.map(({ id }) => id);
  assert.deepEqual(reported("flat in float v;", "v;"), ["flat"]);
  assert.deepEqual(reported("centroid in float v;", "v;"), ["centroid"]);
  assert.deepEqual(reported("uniform float u;", "floatBitsToInt(u);"), ["bit-cast"]);
  assert.deepEqual(reported("uniform int n;", "n * 1103515245;"), ["int"]);
  assert.deepEqual(reported("struct S { uint x; }; uniform S s;", "s.x * 3u;"), ["uint"]);
  assert.deepEqual(reported("flat in float v;", "floatBitsToUint(1.0);"), []);
});

test("without highp the fragment shader has none, and still links", () => {
  const options = { fragmentHighp: false, mediumpUniforms: ["shared"], omitVersion: true };
  const vertex = mustTranslate(
    es300("uniform float shared;", "gl_Position = vec4(shared);"),
    "vertex",
    options,
  ).code;
  const fragment = mustTranslate(
    es300("uniform float shared; out vec4 c;", "c = vec4(int(round(shared)) % 3);"),
    "fragment",
    options,
  ).code;
  assert.ok(!/highp|#version/.test(fragment), fragment);
  program(contextFor(100), vertex, fragment);
});

test("without 32-bit integers, a hash uses no int at all", () => {
  const source = es300("out vec4 c;", "uint x = uint(gl_FragCoord.x) * 747796405u; c = vec4(x ^ x >> 9u);");
  const intsIn = (options) => mustTranslate(source, "fragment", options).code.match(/\bint\b(?!;)/g) ?? [];
  assert.equal(intsIn({}).length, 0);
  assert.ok(intsIn({ nativeIntegers: true }).length > 0);
});

test("names of up to 1024 characters are shortened, and stay distinct", () => {
  const [first, second] = ["x", "y"].map((end) => "a_".repeat(511) + end);
  const source = es300(`uniform float ${first}, ${second}; out vec4 c;`, `c = vec4(${first} + ${second});`);
  const { code, reflection } = mustTranslate(source, "fragment");
  assert.deepEqual(compileLogs(contextFor(100), [[code, "fragment"]]), [""]);
  assert.deepEqual(
    reflection.uniforms.map(({ outputName }) => outputName),
    [reflection.renames[first], reflection.renames[second]],
  );
});

test("a block takes only the vectors that the shader reads", () => {
  const source = es300(
    "uniform B { vec4 big[1000]; vec2 f; int i; }; out vec4 c;",
    "c = big[7] * f.x * float(i);",
  );
  const { storage } = mustTranslate(source, "fragment").reflection.blocks[0];
  assert.deepEqual(
    storage.map(({ integer, rows }) => [integer, rows]),
    [
      [false, [7, 1000]],
      [true, [1000]],
    ],
  );
});

test("two stages link after translation exactly if they link natively", () => {
  const pairs = [
    [es300, "flat out int v;", "flat in int v;"],
    [es300, "flat out int v;", "flat in uint v;"],
    [es300, "flat out float v;", "in float v;"],
    [es300, "invariant out float v;", "in float v;"],
    [es300, "out mat2x3 v;", "in mat3 v;"],
    [es300, "", "in float v;"],
    [es300, "uniform highp int v;", "uniform highp uint v;"],
    [es300, "uniform highp float v;", "uniform mediump float v;"],
    [es300, "uniform B { float v; };", "uniform B { float v; };"],
    [es300, "uniform B { highp float v; };", "uniform B { mediump float v; };"],
    [es300, "uniform B { float v; };", "uniform B { float v, w; };"],
    [es300, "uniform B { mat2 v; };", "layout(row_major) uniform B { mat2 v; };"],
    [es300, "uniform B { float v; };", "uniform C { float v; };"],
    [es300, "uniform B { float v; };", "uniform float v;"],
    [es300, "uniform B { float w; } v0; float v;", "uniform B { float w; }; float v;"],
    [es100, "invariant varying float v;", "varying float v;"],
    [es100, "float v;", "invariant gl_FragCoord; \n#define v gl_FragCoord"],
    [es100, "struct A { float x; }; uniform A v;", "struct B { float x; }; uniform B v;"],
  ];
  const verdicts = pairs.map(([version, vertexPart, fragmentPart]) => {
    const vertex = version(vertexPart, vertexPart && "gl_Position = vec4(v == v);");
    const fragment = version(fragmentPart, "if (v != v) discard;");
    let links = true;
    try {
      program(contextFor(versionOf(vertex)), vertex, fragment);
    } catch {
      links = false;
    }
    const error = findLinkError(
      mustTranslate(vertex, "vertex").reflection,
      mustTranslate(fragment, "fragment").reflection,
    );
    return links === !error ? "" : `${vertexPart} with ${fragmentPart}: ${error ?? "accepted"}`;
  });
  assert.deepEqual(verdicts.filter(Boolean), []);
});

const doubling = (count, line) => Array.from({ length: count }, (_, i) => line(i + 1, i)).join("\n");

test("past a limit comes an error that names it", () => {
  const limits = [
    [" ".repeat(4194305), /over 4194304 characters/],
    [es300("", `${"(".repeat(1e5)}1${")".repeat(1e5)};`), /512 deep/],
    [es300("", "1".repeat(4e6)), /at most 1024 characters/],
    [es300("uniform B { mat4 m[60000]; }; void f(mat4 m[60000]) {}", "f(m);"), /expands too far/],
    [es300("", "{".repeat(1e5)), /512 deep/],
    [es300("", `${"- ".repeat(1e5)}1;`), /512 deep/],
    [es300("uniform float x;", `x${" + x".repeat(1e5)};`), /512 deep/],
    [es300("uniform vec2 x;", `x${".xy".repeat(1e5)};`), /512 deep/],
    [es300("", "if (true); else ".repeat(1e4)), /512 deep/],
    [es300(`#if ${"(".repeat(1e5)}`), /512 deep/],
    [es300("#if 1\n".repeat(1e4)), /512 deep/],
    [es300("#define F(x) x", `${"F(".repeat(2000)}1${")".repeat(2000)};`), /512 deep|macros expand/],
    [es300(`void f0() {}\n${doubling(5000, (i, j) => `void f${i}() { f${j}(); }`)}`, "f5000();"), /512 deep/],
    [es300(`#define A0\n${doubling(60, (i, j) => `#define A${i} A${j} A${j}`)}`, "A60"), /macros expand/],
    [es300("struct A { mat4 m[60000]; }; struct B { A a[60000]; };"), /over 1048576 scalars/],
    [es300(`struct A { float x; };\n${doubling(999, (i) => `uniform A a${i}[60000];`)}`), /expands too far/],
    [
      es100(
        "uniform sampler2D s[16];",
        `for (int i = 0; i < 16; i++) ${"texture2D(s[i], ".repeat(30)}vec2(0)${").xy".repeat(30)};`,
      ),
      /expands too far/,
    ],
  ];
  for (const [source, pattern] of limits) assert.match(lastOf(source)?.message, pattern);
});

test("just below the limits, shaders translate", () => {
  mustTranslate(
    es300(
      "uniform int x;",
      `${"{".repeat(250)}${"(".repeat(250)}x${" ^ x".repeat(500)}${")".repeat(250)};${"}".repeat(250)}`,
    ),
    "fragment",
  );
  mustTranslate(es300("out vec4 c;", "c.x += float(int(c.y) % 3);\n".repeat(20000)), "fragment");
});

test("many functions may take samplers, and a constant struct's array may be read often", () => {
  const fetches = doubling(3000, (i) => `vec4 f${i}(sampler2D t) { return texelFetch(t, ivec2(${i}), 0); }`);
  mustTranslate(
    es300(
      `uniform sampler2D s; ${fetches}`,
      doubling(3000, (i) => `f${i}(s);`),
    ),
    "fragment",
  );
  const table = `struct S { int list[1000]; }; const S s = S(int[](${Array(1000).fill(1)}));`;
  mustTranslate(es300(`uniform int n; ${table}`, "s.list[n];".repeat(1000)), "fragment");
});

test("a long array inside an expression stays within the host's limit on depth", () => {
  const source = es300("uniform int n;", `1.0 + float[](${Array(600).fill("0.5")})[n];`);
  assert.deepEqual(compileLogs(contextFor(100), [[mustTranslate(source, "fragment").code, "fragment"]]), [
    "",
  ]);
});

test("wrong arguments give a diagnostic", () => {
  for (const args of [
    [],
    [null, { stage: "vertex", to: 100 }],
    ["", { to: 300 }],
    ["", { stage: "vertex", to: 200 }],
  ]) {
    const { code, diagnostics } = webglshim.translateShader(...args);
    assert.equal(code, null);
    assert.match(diagnostics[0].message, /must be/);
  }
});
