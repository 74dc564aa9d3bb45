// Owns the host's programs for one link by the user: a variant for each pass, all translated with the same
// options. A change of those options is the one thing that makes a variant stale, and it makes them all so.

import { GL } from "../../generated/gl";
import type { HostUsage } from "../../glsl/fit";
import { findLinkError } from "../../glsl/reflect/link";
import type { ShaderOptions, Stage, TranslateResult } from "../../glsl/types";
import type { ViewContext } from "../context/context";
import { linkSources } from "../draws/internal-draw";
import { chooseFits, explainExcess, MAX_REJECTIONS, plainFit } from "./choose-fits";
import { hostLimitsOf, isSmallHost } from "./host-limits";
import type { Link } from "./link";
import { ownTextures } from "./own-textures";
import { type Pass, PER_VERTEX_ATTRIBUTE, type VariantOptions } from "./program-types";
import { hostActives } from "./reflect";
import { translate } from "./shaders";
import { type Translations, Variant } from "./variant";

type Stages = Record<Stage, TranslateResult>;

/** The options of the variants in the cache, and what follows from them. */
interface Generation {
  readonly options: VariantOptions;
  /** Translated with the options, and with nothing done to make them fit. */
  readonly plain: Translations;
  rejections: number;
  /** Null for a pass whose variant the host rejects. The key null is for the draw as the user made it. */
  readonly variants: Map<Pass | null, Variant | null>;
}

function usageOf({ vertex, fragment }: Stages): Record<Stage, HostUsage> {
  return { vertex: vertex.reflection!.usage!, fragment: fragment.reflection!.usage! };
}

function errorOf({ vertex, fragment }: Stages): string | undefined {
  return [fragment, vertex].find(({ code }) => code === null)?.diagnostics.slice(-1)[0].message;
}

/** The attribute is never negative, but a compiler cannot know that, so it stays active. */
function readPerVertexAttribute(code: string): string {
  return `#define main ws_userMain\n${code}\n#undef main\nattribute float ${PER_VERTEX_ATTRIBUTE};
void main() { ws_userMain(); if (${PER_VERTEX_ATTRIBUTE} < 0.0) gl_Position = vec4(0.0); }`;
}

export class VariantCache {
  /** What the host links first. It answers for the link's progress and its log, and is kept to the end. */
  readonly first: Variant | null;
  /** Why the last variant that was wanted could not be made, if the host's log does not say. */
  failure: string | undefined;
  private generation: Generation;

  /** Starts the host's link of the user's program, `handle`, or of a program in its place. */
  constructor(
    private readonly context: ViewContext,
    private readonly handle: WebGLProgram,
    private readonly link: Link,
  ) {
    const { vertex, fragment, options } = link;
    const compiled = vertex.result && { vertex: vertex.result, fragment: fragment.result! };
    const plain = options ? this.translatePlainly(options) : compiled;
    this.generation = { options: options || {}, plain, rejections: 0, variants: new Map() };
    const fitted = plain && this.fit(this.generation, null);
    if (
      fitted?.vertex === compiled?.vertex &&
      fitted?.fragment === compiled?.fragment &&
      vertex.onHost &&
      fragment.onHost
    ) {
      link.locations.forEach((location, name) => context.host.bindAttribLocation(handle, location, name));
      context.host.linkProgram(handle);
      this.first = new Variant(context.host, handle, compiled);
    } else {
      this.first = this.startLink(this.generation, fitted!, null);
    }
  }

  /** How many variants there are side by side. */
  get size(): number {
    return this.generation.variants.size;
  }

  /** Waits for the first link. If the host rejects it, smaller variants are tried. */
  finishLink(): Variant | null {
    const { host } = this.context;
    const { generation } = this;
    const variant = generation.plain ? this.retry(generation, null, this.first) : this.finishUntranslated();
    if (!variant) return null;
    generation.variants.set(null, variant);
    // Later variants must have their attributes where the user has been told that they are.
    for (const { name } of hostActives(host, variant.host, GL.ACTIVE_ATTRIBUTES)) {
      this.link.locations.set(name, host.getAttribLocation(variant.host, name));
    }
    return variant;
  }

  /** Null if the host rejects it. */
  variantFor(pass: Pass | null): Variant | null {
    const { generation } = this;
    let variant = generation.variants.get(pass);
    if (variant === undefined) generation.variants.set(pass, (variant = this.build(generation, pass)));
    return variant;
  }

  /**
   * Adds `options` to those so far, and gives `adopt` the new variant for `pass` before the stale ones go.
   * If the host rejects that variant, nothing changes and it returns false.
   */
  changeOptions(options: VariantOptions, pass: Pass | null, adopt: (variant: Variant) => void): boolean {
    const stale = this.generation;
    const merged = Object.assign({}, stale.options, options);
    const plain = this.translatePlainly(merged);
    const next: Generation = { options: merged, plain, rejections: stale.rejections, variants: new Map() };
    const variant = this.build(next, pass);
    if (!variant) return false;
    next.variants.set(pass, variant);
    this.generation = next;
    adopt(variant);
    stale.variants.forEach((dropped) => this.drop(dropped));
    return true;
  }

