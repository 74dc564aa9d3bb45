// A shim that draws nothing is very fast, so every timed frame is compared with the baseline's.
import { pixels } from "../../internal/pagescript/kit/gl";
import type { Work } from "./types";

const TOLERANCE = 12;
const MAX_SHARE_OFF = 0.01;

/** Waits for the GPU, by reading the pixel in the middle. */
export function drain({ gl }: Work, pixel: Uint8Array): void {
  gl?.readPixels(
    gl.drawingBufferWidth >> 1,
    gl.drawingBufferHeight >> 1,
    1,
    1,
    gl.RGBA,
    gl.UNSIGNED_BYTE,
    pixel,
  );
}

function pixelsOff(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let off = 0;
  for (let at = 0; at < a.length; at += 4) {
    if ([0, 1, 2, 3].some((channel) => !(Math.abs(a[at + channel] - b[at + channel]) <= TOLERANCE))) off++;
  }
  return off;
}

export function checkPixel(name: string, frame: number, got: Uint8Array, wanted: Uint8Array): void {
  if (pixelsOff(got, wanted))
    throw new Error(`${name}: frame ${frame} has ${got} in the middle, and the baseline ${wanted}`);
}

export function pictureOf({ gl }: Work): ArrayLike<number> | undefined {
  return gl && pixels(gl).data;
}

export function checkPicture(name: string, got?: ArrayLike<number>, wanted?: ArrayLike<number>): void {
  if (!wanted) return;
  if (Array.from(wanted).every((value, at) => value == wanted[at % 4]))
    throw new Error("the baseline's picture is one colour");
  if (!got || pixelsOff(wanted, got) > (MAX_SHARE_OFF * wanted.length) / 4) {
    throw new Error(`${name}: the picture differs from the baseline's`);
  }
}
