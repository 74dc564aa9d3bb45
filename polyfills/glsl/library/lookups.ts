// Writes the helper that stands for one texture function on one type of sampler. Its parameters are `map`,
// `state`, and those of the built-in function.

import { GL } from "../../generated/gl";
import { SamplerMode } from "../sampler-state";
import { BaseType, hostSamplerType, type SamplerType, type Type } from "../syntax/datatypes";

/** One call of a texture function, and what the target offers for it. */
export interface LookupCall {
  readonly op: string;
  readonly sampler: SamplerType;
  readonly mode: SamplerMode;
  readonly result: Type;
  /** The types of the arguments after the sampler. */
  readonly rest: Type[];
  readonly fragment: boolean;
  readonly hasLod: boolean;
  readonly hasDerivatives: boolean;
  /** Whether integer texels may lie in bytes. */
  readonly decodesIntegers: boolean;
}

/** The names of the parameters after the sampler (GLSL ES 3.00, section 8.8). */
export function parametersOf({ op, rest }: LookupCall): string[] {
  if (op === "textureSize") return ["level"];
  const names = ["P"];
  if (op.startsWith("texel")) names.push("level");
  if (/Lod/.test(op)) names.push("givenLod");
  if (/Grad/.test(op)) names.push("dPdx", "dPdy");
  if (/Offset/.test(op)) names.push("offset");
  return names.length < rest.length ? names.concat("bias") : names;
}

/** The size of a level, with as many components as a texel's position has. */
export function levelSizeText({ sampler: { target } }: LookupCall): string {
  if (target === GL.TEXTURE_3D) return "ws_levelSize(baseExtent(state), float(level))";
  const size = "ws_levelSize(baseSize(state), float(level))";
  return target === GL.TEXTURE_2D_ARRAY ? `vec3(${size}, layerCount(state))` : size;
}

function sizeText(call: LookupCall): string {
  const { name } = call.result;
  const point = call.sampler.target === GL.TEXTURE_CUBE_MAP ? "vec3(0)" : "vec2(0)";
  const isLayered = call.result.size == 3;
  // The lookup never runs. It keeps the sampler active, so that the user can give it a unit.
  return `if (baseSize(state).x < 0.) return ${name}(${isLayered ? "levelZero" : "texture"}(map, ${point})); return ${name}(${levelSizeText(call)});`;
}

/** Declares the `position` that a fetch asks for, and the nearest one that is `inside` the level. */
export function positionText(call: LookupCall): string {
  const { op, mode, sampler } = call;
  const vector = sampler.target === GL.TEXTURE_2D ? "vec2" : "vec3";
  const offset = sampler.target === GL.TEXTURE_2D_ARRAY ? "ivec3(offset, 0)" : "offset";
  return `${vector} position = ${vector}(${/Offset/.test(op) ? `P + ${offset}` : "P"});
${vector} inside = clamp(position, ${vector}(0), ${mode ? levelSizeText(call) : "baseSize(state)"} - 1.);`;
}

/** The host is asked for a texel inside the level, so that the neighbouring pixels' positions stay near. */
function fetchText(call: LookupCall): string {
  const { mode, sampler } = call;
  const flat = sampler.target === GL.TEXTURE_2D;
  const texel = mode
    ? `ws_texel(map, state, ${flat ? "vec3(inside, 0)" : "inside"}, ${mode === SamplerMode.OneLevel ? "0." : "float(level)"})`
    : "levelZero(map, (inside + .5) / baseSize(state))";
  return `${positionText(call)} vec4 texel = ${texel};
if (position != inside || level < 0 || float(level) > lastLevel(state)) texel = vec4(0);`;
}

/** What a lookup with filters is given, as texts. */
interface FilterArguments {
  /** Declares the vec3 `point`. */
  start: string;
  reference: string;
  /** A vec3. */
  texelOffset: string;
  derivatives: string[];
  screenLod: string;
  lod: string;
}

export function filterArguments(call: LookupCall): FilterArguments {
  const { op, hasDerivatives } = call;
  const { target, shadow } = call.sampler;
  const has = (name: string): boolean => parametersOf(call).indexOf(name) > 0;
  const cube = target === GL.TEXTURE_CUBE_MAP;
  const volume = target === GL.TEXTURE_3D;
  const last = `P.${"xyzw"[call.rest[0].size - 1]}`;
  const projects = /Proj/.test(op);
  const divided = projects ? `(P / ${last})` : "P";

  const widen = (value: string): string => (cube || volume ? value : `vec3(${value}, 0)`);
  const onScreen = ["dFdx", "dFdy"].map((name) =>
    hasDerivatives ? widen(`${name}(point${cube || volume ? "" : ".xy"})`) : "vec3(0)",
  );
  const derivatives = has("dPdx") ? ["dPdx", "dPdy"].map(widen) : onScreen;
  const lodOf = (pair: string[]): string =>
    cube ? `ws_cubeLod(state, point, ${pair})` : `ws_lod(state, ${pair})`;
  const screenLod = hasDerivatives ? lodOf(onScreen) : "0.";
  const ownLod = has("dPdx") ? lodOf(derivatives) : screenLod;
  return {
    start: `vec3 point = ${target === GL.TEXTURE_2D ? `vec3(${divided}.xy, 0)` : `${divided}.xyz`};`,
    reference: !shadow ? "0." : projects ? `${divided}.z` : last,
    texelOffset: has("offset") ? `vec3(offset${volume ? "" : ", 0"})` : "vec3(0)",
    derivatives,
    screenLod,
    lod: has("givenLod") ? "givenLod" : ownLod + (has("bias") ? " + bias" : ""),
  };
}

