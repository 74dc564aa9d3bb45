function next(canvas, type) {
  return new Promise((resolve) => {
    const listener = (event) => {
      event.preventDefault();
      // The browser acts on preventDefault only after the event.
      setTimeout(resolve);
    };
    canvas.addEventListener(type, listener, { once: true });
  });
}

/** Loses and restores a host's context, even if the host hides WEBGL_lose_context. */
export async function loseAndRestore(gl, whileLost = () => {}) {
  const native = [...harnessWatch.contexts].find(({ canvas }) => canvas === gl.canvas) ?? gl;
  const control =
    gl.getExtension("WEBGL_lose_context") ??
    nativeGetExtension["texImage3D" in native ? 1 : 0].call(native, "WEBGL_lose_context");
  const lost = next(gl.canvas, "webglcontextlost");
  control.loseContext();
  await lost;
  whileLost();
  const restored = next(gl.canvas, "webglcontextrestored");
  control.restoreContext();
  await restored;
}
