// hosts: webgl1:-WEBGL_depth_texture, ios-12, mali-400, webgl1-minimum, webgl1:-WEBGL_color_buffer_float:-EXT_color_buffer_half_float
// shim: auto
// Hosts that render to few formats, or to more than they list.
import {
  agree,
  assert,
  canvas,
  errors,
  host,
  messages,
  pixel,
  pixels,
  program,
  quad,
  scene,
  test,
} from "harness";
import { GL } from "../../../polyfills/generated/gl";
import { textureFormats, Trait } from "../../../polyfills/generated/texture-formats";
import {
  attachRenderbuffer,
  attachTexture,
  backToCanvas,
  emptyTexture,
  facesOf,
  newFramebuffer,
  noiseTexture,
  show,
  showLookup,
  SPHERE,
  uploadDepths,
  webgl2,
} from "./kit.js";

const IOS = "ios-12";
const MALI = "mali-400";
const MINIMUM = "webgl1-minimum";
const NO_DEPTH = "webgl1:-WEBGL_depth_texture";
const UNLISTED = "webgl1:-WEBGL_color_buffer_float:-EXT_color_buffer_half_float";

const fill = (gl, type, value) =>
  quad(
    gl,
    `#version 300 es\nprecision highp float; precision highp int; out ${type} color; void main() { color = ${value}; }`,
  );

/** Draws depth that rises from left to right, without writing it in the shader. */
function drawSlope(gl, from = -0.8, to = 0.8) {
  gl.enable(gl.DEPTH_TEST);
  program(
    gl,
    `#version 300 es
    layout(location = 0) in vec2 position;
    void main() { gl_Position = vec4(position, mix(float(${from}), float(${to}), position.x * .5 + .5), 1); }`,
    "#version 300 es\nprecision mediump float; out vec4 color; void main() { color = vec4(0, 1, 0, 1); }",
  );
  quad(gl);
  gl.disable(gl.DEPTH_TEST);
}

agree(
  "every colour format that WebGL2 must render to keeps what is drawn and cleared",
  () => {
    const gl = webgl2();
    const results = {};
    for (const [id, , componentType, bits, traits] of textureFormats) {
      if (!(traits & Trait.Renderable) || traits & Trait.Unsized || bits[0] < 8) continue;
      newFramebuffer(gl);
      emptyTexture(gl);
      gl.texStorage2D(gl.TEXTURE_2D, 1, id, 2, 1);
      gl.framebufferTexture2D(
        gl.FRAMEBUFFER,
        gl.COLOR_ATTACHMENT0,
        gl.TEXTURE_2D,
        gl.getParameter(gl.TEXTURE_BINDING_2D),
        0,
      );
      gl.bindTexture(gl.TEXTURE_2D, null);
      gl.viewport(0, 0, 1, 1);
      let read = new Uint8Array(8);
      if (componentType == GL.INT) {
        gl.clearBufferiv(gl.COLOR, 0, [-100, 7, -1, 90]);
        fill(gl, "ivec4", "ivec4(50, -20, 120, -3)");
        gl.readPixels(0, 0, 2, 1, gl.RGBA_INTEGER, gl.INT, (read = new Int32Array(8)));
      } else if (componentType == GL.UNSIGNED_INT) {
        gl.clearBufferuiv(gl.COLOR, 0, [200, 7, 30, 2]);
        fill(gl, "uvec4", "uvec4(50, 20, 250, 3)");
        gl.readPixels(0, 0, 2, 1, gl.RGBA_INTEGER, gl.UNSIGNED_INT, (read = new Uint32Array(8)));
      } else {
        gl.clearBufferfv(gl.COLOR, 0, [0.2, 0.4, 0.6, 1]);
        fill(gl, "vec4", "vec4(.8, .6, .4, 0)");
        gl.readPixels(0, 0, 2, 1, gl.RGBA, gl.UNSIGNED_BYTE, read);
      }
      results[id.toString(16)] = [gl.checkFramebufferStatus(gl.FRAMEBUFFER), errors(gl), read];
    }
    return results;
  },
  { tolerance: 1 },
);

