// The classes of the objects that a WebGL2 context has.

import type { Members } from "../../core/context";
import {
  type Class,
  createContextStandIn,
  createStandIn,
  globalClass,
  membersOfClass,
} from "../../core/stand-in-class";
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

const standIns: Partial<Record<ClassName, Class>> = {};

export function classNamed(name: ClassName): Class {
  return globalClass(name) || (standIns[name] ||= createClass(name));
}

export function webgl2Classes(): Members {
  const classes: Members = {};
  for (const name of WEBGL2_CLASSES) classes[name] = classNamed(name);
  return classes;
}

function createClass(name: ClassName): Class {
  if (name != "WebGL2RenderingContext") return createStandIn(name);
  const { constants, methods } = membersOfClass(globalClass("WebGLRenderingContext"));
  Object.assign(constants, lateConstants, webgl2Constants);
  return createContextStandIn(name, constants, methods.concat(webgl2Methods));
}
