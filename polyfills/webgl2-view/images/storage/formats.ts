// What WebGL2 says about each internal format, whatever the host can do.
import { GL } from "../../../generated/gl";
import { textureFormats, Trait } from "../../../generated/texture-formats";
import type { ViewContext } from "../../context/context";

export const enum Channel {
  Red,
  Green,
  Blue,
  Alpha,
  Depth,
  Stencil,
}

/** What a sampler or a fragment output must be to go with a format. Fits in two bits. */
export const enum SampleType {
  Float = 1,
  Int,
  Uint,
}

/** In a row of two-bit SampleTypes, the bits that only Int and Uint set. */
export const INTEGER_TYPES = 0xaaaaaaaa;

export interface Format {
  readonly id: GLenum;
  /** The `format` argument that goes with it. */
  readonly layout: GLenum;
  /** The `type` arguments that go with it; the first holds a texel exactly. */
  readonly types: GLenum[];
  readonly componentType: GLenum;
  /** By Channel. */
  readonly bits: number[];
  /** The channels that have bits. */
  readonly channels: Channel[];
  readonly traits: number;
  readonly sampleType: SampleType;
  readonly compression?: Compression;
}

export interface Compression {
  readonly blockWidth: number;
  readonly blockHeight: number;
  /** An uncompressed format that holds every texel. */
  readonly decoded: GLenum;
  byteLength(width: number, height: number): number;
  allowsSize(level: number, width: number, height: number): boolean;
}

let formats: Map<GLenum, Format> | undefined;

export function sampleTypeOf(componentType: GLenum): SampleType {
  return componentType == GL.INT
    ? SampleType.Int
    : componentType == GL.UNSIGNED_INT
      ? SampleType.Uint
      : SampleType.Float;
}

function formatsById(): Map<GLenum, Format> {
  return (formats ||= new Map(
    textureFormats.map(([id, layout, componentType, bits, traits, ...types]): [GLenum, Format] => {
      const channels = [0, 1, 2, 3, 4, 5].filter((channel) => bits[channel]);
      return [
        id,
        { id, layout, types, componentType, bits, channels, traits, sampleType: sampleTypeOf(componentType) },
      ];
    }),
  ));
}

export function findFormat(matches: (format: Format) => boolean): Format | undefined {
  for (const format of formatsById().values()) if (matches(format)) return format;
  return undefined;
}

export function formatOf(id: GLenum): Format | undefined {
  return formatsById().get(+id);
}

export function rgba8(): Format {
  return formatOf(GL.RGBA8)!;
}

export function isColor(format: Format): boolean {
  return format.channels[0] < Channel.Depth;
}

/** LUMINANCE, LUMINANCE_ALPHA and ALPHA, whose channels the sampler spreads. */
export function isLuminanceOrAlpha(format: Format): boolean {
  return format.id == GL.ALPHA || format.id == GL.LUMINANCE || format.id == GL.LUMINANCE_ALPHA;
}

/** Whether two formats images the same thing, as RGBA and RGBA8 do. */
export function equivalent(a: Format, b: Format): boolean {
  return (
    a.componentType == b.componentType &&
    !((a.traits ^ b.traits) & Trait.SRGB) &&
    a.bits.every((size, channel) => size == b.bits[channel])
  );
}

/** Whether both are enums of WebGL2, though they may not go together. */
export function areLayoutAndType(layout: GLenum, type: GLenum): boolean {
  return !!(
    layout &&
    findFormat((format) => format.layout == layout) &&
    findFormat((format) => format.types.indexOf(type) >= 0)
  );
}

/** A format for drawn copies of texels of this one. Depth is packed into colour. */
export function copyFormat(format: Format): Format {
  if (format.compression) return formatOf(format.compression.decoded)!;
  return isColor(format) && !isLuminanceOrAlpha(format) ? format : rgba8();
}

/**
 * Whether WebGL2 calls the format renderable, given the extensions that the user has asked for. An app that
 * goes on although it did not get one counts on it, and is better served by a stand-in than by an error.
 */
export function isRenderable(context: ViewContext, { traits }: Format): boolean {
  return !!(
    traits & Trait.Renderable ||
    (traits & Trait.FloatTarget && context.wasExtensionRequested("EXT_color_buffer_float")) ||
    (traits & Trait.HalfFloatTarget && context.wasExtensionRequested("EXT_color_buffer_half_float"))
  );
}

/** Whether WebGL2 lets the format take LINEAR filters, likewise. */
export function isFilterable(context: ViewContext, format: Format): boolean {
  return (
    !!(format.traits & Trait.Filterable) ||
    (format.componentType == GL.FLOAT &&
      isColor(format) &&
      context.wasExtensionRequested("OES_texture_float_linear"))
  );
}
