// The bits of stored floats, and 32-bit float targets on a host that renders to half floats only.
// hosts: webgl1, ios-12
// shim: auto
import { assert, buffer, pixel, program, quad, test } from "harness";
import {
  attachTexture,
  backToCanvas,
  emptyTexture,
  newFramebuffer,
  show,
  showLookup,
  webgl2,
} from "../textures/kit.js";
import { evaluate, exactly, HEAD, IOS, readWords, words, wordTarget } from "./kit.js";

/** Denormal numbers, NaNs, infinities, zeros and ordinary numbers. */
const BITS = Uint32Array.from([
  0x00003c00, 0x807fffff, 0x7fc12345, 0xffffffff, 0x7f800001, 0x7f800000, 0xff800000, 0x80000000, 0x00000001,
  0x3f800000, 0x00800000, 0x7f7fffff, 0xc2f6e979, 0x00000000, 0x7fc00000, 0x3c003c00,
]);
const FLOATS = new Float32Array(BITS.buffer);
const MAP = "uniform highp sampler2D map;";

function uploadBits(gl, floats = FLOATS) {
  emptyTexture(gl);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, 4, 1, 0, gl.RGBA, gl.FLOAT, floats);
}

/** Each must give the texel or the member `stored(xy.x)` by some way. */
const WAYS = {
  directly: ["", "", "floatBitsToUint(STORED(xy.x))"],
  "as ints, through variables and swizzles": [
    "vec2 kept;",
    "vec4 a = STORED(xy.x); vec4 b; b.wzyx = a; kept = b.wz; a = a.zwxy;",
    "floatBitsToInt(vec4(kept, a.x, a[1]))",
  ],
  "through structs, arrays and functions": [
    `struct Inner { int n; vec2 pair[2]; }; struct Outer { Inner inner; float plain; };
    Outer load(int i) { vec4 v = STORED(i); return Outer(Inner(i, vec2[2](v.xy, v.zw)), v.x * 2.); }
    void take(const Outer from, out vec2 first, inout vec2 second) { first = from.inner.pair[0]; second = second.yx; }
    uint bits(float value) { return floatBitsToUint(value); }`,
    "Outer o = load(xy.x); vec2 a, b = o.inner.pair[xy.y + 1].yx; take(o, a, b);",
    "bits(a.x), bits(a.y), bits(b.x), bits(load(xy.x).inner.pair[1].y)",
  ],
  "with each effect once, and forgotten when overwritten": [
    "int calls; vec4 next(int i) { calls++; return STORED(i); }",
    `int i = xy.x; vec4 a, b, c = STORED(0); a = b = i < 9 ? next(i++) : next(0);
    c.x = 1.; c.y += 1.; c.y = 2.; c.z = STORED(i - 1).z; mat2 m = mat2(next(--i));
    if (calls != 2 || floatBitsToUint(c.xy) != uvec2(0x3f800000u, 0x40000000u)) discard;`,
    "floatBitsToUint(vec4(a.x, b.y, c.z, m[1][1]))",
  ],
  "from an integer and back": [
    "",
    "vec4 v = uintBitsToFloat(floatBitsToUint(STORED(xy.x)));",
    "floatBitsToUint(v)",
  ],
};

for (const [way, [declarations, body, expression]] of Object.entries(WAYS)) {
  test(`the bits of a texel and of a block member arrive ${way}`, way == "directly" ? {} : IOS, () => {
    const gl = webgl2();
    uploadBits(gl);
    gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, buffer(gl, BITS, gl.UNIFORM_BUFFER));
    for (const source of [
      `${MAP}\n#define STORED(i) texelFetch(map, ivec2(i, 0), 0)\n`,
      "uniform Block { vec4 members[4]; };\n#define STORED(i) members[i]\n",
    ]) {
      assert.silent(() =>
        assert.deepEqual(
          evaluate(gl, [4, 1], source + declarations, expression, body),
          Array.from(BITS),
          source,
        ),
      );
    }
  });
}

test("a block's structs and matrices give their bits, in a vertex shader too, and among more than fit", () => {
  const gl = webgl2();
  const data = new Uint32Array(4 * 300);
  for (let row = 0; row < 300; row += 4) data.set(BITS, 4 * row);
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, buffer(gl, data, gl.UNIFORM_BUFFER));
  for (const count of [1, 70]) {
    wordTarget(gl, 1, 1);
    program(
      gl,
      `${HEAD} struct Item { vec4 first; mat3 rest; };
      uniform Block { layout(row_major) mat4 rows; Item items[${count}]; } block;
      in vec4 position; flat out uvec4 bits;
      void main() {
        Item item = block.items[int(position.w) * ${count - 1}];
        bits = floatBitsToUint(vec4(block.rows[2].x, block.rows[0][1], item.first.y, item.rest[1].x));
        gl_Position = position;
      }`,
      `${HEAD} flat in uvec4 bits; out uvec4 result; void main() { result = bits; }`,
      ["position"],
    );
    quad(gl);
    assert.deepEqual(readWords(gl, 1, 1), [BITS[2], BITS[4], BITS[1], BITS[8]]);
  }
});

