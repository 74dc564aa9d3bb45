// Keeps what each WebGL canvas last showed. A browser clears the drawing buffer once it has
// presented it, and asking it not to would change what the page draws.

import type { AnyContext } from "../../internal/pagescript/kit/gl";

export type Canvas = HTMLCanvasElement | OffscreenCanvas;
type Method = (this: unknown, ...parts: unknown[]) => unknown;
type Owner = Record<string, Method>;

interface Snapshot {
  gl: AnyContext;
  width: number;
  height: number;
  copy: OffscreenCanvasRenderingContext2D;
}

const DRAWS = /^(draw(Arrays|Elements|Range)|multiDraw|clear$|clearBuffer|blitFramebuffer)/;
/** Shows through where a canvas is transparent. Black or white would hide drawings in those colours. */
const BACKDROP = "#607090";
/** A larger canvas is scaled down. */
const MOST_PIXELS = 4096 * 2048;

export const snapshots = new Map<Canvas, Snapshot>();
/** The contexts that drew anything, even if only into their own framebuffers. */
export const drawers = new Set<AnyContext>();
const stale = new Set<AnyContext>();

/** An opaque copy of a canvas as it is now, or of an empty one of its size. */
export function flatten(
  canvas: Canvas,
  empty = false,
  copy = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true })!,
): OffscreenCanvasRenderingContext2D {
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (canvas.width * canvas.height)));
  const width = (copy.canvas.width = Math.max(1, Math.floor(canvas.width * scale)));
  const height = (copy.canvas.height = Math.max(1, Math.floor(canvas.height * scale)));
  copy.fillStyle = BACKDROP;
  copy.fillRect(0, 0, width, height);
  if (!empty && canvas.width && canvas.height) copy.drawImage(canvas, 0, 0, width, height);
  return copy;
}

function takeSnapshots(): void {
  stale.forEach((gl) => {
    const { canvas } = gl;
    const copy = flatten(canvas, false, snapshots.get(canvas)?.copy);
    snapshots.set(canvas, { gl, width: canvas.width, height: canvas.height, copy });
  });
  stale.clear();
}

function callAfter(owner: Owner, name: string, then: (receiver: AnyContext, result: unknown) => void): void {
  const original = owner[name];
  owner[name] = function (...parts) {
    const result = original.apply(this, parts);
    then(this as AnyContext, result);
    return result;
  };
  Object.defineProperties(owner[name], { name: { value: name }, length: { value: original.length } });
}

function followClass(prototype: Owner): void {
  const { getParameter } = prototype;
  const drew = (gl: AnyContext): void => {
    drawers.add(gl);
    if (stale.has(gl) || getParameter.call(gl, gl.FRAMEBUFFER_BINDING)) return;
    if (stale.size === 0) queueMicrotask(takeSnapshots);
    stale.add(gl);
  };
  for (const name of Object.keys(prototype)) if (DRAWS.test(name)) callAfter(prototype, name, drew);

  const followed = new WeakSet<Owner>();
  callAfter(prototype, "getExtension", (gl, result) => {
    const extension = result as Owner | null;
    if (!extension || followed.has(extension)) return;
    followed.add(extension);
    for (const name in extension) if (DRAWS.test(name)) callAfter(extension, name, () => drew(gl));
  });
}

/** Must run before the shim, to see the host's own draws. */
export function followDraws(): void {
  for (const Context of [self.WebGLRenderingContext, self.WebGL2RenderingContext]) {
    if (Context) followClass(Context.prototype as unknown as Owner);
  }
  // This empties the canvas at once.
  const { transferToImageBitmap } = OffscreenCanvas.prototype;
  OffscreenCanvas.prototype.transferToImageBitmap = function () {
    takeSnapshots();
    return transferToImageBitmap.call(this);
  };
}
