// Where the host's int may be a float, a shader that needs more than 24 bits of a uint stores each as two halves.
//   uint n;  n * 747796405u   →   vec2 n;  ws_multiply(n, vec2(30645.0, 11410.0))

import { BaseType, Contains, isInteger, withoutArray } from "../syntax/datatypes";
import {
  type Expression,
  ExpressionKind,
  lacksHighp,
  type Shader,
  type Statement,
  StorageQualifier,
} from "../syntax/tree";
import { eachExpression } from "../syntax/walk";
import { approximate } from "./host";

/** The layout of a uniform struct is the same in all shaders, so its uint members stay ints. */
function keepsUintAsInt({ variable }: Statement): unknown {
  const { contains, depth } = withoutArray(variable!.type);
  return (
    variable!.storage === StorageQualifier.Uniform &&
    depth &&
    (contains & (Contains.Uint | Contains.Block)) === Contains.Uint
  );
}

/** Runs before any lowering, once the initializers of globals are part of main(). */
export function chooseUintForm(shader: Shader): void {
  if (shader.options.nativeIntegers || lacksHighp(shader)) return;
  let wide: Expression | undefined;
  // A uint that has wrapped below 0 is a small negative int, which is exact until it is divided.
  let mayWrap = false;
  let quotient: Expression | undefined;
  function visit(part: Expression): void {
    const { kind, op, type, value, args, at } = part;
    const isLarge = isInteger(type) && value?.some((scalar) => Math.abs(scalar) >= 2 ** 24);
    if (type.base === BaseType.Int && isLarge)
      approximate(
        shader,
        "int",
        at,
        "a GPU that runs int as float keeps 24 bits of it, so a hash gives other numbers; use uint for more",
        true,
      );
    if (type.base !== BaseType.Uint) return;
    if (isLarge || /^(\*|<<|~|pack|float)/.test(op)) wide ||= part;
    if (/^(>>|[/%])/.test(op)) quotient ||= part;
    mayWrap ||=
      op[0] === "-" ||
      (kind === ExpressionKind.Construct && args.some((from) => from.type.base === BaseType.Int));
  }
  for (const { body } of shader.functions) eachExpression(body, visit);
  if (mayWrap) wide ||= quotient;
  if (wide && shader.globals.some(keepsUintAsInt))
    approximate(
      shader,
      "uint",
      wide.at,
      "with a uint in a uniform struct, uint has only as many bits as the GPU's int; declare it outside the struct",
      true,
    );
  else shader.halves = !!wide;
}
