// Depth textures with a LINEAR filter, which WebGL2 does not have.
// hosts: webgl2, webgl2:-OES_texture_float_linear
// shim: auto
// features: webgl1-on-webgl2
import { agree, assert, context, errors, pixel, quad, quadProgram, test } from "harness";
import { FLOAT, enable, parameters, show, target, texture, views } from "./setup.js";

const whole = { hosts: ["webgl2"] };

/** Gives the left and right halves of the bound 2×2 framebuffer these depths. */
function clearHalves(gl, depths) {
  gl.enable(gl.SCISSOR_TEST);
  depths.forEach((depth, x) => {
    gl.scissor(x, 0, 1, 2);
    gl.clearDepth(depth);
    gl.clear(gl.DEPTH_BUFFER_BIT);
  });
  gl.disable(gl.SCISSOR_TEST);
}

/** A filtered texture of 0.2 and 0.6, left bound, and its framebuffer. */
function filteredDepth(gl) {
  enable(gl, "WEBGL_depth_texture");
  const framebuffer = target(gl, texture(gl, gl.RGBA, gl.UNSIGNED_BYTE, 2));
  const depth = texture(gl, gl.DEPTH_COMPONENT, gl.UNSIGNED_INT, 2);
  parameters(gl, { MIN_FILTER: "LINEAR", MAG_FILTER: "LINEAR" });
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, depth, 0);
  clearHalves(gl, [0.2, 0.6]);
  return { framebuffer, depth };
}

function row(gl) {
  show(gl);
  return [2, 24, 32, 40, 61].map((x) => pixel(gl, x, 8)[0]);
}

for (const [mode, create] of Object.entries(views)) {
  agree(`it follows clears, draws, parameters and a new size, ${mode}`, { ...whole, tolerance: 1 }, () => {
    const gl = create();
    const { framebuffer } = filteredDepth(gl);
    const rows = [row(gl)];
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    clearHalves(gl, [1, 0]);
    rows.push(row(gl));
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.enable(gl.DEPTH_TEST);
    quad(gl, `${FLOAT} void main() { gl_FragColor = vec4(0); }`);
    gl.disable(gl.DEPTH_TEST);
    rows.push(row(gl));
    parameters(gl, { WRAP_S: "REPEAT" });
    rows.push(row(gl));
    parameters(gl, { MAG_FILTER: "NEAREST" });
    rows.push(row(gl));
    parameters(gl, { MAG_FILTER: "LINEAR" });
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT, 4, 4, 0, gl.DEPTH_COMPONENT, gl.UNSIGNED_INT, null);
    rows.push(row(gl));
    return [rows, errors(gl)];
  });
}

test(
  "the middle is the mean, on any unit, and the app's state neither bears on it nor changes",
  whole,
  () => {
    const gl = context("webgl");
    gl.activeTexture(gl.TEXTURE3);
    const { depth } = filteredDepth(gl);
    gl.activeTexture(gl.TEXTURE1);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    const program = quadProgram(
      gl,
      `${FLOAT} uniform sampler2D map; void main() { gl_FragColor = texture2D(map, vec2(0.5)).rrrr; }`,
    );
    gl.uniform1i(gl.getUniformLocation(program, "map"), 3);
    gl.viewport(8, 8, 32, 32);
    gl.scissor(8, 8, 16, 16);
    gl.colorMask(false, true, false, true);
    gl.blendFunc(gl.ONE, gl.ONE);
    for (const capability of [gl.SCISSOR_TEST, gl.BLEND]) gl.enable(capability);
    const names = ["VIEWPORT", "COLOR_WRITEMASK", "BLEND", "SCISSOR_TEST", "ACTIVE_TEXTURE"];
    const state = () => names.map((name) => gl.getParameter(gl[name]));
    const before = state();
    assert.silent(() => quad(gl));
    assert.pixel(gl, 10, 10, [0, 102, 0, 102]);
    assert.deepEqual(state(), before);
    gl.activeTexture(gl.TEXTURE3);
    assert.ok(
      gl.getParameter(gl.TEXTURE_BINDING_2D) === depth && gl.getParameter(gl.CURRENT_PROGRAM) === program,
    );
    assert.noError(gl);
  },
);

agree("sampling it while drawing to it is a feedback loop", whole, () => {
  const gl = context("webgl");
  const { framebuffer } = filteredDepth(gl);
  show(gl);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.enable(gl.DEPTH_TEST);
  quad(gl);
  return errors(gl);
});

test(
  "a host that cannot filter floats says so, at the draw",
  { hosts: ["webgl2:-OES_texture_float_linear"] },
  () => {
    const gl = context("webgl");
    assert.silent(() => filteredDepth(gl));
    assert.logs(/approximated: a depth texture .* NEAREST/, () =>
      assert.deepEqual(row(gl), [51, 51, 153, 153, 153]),
    );
    assert.noError(gl);
  },
);
