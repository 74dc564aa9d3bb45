// hosts: native, ios-12:+webgl2
// shim: classic
import { host, test } from "harness";
import { compare, compareDrawing } from "./engine.js";
import { bufferCalls } from "./webgl2-buffer-calls.js";
import { webgl2Calls } from "./webgl2-calls.js";
import { webgl2Subject } from "./webgl2-subject.js";

// A device host repeats much of what the native one has shown, so it runs less.
const longBufferCalls = host.device ? 10000 : 20000;
const quickShare = host.device ? 0.25 : 1;

test("buffers and draws agree with WebGL2", { timeout: 1200 }, () =>
  compareDrawing(
    webgl2Subject((offer) => webgl2Calls(offer, bufferCalls)),
    { calls: host.long ? longBufferCalls : 2000 * quickShare },
  ),
);

const firstSeeds = host.long ? [1, 201, 401, 601] : [1];

for (const firstSeed of host.device ? [801] : firstSeeds) {
  test(`all calls agree with WebGL2, from seed ${firstSeed}`, { timeout: 1200 }, () =>
    compareDrawing(webgl2Subject(webgl2Calls), { calls: host.long ? 25000 : 1500 * quickShare, firstSeed }),
  );
}

const HOST_EXTENSIONS =
  `ANGLE_instanced_arrays EXT_blend_minmax EXT_color_buffer_half_float EXT_frag_depth EXT_sRGB
  EXT_shader_texture_lod OES_element_index_uint OES_fbo_render_mipmap OES_standard_derivatives OES_texture_float
  OES_texture_float_linear OES_texture_half_float OES_texture_half_float_linear OES_vertex_array_object
  WEBGL_color_buffer_float WEBGL_depth_texture WEBGL_draw_buffers`.split(/\s+/);

// The quick run keeps to those that devices lack most often.
const OFTEN_MISSING = /frag_depth|texture_lod|texture_float$|color_buffer_float|draw_buffers|instanced/;

HOST_EXTENSIONS.forEach((name, index) => {
  if (!host.long && !OFTEN_MISSING.test(name)) return;
  test(`without ${name}, the result is right or refused by name`, { hosts: ["native"], timeout: 300 }, () =>
    compare(webgl2Subject(webgl2Calls, [name]), {
      calls: host.long ? 2000 : 200,
      firstSeed: 1000 * (index + 1),
      maxFaults: 2,
    }),
  );
});
