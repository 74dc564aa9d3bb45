// hosts: webgl1
// shim: auto
import { textureFormats } from "../../../polyfills/generated/texture-formats";
import { agree, assert, canvas, errors, quad, random, scene, shared, test } from "harness";
import {
  attachTexture,
  emptyTexture,
  newFramebuffer,
  noise,
  noiseTexture,
  show,
  showLookup,
  webgl2,
} from "./kit.js";

const [WIDTH, HEIGHT] = [3, 2];

/** A context that draws to floats, with a program for each kind of sampler that copies its texels. */
const bench = shared(() => {
  const gl = webgl2();
  gl.getExtension("EXT_color_buffer_float");
  const output = newFramebuffer(gl);
  attachTexture(gl, "RGBA32F", WIDTH, HEIGHT);
  gl.bindTexture(gl.TEXTURE_2D, null);
  gl.viewport(0, 0, WIDTH, HEIGHT);
  const programs = {};
  for (const [componentType, prefix] of [
    [gl.FLOAT, ""],
    [gl.INT, "i"],
    [gl.UNSIGNED_INT, "u"],
  ]) {
    show(gl, `uniform highp ${prefix}sampler2D map;`, "texelFetch(map, xy, 0)");
    programs[componentType] = gl.getParameter(gl.CURRENT_PROGRAM);
  }
  function texels(componentType) {
    const values = new Float32Array(WIDTH * HEIGHT * 4);
    gl.bindFramebuffer(gl.FRAMEBUFFER, output);
    gl.useProgram(programs[componentType] ?? programs[gl.FLOAT]);
    quad(gl);
    gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.FLOAT, values);
    return values;
  }
  return { gl, texels };
});

/** Seeded elements of a pixel type. Floats stay below 2, and 32-bit integers below 2^24. */
function elements(gl, type, integer, count = WIDTH * HEIGHT * 4) {
  const next = random(type);
  const fill = (ArrayType, make) => ArrayType.from({ length: count }, make);
  const word = () => next.int(2 ** 32);
  switch (type) {
    case gl.BYTE:
      return fill(Int8Array, word);
    case gl.UNSIGNED_BYTE:
      return fill(Uint8Array, word);
    case gl.SHORT:
      return fill(Int16Array, word);
    case gl.INT:
      return fill(Int32Array, () => word() >> 8);
    case gl.UNSIGNED_INT:
      return fill(Uint32Array, () => word() >>> (integer ? 8 : 0));
    case gl.FLOAT:
      return fill(Float32Array, () => next.int(32) / 32);
    case gl.HALF_FLOAT:
      return fill(Uint16Array, () => word() & 0x3fe0);
    case gl.UNSIGNED_INT_10F_11F_11F_REV:
      return fill(Uint32Array, () => word() & 0x7fdffbff);
    case gl.UNSIGNED_INT_5_9_9_9_REV:
      return fill(Uint32Array, () => word() & 0x7fffffff);
    case gl.UNSIGNED_INT_2_10_10_10_REV:
    case gl.UNSIGNED_INT_24_8:
      return fill(Uint32Array, word);
    default:
      return fill(Uint16Array, word);
  }
}

function nameOf(gl, value) {
  for (const name in gl) if (gl[name] === value && /^[A-Z]/.test(name)) return name;
}

const sampled = textureFormats.filter(([, layout]) => layout);
const isNarrow = (bits) => bits[0] > 0 && bits[0] < 8;

for (const [title, tolerance, chosen] of [
  ["of 8 bits or more", 0.004, sampled.filter(([, , , bits]) => !isNarrow(bits))],
  ["of fewer bits", 0.004, sampled.filter(([, , , bits]) => isNarrow(bits)).map((row) => row.slice(0, 6))],
]) {
  agree(`each format ${title} samples what was uploaded, and blank where nothing was`, { tolerance }, () => {
    const { gl, texels } = bench();
    const found = {};
    for (const [id, layout, componentType, , , ...types] of chosen) {
      for (const type of types) {
        emptyTexture(gl);
        gl.texImage2D(gl.TEXTURE_2D, 0, id, WIDTH, HEIGHT, 0, layout, type, null);
        const data = elements(gl, type, componentType == gl.UNSIGNED_INT);
        gl.texSubImage2D(gl.TEXTURE_2D, 0, 1, 0, 2, 2, layout, type, data);
        // A browser may start depth at 0 or 1, so its blank column is left out.
        const depth = layout == gl.DEPTH_COMPONENT || layout == gl.DEPTH_STENCIL;
        const failed = errors(gl);
        const values = failed.length
          ? []
          : texels(componentType).filter((_, i) => !depth || (i >> 2) % WIDTH);
        found[`${nameOf(gl, id)} ${nameOf(gl, type)}`] = [values, failed];
      }
    }
    return found;
  });
}

