// What goes into the translator and what comes out.

export type Stage = "vertex" | "fragment";
export type Version = 100 | 300;
export type Precision = "lowp" | "mediump" | "highp";

/** Options of one direction of the translator. */
export interface ShaderOptions {
  stage: Stage;
  /**
   * WebGL extension names, such as "OES_standard_derivatives". Going up: those that the source may
   * enable. Going down: those that the output may use. By default, all that the translator knows.
   */
  extensions?: readonly string[];
  /** Values of the `gl_Max…` constants, by their GLSL names: `{gl_MaxDrawBuffers: 8}`. */
  limits?: Readonly<Record<string, number>>;
  /** Down: the most times that a loop without constant bounds runs. Default 65535. */
  loopCap?: number;
  /** Down: leave out the `#version 100` line. */
  omitVersion?: boolean;
  /** Down, for both stages: false if the host's fragment shaders lack `highp`; `mediump` stands in. */
  fragmentHighp?: boolean;
  /** @internal Down: the uniforms that a vertex shader shares with such a fragment shader, and must match. */
  mediumpUniforms?: readonly string[];
  /**
   * Down: true if the host's `highp int` has 32 bits. Otherwise a shader that needs all 32 bits of
   * a `uint` computes in two 16-bit halves, which is slower.
   */
  nativeIntegers?: boolean;
  /** @internal Down: translate a 100 source too, as WebGL2 reads it. Only overlong names change. */
  lower100?: boolean;
  /** @internal Down: by `samplerKey`, the `SamplerMode` of samplers whose textures WebGL1 cannot sample. */
  samplerModes?: ReadonlyMap<string, number>;
  /** @internal Down: how to fit a small host. With it, the reflection has `usage`. */
  fit?: import("./fit").Fit;
  /** @internal Down: what the host lacks an extension for is approximated, where it would be refused. */
  forView?: boolean;
  /** @internal Down: a sampler's hidden uniform holds only the elements of its state that the stage reads. */
  packsSamplerState?: boolean;
  /** @internal Down: integer outputs are written in the `TexelEncoding` that a hidden uniform gives. */
  encodesIntegerOutputs?: boolean;
  /** @internal Down: adds work to main(), while its outputs still have the source's types. */
  extendMain?: (shader: import("./syntax/tree").Shader) => void;
  /** @internal Down: the pass that the view adds for a multisampled target. */
  placeSamples?: (shader: import("./syntax/tree").Shader) => void;
  /** @internal Down: follows those two, and may put another main() around the one that they leave. */
  wrapMain?: (shader: import("./syntax/tree").Shader) => void;
  /** @internal Down: the passes of the view's feature exact-data. */
  exactData?: import("./exact-data").ExactDataPasses;
  /** @internal Down, with `exactData`: by their names in the output, the integer attributes that come in two parts. */
  splitAttributes?: readonly string[];
  /** @internal For tests: sees the tree after each pass, and the function that it rewrote, if only one. */
  afterPass?: (name: string, shader: object, rewritten?: object) => void;
  /** Check and reflect only: `code` is the source itself, or null on an error. */
  validateOnly?: boolean;
}

export interface TranslateOptions extends ShaderOptions {
  to: Version;
}

export interface Diagnostic {
  severity: "error" | "warning";
  /** From 1, as `#line` directives number it. */
  line: number;
  /** From 1. */
  column: number;
  /** How many characters to mark. */
  length: number;
  /** The cause and, after a semicolon, the remedy. */
  message: string;
}

/** A value of a basic type, or an array of them, as `getActiveUniform` would list it. */
export interface ReflectedVariable {
  /** The user's name. Structs are spelled out (`lights[1].color`); there is no final `[0]`. */
  name: string;
  /** The same in the output. */
  outputName: string;
  /** The user's GLSL type, such as "uvec3". */
  type: string;
  /** That type's GL constant, such as UNSIGNED_INT_VEC3. */
  glType: number;
  /** 0 if it is no array. */
  arrayLength: number;
  precision: Precision | undefined;
  /** Whether any function names the variable (the specification's "static use"). */
  used: boolean;
}

/**
 * Going down, `uint` and `uvecN` are stored as `int` and `ivecN` with the same bits, and `matCxR`
 * as the square matrix of the larger side, padded with zeros. Unused uniforms are left out of the code.
 */
export interface ReflectedUniform extends ReflectedVariable {
  /** The names of the struct types around it, outermost first, which must match between stages. */
  structs: string;
}

/**
 * An attribute or a fragment output. Going down, integer attributes are read from float attributes
 * (not normalized), and a non-square matrix from one vector attribute for each column.
 */
