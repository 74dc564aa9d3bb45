// Formats, uploads, copies and WebGL1's rules for sampling.
// hosts: webgl2
// shim: auto
// features: webgl1-on-webgl2
import { agree, assert, canvas, context, errors, pixel, quad, test } from "harness";
import {
  FLOAT,
  enable,
  fill,
  floats,
  outcomes,
  parameters,
  sample,
  show,
  target,
  texture,
  views,
} from "./setup.js";

const CHANNELS = { RGBA: 4, RGB: 3, LUMINANCE_ALPHA: 2, LUMINANCE: 1, ALPHA: 1 };
const HALF_FLOAT_OES = 0x8d61;
const HALF = { 0.25: 0x3400, 0.5: 0x3800, 0.75: 0x3a00, 1: 0x3c00, 0: 0 };
const near = { tolerance: 1 };

function floatContext(view = views.installed, options) {
  const gl = view(options);
  enable(gl, "OES_texture_float", "OES_texture_half_float");
  return gl;
}

function values(gl, type, length) {
  const numbers = Array.from({ length }, (_, i) => [0.25, 1, 0.5, 0.75, 0][i % 5]);
  if (type === gl.UNSIGNED_BYTE) return Uint8Array.from(numbers, (n) => n * 255);
  return type === gl.FLOAT ? new Float32Array(numbers) : Uint16Array.from(numbers, (n) => HALF[n]);
}

/** Runs `work` for each unsized format and type. */
function eachFormat(gl, work) {
  const results = {};
  for (const format in CHANNELS) {
    for (const type of [gl.UNSIGNED_BYTE, gl.FLOAT, HALF_FLOAT_OES]) {
      results[`${format} ${type}`] = work(gl[format], type, CHANNELS[format]);
    }
  }
  return results;
}

test("a float target that a shader fills with 2.5 is complete and reads back 2.5", () => {
  const gl = context("webgl");
  enable(gl, "OES_texture_float");
  target(gl, texture(gl, gl.RGBA, gl.FLOAT));
  assert.equal(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_COMPLETE);
  fill(gl, "vec4(2.5)");
  assert.deepEqual(floats(gl), [2.5, 2.5, 2.5, 2.5]);
  assert.noError(gl);
});

for (const [mode, view] of Object.entries(views)) {
  agree(`every format takes arrays, with alignment, flipping and premultiplying, ${mode}`, near, () => {
    const gl = floatContext(view);
    return eachFormat(gl, (format, type, channels) => {
      texture(gl, format, type, 3);
      const empty = sample(gl);
      gl.pixelStorei(gl.UNPACK_ALIGNMENT, 8);
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
      texture(gl, format, type, 3, values(gl, type, 48));
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, type !== HALF_FLOAT_OES);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 2, 0, 1, 1, format, type, values(gl, type, channels));
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
      const filled = sample(gl);
      gl.texImage2D(gl.TEXTURE_2D, 0, format, 3, 3, 0, format, type, values(gl, type, 9 * channels - 1));
      return [empty, filled, errors(gl)];
    });
  });
}

agree("every format takes a canvas", { tolerance: 2 }, () => {
  const gl = floatContext();
  const picture = canvas(2).getContext("2d");
  ["#f008", "#0f0", "#48c", "#fff4"].forEach((color, i) => {
    picture.fillStyle = color;
    picture.fillRect(i & 1, i >> 1, 1, 1);
  });
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  return eachFormat(gl, (format, type) => {
    texture(gl, format, type);
    gl.texImage2D(gl.TEXTURE_2D, 0, format, format, type, picture.canvas);
    const whole = sample(gl);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 1, 1, format, type, picture.getImageData(0, 1, 1, 1));
    return [whole, sample(gl), gl.getParameter(gl.UNPACK_FLIP_Y_WEBGL), gl.getParameter(gl.UNPACK_ALIGNMENT)];
  });
});

for (const source of ["RGBA", "RGB"]) {
  agree(`copies from ${source} convert between bytes and floats, and skip what lies outside`, near, () => {
    const gl = floatContext();
    return [gl.UNSIGNED_BYTE, gl.FLOAT, HALF_FLOAT_OES].map((sourceType) => {
      const framebuffer = target(gl, texture(gl, gl[source], sourceType, 2, values(gl, sourceType, 16)));
      return eachFormat(gl, (format, type) => {
        texture(gl, format, type, 2, values(gl, type, 16).reverse());
        gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
        gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, -1, 2, 2);
        const part = sample(gl);
        gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
        gl.copyTexImage2D(gl.TEXTURE_2D, 0, format, 0, 0, 2, 2, 0);
        return [part, sample(gl)];
      });
    });
  });
}

