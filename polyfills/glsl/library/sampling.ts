// Texture lookups that the shader does for itself.

import { type Type, withoutArray } from "../syntax/datatypes";
import { hasExtension } from "../syntax/extensions";
import { lacksHighp, type Shader } from "../syntax/tree";
import { tabulate } from "../tabulate";
import filteringSource from "./filtering.glsl";
import { type Library, libraryOf } from "./glsl-file";
import { integerTexelLibrary } from "./integer-texels";
import accessors from "./sampler-state.glsl";
import samplingSource from "./sampling.glsl";

const sampling = /* @__PURE__ */ libraryOf(samplingSource);
const filtering = /* @__PURE__ */ libraryOf(filteringSource);

/** A function of filtering.glsl has a form for each kind of sampler: `ws_atLod`, `ws_atLodArrayShadow` and so on. */
function filteringText(name: string, types: Type[]): string | undefined {
  const [, stem, shape, shadow] = /^(.*?)(Array|Volume|Clamped|)(Shadow|)$/.exec(name)!;
  const macros = [shape, shadow].map((word) => word && `#define ${word.toUpperCase()}\n`).join("");
  const text = filtering(stem, types);
  return text && macros + text.replace(/ws_(blend|inLevel|atLod|anisotropic)\b/g, `$&${shape}${shadow}`);
}

/** The same helper for an array of atlases, in place of its one sampler. */
function forAtlases(text: string, count: number): string {
  return `#undef levelZero\n#define levelZero ws_inAtlases\n${text.replace(/sampler2D \w+/, `$&[${count}]`)}`;
}

/** A lookup in atlases that lie one above the other, each 1 high. */
function inAtlasesText(count: number): string {
  const lookups = tabulate(
    count,
    (i) =>
      `${i < count - 1 ? `if (point.y < ${i + 1}.) ` : ""}return levelZero(maps[${i}], (point - vec2(0, ${i})));`,
  );
  return `vec4 ws_inAtlases(sampler2D maps[${count}], vec2 point) { ${lookups.join(" ")} }`;
}

/** `lookups` gives the helpers that stand for built-in functions. They can use the state's accessors too. */
export function samplingLibrary(shader: Shader, lookups: Library): Library {
  const hasLod = !shader.fragment || hasExtension(shader.options, "EXT_shader_texture_lod");
  const prelude =
    (hasLod ? "#define HAS_LOD\n" : "") + (lacksHighp(shader) ? "#define NO_HIGHP\n" : "") + accessors;
  const integerTexels = integerTexelLibrary(shader);
  return (name, types) => {
    const atlases = types[0].length;
    if (name === "ws_inAtlases") return prelude + inAtlasesText(atlases);
    const plainTypes = types.map(withoutArray);
    const text = lookups(name, plainTypes) || sampling(name, plainTypes) || filteringText(name, plainTypes);
    return text ? prelude + (atlases ? forAtlases(text, atlases) : text) : integerTexels(name, types);
  };
}
