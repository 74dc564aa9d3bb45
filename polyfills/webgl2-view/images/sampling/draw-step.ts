// What must happen before a draw, once a texture, the framebuffer or the program has changed.
import { GL } from "../../../generated/gl";
import { Lookup, samplerKey, SamplerMode } from "../../../glsl/sampler-state";
import { type Executable, Signature } from "../../programs/program-types";
import { prepareTarget, release, restrain } from "../framebuffers/draw-target";
import { Kind } from "../storage/formats";
import { NEVER_READY, READY_FOR, readyKey, type TextureHandle } from "./readiness";
import { Outcome, prepareSampler, type Use } from "./sampling";
import { markDirty, type Store, TARGETS } from "../store";
import { bindSurface } from "../storage/surfaces";

interface ProgramSampling {
  readonly uses: Use[];
  /** By `samplerKey`. A sampler's mode only ever rises, so a program is linked again at most twice for it. */
  readonly modes: Map<string, SamplerMode>;
  /** Set once the host has rejected higher modes. */
  readonly stuck?: boolean;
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

function describeProgram(store: Store, program: Executable): ProgramSampling {
  const modes = (program.data[31] as ProgramSampling | undefined)?.modes || new Map<string, SamplerMode>();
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
      mode: modes.get(key) || (slot > 1 ? SamplerMode.General : SamplerMode.Plain),
      location,
      sent: new Float32Array(16).fill(NaN),
      readyKey:
        location || lookups & Lookup.NeedsAtlasForLevels ? NEVER_READY : readyKey(store, sampler.type),
    };
  });
  // Samplers that filter go first, and so decide the parameters of a texture that they share.
  uses.sort((a, b) => (b.lookups & Lookup.Filtered) - (a.lookups & Lookup.Filtered));
  return { uses, modes, outputKinds: outputKindsOf(program) };
}

function relink({ context }: Store, program: Executable, modes: Map<string, SamplerMode>): boolean {
  const before = program.data[31] as ProgramSampling;
  if (!before.stuck) {
    // The link hook takes the modes from here.
    program.data[31] = { ...before, modes };
    if (program.retranslate({ samplerModes: modes, lower100: true })) return true;
    program.data[31] = { ...before, stuck: true };
  }
  const detail =
    "the host cannot link the longer shader that a texture needs; use power-of-two textures with all levels";
  return !!context.refuse("textures", detail);
}

/** False after an error. */
function prepareSamplers(store: Store, program: Executable): boolean {
  const { uses, modes } = program.data[31] as ProgramSampling;
  const { edits, units } = store;
  const pass = ++store.pass;
  let wanted: Map<string, SamplerMode> | undefined;
  for (let i = 0; i < uses.length; i++) {
    const use = uses[i];
    const index = use.sampler.unit;
    const unit = units[index];
    const texture = unit.textures[use.slot];
    unit.readyKey = use.readyKey;
    unit.readyTarget = TARGETS[use.slot];
    if (texture && (texture.handle as TextureHandle)[READY_FOR] === use.readyKey && !unit.sampler) {
      const surface = texture.main!;
      surface.sampledAt = pass;
      bindSurface(store, index, use.slot, surface);
      continue;
    }
    if (use.readyKey == NEVER_READY || unit.sampler) unit.involvedAt = pass;
    const outcome = prepareSampler(store, use);
    if (outcome == Outcome.Rejected) return false;
    if (outcome) {
      const key = samplerKey(use.sampler.name);
      wanted ||= new Map(modes);
      wanted.set(key, Math.max(outcome, wanted.get(key) || 0));
    }
  }
  if (wanted && !relink(store, program, wanted)) return false;
  // Work on one texture may have disturbed the bindings made for another.
  return (!wanted && edits == store.edits) || prepareSamplers(store, program);
}

/** Whether the program's outputs suit the draw buffers, as the WebGL2 specification asks under "Draw Buffers". */
function checkOutputs(store: Store, program: Executable): boolean {
  const { kinds, kindsMask } = store.drawFramebuffer;
  if (!(((program.data[31] as ProgramSampling).outputKinds ^ kinds) & kindsMask)) return true;
  const { colorMask, rasterizerDiscard } = store.context.state;
  // These two can change unseen, so the next draw is checked too. A discarded draw is no error, and is dropped.
  markDirty(store);
  return !rasterizerDiscard && (colorMask.indexOf(true) < 0 || !!store.context.error(GL.INVALID_OPERATION));
}

/** `known` numbers the profiles met so far. */
function profileOf(program: Executable, known: Map<string, number>): number {
  const { uses, outputKinds } = program.data[31] as ProgramSampling;
  if (uses.some((use) => use.location)) return Signature.Unique;
  const key = [
    outputKinds,
    ...uses.map(({ sampler, lookups, mode }) => [sampler.unit, sampler.type, lookups, mode]),
  ].join();
  if (!known.has(key)) known.set(key, known.size + 1);
  return known.get(key)!;
}

export function addDrawStep(store: Store): void {
  const { context } = store;
  const profiles = new Map<string, number>();
  store.step = context.addDrawStep({
    signsPrograms: true,
    before(program) {
      if (!prepareTarget(store) || !prepareSamplers(store, program)) return false;
      // The work so far has raised the step's bit, and is all done.
      context.dirty &= ~store.step;
      if (!checkOutputs(store, program)) return false;
      program.signature ||= profileOf(program, profiles);
      restrain(store);
      return true;
    },
    after: () => release(store),
  });
  context.translateOptions.samplerModes = new Map();
  context.linkHooks.push((program) => {
    program.data[31] = describeProgram(store, program);
    program.signature = Signature.Unknown;
    program.steps |= store.step;
  });
}
