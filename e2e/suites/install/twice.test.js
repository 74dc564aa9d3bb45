// hosts: webgl1, webgl1-bare, webgl2
// shim: classic
import { assert, canvas, context, host, pixel, quad, test } from "harness";

const HAS_WEBGL1 = { hosts: ["webgl1", "webgl1-bare"] };
const [lacking, present] = host.name == "webgl2" ? ["webgl", "webgl2"] : ["webgl2", "webgl"];
const lackingClass = lacking == "webgl2" ? "WebGL2RenderingContext" : "WebGLRenderingContext";
const GREEN = "precision mediump float; void main() { gl_FragColor = vec4(0, 1, 0, 1); }";

/** The module is a copy of its own, beside the classic script. */
const moduleUrl = "/shim/webglshim.mjs";
const SECOND_CALLERS = { "one copy": () => webglshim, "two copies": () => import(moduleUrl) };

function assertInstalled() {
  const gl = context(lacking);
  assert.ok(gl instanceof window[lackingClass]);
  assert.equal(gl.canvas.getContext(lacking), gl);
  assert.equal(gl.canvas.getContext(present), null);
  quad(gl, GREEN);
  assert.pixel(gl, 0, 0, [0, 255, 0, 255]);
  assert.noError(gl);
  return gl;
}

const pageState = () => [
  HTMLCanvasElement.prototype.getContext,
  OffscreenCanvas.prototype.getContext,
  window[lackingClass],
  window.WebGLSampler,
];

for (const [copies, load] of Object.entries(SECOND_CALLERS)) {
  for (const order of ["first", "second"]) {
    test(`two installs by ${copies} last until both are undone, the ${order} one first`, async () => {
      const before = pageState();
      const undos = [webglshim.install(), (await load()).install()];
      if (order == "second") undos.reverse();
      const early = assertInstalled();
      undos[0]();
      undos[0]();
      assertInstalled();
      undos[1]();
      assert.equal(canvas().getContext(lacking), null);
      pageState().forEach((now, index) => assert.ok(now === before[index], `part ${index} of the page`));
      quad(early, GREEN.replace("0, 1, 0", "0, 0, 1"));
      assert.pixel(early, 0, 0, [0, 0, 255, 255]);
    });
  }

  test(`the later install by ${copies} sets the options, and sees the report`, HAS_WEBGL1, async () => {
    const second = await load();
    const undos = [webglshim.install(), second.install({ loopCap: 51 })];
    const gl = context("webgl2");
    for (const undo of undos) undo();
    quad(
      gl,
      `#version 300 es
      precision highp float; uniform float start; out vec4 color;
      void main() { float sum = start; while (sum < 200.) sum++; color = vec4(sum / 255., 0, 0, 1); }`,
    );
    assert.near(pixel(gl)[0], 51, 1);
    const { hostVersion, approximated } = second.report(gl);
    assert.equal(hostVersion, 1);
    assert.match(approximated[0].detail, /stops after 51 rounds/);
  });
}

test("two copies give one view of a context", async () => {
  const gl = context(present);
  const method = lacking == "webgl2" ? "asWebGL2" : "asWebGL1";
  assert.ok(webglshim[method](gl) === (await import(moduleUrl))[method](gl));
});
