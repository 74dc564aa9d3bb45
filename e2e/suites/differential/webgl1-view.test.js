// hosts: native
// shim: classic
import { host, test } from "harness";
import { compareDrawing } from "./engine.js";
import { hostContext } from "./side.js";
import { webgl1Calls } from "./webgl1-calls.js";

const subject = {
  vocabulary: webgl1Calls,
  native() {
    const gl = hostContext("webgl");
    return [gl, gl];
  },
  shimmed() {
    const gl = hostContext("webgl2");
    return [gl, webglshim.asWebGL1(gl)];
  },
};

test("the WebGL1 view agrees with WebGL1", { timeout: 1200 }, () =>
  compareDrawing(subject, { calls: host.long ? 100000 : 5000 }),
);