test("bits that come with a later upload, in part or flipped, arrive beside ordinary values", () => {
  const gl = webgl2();
  const plain = Float32Array.from({ length: 8 }, (_, i) => i / 3);
  const expected = (floats) => Array.from(new Uint32Array(floats.buffer));
  const bitsAndBlanks = "floatBitsToUint(texel.xy), texel.b, texel.a";
  emptyTexture(gl);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RG32F, 2, 2, 0, gl.RG, gl.FLOAT, plain);
  const channels = (read) => read.filter((_, i) => i % 4 < 2);
  assert.deepEqual(
    channels(evaluate(gl, [2, 2], MAP, bitsAndBlanks, "vec4 texel = texture(map, uv);")),
    expected(plain),
  );
  for (let frame = 0; frame < 12; frame++) {
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 2, 2, gl.RG, gl.FLOAT, plain);
    quad(gl);
  }
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 1, 0, 1, 2, gl.RG, gl.FLOAT, FLOATS);
  assert.silent(() => quad(gl));
  const [a, b, , , c, d] = expected(plain);
  assert.deepEqual(readWords(gl, 2, 2), [
    a,
    b,
    0,
    1,
    BITS[2],
    BITS[3],
    0,
    1,
    c,
    d,
    0,
    1,
    BITS[0],
    BITS[1],
    0,
    1,
  ]);
});

test("the layers of a float array give their bits", () => {
  const gl = webgl2();
  emptyTexture(gl, gl.TEXTURE_2D_ARRAY);
  gl.texImage3D(gl.TEXTURE_2D_ARRAY, 0, gl.RGBA32F, 1, 1, 4, 0, gl.RGBA, gl.FLOAT, FLOATS);
  const lookup = "floatBitsToUint(texelFetch(map, ivec3(0, 0, xy.x), 0))";
  assert.deepEqual(evaluate(gl, [4, 1], "uniform highp sampler2DArray map;", lookup), Array.from(BITS));
});

test("a texture that was streamed before its bits were first read is told of, and mends with its next upload", () => {
  const gl = webgl2();
  const replace = (floats) => gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 4, 1, gl.RGBA, gl.FLOAT, floats);
  uploadBits(gl, new Float32Array(16));
  showLookup(gl, "sampler2D", "texture(map, uv)");
  for (let frame = 0; frame < 12; frame++) replace(new Float32Array(16));
  assert.logs(
    /upload it again/,
    () => void evaluate(gl, [4, 1], MAP, "floatBitsToUint(texelFetch(map, xy, 0))"),
  );
  replace(FLOATS);
  quad(gl);
  assert.deepEqual(readWords(gl, 4, 1), Array.from(BITS));
});

test("the bits of a plain uniform are told of", () => {
  assert.logs(
    /floatBitsToUint loses/,
    () => void evaluate(webgl2(), [1, 1], "uniform vec4 u;", "floatBitsToUint(u)"),
  );
});

function readFloats(gl, width, height) {
  const floats = new Float32Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, floats);
  return Array.from(floats);
}

function floatTarget(gl, format, parameters) {
  gl.getExtension("EXT_color_buffer_float");
  gl.getExtension("OES_texture_float_linear");
  const framebuffer = newFramebuffer(gl);
  gl.viewport(0, 0, 3, 2);
  return { framebuffer, texture: attachTexture(gl, format, 3, 2, gl.COLOR_ATTACHMENT0, parameters) };
}

exactly("a simulation keeps 24 bits over uploads, clears, draws of either version and blits", IOS, (gl) =>
  ["RGBA32F", "RG32F", "R32F"].map((format) => {
    const [first, second] = [floatTarget(gl, format), floatTarget(gl, format)];
    const layout = gl[format == "R32F" ? "RED" : format.slice(0, -3)];
    gl.clearColor(100000.5, -1e-20, 3.25, 7e20);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      1,
      0,
      1,
      2,
      layout,
      gl.FLOAT,
      Float32Array.from(words(8), (word) => word / 512 - 4e6),
    );
    gl.bindFramebuffer(gl.FRAMEBUFFER, first.framebuffer);
    gl.clearBufferfv(gl.COLOR, 0, [1 / 3, 2 / 3, 4 / 3, 5 / 3]);
    gl.colorMask(true, false, true, true);
    show(gl, MAP, "texelFetch(map, xy, 0) * 2.");
    gl.colorMask(true, true, true, true);
    gl.bindTexture(gl.TEXTURE_2D, first.texture);
    gl.bindFramebuffer(gl.FRAMEBUFFER, second.framebuffer);
    quad(
      gl,
      `precision highp float; varying vec2 uv; ${MAP} void main() { gl_FragColor = -texture2D(map, uv); }`,
    );
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, first.framebuffer);
    gl.blitFramebuffer(1, 0, 2, 1, 2, 1, 3, 2, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, second.framebuffer);
    // Adding 0 makes all zeros alike.
    return readFloats(gl, 3, 2).map((value) => value + 0);
  }),
);

test("a float target is filtered, blitted to the canvas, and blended into with a message", IOS, () => {
  const gl = webgl2();
  const { framebuffer } = floatTarget(gl, "RGBA32F", { FILTER: "LINEAR" });
  assert.silent(() => {
    show(gl, "", "float(xy.x) * .4, xy.y, .2, 1");
    backToCanvas(gl);
    showLookup(gl, "sampler2D", "texture(map, vec2(2. / 3., .375))");
    assert.pixel(gl, 0, 0, [153, 64, 51, 255]);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
    gl.blitFramebuffer(0, 0, 3, 2, 0, 0, 3, 2, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    backToCanvas(gl);
    assert.deepEqual(pixel(gl, 2, 1), [204, 255, 51, 255]);
  });
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE);
  assert.logs(/stored as half floats/, () => show(gl, "", "4"));
  assert.deepEqual(readFloats(gl, 3, 2).slice(12, 14), [4, 5]);
});
