// The same work on every side. Its distance from 1 is the error of the method.
import { context } from "harness";
import { texturedMeshes } from "./scenes.js";
import { viewCase } from "./view-cases.js";

const twins = (scene) =>
  ["native WebGL2", "the same"].map((name) => ({ name, setUp: () => scene(context("webgl2")) }));

export default [viewCase(twins, "textured meshes", texturedMeshes, 1000)];
