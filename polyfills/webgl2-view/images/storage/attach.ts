// Regions as attachments of the host's framebuffers.
import { GL } from "../../../generated/gl";
import { isolate } from "../../draws/internal-draw";
import { allocatePending } from "./allocation";
import { hostImageTarget, type Region } from "./surface";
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

/** Runs `work` with the region as the host's framebuffer. */
export function withAttached(surfaces: SurfaceHost, region: Region, work: () => void): void {
  const { surface } = region;
  const { attachment } = surface.storage.hostFormat;
  allocatePending(surfaces, surface);
  surfaces.host.bindFramebuffer(GL.FRAMEBUFFER, surface.target ? surfaces.ownFramebuffer : surface.handle);
  if (surface.target) attachRegion(surfaces, attachment, region);
  work();
  if (surface.target) attachRegion(surfaces, attachment, undefined);
  surfaces.bindUserFramebuffer();
}

/** Runs draws of the shim's own into the region. `scissored` keeps the user's scissor test. */
export function drawInto(surfaces: SurfaceHost, region: Region, scissored: boolean, work: () => void): void {
  isolate(surfaces.context, scissored, () => withAttached(surfaces, region, work));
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
  drawInto(surfaces, region, scissored, () => {
    host.colorMask(writes(0), writes(1), writes(2), writes(3));
    host.clearColor(color[0], color[1], color[2], color[3]);
    host.clear(GL.COLOR_BUFFER_BIT);
  });
}
