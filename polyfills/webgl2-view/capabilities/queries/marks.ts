// Where a draw marks the samples that pass its tests.
//
// A framebuffer object lends its depth and stencil to a colour texture of ours. Those of the canvas cannot be
// attached to anything, so there the marks take one channel of the picture, which is copied first and put back after.

import { GL } from "../../../generated/gl";
import { AttachmentPoint, type Framebuffer } from "../../images/framebuffers/framebuffer";
import { allocatePending, deleteSurface } from "../../images/storage/allocation";
import { attachRegion, drawInto } from "../../images/storage/attach";
import { storageOf } from "../../images/storage/choose-storage";
import { Channel, type Format, rgba8 } from "../../images/storage/formats";
import { paint } from "../../images/storage/paint";
import COPY from "../../images/storage/shaders/copy.glsl";
import { type Region, wholeRegion } from "../../images/storage/surface";
import type { SurfaceHost } from "../../images/storage/surface-host";
import { transfer } from "../../images/storage/transfer";
import { createPlane } from "../../images/textures/definition";
import { clearMarks, type Tallies, type Tally } from "./tallies";

export interface MarkTarget {
  /** Gets ready for a draw to a complete framebuffer. */
  prepare(framebuffer: Framebuffer, tally: Tally): void;
  /** These two go right around the host's draw. */
  bind(): void;
  unbind(): void;
  /** Follows the draw, made or not. */
  finish(tally: Tally): void;
}

/** All of the host's pixels that a draw to the framebuffer can reach. */
export function areaOf({ slices }: Framebuffer): Region {
  const { surface, face, level } = slices.find(Boolean)!;
  return wholeRegion(surface, face, level);
}

function hasSize(plane: Region | undefined, { width, height }: Region): plane is Region {
  return plane?.width == width && plane.height == height;
}

/** `earlier`, if it has that size and format, or else a blank plane in its place. */
function planeFor(surfaces: SurfaceHost, earlier: Region | undefined, area: Region, format: Format): Region {
  if (earlier && hasSize(earlier, area) && earlier.surface.storage.format == format) return earlier;
  if (earlier) deleteSurface(surfaces, earlier.surface);
  return createPlane(surfaces, storageOf(surfaces, format), area.width, area.height);
}

function maskAllBut({ host }: SurfaceHost, channel: Channel): void {
  host.colorMask(channel == Channel.Red, false, channel == Channel.Blue, channel == Channel.Alpha);
}

/** The marks of a query's draws gather here, and are counted once. */
export class TextureMarks implements MarkTarget {
  private marks: Region | undefined;
  private depthStencil: Region | undefined;
  private hasMarks = false;

  constructor(
    private readonly surfaces: SurfaceHost,
    private readonly tallies: Tallies,
  ) {}

  prepare(framebuffer: Framebuffer, tally: Tally): void {
    const area = areaOf(framebuffer);
    if (!hasSize(this.marks, area)) this.count(tally);
    this.marks = planeFor(this.surfaces, this.marks, area, rgba8());
    this.depthStencil = framebuffer.hostSlices[AttachmentPoint.Stencil];
    allocatePending(this.surfaces, this.marks.surface);
  }

  bind(): void {
    const { surfaces } = this;
    surfaces.host.bindFramebuffer(GL.FRAMEBUFFER, surfaces.ownFramebuffer);
    this.attach(this.marks, this.depthStencil);
    maskAllBut(surfaces, Channel.Red);
  }

  unbind(): void {
    this.attach(undefined, undefined);
    this.surfaces.bindUserFramebuffer();
  }

  finish(): void {
    this.hasMarks = true;
    this.depthStencil = undefined;
  }

  count(tally: Tally): void {
    if (!this.hasMarks) return;
    this.tallies.add(tally, this.marks!, Channel.Red);
    clearMarks(this.surfaces, this.marks!);
    this.hasMarks = false;
  }

  private attach(color: Region | undefined, depthStencil: Region | undefined): void {
    const point = this.depthStencil?.surface.storage.hostFormat.attachment;
    attachRegion(this.surfaces, GL.COLOR_ATTACHMENT0, color);
    if (point) attachRegion(this.surfaces, point, depthStencil);
  }
}

export class CanvasMarks implements MarkTarget {
  private canvas!: Region;
  private picture: Region | undefined;
  private marks: Region | undefined;
  private channel = Channel.Alpha;

  constructor(
    private readonly surfaces: SurfaceHost,
    private readonly tallies: Tallies,
  ) {}

  prepare({ slices, samples }: Framebuffer): void {
    const { surfaces } = this;
    const { context } = surfaces;
    const canvas = (this.canvas = slices[AttachmentPoint.Color]!);
    const { format } = canvas.surface.storage;
    // A pixel's samples all get their average back, which does least harm in alpha: none, in an opaque picture.
    const takesAlpha = format.bits[Channel.Alpha] && !context.state.enabled[GL.SAMPLE_ALPHA_TO_COVERAGE];
    this.channel = takesAlpha ? Channel.Alpha : Channel.Blue;
    if (samples && !(takesAlpha && context.state.clearColor[3] >= 1)) {
      context.degrade(
        "queries",
        "an occlusion query on an antialiased canvas can leave a faint seam where a later edge meets an earlier one; give the canvas alpha and clear that to 1, or draw to a framebuffer",
      );
    }
    this.picture = planeFor(surfaces, this.picture, canvas, format);
    this.marks = planeFor(surfaces, this.marks, canvas, format);
    transfer(surfaces, canvas, this.picture);
    clearMarks(surfaces, canvas, this.channel);
  }

  bind(): void {
    maskAllBut(this.surfaces, this.channel);
  }

  unbind(): void {}

  finish(tally: Tally): void {
    const { surfaces, canvas, channel } = this;
    transfer(surfaces, canvas, this.marks!);
    drawInto(surfaces, canvas, false, () => {
      maskAllBut(surfaces, channel);
      paint(surfaces, this.picture!, canvas, COPY);
    });
    this.tallies.add(tally, this.marks!, channel);
  }
}
