// What the output asks of the host: extensions, hidden inputs, and patience with approximations.

import { derivedName } from "../semantics/names";
import type { Type } from "../syntax/datatypes";
import { fail, type Position } from "../syntax/diagnostics";
import { hasExtension } from "../syntax/extensions";
import {
  declaration,
  type Expression,
  ExpressionKind,
  isAccess,
  makeVariable,
  reference,
  rootOf,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../syntax/tree";
import { eachExpression } from "../syntax/walk";
import type { Approximation } from "../types";

/** Enables a host extension for the construct `what`, or refuses that. */
export function requireExtension(shader: Shader, name: string, at: Position, what = at.text): void {
  if (!hasExtension(shader.options, name))
    fail(at, `${what} needs ${name}, which the target lacks; do without it there`);
  shader.hostExtensions.add(name);
}

/** Whether the view does without the extension; then the caller approximates what needs it. */
export function doesWithout({ options }: Shader, name: string): boolean {
  return !!options.forView && !hasExtension(options, name);
}

/**
 * Notes a difference from the native version, once for each `id`. `message` ends with what the user of an
 * engine can do. A place that may change pixels replaces one that does not.
 */
export function approximate(
  shader: Shader,
  id: string,
  at: Position,
  message: string,
  changesPixels: boolean,
): Approximation {
  const noted = { id, line: at.line, message, changesPixels };
  const known = shader.approximations.find((other) => other.id === id);
  if (!known) shader.approximations.push(noted);
  else if (changesPixels && !known.changesPixels) Object.assign(known, noted);
  return known || noted;
}

export function addGlobal(shader: Shader, name: string, type: Type, storage: StorageQualifier): Variable {
  const variable = makeVariable(name, type, storage, "highp");
  variable.global = variable.used = true;
  // Its vertex and fragment declarations must agree.
  if (storage === StorageQualifier.Uniform && shader.options.fragmentHighp === false)
    variable.precision = "mediump";
  shader.globals.push(declaration(variable));
  return variable;
}

/** A uniform or an attribute that the run-time shim supplies. Its name is the same in both stages. */
export function hiddenInput(
  shader: Shader,
  purpose: string,
  type: Type,
  storage = StorageQualifier.Uniform,
  sampler?: string,
): Expression {
  const outputName = derivedName("ws_", sampler ? `${purpose}_${sampler}` : purpose);
  let variable = shader.helpers.get(outputName)?.variable;
  if (!variable) {
    shader.helpers.set(outputName, { variable: (variable = addGlobal(shader, outputName, type, storage)) });
    shader.hidden.push({
      outputName,
      storage: storage === StorageQualifier.Uniform ? "uniform" : "attribute",
      type: type.name,
      purpose,
      sampler,
    });
  }
  return reference(variable);
}

/** The indices and fields after a sampler's variable, as `[1].map`. */
function pathOf(sampler: Expression): string {
  if (!isAccess(sampler)) return "";
  const [base, position] = sampler.args;
  if (sampler.kind === ExpressionKind.Field) return `${pathOf(base)}.${sampler.op}`;
  return `${pathOf(base)}[${position.value}]`;
}

function findCalls(shader: Shader): void {
  for (const { body } of shader.functions) {
    eachExpression(body, (call) =>
      call.callee?.parameters.forEach((parameter) => (parameter.calls ||= new Set()).add(call)),
    );
  }
}

/**
 * A hidden uniform that goes with a sampler. If the sampler is (part of) a parameter, its function
 * gains a parameter and each call an argument.
 */
export function samplerUniform(
  shader: Shader,
  sampler: Expression,
  purpose: string,
  type: Type,
  rest = "",
): Expression {
  const variable = rootOf(sampler).variable || fail(sampler.at, "a sampler must be named directly");
  const path = pathOf(sampler) + rest;
  if (variable.global)
    return hiddenInput(shader, purpose, type, StorageQualifier.Uniform, variable.name + path);

  if (!variable.calls) findCalls(shader);
  const calls = variable.calls!;
  const owner = calls.values().next().value!.callee!;
  const position = owner.parameters.indexOf(variable);
  const name = derivedName("ws_", `${purpose}${position}${path}`);
  let added = owner.parameters.find((parameter) => parameter.name === name);
  if (!added) {
    owner.parameters.push((added = makeVariable(name, type, StorageQualifier.In, "highp")));
    calls.forEach(({ args }) => args.push(samplerUniform(shader, args[position], purpose, type, path)));
  }
  return reference(added);
}