export interface ReflectedPort extends ReflectedVariable {
  /** From `layout(location)`, or the index into `gl_FragData`; otherwise -1. */
  location: number;
  /** The output's attributes for consecutive locations, in place of `outputName`. */
  columns?: string[];
}

export interface ReflectedVarying extends ReflectedUniform {
  flat: boolean;
  invariant: boolean;
}

/** A member of a uniform block, placed by std140. Offsets and strides are in bytes. */
export interface BlockMember {
  /** As `getActiveUniform` lists it (`Block.member` if there is an instance name), without a final `[0]`. */
  name: string;
  type: string;
  glType: number;
  arrayLength: number;
  precision: Precision | undefined;
  offset: number;
  arrayStride: number;
  matrixStride: number;
  rowMajor: boolean;
}

/** A uniform array of the output whose vector `i` is the 16 bytes at `16 * rows[i]` of a block. */
export interface BlockStorage {
  outputName: string;
  /** True: upload the bytes with `uniform4iv`. False: with `uniform4fv`. Neither needs converting. */
  integer: boolean;
  rows: number[];
}

/** A uniform block. An array of blocks gives one entry for each element. */
export interface ReflectedBlock {
  /** As `getUniformBlockIndex` takes it: `Lights`, or `Lights[1]`. */
  name: string;
  /** "" if there is none. */
  instanceName: string;
  /** In bytes. */
  size: number;
  /** @internal Which of its declarations are row-major; equal in both stages, or they do not link. */
  layout: string;
  members: BlockMember[];
  used: boolean;
  /** At most one float and one integer array, private to this stage, holding only what it reads. */
  storage: BlockStorage[];
}

/** An input that only the output has, and that the run-time shim must supply. */
export interface HiddenInput {
  outputName: string;
  storage: "attribute" | "uniform";
  /** Its GLSL type in the output. */
  type: string;
  /** What to supply: "gl_VertexID", "gl_InstanceID" (float attributes), "gl_DrawID", or a sampling pass's key. */
  purpose: string;
  /** The user's name of the sampler that it describes, with every index: `maps[1]`. */
  sampler?: string;
  /** @internal With `packsSamplerState`: the `State` elements that this array of vec4 holds, in order. */
  elements?: number[];
  /** @internal For the purpose "encoding": the location of the output. */
  location?: number;
}

/** A stated difference from the native version. */
export interface Approximation {
  /** "loop-cap", "flat", "centroid", "highp", "int", "uint" or "bit-cast". */
  id: string;
  line: number;
  message: string;
  /** False if this shader, by itself, gives no cause to expect other pixels. */
  changesPixels: boolean;
  /** @internal For "flat" in a vertex shader: the inputs that may make vertices disagree, gl_VertexID among them. */
  inputs?: string[];
  /** @internal Beside those: the inputs that may reach an output that is not flat. */
  smoothInputs?: string[];
}

/** @internal What a fragment shader writes to gl_FragDepth, as a 300 es expression. */
export interface DepthFormula {
  text: string;
  /** The uniforms and varyings in it. */
  names: string[];
}

export interface Reflection {
  /** The source's version. */
  version: Version;
  /** Output name by user's name, for each global and struct field that had to change. */
  renames: Record<string, string>;
  uniforms: ReflectedUniform[];
  attributes: ReflectedPort[];
  varyings: ReflectedVarying[];
  /** For a 100 source: an entry for each draw buffer that `gl_FragColor` or `gl_FragData` stands for. */
  outputs: ReflectedPort[];
  blocks: ReflectedBlock[];
  hidden: HiddenInput[];
  /** @internal Down: the `Lookup` bits of each sampler, by `samplerKey`. */
  lookups?: Record<string, number>;
  /** @internal Down: what the output takes of the host. */
  usage?: import("./fit").HostUsage;
  /** @internal Down, for a view without EXT_frag_depth: present if vertices can work the depth out. */
  depthFormula?: DepthFormula;
  /** The `gl_` variables that the source names. */
  builtins: string[];
  /** The `gl_` variables that are invariant. */
  invariantBuiltins: string[];

  /** WebGL extensions to enable on the host before it compiles the output. */
  hostExtensions: string[];
  approximations: Approximation[];
}

export interface TranslateResult {
  /** Null on an error. A source that already has the target version comes back unchanged. */
  code: string | null;
  diagnostics: Diagnostic[];
  /** Null on an error. */
  reflection: Reflection | null;
  /** `sourceLines[n - 1]` is the user's line for line n of `code`, or 0. Empty if `code` is the source. */
  sourceLines: number[];
}

/** @internal What the features `glsl-upgrade` and `glsl-downgrade` export as `plugin`. It never throws. */
export type Translator = (source: string, options: ShaderOptions) => TranslateResult;