agree("integers of up to four bytes a texel keep every bit", { hosts: [IOS, UNLISTED] }, () => {
  const gl = webgl2();
  return [
    ["R32UI", [0xffffffff, 0, 0, 0], "0xdeadbeefu"],
    ["RG16UI", [65535, 40000, 0, 0], "50001u, 2049u"],
  ].map(([format, clear, drawn]) => {
    newFramebuffer(gl);
    const texture = attachTexture(gl, format, 2, 1);
    gl.clearBufferuiv(gl.COLOR, 0, clear);
    gl.viewport(0, 0, 1, 1);
    fill(gl, "uvec4", `uvec2(${drawn}).xyxy`);
    const read = new Uint32Array(8);
    gl.readPixels(0, 0, 2, 1, gl.RGBA_INTEGER, gl.UNSIGNED_INT, read);
    backToCanvas(gl);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    show(
      gl,
      "uniform highp usampler2D map;",
      "vec4(texelFetch(map, xy, 0).xxxx >> uvec4(0, 8, 16, 24) & 255u) / 255.",
    );
    return [read, pixels(gl, 2, 1)];
  });
});

agree("integers are blitted between formats of different sizes", { hosts: [IOS, MALI, UNLISTED] }, () => {
  const gl = webgl2();
  const from = newFramebuffer(gl);
  attachTexture(gl, "RG8I", 2, 2);
  gl.clearBufferiv(gl.COLOR, 0, [-5, 100, 0, 0]);
  return ["R32I", "RGBA16I"].map((format) => {
    const to = newFramebuffer(gl);
    attachTexture(gl, format, 4, 4);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, from);
    gl.blitFramebuffer(0, 0, 2, 2, 0, 0, 4, 4, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, to);
    const read = new Int32Array(4);
    gl.readPixels(3, 3, 1, 1, gl.RGBA_INTEGER, gl.INT, read);
    return [errors(gl), read];
  });
});

agree("half floats are drawn to and read back where no extension says so", { hosts: [IOS, UNLISTED] }, () => {
  const gl = webgl2();
  gl.getExtension("EXT_color_buffer_float");
  const results = ["RGBA16F", "RG16F"].map((format) => {
    newFramebuffer(gl);
    attachTexture(gl, format, 1, 1);
    fill(gl, "vec4", "vec4(2.5, -1000, 0.0009765625, 0)");
    const read = new Float32Array(4);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.FLOAT, read);
    return read;
  });
  return [results, errors(gl), messages()];
});

test(
  "a float target falls back to what the host has, and says so once it is drawn to",
  { hosts: [IOS, MALI] },
  () => {
    const gl = webgl2();
    assert.equal(gl.getSupportedExtensions().includes("EXT_color_buffer_float"), host.name == IOS);
    assert.equal(!!gl.getExtension("EXT_color_buffer_float"), host.name == IOS);
    newFramebuffer(gl);
    // iOS keeps a small one exact. A Mali has no floats at all, and tells of a large one as soon as it is made.
    const size = host.name == IOS ? 513 : 64;
    assert.silent(() => attachTexture(gl, "RGBA32F", size, size));
    assert.logs(/textures: .*is stored as (half floats|bytes)/, () =>
      fill(gl, "vec4", "vec4(.25, .5, 1, 1)"),
    );
    backToCanvas(gl);
    showLookup(gl, "sampler2D", "texture(map, uv * .1)");
    assert.pixel(gl, 0, 0, [64, 128, 255, 255]);
    assert.noError(gl);
  },
);

