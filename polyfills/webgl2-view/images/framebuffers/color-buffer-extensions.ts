// The extensions that make float formats renderable.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import type { Images } from "../state";
import { floatFormat, halfFormat } from "../storage/host-formats";
import type { SurfaceHost } from "../storage/surface-host";
import { imageAt } from "../textures/texture";
import type { Attachment, Framebuffer } from "./framebuffer";

/**
 * Half floats stand in where the host has no better, as on iOS: engines take this extension for the only
 * sign of any float target, and without it draw no HDR, or draw it to a format that they never checked.
 */
function rendersFloats(surfaces: SurfaceHost): boolean {
  const { context } = surfaces;
  if (!floatFormat(surfaces)?.attachment) return !!halfFormat(surfaces)?.attachment;
  // Browsers render to floats with no extension to say so, but one that lists only the half-float extension means it.
  return (
    !context.hostExtension("EXT_color_buffer_half_float") ||
    !!context.hostExtension("WEBGL_color_buffer_float")
  );
}

function rendersHalves(surfaces: SurfaceHost): boolean {
  return !!(halfFormat(surfaces)?.attachment || floatFormat(surfaces)?.attachment);
}

/**
 * An app that has looked for these extensions in the list, found neither, and draws to a float format anyway
 * is treated like one that has asked. One that only checks the framebuffer learns the truth.
 */
export function acceptUncheckedFloats({ context, surfaces }: Images, { attachments }: Framebuffer): boolean {
  const isFloat = (attachment?: Attachment): boolean => {
    const image = attachment && imageAt(attachment);
    return !!image && (image.format.traits & Trait.FloatTarget) > 0;
  };
  if (!context.hasListedExtensions || !attachments.some(isFloat) || rendersHalves(surfaces)) return false;
  context.noteExtensionRequest("EXT_color_buffer_float");
  return true;
}

export function offerColorBufferExtensions(images: Images): void {
  const { context } = images;
  context.offerExtension("EXT_color_buffer_float", () => rendersFloats(images.surfaces));
  context.offerExtension(
    "EXT_color_buffer_half_float",
    () => rendersHalves(images.surfaces),
    () => ({
      RGBA16F_EXT: GL.RGBA16F,
      RGB16F_EXT: GL.RGB16F,
      FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT: GL.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
      UNSIGNED_NORMALIZED_EXT: GL.UNSIGNED_NORMALIZED,
    }),
  );
}
