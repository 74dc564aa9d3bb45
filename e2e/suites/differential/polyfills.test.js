// hosts: native
// shim: classic
import { assert, host, test } from "harness";
import { compare, compareDrawing } from "./engine.js";
import { hostContext } from "./side.js";
import { stated } from "./stated.js";
import { vertexCalls } from "./vertex-calls.js";

const [ARRAYS, INSTANCING] = ["OES_vertex_array_object", "ANGLE_instanced_arrays"];

/** Makes the oracle keep to the specification. */
function unbindOnDeletion(gl) {
  stated("Deleting a buffer unbinds it");
  const { deleteBuffer } = gl;
  gl.deleteBuffer = (buffer) => {
    for (const target of ["ARRAY_BUFFER", "ELEMENT_ARRAY_BUFFER"]) {
      if (gl.isBuffer(buffer) && gl.getParameter(gl[`${target}_BINDING`]) == buffer)
        gl.bindBuffer(gl[target], null);
    }
    deleteBuffer.call(gl, buffer);
  };
}

function subject(hidden, alter = () => {}) {
  return {
    vocabulary: vertexCalls,
    allowances: [],
    native() {
      const gl = hostContext("webgl");
      if (hidden.includes(ARRAYS)) unbindOnDeletion(gl);
      return [gl, gl];
    },
    shimmed() {
      const gl = webglshim.polyfillExtensions(hostContext("webgl", hidden));
      alter(gl);
      return [gl, gl];
    },
  };
}

for (const hidden of [[ARRAYS], [INSTANCING], [ARRAYS, INSTANCING]]) {
  test(`the polyfills agree with ${hidden.join(" and ")}`, { timeout: 600 }, () =>
    compareDrawing(subject(hidden), {
      calls: host.long ? 35000 : 1500,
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
