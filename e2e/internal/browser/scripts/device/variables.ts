// Finds a shader's uniforms, varyings and attributes, and which of them it uses.

import { evaluate } from "./evaluate";
import type { Shape } from "./packing";

export interface Variable {
  name: string;
  storage: string;
  /** One for each member of a struct, and of each struct in an array. */
  shapes: Shape[];
  /** A function names it: GLSL's static use. */
  isUsed: boolean;
  /** A function that `main` reaches names it. */
  isActive: boolean;
}

const QUALIFIER = /^(uniform|varying|attribute|const|invariant|lowp|mediump|highp)$/;
/** No device has this many rows, so longer arrays need not be spelt out. */
const LONGEST_ARRAY = 8192;

function builtInTypes(): Map<string, Shape[]> {
  const types = new Map<string, Shape[]>();
  for (const name of ["float", "int", "bool"]) types.set(name, [{ columns: 1, rows: 1 }]);
  for (const name of ["sampler2D", "samplerCube"])
    types.set(name, [{ columns: 1, rows: 1, isSampler: true }]);
  for (const size of [2, 3, 4]) {
    for (const name of ["vec", "ivec", "bvec"]) types.set(name + size, [{ columns: size, rows: 1 }]);
    types.set(`mat${size}`, [{ columns: size === 2 ? 4 : size, rows: size }]); // A mat2 takes whole rows.
  }
  return types;
}

export function findVariables(tokens: string[]): Variable[] {
  const types = builtInTypes();
  const structs = new Set<Shape[]>();
  const constants = new Map<string, number>();
  const namesInFunction = new Map<string, Set<string>>();
  const declared = [
    { name: "gl_FragCoord", storage: "varying", shapes: types.get("vec4")! },
    { name: "gl_PointCoord", storage: "varying", shapes: types.get("vec2")! },
    { name: "gl_FrontFacing", storage: "varying", shapes: types.get("bool")! },
  ];
  let at = 0;

  function skipTo(ends: string): void {
    for (let depth = 0; at < tokens.length && (depth > 0 || !ends.includes(tokens[at])); at++) {
      depth += +"([".includes(tokens[at]) - +")]".includes(tokens[at]);
    }
  }

  function readType(): Shape[] {
    if (tokens[at++] !== "struct") return types.get(tokens[at - 1]) ?? [];
    const members: Shape[] = [];
    structs.add(members);
    if (tokens[at] !== "{") types.set(tokens[at++], members);
    for (at++; at < tokens.length && tokens[at] !== "}";) {
      for (const member of readDeclaration()) members.push(...member.shapes);
    }
    at++;
    return members;
  }

  function arrayOf(type: Shape[], length: number): Shape[] {
    if (!structs.has(type)) return type.map((shape) => ({ ...shape, rows: shape.rows * length }));
    return Array.from(
      { length: Math.min(length * type.length, LONGEST_ARRAY) },
      (_, index) => type[index % type.length],
    );
  }

  function readDeclaration(): typeof declared {
    const found: typeof declared = [];
    let storage = "";
    for (; QUALIFIER.test(tokens[at]); at++) if (!/^invariant$|p$/.test(tokens[at])) storage = tokens[at];
    const type = readType();
    if (tokens[at + 1] === "(") {
      readFunction();
      return found;
    }
    while (at < tokens.length && tokens[at] !== ";") {
      const [name, next] = [tokens[at], tokens[at + 1]];
      const value = next === "[" || next === "=" ? evaluate(tokens, at + 2, constants) : 1;
      if (storage === "const") constants.set(name, value);
      found.push({ name, storage, shapes: next === "[" ? arrayOf(type, Math.max(value, 1)) : type });
      skipTo(",;");
      if (tokens[at] === ",") at++;
    }
    at++;
    return found;
  }

  /** Notes the global names that a function mentions. Overloads count as one function. */
  function readFunction(): void {
    const names = namesInFunction.get(tokens[at]) ?? new Set();
    namesInFunction.set(tokens[at++], names);
    const scopes = [new Set<string>()];
    while (at < tokens.length) {
      const [before, token] = [tokens[at - 1], tokens[at++]];
      if (token === "{") scopes.push(new Set());
      else if (token === "}") scopes.pop();
      else if (types.has(before)) scopes[scopes.length - 1].add(token);
      else if (before !== "." && !scopes.some((scope) => scope.has(token))) names.add(token);
      if (scopes.length <= 1 && (token === "}" || token === ";")) return;
    }
  }

  while (at < tokens.length) {
    if (tokens[at] === ";") at++;
    else declared.push(...readDeclaration());
  }

  const reached = new Set(["main"]);
  reached.forEach((name) => namesInFunction.get(name)?.forEach((mentioned) => reached.add(mentioned)));
  const functions = Array.from(namesInFunction.values());
  return declared.map((variable) => ({
    ...variable,
    isUsed: functions.some((names) => names.has(variable.name)),
    isActive: reached.has(variable.name),
  }));
}
