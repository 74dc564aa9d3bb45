// hosts: webgl1, webgl1-bare, ios-12, mali-400
// shim: auto
import { agree, assert, attribute, buffer, context, errors, pixels, program, test } from "harness";
import { es300, tryLink } from "../webgl2-on-webgl1/shaders.js";

const NAME = "WEBGL_multi_draw";
const DIRECTIVE = "#extension GL_ANGLE_multi_draw : require\n";
const PLACE = "gl_Position = vec4((place + .5) / 4. - 1., 0, 0, 1); gl_PointSize = 1.;";
const SHADE = "shade = vec4(gl_DrawID + 1, 0, 0, 255) / 255.;";

/** Eight points in a row, each as red as its draw's number plus 1. */
function setUp(version = 300) {
  const gl = context("webgl2", { width: 8, height: 1 });
  const extension = gl.getExtension(NAME);
  const main = `void main() { float place = start + shift; ${PLACE} ${SHADE} }`;
  const sources =
    version == 300
      ? [
          `#version 300 es\n${DIRECTIVE} in float start, shift; out vec4 shade; ${main}`,
          es300("in vec4 shade; out vec4 color; void main() { color = shade; }"),
        ]
      : [
          `${DIRECTIVE} attribute float start, shift; varying vec4 shade; ${main}`,
          "varying mediump vec4 shade; void main() { gl_FragColor = shade; }",
        ];
  const linked = program(gl, ...sources, ["start", "shift"]);
  attribute(gl, 0, 1, [0, 1, 2, 3, 4, 5, 6, 7]);
  buffer(gl, new Uint16Array([7, 6, 0xffff, 5, 1, 0]), gl.ELEMENT_ARRAY_BUFFER);
  function takeReds() {
    const reds = Array.from(pixels(gl).data.filter((_, i) => i % 4 == 0));
    gl.clear(gl.COLOR_BUFFER_BIT);
    return reds;
  }
  return { gl, extension, linked, takeReds };
}

for (const version of [100, 300]) {
  test(`gl_DrawID counts the draws of each function, in GLSL ES ${version}`, () => {
    const { gl, extension, takeReds } = setUp(version);
    const { POINTS, UNSIGNED_SHORT } = gl;
    assert.ok(gl.getSupportedExtensions().includes(NAME));
    extension.multiDrawArraysWEBGL(POINTS, [9, 0, 2, 5], 1, new Int32Array([2, 0, 3]), 0, 3);
    assert.deepEqual(takeReds(), [1, 1, 0, 0, 0, 3, 3, 3]);
    extension.multiDrawElementsWEBGL(POINTS, new Set([4, 2]), 0, UNSIGNED_SHORT, [0, 8], 0, 2);
    assert.deepEqual(takeReds(), [2, 2, 0, 0, 0, 1, 1, 1]);
    attribute(gl, 1, 1, [0, 2, 4]);
    gl.vertexAttribDivisor(1, 1);
    extension.multiDrawArraysInstancedWEBGL(POINTS, [0, 1], 0, [1, 1], 0, [9, 3, 2], 1, 2);
    assert.deepEqual(takeReds(), [1, 2, 1, 2, 1, 0, 0, 0]);
    extension.multiDrawElementsInstancedWEBGL(POINTS, [1, 1], 0, UNSIGNED_SHORT, [8, 10], 0, [3, 1], 0, 2);
    assert.deepEqual(takeReds(), [2, 1, 0, 1, 0, 1, 0, 0]);
    assert.noError(gl);
  });
}

test("gl_DrawID is 0 in any other draw, and is no uniform of the program", () => {
  const { gl, extension, linked, takeReds } = setUp();
  extension.multiDrawArraysWEBGL(gl.POINTS, [0, 1], 0, [1, 1], 0, 2);
  program(gl, "void main() { gl_Position = vec4(2); }", "void main() { gl_FragColor = vec4(0); }");
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  gl.useProgram(linked);
  gl.drawArrays(gl.POINTS, 7, 1);
  assert.deepEqual(takeReds(), [1, 2, 0, 0, 0, 0, 0, 1]);
  assert.equal(gl.getProgramParameter(linked, gl.ACTIVE_UNIFORMS), 0);
});

agree("a list with a fault raises its error, and draws nothing", () => {
  const { gl, extension, takeReds } = setUp();
  const { POINTS, UNSIGNED_SHORT } = gl;
  return [
    () => extension.multiDrawArraysWEBGL(POINTS, [0], 0, [1], 0, 0),
    () => extension.multiDrawArraysWEBGL(POINTS, [], 0, [], 0, 0),
    () => extension.multiDrawArraysWEBGL(POINTS, [0], 0, [1], 0, -1),
    () => extension.multiDrawArraysWEBGL(POINTS, [0], 1, [1], 0, 1),
    () => extension.multiDrawArraysWEBGL(POINTS, [0, 1], 0, [1], 0, 2),
    () => extension.multiDrawArraysWEBGL(POINTS, [0, -1], 0, [1, 1], 0, 2),
    () => extension.multiDrawArraysWEBGL(POINTS, [0, 1], 0, [1, -1], 0, 2),
    () => extension.multiDrawArraysWEBGL(99, [0], 0, [1], 0, 1),
    () => extension.multiDrawArraysInstancedWEBGL(POINTS, [0, 1], 0, [1, 1], 0, [1, -1], 0, 2),
    () => extension.multiDrawElementsWEBGL(POINTS, [1, 1], 0, UNSIGNED_SHORT, [0, 1], 0, 2),
    () => extension.multiDrawElementsWEBGL(POINTS, [1, 9], 0, UNSIGNED_SHORT, [0, 0], 0, 2),
    () => extension.multiDrawElementsWEBGL(POINTS, [1], 0, gl.FLOAT, [0], 0, 1),
  ].map((call) => {
    call();
    return [errors(gl), takeReds()];
  });
});

agree("a shader has gl_DrawID only with the extension and its directive", () => {
  const gl = context("webgl2");
  const links = () =>
    ["", DIRECTIVE].flatMap((directive) =>
      ["", "#version 300 es\n"].map((version) => {
        const vertex = `${version}${directive}void main() { gl_Position = vec4(gl_DrawID); }`;
        return gl.getProgramParameter(tryLink(gl, vertex, `${version}void main() {}`), gl.LINK_STATUS);
      }),
    );
  const before = links();
  gl.getExtension(NAME);
  return [before, links()];
});
