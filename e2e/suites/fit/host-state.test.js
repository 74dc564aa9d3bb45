// hosts: webgl1
// shim: auto
// What a host may do otherwise than the shim's own work assumes.
import { agree, buffer, context, errors, host, pixel } from "harness";
import { drawnColor, range, RGBA8, showing, texture } from "./kit.js";

agree("the shim's own draws ignore the state of extensions, and leave it as it was", () => {
  const gl = context("webgl2", { width: 4 });
  const [clip, clamp, mode, offset] = [
    "EXT_clip_control",
    "EXT_depth_clamp",
    "WEBGL_polygon_mode",
    "EXT_polygon_offset_clamp",
  ].map((name) => gl.getExtension(name));
  clip.clipControlEXT(clip.UPPER_LEFT_EXT, clip.ZERO_TO_ONE_EXT);
  clip.clipControlEXT(gl.NONE, clip.NEGATIVE_ONE_TO_ONE_EXT);
  mode.polygonModeWEBGL(gl.FRONT_AND_BACK, mode.LINE_WEBGL);
  offset.polygonOffsetClampEXT(1, 2, 0.5);
  gl.enable(clamp.DEPTH_CLAMP_EXT);

  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, gl.createFramebuffer());
  const source = texture(gl, 0, RGBA8, [4, 4], Uint8Array.from(range(64, (i) => 4 * i)));
  gl.framebufferTexture2D(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, source, 0);
  gl.blitFramebuffer(0, 0, 4, 4, 0, 0, 4, 4, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  const names = [
    clip.CLIP_ORIGIN_EXT,
    clip.CLIP_DEPTH_MODE_EXT,
    mode.POLYGON_MODE_WEBGL,
    offset.POLYGON_OFFSET_CLAMP_EXT,
  ];
  return [
    range(4, (y) => pixel(gl, 1, y)),
    names.map((name) => gl.getParameter(name)),
    gl.isEnabled(clamp.DEPTH_CLAMP_EXT),
    errors(gl),
  ];
});

/** Has the host normalize signed attributes by OpenGL ES 2.0's rule while `work` runs. */
function withOldNormalization(work) {
  if (host.reference) return work();
  const { prototype } = WebGLRenderingContext;
  const { bufferData, vertexAttribPointer } = prototype;
  const contents = new WeakMap();
  prototype.bufferData = function (target, data, usage) {
    contents.set(this.getParameter(this.ARRAY_BUFFER_BINDING), data.slice().buffer);
    bufferData.call(this, target, data, usage);
  };
  prototype.vertexAttribPointer = function (index, size, type, normalized, ...rest) {
    const Integers = normalized && { [this.BYTE]: Int8Array, [this.SHORT]: Int16Array }[type];
    if (!Integers) return vertexAttribPointer.call(this, index, size, type, normalized, ...rest);
    const bound = this.getParameter(this.ARRAY_BUFFER_BINDING);
    const steps = 256 ** Integers.BYTES_PER_ELEMENT - 1;
    buffer(
      this,
      Float32Array.from(new Integers(contents.get(bound)), (integer) => (2 * integer + 1) / steps),
    );
    vertexAttribPointer.call(this, index, size, this.FLOAT, false, 0, 0);
    this.bindBuffer(this.ARRAY_BUFFER, bound);
  };
  try {
    return work();
  } finally {
    Object.assign(prototype, { bufferData, vertexAttribPointer });
  }
}

for (const [type, Integers, largest] of [
  ["BYTE", Int8Array, 0x7f],
  ["SHORT", Int16Array, 0x7fff],
]) {
  agree(`a normalized ${type} of 0 is 0, also on a GPU that maps it otherwise`, () =>
    withOldNormalization(() => {
      const gl = context("webgl2");
      showing(
        gl,
        "vertex",
        "layout(location = 1) in vec4 normal;",
        "vec4(equal(normal, vec4(0, 1, -1, -1)))",
      );
      buffer(gl, Integers.from(range(6, () => [0, largest, -largest, -largest - 1]).flat()));
      gl.vertexAttribPointer(1, 4, gl[type], true, 0, 0);
      gl.enableVertexAttribArray(1);
      return [drawnColor(gl), errors(gl)];
    }),
  );
}
