// The kinds of texture and renderbuffer that the host has. Hosts list extensions that then fail, and
// render to formats that no extension names, so whatever WebGL1 does not promise is tried once.
import { toHalf } from "../../../core/half-float";
import { GL } from "../../../generated/gl";
import { internalProgram, withNeutralState } from "../../draws/internal-draw";
import { arrayTypeOf } from "./pixels";
import VERTEX from "./shaders/paint.vert.glsl";
import TRY_FILTER from "./shaders/try-filter.glsl";
import { type SurfaceHost, Unpack } from "./surface-host";

export interface HostFormat {
  readonly layout: GLenum;
  /** 0 for a renderbuffer or a compressed texture. */
  readonly type: GLenum;
  readonly channelCount: number;
  /** Where it attaches to a framebuffer; 0 if the host cannot render to it. */
  readonly attachment: GLenum;
  readonly filterable: boolean;
  /** Whether `readPixels` gives its texels, as bytes or as floats. */
  readonly readable?: boolean;
  /** Whether `generateMipmap` works on it. */
  readonly makesMipmaps?: boolean;
  /** Whether the host renders to this depth format only beside a colour attachment. */
  readonly needsColor?: boolean;
}

/** The one colour format that WebGL1 promises to render to. */
export const RGBA_BYTES: HostFormat = {
  layout: GL.RGBA,
  type: GL.UNSIGNED_BYTE,
  channelCount: 4,
  attachment: GL.COLOR_ATTACHMENT0,
  filterable: true,
  readable: true,
  makesMipmaps: true,
};

export function luminanceOrAlphaFormat(layout: GLenum, channelCount: number): HostFormat {
  return { ...RGBA_BYTES, layout, channelCount, attachment: 0, readable: false };
}

export function bytesPerTexel({ channelCount, type }: HostFormat): number {
  return channelCount * arrayTypeOf(type).BYTES_PER_ELEMENT;
}

export function holdsFloats({ type }: HostFormat): boolean {
  return type == GL.FLOAT || type == GL.HALF_FLOAT_OES;
}

/** Gives `test` a function that attaches a new texel of a format, and tells whether the host took it. */
function withTrialFramebuffer<Finding>(
  surfaces: SurfaceHost,
  test: (attachTexel: (attachment: GLenum, layout: GLenum, type: GLenum) => boolean) => Finding,
): Finding {
  const { context, host } = surfaces;
  const framebuffer = host.createFramebuffer();
  const deletions: Array<() => void> = [() => host.deleteFramebuffer(framebuffer)];
  surfaces.bindForEdit(null);
  host.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);

  function attachTexture(attachment: GLenum, layout: GLenum, type: GLenum): boolean {
    const texture = host.createTexture();
    deletions.push(() => host.deleteTexture(texture));
    host.bindTexture(GL.TEXTURE_2D, texture);
    host.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, GL.NEAREST);
    const texel = attachment == GL.COLOR_ATTACHMENT0 ? new (arrayTypeOf(type))(4) : null;
    const uploads = context.probe(() =>
      host.texImage2D(GL.TEXTURE_2D, 0, layout, 1, 1, 0, layout, type, texel),
    );
    host.framebufferTexture2D(GL.FRAMEBUFFER, attachment, GL.TEXTURE_2D, texture, 0);
    return uploads;
  }

  function attachRenderbuffer(attachment: GLenum, layout: GLenum): boolean {
    const renderbuffer = host.createRenderbuffer();
    deletions.push(() => host.deleteRenderbuffer(renderbuffer));
    host.bindRenderbuffer(GL.RENDERBUFFER, renderbuffer);
    host.renderbufferStorage(GL.RENDERBUFFER, layout, 1, 1);
    host.framebufferRenderbuffer(GL.FRAMEBUFFER, attachment, GL.RENDERBUFFER, renderbuffer);
    return true;
  }

  const finding = test((attachment, layout, type) =>
    type ? attachTexture(attachment, layout, type) : attachRenderbuffer(attachment, layout),
  );
  surfaces.bindUserFramebuffer();
  for (const deletion of deletions) deletion();
  return finding;
}

function isComplete({ host }: SurfaceHost): boolean {
  return host.checkFramebufferStatus(GL.FRAMEBUFFER) == GL.FRAMEBUFFER_COMPLETE;
}

function tryColorFormat(
  surfaces: SurfaceHost,
  layout: GLenum,
  type: GLenum,
  filterable: boolean,
): HostFormat | undefined {
  const { context, host } = surfaces;
  return withTrialFramebuffer(surfaces, (attachTexel) => {
    if (!attachTexel(GL.COLOR_ATTACHMENT0, layout, type)) return undefined;
    const renders = isComplete(surfaces);
    const bytes = type == GL.UNSIGNED_BYTE;
    const readsFloats = (): void => host.readPixels(0, 0, 1, 1, GL.RGBA, GL.FLOAT, new Float32Array(4));
    return {
      layout,
      type,
      channelCount: layout == GL.RGB ? 3 : 4,
      attachment: renders ? GL.COLOR_ATTACHMENT0 : 0,
      filterable,
      readable: renders && (bytes || context.probe(readsFloats)),
      // EXT_sRGB forbids it.
      makesMipmaps: bytes
        ? layout != GL.SRGB_ALPHA_EXT
        : renders && filterable && context.probe(() => host.generateMipmap(GL.TEXTURE_2D)),
    };
  });
}