test(
  "an app that finds no float extension in the list, and draws to floats anyway, gets a picture",
  { hosts: [MALI] },
  () => {
    const gl = webgl2();
    assert.ok(!gl.getSupportedExtensions().some((name) => name.startsWith("EXT_color_buffer")));
    newFramebuffer(gl);
    attachTexture(gl, "R11F_G11F_B10F", 64, 64);
    assert.equal(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    fill(gl, "vec4", "vec4(.25, .5, 1, 1)");
    backToCanvas(gl);
    showLookup(gl, "sampler2D", "texture(map, uv)");
    assert.pixel(gl, 0, 0, [64, 128, 255, 255]);
    assert.noError(gl);
  },
);

for (const format of ["RG32F", "RG8_SNORM"]) {
  scene(
    `an upload to ${format} keeps its signs without float textures`,
    { hosts: [MALI], tolerance: 3 },
    () => {
      const gl = webgl2();
      const values = [-1, 1, -0.5, 0, 0.25, -0.75, 1, -1];
      const floats = format == "RG32F";
      emptyTexture(gl, gl.TEXTURE_2D, { FILTER: floats ? "NEAREST" : "LINEAR", WRAP: "REPEAT" });
      const data = floats ? Float32Array.from(values) : Int8Array.from(values, (value) => value * 127);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl[format], 2, 2, 0, gl.RG, floats ? gl.FLOAT : gl.BYTE, data);
      return showLookup(gl, "sampler2D", "texture(map, uv * 2.).rgba * .4 + texture(map, uv).abaa * .5");
    },
  );
}

agree("a float format is no target for an app that has not asked", () => {
  const gl = webgl2();
  newFramebuffer(gl);
  attachTexture(gl, "RGBA16F", 4, 4);
  return gl.checkFramebufferStatus(gl.FRAMEBUFFER);
});

scene("floats are filtered for an app that asked for it in vain", { hosts: [IOS], tolerance: 2 }, () => {
  const gl = webgl2();
  gl.getExtension("OES_texture_float_linear");
  emptyTexture(gl, gl.TEXTURE_2D, { FILTER: "LINEAR" });
  gl.texImage2D(
    gl.TEXTURE_2D,
    0,
    gl.RG32F,
    2,
    2,
    0,
    gl.RG,
    gl.FLOAT,
    Float32Array.of(4, 0, 0, 4, -1, 2, 3, 3),
  );
  return showLookup(gl, "sampler2D", "texture(map, uv) * .25");
});

for (const [format, attachment] of [
  ["DEPTH_COMPONENT16", "DEPTH_ATTACHMENT"],
  ["DEPTH24_STENCIL8", "DEPTH_STENCIL_ATTACHMENT"],
]) {
  agree(`a framebuffer with only ${format} is drawn to`, () => {
    const gl = webgl2();
    newFramebuffer(gl);
    attachTexture(gl, format, 1, 1, gl[attachment]);
    gl.viewport(0, 0, 1, 1);
    assert.equal(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_COMPLETE);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    drawSlope(gl);
    attachTexture(gl, "RGB8", 1, 1);
    return [0.1, -0.1].map((depth) => {
      drawSlope(gl, depth, depth);
      return pixel(gl);
    });
  });
}

scene(
  "depth is blitted, scaled and flipped without EXT_frag_depth",
  { hosts: [IOS, MALI], tolerance: 2 },
  () => {
    const gl = webgl2();
    const from = newFramebuffer(gl);
    attachRenderbuffer(gl, "DEPTH_COMPONENT24", 300, 270, gl.DEPTH_ATTACHMENT);
    gl.viewport(0, 0, 300, 270);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    drawSlope(gl);
    newFramebuffer(gl);
    attachTexture(gl, "DEPTH_COMPONENT24", 300, 270, gl.DEPTH_ATTACHMENT);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, from);
    gl.blitFramebuffer(300, 0, 100, 200, 20, 10, 290, 268, gl.DEPTH_BUFFER_BIT, gl.NEAREST);
    backToCanvas(gl);
    showLookup(gl, "sampler2D", "texture(map, uv)");
    assert.deepEqual([errors(gl), messages().filter((line) => line.includes("textures:"))], [[], []]);
    return gl;
  },
);

