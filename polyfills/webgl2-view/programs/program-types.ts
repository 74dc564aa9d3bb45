// What the linker knows of a program, for itself and for the capabilities.

import type { BlockMember, ReflectedBlock, ShaderOptions, TranslateResult, Version } from "../../glsl/types";
import type { Compilation } from "./shaders";
import type { UniformLocation } from "./uniform-locations";
import type { UniformValue } from "./uniform-value";
import type { Variant } from "./variant";

/** One successful link by the user. */
export interface Executable {
  /** Of `variant`. It is current on the host while draw steps run. */
  host: WebGLProgram;
  /** Whether the values of its uniforms are kept in memory, so that no setter goes straight to the host. */
  recordsUniforms: boolean;
  /** The draw steps to raise when the program becomes current, changes its variant, or has a sampler's unit changed. */
  steps: number;
  /** Programs that share a positive signature ask the same of the draw steps that sign them. */
  signature: Signature | number;

  /** What the host runs for it. The next four members are this variant's. */
  variant: Variant;
  /** Null for a 100 shader that went to the host as it is. */
  vertex: TranslateResult | null;
  fragment: TranslateResult | null;
  /** By the host's draw buffers. */
  outputs: FragmentOutput[];
  /** By `addProgramData`. */
  data: unknown[];

  readonly version: Version;
  readonly uniforms: ActiveUniform[];
  /** One for each array element. */
  readonly samplers: SamplerUniform[];
  readonly attributes: ActiveAttribute[];
  readonly blocks: ActiveBlock[];
  /** Empty for 100 shaders. */
  readonly declaredOutputs: FragmentOutput[];
  /** Those that the user has asked for, by the name asked. */
  readonly locations: Map<string, UniformLocation>;
  /** A bit for each location that the user's attributes take. */
  attributeMask: number;

  /** A uniform of the variant that is never packed, such as a block's storage. */
  hostUniform(hostName: string): WebGLUniformLocation | null;
  /** A `HiddenInput` of the variant, of a float type; null if it is not active. It is for link hooks to ask. */
  hiddenUniform(hostName: string, type: GLenum, size?: number): HiddenUniform | null;

  // These two are for the current program. Uniform values, attribute locations and the user's location
  // objects carry over. If the host rejects the variant, nothing changes and they return false.

  /** Translates and links again, with `options` over those so far. All earlier variants go. */
  retranslate(options: VariantOptions): boolean;
  /** Changes to the variant for a pass, or with null back to that for the draw as the user made it. */
  selectPass(pass: Pass | null): boolean;
  /** After either has returned false: the cause and the remedy, if they are known. */
  whyRejected(): string | undefined;
}

export interface HiddenUniform {
  /** Write here, and then call `send` from a draw step. */
  readonly values: Float32Array;
  send(): void;
}

/** One of several draws that stand for one of the user's. Variants are kept by this object's identity. */
export interface Pass {
  /** The one output to write, to the host's first draw buffer. */
  readonly drawBuffer?: number;
  /** As in `Fit`. */
  readonly writesWord?: boolean;
  /** Makes the pass's fragment shader of the translated one. */
  readonly editFragment?: (code: string) => string;
  /** Over those of the program's other variants. */
  readonly options?: Partial<ShaderOptions>;
  /** Of the attributes that those options add. */
  readonly locations?: ReadonlyMap<string, number>;
  /** For a pass that draws the vertex shader's outputs and not the picture: its fragment shader and its options. */
  readonly capture?: { readonly fragment: Compilation; readonly options: Partial<ShaderOptions> };
}

export const enum Signature {
  /** It is like no other program, or its samplers move between units. */
  Unique = -1,
  /** The next draw finds out. */
  Unknown,
}

export interface VariantOptions extends Partial<ShaderOptions> {
  /** Adds the attribute PER_VERTEX_ATTRIBUTE, which the shader reads to no effect. */
  perVertexAttribute?: boolean;
  /** As in `VariantFacts`. */
  packsTexels?: boolean;
}

export const PER_VERTEX_ATTRIBUTE = "ws_perVertex";

export interface ActiveVariable {
  /** As `getActiveUniform` and `getActiveAttrib` list it. */
  readonly name: string;
  /** As the user sees it. */
  readonly type: GLenum;
  readonly size: number;
}

export interface ActiveUniform extends ActiveVariable {
  /** In the program's `uniforms`. */
  readonly index: number;
  readonly isArray: boolean;
  /** Null for a member of a block. It lacks what a setter has sent straight to the host. */
  readonly value: UniformValue | null;
  /** The index of its first element in `samplers`, or -1. */
  readonly firstSampler: number;
  /** The index of its block, or -1. */
  readonly block: number;
  readonly member: BlockMember | null;
}

export interface SamplerUniform {
  /** The user's, with every index: `maps[1]`. */
  readonly name: string;
  readonly type: GLenum;
  /** False if only a vertex shader reads it, and does so from its uniforms: it then needs no texture of the host. */
  readonly onHost: boolean;
  unit: number;
}

export interface ActiveAttribute extends ActiveVariable {
  /** -1 for a built-in. */
  readonly location: number;
  /** How many locations it takes. */
  readonly slots: number;
}

export interface ActiveBlock {
  readonly layout: ReflectedBlock;
  binding: number;
}

export interface FragmentOutput extends ActiveVariable {
  readonly location: number;
}
