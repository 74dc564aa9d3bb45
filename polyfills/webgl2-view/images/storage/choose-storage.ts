// Picks the storage for each WebGL2 format, from what the host has: an exact one if there is one,
// and otherwise the best that gives a plausible picture, with its loss stated.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { TexelEncoding } from "../../../glsl/sampler-state";
import { Service } from "../../context/service";
import { BlockStorage } from "./block-storage";
import { DepthStorage } from "./depth-storage";
import { Channel, type Format, isColor, isLuminanceOrAlpha, SampleType } from "./formats";
import {
  depthStencilFormat,
  floatFormat,
  halfFormat,
  type HostFormat,
  luminanceOrAlphaFormat,
  RGBA_BYTES,
  rgbFormat,
  srgbFormat,
} from "./host-formats";
import { IntegerByteStorage } from "./integer-byte-storage";
import type { Pixels } from "./pixels";
import { hasNegatives, SignedByteStorage } from "./signed-byte-storage";
import type { Storage } from "./storage";
import type { Region } from "./surface";
import type { SurfaceHost } from "./surface-host";
import { ValueStorage } from "./value-storage";

/** A way to store a format. It tries the host only when it is called, and is undefined if that lacks it. */
type Candidate = () => Storage | undefined;

/** Gives a format a storage in words, if it needs one and the host can use it. */
export const wordStorages = /* @__PURE__ */ new Service<(format: Format) => Storage | undefined>();

/** The best first. */
function colorCandidates(surfaces: SurfaceHost, format: Format): Candidate[] {
  const bits = format.bits[Channel.Red];
  const values =
    (find: (surfaces: SurfaceHost) => HostFormat | undefined, loss?: string): Candidate =>
    () => {
      const hostFormat = find(surfaces);
      return hostFormat && new ValueStorage(format, hostFormat, loss);
    };
  const bytes = (loss?: string): Candidate => values(() => RGBA_BYTES, loss);
  const name = `format 0x${format.id.toString(16)}`;
  const lacking = "the host cannot sample or render to it with OES_texture_float";

  if (format.sampleType != SampleType.Float) {
    const packed =
      (size: number, loss?: string): Candidate =>
      () =>
        size * format.channels.length <= 4 ? new IntegerByteStorage(format, size, loss) : undefined;
    const cut = (range: string): string =>
      `${name} holds only ${range}, as ${lacking}; use a format of at most 4 bytes a texel`;
    // A half float holds every integer up to 2048.
    const half = values(halfFormat, bits > 11 ? cut("integers up to 2048") : undefined);
    const inexact = [packed(2, cut("16 bits")), half, packed(1, cut("8 bits"))];
    return [packed(Math.ceil(bits / 8)), ...(bits > 11 ? [] : [half]), values(floatFormat), ...inexact];
  }
  if (format.traits & Trait.SRGB) {
    const banding =
      "sRGB is stored as linear bytes, so dark colours show bands, as the host lacks EXT_sRGB and floats; use RGBA8 and decode it in the shader";
    return [values(srgbFormat), values(halfFormat), values(floatFormat), bytes(banding)];
  }
  if (format.componentType == GL.UNSIGNED_NORMALIZED && bits <= 8) {
    return format.bits[Channel.Alpha] ? [bytes()] : [values(rgbFormat), bytes()];
  }
  const clamped = bytes(
    `${name} is stored as bytes from 0 to 1, or from -1 for a whole 2D upload, as ${lacking}; keep its values in that range, and expect less bright lights and bloom`,
  );
  if (bits <= 16) return [values(halfFormat), values(floatFormat), clamped];
  const halved = values(
    halfFormat,
    `${name} is stored as half floats, as ${lacking}; use a 16-bit format, or values that need only 11 bits`,
  );
  return [values(floatFormat), halved, clamped];
}

/** The best storage that has one texel of the host for each. */
export function chooseStorage(surfaces: SurfaceHost, format: Format, drawn: boolean): Storage {
  const { bits } = format;
  if (format.compression) return new BlockStorage(format);
  if (!isColor(format))
    return new DepthStorage(format, depthStencilFormat(surfaces, bits[Channel.Depth], bits[Channel.Stencil]));
  if (isLuminanceOrAlpha(format))
    return new ValueStorage(format, luminanceOrAlphaFormat(format.id, format.channels.length));
  let storage: Storage | undefined;
  for (const candidate of colorCandidates(surfaces, format)) {
    storage = candidate();
    if (storage && (!drawn || storage.hostFormat.attachment)) break;
  }
  // The last candidate that suits a format is RGBA bytes, which every host renders to.
  return storage!;
}

/** For images that are uploaded. */
export function storageOf(surfaces: SurfaceHost, format: Format): Storage {
  const { storages } = surfaces;
  if (!storages.has(format))
    storages.set(
      format,
      wordStorages.of(surfaces.context)?.(format) || chooseStorage(surfaces, format, false),
    );
  return storages.get(format)!;
}

/** For images that the host renders to. The format must be one that `copyFormat` gives, or a renderable one. */
export function drawnStorageOf(surfaces: SurfaceHost, format: Format): Storage {
  const storage = storageOf(surfaces, format);
  if (storage.hostFormat.attachment) return storage;
  const { drawnStorages } = surfaces;
  if (!drawnStorages.has(format)) drawnStorages.set(format, chooseStorage(surfaces, format, true));
  return drawnStorages.get(format)!;
}

/** A storage that keeps the signs of an upload, if the image's own would lose any. */
export function storageForSigns(
  storage: Storage,
  pixels: Pixels,
  { width, height }: Region,
): Storage | undefined {
  const { format } = storage;
  const signed = format.componentType == GL.FLOAT || format.componentType == GL.SIGNED_NORMALIZED;
  const losesSigns = signed && storage.hostFormat == RGBA_BYTES && storage.encoding == TexelEncoding.None;
  return losesSigns && hasNegatives(pixels, format, width, height)
    ? new SignedByteStorage(format, storage.loss)
    : undefined;
}

/** The canvas's buffers are there already, so nothing need be tried. */
export function canvasStorage(format: Format): Storage {
  const hostFormat = { ...RGBA_BYTES, channelCount: format.channels.length };
  return isColor(format) ? new ValueStorage(format, hostFormat) : new DepthStorage(format, hostFormat);
}

export function reportLoss({ context }: SurfaceHost, { loss }: Storage): void {
  if (loss) context.degrade("textures", loss);
}
