// Turns what a scene drew into a picture that can be sent as JSON.

import { canvas, type AnyContext, type Pixels } from "./gl";

export type Drawing = AnyContext | HTMLCanvasElement | OffscreenCanvas | ImageBitmap | Pixels;

export interface RawPicture {
  width: number;
  height: number;
  /** RGBA bytes in base64, top row first. */
  data: string;
}

export function capture(drawing: Drawing): RawPicture {
  if (!drawing) throw new Error("a scene must return a context, a canvas, an ImageBitmap or pixels");
  const { width, height, data } = "data" in drawing ? drawing : presented(drawing);
  let binary = "";
  for (let start = 0; start < data.length; start += 8192) {
    binary += String.fromCharCode.apply(null, data.subarray(start, start + 8192) as unknown as number[]);
  }
  return { width, height, data: btoa(binary) };
}

// Goes through a 2D canvas, so the result is what a user sees and does not depend on the shim's readPixels.
function presented(drawing: Exclude<Drawing, Pixels>): Pixels {
  const source = "canvas" in drawing ? drawing.canvas : drawing;
  const flat = canvas(source.width, source.height).getContext("2d", { willReadFrequently: true })!;
  flat.drawImage(source, 0, 0);
  return flat.getImageData(0, 0, source.width, source.height);
}
