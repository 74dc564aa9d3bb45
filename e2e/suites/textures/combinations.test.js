// hosts: webgl1, ios-12
// shim: auto
// Where two emulations meet. The picture is that of native WebGL2, or the console says why not.
import { assert, attribute, pixel, pixels, program, quad, test } from "harness";
import {
  attachTexture,
  backToCanvas,
  emptyTexture,
  newFramebuffer,
  show,
  uploadDepths,
  webgl2,
} from "./kit.js";

const GREEN = [0, 255, 0, 255];
const MAP = "uniform highp sampler2D map;";

/** A case that gets a context of that size, and must leave no error and no message. */
function silently(name, size, body, options = {}) {
  test(name, options, () =>
    assert.silent(() => {
      const gl = webgl2(size);
      body(gl);
      assert.noError(gl);
    }),
  );
}

function upload(gl, level, side, colour) {
  const bytes = Uint8Array.from({ length: 4 * side * side }, (_, at) => colour[at % 4]);
  gl.texImage2D(gl.TEXTURE_2D, level, gl.RGBA8, side, side, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
}

function assertAll(gl, colour) {
  const wrong = pixels(gl).data.filter((value, at) => Math.abs(value - colour[at % 4]) > 2);
  assert.equal(wrong.length, 0, `channels that are not those of ${colour}`);
}

const SMALL = { width: 4, height: 4 };

silently("two samplers on one unit each get the texture that their lookups need", SMALL, (gl) => {
  emptyTexture(gl, gl.TEXTURE_2D, { MIN_FILTER: "NEAREST_MIPMAP_NEAREST" });
  upload(gl, 0, 4, [255, 255, 0, 255]);
  gl.generateMipmap(gl.TEXTURE_2D);
  show(gl, "uniform sampler2D a, b;", "texture(a, vec2(.9)).r, textureOffset(b, vec2(.1), ivec2(1)).g, 0, 1");
  assertAll(gl, [255, 255, 0, 255]);
});

silently("a sampler that only fetches leaves another on its unit level 0", SMALL, (gl) => {
  emptyTexture(gl);
  [GREEN, [255, 0, 0, 255], [0, 0, 255, 255]].forEach((colour, level) =>
    upload(gl, level, 4 >> level, colour),
  );
  show(gl, "uniform sampler2D a, b; uniform int level;", "texture(a, uv) * texelFetch(b, xy, level)");
  assertAll(gl, GREEN);
});

silently("bytes that once shared a framebuffer with floats clamp a colour before blending", SMALL, (gl) => {
  gl.getExtension("EXT_color_buffer_float");
  newFramebuffer(gl);
  const bytes = attachTexture(gl, "RGBA8", 4, 4);
  attachTexture(gl, "RGBA16F", 4, 4, gl.COLOR_ATTACHMENT1);
  gl.drawBuffers([gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1]);
  gl.clear(gl.COLOR_BUFFER_BIT);
  newFramebuffer(gl);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, bytes, 0);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.SRC_ALPHA, gl.ZERO);
  show(gl, "", "4, 0, 0, .2");
  assert.pixel(gl, 1, 1, [51, 0, 0, 10]);
});

for (const neighbour of [10000, Infinity]) {
  silently(
    `a fetch takes nothing from a neighbour of ${neighbour}, though its sampler filters`,
    { width: 500, height: 1 },
    (gl) => {
      // Without the extension a LINEAR texture of floats is incomplete.
      const format = gl.getExtension("OES_texture_float_linear") ? gl.R32F : gl.R16F;
      emptyTexture(gl, gl.TEXTURE_2D, { FILTER: "LINEAR" });
      const row = Float32Array.from({ length: 1000 }, (_, x) => (x % 2 ? neighbour : 0));
      gl.texImage2D(gl.TEXTURE_2D, 0, format, 1000, 1, 0, gl.RED, gl.FLOAT, row);
      show(gl, MAP, "0, texelFetch(map, ivec2(2 * xy.x, 0), 0).r == 0., texture(map, uv).g, 1");
      assertAll(gl, GREEN);
    },
  );
}

silently("a fetch far outside does not move the next pixel's to another level", SMALL, (gl) => {
  emptyTexture(gl, gl.TEXTURE_2D, { MIN_FILTER: "NEAREST_MIPMAP_NEAREST" });
  for (let level = 0; level < 3; level++) upload(gl, level, 4 >> level, level ? [255, 0, 0, 255] : GREEN);
  show(gl, MAP, "texelFetch(map, ivec2(xy.x * 1048576, 0), 0)");
  assert.pixel(gl, 0, 0, GREEN);
});

