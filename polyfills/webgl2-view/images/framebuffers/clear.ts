// clear and clearBuffer*.
import { GL } from "../../../generated/gl";
import type { Images } from "../state";
import { clearChannels } from "../storage/attach";
import { INTEGER_TYPES, SampleType } from "../storage/formats";
import type { Slice } from "../textures/texture";
import { formatAt } from "./completeness";
import { maskDraw, prepareTarget, unmaskDraw } from "./draw-target";
import { AttachmentPoint } from "./framebuffer";
import { hasDrawBuffer, listOf } from "./framebuffers";

function convert(sampleType: SampleType, value: number): number {
  return sampleType == SampleType.Float ? +value : sampleType == SampleType.Int ? value | 0 : value >>> 0;
}

export function defineClears(images: Images): void {
  const { context } = images;
  const { host } = context;

  function clear(mask: number): void {
    if (mask & ~(GL.COLOR_BUFFER_BIT | GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT)) {
      return context.error(GL.INVALID_VALUE);
    }
    if (!prepareTarget(images)) return;
    const { drawTypes, slices } = images.framebuffers.draw;
    if (mask & GL.COLOR_BUFFER_BIT && drawTypes & INTEGER_TYPES) return context.error(GL.INVALID_OPERATION);
    if (context.state.rasterizerDiscard) return;
    maskDraw(images);
    host.clear(
      mask &
        (GL.COLOR_BUFFER_BIT |
          (slices[AttachmentPoint.Depth] ? GL.DEPTH_BUFFER_BIT : 0) |
          (slices[AttachmentPoint.Stencil] ? GL.STENCIL_BUFFER_BIT : 0)),
    );
    unmaskDraw(images);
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
  function clearApart(slice: Slice, sampleType: SampleType, list: ArrayLike<number>, offset: number): void {
    const { colorMask } = context.state;
    const { storage } = slice.surface;
    const color = storage.clearColor(
      [0, 1, 2, 3].map((channel) => convert(sampleType, list[offset + channel])),
    );
    clearChannels(images.surfaces, slice, color, true, (channel) => storage.isWritten(channel, colorMask));
  }

  function clearColor(
    sampleType: SampleType,
    drawBuffer: number,
    list: ArrayLike<number>,
    offset: number,
  ): void {
    if (!hasDrawBuffer(images, drawBuffer)) return context.error(GL.INVALID_VALUE);
    const framebuffer = images.framebuffers.draw;
    const point = AttachmentPoint.Color + drawBuffer;
    const format = formatAt(images, framebuffer, point);
    // An attachment that has no image yet counts as float.
    const attached = framebuffer.drawBuffers[drawBuffer] && (format || framebuffer.attachments[point]);
    if (attached && (format?.sampleType || SampleType.Float) != sampleType)
      return context.error(GL.INVALID_OPERATION);
    const slice = prepareTarget(images) && framebuffer.drawSlices[drawBuffer];
    if (!slice || context.state.rasterizerDiscard) return;
    if (sampleType != SampleType.Float || framebuffer.drawSlices.length > 1)
      return clearApart(slice, sampleType, list, offset);
    const usual = context.state.clearColor;
    host.clearColor(list[offset], list[offset + 1], list[offset + 2], list[offset + 3]);
    clear(GL.COLOR_BUFFER_BIT);
    host.clearColor(usual[0], usual[1], usual[2], usual[3]);
  }

  /** `other` is the buffer besides COLOR that takes values of this kind, and `otherMask` its bit. */
  const clearBuffer =
    (sampleType: SampleType, other: GLenum, otherMask: number) =>
    (buffer: GLenum, drawBuffer: number, sequence: Iterable<number>, offset = 0): void => {
      const list = listOf(sequence);
      const color = buffer == GL.COLOR;
      if (!color && buffer != other) return context.error(GL.INVALID_ENUM);
      if (list.length - (offset >>>= 0) < (color ? 4 : 1)) return context.error(GL.INVALID_VALUE);
      if (color) return clearColor(sampleType, drawBuffer >>> 0, list, offset);
      const value = convert(sampleType, list[offset]);
      clearDepthStencil(otherMask, drawBuffer, value, value);
    };

  context.define({
    clear(mask: number) {
      const framebuffer = images.framebuffers.draw;
      const plain =
        framebuffer === images.framebuffers.canvas &&
        images.staleness.isFramebufferCurrent(framebuffer.attachedAt) &&
        !framebuffer.needsMasking;
      if (plain && !context.state.rasterizerDiscard) host.clear(mask);
      else clear(mask);
    },
    clearBufferfv: clearBuffer(SampleType.Float, GL.DEPTH, GL.DEPTH_BUFFER_BIT),
    clearBufferiv: clearBuffer(SampleType.Int, GL.STENCIL, GL.STENCIL_BUFFER_BIT),
    clearBufferuiv: clearBuffer(SampleType.Uint, GL.COLOR, 0),
    clearBufferfi(buffer: GLenum, drawBuffer: number, depth: number, stencil: number) {
      if (buffer != GL.DEPTH_STENCIL) return context.error(GL.INVALID_ENUM);
      clearDepthStencil(GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT, drawBuffer, depth, stencil);
    },
  });
}
