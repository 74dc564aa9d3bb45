// hosts: webgl1, webgl1-bare, mali-400, ios-12
// shim: auto
// What the translator does for the view, where the host lacks precision or an extension.
import { assert, attribute, context, pixels, program, quad, quadProgram, test } from "harness";
import { emptyTexture, show } from "../textures/kit.js";

const GREEN = [0, 255, 0, 255];
const HIGHP = { hosts: ["webgl1"] };
const BARE = { hosts: ["webgl1-bare"] };

function assertGreen(gl) {
  const wrong = pixels(gl).data.filter((value, at) => value !== GREEN[at % 4]);
  assert.equal(wrong.length, 0, "channels that are not green's");
  assert.noError(gl);
}

/** Draws a triangle over the canvas, whose vertices have different w. */
function drawFlat(gl, declaration, vertexBody, condition) {
  const linked = program(
    gl,
    `#version 300 es
    in vec3 corner; in float extra; uniform float given; flat out ${declaration};
    void main() { gl_Position = vec4(corner.xy, 0, 1) * corner.z; ${vertexBody} }`,
    `#version 300 es
    precision highp float; precision highp int; uniform float given; flat in ${declaration}; out vec4 color;
    void main() { color = ${condition} ? vec4(0, 1, 0, 1) : vec4(1, 0, 0, 1); }`,
    ["corner", "extra"],
  );
  attribute(gl, 0, 3, [-1, -1, 0.7, 3, -1, 3.1, -1, 3, 11.3]);
  return (given = 0) => {
    gl.uniform1f(gl.getUniformLocation(linked, "given"), given);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  };
}

test("a flat float on which the vertices agree arrives with every bit", HIGHP, () =>
  assert.silent(() => {
    const gl = context("webgl2");
    const draw = drawFlat(gl, "float id", "id = given;", "id == given");
    for (const value of [7, 0, 1, -0.1, 1 / 3, 16777215, 2 - 2 ** -23, 1 + 2 ** -23, 1e-20, -3e30]) {
      draw(value);
      assertGreen(gl);
    }
  }),
);

test("so do flat vectors, matrices and arrays", HIGHP, () => {
  for (const [declaration, value] of [
    ["vec3 v", "vec3(given, -given, 7)"],
    ["mat2x3 v", "mat2x3(given)"],
    ["float v[2]", "float[](given, 7.)"],
  ]) {
    const gl = context("webgl2");
    drawFlat(gl, declaration, `v = ${value};`, `v == ${value}`)(0.7);
    assertGreen(gl);
  }
});

test("small flat integers and floats arrive on every host", () => {
  for (const [declaration, value] of [
    ["ivec3 v", "ivec3(given, -given, 0)"],
    ["uint v", "uint(given)"],
    ["float v", "given"],
  ]) {
    const gl = context("webgl2");
    drawFlat(gl, declaration, `v = ${value};`, `v == ${value}`)(1000);
    assertGreen(gl);
  }
});

test(
  "flat varyings that fill the host take one float a component, with a message",
  { hosts: ["ios-12"] },
  () => {
    for (const [type, value] of [
      ["ivec4", "ivec4(given, -given, 0, 1)"],
      ["vec4", "vec4(given, -given, 0, .5)"],
    ]) {
      const gl = context("webgl2");
      const each = [0, 1, 2, 3, 4, 5, 6].map((at) => `v[${at}]`);
      const draw = () =>
        drawFlat(
          gl,
          `${type} v[7]`,
          `${each.join("=")} = ${value};`,
          each.map((v) => `${v} == ${value}`).join("&&"),
        )(65535);
      assert.logs(/approximated: flat and integer varyings keep only 16 bits/, draw);
      assertGreen(gl);
    }
  },
);

test("a 100 shader keeps names that built-in functions and helpers have, when it gets helpers", () => {
  const gl = context("webgl2");
  emptyTexture(gl, gl.TEXTURE_2D, { WRAP: "REPEAT" });
  const texels = Uint8Array.from({ length: 36 }, (_, at) => GREEN[at % 4]);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 3, 3, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
  const linked = quadProgram(
    gl,
    `precision mediump float; varying vec2 uv;
    uniform vec2 step; uniform float ws_texel, ws_state_map; uniform sampler2D map;
    struct floor { float min; };
    const float distance = 1.0;
    float mix(vec2 both) { return both.x * both.y; }
    vec4 ws_wrap(float clamp) { return texture2D(map, uv * clamp); }
    void main() { gl_FragColor = ws_wrap(3.0) * mix(step) * ws_texel * ws_state_map * floor(distance).min; }`,
  );
  gl.uniform2f(gl.getUniformLocation(linked, "step"), 1, 1);
  for (const name of ["ws_texel", "ws_state_map"]) gl.uniform1f(gl.getUniformLocation(linked, name), 1);
  quad(gl);
  assertGreen(gl);
});

