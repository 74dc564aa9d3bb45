// The benchmarks that both views have.
import * as scenes from "./scenes.js";

/** `sidesFor(scene, target)` gives the sides, where `scene(gl)` is a side's work. */
export function viewCase(sidesFor, name, scene, items, target, frames = items > 1000 ? 24 : 100) {
  return {
    name: `${items.toLocaleString("en")} ${name}`,
    items,
    frames,
    sides: sidesFor((gl) => ({ gl, frame: scene(gl, items) }), target),
  };
}

export function viewCases(sidesFor) {
  return [
    ["draws, a uniform each", scenes.uniformEach, 1000],
    ["draws, four attributes each", scenes.fourAttributesEach, 1000],
    ["draws, a vertex array each", scenes.vertexArrayEach, 1000],
    ["textured meshes", scenes.texturedMeshes, 1000],
    ["textured meshes", scenes.texturedMeshes, 10000],
    ["passes", scenes.passes, 100],
    ["draws, a buffer and a texture update each", scenes.updatesEach, 100],
    ["programs, ten draws each", scenes.programEach, 20, 150],
    ["programs, ten draws each", scenes.programEach, 200, 30],
    ["meshes, made and deleted", scenes.shortLivedMeshes, 100, 40],
    ["meshes, made and deleted", scenes.shortLivedMeshes, 1000, 8],
  ].map(([name, scene, items, frames]) => viewCase(sidesFor, name, scene, items, undefined, frames));
}
