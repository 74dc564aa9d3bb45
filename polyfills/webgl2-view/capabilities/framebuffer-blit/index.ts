// blitFramebuffer, as a draw that samples the read framebuffer's attachments.
import { GL } from "../../../generated/gl";
import { isUsable } from "../../images/sampling/completeness";
import { drawDepth, drawStencilBit, forEachStencilBit } from "../../images/storage/depth-transfer";
import { prepareTarget, repairChannels } from "../../images/framebuffers/draw-target";
import { equivalent, Kind, rgba8 } from "../../images/storage/formats";
import { paint } from "../../images/storage/paint";
import { readBufferSlice } from "../../images/framebuffers/read-pixels";
import {
  degrade,
  markDirty,
  Point,
  type Region,
  rejected,
  type Slice,
  type Store,
  storeOf,
} from "../../images/store";
import { attachRegion, settle, subRegion, withAttached, withTemporary } from "../../images/storage/surfaces";
import { withCopy, withPlane, writeColor } from "../../images/storage/transfer";
import type { ViewContext } from "../../context/context";
import { isolate } from "../../draws/internal-draw";

/** srcX0, srcY0, srcX1, srcY1, dstX0, dstY0, dstX1, dstY1. */
type Corners = number[];

/** Along one axis: the destination pixels whose centres fall inside the source, and the source span they cover. */
function clipAxis(corners: Corners, axis: number, fromSize: number, toSize: number): number[] {
  const [from0, , from1, , to0, , to1] = corners.slice(axis);
  const scale = (from1 - from0) / (to1 - to0);
  const edges = [from0, from1].map((edge) => to0 + (Math.min(Math.max(edge, 0), fromSize) - from0) / scale);
  const start = Math.max(Math.ceil(Math.min(...edges) - 0.5), 0);
  const size = Math.min(Math.ceil(Math.max(...edges) - 0.5), toSize) - start;
  return [start, size, from0 + (start - to0) * scale, size * scale];
}

/** Calls `work` with the two clipped rectangles, unless they are empty. */
function withClipped(
  corners: Corners,
  from: Region,
  to: Region,
  work: (from: Region, to: Region) => void,
): void {
  const [x, width, fromX, fromWidth] = clipAxis(corners, 0, from.width, to.width);
  const [y, height, fromY, fromHeight] = clipAxis(corners, 1, from.height, to.height);
  if (width > 0 && height > 0) {
    work(subRegion(from, fromX, fromY, fromWidth, fromHeight), subRegion(to, x, y, width, height));
  }
}

function blitColor(store: Store, corners: Corners, plane: Region, target: Slice, filter: GLenum): void {
  withClipped(corners, plane, target, (from, to) =>
    isolate(store.context, true, () =>
      withAttached(store, to, () => paint(store, from, to, writeColor(to.surface.format), filter)),
    ),
  );
}

/** A stencil buffer cannot be sampled, so each bit is first drawn into a mask by the stencil test. */
function blitStencil(store: Store, corners: Corners, source: Slice, target: Slice): void {
  const { host, context } = store;
  const { point } = source.surface.storage;
  if (!source.surface.target) return degrade(store, "copying stencil needs a source other than the canvas");
  withTemporary(store, rgba8(), source.width, source.height, (mask) =>
    forEachStencilBit(store, (bit) => {
      isolate(context, false, () =>
        withAttached(store, mask, () => {
          settle(store, source.surface);
          attachRegion(store, point, source);
          host.clearColor(0, 0, 0, 0);
          host.clear(GL.COLOR_BUFFER_BIT);
          host.enable(GL.STENCIL_TEST);
          host.stencilMask(0);
          host.stencilFunc(GL.EQUAL, bit, bit);
          paint(store, null, mask, "gl_FragColor=vec4(1);");
          attachRegion(store, point, undefined);
        }),
      );
      withClipped(corners, mask, target, (from, to) => drawStencilBit(store, from, to, bit, true));
    }),
  );
}

/** OpenGL ES 3.0.6, section 4.3.3. `exact` asks for the same format. */
function canBlit(from: Slice | undefined, to: Slice | undefined, exact: boolean): boolean {
  if (!from || !to) return !to;
  const source = from.surface.format;
  const target = to.surface.format;
  return from != to && source.kind == target.kind && (!exact || equivalent(source, target));
}

function blit(store: Store, corners: Corners, mask: number, filter: GLenum): void {
  const { context, readFramebuffer: read, drawFramebuffer: draw } = store;
  const color = mask & GL.COLOR_BUFFER_BIT;
  const depth = mask & GL.DEPTH_BUFFER_BIT;
  const stencil = mask & GL.STENCIL_BUFFER_BIT;
  const overflows = [0, 1, 4, 5].some((i) => Math.abs(corners[i + 2] - corners[i]) > 0x7fffffff);
  if (filter != GL.NEAREST && filter != GL.LINEAR) return context.error(GL.INVALID_ENUM);
  if (mask != (color | depth | stencil) || overflows) return context.error(GL.INVALID_VALUE);
  if (rejected(store, filter == GL.LINEAR && mask != color && GL.INVALID_OPERATION)) return;
  repairChannels(store);
  markDirty(store);
  if (!isUsable(store, draw) || !isUsable(store, read) || !prepareTarget(store)) return;
  // Getting the draw framebuffer ready may have moved a slice that both have.
  isUsable(store, read);

  const source = readBufferSlice(store);
  const resolves = read.samples > 0 && read != store.canvas;
  const valid =
    read != draw &&
    !draw.samples &&
    (!resolves || corners.every((value, i) => value == corners[i % 4])) &&
    (!color || draw.targets.every((target) => canBlit(source, target, resolves))) &&
    !(color && filter == GL.LINEAR && source && source.surface.format.kind != Kind.Float) &&
    (!depth || canBlit(read.slices[Point.Depth], draw.slices[Point.Depth], true)) &&
    (!stencil || canBlit(read.slices[Point.Stencil], draw.slices[Point.Stencil], true));
  if (!valid) return context.error(GL.INVALID_OPERATION);

  const [depthTarget, stencilTarget] = draw.slices;
  if (color && source && draw.kindsMask) {
    // A plane's surface may have other levels, and the target may be one of them.
    const shares = draw.targets.some((target) => target?.surface == source.surface);
    (shares ? withCopy : withPlane)(store, source, (plane) => {
      for (const target of draw.targets) if (target) blitColor(store, corners, plane, target, filter);
    });
  }
  if (depth && depthTarget) {
    withClipped(corners, read.slices[Point.Depth]!, depthTarget, (from, to) =>
      drawDepth(store, from, to, true),
    );
  }
  if (stencil && stencilTarget) blitStencil(store, corners, read.slices[Point.Stencil]!, stencilTarget);
}

export function plugin(context: ViewContext): void {
  const store = storeOf(context);
  context.define({
    blitFramebuffer(...args: number[]) {
      blit(
        store,
        args.slice(0, 8).map((value) => value | 0),
        args[8] | 0,
        args[9],
      );
    },
  });
}
