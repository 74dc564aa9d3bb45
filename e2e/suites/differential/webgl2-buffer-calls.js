// WebGL2's buffers, vertex input, uniforms and draws.
import { BAD_ENUM, arg, call, group, named, range, thenRepaired, times } from "./calls.js";
import { buffers, drawQuad, replace, seed, use } from "./shared-calls.js";
import { stated } from "./stated.js";
import { programs } from "./webgl2-programs.js";

export const arrays = named("array", 2);

const target = arg("ARRAY_BUFFER COPY_READ_BUFFER COPY_WRITE_BUFFER UNIFORM_BUFFER UNIFORM_BUFFER", BAD_ENUM);
const anyBuffer = arg([...buffers, ...buffers, "null"], ["indices"]);
const binding = arg([0, 0, 1], [999]);
const mode = arg("TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN", [7]);
const instances = arg([0, 1, 3], [-1]);
const count = arg([0, 3, 4], [-1]);
const uniform = (name) => `gl.getUniformLocation(tint, "${name}")`;

/** Points attribute 0 at the corners, in whichever vertex array is bound. */
const pointCorners = [
  "gl.bindBuffer(gl.ARRAY_BUFFER, corners)",
  "gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0)",
  "gl.enableVertexAttribArray(0)",
  "gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indices)",
];

// So no script gives it a bad one.
stated("does not check the type of `vertexAttribIPointer`");

