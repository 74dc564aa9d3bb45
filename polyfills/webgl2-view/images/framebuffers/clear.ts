// clear and clearBuffer*.
import { GL } from "../../../generated/gl";
import { formatAt } from "../sampling/completeness";
import { clearChannels, prepareTarget, release, restrain } from "./draw-target";
import { INTEGER_KINDS, Kind } from "../storage/formats";
import { hasDrawBuffer, listOf } from "./framebuffers";
import { markDirty, Point, type Slice, type Store } from "../store";

function convert(kind: Kind, value: number): number {
  return kind == Kind.Float ? +value : kind == Kind.Int ? value | 0 : value >>> 0;
}

export function defineClears(store: Store): void {
  const { context, host } = store;

  function prepare(): boolean {
    // The attachments get a new stamp, which the textures bound for drawing must be checked against.
    if (store.drawFramebuffer != store.canvas) markDirty(store);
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

  /** Clears one of several draw buffers, or an integer one, which `clear` cannot. */
  function clearApart(slice: Slice, kind: Kind, list: ArrayLike<number>, offset: number): void {
    const { colorMask } = context.state;
    const { format, target } = slice.surface;
    const color = [0, 1, 2, 3].map((channel) => convert(kind, list[offset + channel]));
    clearChannels(
      store,
      slice,
      color,
      true,
      (channel) => colorMask[channel] && (format.bits[channel] > 0 || !target),
    );
  }

  function clearColor(kind: Kind, drawBuffer: number, list: ArrayLike<number>, offset: number): void {
    if (!hasDrawBuffer(store, drawBuffer)) return context.error(GL.INVALID_VALUE);
    const framebuffer = store.drawFramebuffer;
    const point = Point.Color + drawBuffer;
    const format = formatAt(store, framebuffer, point);
    // An attachment that has no image yet counts as float.
    const attached = framebuffer.drawBuffers[drawBuffer] && (format || framebuffer.attachments[point]);
    if (attached && (format?.kind || Kind.Float) != kind) return context.error(GL.INVALID_OPERATION);
    const slice = prepare() && framebuffer.targets[drawBuffer];
    if (!slice || context.state.rasterizerDiscard) return;
    if (kind != Kind.Float || framebuffer.targets.length > 1) return clearApart(slice, kind, list, offset);
    const usual = context.state.clearColor;
    host.clearColor(list[offset], list[offset + 1], list[offset + 2], list[offset + 3]);
    clear(GL.COLOR_BUFFER_BIT);
    host.clearColor(usual[0], usual[1], usual[2], usual[3]);
  }

  /** `other` is the buffer besides COLOR that takes values of this kind, and `otherMask` its bit. */
  const clearBuffer =
    (kind: Kind, other: GLenum, otherMask: number) =>
    (buffer: GLenum, drawBuffer: number, sequence: Iterable<number>, offset = 0): void => {
      const list = listOf(sequence);
      const color = buffer == GL.COLOR;
      if (!color && buffer != other) return context.error(GL.INVALID_ENUM);
      if (list.length - (offset >>>= 0) < (color ? 4 : 1)) return context.error(GL.INVALID_VALUE);
      if (color) return clearColor(kind, drawBuffer >>> 0, list, offset);
      const value = convert(kind, list[offset]);
      clearDepthStencil(otherMask, drawBuffer, value, value);
    };

  context.define({
    clear(mask: number) {
      const framebuffer = store.drawFramebuffer;
      const plain =
        framebuffer === store.canvas && framebuffer.syncedAt === store.definitions && !framebuffer.restrained;
      if (plain && !context.state.rasterizerDiscard) host.clear(mask);
      else clear(mask);
    },
    clearBufferfv: clearBuffer(Kind.Float, GL.DEPTH, GL.DEPTH_BUFFER_BIT),
    clearBufferiv: clearBuffer(Kind.Int, GL.STENCIL, GL.STENCIL_BUFFER_BIT),
    clearBufferuiv: clearBuffer(Kind.Uint, GL.COLOR, 0),
    clearBufferfi(buffer: GLenum, drawBuffer: number, depth: number, stencil: number) {
      if (buffer != GL.DEPTH_STENCIL) return context.error(GL.INVALID_ENUM);
      clearDepthStencil(GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT, drawBuffer, depth, stencil);
    },
  });
}
