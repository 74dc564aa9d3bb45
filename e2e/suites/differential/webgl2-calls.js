import { sharedCalls, sharedPrelude, sharedVariables } from "./shared-calls.js";
import { arrays, bufferCalls } from "./webgl2-buffer-calls.js";
import { imageCalls, samplers } from "./webgl2-image-calls.js";
import { programs, sources } from "./webgl2-programs.js";

/** `extensions` are those that a script may request. */
export function webgl2Calls(extensions, calls = [...bufferCalls, ...imageCalls]) {
  return {
    variables: [...sharedVariables, ...programs, ...arrays, ...samplers],
    sources,
    prelude: (random) => [
      ...extensions.filter(() => random.chance(0.7)).map((name) => `!!gl.getExtension("${name}")`),
      ...sharedPrelude,
      ...arrays.map((name) => `${name} = gl.createVertexArray()`),
      ...samplers.map((name) => `${name} = gl.createSampler()`),
      ...programs.map((name) => `${name} = link("${name}")`),
    ],
    calls: [...sharedCalls, ...calls],
  };
}
