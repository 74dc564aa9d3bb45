// Refuses what a capability would do that the bundle lacks. The view asks by WebGL's names, and the
// feature table says whose they are.
import { LEFT_OUT } from "../../core/report";
import { GL } from "../../generated/gl";
import { leftOutFeatures, leftOutMethods } from "../../generated/left-out";
import type { Methods, ViewContext } from "./context";

/** If `name`, a method, constant or GLSL word, is left out: refuses, and gives a line for an info log. */
export function refuseLeftOut(
  context: ViewContext,
  name: string,
  code: GLenum = GL.INVALID_OPERATION,
): string | undefined {
  const feature = leftOutFeatures[name];
  if (!feature) return undefined;
  context.refuse(feature, LEFT_OUT, code);
  return `webglshim: ${feature}: ${LEFT_OUT}`;
}

export function defineLeftOutMethods(context: ViewContext): void {
  const methods: Methods = {};
  for (const name of leftOutMethods) {
    methods[name] = () => {
      refuseLeftOut(context, name);
      return null;
    };
  }
  context.define(methods);
}
