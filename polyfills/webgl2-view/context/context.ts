// The state of one WebGL2 view, and the hooks through which capabilities plug in to it.

import { type Errors, trackErrors } from "../../core/errors";
import type { ViewOptions } from "../../core/options";
import { approximated, degraded, refused } from "../../core/report";
import { defineMembers } from "../../core/context";
import type { FeatureId } from "../../generated/build";
import { GL } from "../../generated/gl";
import type { ShaderOptions } from "../../glsl/types";
import type { Buffer, BufferBindings } from "../buffers/buffer";
import { type Handle, RECORD } from "./objects";
import type { Link } from "../programs/link";
import type { Executable, Pass } from "../programs/program-types";
import type { RenderState } from "./render-state";
import type { VertexArray } from "../buffers/vertex-array";

/** What a feature of the view exports as `plugin`. It runs once for each view. */
export type Capability = (context: ViewContext) => void;

export type Methods = Record<string, (...args: never[]) => unknown>;

/** The draw call in progress. A step may rewrite it. */
export interface Draw {
  mode: GLenum;
  /** The first vertex, or the byte offset of the first index. */
  first: number;
  count: number;
  /** The type of the indices, or 0 if there are none. */
  type: GLenum;
  instanced: boolean;
  instances: number;
}

export interface DrawStep {
  /** It feeds the attributes that WebGL1 cannot, so a vertex array or a draw that has one raises it. */
  readonly feedsAttributes?: boolean;
  /** It sets each program's `signature`, and need not run after a switch between programs that share one. */
  readonly signsPrograms?: boolean;
  /**
   * Runs if the step's bit of `dirty` is set. The bit is cleared first: set it again to run at
   * every draw. Returning false drops the draw and leaves the bit set.
   */
  before?(program: Executable, draw: Draw): boolean;
  /**
   * In place of `before`, for a step that makes several draws of one. It runs, under the same rule, ahead of
   * all `before`s, and calls `drawPass` for each draw: with `pass` for the one that it was given. Each of those
   * runs the other steps. Both return false if the draw was dropped. It may rewrite `draw` for its passes, and
   * then puts it back.
   */
  split?(
    program: Executable,
    pass: Pass | null,
    drawPass: (pass: Pass | null) => boolean,
    draw: Draw,
  ): boolean;
  /** Like `split`, but outside all splits, and outside the steps of its own kind that were added earlier. */
  around?(
    program: Executable,
    draw: Draw,
    pass: Pass | null,
    drawPass: (pass: Pass | null) => boolean,
  ): boolean;
  /** Follows each `before` that returned true, even if a later step dropped the draw. */
  after?(): void;
}

export interface OfferedExtension {
  name: string;
  available: () => boolean;
  create: () => object;
}

export type PixelBuffer = Pick<Buffer, "size" | "read" | "write" | "isBoundTwice">;

const keys = /* @__PURE__ */ new Map<string, string>();

/** An extension's name in lower case. Draws ask for extensions, and must not make a string each time. */
function keyOf(name: string): string {
  if (!keys.has(name)) keys.set(name, name.toLowerCase());
  return keys.get(name)!;
}

export class ViewContext {
  /** The draw steps that must run before the next draw. */
  dirty = 0;
  /** What a draw would run. */
  program: Executable | null = null;
  /** Its program on the host, if its uniforms can be set there directly. */
  directProgram: WebGLProgram | null = null;
  /** Stands for one life of the host context: a new object after each restoration. */
  epoch: object = {};
  /** Has bit `1 << type` for each index type in which the host can draw from any buffer as it is. */
  plainTypes = 0;
  /** Whether transform feedback is active and not paused. */
  capturing = false;
  /** A step may set it until its `after`. It then makes the host's draws, by calling `issue` for each. */
  repeatDraw: ((issue: () => void) => void) | null = null;

  // The core's own modules fill these in at each reset.
  /** The bound vertex array's handle, or a stand-in for the default one. */
  arrayHandle!: Handle<VertexArray>;
  /** A member of each handle that can go to the host unexamined. See `bindVertexArray`. */
  plainArrayMark!: symbol;
  buffers!: BufferBindings;
  state!: RenderState;
  hostArrays!: OES_vertex_array_object;
  hostInstancing!: ANGLE_instanced_arrays;
  maxAttributes = 0;

  /** The bits of the steps that have `feedsAttributes`, `signsPrograms`, `split` or `around`, and `around` alone. */
  attributeSteps = 0;
  signingSteps = 0;
  splittingSteps = 0;
  surroundingSteps = 0;

