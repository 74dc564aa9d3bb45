// hosts: webgl1, ios-12, adreno-3xx, mali-400
// shim: auto
import { assert, buffer, context, test } from "harness";
import { drawnColor, range, set, showing } from "./kit.js";

const LEAST_SIZE = 16384;

/** Reads the first and the last vector of a block of that size, and one between, beside plain uniforms. */
function checkBlock(gl, stage, size) {
  const vectors = size / 16;
  showing(
    gl,
    stage,
    `layout(std140) uniform Table { vec4 rows[${vectors}]; }; uniform int pick; uniform mat4 weights;`,
    `weights * vec4(rows[0].x, rows[pick].y, rows[${vectors - 1}].z, 1)`,
  );
  const table = new Float32Array(range(4 * vectors, (i) => ((i + 10) % 251) / 255));
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, buffer(gl, table, gl.UNIFORM_BUFFER));
  set(
    gl,
    "weights",
    "Matrix4fv",
    false,
    range(16, (i) => +(i % 5 == 0)),
  );
  for (const pick of [1, vectors - 2]) {
    set(gl, "pick", "1i", pick);
    const wanted = [table[0], table[4 * pick + 1], table[4 * vectors - 2], 1].map((value) => value * 255);
    assert.near(drawnColor(gl), wanted, 1, `${size} bytes, row ${pick}`);
  }
  assert.noError(gl);
}

for (const stage of ["vertex", "fragment"]) {
  test(`a ${stage} shader reads a block of MAX_UNIFORM_BLOCK_SIZE beside plain uniforms`, () => {
    const gl = context("webgl2", { width: 1, height: 1 });
    checkBlock(gl, stage, gl.getParameter(gl.MAX_UNIFORM_BLOCK_SIZE));
  });

  // A vertex shader with no texture units has nowhere to keep that much.
  const hosts = ["webgl1", "ios-12", "adreno-3xx"].concat(stage == "fragment" ? "mali-400" : []);
  test(`a ${stage} shader reads a block of WebGL2's least size beside plain uniforms`, { hosts }, () => {
    checkBlock(context("webgl2", { width: 1, height: 1 }), stage, LEAST_SIZE);
  });
}
