// The helpers of residues.glsl, also for vectors, and those that cast a float's bits by arithmetic.

import { type Library, libraryOf } from "../../../../glsl/library/glsl-file";
import { constructorText, define, parameterName, scalarOf } from "../../../../glsl/library/helpers";
import { mathLibrary } from "../../../../glsl/library/math";
import { BaseType, shapedType } from "../../../../glsl/syntax/datatypes";
import source from "./residues.glsl";

/** After the name of a lookup: it also leaves the residues of its texel in the global LAST_RESIDUES. */
export const WITH_RESIDUES = "WithResidues";
export const LAST_RESIDUES = "ws_lastResidues";

export const scalarResidues = /* @__PURE__ */ libraryOf(source);

export const residueLibrary: Library = (name, types) => {
  const text = scalarResidues(name, types);
  if (text || !/^ws_(residueOf|storedBits)$/.test(name)) return text || mathLibrary(name, types);
  const result = shapedType(name == "ws_storedBits" ? BaseType.Uint : BaseType.Float, types[0].rows);
  const scalarCall = (i: number): string =>
    `${name}(${types.map((type, slot) => scalarOf(parameterName(slot), type, i))})`;
  return define(
    result.name,
    name,
    types.map((type) => type.name),
    constructorText(result, result.rows, scalarCall),
  );
};
