// hosts: webgl1, webgl1-blocked, webgl2
// shim: auto
import { assert, context, test } from "harness";
import { GREEN, lacking, prepareGreen } from "./setup.js";

function load(src) {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })),
  );
}

test("Spector.js records a frame, with the app's calls and shaders", { timeout: 15 }, async () => {
  await load("/node_modules/spectorjs/dist/spector.bundle.js");
  const gl = context(lacking);
  const spector = new self.SPECTOR.Spector();
  const captured = new Promise((resolve, reject) => {
    spector.onCapture.add(resolve);
    spector.onError.add(reject);
  });
  prepareGreen(gl);
  spector.startCapture(gl, 100);
  gl.clearColor(1, 0, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  spector.stopCapture();
  const { commands, context: facts } = await captured;

  assert.deepEqual(
    commands.map(({ name }) => name),
    ["clearColor", "clear", "drawArrays"],
  );
  assert.equal(facts.version, lacking == "webgl2" ? 2 : 1);
  const { DrawCall, VisualState } = commands[2];
  assert.match(JSON.stringify(DrawCall.shaders), lacking == "webgl2" ? /texelFetch\(map/ : /texture2D\(map/);
  assert.deepEqual(
    DrawCall.uniforms.map(({ name }) => name),
    ["map"],
  );
  assert.match(VisualState.Attachments[0].src, /^data:image/);
  assert.pixel(gl, 8, 8, GREEN);
});

test("webgl-lint passes a sound frame, and names a wrong call", { timeout: 15 }, async () => {
  await load("/node_modules/webgl-lint/webgl-lint.js");
  const gl = context(lacking);
  const helper = gl.getExtension("GMAN_debug_helper");
  prepareGreen(gl);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  assert.pixel(gl, 8, 8, GREEN);

  helper.tagObject(gl.getParameter(gl.CURRENT_PROGRAM), "the green one");
  assert.throws(() => gl.drawArrays(gl.TRIANGLES, 0, -1), /drawArrays\(TRIANGLES, 0, -1\)[^]*INVALID_VALUE/);
  assert.throws(() => gl.drawArrays(gl.RGBA, 0, 3), /the green one/);
});
