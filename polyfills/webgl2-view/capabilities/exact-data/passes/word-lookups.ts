// Writes the helper for a lookup whose sampler may have a texture in words. For any other it does as usual.
//   texelFetch(s, p, 0)   →   if (!ws_hasWords(state)) return <the usual helper>;  return ws_uintsOfWords(…);

import { GL } from "../../../../generated/gl";
import { type Library, libraryOf } from "../../../../glsl/library/glsl-file";
import {
  defineLookup,
  filterArguments,
  IS_OUTSIDE,
  levelSizeText,
  type LookupCall,
  lookupText,
  parametersOf,
  positionText,
} from "../../../../glsl/library/lookups";
import { SamplerMode } from "../../../../glsl/sampler-state";
import { BaseType } from "../../../../glsl/syntax/datatypes";
import { RESIDUES, scalarResidues } from "./residues";
import source from "./words.glsl";

const words = /* @__PURE__ */ libraryOf(source);

/** Returns what the lookup gives for the `words` of a texel. */
function resultText({ op, sampler, result }: LookupCall): string {
  if (op.endsWith(RESIDUES)) return "return ws_residuesOfWords(state, words);";
  if (sampler.scalar == BaseType.Float) return "return ws_floatsOfWords(state, words);";
  return `return ${result.name}(ws_uintsOfWords(state, words, ${sampler.scalar == BaseType.Int}));`;
}

function fetchText(call: LookupCall): string {
  const inside = call.sampler.target == GL.TEXTURE_2D ? "vec3(inside, 0)" : "inside";
  const level = call.mode & SamplerMode.Levels ? "float(level)" : "0.";
  return `${positionText(call)} mat4 words = ws_fetchWords(map, state, ${inside}, ${level});
words *= float(!(${IS_OUTSIDE})); ${resultText(call)}`;
}

function filterText(call: LookupCall): string {
  const { op, mode } = call;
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
  if (flat && scalar == BaseType.Float && !op.endsWith(RESIDUES)) {
    const filter = hasLevels
      ? "clampLod(state, lod) > 0. ? minFilter(state) : magFilter(state)"
      : "magFilter(state)";
    return `${place} return ws_blendWords(map, state, ${position}, size, level, ${filter});`;
  }
  const wrapR = target == GL.TEXTURE_3D ? "depthWrapMode(state)" : "0.";
  return `${place} mat4 words = ws_nearestWords(map, state, ${position}, size, ${wrapR}, level); ${resultText(call)}`;
}

export function wordLookups(name: string, call: LookupCall): Library {
  const usual: LookupCall = { ...call, mode: call.mode & ~SamplerMode.Words };
  const usualName = `${name}Usual`;
  return (wanted, types) => {
    if (wanted == usualName) return lookupText(usualName, usual);
    if (wanted != name) return words(wanted, types) || scalarResidues(wanted, types);
    if (call.op == "textureSize") return lookupText(name, usual);
    const other = call.op.endsWith(RESIDUES) ? "vec4(0)" : `${usualName}(map, state, ${parametersOf(call)})`;
    const inWords = call.op.startsWith("texel") ? fetchText(call) : filterText(call);
    return defineLookup(name, call, `if (!ws_hasWords(state)) return ${other}; ${inWords}`);
  };
}
