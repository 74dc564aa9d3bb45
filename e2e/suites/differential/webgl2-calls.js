import { sharedCalls, sharedPrelude, sharedVariables } from "./shared-calls.js";
import { arrays, bufferCalls } from "./webgl2-buffer-calls.js";
import { imageCalls, samplers } from "./webgl2-image-calls.js";
import { programs, sources } from "./webgl2-programs.js";

const OPTIONAL = ["EXT_color_buffer_float", "OES_texture_float_linear"];

/** `extensions` are those that a script may request, and `drawBuffers` is the most that its shaders may write. */
export function webgl2Calls({ extensions, drawBuffers }, calls = [...bufferCalls, ...imageCalls]) {
  return {
    variables: [...sharedVariables, ...programs, ...arrays, ...samplers],
    sources: drawBuffers > 1 ? sources : { ...sources, two: sources.plane },
    prelude: (random) => [
      ...OPTIONAL.filter((name) => extensions.includes(name) && random.chance(0.7)).map(
        (name) => `!!gl.getExtension("${name}")`,
      ),
      ...sharedPrelude,
      ...arrays.map((name) => `${name} = gl.createVertexArray()`),
      ...samplers.map((name) => `${name} = gl.createSampler()`),
      ...programs.map((name) => `${name} = link("${name}")`),
    ],
    calls: [...sharedCalls, ...calls],
  };
}
