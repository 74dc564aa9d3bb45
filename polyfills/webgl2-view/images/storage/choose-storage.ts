// Picks the storage for each WebGL2 format, from what the host has.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { BlockStorage } from "./block-storage";
import { DepthStorage } from "./depth-storage";
import { Channel, type Format, isColor, isLuminanceOrAlpha, SampleType } from "./formats";
import {
  byteFormat,
  certainFormat,
  depthStencilFormat,
  floatFormat,
  halfFormat,
  halfOrFloatFormat,
  type HostFormat,
  srgbFormat,
} from "./host-formats";
import type { Storage } from "./storage";
import type { SurfaceHost } from "./surface-host";
import { ValueStorage } from "./value-storage";

function chooseColorFormat(surfaces: SurfaceHost, format: Format): HostFormat {
  const { bits } = format;
  if (isLuminanceOrAlpha(format))
    return certainFormat(format.id, GL.UNSIGNED_BYTE, format.channels.length, 0);
  const bytes = byteFormat(bits[Channel.Alpha] > 0);
  const srgb = format.traits & Trait.SRGB;
  if (!srgb && format.componentType == GL.UNSIGNED_NORMALIZED && bits[0] <= 8) return bytes;

  // A half float holds every integer up to 2048.
  const wide = bits[0] > (format.sampleType == SampleType.Float ? 16 : 11);
  const found =
    (srgb && srgbFormat(surfaces)) || (wide ? floatFormat(surfaces) : halfOrFloatFormat(surfaces));
  if (found) return found;
  const fallback = halfFormat(surfaces);
  const held = fallback ? "half floats" : "bytes from 0 to 1";
  surfaces.context.degrade(
    "textures",
    `the host lacks a working OES_texture_float; format 0x${format.id.toString(16)} is stored as ${held}`,
  );
  return fallback || bytes;
}

function chooseStorage(surfaces: SurfaceHost, format: Format): Storage {
  if (format.compression) return new BlockStorage(format);
  if (isColor(format)) return new ValueStorage(format, chooseColorFormat(surfaces, format));
  const depthBits = format.bits[Channel.Depth];
  if (depthBits > 24) surfaces.context.approximate("textures", "32-bit float depth is stored as fixed point");
  return new DepthStorage(format, depthStencilFormat(surfaces, depthBits, format.bits[Channel.Stencil]));
}

export function storageOf(surfaces: SurfaceHost, format: Format): Storage {
  const { storages } = surfaces;
  if (!storages.has(format)) storages.set(format, chooseStorage(surfaces, format));
  return storages.get(format)!;
}

/** The same texels in a host format with larger pixels. */
export function widenedStorage(surfaces: SurfaceHost, format: Format, hostFormat: HostFormat): Storage {
  return new ValueStorage(format, hostFormat, hostFormat.type != storageOf(surfaces, format).hostFormat.type);
}