/** Some hosts list the extension for it, and then take the nearest texel. */
function filtersLinearly(surfaces: SurfaceHost, type: GLenum): boolean {
  const { context, host } = surfaces;
  const one = type == GL.FLOAT ? 1 : toHalf(1);
  const texels = new (arrayTypeOf(type))(8).fill(one, 4);
  const color = new Uint8Array(4);
  withTrialFramebuffer(surfaces, (attachTexel) => {
    attachTexel(GL.COLOR_ATTACHMENT0, GL.RGBA, GL.UNSIGNED_BYTE);
    const texture = host.createTexture();
    host.bindTexture(GL.TEXTURE_2D, texture);
    host.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, GL.LINEAR);
    surfaces.setUnpack(Unpack.AsIs);
    context.probe(() => host.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, 2, 1, 0, GL.RGBA, type, texels));
    withNeutralState(context, false, () => {
      const program = internalProgram(context, VERTEX, TRY_FILTER);
      host.useProgram(program);
      host.uniform1i(host.getUniformLocation(program, "source"), surfaces.activeUnit);
      host.viewport(0, 0, 1, 1);
      host.drawArrays(GL.TRIANGLES, 0, 3);
    });
    host.readPixels(0, 0, 1, 1, GL.RGBA, GL.UNSIGNED_BYTE, color);
    host.deleteTexture(texture);
  });
  return Math.abs(color[0] - 128) < 64;
}

function tryFloatFormat(
  surfaces: SurfaceHost,
  type: GLenum,
  extension: string,
  renderExtension: string,
): HostFormat | undefined {
  const { context } = surfaces;
  return surfaces.remember(extension, () => {
    if (!context.hostExtension(extension)) return undefined;
    // Some hosts render to it only once asked.
    context.hostExtension(renderExtension);
    return tryColorFormat(
      surfaces,
      GL.RGBA,
      type,
      !!context.hostExtension(extension + "_linear") && filtersLinearly(surfaces, type),
    );
  });
}

export function floatFormat(surfaces: SurfaceHost): HostFormat | undefined {
  return tryFloatFormat(surfaces, GL.FLOAT, "OES_texture_float", "WEBGL_color_buffer_float");
}

export function halfFormat(surfaces: SurfaceHost): HostFormat | undefined {
  return tryFloatFormat(surfaces, GL.HALF_FLOAT_OES, "OES_texture_half_float", "EXT_color_buffer_half_float");
}

export function srgbFormat(surfaces: SurfaceHost): HostFormat | undefined {
  if (!surfaces.context.hostExtension("EXT_sRGB")) return undefined;
  return surfaces.remember("sRGB", () => tryColorFormat(surfaces, GL.SRGB_ALPHA_EXT, GL.UNSIGNED_BYTE, true));
}

export function rgbFormat(surfaces: SurfaceHost): HostFormat | undefined {
  return surfaces.remember("RGB", () => tryColorFormat(surfaces, GL.RGB, GL.UNSIGNED_BYTE, true));
}

/** `type` is 0 for a renderbuffer. Undefined if the host renders to it neither alone nor beside colour. */
function tryDepthFormat(
  surfaces: SurfaceHost,
  attachment: GLenum,
  layout: GLenum,
  type: GLenum,
): HostFormat | undefined {
  return surfaces.remember(`${layout} ${type}`, () =>
    withTrialFramebuffer(surfaces, (attachTexel) => {
      const exists = attachTexel(attachment, layout, type);
      const needsColor = !isComplete(surfaces);
      if (needsColor) attachTexel(GL.COLOR_ATTACHMENT0, GL.RGBA, GL.UNSIGNED_BYTE);
      // WebGL1 promises its renderbuffers beside colour.
      const works = !type || (exists && isComplete(surfaces));
      return works ? { layout, type, channelCount: 0, attachment, filterable: false, needsColor } : undefined;
    }),
  );
}

/** A depth texture where the host has one. WebGL1 does not promise stencil without depth, so that has both. */
export function depthStencilFormat(
  surfaces: SurfaceHost,
  depthBits: number,
  stencilBits: number,
): HostFormat {
  const depth = (layout: GLenum, type: GLenum): HostFormat | undefined =>
    tryDepthFormat(surfaces, GL.DEPTH_ATTACHMENT, layout, type);
  const both = (type: GLenum): HostFormat | undefined =>
    tryDepthFormat(surfaces, GL.DEPTH_STENCIL_ATTACHMENT, GL.DEPTH_STENCIL, type);
  const texture =
    depthBits > 0 &&
    surfaces.context.hostExtension("WEBGL_depth_texture") &&
    (stencilBits
      ? both(GL.UNSIGNED_INT_24_8)
      : depth(GL.DEPTH_COMPONENT, depthBits > 16 ? GL.UNSIGNED_INT : GL.UNSIGNED_SHORT));
  // A WebGL1 renderbuffer has more than 16 bits of depth only together with stencil.
  return texture || (stencilBits || depthBits > 16 ? both(0) : depth(GL.DEPTH_COMPONENT16, 0))!;
}
