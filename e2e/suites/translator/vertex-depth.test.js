// Without EXT_frag_depth, a linear depth is worked out at the vertices, and any other is ignored.
// hosts: ios-12, mali-400
// shim: auto
import { assert, attribute, context, program, quad, scene, test } from "harness";

/** Draws a green plane whose `ramp` runs from 0 to 1 across the canvas, behind and before a red one of depth 0.5. */
function crossPlanes(body, { w = "1", inVertex = "", range = [0, 1] } = {}) {
  const gl = context("webgl2");
  gl.enable(gl.DEPTH_TEST);
  gl.depthRange(0.5, 0.5);
  quad(gl, "#version 300 es\nout lowp vec4 color; void main() { color = vec4(1, 0, 0, 1); }");
  gl.depthRange(...range);
  const linked = program(
    gl,
    `#version 300 es
    in vec2 corner; out vec2 ramp; ${inVertex}
    void main() { ramp = corner * .5 + .5; gl_Position = vec4(corner, -.5, 1) * float(${w}); }`,
    `#version 300 es
    precision highp float;
    in vec2 ramp; uniform vec2 line; out vec4 color; float kept;
    void spoil() { kept = ramp.y * ramp.y; }
    void main() { color = vec4(0, 1, 0, 1); ${body} }`,
    ["corner"],
  );
  gl.uniform2f(gl.getUniformLocation(linked, "line"), 0.25, 1.25);
  attribute(gl, 0, 2, [-1, -1, 1, -1, -1, 1, 1, 1]);
  gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  assert.noError(gl);
  return gl;
}

const THROUGH_STEPS = "float d = ramp.y; d = ramp.x + line.x; d /= line.y; gl_FragDepth = clamp(d, 0., 1.);";

scene("a depth from a varying and a uniform, in steps", () => crossPlanes(THROUGH_STEPS));
scene("a uniform that both stages declare, and a depth range", () =>
  crossPlanes("gl_FragDepth = .2 + dot(ramp, line) * .4;", {
    inVertex: "uniform vec2 line;",
    range: [0.1, 0.9],
  }),
);

for (const [name, body, options] of [
  ["under perspective", THROUGH_STEPS, { w: "2" }],
  ["that is not linear", "gl_FragDepth = ramp.x * ramp.x;"],
  ["that a branch changes", "float d = ramp.x; if (ramp.y > .5) d = 0.; gl_FragDepth = d;"],
  ["that a function changes", "kept = ramp.x; spoil(); gl_FragDepth = kept;"],
  ["whose uniform's name the vertex shader has taken", THROUGH_STEPS, { inVertex: "float line;" }],
]) {
  test(`a depth ${name} is ignored`, () => {
    const gl = crossPlanes(body, options);
    assert.pixel(gl, 62, 2, [0, 255, 0, 255]);
    assert.pixel(gl, 62, 62, [0, 255, 0, 255]);
  });
}
