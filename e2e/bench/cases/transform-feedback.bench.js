import { buffer, canvas, program } from "harness";
import { random } from "../../internal/pagescript/kit/random";

const SIZE = 512;
const PARTICLES = 50_000;
/** A position, a velocity, an age and a lifetime. */
const FLOATS = 6;

const STATE =
  "layout(location = 0) in vec2 position; layout(location = 1) in vec2 velocity; layout(location = 2) in vec2 life;";

const MOVE = `#version 300 es
  ${STATE}
  uniform float seconds;
  out vec2 nextPosition; out vec2 nextVelocity; out vec2 nextLife;
  void main() {
    nextVelocity = velocity - position * seconds;
    nextPosition = position + nextVelocity * seconds;
    nextLife = vec2(mod(life.x + seconds, life.y), life.y);
  }`;

const SHOW = `#version 300 es
  ${STATE}
  out vec4 tint;
  void main() {
    tint = vec4(abs(velocity), life.x / life.y, 1);
    gl_Position = vec4(position, 0, 1);
    gl_PointSize = 2.0;
  }`;

const TINT = `#version 300 es
  precision mediump float; in vec4 tint; out vec4 color;
  void main() { color = tint; }`;

function particleState(gl, floats) {
  const array = gl.createVertexArray();
  gl.bindVertexArray(array);
  const data = buffer(gl, floats);
  for (let index = 0; index < 3; index++) {
    gl.vertexAttribPointer(index, 2, gl.FLOAT, false, 4 * FLOATS, 8 * index);
    gl.enableVertexAttribArray(index);
  }
  gl.bindBuffer(gl.ARRAY_BUFFER, null);
  return { array, data };
}

/** Each frame moves the particles from one buffer to the other, and draws that one as points. */
function particles() {
  const gl = canvas(SIZE, SIZE).getContext("webgl2", { antialias: false, preserveDrawingBuffer: true });
  const next = random(1);
  const floats = Float32Array.from({ length: PARTICLES * FLOATS }, (_, at) =>
    at % FLOATS < 4 ? next.int(1400) / 1000 - 0.7 : 1 + next.int(3000) / 1000,
  );
  let [from, to] = [particleState(gl, floats), particleState(gl, floats)];
  const show = program(gl, SHOW, TINT);
  const move = program(gl, MOVE, "#version 300 es\nvoid main() {}");
  gl.transformFeedbackVaryings(move, ["nextPosition", "nextVelocity", "nextLife"], gl.INTERLEAVED_ATTRIBS);
  gl.linkProgram(move);
  const seconds = gl.getUniformLocation(move, "seconds");
  return {
    gl,
    frame() {
      gl.useProgram(move);
      gl.uniform1f(seconds, 1 / 64);
      gl.bindVertexArray(from.array);
      gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, to.data);
      gl.enable(gl.RASTERIZER_DISCARD);
      gl.beginTransformFeedback(gl.POINTS);
      gl.drawArrays(gl.POINTS, 0, PARTICLES);
      gl.endTransformFeedback();
      gl.disable(gl.RASTERIZER_DISCARD);
      gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null);

      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.useProgram(show);
      gl.bindVertexArray(to.array);
      gl.drawArrays(gl.POINTS, 0, PARTICLES);
      [from, to] = [to, from];
    },
  };
}

export default [
  {
    name: "50,000 particles, whole frame",
    timing: "whole",
    frames: 24,
    sides: [
      { name: "native WebGL2", setUp: particles },
      { name: "webglshim", host: "webgl1", shim: "auto", target: 3, setUp: particles },
      { name: "webglshim on ios-12", host: "ios-12", shim: "auto", setUp: particles },
    ],
  },
];