agree("each renderable format keeps what is drawn to it, and reads back", { tolerance: 0.04 }, () => {
  const { gl, texels } = bench();
  const writers = {};
  for (const [componentType, type, value] of [
    [gl.FLOAT, "vec4", "0.2, 0.4, 0.6, 1"],
    [gl.INT, "ivec4", "-7, 100, -128, 1"],
    [gl.UNSIGNED_INT, "uvec4", "7, 255, 128, 2"],
  ]) {
    quad(gl, `#version 300 es\nout highp ${type} color; void main() { color = ${type}(${value}); }`);
    writers[componentType] = gl.getParameter(gl.CURRENT_PROGRAM);
  }
  errors(gl);
  const found = {};
  for (const [id, layout, componentType, bits, , type] of sampled.filter(([, , , bits]) => !bits[4])) {
    newFramebuffer(gl);
    const texture = emptyTexture(gl);
    gl.texImage2D(gl.TEXTURE_2D, 0, id, WIDTH, HEIGHT, 0, layout, type, null);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    const result = (found[nameOf(gl, id)] = [gl.checkFramebufferStatus(gl.FRAMEBUFFER)]);
    if (result[0] != gl.FRAMEBUFFER_COMPLETE) continue;
    gl.useProgram(writers[componentType] ?? writers[gl.FLOAT]);
    quad(gl);
    const readType = componentType == gl.UNSIGNED_NORMALIZED ? gl.UNSIGNED_BYTE : componentType;
    const read = elements(gl, readType, true, 4);
    gl.readPixels(
      0,
      0,
      1,
      1,
      readType == gl.INT || readType == gl.UNSIGNED_INT ? gl.RGBA_INTEGER : gl.RGBA,
      readType,
      read,
    );
    result.push(
      Array.from(read, (value) => value / (readType == gl.UNSIGNED_BYTE ? 255 : 1)),
      texels(componentType),
      errors(gl),
    );
    if (bits[0] < 8) result.length = 3;
  }
  return found;
});

agree("getInternalformatParameter knows the renderable formats", () => {
  const { gl } = bench();
  return textureFormats.map(([id]) => [
    nameOf(gl, id),
    gl.getInternalformatParameter(gl.RENDERBUFFER, id, gl.SAMPLES)?.length > 0,
    errors(gl),
  ]);
});

agree("pictures are converted to each format that takes them", { tolerance: 0.004 }, () => {
  const { gl, texels } = bench();
  const picture = new ImageData(new Uint8ClampedArray(noise(5 * 4 * 4)), 5, 4);
  gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 1);
  gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 2);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  const found = {};
  for (const [id, layout, componentType, bits, , ...types] of sampled) {
    if (isNarrow(bits) || bits[0] % 8) continue;
    emptyTexture(gl);
    gl.texImage2D(gl.TEXTURE_2D, 0, id, WIDTH, HEIGHT, 0, layout, types[0], picture);
    found[nameOf(gl, id)] = errors(gl).length ? "rejected" : texels(componentType);
  }
  for (const name of ["SKIP_PIXELS", "SKIP_ROWS", "FLIP_Y_WEBGL"]) gl.pixelStorei(gl["UNPACK_" + name], 0);
  return found;
});

test("RGBA16F with type 0x140B, holding 0.5, samples 0.5", () => {
  const { gl, texels } = bench();
  emptyTexture(gl);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA16F, 1, 1, 0, gl.RGBA, 0x140b, new Uint16Array(4).fill(0x3800));
  assert.deepEqual(texels(gl.FLOAT).slice(0, 4), [0.5, 0.5, 0.5, 0.5]);
});

agree("half floats round, underflow and overflow as they should", () => {
  const { gl, texels } = bench();
  const values = [0, 1, -2.5, 65504, 1e6, -1e6, 2 ** -14, 0.333251953125, 1000.5, 2047, 0.99999, 0.1];
  emptyTexture(gl);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA16F, WIDTH, 1, 0, gl.RGBA, gl.FLOAT, new Float32Array(values));
  return Array.from(texels(gl.FLOAT).slice(0, 12), String);
});

