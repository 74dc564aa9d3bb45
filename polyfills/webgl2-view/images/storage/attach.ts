// Regions as attachments of the host's framebuffers.
import { GL } from "../../../generated/gl";
import { withNeutralState } from "../../draws/internal-draw";
import { allocatePending, createSurface } from "./allocation";
import { storageOf } from "./choose-storage";
import { rgba8 } from "./formats";
import { hostImageTarget, type Region, type Surface, wholeRegion } from "./surface";
import type { SurfaceHost } from "./surface-host";

export function canAttach({ context }: SurfaceHost, { surface, level }: Region): boolean {
  return (
    !!surface.storage.hostFormat.attachment && (!level || !!context.hostExtension("OES_fbo_render_mipmap"))
  );
}

/** Attaches the region's face and level to the host's bound framebuffer, or detaches. */
export function attachRegion({ host }: SurfaceHost, attachment: GLenum, region: Region | undefined): void {
  if (!region || region.surface.target == GL.RENDERBUFFER) {
    host.framebufferRenderbuffer(
      GL.FRAMEBUFFER,
      attachment,
      GL.RENDERBUFFER,
      region ? region.surface.handle : null,
    );
  } else {
    host.framebufferTexture2D(
      GL.FRAMEBUFFER,
      attachment,
      hostImageTarget(region),
      region.surface.handle,
      region.level,
    );
  }
}

/** The colour attachment that the host needs beside this depth or stencil surface, if it has no other. */
export function requiredColor(surfaces: SurfaceHost, surface: Surface): Region | undefined {
  if (!surface.target || !surface.storage.hostFormat.needsColor) return undefined;
  surface.unreadColor ||= createSurface(
    surfaces,
    GL.TEXTURE_2D,
    storageOf(surfaces, rgba8()),
    surface.width,
    surface.height,
  );
  allocatePending(surfaces, surface.unreadColor);
  return wholeRegion(surface.unreadColor);
}

/** Runs `work` with the region as the host's framebuffer. */
export function withAttached(surfaces: SurfaceHost, region: Region, work: () => void): void {
  const { surface } = region;
  const { attachment } = surface.storage.hostFormat;
  const color = requiredColor(surfaces, surface);
  allocatePending(surfaces, surface);
  surfaces.host.bindFramebuffer(GL.FRAMEBUFFER, surface.target ? surfaces.ownFramebuffer : surface.handle);
  if (surface.target) attachRegion(surfaces, attachment, region);
  if (color) attachRegion(surfaces, GL.COLOR_ATTACHMENT0, color);
  work();
  if (color) attachRegion(surfaces, GL.COLOR_ATTACHMENT0, undefined);
  if (surface.target) attachRegion(surfaces, attachment, undefined);
  surfaces.bindUserFramebuffer();
}

/** Runs draws of the shim's own into the region. `scissored` keeps the user's scissor test. */
export function drawInto(surfaces: SurfaceHost, region: Region, scissored: boolean, work: () => void): void {
  withNeutralState(surfaces.context, scissored, () => withAttached(surfaces, region, work));
}

/** Clears the host's channels for which `writes` holds. */
export function clearChannels(
  surfaces: SurfaceHost,
  region: Region,
  color: readonly number[],
  scissored: boolean,
  writes: (hostChannel: number) => boolean,
): void {
  const { host } = surfaces;
  const { words } = region.surface.storage;
  if (words) return words.clear(region, color, scissored, writes);
  drawInto(surfaces, region, scissored, () => {
    host.colorMask(writes(0), writes(1), writes(2), writes(3));
    host.clearColor(color[0], color[1], color[2], color[3]);
    host.clear(GL.COLOR_BUFFER_BIT);
  });
}
