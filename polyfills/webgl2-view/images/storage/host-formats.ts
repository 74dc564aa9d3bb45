// The kinds of texture and renderbuffer that the host has.
import { GL } from "../../../generated/gl";
import { arrayTypeOf } from "./pixels";
import type { SurfaceHost } from "./surface-host";

export interface HostFormat {
  readonly layout: GLenum;
  /** 0 for a renderbuffer or a compressed texture. */
  readonly type: GLenum;
  readonly channelCount: number;
  /** Where it attaches to a framebuffer; 0 if the host cannot render to it. */
  readonly attachment: GLenum;
  readonly filterable: boolean;
}

/** A format that every host has. */
export function certainFormat(
  layout: GLenum,
  type: GLenum,
  channelCount: number,
  attachment: GLenum,
): HostFormat {
  return { layout, type, channelCount, attachment, filterable: channelCount > 0 };
}

export function bytesPerTexel({ channelCount, type }: HostFormat): number {
  return channelCount * arrayTypeOf(type).BYTES_PER_ELEMENT;
}

/** Hosts list extensions that then fail, so this uploads and attaches one texel to see. */
function tryFormat(
  surfaces: SurfaceHost,
  layout: GLenum,
  type: GLenum,
  renderExtension: string,
  filterExtension: string,
): HostFormat | undefined {
  const { context, host } = surfaces;
  const texture = host.createTexture();
  let attachment = 0;
  surfaces.bindForEdit(null);
  host.bindTexture(GL.TEXTURE_2D, texture);
  const uploads = context.probe(() => {
    host.texImage2D(GL.TEXTURE_2D, 0, layout, 1, 1, 0, layout, type, new (arrayTypeOf(type))(4));
  });
  if (uploads && context.hostExtension(renderExtension)) {
    host.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, GL.NEAREST);
    host.bindFramebuffer(GL.FRAMEBUFFER, surfaces.ownFramebuffer);
    host.framebufferTexture2D(GL.FRAMEBUFFER, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, texture, 0);
    if (host.checkFramebufferStatus(GL.FRAMEBUFFER) == GL.FRAMEBUFFER_COMPLETE)
      attachment = GL.COLOR_ATTACHMENT0;
  }
  // Deleting it also takes it off the bound framebuffer.
  host.deleteTexture(texture);
  surfaces.bindUserFramebuffer();
  const filterable = !!context.hostExtension(filterExtension);
  return uploads ? { layout, type, channelCount: 4, attachment, filterable } : undefined;
}

function extensionFormat(
  surfaces: SurfaceHost,
  layout: GLenum,
  type: GLenum,
  extension: string,
  renderExtension: string,
  filterExtension: string,
): HostFormat | undefined {
  return surfaces.remember(extension, () =>
    surfaces.context.hostExtension(extension)
      ? tryFormat(surfaces, layout, type, renderExtension, filterExtension)
      : undefined,
  );
}

export function floatFormat(surfaces: SurfaceHost): HostFormat | undefined {
  const name = "OES_texture_float";
  return extensionFormat(surfaces, GL.RGBA, GL.FLOAT, name, "WEBGL_color_buffer_float", name + "_linear");
}

export function halfFormat(surfaces: SurfaceHost): HostFormat | undefined {
  const name = "OES_texture_half_float";
  return extensionFormat(
    surfaces,
    GL.RGBA,
    GL.HALF_FLOAT_OES,
    name,
    "EXT_color_buffer_half_float",
    name + "_linear",
  );
}

export function srgbFormat(surfaces: SurfaceHost): HostFormat | undefined {
  const name = "EXT_sRGB";
  return extensionFormat(surfaces, GL.SRGB_ALPHA_EXT, GL.UNSIGNED_BYTE, name, name, name);
}

/** Half floats will do; floats serve where only they can be rendered to. */
export function halfOrFloatFormat(surfaces: SurfaceHost): HostFormat | undefined {
  const half = halfFormat(surfaces);
  const float = half?.attachment ? half : floatFormat(surfaces);
  return float?.attachment ? float : half || float;
}

export function byteFormat(alpha: boolean): HostFormat {
  return certainFormat(alpha ? GL.RGBA : GL.RGB, GL.UNSIGNED_BYTE, alpha ? 4 : 3, GL.COLOR_ATTACHMENT0);
}

export function depthStencilFormat(
  { context }: SurfaceHost,
  depthBits: number,
  stencilBits: number,
): HostFormat {
  if (!depthBits) return certainFormat(GL.STENCIL_INDEX8, 0, 0, GL.STENCIL_ATTACHMENT);
  const sampled = context.hostExtension("WEBGL_depth_texture");
  // A WebGL1 renderbuffer has more than 16 bits of depth only together with stencil.
  if (stencilBits || (!sampled && depthBits > 16)) {
    return certainFormat(
      GL.DEPTH_STENCIL,
      sampled ? GL.UNSIGNED_INT_24_8 : 0,
      0,
      GL.DEPTH_STENCIL_ATTACHMENT,
    );
  }
  if (!sampled) return certainFormat(GL.DEPTH_COMPONENT16, 0, 0, GL.DEPTH_ATTACHMENT);
  const type = depthBits > 16 ? GL.UNSIGNED_INT : GL.UNSIGNED_SHORT;
  return certainFormat(GL.DEPTH_COMPONENT, type, 0, GL.DEPTH_ATTACHMENT);
}
