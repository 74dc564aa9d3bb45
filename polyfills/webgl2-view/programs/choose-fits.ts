// Picks how a program is translated for a host, from facts alone.

import { type Fit, type HostUsage, SUM_OF_OUTPUTS, type UniformTexels } from "../../glsl/fit";
import type { Stage } from "../../glsl/types";

export interface StageLimits {
  readonly uniformVectors: number;
  readonly textureUnits: number;
  /** The most vectors that it can read from a texture. */
  readonly textureVectors: number;
}

/** What the host has, which is less than the view reports. */
export interface HostLimits extends Readonly<Record<Stage, StageLimits>> {
  readonly varyingVectors: number;
  readonly combinedTextureUnits: number;
  /** Whether one draw can write several outputs. */
  readonly hasDrawBuffers: boolean;
}

export interface VariantFacts {
  /** What each stage takes when nothing is done to make it fit. */
  readonly usage: Readonly<Record<Stage, HostUsage>>;
  /** How a texture would hold uniforms. It is asked only if one is wanted, since finding out waits for the GPU. */
  readonly uniformTexels: () => UniformTexels;
  /** How many links of this program the host has rejected. */
  readonly rejections: number;
  /** Whether the vertex shader's textures have been too large to store as whole vectors. */
  readonly packsTexels?: boolean;
  /** The one output that the pass writes. */
  readonly drawBuffer?: number;
  readonly writesWord?: boolean;
}

export interface Fits extends Record<Stage, Fit> {
  /** Whether the vertex shader must be told which varyings the fragment shader reads. */
  trimsVaryings: boolean;
}

/**
 * The share of the host's uniform vectors to take, by the number of rejections. Drivers keep some for
 * themselves and for constants, and some give each uniform a vector of its own.
 */
const SHARES = [1, 0.75, 0.25];

export const MAX_REJECTIONS = SHARES.length - 1;

/** Where a vertex shader's textures lie in its uniforms, the others are packed if they would leave less than this share. */
const SHARE_FOR_TEXELS = 0.5;

/** The fit of a shader that is left as it is. */
export function plainFit(limits: HostLimits, stage: Stage): Fit {
  return stage == "fragment" && !limits.hasDrawBuffers ? { drawBuffer: SUM_OF_OUTPUTS } : {};
}

/** Whether the host can take a plain translation, as far as one stage shows. */
export function fitsPlainly(limits: HostLimits, stage: Stage, usage: HostUsage): boolean {
  return (
    usage.uniformVectors <= limits[stage].uniformVectors &&
    usage.samplers <= limits[stage].textureUnits &&
    usage.varyingVectors <= limits.varyingVectors
  );
}

export function chooseFits(limits: HostLimits, facts: VariantFacts): Fits {
  const { usage, rejections, drawBuffer } = facts;
  const readsTexels = usage.vertex.samplers > 0 && !limits.vertex.textureUnits;
  let freeUnits =
    limits.combinedTextureUnits - usage.fragment.samplers - (readsTexels ? 0 : usage.vertex.samplers);

  function fitUniforms(stage: Stage): Fit {
    const fit = plainFit(limits, stage);
    const vectors = Math.floor(limits[stage].uniformVectors * SHARES[rejections]);
    const withTexels = stage == "vertex" && readsTexels;
    if (withTexels) fit.texelsInUniforms = facts.packsTexels ? "channels" : "vectors";
    if (rejections || usage[stage].uniformVectors > vectors * (withTexels ? 1 - SHARE_FOR_TEXELS : 1)) {
      fit.packUniforms = true;
      if (freeUnits > 0 && usage[stage].samplers < limits[stage].textureUnits) {
        fit.uniformTexels = facts.uniformTexels();
        fit.textureVectors = limits[stage].textureVectors;
        freeUnits--;
      }
    }
    if (withTexels || fit.packUniforms) fit.uniformVectors = vectors;
    return fit;
  }

  // The stage that is further over its limit has the first claim on a texture unit.
  const excess = (stage: Stage): number => usage[stage].uniformVectors / limits[stage].uniformVectors;
  const early = excess("vertex") > excess("fragment") ? fitUniforms("vertex") : undefined;
  const fragment = fitUniforms("fragment");
  const vertex = early || fitUniforms("vertex");
  if (drawBuffer !== undefined) fragment.drawBuffer = drawBuffer;
  if (facts.writesWord) fragment.writesWord = true;
  if (rejections || usage.fragment.varyingVectors > limits.varyingVectors) fragment.packVaryings = true;
  const trimsVaryings = !!fragment.packVaryings || usage.vertex.varyingVectors > limits.varyingVectors;
  return { vertex, fragment, trimsVaryings };
}

/** Why translations that take this much cannot link, and what to do; undefined if they are within all limits. */
export function explainExcess(limits: HostLimits, usage: Record<Stage, HostUsage>): string | undefined {
  const over = (what: string, needed: number, limit: number, remedy: string): string | undefined =>
    needed > limit ? `a program needs ${needed} ${what}, and this device has ${limit}; ${remedy}` : undefined;
  const fewerTextures = "use fewer textures in one material, or fewer lights that cast shadows";
  const overIn = (stage: Stage): string | undefined =>
    over(`${stage} texture units`, usage[stage].samplers, limits[stage].textureUnits, fewerTextures) ||
    over(
      `${stage} uniform vectors`,
      usage[stage].uniformVectors,
      limits[stage].uniformVectors,
      limits[stage].textureUnits
        ? "leave one texture unit free, and the rest of the uniforms move there"
        : "use fewer bones or instances in one draw, or shorter uniform arrays",
    );
  return (
    overIn("fragment") ||
    overIn("vertex") ||
    over(
      "texture units",
      usage.vertex.samplers + usage.fragment.samplers,
      limits.combinedTextureUnits,
      fewerTextures,
    ) ||
    over(
      "varying vectors",
      usage.fragment.varyingVectors,
      limits.varyingVectors,
      "use fewer lights that cast shadows, or fewer sets of texture coordinates",
    )
  );
}
