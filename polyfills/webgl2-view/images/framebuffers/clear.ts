// clear and clearBuffer*.
import { GL } from "../../../generated/gl";
import type { RenderState } from "../../context/render-state";
import type { Images } from "../state";
import { clearChannels } from "../storage/attach";
import { INTEGER_TYPES, SampleType } from "../storage/formats";
import { reportRounding } from "../storage/transfer";
import type { Slice } from "../textures/texture";
import { formatAt } from "./completeness";
import { attachTarget, maskDraw, prepareTarget, unmaskDraw } from "./draw-target";
import { AttachmentPoint, type Framebuffer } from "./framebuffer";
import { hasDrawBuffer, listOf } from "./framebuffers";
import { bindForDrawing } from "./host-framebuffer";
import { clearPackedDepth } from "./packed-depth";
import { readTwins, writeTwins } from "./pass-targets";

function convert(sampleType: SampleType, value: number): number {
  return sampleType == SampleType.Float ? +value : sampleType == SampleType.Int ? value | 0 : value >>> 0;
}

/** Which of depth and stencil a clear would reach every bit of. */
function whollyCleared(
  { scissorTest, scissor, depthMask, stencilBits }: RenderState,
  { width, height }: Slice,
): number {
  const covers =
    scissor[0] <= 0 &&
    scissor[1] <= 0 &&
    scissor[0] + scissor[2] >= width &&
    scissor[1] + scissor[3] >= height;
  if (scissorTest && !covers) return 0;
  return (depthMask ? GL.DEPTH_BUFFER_BIT : 0) | (stencilBits == 0xff ? GL.STENCIL_BUFFER_BIT : 0);
}

export function defineClears(images: Images): void {
  const { context } = images;
  const { host } = context;

  function clear(mask: number, depth = context.state.clearDepth): void {
    if (mask & ~(GL.COLOR_BUFFER_BIT | GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT)) {
      return context.error(GL.INVALID_VALUE);
    }
    if (!attachTarget(images)) return;
    const framebuffer = images.framebuffers.draw;
    if (mask & GL.COLOR_BUFFER_BIT && framebuffer.drawTypes & INTEGER_TYPES)
      return context.error(GL.INVALID_OPERATION);
    if (context.state.rasterizerDiscard) return;
    if (framebuffer.passTargets.length) clearInPasses(framebuffer, mask);
    else clearOnHost(mask);
    if (mask & GL.DEPTH_BUFFER_BIT) clearPackedDepth(images, depth);
  }

  function clearOnHost(mask: number): void {
    prepareTarget(images);
    const { slices } = images.framebuffers.draw;
    if (!slices[AttachmentPoint.Depth]) mask &= ~GL.DEPTH_BUFFER_BIT;
    if (!slices[AttachmentPoint.Stencil]) mask &= ~GL.STENCIL_BUFFER_BIT;
    if (!mask) return; // Chrome warns of an empty mask.
    maskDraw(images);
    host.clear(mask);
    unmaskDraw(images);
  }

  function clearInPasses(framebuffer: Framebuffer, mask: number): void {
    const { passTargets, slices, drawSlices } = framebuffer;
    const depthStencil = slices[AttachmentPoint.Depth] || slices[AttachmentPoint.Stencil];
    const cleared = depthStencil ? mask & whollyCleared(context.state, depthStencil) : 0;
    readTwins(framebuffer);
    for (let i = 0; i < passTargets.length; i++) {
      const target = passTargets[i];
      bindForDrawing(images, (target.twinned || target).framebuffer);
      clearOnHost(target.word < 0 ? mask : mask & ~GL.COLOR_BUFFER_BIT);
      target.inStep |= cleared;
    }
    bindForDrawing(images, framebuffer);
    writeTwins(framebuffer);
    for (let i = 0; mask & GL.COLOR_BUFFER_BIT && i < drawSlices.length; i++) {
      const slice = drawSlices[i];
      if (!slice?.surface.parts) continue;
      images.staleness.drawnTo(slice);
      clearApart(slice, SampleType.Float, context.state.clearColor, 0);
    }
  }

  function clearDepthStencil(mask: number, drawBuffer: number, depth: number, stencil: number): void {
    if (drawBuffer) return context.error(GL.INVALID_VALUE);
    host.clearDepth(depth);
    host.clearStencil(stencil);
    clear(mask, depth);
    host.clearDepth(context.state.clearDepth);
    host.clearStencil(context.state.clearStencil);
  }

  /** Clears one of several draw buffers, or one of integers or words, which `clear` cannot. */
  function clearApart(slice: Slice, sampleType: SampleType, list: ArrayLike<number>, offset: number): void {
    const { colorMask } = context.state;
    const { storage } = slice.surface;
    const color = storage.clearColor(
      [0, 1, 2, 3].map((channel) => convert(sampleType, list[offset + channel])),
    );
    if (!storage.holds(color)) reportRounding(images.surfaces);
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
    const slice = prepareTarget(images, false) && framebuffer.drawSlices[drawBuffer];
    if (!slice || context.state.rasterizerDiscard) return;
    if (sampleType != SampleType.Float || framebuffer.drawSlices.length > 1 || slice.surface.parts)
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
