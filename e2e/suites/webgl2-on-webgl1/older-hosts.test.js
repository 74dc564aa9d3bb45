// The browsers that lack WebGL2 mostly lack WebGL1's later additions too.
// hosts: webgl1
// shim: classic
import { agree, context, host } from "harness";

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
