// hosts: native
// shim: classic
import { assert, host, test } from "harness";
import { compare, compareDrawing } from "./engine.js";
import { hostContext } from "./side.js";
import { vertexCalls } from "./vertex-calls.js";

function subject(hidden, alter = () => {}) {
  return {
    vocabulary: vertexCalls,
    allowances: [],
    native() {
      const gl = hostContext("webgl");
      return [gl, gl];
    },
    shimmed() {
      const gl = webglshim.polyfillExtensions(hostContext("webgl", hidden));
      alter(gl);
      return [gl, gl];
    },
  };
}

const [ARRAYS, INSTANCING] = ["OES_vertex_array_object", "ANGLE_instanced_arrays"];

for (const hidden of [[ARRAYS], [INSTANCING], [ARRAYS, INSTANCING]]) {
  test(`the polyfills agree with ${hidden.join(" and ")}`, { timeout: 600 }, () =>
    compareDrawing(subject(hidden), {
      calls: host.long ? 35000 : 3000,
      firstSeed: 1000 * hidden.join().length,
    }),
  );
}

test("a planted fault is found and shrunk", async () => {
  const forgetful = subject([], (gl) => (gl.vertexAttrib3f = () => {}));
  const failure = await compare(forgetful, { calls: 3000, maxFaults: 1 }).then(
    () => "",
    (error) => error.message,
  );
  assert.match(failure, /vertexAttrib3f/);
  assert.ok(failure.split("\n").length < 60, failure);
});
