// A draw buffer whose texels lie in words is drawn to once for each, by a shader that a uniform tells which.
//   out uvec4 id;   →   uvec4 id;  …  gl_FragColor = ws_encodeWord(id, ws_encoding0);

import { replaceByGlobal } from "../../../../glsl/down/bridge-interface";
import { globalsIn } from "../../../../glsl/down/fit/measure-usage";
import { outputEncoding, padded } from "../../../../glsl/down/write-outputs";
import { libraryOf } from "../../../../glsl/library/glsl-file";
import { callHelper } from "../../../../glsl/library/helpers";
import { mathLibrary } from "../../../../glsl/library/math";
import { runLast } from "../../../../glsl/rewrite/entry-point";
import { assignment, elementsOf } from "../../../../glsl/semantics/operators";
import { BaseType, isInteger, shapedType, VEC4 } from "../../../../glsl/syntax/datatypes";
import {
  type Expression,
  makeVariable,
  reference,
  type Shader,
  StorageQualifier,
} from "../../../../glsl/syntax/tree";
import source from "./word-output.glsl";

const library = /* @__PURE__ */ libraryOf(source);

/** Makes a global of the shader's one output, if it has any. */
function takeOutput(shader: Shader): Expression | undefined {
  const [declared] = globalsIn(shader, StorageQualifier.Output);
  if (declared) {
    declared.storage = StorageQualifier.Global;
    return reference(declared);
  }
  const builtin = ["gl_FragColor", "gl_FragData"]
    .map((name) => shader.builtins.get(name))
    .find((found) => found?.used);
  return builtin && elementsOf(replaceByGlobal(shader, builtin))[0];
}

export function writeWord(shader: Shader): void {
  const output = shader.options.fit?.writesWord && takeOutput(shader);
  if (!output) return;
  const value = padded(isInteger(output.type) ? shapedType(BaseType.Uint, 4) : VEC4, output);
  const word = callHelper(
    shader,
    "ws_encodeWord",
    [value, outputEncoding(shader, 0)],
    (name, types) => library(name, types) || mathLibrary(name, types),
  );
  const color = makeVariable("gl_FragColor", VEC4, StorageQualifier.Output, undefined);
  runLast(shader, [assignment(reference(color), word)]);
}
