// clear and clearBuffer*.
import { GL } from "../generated/gl";
import { formatAt } from "./completeness";
import { clearChannels, prepareTarget, release, restrain } from "./draw-target";
import { INTEGER_KINDS, Kind } from "./formats";
import { hasDrawBuffer } from "./framebuffers";
import { markDirty, Point, type Store } from "./store";

export function defineClears(store: Store): void {
  const { context, host } = store;

  function prepare(): boolean {
    // The attachments get a new stamp, which the textures bound for drawing must be checked against.
    markDirty(store);
    return prepareTarget(store);
  }

  function clear(mask: number): void {
    if (mask & ~(GL.COLOR_BUFFER_BIT | GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT)) {
      return context.error(GL.INVALID_VALUE);
    }
    if (!prepare()) return;
    const { kinds, slices } = store.drawFramebuffer;
    if (mask & GL.COLOR_BUFFER_BIT && kinds & INTEGER_KINDS) return context.error(GL.INVALID_OPERATION);
    if (context.state.rasterizerDiscard) return;
    restrain(store);
    host.clear(
      mask &
        (GL.COLOR_BUFFER_BIT |
          (slices[Point.Depth] ? GL.DEPTH_BUFFER_BIT : 0) |
          (slices[Point.Stencil] ? GL.STENCIL_BUFFER_BIT : 0)),
    );
    release(store);
  }

  function clearDepthStencil(mask: number, drawBuffer: number, depth: number, stencil: number): void {
    if (drawBuffer) return context.error(GL.INVALID_VALUE);
    host.clearDepth(depth);
    host.clearStencil(stencil);
    clear(mask);
    host.clearDepth(context.state.clearDepth);
    host.clearStencil(context.state.clearStencil);
  }

  /** `other` is the buffer besides COLOR that takes values of this kind, and `otherMask` its bit. */
  const clearBuffer =
    (kind: Kind, other: GLenum, otherMask: number) =>
    (buffer: GLenum, drawBuffer: number, list: Iterable<number>, offset = 0): void => {
      const values = Array.from(list, (value) =>
        kind == Kind.Float ? +value : kind == Kind.Int ? value | 0 : value >>> 0,
      ).slice(offset >>> 0);
      const color = buffer == GL.COLOR;
      if (!color && buffer != other) return context.error(GL.INVALID_ENUM);
      if (values.length < (color ? 4 : 1)) return context.error(GL.INVALID_VALUE);
      if (!color) return clearDepthStencil(otherMask, drawBuffer, values[0], values[0]);
      if (!hasDrawBuffer(store, (drawBuffer >>>= 0))) return context.error(GL.INVALID_VALUE);
      const framebuffer = store.drawFramebuffer;
      const point = Point.Color + drawBuffer;
      const format = formatAt(store, framebuffer, point);
      // An attachment that has no image yet counts as float.
      const attached = framebuffer.drawBuffers[drawBuffer] && (format || framebuffer.attachments[point]);
      if (attached && (format?.kind || Kind.Float) != kind) return context.error(GL.INVALID_OPERATION);
      const { colorMask, rasterizerDiscard } = context.state;
      const slice = prepare() && framebuffer.targets[drawBuffer];
      if (!slice || rasterizerDiscard) return;
      clearChannels(
        store,
        slice,
        values,
        true,
        (channel) => colorMask[channel] && (format!.bits[channel] > 0 || !slice.surface.target),
      );
    };

  context.define({
    clear,
    clearBufferfv: clearBuffer(Kind.Float, GL.DEPTH, GL.DEPTH_BUFFER_BIT),
    clearBufferiv: clearBuffer(Kind.Int, GL.STENCIL, GL.STENCIL_BUFFER_BIT),
    clearBufferuiv: clearBuffer(Kind.Uint, GL.COLOR, 0),
    clearBufferfi(buffer: GLenum, drawBuffer: number, depth: number, stencil: number) {
      if (buffer != GL.DEPTH_STENCIL) return context.error(GL.INVALID_ENUM);
      clearDepthStencil(GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT, drawBuffer, depth, stencil);
    },
  });
}
