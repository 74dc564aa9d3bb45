// hosts: webgl1, ios-12, adreno-3xx, mali-400
// shim: auto
import { assert, buffer, context, test } from "harness";
import { program300 } from "../webgl2-on-webgl1/shaders.js";
import { drawnColor, range, RGBA8, set, showing, texture } from "./kit.js";

const LEAST_SIZE = 16384;

/** A vertex shader with no texture units has nowhere to keep that much. */
const WITH_VERTEX_TEXTURES = { hosts: ["webgl1", "ios-12", "adreno-3xx"] };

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

  const options = stage == "vertex" ? WITH_VERTEX_TEXTURES : {};
  test(`a ${stage} shader reads a block of WebGL2's least size beside plain uniforms`, options, () => {
    checkBlock(context("webgl2", { width: 1, height: 1 }), stage, LEAST_SIZE);
  });
}

test(
  "both stages read such blocks of matrices and of structs, beside a texture",
  WITH_VERTEX_TEXTURES,
  () => {
    const gl = context("webgl2", { width: 1, height: 1 });
    const linked = program300(
      gl,
      `layout(std140) uniform Bones { mat4 bones[256]; }; uniform int pick;
     layout(location = 0) in vec2 position; out float red;
     void main() { red = (bones[pick] * vec4(0, 0, 0, 1)).w; gl_Position = vec4(position, 0, 1); }`,
      `struct Light { vec4 color; ivec4 flags; }; layout(std140) uniform Lights { Light lights[512]; };
     uniform int pick; uniform sampler2D map; in float red; out vec4 color;
     void main() {
       Light light = lights[2 * pick + 1];
       color = vec4(red, light.color.g, float(light.flags.w) / 255., texture(map, vec2(0)).a);
     }`,
    );
    const bones = new Float32Array(LEAST_SIZE / 4).fill(0.2, -1);
    const lights = new Float32Array(LEAST_SIZE / 4).fill(0.4, -7, -6);
    new Int32Array(lights.buffer).fill(77, -1);
    Object.entries({ Bones: bones, Lights: lights }).forEach(([name, data], binding) => {
      gl.uniformBlockBinding(linked, gl.getUniformBlockIndex(linked, name), binding);
      gl.bindBufferBase(gl.UNIFORM_BUFFER, binding, buffer(gl, data, gl.UNIFORM_BUFFER));
    });
    texture(gl, 0, RGBA8, [1, 1], Uint8Array.of(0, 0, 0, 200));
    set(gl, "pick", "1i", 255);
    assert.deepEqual(drawnColor(gl), [51, 102, 77, 200]);
  },
);