for (const [mode, view] of Object.entries(views)) {
  agree(`float RGB targets keep their alpha at one, and do not mix with RGBA ones, ${mode}`, () => {
    const gl = floatContext(view);
    const { drawBuffersWEBGL } = enable(gl, "WEBGL_draw_buffers");
    const [first, second, rgba] = [gl.RGB, gl.RGB, gl.RGBA].map((format) => texture(gl, format, gl.FLOAT));
    target(gl, first, second);
    drawBuffersWEBGL([gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT0 + 1]);
    gl.clearColor(2, 3, 4, 0);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.colorMask(true, false, true, true);
    quad(gl, `#extension GL_EXT_draw_buffers : require\n${FLOAT} void main() { gl_FragColor = vec4(7); }`);
    return [
      [floats(gl), gl.getParameter(gl.ALPHA_BITS), gl.getParameter(gl.COLOR_WRITEMASK)],
      (target(gl, second), floats(gl)),
      (target(gl, rgba), fill(gl, "vec4(5)"), floats(gl)),
      (target(gl, first, rgba), gl.checkFramebufferStatus(gl.FRAMEBUFFER)),
      errors(gl),
    ];
  });
}

agree("only RGB and RGBA are renderable, and half floats read back as HALF_FLOAT_OES", () => {
  const gl = floatContext();
  return eachFormat(gl, (format, type) => {
    target(gl, texture(gl, format, type, 1, values(gl, type, 4)));
    const half = new Uint16Array(4);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    const complete = gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE;
    if (complete) gl.readPixels(0, 0, 1, 1, gl.RGBA, HALF_FLOAT_OES, half);
    return [complete && gl.getParameter(gl.IMPLEMENTATION_COLOR_READ_TYPE), half, errors(gl)];
  });
});

for (const [mode, view] of Object.entries(views)) {
  agree(`a size that is no power of two is black with repeating or mipmaps, ${mode}`, () => {
    const gl = view();
    const made = texture(gl, gl.RGBA, gl.UNSIGNED_BYTE, 3, new Uint8Array(36).fill(200));
    const results = [
      {},
      { WRAP_T: "REPEAT" },
      { WRAP_T: "CLAMP_TO_EDGE" },
      { MIN_FILTER: "LINEAR_MIPMAP_LINEAR" },
    ].map(
      (change) => (
        parameters(gl, change),
        [sample(gl), gl.getTexParameter(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER)]
      ),
    );
    gl.generateMipmap(gl.TEXTURE_2D);
    gl.texImage2D(gl.TEXTURE_2D, 1, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    results.push(sample(gl));
    // A black texture is still a target, and shows its contents once it is redefined or clamped.
    parameters(gl, { MIN_FILTER: "NEAREST", WRAP_S: "REPEAT" });
    target(gl, made);
    gl.clear(gl.COLOR_BUFFER_BIT);
    parameters(gl, { WRAP_S: "CLAMP_TO_EDGE" });
    results.push(sample(gl));
    parameters(gl, { WRAP_S: "REPEAT" });
    gl.texImage2D(
      gl.TEXTURE_2D,
      0,
      gl.RGBA,
      1,
      1,
      0,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      new Uint8Array([1, 2, 3, 4]),
    );
    return [results, sample(gl)];
  });
}

agree("floats are black with a linear filter until that is requested", near, () => {
  const gl = floatContext();
  return [
    [gl.FLOAT, "OES_texture_float_linear"],
    [HALF_FLOAT_OES, "OES_texture_half_float_linear"],
  ].map(([type, name]) => {
    const textures = [1, 2].map((size) => {
      const made = texture(gl, gl.RGBA, type, size, values(gl, type, 16));
      parameters(gl, { MAG_FILTER: "LINEAR" });
      return made;
    });
    const sampleAll = () => textures.map((made) => (gl.bindTexture(gl.TEXTURE_2D, made), sample(gl)));
    const before = sampleAll();
    enable(gl, name);
    return [before, sampleAll()];
  });
});

agree("sRGB is decoded, and has no generated mipmaps", near, () => {
  const gl = context("webgl");
  const { SRGB_EXT, SRGB_ALPHA_EXT } = enable(gl, "EXT_sRGB");
  return [SRGB_EXT, SRGB_ALPHA_EXT].map((format) => {
    target(gl, texture(gl, format, gl.UNSIGNED_BYTE, 2, new Uint8Array(16).fill(128)));
    gl.generateMipmap(gl.TEXTURE_2D);
    return [gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE, sample(gl)];
  });
});

test("a depth texture with a linear filter is sampled, with nothing to report", () => {
  const gl = context("webgl");
  const { UNSIGNED_INT_24_8_WEBGL } = enable(gl, "WEBGL_depth_texture");
  for (const [format, type, point] of [
    [gl.DEPTH_COMPONENT, gl.UNSIGNED_SHORT, gl.DEPTH_ATTACHMENT],
    [gl.DEPTH_COMPONENT, gl.UNSIGNED_INT, gl.DEPTH_ATTACHMENT],
    [gl.DEPTH_STENCIL, UNSIGNED_INT_24_8_WEBGL, gl.DEPTH_STENCIL_ATTACHMENT],
  ]) {
    target(gl, texture(gl, gl.RGBA, gl.UNSIGNED_BYTE, 2));
    gl.framebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, texture(gl, format, type, 2), 0);
    gl.clearDepth(0.6);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    parameters(gl, { MIN_FILTER: "LINEAR", MAG_FILTER: "LINEAR" });
    show(gl);
    assert.near(pixel(gl)[0], 153, 1);
    assert.equal(gl.getTexParameter(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER), gl.LINEAR);
  }
  assert.deepEqual(webglshim.report(gl).approximated, []);
  assert.noError(gl);
});

