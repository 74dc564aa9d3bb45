// Without EXT_frag_depth, the vertex shader works out a depth that the fragment shader writes, where it is
// linear in the varyings. Engines write such depths to clamp a shadow map, in place of clipping it.

import type { Reflection } from "../../glsl/types";
import type { ViewContext } from "../context/context";
import { type Compilation, translate } from "./shaders";

/** Under perspective, a varying is not linear on the screen, as a triangle's depth is. There nothing changes. */
function mainSetting(depth: string): string {
  return `void main() {
  ws_mainBeforeDepth();
  if (gl_Position.w == 1. && gl_DepthRange.diff != 0.)
    gl_Position.z = clamp((${depth} - gl_DepthRange.near) / gl_DepthRange.diff, 0., 1.) * 2. - 1.;
}`;
}

/** Gives `vertex` itself if there is nothing to add, or if its own names clash with the fragment shader's. */
export function withFragmentDepth(
  context: ViewContext,
  vertex: Compilation,
  fragment: Reflection,
): Compilation {
  const formula = fragment.depthFormula;
  if (!formula) return vertex;
  const declared = vertex.result!.reflection!.uniforms.map(({ name }) => name);
  const uniforms = fragment.uniforms
    .filter(({ name }) => formula.names.indexOf(name) >= 0 && declared.indexOf(name) < 0)
    .map(({ name, type, precision }) => `uniform ${precision || ""} ${type} ${name};`);
  const source = [
    vertex.source.replace(/\bmain\b/g, "ws_mainBeforeDepth"),
    ...uniforms,
    mainSetting(formula.text),
  ].join("\n");
  const result = translate(context, { ...vertex, source });
  return result.code === null ? vertex : { stage: "vertex", source, result, onHost: false };
}
