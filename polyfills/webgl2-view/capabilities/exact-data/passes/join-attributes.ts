// An integer attribute arrives as the nearest float. A second one brings the rest; for a component that is
// constant, a uniform does.
//   in int id;   →   in uint id;  in vec4 ws_rest_id;  …  ws_joined_int(id, ws_rest_id, ws_constantRest_id)

import { globalsIn } from "../../../../glsl/down/fit/measure-usage";
import { addGlobal, hiddenInput } from "../../../../glsl/down/host";
import { callGenerated } from "../../../../glsl/library/helpers";
import { runFirst } from "../../../../glsl/rewrite/entry-point";
import { derivedName, makeUnique } from "../../../../glsl/semantics/names";
import { assignment } from "../../../../glsl/semantics/operators";
import { BaseType, shapedType, VEC4 } from "../../../../glsl/syntax/datatypes";
import { reference, type Shader, StorageQualifier } from "../../../../glsl/syntax/tree";

/** In the uniform, for a component whose rest the attribute has. No rest is that large. */
export const FROM_ARRAY = 256;

/** The names of the second attribute and of the uniform start so. */
export const REST = "ws_rest_";
export const CONSTANT_REST = "constantRest_";

export function joinAttributes(shader: Shader): void {
  for (const variable of globalsIn(shader, StorageQualifier.Input)) {
    const { outputName, type } = variable;
    if (!shader.options.splitAttributes?.some((name) => name == outputName)) continue;
    // As a uint it wraps around, where rounding has taken it beyond the largest integer.
    const unsigned = shapedType(BaseType.Uint, type.rows);
    const args = [
      reference(addGlobal(shader, outputName, unsigned, StorageQualifier.Input)),
      reference(addGlobal(shader, derivedName(REST, outputName), VEC4, StorageQualifier.Input)),
      hiddenInput(shader, CONSTANT_REST + outputName, VEC4),
    ];
    const sum = `${type.name}(a + ${unsigned.name}(ivec4(mix(c, b, step(${FROM_ARRAY}., c)))))`;
    variable.storage = StorageQualifier.Global;
    makeUnique(shader, variable);
    runFirst(shader, [
      assignment(reference(variable), callGenerated(shader, `ws_joined_${type.name}`, type, args, sum)),
    ]);
  }
}
