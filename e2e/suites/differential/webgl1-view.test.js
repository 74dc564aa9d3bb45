// hosts: native
// shim: classic
import { host, test } from "harness";
import { compareDrawing } from "./engine.js";
import { hostContext } from "./side.js";
import { vertexCalls } from "./vertex-calls.js";
import { webgl1Calls } from "./webgl1-calls.js";

function native() {
  const gl = hostContext("webgl");
  return [gl, gl];
}

function shared() {
  const gl = hostContext("webgl2");
  return [gl, webglshim.asWebGL1(gl)];
}

/** This view tracks its bindings, where the other asks the host. */
function installed() {
  const gl = hostContext("webgl2");
  const uninstall = webglshim.install();
  const view = gl.canvas.getContext("webgl");
  uninstall();
  return [gl, view];
}

for (const [name, vocabulary, shimmed, firstSeed, calls] of [
  ["beside an owner", webgl1Calls, shared, 1, 2000],
  ["installed", webgl1Calls, installed, 1001, 2000],
  ["in vertex arrays and instancing", vertexCalls, installed, 1, 1000],
]) {
  test(`the WebGL1 view agrees with WebGL1, ${name}`, { timeout: 1200 }, () =>
    compareDrawing({ vocabulary, native, shimmed }, { calls: host.long ? 20 * calls : calls, firstSeed }),
  );
}