  readonly drawSteps: DrawStep[] = [];
  /** Run at `linkProgram`. Each may give a reason why the link must fail, or add to the link's options. */
  readonly linkChecks: Array<(program: WebGLProgram, link: Link) => string | undefined> = [];
  /** Run when a linked program is first used or queried, and for each later variant of it. */
  readonly linkHooks: Array<(program: Executable) => void> = [];
  /** Answers of `getParameter`. The host answers the other names. */
  readonly parameters = new Map<GLenum, () => unknown>();
  /** For every shader of this context. */
  readonly translateOptions: Partial<ShaderOptions> = {};
  readonly errors: Errors;
  /** These four are keyed by the extension's name in lower case. */
  readonly offeredExtensions = new Map<string, OfferedExtension>();
  readonly enabledExtensions = new Map<string, object>();
  private readonly requestedExtensions = new Set<string>();
  /** Whether the user has called `getSupportedExtensions`. */
  hasListedExtensions = false;
  private readonly hostExtensions = new Map<string, unknown>();
  private readonly resets: Array<() => void> = [];

  constructor(
    readonly host: WebGLRenderingContext,
    readonly view: WebGL2RenderingContext,
    private readonly members: object,
    readonly options: ViewOptions,
  ) {
    this.errors = trackErrors(host);
  }

  get vertexArray(): VertexArray {
    return this.arrayHandle[RECORD]!;
  }

  get pixelPackBuffer(): PixelBuffer | null {
    return this.buffers.pixelPack.buffer;
  }

  get pixelUnpackBuffer(): PixelBuffer | null {
    return this.buffers.pixelUnpack.buffer;
  }

  /** Adds or replaces methods of the view. None may use `this`. */
  define(methods: Methods): void {
    defineMembers(this.members, methods);
  }

  /** Runs `reset` now, and again after each restoration of the context. */
  onReset(reset: () => void): void {
    this.resets.push(reset);
    reset();
  }

  restore(): void {
    this.epoch = {};
    this.dirty = 0;
    this.hostExtensions.clear();
    this.enabledExtensions.clear();
    this.requestedExtensions.clear();
    for (const reset of this.resets) reset();
  }

  error(code: GLenum): undefined {
    this.errors.raise(code);
  }

  /** Raises `code` unless it is 0, and tells whether it did. */
  rejects(code: GLenum | false): boolean {
    if (code) this.errors.raise(code);
    return !!code;
  }

  /** Raises an error on behalf of a query. */
  nullAfter(code: GLenum): null {
    this.errors.raise(code);
    return null;
  }

  /** Tells the console once. With NO_ERROR it raises nothing. */
  refuse(feature: FeatureId, detail: string, code: GLenum = GL.INVALID_OPERATION): undefined {
    if (!this.host.isContextLost()) refused(this.host, feature, detail);
    if (code) this.errors.raise(code);
  }

  /** Tells the console, once, that the picture will differ. The call goes on. */
  degrade(feature: FeatureId, detail: string): undefined {
    if (!this.host.isContextLost()) degraded(this.host, feature, detail);
  }

  approximate(feature: FeatureId, detail: string): undefined {
    approximated(this.host, feature, detail);
  }

  /** Whether the host accepts the calls. The user's pending errors are kept. It waits for the GPU. */
  probe(attempt: () => void): boolean {
    return !this.errors.probe(attempt);
  }

  /** Enables an extension of the host, without the user's seeing it. */
  hostExtension<T = object>(name: string): T | null {
    const key = keyOf(name);
    if (!this.hostExtensions.has(key)) {
      const host = this.host;
      const extension: unknown =
        host.getExtension(name) || host.getExtension("WEBKIT_" + name) || host.getExtension("MOZ_" + name);
      this.hostExtensions.set(key, extension || null);
    }
    return this.hostExtensions.get(key) as T | null;
  }

  /** Offers an extension to the user, in place of any that the host has under that name. */
  offerExtension(name: string, available: () => boolean, create: () => object = () => ({})): void {
    this.offeredExtensions.set(keyOf(name), { name, available, create });
  }

  noteExtensionRequest(name: string): void {
    this.requestedExtensions.add(keyOf(name));
  }

  /** Whether the user has asked in vain for an extension whose name, in lower case, has this part. */
  wasDeniedExtension(part: string): boolean {
    return Array.from(this.requestedExtensions).some(
      (key) => key.includes(part) && !this.isExtensionEnabled(key),
    );
  }

  /** Whether the user has asked for the extension, be it there or not. */
  wasExtensionRequested(name: string): boolean {
    return this.requestedExtensions.has(keyOf(name));
  }

  /** Whether the user has got the extension. */
  isExtensionEnabled(name: string): boolean {
    return this.enabledExtensions.has(keyOf(name));
  }

  /** Returns the step's bit of `dirty`. Steps run in the order of adding. */
  addDrawStep(step: DrawStep): number {
    const bit = 1 << (this.drawSteps.push(step) - 1);
    if (step.feedsAttributes) this.attributeSteps |= bit;
    if (step.signsPrograms) this.signingSteps |= bit;
    if (step.split || step.around) this.splittingSteps |= bit;
    if (step.around) this.surroundingSteps |= bit;
    return bit;
  }
}
