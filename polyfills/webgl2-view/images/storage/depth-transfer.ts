// WebGL1 can neither upload nor copy depth and stencil, so they are drawn.
import { GL } from "../../../generated/gl";
import { allocatePending, withTemporary } from "./allocation";
import { drawInto } from "./attach";
import { drawDepthPoints } from "./depth-points";
import { Channel, isColor, rgba8 } from "./formats";
import { paint } from "./paint";
import type { Pixels } from "./pixels";
import FILL from "./shaders/fill.glsl";
import KEEP_BIT from "./shaders/keep-bit.glsl";
import WRITE_DEPTH from "./shaders/write-depth.glsl";
import { type Region, sampledRegion } from "./surface";
import { type SurfaceHost, Unpack } from "./surface-host";
import { copyShader, paintInto, writeRegion } from "./transfer";

/** `from` holds depth, or colour with depth packed into it. `scissored` keeps the user's scissor test. */
export function drawDepth(surfaces: SurfaceHost, from: Region, to: Region, scissored: boolean): void {
  const { host, context } = surfaces;
  allocatePending(surfaces, from.surface);
  from = sampledRegion(from);
  if (from.surface.target != GL.TEXTURE_2D) {
    return context.degrade(
      "textures",
      "depth is not copied from the canvas, nor from a renderbuffer on a host without WEBGL_depth_texture; draw the geometry again instead",
    );
  }
  const isPacked = isColor(from.surface.storage.format);
  const pack = copyShader(from.surface.storage.format);
  if (to.surface.packedDepth) {
    const packed = sampledRegion(to);
    allocatePending(surfaces, to.surface);
    drawInto(surfaces, packed, scissored, () => paint(surfaces, from, packed, pack));
  }
  const drawDepthInto = (draw: () => void): void =>
    drawInto(surfaces, to, scissored, () => {
      host.colorMask(false, false, false, false);
      host.enable(GL.DEPTH_TEST);
      host.depthFunc(GL.ALWAYS);
      host.depthMask(true);
      draw();
    });
  if (context.hostExtension("EXT_frag_depth")) {
    return drawDepthInto(() => paint(surfaces, from, to, WRITE_DEPTH, GL.NEAREST, +isPacked));
  }
  withTemporary(surfaces, rgba8(), to.width, to.height, (packed) => {
    paintInto(surfaces, from, packed, pack);
    drawDepthPoints(surfaces, packed, to, drawDepthInto);
  });
}

/** Calls `work` with each bit of a stencil value, then puts back the stencil functions and operations. */
export function forEachStencilBit({ host }: SurfaceHost, work: (bit: number) => void): void {
  const read = (...names: GLenum[]): number[] => names.map((name) => host.getParameter(name) as number);
  const saved = [
    read(
      GL.STENCIL_FUNC,
      GL.STENCIL_REF,
      GL.STENCIL_VALUE_MASK,
      GL.STENCIL_FAIL,
      GL.STENCIL_PASS_DEPTH_FAIL,
      GL.STENCIL_PASS_DEPTH_PASS,
    ),
    read(
      GL.STENCIL_BACK_FUNC,
      GL.STENCIL_BACK_REF,
      GL.STENCIL_BACK_VALUE_MASK,
      GL.STENCIL_BACK_FAIL,
      GL.STENCIL_BACK_PASS_DEPTH_FAIL,
      GL.STENCIL_BACK_PASS_DEPTH_PASS,
    ),
  ];
  host.stencilOp(GL.KEEP, GL.KEEP, GL.REPLACE);
  for (let bit = 1; bit < 256; bit *= 2) work(bit);
  saved.forEach(([func, reference, mask, fail, depthFail, pass], back) => {
    host.stencilFuncSeparate(GL.FRONT + back, func, reference, mask);
    host.stencilOpSeparate(GL.FRONT + back, fail, depthFail, pass);
  });
}

/** Sets one bit of the stencil to that bit of red in `from`. Call it inside `forEachStencilBit`. */
export function drawStencilBit(
  surfaces: SurfaceHost,
  from: Region,
  to: Region,
  bit: number,
  scissored: boolean,
): void {
  const { host } = surfaces;
  drawInto(surfaces, to, scissored, () => {
    host.colorMask(false, false, false, false);
    host.enable(GL.STENCIL_TEST);
    host.stencilMask(bit);
    host.stencilFunc(GL.ALWAYS, 0, 255);
    paint(surfaces, null, to, FILL);
    host.stencilFunc(GL.ALWAYS, 255, 255);
    paint(surfaces, from, to, KEEP_BIT, GL.NEAREST, bit);
  });
}

export function writeDepthRegion(surfaces: SurfaceHost, to: Region, pixels: Pixels, unpack: Unpack): void {
  const { width, height } = to;
  const { storage } = to.surface;
  withTemporary(surfaces, rgba8(), width, height, (packed) => {
    writeRegion(surfaces, packed, storage.encode(pixels, width, height), unpack & Unpack.FlipY);
    drawDepth(surfaces, packed, to, false);
    if (storage.format.bits[Channel.Stencil])
      forEachStencilBit(surfaces, (bit) => drawStencilBit(surfaces, packed, to, bit, false));
  });
}
