// Textures whose layers fill several atlases.
// hosts: webgl1, ios-12
// shim: auto
import { assert, context, test } from "harness";
import { drawnColor, range, RGBA8, set, showing, texture } from "../fit/kit.js";

function filter(gl, target, minFilter = gl.LINEAR) {
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, minFilter);
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, gl.LINEAR);
}

test("a volume of 500×500×332 is sampled and filtered through all its layers", () => {
  const gl = context("webgl2", { width: 1, height: 1 });
  const valueOf = (layer) => (layer * 37) % 200;
  gl.bindTexture(gl.TEXTURE_3D, gl.createTexture());
  gl.texStorage3D(gl.TEXTURE_3D, 1, gl.R8, 500, 500, 332);
  filter(gl, gl.TEXTURE_3D);
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  const corner = Uint8Array.from(range(2 * 332, (i) => valueOf(i >> 1) + 40 * (i & 1)));
  gl.texSubImage3D(gl.TEXTURE_3D, 0, 498, 499, 0, 2, 1, 332, gl.RED, gl.UNSIGNED_BYTE, corner);
  showing(
    gl,
    "fragment",
    "uniform highp sampler3D volume; uniform int layer;",
    `vec4(texelFetch(volume, ivec3(498, 499, layer), 0).r,
      texture(volume, vec3(499, 499.5, layer + 1) / vec3(textureSize(volume, 0))).r, 0, 1)`,
  );
  for (const layer of range(332)) {
    set(gl, "layer", "1i", layer);
    const between = (valueOf(layer) + valueOf((layer + 1) % 332)) / 2 + 20;
    assert.near(drawnColor(gl), [valueOf(layer), between, 0, 255], 2, `layer ${layer}`);
  }
  assert.noError(gl);
});

/** An array of three layers, so large that each takes an atlas. Only the first texel of each image is set. */
function largeArray(gl, unit, levels) {
  const side = gl.getParameter(gl.MAX_TEXTURE_SIZE);
  gl.activeTexture(gl.TEXTURE0 + unit);
  const made = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D_ARRAY, made);
  gl.texStorage3D(gl.TEXTURE_2D_ARRAY, levels, gl.RGBA8, side / 2 + 1, side / 2 + 1, 3);
  for (const level of range(levels)) {
    const texels = Uint8Array.from(range(3, (layer) => [10 + 50 * layer, 100 * level, 0, 255]).flat());
    gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, level, 0, 0, 0, 1, 1, 3, gl.RGBA, gl.UNSIGNED_BYTE, texels);
  }
  return made;
}

const SMALLER = { hosts: ["ios-12"] };

test("a large R8 volume has only red, as it is uploaded, copied to and drawn to", SMALLER, () => {
  const gl = context("webgl2", { width: 1, height: 1 });
  const voxels = new Uint8Array(2 ** 22).fill(90);
  const volume = texture(gl, 0, ["R8", "RED", "UNSIGNED_BYTE"], [1024, 1024, 4], voxels, gl.TEXTURE_3D);
  showing(gl, "fragment", "uniform highp sampler3D map; uniform float z;", "texture(map, vec3(0, 0, z))");
  const colors = () => range(3, (layer) => (set(gl, "z", "1f", (layer + 0.5) / 4), drawnColor(gl))).flat();
  gl.clearColor(0.2, 1, 1, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.copyTexSubImage3D(gl.TEXTURE_3D, 0, 0, 0, 1, 0, 0, 1, 1);
  assert.deepEqual(colors(), [90, 0, 0, 255, 51, 0, 0, 255, 90, 0, 0, 255]);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, volume, 0, 2);
  assert.pixel(gl, 0, 0, [90, 0, 0, 255]);
  gl.clearBufferfv(gl.COLOR, 0, [0.4, 1, 1, 0]);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  assert.deepEqual(colors(), [90, 0, 0, 255, 51, 0, 0, 255, 102, 0, 0, 255]);
  assert.noError(gl);
});

for (const stage of ["vertex", "fragment"]) {
  test(`a ${stage} shader's atlases leave the user's units as they are`, SMALLER, () => {
    const gl = context("webgl2", { width: 1, height: 1 });
    const blue = texture(gl, 0, RGBA8, [1, 1], Uint8Array.of(0, 0, 200, 255));
    const plain = showing(gl, stage, "uniform sampler2D map;", "texture(map, vec2(0))");
    assert.deepEqual(drawnColor(gl), [0, 0, 200, 255]);
    largeArray(gl, 1, 1);
    texture(gl, 2, RGBA8, [1, 1, 3], new Uint8Array(12).fill(77), gl.TEXTURE_2D_ARRAY);
    showing(
      gl,
      stage,
      `uniform highp sampler2DArray large, small; uniform int layer;
       float red(highp sampler2DArray map) { return texelFetch(map, ivec3(0, 0, layer), 0).r; }`,
      "vec4(red(large), red(small), 0, 1)",
    );
    set(gl, "large", "1i", 1);
    set(gl, "small", "1i", 2);
    for (const layer of range(3)) {
      set(gl, "layer", "1i", layer);
      assert.deepEqual(drawnColor(gl), [10 + 50 * layer, 77, 0, 255]);
      gl.activeTexture(gl.TEXTURE0);
      gl.bindTexture(gl.TEXTURE_2D, blue);
    }
    gl.useProgram(plain);
    assert.deepEqual(drawnColor(gl), [0, 0, 200, 255]);
    assert.noError(gl);
  });
}

test("mipmaps, and layers that are drawn to, span atlases too", SMALLER, () => {
  const gl = context("webgl2", { width: 1, height: 1 });
  const array = largeArray(gl, 0, 2);
  filter(gl, gl.TEXTURE_2D_ARRAY, gl.NEAREST_MIPMAP_LINEAR);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, array, 1, 2);
  gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0.8, 1]);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  showing(
    gl,
    "fragment",
    "uniform highp sampler2DArray map; uniform float layer;",
    "textureLod(map, vec3(1e-4, 1e-4, layer), .5)",
  );
  const colors = range(3, (layer) => (set(gl, "layer", "1f", layer), drawnColor(gl)));
  assert.near(colors.flat(), [10, 50, 0, 255, 60, 50, 0, 255, 55, 0, 102, 255], 1);
  assert.noError(gl);
});
