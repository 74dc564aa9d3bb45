// hosts: ios-12, ios-12:-OES_texture_float, mali-400, webgl1-minimum
// shim: auto
// Uniforms and blocks that exceed the host's vectors.
import { agree, assert, buffer, context, errors, host, program, test } from "harness";
import { es300, tryLink } from "../webgl2-on-webgl1/shaders.js";
import { drawnColor, PLAIN_VERTEX, range, repeat, RGBA8, set, showing, texture } from "./kit.js";

const WITH_HIGHP = { hosts: ["ios-12", "ios-12:-OES_texture_float"] };
const NEARLY = { tolerance: 1 };

/** Colours that differ from one index to the next. */
const shades = (count, seed = 0) => new Float32Array(range(count, (i) => ((i * 37 + seed) % 251) / 255));

function bindBlock(gl, data) {
  const made = buffer(gl, data, gl.UNIFORM_BUFFER);
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, made);
  return made;
}

for (const [stage, options] of [
  ["fragment", NEARLY],
  ["vertex", { ...NEARLY, ...WITH_HIGHP }],
]) {
  agree(`a ${stage} shader indexes a large array, and sees each change to it`, options, () => {
    const gl = context("webgl2");
    const linked = showing(gl, stage, "uniform vec4 table[300]; uniform int at;", "table[at]");
    set(gl, "table", "4fv", shades(1200));
    const colors = [0, 7, 299].map((at) => (set(gl, "at", "1i", at), drawnColor(gl)));
    set(gl, "table[299]", "4f", 1, 0, 1, 0);
    const stored = gl.getUniform(linked, gl.getUniformLocation(linked, "table[298]"));
    return [colors, drawnColor(gl), stored.map((value) => value * 1e4), errors(gl)];
  });

  agree(`a ${stage} shader reads every kind of uniform from beyond the host's vectors`, options, () => {
    const gl = context("webgl2");
    const linked = showing(
      gl,
      stage,
      `struct Light { vec3 color; bool on; mat2x3 turn; ivec2 cell; float weights[2]; uint id; vec4 unread; };
       uniform Light lights[40]; uniform int at; uniform mat3 tilt;
       vec4 shade(Light light) {
         return light.on ? vec4(light.color.zy * light.weights[1], float(light.cell.y) / -255., float(light.id) / 255.) : vec4(0);
       }`,
      "shade(lights[at]) + vec4(lights[at].turn[at & 1] + tilt[2], lights[3].weights[at & 1])",
    );
    const colors = [38, 39].map((at) => {
      set(gl, `lights[${at}].color`, "3f", 0.1, 0.2, 0.3);
      set(gl, `lights[${at}].on`, "1f", at - 38);
      set(gl, `lights[${at}].turn`, "Matrix2x3fv", true, [0.05, 0.1, 0.15, 0.2, 0.25, 0.3]);
      set(gl, `lights[${at}].cell`, "2i", 5, -60);
      set(gl, `lights[${at}].weights`, "1fv", [0, 0.5]);
      set(gl, `lights[${at}].id`, "1ui", 70);
      set(gl, "lights[3].weights", "1fv", [0.2, 0.4]);
      set(gl, "tilt", "Matrix3fv", false, [0, 0, 0, 0, 0, 0, 0.1, 0.2, 0.3]);
      set(gl, "at", "1i", at);
      return drawnColor(gl);
    });
    const read = (name) => gl.getUniform(linked, gl.getUniformLocation(linked, `lights[39].${name}`));
    return [colors, ["on", "cell", "id"].map(read), read("turn").map((value) => value * 1e3), errors(gl)];
  });

  agree(`a ${stage} shader reads a block of structs and row-major matrices`, options, () => {
    const gl = context("webgl2");
    showing(
      gl,
      stage,
      `struct Part { mat3x2 map; vec3 color; int count; };
       layout(std140, row_major) uniform Parts { float gain; Part parts[90]; }; uniform int at;`,
      "vec4(parts[at].map[2], parts[at].color.g * gain, float(parts[at].count) / 255.)",
    );
    const data = shades(4 + 90 * 12);
    range(90).forEach((part) => (new Int32Array(data.buffer)[4 + part * 12 + 11] = 2 * part));
    data[0] = 0.5;
    bindBlock(gl, data);
    const colors = [1, 89].map((at) => (set(gl, "at", "1i", at), drawnColor(gl)));
    gl.bufferSubData(gl.UNIFORM_BUFFER, 0, Float32Array.of(1));
    return [colors, drawnColor(gl), errors(gl)];
  });

  test(`a ${stage} shader's floats and integers keep all their bits`, WITH_HIGHP, () => {
    const gl = context("webgl2");
    showing(
      gl,
      stage,
      "uniform float floats[600]; uniform uint words[200]; uniform int at; uniform float number; uniform uint word;",
      "vec4(floats[at] == number, words[at] == word, words[at] >> 24 == 0xfeu, 1)",
    );
    const numbers = [0, 1, -1, Math.PI, -1e-30, 3e38, 1 + 2 ** -23, 2 - 2 ** -23, 2 ** -126, Infinity];
    set(gl, "floats", "1fv", numbers);
    set(
      gl,
      "words",
      "1uiv",
      numbers.map((_, at) => 0xfedcba98 + at),
    );
    numbers.forEach((number, at) => {
      set(gl, "at", "1i", at);
      set(gl, "number", "1f", number);
      set(gl, "word", "1ui", 0xfedcba98 + at);
      assert.deepEqual(drawnColor(gl), [255, 255, 255, 255], `${number}`);
    });
  });
}

