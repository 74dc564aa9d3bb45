// Functions, globals and structs that main() cannot reach are left out, so that they are neither lowered nor refused.

import { type Type, withoutArray } from "../syntax/datatypes";
import { type Expression, type Shader, StorageQualifier, type Variable } from "../syntax/tree";
import { callOrder, eachExpression, eachStatement } from "../syntax/walk";

export function dropUnreachedFunctions(shader: Shader): void {
  const reached = new Set(callOrder([shader.main]));
  shader.functions = shader.functions.filter((candidate) => reached.has(candidate));
  // Passes go on to add and remove calls.
  for (const kept of shader.functions) kept.calls = undefined;
}

export function dropUnused(shader: Shader): void {
  const variables = new Set<Variable | undefined>();
  const structs = new Set<Type>();
  function noteType({ type }: { type: Type }): void {
    const element = withoutArray(type);
    if (!element.depth || structs.has(element)) return;
    structs.add(element);
    element.fields.forEach(noteType);
  }
  function noteUse(expression: Expression): void {
    variables.add(expression.variable);
    noteType(expression);
  }

  for (const reached of shader.functions) {
    noteType(reached);
    reached.parameters.forEach(noteType);
    eachExpression(reached.body, noteUse);
    eachStatement(reached.body, ({ variable }) => variable && noteType(variable));
  }
  // From last to first, since an initializer names only earlier globals.
  shader.globals = shader.globals
    .reverse()
    .filter((statement) => {
      const variable = statement.variable!;
      // The fragment shader may read what the vertex shader never writes.
      if (!variables.has(variable) && (shader.fragment || variable.storage !== StorageQualifier.Output))
        return false;
      noteType(variable);
      eachExpression([statement], noteUse);
      return true;
    })
    .reverse();
  shader.structs = shader.structs.filter((struct) => structs.has(struct));
  shader.builtins.forEach((variable) => (variable.used = variables.has(variable)));
}
