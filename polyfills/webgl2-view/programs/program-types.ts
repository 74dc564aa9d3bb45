// What the linker knows of a program, for itself and for the capabilities.

import type { BlockMember, ReflectedBlock, ShaderOptions, TranslateResult, Version } from "../../glsl/types";

/** One successful link by the user. */
export interface Executable {
  /** What the host runs. It is current on the host while draw steps run. */
  host: WebGLProgram;
  readonly version: Version;
  /** Null for a 100 shader that went to the host as it is. */
  vertex: TranslateResult | null;
  fragment: TranslateResult | null;
  readonly uniforms: ActiveUniform[];
  /** One for each array element. */
  readonly samplers: SamplerUniform[];
  readonly attributes: ActiveAttribute[];
  readonly blocks: ActiveBlock[];
  /** Empty for 100 shaders. */
  readonly outputs: FragmentOutput[];
  /** Those that the user has asked for, by the name asked. */
  readonly locations: Map<string, UniformLocation>;
  /** A bit for each location that the user's attributes take. */
  attributeMask: number;
  /** The draw steps to raise when the program becomes current, is relinked, or has a sampler's unit changed. */
  steps: number;
  /** Programs that share a positive signature ask the same of the draw steps that sign them. */
  signature: Signature | number;
  /** By `addProgramData`. */
  readonly data: unknown[];

  hostUniform(hostName: string): WebGLUniformLocation | null;
  /**
   * Translates and links again, with `options` over those so far. Uniform values, attribute
   * locations and the user's location objects carry over, and the link hooks run again.
   * If the host rejects the result, nothing changes and it returns false.
   */
  retranslate(options: RelinkOptions): boolean;
}

export const enum Signature {
  /** It is like no other program, or its samplers move between units. */
  Unique = -1,
  /** The next draw finds out. */
  Unknown,
}

export interface RelinkOptions extends Partial<ShaderOptions> {
  /** Adds the attribute PER_VERTEX_ATTRIBUTE, which the shader reads to no effect. */
  perVertexAttribute?: boolean;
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
  /** Without a final `[0]`; "" for a member of a block. */
  readonly hostName: string;
  /** The index of its first element in `samplers`, or -1. */
  readonly firstSampler: number;
  /** The index of its block, or -1. */
  readonly block: number;
  readonly member: BlockMember | null;
}

export interface SamplerUniform {
  /** The user's, with every index: `maps[1]`. */
  readonly name: string;
  readonly hostName: string;
  readonly type: GLenum;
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

/** What the user holds as a WebGLUniformLocation. It outlives the host's, which `retranslate` replaces. */
export interface UniformLocation {
  /** `host` if the host has the uniform in the user's type and nothing is tracked; otherwise null. */
  direct: WebGLUniformLocation | null;
  /** Null for a sampler that is only measured. */
  host: WebGLUniformLocation | null;
  readonly program: Executable;
  readonly uniform: ActiveUniform;
  readonly element: number;
}