export const bufferCalls = [
  ...times(3, call`gl.bindBuffer(${target}, ${anyBuffer})`),
  // The corners stay as they are, so that draws keep covering pixels.
  ...times(
    2,
    group(() => [
      call`gl.bindBuffer(gl.COPY_WRITE_BUFFER, ${arg(buffers)})`,
      call`gl.bufferData(gl.COPY_WRITE_BUFFER, data("Float32", 160, ${seed}), ${arg("STATIC_DRAW DYNAMIC_COPY STREAM_READ", BAD_ENUM)}, ${arg([0, 4], [999])})`,
    ]),
  ),
  call`gl.bufferSubData(${arg("COPY_WRITE_BUFFER UNIFORM_BUFFER", BAD_ENUM)}, ${arg([0, 16, 256], [-4, 9000])}, data("Float32", 12, ${seed}), ${arg([0, 2], [99])}, ${arg([0, 4], [99])})`,
  call`gl.copyBufferSubData(${target}, ${arg("COPY_WRITE_BUFFER UNIFORM_BUFFER")}, ${arg([0, 16], [-1, 9000])}, ${arg([0, 32, 256], [-1])}, ${arg([0, 16, 32], [-1])})`,
  call`into("Float32", 8, (to) => gl.getBufferSubData(${target}, ${arg([0, 16], [-4, 9000])}, to, ${arg([0, 2], [9])}))`,
  call`gl.getBufferParameter(${target}, ${arg("BUFFER_SIZE BUFFER_USAGE", BAD_ENUM)})`,
  // 65535 restarts the primitive.
  call`gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, ${arg([0, 2, 4, 6, 8])}, Uint16Array.of(${arg([0, 1, 2, 3, 65535])}))`,
  call`into("Uint16", 4, (to) => gl.getBufferSubData(gl.ELEMENT_ARRAY_BUFFER, ${arg([0, 4], [900])}, to))`,
  call`gl.bindBufferBase(${arg("UNIFORM_BUFFER", "ARRAY_BUFFER")}, ${binding}, ${anyBuffer})`,
  thenRepaired(
    call`gl.bindBufferRange(gl.UNIFORM_BUFFER, ${binding}, ${anyBuffer}, ${arg([0, 256], [-256])}, ${arg([16, 80, 128], [0, -1])})`,
  ),
  call`gl.getIndexedParameter(${arg("UNIFORM_BUFFER_BINDING", BAD_ENUM)}, ${binding})`,
  call`gl.getIndexedParameter(${arg("UNIFORM_BUFFER_START UNIFORM_BUFFER_SIZE")}, ${binding})`,
  call`gl.uniformBlockBinding(block, ${arg([0], [1])}, ${binding})`,
  call`gl.getActiveUniformBlockParameter(block, ${arg([0], [1])}, ${arg("UNIFORM_BLOCK_BINDING UNIFORM_BLOCK_DATA_SIZE UNIFORM_BLOCK_ACTIVE_UNIFORMS", BAD_ENUM)})`,
  call`gl.getActiveUniforms(block, gl.getUniformIndices(block, ["b", "c", "d[0]"]), ${arg("UNIFORM_OFFSET UNIFORM_TYPE UNIFORM_SIZE UNIFORM_ARRAY_STRIDE UNIFORM_MATRIX_STRIDE", BAD_ENUM)})`,
  call`gl.getParameter(${arg("UNIFORM_BUFFER_BINDING COPY_READ_BUFFER_BINDING COPY_WRITE_BUFFER_BINDING VERTEX_ARRAY_BINDING RASTERIZER_DISCARD")})`,
  ...times(
    2,
    group(() => [
      call`gl.bindBufferBase(gl.UNIFORM_BUFFER, ${arg([0, 0, 1])}, ${arg(buffers)})`,
      ...use("block"),
      ...drawQuad,
    ]),
  ),

  replace("VertexArray", arrays),
  group(() => [call`gl.bindVertexArray(${arg([...arrays, "null"])})`, ...pointCorners]),
  call`gl.bindVertexArray(${arg([...arrays, "null", "null", "null"])})`,
  group(() => [
    "gl.bindBuffer(gl.ARRAY_BUFFER, corners)",
    thenRepaired(
      call`gl.vertexAttribPointer(1, ${arg([1, 2], [0])}, ${arg("FLOAT UNSIGNED_BYTE HALF_FLOAT SHORT", BAD_ENUM)}, true, ${arg([0, 8], [256])}, 0)`,
    ),
    call`gl.${arg("enable disable")}VertexAttribArray(1)`,
  ]),
  thenRepaired(call`gl.vertexAttribIPointer(${arg([1, 2], [99])}, 1, ${arg("INT UNSIGNED_BYTE")}, 0, 0)`),
  call`gl.vertexAttribDivisor(${arg([1, 1, 2], [99])}, ${arg(range(3))})`,
  call`gl.${arg("vertexAttrib4f vertexAttrib4f vertexAttrib4f vertexAttribI4i")}(${arg([1, 2], [99])}, ${arg(range(3))}, 0, 0, 1)`,
  call`gl.getVertexAttrib(${arg(range(3), [99])}, ${arg(
    [
      "CURRENT_VERTEX_ATTRIB",
      ..."BUFFER_BINDING ENABLED SIZE STRIDE TYPE NORMALIZED INTEGER DIVISOR"
        .split(" ")
        .map((name) => `VERTEX_ATTRIB_ARRAY_${name}`),
    ],
    BAD_ENUM,
  )})`,
  ...[
    call`gl.drawArraysInstanced(${mode}, ${arg([0, 2], [-1])}, ${count}, ${instances})`,
    call`gl.drawElementsInstanced(${mode}, ${count}, ${arg("UNSIGNED_SHORT", "FLOAT")}, ${arg([0, 4], [1, 900])}, ${instances})`,
    call`gl.drawRangeElements(${mode}, ${arg([0], [9])}, 5, ${count}, gl.UNSIGNED_SHORT, ${arg([0, 4], [1])})`,
  ].map((draw) => (random) => [{ code: "gl.useProgram(counted)" }, draw(random), { code: "picture()" }]),
  call`gl.blendEquation(${arg("FUNC_ADD FUNC_ADD MIN MAX", BAD_ENUM)})`,
  group(() => [
    "gl.enable(gl.RASTERIZER_DISCARD)",
    "gl.clear(gl.COLOR_BUFFER_BIT)",
    ...drawQuad,
    "gl.disable(gl.RASTERIZER_DISCARD)",
  ]),

  group(() => [...use("tint"), ...drawQuad]),
  call`gl.useProgram(${arg(programs, "null")})`,
  call`gl.${arg("uniform4fv", "uniform4iv uniform3fv")}(${uniform("tint")}, data("Float32", 12, ${seed}), ${arg([0, 4], [13])}, ${arg([4], [3, 99])})`,
  call`gl.${arg("uniform2ui", "uniform2i uniform2f")}(${uniform("bits")}, ${arg([1, 4000000002])}, 3)`,
  call`gl.${arg("uniformMatrix2x3fv", "uniformMatrix3x2fv")}(${uniform("wide")}, ${arg("false true")}, data("Float32", ${arg([6], [5])}, ${seed}))`,
  call`gl.getUniform(tint, ${arg(["tint", "bits", "wide"].map(uniform))})`,
  call`gl.getProgramParameter(${arg(programs)}, ${arg("LINK_STATUS ACTIVE_UNIFORMS ACTIVE_UNIFORM_BLOCKS ATTACHED_SHADERS", BAD_ENUM)})`,
  call`gl.getFragDataLocation(${arg(programs)}, "${arg("colour second none")}")`,
];
