// A grid of small triangles, each with four attributes in buffers of its own.
import { buffer, program } from "harness";

export function createObjects(gl, count) {
  program(
    gl,
    `attribute vec2 corner, place; attribute vec3 colour; attribute float shade; varying vec3 tint;
     void main() { tint = colour * shade; gl_Position = vec4(place + corner, 0, 1); }`,
    `precision mediump float; varying vec3 tint; uniform float pulse;
     void main() { gl_FragColor = vec4(tint.rg, pulse, 1); }`,
    ["corner", "place", "colour", "shade"],
  );
  const columns = Math.ceil(Math.sqrt(count));
  const cell = 2 / columns;
  const thrice = (values) => [...values, ...values, ...values];
  const objects = Array.from({ length: count }, (_, i) => [
    buffer(gl, [0, 0, 2 * cell, 0, 0, 2 * cell]),
    buffer(gl, thrice([(i % columns) * cell - 1, Math.floor(i / columns) * cell - 1])),
    buffer(gl, thrice([(i % 7) / 7, (i % 5) / 5, 0])),
    buffer(gl, thrice([1 - (i % 3) / 6])),
  ]);
  const pulse = gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), "pulse");
  const startFrame = (frame) => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.uniform1f(pulse, frame & 1);
  };
  return { objects, startFrame };
}

export function enableAttributes(gl) {
  for (let index = 0; index < 4; index++) gl.enableVertexAttribArray(index);
}

export function pointAttributes(gl, buffers) {
  gl.bindBuffer(gl.ARRAY_BUFFER, buffers[0]);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffers[1]);
  gl.vertexAttribPointer(1, 2, gl.FLOAT, false, 0, 0);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffers[2]);
  gl.vertexAttribPointer(2, 3, gl.FLOAT, false, 0, 0);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffers[3]);
  gl.vertexAttribPointer(3, 1, gl.FLOAT, false, 0, 0);
}