  /** Deletes all of the host's programs but the user's own. */
  release(): void {
    this.generation.variants.forEach((variant) => this.drop(variant));
    this.first?.release(this.handle);
  }

  /** A small host may reject 100 shaders for what they only declare, which their translations leave out. */
  private finishUntranslated(): Variant | null {
    if (this.first!.isLinked()) return this.first;
    if (!isSmallHost(hostLimitsOf(this.context))) return null;
    const stages = this.translatePlainly({});
    const isValid =
      !errorOf(stages) && !findLinkError(stages.vertex.reflection!, stages.fragment.reflection!);
    return isValid ? this.build(this.generation, null) : null;
  }

  private drop(variant: Variant | null): void {
    if (variant != this.first) variant?.release(this.handle);
  }

  private translatePlainly(options: Partial<ShaderOptions>, link = this.link): Stages {
    const { context } = this;
    return {
      vertex: translate(context, link.vertex, options),
      fragment: translate(context, link.fragment, options),
    };
  }

  /** A stage that needs nothing done keeps its plain translation. */
  private fit(generation: Generation, pass: Pass | null): Stages {
    const { context } = this;
    const { plain, rejections } = generation;
    const capture = pass?.capture;
    const link = capture ? Object.assign({}, this.link, { fragment: capture.fragment }) : this.link;
    const ownOptions = (capture || pass)?.options;
    const options = Object.assign({}, generation.options, ownOptions);
    const stages = Object.assign({}, (!ownOptions && plain) || this.translatePlainly(options, link));
    if (errorOf(stages)) return stages;
    const limits = hostLimitsOf(context);
    const fits = chooseFits(limits, {
      usage: usageOf(stages),
      uniformTexels: () => ownTextures.of(context)!.uniformTexels(),
      rejections,
      packsTexels: options.packsTexels,
      drawBuffer: pass?.drawBuffer,
      writesWord: pass?.writesWord,
    });
    const refit = (stage: Stage): void => {
      if (JSON.stringify(fits[stage]) == JSON.stringify(plainFit(limits, stage))) return;
      stages[stage] = translate(context, link[stage], Object.assign({}, options, { fit: fits[stage] }));
    };
    refit("fragment");
    if (stages.fragment.reflection && usageOf(stages).fragment.varyingVectors > limits.varyingVectors) {
      fits.fragment.compactVaryings = fits.vertex.compactVaryings = true;
      refit("fragment");
    }
    if (fits.trimsVaryings) fits.vertex.readVaryings = stages.fragment.reflection?.usage!.varyings;
    refit("vertex");
    return stages;
  }

  /** Uses a program and shaders of its own: the user's shaders may be gone, or be part of other programs. */
  private startLink({ options }: Generation, stages: Stages, pass: Pass | null): Variant | null {
    const { host } = this.context;
    this.failure = errorOf(stages);
    if (this.failure) return null;
    const countsVertices = stages.vertex.reflection!.hidden.some(({ purpose }) => purpose == "gl_VertexID");
    const vertexCode =
      options.perVertexAttribute && !countsVertices
        ? readPerVertexAttribute(stages.vertex.code!)
        : stages.vertex.code!;
    const fragmentCode = pass?.editFragment
      ? pass.editFragment(stages.fragment.code!)
      : stages.fragment.code!;
    const locations = new Map(this.link.locations);
    pass?.locations?.forEach((location, name) => locations.set(name, location));
    // The first variant may have been a 100 shader as the user wrote it.
    for (const { name, outputName } of this.link.vertex.result ? [] : stages.vertex.reflection!.attributes) {
      if (locations.has(name)) locations.set(outputName, locations.get(name)!);
    }
    return new Variant(host, linkSources(host, vertexCode, fragmentCode, locations), stages);
  }

  private build(generation: Generation, pass: Pass | null): Variant | null {
    return this.retry(generation, pass, this.startLink(generation, this.fit(generation, pass), pass));
  }

  /** Counting cannot know a driver's own packing, so a rejected link is tried again with less. */
  private retry(generation: Generation, pass: Pass | null, started: Variant | null): Variant | null {
    const { context } = this;
    const attempt = Object.assign({}, generation);
    let excess: string | undefined;
    for (let variant = started; variant; variant = this.startLink(attempt, this.fit(attempt, pass), pass)) {
      if (variant.isLinked()) {
        generation.rejections = attempt.rejections;
        return variant;
      }
      this.drop(variant);
      excess = explainExcess(hostLimitsOf(context), usageOf(variant.translations!));
      if (attempt.rejections++ == MAX_REJECTIONS || context.host.isContextLost()) break;
    }
    this.failure ||= excess;
    return null;
  }
}
