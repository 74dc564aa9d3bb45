// On a host without WEBGL_depth_texture, a depth texture is a renderbuffer and cannot be sampled. So its
// depth is also kept as colour. After each draw that writes depth, the same vertices are drawn again, and the
// fragments that are EQUAL to the buffer's depth pack their own. That holds whatever the first draw discarded.
import { GL } from "../../../generated/gl";
import type { Pass } from "../../programs/program-types";
import type { Images } from "../state";
import { allocatePending } from "../storage/allocation";
import { attachRegion, clearChannels } from "../storage/attach";
import DEPTH_BYTES from "../storage/shaders/depth-bytes.glsl";
import PACK_OWN_DEPTH from "../storage/shaders/pack-own-depth.glsl";
import { type Surface, wholeRegion } from "../storage/surface";
import { imageAt } from "../textures/texture";
import { AttachmentPoint } from "./framebuffer";

const PACK_PASS: Pass = { editFragment: () => `${DEPTH_BYTES}\n${PACK_OWN_DEPTH}` };

/** They would keep a fragment from its colour, or change that. */
const DISABLED = [GL.BLEND, GL.DITHER, GL.STENCIL_TEST];

/** The draw framebuffer's depth surface, if it keeps its depth as colour too. */
function surfaceWithPackedDepth({ framebuffers }: Images): Surface | undefined {
  const attachment = framebuffers.draw.attachments[AttachmentPoint.Depth];
  const surface = attachment && imageAt(attachment)?.slices[attachment.layer]?.surface;
  return surface?.packedDepth ? surface : undefined;
}

/** Whether it has such a surface, or an attachment that may yet get one. */
export function mayPackDepth(images: Images): boolean {
  const attachment = images.framebuffers.draw.attachments[AttachmentPoint.Depth];
  return !!attachment && (!imageAt(attachment) || !!surfaceWithPackedDepth(images));
}

/** Follows a clear of the draw framebuffer's depth to that value. */
export function clearPackedDepth(images: Images, depth: number): void {
  const packed = images.context.state.depthMask && surfaceWithPackedDepth(images)?.packedDepth;
  if (!packed) return;
  const steps = Math.round(Math.min(Math.max(depth, 0), 1) * 0xffffff);
  const color = [0, steps & 255, (steps >> 8) & 255, steps >> 16].map((byte) => byte / 255);
  clearChannels(images.surfaces, wholeRegion(packed), color, true, () => true);
}

export function addPackedDepthSteps(images: Images): void {
  const { context } = images;
  const { host } = context;
  let packing: Surface | undefined;

  function setDisabled(disabled: boolean): void {
    for (let i = 0; i < DISABLED.length; i++) {
      if (context.state.enabled[DISABLED[i]]) (disabled ? host.disable : host.enable).call(host, DISABLED[i]);
    }
  }

  const redirectStep = context.addDrawStep({
    before() {
      const { surfaces } = images;
      const depth = packing!;
      allocatePending(surfaces, depth.packedDepth!);
      host.bindFramebuffer(GL.FRAMEBUFFER, surfaces.ownFramebuffer);
      attachRegion(surfaces, depth.storage.hostFormat.attachment, wholeRegion(depth));
      attachRegion(surfaces, GL.COLOR_ATTACHMENT0, wholeRegion(depth.packedDepth!));
      setDisabled(true);
      host.colorMask(true, true, true, true);
      host.depthFunc(GL.EQUAL);
      return true;
    },
    after() {
      const { surfaces } = images;
      const { colorMask, depthFunc } = context.state;
      attachRegion(surfaces, packing!.storage.hostFormat.attachment, undefined);
      attachRegion(surfaces, GL.COLOR_ATTACHMENT0, undefined);
      surfaces.bindUserFramebuffer();
      setDisabled(false);
      host.colorMask(colorMask[0], colorMask[1], colorMask[2], colorMask[3]);
      host.depthFunc(depthFunc);
    },
  });

  const splitStep = context.addDrawStep({
    split(program, pass, drawPass) {
      const surface = surfaceWithPackedDepth(images);
      const { enabled, depthMask } = context.state;
      if (mayPackDepth(images)) context.dirty |= splitStep;
      if (!drawPass(pass)) return false;
      if (!surface || !enabled[GL.DEPTH_TEST] || !depthMask) return true;
      if (program.fragment && program.fragment.reflection!.hostExtensions.indexOf("EXT_frag_depth") >= 0) {
        context.degrade(
          "textures",
          "depth that a shader writes cannot be sampled without WEBGL_depth_texture; write it as colour",
        );
      }
      packing = surface;
      context.dirty |= redirectStep;
      const drawn = drawPass(PACK_PASS);
      context.dirty &= ~redirectStep;
      packing = undefined;
      return drawn;
    },
  });
  images.passSteps |= splitStep;
}
