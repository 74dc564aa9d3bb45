// The browsers that lack WebGL2 mostly lack WebGL1's later additions too.
// hosts: webgl1
// shim: classic
import { agree, context, host, pixel, quad, quadProgram } from "harness";

const LATE_MEMBERS = /^(RGBA8|drawingBuffer(Format|Storage|ColorSpace)|unpackColorSpace|makeXRCompatible)$/;

/** Constants cannot be deleted from the class, so this is a copy without them. */
function olderContext() {
  const gl = context("webgl");
  const older = {};
  for (const key in gl) {
    if (!LATE_MEMBERS.test(key)) older[key] = typeof gl[key] === "function" ? gl[key].bind(gl) : gl[key];
  }
  return older;
}

agree("the view has every constant of WebGL2", () => {
  const gl = host.reference ? context("webgl2") : webglshim.asWebGL2(olderContext());
  const constants = {};
  for (const key in gl) if (/^[A-Z]/.test(key)) constants[key] = gl[key];
  return constants;
});

agree("arrays of uniforms are set on a host that finds them only with their first index", () => {
  const older = olderContext();
  const { getUniformLocation } = older;
  older.getUniformLocation = (program, name) =>
    getUniformLocation(program, `${name}[0]`) ? null : getUniformLocation(program, name);
  const gl = host.reference ? context("webgl2") : webglshim.asWebGL2(older);
  const linked = quadProgram(
    gl,
    `#version 300 es
    precision mediump float; uniform vec2 halves[2]; out vec4 color;
    void main() { color = vec4(halves[0], halves[1]); }`,
  );
  gl.uniform2fv(gl.getUniformLocation(linked, "halves"), [0.2, 0.4, 0.6, 1]);
  quad(gl);
  return pixel(gl);
});
