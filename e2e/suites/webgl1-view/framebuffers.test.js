// WebGL1's three points for depth and stencil.
// hosts: webgl2
// shim: auto
// features: webgl1-on-webgl2
import { agree, context, errors, pixel } from "harness";
import { fill, renderbuffer, target, texture, views } from "./setup.js";

const POINTS = ["DEPTH_ATTACHMENT", "STENCIL_ATTACHMENT", "DEPTH_STENCIL_ATTACHMENT"];
const FORMATS = ["DEPTH_COMPONENT16", "STENCIL_INDEX8", "DEPTH_STENCIL"];

function attach(gl, point, buffer) {
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl[point], gl.RENDERBUFFER, buffer);
}

function describe(gl, buffers = []) {
  const ask = (point, name) => gl.getFramebufferAttachmentParameter(gl.FRAMEBUFFER, gl[point], name);
  const status = gl.checkFramebufferStatus(gl.FRAMEBUFFER);
  gl.clear(gl.COLOR_BUFFER_BIT);
  return {
    status,
    bits:
      status === gl.FRAMEBUFFER_COMPLETE &&
      [gl.DEPTH_BITS, gl.STENCIL_BITS].map((name) => gl.getParameter(name)),
    held: POINTS.map((point) => buffers.indexOf(ask(point, gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME))),
    errors: errors(gl),
  };
}

for (const [mode, view] of Object.entries(views)) {
  agree(`each point takes one format, whenever the storage comes, ${mode}`, () => {
    const gl = view();
    const color = texture(gl, gl.RGBA, gl.UNSIGNED_BYTE);
    return POINTS.map((point) => {
      const framebuffer = target(gl, color);
      const buffer = renderbuffer(gl, gl.RGBA4);
      attach(gl, point, buffer);
      return FORMATS.map((format) => {
        gl.bindFramebuffer(gl.FRAMEBUFFER, null);
        gl.renderbufferStorage(gl.RENDERBUFFER, gl[format], 1, 1);
        const untouched =
          gl.getParameter(gl.FRAMEBUFFER_BINDING) === null &&
          gl.getParameter(gl.RENDERBUFFER_BINDING) === buffer;
        gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
        return [untouched, describe(gl, [buffer])];
      });
    });
  });

  agree(`two points conflict, and the other returns when one is detached or deleted, ${mode}`, () => {
    const gl = view();
    const color = texture(gl, gl.RGBA, gl.UNSIGNED_BYTE);
    const results = [];
    for (const [first, second] of [
      [0, 1],
      [0, 2],
      [1, 2],
      [2, 0],
      [2, 1],
    ]) {
      for (const remove of [
        (point) => attach(gl, point, null),
        (_, buffer) => gl.deleteRenderbuffer(buffer),
      ]) {
        target(gl, color);
        const buffers = [first, second].map((index) => renderbuffer(gl, gl[FORMATS[index]]));
        attach(gl, POINTS[first], buffers[0]);
        attach(gl, POINTS[second], buffers[1]);
        results.push(describe(gl, buffers));
        remove(POINTS[second], buffers[1]);
        results.push(describe(gl, buffers));
      }
    }
    return results;
  });

  agree(`emptying an empty point keeps the depth test working, ${mode}`, () => {
    const gl = view();
    target(gl, texture(gl, gl.RGBA, gl.UNSIGNED_BYTE));
    attach(gl, "DEPTH_ATTACHMENT", renderbuffer(gl, gl.DEPTH_COMPONENT16));
    attach(gl, "DEPTH_STENCIL_ATTACHMENT", null);
    gl.enable(gl.DEPTH_TEST);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    fill(gl, "vec4(0, 1, 0, 1)");
    fill(gl, "vec4(1, 0, 0, 1)");
    return [pixel(gl), errors(gl)];
  });

  agree(`a bind or an attachment that fails changes nothing, ${mode}`, () => {
    const gl = view();
    const gone = target(gl);
    gl.deleteFramebuffer(gone);
    target(gl, texture(gl, gl.RGBA, gl.UNSIGNED_BYTE));
    gl.bindFramebuffer(gl.FRAMEBUFFER, gone);
    const buffers = [renderbuffer(gl, gl.DEPTH_STENCIL), renderbuffer(gl, gl.STENCIL_INDEX8)];
    gl.deleteRenderbuffer(buffers[1]);
    attach(gl, "DEPTH_STENCIL_ATTACHMENT", buffers[0]);
    attach(gl, "STENCIL_ATTACHMENT", buffers[1]);
    attach(gl, "DEPTH_ATTACHMENT", renderbuffer(view(), gl.DEPTH_COMPONENT16));
    return describe(gl, buffers);
  });
}

agree("a deleted texture that a framebuffer still holds cannot be attached or bound again", () => {
  const gl = views.installed();
  const deleted = texture(gl, gl.RGBA, gl.UNSIGNED_BYTE);
  const framebuffer = target(gl, deleted);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.deleteTexture(deleted);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  texture(gl, gl.RGBA, gl.UNSIGNED_BYTE);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, deleted, 0);
  gl.bindTexture(gl.TEXTURE_2D, deleted);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.ALPHA, 1, 1, 0, gl.ALPHA, gl.UNSIGNED_BYTE, null);
  return describe(gl);
});

agree("detaching depth or stencil ignores the level", () => {
  const gl = context("webgl");
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  return [...POINTS, "COLOR_ATTACHMENT0"].map((point) => {
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl[point], gl.TEXTURE_2D, null, 1);
    return errors(gl);
  });
});

agree("a cube map that is wrongly attached as 2D stays a cube map", () => {
  const gl = context("webgl");
  const cube = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_CUBE_MAP, cube);
  target(gl, cube);
  const results = [errors(gl)];
  gl.bindTexture(gl.TEXTURE_2D, cube);
  results.push(errors(gl));
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  return [results, errors(gl)];
});

agree("nothing is copied into an sRGB texture, even from another", () => {
  const gl = context("webgl");
  const { SRGB_ALPHA_EXT } = gl.getExtension("EXT_sRGB");
  target(gl, texture(gl, SRGB_ALPHA_EXT, gl.UNSIGNED_BYTE));
  texture(gl, SRGB_ALPHA_EXT, gl.UNSIGNED_BYTE);
  gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
  return errors(gl);
});
