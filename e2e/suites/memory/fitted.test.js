// hosts: webgl1:-WEBGL_draw_buffers
// shim: classic
// optimizer: off
// Steady frames of programs that had to be made to fit leave nothing for the garbage collector either.
import { assert, attribute, context, test } from "harness";
import { range, RGBA32F, RGBA8, showing, texture } from "../fit/kit.js";
import { program300 } from "../webgl2-on-webgl1/shaders.js";
import { bytesPerCall, MAX_BYTES_A_CALL } from "./measure.js";

/** Each sets a program up, and gives what a frame does before its draw. */
const FRAMES = {
  "uniforms in a texture"(gl) {
    const linked = showing(gl, "fragment", "uniform vec4 table[300]; uniform int at;", "table[at]");
    const at = gl.getUniformLocation(linked, "at");
    return (turn) => gl.uniform1i(at, turn);
  },
  "a texture in uniforms"(gl) {
    showing(gl, "vertex", "uniform sampler2D bones;", "texelFetch(bones, ivec2(1), 0)");
    texture(gl, 0, RGBA32F, [4, 4], new Float32Array(64).fill(0.5));
    return (turn) => gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, turn ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  },
  "a pass for each draw buffer"(gl) {
    const linked = program300(
      gl,
      "in vec4 position; void main() { gl_Position = position; }",
      "uniform int shade; out vec4 colors[2]; void main() { colors[0] = colors[1] = vec4(shade); }",
    );
    const shade = gl.getUniformLocation(linked, "shade");
    const buffers = range(2, (i) => gl.COLOR_ATTACHMENT0 + i);
    const depth = ["DEPTH_COMPONENT16", "DEPTH_COMPONENT", "UNSIGNED_SHORT"];
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    for (const name of [...buffers, gl.DEPTH_ATTACHMENT]) {
      const attached = texture(gl, 0, name === gl.DEPTH_ATTACHMENT ? depth : RGBA8, [2, 2], null);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, name, gl.TEXTURE_2D, attached, 0);
    }
    gl.drawBuffers(buffers);
    gl.enable(gl.DEPTH_TEST);
    return (turn) => {
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      gl.uniform1i(shade, turn);
    };
  },
};

/** A device host allocates in its own wrappers, so this one only reports small limits. */
function smallContext() {
  const gl = context("webgl", { width: 2 });
  const getParameter = gl.getParameter.bind(gl);
  const limits = {
    [gl.MAX_VERTEX_TEXTURE_IMAGE_UNITS]: 0,
    [gl.MAX_VERTEX_UNIFORM_VECTORS]: 256,
    [gl.MAX_FRAGMENT_UNIFORM_VECTORS]: 64,
  };
  gl.getParameter = (name) => limits[name] ?? getParameter(name);
  return webglshim.asWebGL2(gl);
}

for (const [name, setUp] of Object.entries(FRAMES)) {
  test(`a steady frame with ${name} allocates nothing`, () => {
    const gl = smallContext();
    const change = setUp(gl);
    attribute(gl, 0, 2, [0, 0]);
    const frame = (turn) => {
      change(turn);
      gl.drawArrays(gl.POINTS, 0, 1);
    };
    const bytes = bytesPerCall(frame);
    assert.noError(gl);
    assert.ok(bytes <= MAX_BYTES_A_CALL, `${bytes} bytes a frame`);
  });
}
