// The framebuffers behind one whose colour attachments, or the words of their texels, are drawn to apart.
// They are records like the user's, with one colour attachment, so all that holds for such a draw holds for a pass.
import { GL } from "../../../generated/gl";
import type { Images } from "../state";
import { NEVER } from "../staleness";
import { statusOf } from "./completeness";
import { DepthTwin } from "./depth-twin";
import { type Attachment, AttachmentPoint, createFramebufferRecord, type Framebuffer } from "./framebuffer";
import { attachOnHost, withHostBinding } from "./host-framebuffer";

/** One colour attachment of the user's, or one word of its texels. */
export interface PassTarget {
  readonly drawBuffer: number;
  /** -1 for the whole texel. */
  readonly word: number;
  /** With the user's depth and stencil. */
  readonly framebuffer: Framebuffer;
  /** Null for the first attachment, and where there is neither depth nor stencil. */
  twinned: { readonly twin: DepthTwin; readonly framebuffer: Framebuffer } | null;
  /** While a draw or a clear runs: the buffers in which the twin is in step. */
  inStep: number;
}

export function hasLaterColors({ attachments }: Framebuffer): boolean {
  for (let point = AttachmentPoint.Color + 1; point < attachments.length; point++) {
    if (attachments[point]) return true;
  }
  return false;
}

export function isDrawnInWords({ exactData }: Images, { attachments }: Framebuffer): boolean {
  for (let point = AttachmentPoint.Color; exactData && point < attachments.length; point++) {
    const attachment = attachments[point];
    if (attachment && exactData.drawsWords(attachment)) return true;
  }
  return false;
}

export function isDrawnApart(images: Images, framebuffer: Framebuffer): boolean {
  const needsPasses = !images.framebuffers.hostHasDrawBuffers || framebuffer.drawsApart;
  return (needsPasses && hasLaterColors(framebuffer)) || isDrawnInWords(images, framebuffer);
}

function createPassRecord({ context }: Images, parent: Framebuffer): Framebuffer {
  const record = createFramebufferRecord(context, context.host.createFramebuffer(), GL.COLOR_ATTACHMENT0);
  record.parent = parent;
  return record;
}

function dropTwin({ context }: Images, target: PassTarget): void {
  if (!target.twinned) return;
  target.twinned.twin.release();
  context.host.deleteFramebuffer(target.twinned.framebuffer.handle);
  target.twinned = null;
}

function dropTarget(images: Images, target: PassTarget): void {
  dropTwin(images, target);
  images.context.host.deleteFramebuffer(target.framebuffer.handle);
}

export function dropPassTargets(images: Images, framebuffer: Framebuffer): void {
  for (const target of framebuffer.passTargets.splice(0)) dropTarget(images, target);
}

/** `twin` stands in for the user's depth and stencil. */
function copyAttachments(
  record: Framebuffer,
  drawBuffer: number,
  color: Attachment,
  twin?: Attachment,
): void {
  const { attachments, drawBuffers } = record.parent!;
  for (const point of [AttachmentPoint.Depth, AttachmentPoint.Stencil]) {
    record.attachments[point] = attachments[point] && (twin || attachments[point]);
  }
  record.attachments[AttachmentPoint.Color] = color;
  record.drawBuffers = [drawBuffers[drawBuffer] ? GL.COLOR_ATTACHMENT0 : GL.NONE];
  record.checkedAt = record.attachedAt = NEVER;
}

/** Gives a complete framebuffer a target for each colour attachment, and those what they need on the host. */
export function attachPassTargets(images: Images, framebuffer: Framebuffer): void {
  const { attachments, passTargets, slices } = framebuffer;
  const depthStencil = slices[AttachmentPoint.Depth] || slices[AttachmentPoint.Stencil];
  const earlier = passTargets.splice(0);
  function addTarget(color: Attachment, drawBuffer: number, word: number): void {
    const target = earlier.find((kept) => kept.drawBuffer == drawBuffer && kept.word == word) || {
      drawBuffer,
      word,
      framebuffer: createPassRecord(images, framebuffer),
      twinned: null,
      inStep: 0,
    };
    copyAttachments(target.framebuffer, drawBuffer, color);
    if (passTargets.push(target) == 1 || !depthStencil) return dropTwin(images, target);
    target.twinned ||= { twin: new DepthTwin(images), framebuffer: createPassRecord(images, framebuffer) };
    target.twinned.twin.follow(depthStencil);
    copyAttachments(target.twinned.framebuffer, drawBuffer, color, target.twinned.twin.attachment);
  }
  attachments.slice(AttachmentPoint.Color).forEach((attachment, drawBuffer) => {
    if (attachment && images.exactData?.drawsWords(attachment))
      images.exactData.attachWords(attachment).forEach((color, word) => addTarget(color, drawBuffer, word));
    else if (attachment) addTarget(attachment, drawBuffer, -1);
  });
  for (const target of earlier) if (passTargets.indexOf(target) < 0) dropTarget(images, target);
  for (const { framebuffer: record } of passTargets) {
    statusOf(images, record);
    withHostBinding(images, record, () => attachOnHost(images, record));
  }
  // Attaching may have moved slices.
  statusOf(images, framebuffer);
}

/** Notes each twin's state, before a draw or a clear marks the user's depth and stencil as changed. */
export function readTwins({ passTargets }: Framebuffer): void {
  for (let i = 0; i < passTargets.length; i++) {
    passTargets[i].inStep = passTargets[i].twinned?.twin.buffersInStep() || 0;
  }
}

/** Gives each twin the state that its target has by the end of the draw or the clear. */
export function writeTwins({ passTargets }: Framebuffer): void {
  for (let i = 0; i < passTargets.length; i++) passTargets[i].twinned?.twin.setInStep(passTargets[i].inStep);
}