agree("uploads that only WebGL2 allows fail, and a failed one changes nothing", () => {
  const gl = floatContext();
  enable(gl, "WEBGL_depth_texture");
  const { TEXTURE_2D, RGBA, UNSIGNED_BYTE, DEPTH_COMPONENT, UNSIGNED_SHORT } = gl;
  texture(gl, RGBA, HALF_FLOAT_OES, 2, values(gl, HALF_FLOAT_OES, 16));
  parameters(gl, { WRAP_S: "REPEAT" });
  const results = outcomes(gl, [
    () => gl.texSubImage2D(TEXTURE_2D, 0, 0, 0, 1, 1, RGBA, gl.FLOAT, new Float32Array(4)),
    () => gl.texImage2D(TEXTURE_2D, 1, RGBA, 3, 3, 0, RGBA, UNSIGNED_BYTE, null),
    () => gl.texImage2D(TEXTURE_2D, 0, RGBA, 3, 3, 1, RGBA, UNSIGNED_BYTE, null),
    () => gl.texImage2D(TEXTURE_2D, 0, RGBA, 3, 3, 0, RGBA, UNSIGNED_BYTE, new Float32Array(36)),
    () => gl.texImage2D(TEXTURE_2D, 0, gl.RGB, 3, 3, 0, RGBA, UNSIGNED_BYTE, null),
    () =>
      gl.texImage2D(
        TEXTURE_2D,
        0,
        DEPTH_COMPONENT,
        1,
        1,
        0,
        DEPTH_COMPONENT,
        UNSIGNED_SHORT,
        new Uint16Array(1),
      ),
    () => gl.texImage2D(TEXTURE_2D, 0, RGBA, RGBA, UNSIGNED_BYTE, {}),
    () => gl.copyTexImage2D(TEXTURE_2D, 1, RGBA, 0, 0, 3, 3, 0),
  ]);
  return [results, sample(gl)];
});

test("an error that the view raises gives its cause to the console once", () => {
  const gl = context("webgl");
  assert.logs(/webgl1-on-webgl2: .*extension is not enabled/, () =>
    [1, 2].forEach(() => texture(gl, gl.RGBA, gl.FLOAT)),
  );
  assert.glError(gl, gl.INVALID_ENUM);
});

agree("float mip levels of different formats are black, although the host stores them alike", near, () => {
  const gl = floatContext();
  texture(gl, gl.LUMINANCE, gl.FLOAT, 2, values(gl, gl.FLOAT, 4));
  parameters(gl, { MIN_FILTER: "NEAREST_MIPMAP_NEAREST" });
  return [gl.RGB, gl.LUMINANCE].map((format) => {
    gl.texImage2D(gl.TEXTURE_2D, 1, format, 1, 1, 0, format, gl.FLOAT, null);
    return sample(gl);
  });
});