silently("an attachment without alpha blends as if it were 1, beside one that has alpha", SMALL, (gl) => {
  gl.getExtension("EXT_color_buffer_float");
  newFramebuffer(gl);
  const textures = ["RG16F", "RGBA16F"].map((format, at) =>
    attachTexture(gl, format, 4, 4, gl.COLOR_ATTACHMENT0 + at),
  );
  gl.drawBuffers([gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1]);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.DST_ALPHA, gl.ZERO);
  quad(
    gl,
    "#version 300 es\nout mediump vec4 colors[2]; void main() { colors[0] = colors[1] = vec4(0, 1, 0, 1); }",
  );
  gl.disable(gl.BLEND);
  backToCanvas(gl);
  const shown = textures.map((texture) => {
    gl.bindTexture(gl.TEXTURE_2D, texture);
    show(gl, MAP, "texture(map, uv)");
    return pixel(gl);
  });
  assert.deepEqual(shown, [GREEN, [0, 0, 0, 0]]);
});

silently("an integer attachment is written as it is, beside one that blends", SMALL, (gl) => {
  newFramebuffer(gl);
  attachTexture(gl, "RGBA8", 4, 4);
  attachTexture(gl, "R16UI", 4, 4, gl.COLOR_ATTACHMENT1);
  gl.drawBuffers([gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1]);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ZERO, gl.ONE);
  quad(
    gl,
    `#version 300 es
    layout(location = 0) out mediump vec4 color;
    layout(location = 1) out highp uint id;
    void main() { color = vec4(1); id = 40000u; }`,
  );
  gl.disable(gl.BLEND);
  backToCanvas(gl);
  show(gl, "uniform highp usampler2D map;", "0, texture(map, uv).r == 40000u, 0, 1");
  assertAll(gl, GREEN);
});

silently("a blit from bytes that share a framebuffer with floats gives no more than 1", SMALL, (gl) => {
  gl.getExtension("EXT_color_buffer_float");
  newFramebuffer(gl);
  attachTexture(gl, "RGBA8", 4, 4);
  attachTexture(gl, "RGBA16F", 4, 4, gl.COLOR_ATTACHMENT1);
  show(gl, "", "0, 3, 0, 1");
  newFramebuffer(gl, gl.DRAW_FRAMEBUFFER);
  attachTexture(gl, "RGBA16F", 4, 4);
  gl.blitFramebuffer(0, 0, 4, 4, 0, 0, 4, 4, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  backToCanvas(gl);
  show(gl, MAP, "texture(map, uv) * .2");
  assertAll(gl, [0, 51, 0, 51]);
});

silently(
  "each level of a narrow texture is found, after its width has reached 1",
  { width: 5, height: 1 },
  (gl) => {
    emptyTexture(gl, gl.TEXTURE_2D, { MIN_FILTER: "NEAREST_MIPMAP_NEAREST" });
    for (let level = 0; level < 5; level++) {
      const [width, height] = [2 >> level || 1, 16 >> level];
      const texels = new Uint8Array(width * height).fill(50 * (level + 1));
      gl.texImage2D(gl.TEXTURE_2D, level, gl.R8, width, height, 0, gl.RED, gl.UNSIGNED_BYTE, texels);
    }
    show(gl, MAP, "texelFetch(map, ivec2(0), xy.x)");
    for (let level = 0; level < 5; level++) assert.pixel(gl, level, 0, [50 * (level + 1), 0, 0, 255]);
  },
);

silently("a fetch from level 0 does not give mipmaps to a filter that has none", SMALL, (gl) => {
  emptyTexture(gl);
  gl.texStorage2D(gl.TEXTURE_2D, 3, gl.RGBA16F, 4, 4);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 4, 4, gl.RGBA, gl.FLOAT, new Float32Array(64).fill(1));
  show(gl, MAP, "texture(map, uv * 8.) * texelFetch(map, xy, 0)");
  assertAll(gl, [255, 255, 255, 255]);
});

