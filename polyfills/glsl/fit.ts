// What the WebGL2 view asks of the translator so that a shader fits a small host, and what it gets back.

/** How the texture that holds uniforms stores a vector: in one float texel, or in four texels of bytes. */
export type UniformTexels = "floats" | "bytes";

export interface Fit {
  /** The most uniform vectors to take. It matters only to `packUniforms` and `texelsInUniforms`. */
  uniformVectors?: number;
  /** Lays out, without gaps, only what the shader reads of its uniforms and blocks. */
  packUniforms?: boolean;
  /** With `packUniforms`: what finds no room goes to a texture of this kind. */
  uniformTexels?: UniformTexels;
  /** The most vectors that this texture can hold. */
  textureVectors?: number;
  /** Fragment shaders: lays out, without gaps, only the components of varyings that are read. */
  packVaryings?: boolean;
  /** Both stages: a flat or integer varying takes one float a component, and keeps 16 bits. */
  compactVaryings?: boolean;
  /** Vertex shaders: the fragment shader's `HostUsage.varyings`. No other varying is written. */
  readVaryings?: readonly HostVarying[];
  /** Vertex shaders: textures are read from a uniform array, whose texels are whole vectors or only their channels. */
  texelsInUniforms?: "vectors" | "channels";
  /** Fragment shaders: the one output to write, to the host's only draw buffer. */
  drawBuffer?: number;
  /** With `drawBuffer`: only the word of that output that a hidden uniform names is written, as four bytes. */
  writesWord?: boolean;
}

/** As `Fit.drawBuffer`: several outputs become their sum, which keeps every input of the program active. */
export const SUM_OF_OUTPUTS = -1;

export interface HostVarying {
  outputName: string;
  /** If varyings are packed: which of its scalars are carried, counted through columns and elements. */
  scalars?: number[];
}

/** What a translation takes of the host. Vectors are counted by the packing rules of GLSL ES 1.00. */
export interface HostUsage {
  uniformVectors: number;
  varyingVectors: number;
  samplers: number;
  varyings: HostVarying[];
  packedUniforms?: PackedUniforms;
  /** The length of TEXEL_ARRAY, and how its texels lie. */
  texelVectors?: number;
  texelForm?: Fit["texelsInUniforms"];
  /**
   * By `samplerKey`, for the samplers whose texels are read and not only their size: whether a lookup may ask
   * for a level other than the base, which alone is in TEXEL_ARRAY.
   */
  readsTexelLevels?: Map<string, boolean>;
}

/** How a 32-bit word of a uniform or a block becomes a float of the packed uniforms. */
export const enum WordConversion {
  Float,
  Integer,
  LowHalf,
  HighHalf,
}

/** What is copied from one uniform or block. The three lists run side by side. */
export interface PackedSource {
  /** A block's name, or a uniform's name in the output, without a final `[0]`. */
  name: string;
  isBlock: boolean;
  /** Indices of words: in a block by std140, and in a uniform as the host's setters take it. */
  from: number[];
  /** Indices of floats: first those of the uniform array, then those of the texture. */
  to: number[];
  conversions: WordConversion[];
}

export interface PackedUniforms {
  sources: PackedSource[];
  arrayName: string;
  arrayVectors: number;
  texture?: {
    samplerName: string;
    texels: UniformTexels;
    /** In vectors, which lie row by row. Both are powers of two. */
    width: number;
    height: number;
  };
}

/** The uniform array that holds the texels which a vertex shader reads. */
export const TEXEL_ARRAY = "ws_texels";

/** The `purpose` of the hidden mat4 that says where in TEXEL_ARRAY a sampler's texture lies. */
export const TEXEL_LAYOUT = "texelLayout";

/** The elements of that matrix. */
export const enum TexelLayout {
  Width,
  Height,
  Depth,
  /** One texel is stored for each square of this side. */
  Step,
  /** The index of the first float. In "channels", the first four are alphas, by a texel's number modulo 4. */
  Start,
  /** How many texels are stored. Any after those is black, with the alpha RestAlpha. */
  Count,
  RestAlpha,
  /** How many numbers a texel has. The colours after those are 0. */
  Channels,
  /** 0 to clamp, 1 to repeat, 2 to mirror. */
  WrapS,
  WrapT,
  WrapR,
  /** 1 for the LINEAR filter. */
  Linear,
  /** In "channels", by a texel's number modulo 4: what one step of a rounded number stands for; 0 for floats. */
  Units,
}