for (const stage of ["vertex", "fragment"]) {
  test(`a ${stage} shader reads a block of the largest size, beside other uniforms`, () => {
    const gl = context("webgl2");
    const vectors = gl.getParameter(gl.MAX_UNIFORM_BLOCK_SIZE) / 16;
    showing(
      gl,
      stage,
      `uniform Table { vec4 table[${vectors}]; }; uniform int at; uniform mat4 turn;`,
      "turn * table[at]",
    );
    bindBlock(gl, new Float32Array(4 * vectors).fill(0.2).fill(1, -2));
    set(gl, "at", "1i", vectors - 1);
    set(gl, "turn", "Matrix4fv", false, [0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0]);
    assert.near(drawnColor(gl), [255, 255, 51, 51], 1);
  });

  test(`a ${stage} shader has as many uniform vectors as are reported`, () => {
    const gl = context("webgl2");
    const last = gl.getParameter(gl[`MAX_${stage.toUpperCase()}_UNIFORM_VECTORS`]) - 2;
    showing(gl, stage, `uniform vec4 table[${last + 1}]; uniform int at;`, "table[at]");
    set(gl, `table[${last}]`, "4f", 0, 1, 0, 1);
    set(gl, "at", "1i", last);
    assert.deepEqual(drawnColor(gl), [0, 255, 0, 255]);
  });
}

test("WebGL2's least limits are reported where both stages can read a texture", WITH_HIGHP, () => {
  const gl = context("webgl2");
  const names = ["MAX_VERTEX_UNIFORM_VECTORS", "MAX_FRAGMENT_UNIFORM_VECTORS", "MAX_UNIFORM_BLOCK_SIZE"];
  assert.deepEqual(
    names.map((name) => gl.getParameter(gl[name])),
    [256, 224, 16384],
  );
});

agree("what is never read takes no room, so that no texture unit is needed", NEARLY, () => {
  const gl = context("webgl2");
  showing(
    gl,
    "fragment",
    "uniform vec4 table[400]; uniform sampler2D maps[8];",
    `table[399] + ${repeat(8, (i) => `texture(maps[${i}], vec2(.5))`, " + ")}`,
  );
  range(8).forEach((unit) => texture(gl, unit, RGBA8, [1, 1], Uint8Array.of(unit, 10, 0, 0)));
  set(gl, "maps", "1iv", range(8));
  set(gl, "table[399]", "4f", 0.2, 0, 0.4, 1);
  return drawnColor(gl);
});

agree("long arrays of floats and of vec2s share their vectors", { ...NEARLY, hosts: ["ios-12"] }, () => {
  const gl = context("webgl2");
  showing(
    gl,
    "fragment",
    `uniform float weights[101]; uniform vec2 offsets[51]; uniform int at; uniform sampler2D maps[8];
     float sum() { float total = 0.; for (int i = 1; i < 101; i += 33) total += weights[i]; return total; }`,
    `vec4(weights[2 * at - 1] - weights[7], offsets[at], sum() / 4.) + ${repeat(8, (i) => `texture(maps[${i}], vec2(.5)).r`, " + ")}`,
  );
  set(gl, "maps", "1iv", range(8));
  set(gl, "weights", "1fv", shades(101));
  set(gl, "offsets", "2fv", shades(102, 9));
  return [1, 2, 3, 50].map((at) => (set(gl, "at", "1i", at), drawnColor(gl)));
});

agree("the uniforms' texture keeps out of the way of the user's textures and pixel store", NEARLY, () => {
  const gl = context("webgl2");
  const plain = showing(gl, "fragment", "uniform sampler2D map;", "texture(map, vec2(.5))");
  const large = showing(
    gl,
    "fragment",
    "uniform vec4 table[300]; uniform int at; uniform sampler2D map;",
    "table[at] + texture(map, vec2(1.5))",
  );
  // One of these repeats at a size that has the program translated again.
  range(8).forEach((unit) =>
    texture(gl, unit, RGBA8, [unit ? 1 : 3, 1], new Uint8Array(12).fill(10 * unit + 5)),
  );
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  set(
    gl,
    "table",
    "4fv",
    shades(1200).map((value) => value / 2),
  );
  set(gl, "at", "1i", 20);
  const colors = [6, 7, 0, 7].flatMap((unit) =>
    [large, plain].map((used) => (gl.useProgram(used), set(gl, "map", "1i", unit), drawnColor(gl))),
  );
  return [colors, gl.getParameter(gl.ACTIVE_TEXTURE), errors(gl)];
});

