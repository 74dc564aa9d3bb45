// What the translator's sampling helpers and the WebGL2 view's textures agree on.
//
// A sampler whose lookups need help gets a hidden mat4, its state, which the view sets before a draw.
// Only the elements that a stage reads are uploaded; `HiddenInput.elements` lists them.
// The texture bound to it is either as WebGL1 would have it, or an atlas: a grid with a cell for each
// layer. A cell holds level 0 and, above that from left to right, the other levels:
//
//     1111 22 3
//     000000000     level n starts at x = width - (the width of level n - 1) + n - 1
//     000000000

/** Elements of the state. In GLSL, element `i` is `state[i / 4][i % 4]`. */
export const enum State {
  /** Of the base level. */
  Width,
  Height,
  Depth,
  /** In an atlas or a shadow cube map, the last level. */
  LastLevel,
  /** A Wrap each. */
  WrapS,
  WrapT,
  /** For a shadow sampler, the comparison instead: 1 if less passes, 2 if equal, 4 if greater, and FLOAT_DEPTH. */
  WrapR,
  /** A TexelEncoding. */
  Encoding,
  /** 0 for NEAREST, 1 for LINEAR, and 2 if the host's filter is LINEAR too. */
  MagFilter,
  MinFilter,
  /** 1 to blend two levels. */
  MipFilter,
  /** For texels in words, how many of their planes lie side by side instead. */
  Anisotropy,
  /** Of an atlas; 0 if the host can sample the texture by itself. */
  Columns,
  Rows,
  MinLod,
  MaxLod,
}

/** In a comparison: the texture's depth is a float, so the reference is not clamped (OpenGL ES 3.0.6, section 3.8.15). */
export const FLOAT_DEPTH = 8;

export const enum Wrap {
  MirrorOnce = -1,
  Clamp,
  Repeat,
  Mirror,
}

/** How a texel lies in the host's texture. Bytes go from the lowest to the highest, in two's complement if signed. */
export const enum TexelEncoding {
  /** Colour, or integers as floats. A negative float is the uint that has the bits of that int. */
  None,
  DepthRed,
  /** 24 bits in green, blue and alpha. */
  DepthPacked,
  /** Four integers of one byte each. */
  Bytes1,
  /** Two integers: in red and green, and in blue and alpha. */
  Bytes2,
  /** One integer of four bytes. */
  Bytes4,
  /** Values from -1 to 1, in steps of 1/127 from the byte 128. */
  SignedBytes,
  /** A plane of Bytes4 for each channel, be it an integer or a float. The number of channels less 1 is added. */
  Words = 8,
  /** Likewise, with a plane of Bytes2 for every two channels. */
  PairedWords = 12,
  /** One plane of those two, as a draw buffer. Its index is added. */
  Word = 16,
  PairedWord = 20,
}

/** Bits for the work that a sampler's lookups can take over from the host. Each makes the shader longer. */
export const enum SamplerMode {
  Plain = 0,
  /** Wrapping, filtering and decoding depth, where there is one level and one filter. */
  OneLevel = 1,
  /** The choice of level, where the texture is clamped and the host blends its texels. */
  Levels = 2,
  /** Both, and the choice of filter. */
  General = OneLevel | Levels,
  Anisotropic = General | 4,
  /** Reading texels that lie in words. */
  Words = 8,
  /** This bit and those above stand for one more atlas each. The rows of a grid count on through them all. */
  SecondAtlas = 16,
}

/** Before their number, the purpose of the hidden array of samplers that holds a texture's atlases. */
export const ATLASES = "atlases";

export function atlasCount(mode: SamplerMode): number {
  return 33 - Math.clz32(mode / SamplerMode.SecondAtlas);
}

/** Bits that say how a shader looks into a sampler. */
export const enum Lookup {
  /** With filters and wrapping, unlike texelFetch. */
  Filtered = 1,
  /** At a level that follows from derivatives. */
  ImplicitLevel = 2,
  /** In a way that the host gets right for a texture of one level only. */
  NeedsAtlasForLevels = 4,
  /** By texelFetch, which a filter of the host would blur. */
  Fetch = 8,
  /** For a result that reaches floatBitsToUint or floatBitsToInt. */
  Bits = 16,
}

/** The name under which a sampler's lookups are listed: that of its variable or struct member. */
export function samplerKey(name: string): string {
  return name.replace(/.*\.|\[\d+\]$/g, "");
}
