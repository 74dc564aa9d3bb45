// What WebGL2 says about each internal format, whatever the host can do.
import { GL } from "../../../generated/gl";
import { textureFormats, Trait } from "../../../generated/texture-formats";

export const enum Channel {
  Red,
  Green,
  Blue,
  Alpha,
  Depth,
  Stencil,
}

/** What a sampler or a fragment output must be to go with a format. Fits in two bits, but for Shadow. */
export const enum Kind {
  Float = 1,
  Int,
  Uint,
  Shadow,
}

/** In a row of two-bit Kinds, the bits that only Int and Uint set. */
export const INTEGER_KINDS = 0xaaaaaaaa;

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
  readonly kind: Kind;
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

let formats: Format[] | undefined;

export function kindOf(componentType: GLenum): Kind {
  return componentType == GL.INT ? Kind.Int : componentType == GL.UNSIGNED_INT ? Kind.Uint : Kind.Float;
}

export function findFormat(matches: (format: Format) => boolean): Format | undefined {
  formats ||= textureFormats.map(([id, layout, componentType, bits, traits, ...types]) => ({
    id,
    layout,
    types,
    componentType,
    bits,
    channels: [0, 1, 2, 3, 4, 5].filter((channel) => bits[channel]),
    traits,
    kind: kindOf(componentType),
  }));
  return formats.find(matches);
}

export function formatOf(id: GLenum): Format | undefined {
  return findFormat((format) => format.id == id);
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

/** Whether two formats store the same thing, as RGBA and RGBA8 do. */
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