agree("a 100 shader is made to fit too", NEARLY, () => {
  const gl = context("webgl2");
  program(
    gl,
    "attribute vec2 step; void main() { gl_Position = vec4(step, 0, 1); }",
    `precision mediump float; uniform vec4 table[280];
     void main() { for (int i = 0; i < 280; i++) if (i == 0 || i == 270) gl_FragColor = table[i]; }`,
    ["step"],
  );
  set(gl, "table", "4fv", shades(1120));
  return drawnColor(gl);
});

agree("packed uniforms are listed and checked as any others", () => {
  const gl = context("webgl2");
  const linked = showing(
    gl,
    "fragment",
    "uniform vec4 table[300]; uniform int at; uniform vec2 unused;",
    "table[at]",
  );
  const listed = range(gl.getProgramParameter(linked, gl.ACTIVE_UNIFORMS), (i) =>
    gl.getActiveUniform(linked, i),
  );
  const wrong = [
    ["at", "1f", 1],
    ["at", "1iv", [1, 2]],
    ["table", "4fv", [1, 2, 3]],
    ["table", "Matrix2fv", false, [1, 2, 3, 4]],
    ["table", "4fv", [1, 2, 3, 4], 4],
  ];
  gl.validateProgram(linked);
  return [
    listed.map(({ name, size, type }) => [name, size, type]).sort(),
    wrong.map((call) => (set(gl, ...call), errors(gl))),
    gl.getProgramParameter(linked, gl.VALIDATE_STATUS),
    gl.getAttachedShaders(linked).map((shader) => gl.getShaderParameter(shader, gl.COMPILE_STATUS)),
  ];
});

agree("a frozen location keeps working when its program is translated again", NEARLY, () => {
  const gl = context("webgl2");
  const linked = showing(
    gl,
    "fragment",
    "uniform vec4 tint; uniform sampler2D map;",
    "tint + texture(map, vec2(1.5))",
  );
  const tint = Object.freeze(gl.getUniformLocation(linked, "tint"));
  gl.uniform4f(tint, 0.2, 0, 0, 0);
  texture(gl, 0, RGBA8, [3, 1], new Uint8Array(12).fill(20));
  const before = drawnColor(gl);
  gl.uniform4fv(tint, [0, 0.4, 0, 0]);
  return [before, drawnColor(gl), errors(gl)];
});

test("a link that the host rejects though the count fits is tried again with fewer vectors", () => {
  const gl = context("webgl2");
  // A driver that keeps a tenth of its vectors for itself.
  const { prototype } = WebGLRenderingContext;
  const { shaderSource } = prototype;
  const vectors = { "mali-400": 256, "webgl1-minimum": 16 }[host.name] ?? 64;
  prototype.shaderSource = function (shader, source) {
    const lengths = [...source.matchAll(/uniform [^;]*\[(\d+)]/g)].map((found) => +found[1]);
    const tooLong = lengths.some((length) => length > 0.9 * vectors);
    shaderSource.call(
      this,
      shader,
      tooLong ? "varying lowp vec4 absent; void main() { gl_FragColor = absent; }" : source,
    );
  };
  try {
    showing(gl, "fragment", `uniform vec4 table[${vectors - 1}]; uniform int at;`, "table[at]");
  } finally {
    prototype.shaderSource = shaderSource;
  }
  set(gl, "table[9]", "4f", 0, 1, 0, 1);
  set(gl, "at", "1i", 9);
  assert.deepEqual(drawnColor(gl), [0, 255, 0, 255]);
});

for (const [what, declarations, samplers, message] of [
  [
    "more samplers than units",
    "",
    9,
    /needs 9 fragment texture units, and this device has 8; use fewer textures/,
  ],
  [
    "too many uniforms beside samplers on every unit",
    "uniform vec4 table[300]; uniform int at;",
    8,
    /fragment uniform vectors.*leave one texture unit free/,
  ],
]) {
  test(`a program with ${what} is refused by name`, () => {
    const gl = context("webgl2");
    const sum =
      repeat(samplers, (i) => `texture(maps[${i}], vec2(.5))`, " + ") + (declarations && " + table[at]");
    const fragment = `${declarations} uniform sampler2D maps[${samplers}]; out vec4 color; void main() { color = ${sum}; }`;
    const linked = tryLink(gl, es300(PLAIN_VERTEX), es300(fragment));
    assert.logs(message, () => assert.equal(gl.getProgramParameter(linked, gl.LINK_STATUS), false));
    assert.match(gl.getProgramInfoLog(linked), message);
  });
}

test(
  "more uniforms than the largest texture holds are refused by name",
  { hosts: ["webgl1-minimum"] },
  () => {
    const gl = context("webgl2");
    const vectors = gl.getParameter(gl.MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS) / 4;
    const fragment = `uniform vec4 table[${vectors + 1}]; uniform int at; out vec4 color; void main() { color = table[at]; }`;
    const linked = tryLink(gl, es300(PLAIN_VERTEX), es300(fragment));
    assert.logs(/reads \d+ uniform vectors, and this device can hold/, () =>
      assert.equal(gl.getProgramParameter(linked, gl.LINK_STATUS), false),
    );
  },
);