for (const fromBuffer of [false, true]) {
  scene(
    `the unpack parameters select a box from ${fromBuffer ? "a buffer" : "an array"}`,
    { tolerance: 0 },
    () => {
      const gl = webgl2();
      const settings = {
        ALIGNMENT: 8,
        ROW_LENGTH: 7,
        IMAGE_HEIGHT: 6,
        SKIP_PIXELS: 2,
        SKIP_ROWS: 1,
        SKIP_IMAGES: 1,
      };
      for (const name in settings) gl.pixelStorei(gl["UNPACK_" + name], settings[name]);
      emptyTexture(gl, gl.TEXTURE_2D_ARRAY);
      if (fromBuffer) {
        gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, gl.createBuffer());
        gl.bufferData(gl.PIXEL_UNPACK_BUFFER, noise(500), gl.STATIC_DRAW);
      }
      gl.texImage3D(
        gl.TEXTURE_2D_ARRAY,
        0,
        gl.RGB8,
        4,
        4,
        2,
        0,
        gl.RGB,
        gl.UNSIGNED_BYTE,
        ...(fromBuffer ? [5] : [noise(500), 5]),
      );
      return showLookup(gl, "sampler2DArray", "texture(map, vec3(fract(uv * 2.), uv.x))");
    },
  );
}

agree("readPixels honours the pack parameters, and leaves what is outside alone", () => {
  const gl = webgl2({ width: 4, height: 4 });
  noiseTexture(gl, "2D", [4, 4]);
  showLookup(gl, "sampler2D", "texture(map, uv)");
  const settings = { ALIGNMENT: 8, ROW_LENGTH: 7, SKIP_PIXELS: 1, SKIP_ROWS: 2 };
  for (const name in settings) gl.pixelStorei(gl["PACK_" + name], settings[name]);
  const [direct, buffered] = [noise(260, 3), new Uint8Array(260)];
  gl.readPixels(-1, 2, 4, 3, gl.RGBA, gl.UNSIGNED_BYTE, direct, 4);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, gl.createBuffer());
  gl.bufferData(gl.PIXEL_PACK_BUFFER, noise(260, 4), gl.STREAM_READ);
  gl.readPixels(2, -1, 4, 3, gl.RGBA, gl.UNSIGNED_BYTE, 8);
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, buffered);
  return [direct, buffered, errors(gl)];
});

scene("a canvas is cut into the layers of a 3D texture", { tolerance: 1 }, () => {
  const gl = webgl2();
  const source = canvas(4, 12);
  const opaque = noise(4 * 12 * 4).map((value, i) => (i % 4 == 3 ? 255 : value));
  source.getContext("2d").putImageData(new ImageData(new Uint8ClampedArray(opaque), 4, 12), 0, 0);
  emptyTexture(gl, gl.TEXTURE_3D);
  gl.texImage3D(gl.TEXTURE_3D, 0, gl.RGBA8, 4, 4, 3, 0, gl.RGBA, gl.UNSIGNED_BYTE, source);
  return showLookup(gl, "sampler3D", "texture(map, vec3(fract(uv * 2.), uv.x))");
});

for (const [name, target, width, levels] of [
  ["a partial chain", "2D", 16, 3],
  ["mipmaps of 24×24", "2D", 24, 2],
  ["an array", "2D_ARRAY", 8, 4],
]) {
  scene(`compressed: ${name}`, { tolerance: 4 }, () => {
    const gl = webgl2();
    const format = gl.getExtension("WEBGL_compressed_texture_s3tc").COMPRESSED_RGB_S3TC_DXT1_EXT;
    const array = target == "2D_ARRAY";
    emptyTexture(gl, gl["TEXTURE_" + target], { MIN_FILTER: "LINEAR_MIPMAP_LINEAR" });
    if (array) gl.texStorage3D(gl.TEXTURE_2D_ARRAY, levels, format, width, width, 2);
    else gl.texStorage2D(gl.TEXTURE_2D, levels, format, width, width);
    for (let level = 0; level < levels; level++) {
      const size = width >> level;
      const length = Math.ceil(size / 4) ** 2 * (array ? 16 : 8);
      const data = [format, noise(length + 10, level + 1), 3, length];
      if (array) gl.compressedTexSubImage3D(gl.TEXTURE_2D_ARRAY, level, 0, 0, 0, size, size, 2, ...data);
      else gl.compressedTexSubImage2D(gl.TEXTURE_2D, level, 0, 0, size, size, ...data);
    }
    showLookup(
      gl,
      array ? "sampler2DArray" : "sampler2D",
      `textureLod(map, ${array ? "uv.xyx" : "uv"}, uv.y * 4.)`,
    );
    assert.noError(gl);
    return gl;
  });
}

test("texImage3D of 1×1×1 at start-up raises no error", () => {
  const gl = webgl2();
  for (const target of [gl.TEXTURE_3D, gl.TEXTURE_2D_ARRAY]) {
    emptyTexture(gl, target);
    gl.texImage3D(target, 0, gl.RGBA, 1, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }
  assert.noError(gl);
});
