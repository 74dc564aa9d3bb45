// hosts: native
// shim: classic
import { host, test } from "harness";
import { compareDrawing } from "./engine.js";
import { hostContext } from "./side.js";
import { vertexCalls } from "./vertex-calls.js";
import { webgl1Calls } from "./webgl1-calls.js";

let hasDepthTexture;
let view;

function native() {
  const gl = hostContext("webgl");
  const { texImage2D } = gl;
  hasDepthTexture = false;
  gl.texImage2D = (...args) => {
    hasDepthTexture ||= args[2] == gl.DEPTH_COMPONENT || args[2] == gl.DEPTH_STENCIL;
    texImage2D.apply(gl, args);
  };
  return [gl, gl];
}

/** The differences of the support table that the engine cannot tell from a report. */
function stated({ code, wanted, got }) {
  if (/gl\.draw(Arrays|Elements)/.test(code) && !wanted.errors.length && got.errors == "INVALID_OPERATION") {
    return webglshim.report(view).approximated.some(({ detail }) => detail.includes("attached texture"));
  }
  if (/renderbufferStorage.*0x881a/.test(code))
    return wanted.errors == "INVALID_ENUM" && got.errors != "INVALID_ENUM";
  const step = code == "picture()" ? 2 : 0.01;
  const sameRedAndAlpha = (value, at) =>
    at % 4 == 1 || at % 4 == 2 || Math.abs(value - got.value[at]) <= step;
  return (
    hasDepthTexture &&
    /^picture|readPixels/.test(code) &&
    `${wanted.errors}` == `${got.errors}` &&
    wanted.value.every(sameRedAndAlpha)
  );
}

function shared() {
  const gl = hostContext("webgl2");
  view = webglshim.asWebGL1(gl);
  return [gl, view];
}

/** This view tracks its bindings, where the other asks the host. */
function installed() {
  const gl = hostContext("webgl2");
  const uninstall = webglshim.install();
  view = gl.canvas.getContext("webgl");
  uninstall();
  return [gl, view];
}

for (const [name, vocabulary, shimmed, firstSeed, calls] of [
  ["beside an owner", webgl1Calls, shared, 1, 2000],
  ["installed", webgl1Calls, installed, 1001, 2000],
  ["in vertex arrays and instancing", vertexCalls, installed, 1, 1000],
]) {
  test(`the WebGL1 view agrees with WebGL1, ${name}`, { timeout: 1200 }, () =>
    compareDrawing(
      { vocabulary, native, shimmed, stated },
      { calls: host.long ? 20 * calls : calls, firstSeed },
    ),
  );
}
