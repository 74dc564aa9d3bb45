// The extensions that make float formats renderable.
import { GL } from "../../../generated/gl";
import type { Images } from "../state";
import { floatFormat, halfFormat } from "../storage/host-formats";
import type { SurfaceHost } from "../storage/surface-host";

/** Browsers render to floats with no extension to say so, but one that lists only the half-float extension means it. */
function rendersFloats(surfaces: SurfaceHost): boolean {
  const { context } = surfaces;
  const withheld =
    context.hostExtension("EXT_color_buffer_half_float") &&
    !context.hostExtension("WEBGL_color_buffer_float");
  return !withheld && !!floatFormat(surfaces)?.attachment;
}

export function offerColorBufferExtensions(images: Images): void {
  const { context } = images;
  context.offerExtension("EXT_color_buffer_float", () => rendersFloats(images.surfaces));
  context.offerExtension(
    "EXT_color_buffer_half_float",
    () => !!(halfFormat(images.surfaces)?.attachment || floatFormat(images.surfaces)?.attachment),
    () => ({
      RGBA16F_EXT: GL.RGBA16F,
      RGB16F_EXT: GL.RGB16F,
      FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT: GL.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
      UNSIGNED_NORMALIZED_EXT: GL.UNSIGNED_NORMALIZED,
    }),
  );
}
