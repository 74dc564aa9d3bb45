// A device's profile, as the Go package device describes it, and the names that it uses.

export type Stage = "vertex" | "fragment";

export interface Profile {
  limits: Record<string, number>;
  maxPointSize: number;
  extensions: string[];
  /** For each of PRECISIONS: rangeMin, rangeMax and precision. */
  precision: Record<Stage, Record<string, number[]>>;
  textures: string[];
  filtered: string[];
  attachments: string[];
  depthOnly: boolean;
  readsFloats: boolean;
  blendsFloats: boolean;
  countsBuiltInVaryings: boolean;
  countsUnusedVaryings: boolean;
}

export const PRECISIONS = ["LOW_FLOAT", "MEDIUM_FLOAT", "HIGH_FLOAT", "LOW_INT", "MEDIUM_INT", "HIGH_INT"];

/** The extension that filters each type that WebGL1 itself does not. */
export const LINEAR_EXTENSIONS: Record<string, string> = {
  FLOAT: "OES_texture_float_linear",
  HALF_FLOAT_OES: "OES_texture_half_float_linear",
};

const EXTENSION_CONSTANTS: Record<string, number> = {
  HALF_FLOAT_OES: 0x8d61,
  RGB16F_EXT: 0x881b,
  RGBA16F_EXT: 0x881a,
  RGBA32F_EXT: 0x8814,
  SRGB8_ALPHA8_EXT: 0x8c43,
  SRGB_ALPHA_EXT: 0x8c42,
  SRGB_EXT: 0x8c40,
  UNSIGNED_INT_24_8_WEBGL: 0x84fa,
};

export function constant(name: string): number {
  return EXTENSION_CONSTANTS[name] || (WebGLRenderingContext as unknown as Record<string, number>)[name];
}

/** The enums in "RGBA/FLOAT", a texture's format and type, or in "RGBA4", a renderbuffer's format. */
export function enumsOf(image: string): number[] {
  return image.split("/").map(constant);
}