for (const formats of [["R32UI"], ["RG16UI"], ["RGBA8UI", "R32UI"]]) {
  silently(`a colour mask keeps whole channels of ${formats.join(" and ")}`, SMALL, (gl) => {
    newFramebuffer(gl);
    formats.forEach((format, at) => attachTexture(gl, format, 4, 4, gl.COLOR_ATTACHMENT0 + at));
    gl.drawBuffers(formats.map((_, at) => gl.COLOR_ATTACHMENT0 + at));
    const reds = formats.map((format) => 2 ** /\d+/.exec(format) - 2);
    const writes = reds.map((red, at) => `ids[${at}] = uvec4(${red}u, 9, 9, 9);`).join(" ");
    gl.colorMask(true, false, false, false);
    quad(gl, `#version 300 es\nout highp uvec4 ids[${formats.length}]; void main() { ${writes} }`);
    reds.forEach((red, at) => {
      const texel = new Uint32Array(4);
      gl.readBuffer(gl.COLOR_ATTACHMENT0 + at);
      gl.readPixels(0, 0, 1, 1, gl.RGBA_INTEGER, gl.UNSIGNED_INT, texel);
      assert.deepEqual([texel[0], texel[1]], [red, 0], formats[at]);
    });
  });
}

silently(
  "a flat integer whose low bits are all set survives steep perspective",
  { width: 16, height: 16 },
  (gl) => {
    const linked = program(
      gl,
      "#version 300 es\nin vec4 corner; uniform int id; flat out int sent; void main() { sent = id; gl_Position = corner; }",
      `#version 300 es
    precision highp int;
    uniform int id; flat in int sent; out mediump vec4 color;
    void main() { color = vec4(sent != id, sent == id, 0, 1); }`,
      ["corner"],
    );
    attribute(
      gl,
      0,
      4,
      [-0.448, -0.47, 0, 0.3, 78.853, -111.955, 0, 90, -104.034, 76.17, 0, 90, 15.012, 14.495, 0, 11],
    );
    gl.clearColor(0, 1, 0, 1);
    for (const id of [65535, -1]) {
      gl.uniform1i(gl.getUniformLocation(linked, "id"), id);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
      assertAll(gl, GREEN);
    }
  },
);

silently(
  "a blit ignores the clip origin",
  SMALL,
  (gl) => {
    const clip = gl.getExtension("EXT_clip_control");
    newFramebuffer(gl);
    attachTexture(gl, "RGBA8", 4, 4);
    show(gl, "", "xy.y > 1, xy.y < 2, 0, 1");
    clip.clipControlEXT(clip.UPPER_LEFT_EXT, clip.NEGATIVE_ONE_TO_ONE_EXT);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    gl.blitFramebuffer(0, 0, 4, 4, 0, 0, 4, 4, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    backToCanvas(gl);
    assert.pixel(gl, 0, 0, GREEN);
    assert.equal(gl.getParameter(clip.CLIP_ORIGIN_EXT), clip.UPPER_LEFT_EXT);
  },
  { hosts: ["webgl1"] },
);

silently("a depth upload is flipped", SMALL, (gl) => {
  emptyTexture(gl);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  uploadDepths(gl, gl.TEXTURE_2D, 0, 1, Uint16Array.of(0x3333, 0x9999));
  show(gl, MAP, "texture(map, uv)");
  assert.pixel(gl, 0, 0, [153, 0, 0, 255]);
  assert.pixel(gl, 0, 3, [51, 0, 0, 255]);
});

silently("an R32UI texture keeps every bit of a clear", SMALL, (gl) => {
  const framebuffer = newFramebuffer(gl);
  attachTexture(gl, "R32UI", 4, 4);
  for (const value of [0xffffffff, 0x80000001, 0x12345679]) {
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.clearBufferuiv(gl.COLOR, 0, [value, 0, 0, 0]);
    backToCanvas(gl);
    show(gl, "uniform highp usampler2D map;", `0, texture(map, uv).r == ${value}u, 0, 1`);
    assertAll(gl, GREEN);
  }
});

silently("a texture that is frozen after a draw takes a new picture and new parameters", SMALL, (gl) => {
  const texture = emptyTexture(gl);
  upload(gl, 0, 4, [255, 0, 0, 255]);
  show(gl, MAP, "texture(map, uv + 1.)");
  Object.freeze(texture);
  upload(gl, 0, 3, GREEN);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.REPEAT);
  quad(gl);
  assertAll(gl, GREEN);
});