test("one sampler takes a clamped texture with levels, and then a repeating one without", () => {
  const gl = context("webgl2", { width: 4, height: 4 });
  const texels = (side, colourAt) =>
    Uint8Array.from({ length: 4 * side * side }, (_, at) => colourAt(at >> 2)[at % 4]);
  const upload = (level, side, colourAt) =>
    gl.texImage2D(
      gl.TEXTURE_2D,
      level,
      gl.RGBA,
      side,
      side,
      0,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      texels(side, colourAt),
    );
  const levels = emptyTexture(gl, gl.TEXTURE_2D, { FILTER: "LINEAR", MIN_FILTER: "LINEAR_MIPMAP_LINEAR" });
  upload(0, 3, () => [255, 0, 0, 255]);
  upload(1, 1, () => GREEN);
  show(gl, "uniform sampler2D map;", "textureLod(map, vec2(1.125), 1.)");
  assertGreen(gl);
  emptyTexture(gl, gl.TEXTURE_2D, { WRAP: "REPEAT" });
  upload(0, 3, (at) => (at ? [255, 0, 0, 255] : GREEN));
  quad(gl);
  assertGreen(gl);
  gl.bindTexture(gl.TEXTURE_2D, levels);
  quad(gl);
  assertGreen(gl);
});

test("a fetch stays in level 0 however far its neighbours fetch", () => {
  const gl = context("webgl2", { width: 4, height: 4 });
  emptyTexture(gl, gl.TEXTURE_2D, { MIN_FILTER: "LINEAR_MIPMAP_LINEAR" });
  for (let level = 0, side = 8; side; level++, side >>= 1) {
    const texels = Uint8Array.from({ length: 4 * side * side }, (_, at) => (level ? 99 : GREEN[at % 4]));
    gl.texImage2D(gl.TEXTURE_2D, level, gl.RGBA, side, side, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
  }
  show(gl, "uniform sampler2D map;", "texelFetch(map, xy * ivec2(1 << 28, -30000), 0)");
  assert.pixel(gl, 0, 0, GREEN);
});

test("a depth write without the extension draws at the triangle's depth, and says so", BARE, () => {
  const gl = context("webgl2");
  gl.enable(gl.DEPTH_TEST);
  assert.logs(/approximated: gl_FragDepth is ignored.*turn off logarithmic depth/, () =>
    quad(
      gl,
      "#version 300 es\nout lowp vec4 color; void main() { gl_FragDepth = 1.; color = vec4(0, gl_FragDepth, 0, 1); }",
    ),
  );
  assertGreen(gl);
});

test("a normal from derivatives faces the viewer without the extension, and that is said", BARE, () => {
  const gl = context("webgl2");
  const normal = "normalize(cross(dFdx(vec3(uv, 0)), dFdy(vec3(uv, 0))))";
  assert.logs(/approximated: derivatives are constants/, () =>
    show(gl, "", `${normal}.xzy, fwidth(uv.x) > 0.`),
  );
  assertGreen(gl);
});

test(
  "shader filtering at a texel's centre takes nothing from infinite neighbours",
  { hosts: ["ios-12"] },
  () => {
    const gl = context("webgl2", { width: 21, height: 21 });
    emptyTexture(gl, gl.TEXTURE_2D_ARRAY, { FILTER: "LINEAR", WRAP: "REPEAT" });
    const isKept = (at) => at < 42 * 42 && at % 2 == 0 && Math.floor(at / 42) % 2 == 0;
    const texels = Float32Array.from({ length: 42 * 42 * 2 }, (_, at) => (isKept(at) ? 1 : Infinity));
    gl.texImage3D(gl.TEXTURE_2D_ARRAY, 0, gl.R16F, 42, 42, 2, 0, gl.RED, gl.FLOAT, texels);
    show(
      gl,
      "uniform highp sampler2DArray map;",
      "0, texture(map, vec3((vec2(2 * xy) + .5) / 42., 0)).r == 1., 0, 1",
    );
    assertGreen(gl);
  },
);

test("masks, shifts and joins of bits are right within 16 bits", { hosts: ["mali-400"] }, () => {
  const gl = context("webgl2", { width: 16, height: 16 });
  const mirror = `uint mirror(uint bits) {
    bits = ((bits & 0x5555u) << 1) | ((bits & 0xaaaau) >> 1);
    bits = ((bits & 0x3333u) << 2) | ((bits & 0xccccu) >> 2);
    bits = ((bits & 0x0f0fu) << 4) | ((bits & 0xf0f0u) >> 4);
    return ((bits & 0x00ffu) << 8) | ((bits & 0xff00u) >> 8);
  }`;
  const value = "uint((15 - xy.y) * 16 + xy.x)";
  show(
    gl,
    mirror,
    `vec3(mirror(${value}) >> 8, mirror(mirror(${value})), (-int(${value}) & -6 | 4) & 255) / 255., 1`,
  );
  const wanted = Array.from({ length: 256 }, (_, bits) => {
    const mirrored = parseInt([...bits.toString(2).padStart(8, "0")].reverse().join(""), 2);
    return [mirrored, bits, ((-bits & -6) | 4) & 255, 255];
  });
  assert.deepEqual(Array.from(pixels(gl).data), wanted.flat());
});
