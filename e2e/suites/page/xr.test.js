// hosts: webgl1, webgl1-blocked, webgl2
// shim: auto
import { assert, context, pixel, quad, test } from "harness";
import { GREEN, classOf, lacking, prepareGreen, present } from "./setup.js";

test("an inline session takes a view, which draws to the layer's framebuffer", { timeout: 6 }, async () => {
  const gl = context(lacking);
  const session = await navigator.xr.requestSession("inline");
  const layer = new XRWebGLLayer(session, gl);
  session.updateRenderState({ baseLayer: layer });
  assert.ok(layer instanceof XRWebGLLayer && layer.constructor === XRWebGLLayer);
  assert.equal(XRWebGLLayer.getNativeFramebufferScaleFactor(session), 1);
  assert.equal(layer.framebufferWidth, 64);
  gl.bindFramebuffer(gl.FRAMEBUFFER, layer.framebuffer);
  prepareGreen(gl);
  quad(gl);
  assert.pixel(gl, 8, 8, GREEN);
  assert.noError(gl);

  assert.ok(new XRWebGLLayer(session, context(present)));
  assert.throws(() => new XRWebGLLayer(session, {}), TypeError);
});

// In a headless browser the native promise never settles, so the host's method is replaced.
test("makeXRCompatible is the host's, on the view and on its prototype", async () => {
  const { prototype } = classOf(present);
  const native = context(present);
  const { makeXRCompatible } = native;
  prototype.makeXRCompatible = async function () {
    return Object.getPrototypeOf(this) === prototype && this.canvas;
  };
  const gl = context(lacking);
  prototype.makeXRCompatible = makeXRCompatible;
  assert.ok((await gl.makeXRCompatible()) === gl.canvas);
  assert.ok((await classOf(lacking).prototype.makeXRCompatible.call(gl)) === gl.canvas);
});

/** Without a headset there is no immersive session. This layer, like the browser's, takes only a native context. */
class ImmersiveLayer {
  framebufferWidth = 64;
  framebufferHeight = 64;

  constructor(_session, gl) {
    classOf(present).prototype.isContextLost.call(gl);
    const colour = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, colour);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 64, 64, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.bindTexture(gl.TEXTURE_2D, null);
    gl.bindFramebuffer(gl.FRAMEBUFFER, (this.framebuffer = gl.createFramebuffer()));
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, colour, 0);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  }
}

function withLayerClass(Class, run) {
  const browsers = XRWebGLLayer;
  self.XRWebGLLayer = Class;
  try {
    run();
  } finally {
    self.XRWebGLLayer = browsers;
  }
}

test("a view draws to an opaque framebuffer, clears it and reads it, apart from the canvas", () =>
  withLayerClass(ImmersiveLayer, () => {
    const gl = context(lacking);
    const { framebuffer } = new XRWebGLLayer({}, gl);
    prepareGreen(gl);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    assert.ok(gl.getParameter(gl.FRAMEBUFFER_BINDING) === framebuffer && gl.isFramebuffer(framebuffer));
    assert.equal(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_COMPLETE);
    gl.clearColor(0, 0, 1, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.viewport(0, 0, 32, 64);
    quad(gl);
    assert.deepEqual([pixel(gl, 8, 8), pixel(gl, 40, 8)], [GREEN, [0, 0, 255, 255]]);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    assert.pixel(gl, 8, 8, [0, 0, 0, 0]);
    if (lacking == "webgl2") {
      // Mirrored to the canvas, and flipped on the way.
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
      gl.blitFramebuffer(0, 0, 64, 64, 64, 0, 0, 64, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
      assert.deepEqual([pixel(gl, 8, 8), pixel(gl, 40, 8)], [[0, 0, 255, 255], GREEN]);
    }
    assert.noError(gl);
  }));

test("a polyfill of WebXR, which takes any context, is given the view", () =>
  withLayerClass(
    class {
      constructor(_session, gl) {
        this.context = gl;
      }
    },
    () => {
      const gl = context(lacking);
      assert.ok(new XRWebGLLayer({}, gl).context === gl);
    },
  ));
