// A second shape is drawn once a fence after the first has been signalled.

import { hue, polygon, shapeProgram } from "../../page/drawing";
import { attribute, scenario, until, webgl2 } from "../../page/scenario";

scenario(async () => {
  const gl = webgl2();
  shapeProgram(gl);
  attribute(gl, 0, 2, polygon(4, 0.9));
  gl.vertexAttrib3fv(1, hue(0.6));
  gl.drawArrays(gl.TRIANGLE_FAN, 0, 4);
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)!;
  if (gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.UNSIGNALED)
    throw new Error("signalled within its task");
  gl.flush();
  await until(() => gl.clientWaitSync(fence, 0, 0) !== gl.TIMEOUT_EXPIRED);
  attribute(gl, 0, 2, polygon(24, 0.45));
  gl.vertexAttrib3fv(1, hue(gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.SIGNALED ? 0.2 : 0));
  gl.drawArrays(gl.TRIANGLE_FAN, 0, 24);
  return gl;
});
