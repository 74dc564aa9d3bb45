// blitFramebuffer, as a draw that samples the read framebuffer's attachments.
import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { isUsable } from "../../images/framebuffers/completeness";
import { prepareTarget, restoreBlankChannels } from "../../images/framebuffers/draw-target";
import { AttachmentPoint } from "../../images/framebuffers/framebuffer";
import { readBufferSlice } from "../../images/framebuffers/read-pixels";
import { type Images, imagesService } from "../../images/state";
import { allocatePending, withTemporary } from "../../images/storage/allocation";
import { attachRegion, drawInto } from "../../images/storage/attach";
import { drawDepth, drawStencilBit, forEachStencilBit } from "../../images/storage/depth-transfer";
import { equivalent, rgba8, SampleType } from "../../images/storage/formats";
import { paint } from "../../images/storage/paint";
import COPY from "../../images/storage/shaders/copy.glsl";
import FILL from "../../images/storage/shaders/fill.glsl";
import { type Region, subRegion } from "../../images/storage/surface";
import type { SurfaceHost } from "../../images/storage/surface-host";
import { encodesAlike, paintInto, transfer, withCopy, withPlane } from "../../images/storage/transfer";
import type { Slice } from "../../images/textures/texture";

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

function blitColor(
  surfaces: SurfaceHost,
  corners: Corners,
  plane: Region,
  target: Slice,
  filter: GLenum,
  main = COPY,
): void {
  const { storage } = target.surface;
  const draw = (source: Region): void =>
    withClipped(corners, source, target, (from, to) =>
      storage.words
        ? storage.words.paint(from, to, true, filter)
        : drawInto(surfaces, to, true, () => paint(surfaces, from, to, main, filter)),
    );
  const resolvesToWords = main != COPY && storage.words;
  if (encodesAlike(plane.surface.storage, storage) && !resolvesToWords) return draw(plane);
  withTemporary(surfaces, storage.format, plane.width, plane.height, (converted) => {
    if (resolvesToWords) paintInto(surfaces, plane, converted, main);
    else transfer(surfaces, plane, converted);
    draw(converted);
  });
}

/** A stencil buffer cannot be sampled, so each bit is first drawn into a mask by the stencil test. */
function blitStencil(surfaces: SurfaceHost, corners: Corners, source: Slice, target: Slice): void {
  const { host, context } = surfaces;
  const { attachment } = source.surface.storage.hostFormat;
  if (!source.surface.target)
    return context.degrade(
      "textures",
      "stencil is not copied from the canvas; draw into a framebuffer instead",
    );
  // The host wants attachments of one size, and the surface may hold further samples.
  withTemporary(surfaces, rgba8(), source.surface.width, source.surface.height, (whole) =>
    forEachStencilBit(surfaces, (bit) => {
      const mask = subRegion(whole, 0, 0, source.width, source.height);
      drawInto(surfaces, mask, false, () => {
        allocatePending(surfaces, source.surface);
        attachRegion(surfaces, attachment, source);
        host.clearColor(0, 0, 0, 0);
        host.clear(GL.COLOR_BUFFER_BIT);
        host.enable(GL.STENCIL_TEST);
        host.stencilMask(0);
        host.stencilFunc(GL.EQUAL, bit, bit);
        paint(surfaces, null, mask, FILL);
        attachRegion(surfaces, attachment, undefined);
      });
      withClipped(corners, mask, target, (from, to) => drawStencilBit(surfaces, from, to, bit, true));
    }),
  );
}

/** OpenGL ES 3.0.6, section 4.3.3. `exact` asks for the same format. */
function canBlit(from: Slice | undefined, to: Slice | undefined, exact: boolean): boolean {
  if (!from || !to) return !to;
  const source = from.surface.storage.format;
  const target = to.surface.storage.format;
  return from != to && source.sampleType == target.sampleType && (!exact || equivalent(source, target));
}

function blit(images: Images, corners: Corners, mask: number, filter: GLenum): void {
  const { context, surfaces } = images;
  const { read, draw } = images.framebuffers;
  const color = mask & GL.COLOR_BUFFER_BIT;
  const depth = mask & GL.DEPTH_BUFFER_BIT;
  const stencil = mask & GL.STENCIL_BUFFER_BIT;
  const overflows = [0, 1, 4, 5].some((i) => Math.abs(corners[i + 2] - corners[i]) > 0x7fffffff);
  if (filter != GL.NEAREST && filter != GL.LINEAR) return context.error(GL.INVALID_ENUM);
  if (mask != (color | depth | stencil) || overflows) return context.error(GL.INVALID_VALUE);
  if (context.rejects(filter == GL.LINEAR && mask != color && GL.INVALID_OPERATION)) return;
  restoreBlankChannels(images);
  images.staleness.bindingsChanged();
  if (!isUsable(images, draw) || !isUsable(images, read) || !prepareTarget(images, mask != color)) return;
  // Getting the draw framebuffer ready may have moved a slice that both have.
  isUsable(images, read);

  const source = readBufferSlice(read);
  const resolves = read.samples > 0 && read != images.framebuffers.canvas;
  const valid =
    read != draw &&
    !draw.samples &&
    (!resolves || corners.every((value, i) => value == corners[i % 4])) &&
    (!color || draw.drawSlices.every((target) => canBlit(source, target, resolves))) &&
    !(
      color &&
      filter == GL.LINEAR &&
      source &&
      source.surface.storage.format.sampleType != SampleType.Float
    ) &&
    (!depth || canBlit(read.slices[AttachmentPoint.Depth], draw.slices[AttachmentPoint.Depth], true)) &&
    (!stencil || canBlit(read.slices[AttachmentPoint.Stencil], draw.slices[AttachmentPoint.Stencil], true));
  if (!valid) return context.error(GL.INVALID_OPERATION);

  const [depthTarget, stencilTarget] = draw.slices;
  if (color && source && resolves) {
    const main = images.multisampler?.resolveShader(source);
    for (const target of draw.drawSlices)
      if (target) blitColor(surfaces, corners, source, target, GL.NEAREST, main);
  } else if (color && source && draw.drawTypesMask) {
    // A plane's surface may have other levels, and the target may be one of them.
    const shares = draw.drawSlices.some((target) => target?.surface == source.surface);
    (shares ? withCopy : withPlane)(surfaces, source, (plane) => {
      for (const target of draw.drawSlices) if (target) blitColor(surfaces, corners, plane, target, filter);
    });
  }
  if (depth && depthTarget) {
    withClipped(corners, read.slices[AttachmentPoint.Depth]!, depthTarget, (from, to) =>
      drawDepth(surfaces, from, to, true),
    );
  }
  if (stencil && stencilTarget)
    blitStencil(surfaces, corners, read.slices[AttachmentPoint.Stencil]!, stencilTarget);
}

export function plugin(context: ViewContext): void {
  const images = imagesService.of(context)!;
  context.define({
    blitFramebuffer(...args: number[]) {
      blit(
        images,
        args.slice(0, 8).map((value) => value | 0),
        args[8] | 0,
        args[9],
      );
    },
  });
}
