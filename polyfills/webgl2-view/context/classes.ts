// The global classes of WebGL2: the page's own where it has them, stand-ins where not.

import { type Members, type Method, membersOf } from "../../core/context";
import { globalScope } from "../../core/global-scope";
import { defineMembers } from "../../core/view";
import { lateConstants, webgl2Constants, webgl2Methods } from "../../generated/webgl2-members";

const WEBGL2_CLASSES = [
  "WebGL2RenderingContext",
  "WebGLQuery",
  "WebGLSampler",
  "WebGLSync",
  "WebGLTransformFeedback",
  "WebGLVertexArrayObject",
] as const;

export type ClassName =
  | (typeof WEBGL2_CLASSES)[number]
  | `WebGL${"ActiveInfo" | "Buffer" | "Framebuffer" | "Program" | "Renderbuffer" | "Shader" | "Texture" | "UniformLocation"}`;

type Class = (() => never) & { prototype: object };

const standIns: Partial<Record<ClassName, Class>> = {};

export function classNamed(name: ClassName): Class {
  return (globalScope()[name] as Class | undefined) || (standIns[name] ||= createClass(name));
}

export function webgl2Classes(): Members {
  const classes: Members = {};
  for (const name of WEBGL2_CLASSES) classes[name] = classNamed(name);
  return classes;
}

function createClass(name: ClassName): Class {
  const standIn = function (): never {
    throw new TypeError("Illegal constructor");
  };
  Object.defineProperty(standIn, "name", { value: name });
  Object.defineProperty(standIn.prototype, Symbol.toStringTag, { value: name });
  if (name == "WebGL2RenderingContext") addContextMembers(standIn);
  return standIn;
}

/** Apps read constants from the class, and detect features by its prototype's methods. */
function addContextMembers(standIn: Class): void {
  const webgl1 = globalScope()["WebGLRenderingContext"] as Class | undefined;
  const constants: Members = Object.assign({}, webgl1, lateConstants, webgl2Constants);
  defineMembers(standIn, constants);
  defineMembers(standIn.prototype, constants);

  const inherited = webgl1?.prototype || {};
  const isMethod = (key: string): boolean =>
    typeof Object.getOwnPropertyDescriptor(inherited, key)!.value == "function";
  for (const key of Object.keys(inherited).filter(isMethod).concat(webgl2Methods)) {
    membersOf(standIn.prototype)[key] = function (this: object, ...args: unknown[]) {
      return (Object.getPrototypeOf(this) as Record<string, Method>)[key](...args);
    };
  }
}
