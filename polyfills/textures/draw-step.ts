// What must happen before a draw, once a texture, the framebuffer or the program has changed.
import { GL } from "../generated/gl";
import { Lookup, samplerKey } from "../glsl/sampler-state";
import type { Executable } from "../webgl2-on-webgl1/program-types";
import { prepareTarget, release, restrain } from "./draw-target";
import { Kind } from "./formats";
import { Outcome, prepareSampler, type Use } from "./sampling";
import { markDirty, type Store } from "./store";
import { bindSurface } from "./surfaces";

interface ProgramSampling {
  readonly uses: Use[];
  /** The keys of the samplers that have been put in general mode. */
  readonly general: string[];
  /** The Kind of each fragment output, two bits each. */
  readonly outputKinds: number;
}

/** By Kind, then by index in `TARGETS`. */
const SAMPLER_TYPES = [
  [GL.SAMPLER_2D, GL.SAMPLER_CUBE, GL.SAMPLER_3D, GL.SAMPLER_2D_ARRAY],
  [GL.INT_SAMPLER_2D, GL.INT_SAMPLER_CUBE, GL.INT_SAMPLER_3D, GL.INT_SAMPLER_2D_ARRAY],
  [
    GL.UNSIGNED_INT_SAMPLER_2D,
    GL.UNSIGNED_INT_SAMPLER_CUBE,
    GL.UNSIGNED_INT_SAMPLER_3D,
    GL.UNSIGNED_INT_SAMPLER_2D_ARRAY,
  ],
  [GL.SAMPLER_2D_SHADOW, GL.SAMPLER_CUBE_SHADOW, 0, GL.SAMPLER_2D_ARRAY_SHADOW],
];

function outputKindsOf({ version, outputs }: Executable): number {
  let kinds = version == 100 ? Kind.Float : 0;
  for (const { type, location, size } of outputs) {
    const signed = type == GL.INT || (type >= GL.INT_VEC2 && type <= GL.INT_VEC4);
    const kind = signed
      ? Kind.Int
      : type == GL.UNSIGNED_INT || type >= GL.UNSIGNED_INT_VEC2
        ? Kind.Uint
        : Kind.Float;
    for (let i = 0; i < size; i++) kinds |= kind << ((location + i) * 2);
  }
  return kinds;
}

function describeProgram(program: Executable): ProgramSampling {
  const general = (program.sampling as ProgramSampling | undefined)?.general || [];
  const reflections = [program.vertex?.reflection, program.fragment?.reflection];
  const uses = program.samplers.map((sampler): Use => {
    const key = samplerKey(sampler.name);
    const row = SAMPLER_TYPES.findIndex((types) => types.indexOf(sampler.type) >= 0);
    const slot = SAMPLER_TYPES[row].indexOf(sampler.type);
    let lookups = 0;
    let location = null;
    for (const reflection of reflections) {
      // A shader that was not translated has only plain lookups.
      lookups |= reflection?.lookups ? reflection.lookups[key] : Lookup.Filtered | Lookup.ImplicitLevel;
      const hidden = reflection?.hidden.find((input) => input.sampler == sampler.name);
      if (hidden) location ||= program.hostUniform(hidden.outputName);
    }
    return {
      sampler,
      slot,
      kind: row + Kind.Float,
      lookups,
      general: slot > 1 || general.indexOf(key) >= 0,
      location,
      sent: new Float32Array(16).fill(NaN),
      readyKey: location || lookups & Lookup.NeedsAtlasForLevels ? -1 : sampler.type,
    };
  });
  // Samplers that filter go first, and so decide the parameters of a texture that they share.
  uses.sort((a, b) => (b.lookups & Lookup.Filtered) - (a.lookups & Lookup.Filtered));
  return { uses, general, outputKinds: outputKindsOf(program) };
}

/** False after an error. */
function prepareSamplers(store: Store, program: Executable): boolean {
  const { uses, general } = program.sampling as ProgramSampling;
  const { edits, units } = store;
  const pass = ++store.pass;
  let wanted: string[] | undefined;
  for (let i = 0; i < uses.length; i++) {
    const use = uses[i];
    const index = use.sampler.unit;
    const unit = units[index];
    const surface = unit.textures[use.slot]?.main;
    if (surface && surface.readyFor == use.readyKey && !unit.sampler) {
      surface.sampledAt = pass;
      bindSurface(store, index, use.slot, surface);
      continue;
    }
    const outcome = prepareSampler(store, use);
    if (outcome == Outcome.Rejected) return false;
    if (outcome == Outcome.NeedsGeneral) (wanted ||= []).push(samplerKey(use.sampler.name));
  }
  if (wanted) {
    const count = general.length;
    general.push(...wanted);
    if (!program.retranslate({ generalSamplers: general.slice() })) {
      general.length = count;
      const detail = `the host cannot link the code that ${wanted} needs for its texture; use a power-of-two texture with all its levels`;
      return !!store.context.refuse("textures", detail);
    }
  }
  // Work on one texture may have disturbed the bindings made for another.
  return (!wanted && edits == store.edits) || prepareSamplers(store, program);
}

/** Whether the program's outputs suit the draw buffers, as the WebGL2 specification asks under "Draw Buffers". */
function checkOutputs(store: Store, program: Executable): boolean {
  const { kinds, kindsMask } = store.drawFramebuffer;
  if (!(((program.sampling as ProgramSampling).outputKinds ^ kinds) & kindsMask)) return true;
  const { colorMask, rasterizerDiscard } = store.context.state;
  // These two can change unseen, so the next draw is checked too.
  markDirty(store);
  return rasterizerDiscard || colorMask.indexOf(true) < 0 || !!store.context.error(GL.INVALID_OPERATION);
}

export function addDrawStep(store: Store): void {
  const { context } = store;
  store.step = context.addDrawStep({
    before(program) {
      if (!prepareTarget(store) || !prepareSamplers(store, program)) return false;
      // The work so far has raised the step's bit, and is all done.
      context.dirty &= ~store.step;
      if (!checkOutputs(store, program)) return false;
      restrain(store);
      return true;
    },
    after: () => release(store),
  });
  context.linkHooks.push((program) => {
    program.sampling = describeProgram(program);
    program.steps |= store.step;
  });
}
