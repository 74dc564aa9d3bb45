// hosts: native
// shim: classic
import { host, test } from "harness";
import { compare, compareDrawing } from "./engine.js";
import { hostContext } from "./side.js";
import { bufferCalls } from "./webgl2-buffer-calls.js";
import { webgl2Calls } from "./webgl2-calls.js";

const OPTIONAL = ["EXT_color_buffer_float", "OES_texture_float_linear"];

/** A call that breaks two rules may give the error of either. */
function breaksTwoRules({ code, wanted, got }) {
  // An invalid target, with a texture that suits no target yet.
  if (code.startsWith("attach(")) return `${wanted.value} ${got.value}` == "INVALID_OPERATION INVALID_ENUM";
  // A draw that is invalid in itself, to an incomplete framebuffer.
  return (
    code.startsWith("gl.draw") &&
    `${wanted.errors} ${got.errors}` == "INVALID_OPERATION INVALID_FRAMEBUFFER_OPERATION"
  );
}

function isFaultOfChrome({ code, wanted, got, lost }) {
  // It checks the pixel-store state of 3D uploads even while the context is lost.
  if (lost) return /Image3D/.test(code) && !got.errors.length;
  // Where its GPU process rejects a query, it answers 0; the specification says null.
  if (got.errors.length)
    return wanted.value === 0 && got.value === null && `${wanted.errors}` == `${got.errors}`;
  // It holds a clear to the types of attachments that are not among the draw buffers.
  return code.startsWith("gl.clear") && `${wanted.errors}` == "INVALID_OPERATION";
}

function subject(hidden = [], calls = undefined) {
  const view = () => {
    const gl = hostContext("webgl", hidden);
    return [gl, webglshim.asWebGL2(gl)];
  };
  // An app has to do without an extension that the view cannot offer, so the scripts do too.
  const [probe, probeView] = view();
  const offered = OPTIONAL.filter((name) => probeView.getExtension(name));
  probe.lossControl.loseContext();
  return {
    vocabulary: webgl2Calls(offered, calls),
    native() {
      const gl = hostContext("webgl2");
      return [gl, gl];
    },
    shimmed: view,
    stated: (difference) => breaksTwoRules(difference) || isFaultOfChrome(difference),
  };
}

test("buffers and draws agree with WebGL2", { timeout: 1200 }, () =>
  compareDrawing(subject([], bufferCalls), { calls: host.long ? 30000 : 2000 }),
);

test("all calls agree with WebGL2", { timeout: 1200 }, () =>
  compareDrawing(subject(), { calls: host.long ? 100000 : 5000 }),
);

const HOST_EXTENSIONS =
  `ANGLE_instanced_arrays EXT_blend_minmax EXT_color_buffer_half_float EXT_frag_depth EXT_sRGB
  EXT_shader_texture_lod OES_element_index_uint OES_fbo_render_mipmap OES_standard_derivatives OES_texture_float
  OES_texture_float_linear OES_texture_half_float OES_texture_half_float_linear OES_vertex_array_object
  WEBGL_color_buffer_float WEBGL_depth_texture WEBGL_draw_buffers`.split(/\s+/);

HOST_EXTENSIONS.forEach((name, index) => {
  test(`without ${name}, the result is right or refused by name`, { timeout: 300 }, () =>
    compare(subject([name]), { calls: host.long ? 3000 : 400, firstSeed: 1000 * (index + 1), maxFaults: 2 }),
  );
});
