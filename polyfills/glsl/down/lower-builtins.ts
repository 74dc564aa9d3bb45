// Built-in functions that 100 lacks, has under other names, or has only in an extension.
//   texture(cube, p)   →   textureCube(cube, p)
//   trunc(x)           →   ws_trunc(x)

import derivativeSource from "../library/derivatives.glsl";
import { libraryOf } from "../library/glsl-file";
import { callHelper } from "../library/helpers";
import { mathLibrary } from "../library/math";
import { findOverloads } from "../semantics/builtins";
import { BaseType, hostSamplerType } from "../syntax/datatypes";
import {
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  rootOf,
  type Shader,
} from "../syntax/tree";
import { rewriteExpressions } from "../syntax/walk";
import { approximate, doesWithout, requireExtension } from "./host";

const derivativeLibrary = /* @__PURE__ */ libraryOf(derivativeSource);

/** Arithmetic does not keep the bits of a NaN or a denormal number natively either. */
function mayBeStoredBits(value: Expression): boolean {
  const { kind, variable } = rootOf(value);
  return !variable?.builtin && kind !== ExpressionKind.Binary;
}

/** Whether 100 has this very function without any extension. */
export function isBuiltinOf100({ op, args }: Expression): boolean {
  return findOverloads(
    op,
    args.map(({ type }) => type),
  ).some(({ scope }) => !scope[0]);
}

function lower(shader: Shader, call: Expression): Expression {
  const { kind, op, args, at } = call;
  if (kind !== ExpressionKind.Builtin || op.startsWith("ws_") || isBuiltinOf100(call)) return call;
  if (args[0].type.base === BaseType.Sampler) {
    const needsExtension = op.endsWith("Grad") || (shader.fragment && op.endsWith("Lod"));
    if (needsExtension) requireExtension(shader, "EXT_shader_texture_lod", at, op);
    const name = op.replace(
      /^texture(?!2D|Cube)/,
      hostSamplerType(args[0].type.sampler!).name.replace("sampler", "texture"),
    );
    return { ...call, op: needsExtension ? `${name}EXT` : name };
  }
  if (op.startsWith("floatBits") && at.text === op) {
    const message =
      `${op} loses the bits of a NaN, and of a denormal number if the GPU flushes it to 0; ` +
      "keep integers in an integer texture or uniform, not in the bits of floats";
    approximate(shader, "bit-cast", at, message, mayBeStoredBits(args[0]));
  }
  if (!/^(dFd|fwidth)/.test(op))
    return callHelper(shader, `ws_${op === "round" ? "roundEven" : op}`, args, mathLibrary);
  if (doesWithout(shader, "OES_standard_derivatives")) {
    const message =
      "derivatives are constants without OES_standard_derivatives; give meshes normals and tangents " +
      "in place of flat shading, and do without bump maps and edges that the shader smooths";
    approximate(shader, "derivatives", at, message, true);
    return callHelper(shader, `ws_${op}`, args, derivativeLibrary);
  }
  requireExtension(shader, "OES_standard_derivatives", at, op);
  return call;
}

export function lowerBuiltins(shader: Shader, owner: FunctionDefinition): void {
  rewriteExpressions(owner, (expression) => lower(shader, expression));
}
