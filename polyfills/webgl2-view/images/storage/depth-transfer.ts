// WebGL1 can neither upload nor copy depth and stencil, so they are drawn.
import { GL } from "../../../generated/gl";
import { isolate } from "../../draws/internal-draw";
import { Channel, isColor, rgba8 } from "./formats";
import { paint } from "./paint";
import { allocatePixels, convert, type Pixels } from "./pixels";
import { degrade, type Region, type Store } from "../store";
import { withAttached, withTemporary } from "./surfaces";
import { writeRegion } from "./transfer";

/** `from` holds depth, or colour with depth packed into it. `scissored` keeps the user's scissor test. */
export function drawDepth(store: Store, from: Region, to: Region, scissored: boolean): void {
  const { host, context } = store;
  if (from.surface.target != GL.TEXTURE_2D || !context.hostExtension("EXT_frag_depth")) {
    return degrade(
      store,
      "copying depth needs WEBGL_depth_texture, EXT_frag_depth and a source other than the canvas",
    );
  }
  const depth = isColor(from.surface.format)
    ? "dot(floor(texel.gba*255.+.5),vec3(1,256,65536))/16777215."
    : "texel.r";
  isolate(context, scissored, () =>
    withAttached(store, to, () => {
      host.colorMask(false, false, false, false);
      host.enable(GL.DEPTH_TEST);
      host.depthFunc(GL.ALWAYS);
      host.depthMask(true);
      paint(store, from, to, `gl_FragDepthEXT=${depth};gl_FragColor=texel;`);
    }),
  );
}

/** Calls `work` with each bit of a stencil value, then puts back the stencil functions and operations. */
export function forEachStencilBit({ host }: Store, work: (bit: number) => void): void {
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
  store: Store,
  from: Region,
  to: Region,
  bit: number,
  scissored: boolean,
): void {
  const { host } = store;
  isolate(store.context, scissored, () =>
    withAttached(store, to, () => {
      host.colorMask(false, false, false, false);
      host.enable(GL.STENCIL_TEST);
      host.stencilMask(bit);
      host.stencilFunc(GL.ALWAYS, 0, 255);
      paint(store, null, to, "gl_FragColor=vec4(1);");
      host.stencilFunc(GL.ALWAYS, 255, 255);
      const body = "if(mod(floor((texel.r*255.+.5)/extra.x),2.)<.5)discard;gl_FragColor=texel;";
      paint(store, from, to, body, GL.NEAREST, bit);
    }),
  );
}

export function writeDepthRegion(store: Store, to: Region, pixels: Pixels): void {
  const { width, height } = to;
  const { format } = to.surface;
  const words = allocatePixels(GL.UNSIGNED_INT_24_8, 2, width, height);
  convert(pixels, words, format, width, height);
  const bytes = { ...allocatePixels(GL.UNSIGNED_BYTE, 4, width, 0), data: new Uint8Array(words.data.buffer) };
  withTemporary(store, rgba8(), width, height, (packed) => {
    writeRegion(store, packed, bytes, false);
    drawDepth(store, packed, to, false);
    if (format.bits[Channel.Stencil])
      forEachStencilBit(store, (bit) => drawStencilBit(store, packed, to, bit, false));
  });
}
