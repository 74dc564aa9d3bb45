// hosts: webgl1
// shim: auto
// optimizer: off
// Draws that the view rewrites, or makes from a list, leave nothing for the garbage collector.
import { assert, attribute, context, test } from "harness";
import { program300 } from "../webgl2-on-webgl1/shaders.js";
import { bytesPerCall, MAX_BYTES_A_CALL } from "./measure.js";

test("a steady multi-draw of flat triangles allocates nothing", () => {
  const gl = context("webgl2", { width: 2 });
  const extension = gl.getExtension("WEBGL_multi_draw");
  program300(
    gl,
    "layout(location = 0) in vec4 position; flat out vec4 tint; void main() { gl_Position = tint = position; }",
    "flat in vec4 tint; out vec4 color; void main() { color = tint; }",
  );
  attribute(gl, 0, 2, [0, 0, 1, 0, 0, 1, 1, 1]);
  const lists = Int32Array.of(0, 1, 3, 3);
  const bytes = bytesPerCall(() => extension.multiDrawArraysWEBGL(gl.TRIANGLE_STRIP, lists, 0, lists, 2, 2));
  assert.noError(gl);
  assert.ok(bytes <= MAX_BYTES_A_CALL, `${bytes} bytes a call`);
});