function filterText(call: LookupCall): string {
  const { mode, fragment, hasLod } = call;
  const { target, shadow } = call.sampler;
  const { start, reference, texelOffset, derivatives, screenLod, lod } = filterArguments(call);
  const parameters = parametersOf(call);
  const [givenLod, gradient, offset, bias] = ["givenLod", "dPdx", "offset", "bias"].map(
    (name) => parameters.indexOf(name) > 0,
  );
  const implicit = fragment && !givenLod && !gradient;
  const flat = target === GL.TEXTURE_2D;
  const cube = target === GL.TEXTURE_CUBE_MAP;
  const volume = target === GL.TEXTURE_3D;

  const hostPoint = cube ? "point" : offset ? "point.xy + vec2(offset) / baseSize(state)" : "point.xy";
  const hostLookup = (kind: string, more: string | false): string =>
    `texture${kind}(map, ${hostPoint}${more ? `, ${more}` : ""})`;

  if (shadow && cube && !(mode & SamplerMode.Levels))
    return `${start} vec4 texel = ws_compareCube(map, state, point, ${reference}, 0., magFilter(state));`;
  if (shadow && !mode) return `${start} vec4 texel = ws_compare2D(map, state, ${hostPoint}, ${reference});`;
  if (!mode && !givenLod && !gradient) return `${start} vec4 texel = ${hostLookup("", bias && "bias")};`;
  if (!mode && gradient && fragment && hasLod)
    return `${start} vec4 texel = ${hostLookup("Grad", "dPdx, dPdy")};`;

  const kind =
    (volume ? "Volume" : !flat ? "Array" : mode === SamplerMode.Levels ? "Clamped" : "") +
    (shadow ? "Shadow" : "");
  const place = `map, state, point, ${texelOffset}, ${reference}`;
  const choose = (byHost: string, byShader: string): string => {
    if (shadow) return byShader;
    const texel = cube || !mode ? byHost : flat ? `isAtlas(state) ? ${byShader} : ${byHost}` : byShader;
    return mode & SamplerMode.OneLevel ? `ws_decode(state, ${texel})` : texel;
  };
  const inOneLevel =
    mode === SamplerMode.OneLevel && `ws_inLevel${kind}(${place}, vec2(0, 1), magFilter(state))`;
  // Only the host's own lookup can still meet a texture with levels, and then needs a level that is given.
  if (inOneLevel && (implicit || !(cube || (flat && !shadow))))
    return `${start} vec4 texel = ${choose(hostLookup("", bias && "bias"), inOneLevel)};`;

  if (shadow && cube)
    return `${start} vec4 texel = ws_compareCubeAtLod(map, state, point, ${reference}, ${lod});`;

  // The host has no clamps on the level of detail. Where it has no explicit level either, a bias makes up for it.
  let byHost = hostLookup("", cube && `clampLod(state, lod) - ${screenLod}`);
  if (implicit) byHost = hostLookup("", `clampLod(state, lod) - lod${bias ? " + bias" : ""}`);
  else if (hasLod) byHost = hostLookup("Lod", "clampLod(state, lod)");

  const byShader =
    mode === SamplerMode.Anisotropic && !volume && (implicit || gradient)
      ? `ws_anisotropic${kind}(${place}, lod, ${derivatives})`
      : `ws_atLod${kind}(${place}, lod)`;
  // A bias does nothing where the direction is constant, so every other column is moved by a fraction of a texel.
  const nudge =
    cube && !implicit && !hasLod
      ? "point += vec3(.02, .03, .01) * length(point) / baseSize(state).x * mod(floor(gl_FragCoord.x), 2.);"
      : "";
  return `${start} ${nudge} float lod = ${lod}; vec4 texel = ${choose(byHost, inOneLevel || byShader)};`;
}

function resultText({ sampler: { scalar }, result, decodesIntegers }: LookupCall): string {
  if (scalar === BaseType.Float || !decodesIntegers) return `${result.name}(texel)`;
  return `ws_decode${scalar === BaseType.Int ? "Ints" : "Uints"}(texel, texelEncoding(state))`;
}

export function defineLookup(name: string, call: LookupCall, body: string): string {
  const { result, rest, sampler } = call;
  const parameters = parametersOf(call).map((parameter, i) => `${rest[i].name} ${parameter}`);
  return `${result.name} ${name}(${hostSamplerType(sampler).name} map, mat4 state, ${parameters}) { ${body} }`;
}

export function lookupText(name: string, call: LookupCall): string {
  const { op } = call;
  const body =
    op === "textureSize"
      ? sizeText(call)
      : `${op.startsWith("texel") ? fetchText(call) : filterText(call)} return ${resultText(call)};`;
  return defineLookup(name, call, body);
}
