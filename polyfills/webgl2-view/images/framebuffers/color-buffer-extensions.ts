// The extensions that make float formats renderable.
import { GL } from "../../../generated/gl";
import type { Images } from "../state";
import { floatFormat, halfOrFloatFormat } from "../storage/host-formats";

export function offerColorBufferExtensions(images: Images): void {
  const { context } = images;
  context.offerExtension("EXT_color_buffer_float", () => !!floatFormat(images.surfaces)?.attachment);
  context.offerExtension(
    "EXT_color_buffer_half_float",
    () => !!halfOrFloatFormat(images.surfaces)?.attachment,
    () => ({
      RGBA16F_EXT: GL.RGBA16F,
      RGB16F_EXT: GL.RGB16F,
      FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT: GL.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
      UNSIGNED_NORMALIZED_EXT: GL.UNSIGNED_NORMALIZED,
    }),
  );
}
