// A three.js renderer with no browser.
import createContext from "gl";
import { PNG } from "pngjs";
import { WebGLRenderer } from "three";

/** `asWebGL2` is the shim's export. */
export function createRenderer(asWebGL2, width, height) {
  const context = asWebGL2(createContext(width, height, { preserveDrawingBuffer: true }));
  // three.js sizes its canvas and listens to it; gl has none.
  const canvas = { width, height, style: {}, addEventListener() {}, removeEventListener() {} };
  return new WebGLRenderer({ canvas, context });
}

/** What the renderer has drawn, as the bytes of a PNG file. */
export function toPNG(renderer) {
  const gl = renderer.getContext();
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
  const bottomUp = new Uint8Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bottomUp);
  const png = new PNG({ width, height });
  for (let row = 0; row < height; row++) {
    png.data.set(bottomUp.subarray(4 * width * row, 4 * width * (row + 1)), 4 * width * (height - 1 - row));
  }
  return PNG.sync.write(png);
}
