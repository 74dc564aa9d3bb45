// Writes the helper for a lookup whose sampler may have a texture in words. For any other it does as usual.
//   texelFetch(s, p, 0)   →   if (!ws_hasWords(state)) return <the usual helper>;  return ws_uintsOfWords(…);

import { GL } from "../../../../generated/gl";
import { type Library, libraryOf } from "../../../../glsl/library/glsl-file";
import {
  defineLookup,
  filterArguments,
  levelSizeText,
  type LookupCall,
  lookupText,
  parametersOf,
  positionText,
} from "../../../../glsl/library/lookups";
import { SamplerMode } from "../../../../glsl/sampler-state";
import { BaseType } from "../../../../glsl/syntax/datatypes";
import { LAST_RESIDUES, WITH_RESIDUES, scalarResidues } from "./residues";
import source from "./words.glsl";

const library = /* @__PURE__ */ libraryOf(source);

const IS_OUTSIDE = "any(bvec3(position != inside, level < 0, float(level) > lastLevel(state)))";

function keepResidues({ op }: LookupCall, residues: string): string {
  return op.endsWith(WITH_RESIDUES) ? `${LAST_RESIDUES} = ${residues};` : "";
}

/** Returns what the lookup gives for the `words` of a texel. */
function resultText(call: LookupCall): string {
  const { sampler, result } = call;
  if (sampler.scalar == BaseType.Float)
    return `${keepResidues(call, "ws_residuesOfWords(state, words)")} return ws_floatsOfWords(state, words);`;
  return `return ${result.name}(ws_uintsOfWords(state, words, ${sampler.scalar == BaseType.Int}));`;
}

function fetchText(call: LookupCall): string {
  const flat = call.sampler.target == GL.TEXTURE_2D;
  const hasLevels = call.mode & SamplerMode.Levels;
  const words =
    flat && !hasLevels
      ? "ws_wordsAt(map, state, (inside + .5) / baseSize(state))"
      : `ws_fetchWords(map, state, ${flat ? "vec3(inside, 0)" : "inside"}, ${hasLevels ? "float(level)" : "0."})`;
  return `${positionText(call)} mat4 words = ${words};
words *= float(!(${IS_OUTSIDE})); ${resultText(call)}`;
}

/** The commonest lookup of packed floats needs no branch: the first word of any other texture is its texel. */
function plainFloatFetchText(call: LookupCall): string {
  return `${positionText(call)} mat4 words = ws_wordsAt(map, state, (inside + .5) / baseSize(state));
bool hasWords = ws_hasWords(state);
vec4 first = words[0];
vec4 floats = ws_floatsOfWords(state, words);
vec4 residues = ws_residuesOfWords(state, words);
vec4 texel = hasWords ? floats : first;
residues = hasWords ? residues : vec4(0);
bool isOutside = ${IS_OUTSIDE};
${keepResidues(call, "isOutside ? vec4(0) : residues")} return isOutside ? vec4(0) : texel;`;
}

function filterText(call: LookupCall): string {
  const { mode } = call;
  const { target, scalar } = call.sampler;
  const { start, texelOffset, lod } = filterArguments(call);
  if (target == GL.TEXTURE_CUBE_MAP)
    return `${start} mat4 words = ws_cubeWords(map, state, point, ${lod}); ${resultText(call)}`;

  const flat = target == GL.TEXTURE_2D;
  const hasLevels = mode & SamplerMode.Levels;
  const position =
    target == GL.TEXTURE_2D_ARRAY
      ? `vec3(point.xy * size.xy, point.z + .5) + ${texelOffset}`
      : `point * size + ${texelOffset}`;
  const place = `${start} float lod = ${hasLevels ? lod : "0."};
float level = ${hasLevels ? "ws_nearestLevel(state, lod)" : "0."};
vec3 size = ${flat ? `vec3(${levelSizeText(call)}, 1)` : levelSizeText(call)};`;
  const wrapR = target == GL.TEXTURE_3D ? "depthWrapMode(state)" : "0.";
  const nearest = `ws_nearestWords(map, state, ${position}, size, ${wrapR}, level)`;
  if (flat && scalar == BaseType.Float) {
    const filter = hasLevels
      ? "clampLod(state, lod) > 0. ? minFilter(state) : magFilter(state)"
      : "magFilter(state)";
    return `${place} ${keepResidues(call, `ws_residuesOfWords(state, ${nearest})`)}
return ws_blendWords(map, state, ${position}, size, level, ${filter});`;
  }
  return `${place} mat4 words = ${nearest}; ${resultText(call)}`;
}

export function wordLookups(name: string, call: LookupCall): Library {
  const usual: LookupCall = { ...call, mode: call.mode & ~SamplerMode.Words };
  const usualName = `${name}Usual`;
  return (wanted, types) => {
    if (wanted == usualName) return lookupText(usualName, usual);
    if (wanted != name) return library(wanted, types) || scalarResidues(wanted, types);
    // A shadow sampler has the mode only from a struct's member of the same name.
    if (call.op == "textureSize" || call.sampler.shadow) return lookupText(name, usual);
    const fetches = call.op.startsWith("texel");
    if (fetches && !usual.mode && call.sampler.scalar == BaseType.Float)
      return defineLookup(name, call, plainFloatFetchText(usual));
    const other = `${keepResidues(call, "vec4(0)")} return ${usualName}(map, state, ${parametersOf(call)});`;
    const inWords = fetches ? fetchText(usual) : filterText(usual);
    return defineLookup(name, call, `if (!ws_hasWords(state)) { ${other} } ${inWords}`);
  };
}