for (const target of ["2D", "CUBE_MAP"]) {
  scene(
    `what is drawn to a ${target} depth texture is sampled without WEBGL_depth_texture`,
    { hosts: [NO_DEPTH] },
    () => {
      const gl = webgl2();
      const texture = emptyTexture(gl, gl["TEXTURE_" + target]);
      gl.texStorage2D(gl["TEXTURE_" + target], 1, gl.DEPTH_COMPONENT24, 16, 16);
      gl.viewport(0, 0, 16, 16);
      gl.enable(gl.BLEND);
      gl.blendFunc(gl.ZERO, gl.ONE);
      for (const face of facesOf(gl, gl["TEXTURE_" + target])) {
        newFramebuffer(gl);
        gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, face, texture, 0);
        gl.clearDepth(0.75);
        gl.clear(gl.DEPTH_BUFFER_BIT);
        drawSlope(gl);
        drawSlope(gl, 0.9, 0.1);
        gl.depthMask(false);
        drawSlope(gl, -1, -1);
        gl.depthMask(true);
      }
      gl.disable(gl.BLEND);
      backToCanvas(gl);
      return target == "2D"
        ? showLookup(gl, "sampler2D", "texture(map, uv)")
        : showLookup(gl, "samplerCube", `texture(map, ${SPHERE})`);
    },
  );
}

agree("depth is uploaded, and flipped, without EXT_frag_depth", { hosts: [IOS, MALI], tolerance: 1 }, () => {
  const gl = webgl2();
  emptyTexture(gl);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  uploadDepths(gl, gl.TEXTURE_2D, 0, 2, Uint16Array.of(0, 20000, 40000, 65535));
  showLookup(gl, "sampler2D", "texture(map, uv)");
  return [pixel(gl, 0, 0), pixel(gl, 63, 0), pixel(gl, 0, 63), pixel(gl, 63, 63)];
});

test("a host that does not filter across a cube map's faces is found out", { hosts: [IOS] }, () => {
  const look = (gl) => () => {
    noiseTexture(gl, "CUBE_MAP", [4, 4], { FILTER: "LINEAR" });
    showLookup(gl, "samplerCube", `texture(map, ${SPHERE})`);
  };
  assert.silent(look(webgl2()));
  // On a face of one texel, a filter that stays within the face gives what NEAREST does.
  const seamed = canvas().getContext("webgl");
  const { bindTexture } = seamed;
  seamed.bindTexture = (target, texture) => {
    bindTexture.call(seamed, target, texture);
    if (texture && target == GL.TEXTURE_CUBE_MAP)
      seamed.texParameteri(target, GL.TEXTURE_MAG_FILTER, GL.NEAREST);
  };
  assert.logs(/textures: .*across a cube map's faces/, look(webglshim.asWebGL2(seamed)));
});

test("a texture in a compression that the host lacks gets a message", { hosts: [IOS, MINIMUM] }, () => {
  const gl = webgl2();
  assert.silent(() => assert.equal(gl.getExtension("WEBGL_compressed_texture_s3tc"), null));
  emptyTexture(gl);
  assert.logs(/compressed-textures: .*lacks/, () =>
    gl.texStorage2D(gl.TEXTURE_2D, 1, GL.COMPRESSED_RGBA_S3TC_DXT5_EXT, 4, 4),
  );
  assert.glError(gl, "INVALID_ENUM");
});

test("a size that WebGL2 promises and the host lacks is refused by name", { hosts: [MINIMUM] }, () => {
  const gl = webgl2();
  emptyTexture(gl);
  assert.silent(() => gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 4096, 1));
  assert.glError(gl, "INVALID_VALUE");
  assert.logs(/textures: .* over 64 pixels/, () => gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 128, 1));
  assert.glError(gl, "INVALID_VALUE");
});
