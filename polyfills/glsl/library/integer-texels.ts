// Reading and writing integers that a host keeps in floats or in bytes.

import { lacksHighp, type Shader } from "../syntax/tree";
import { type Library, libraryOf } from "./glsl-file";
import source from "./integer-texels.glsl";
import { mathLibrary } from "./math";

const integerTexels = /* @__PURE__ */ libraryOf(source);

export function integerTexelLibrary(shader: Shader): Library {
  return (name, types) => {
    const text = integerTexels(name, types);
    if (text) return (lacksHighp(shader) ? "#define NO_HIGHP\n" : "") + text;
    return /^ws_(un)?pack$/.test(name) ? mathLibrary(name, types) : undefined;
  };
}
