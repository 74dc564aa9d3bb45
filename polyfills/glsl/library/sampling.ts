// Texture lookups that the shader does for itself.

import type { Type } from "../syntax/datatypes";
import { hasExtension } from "../syntax/extensions";
import { lacksHighp, type Shader } from "../syntax/tree";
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

/** `lookups` gives the helpers that stand for built-in functions. They can use the state's accessors too. */
export function samplingLibrary(shader: Shader, lookups: Library): Library {
  const hasLod = !shader.fragment || hasExtension(shader.options, "EXT_shader_texture_lod");
  const prelude =
    (hasLod ? "#define HAS_LOD\n" : "") + (lacksHighp(shader) ? "#define NO_HIGHP\n" : "") + accessors;
  const integerTexels = integerTexelLibrary(shader);
  return (name, types) => {
    const text = lookups(name, types) || sampling(name, types) || filteringText(name, types);
    return text ? prelude + text : integerTexels(name, types);
  };
}
