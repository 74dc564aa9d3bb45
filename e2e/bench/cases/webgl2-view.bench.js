import { context } from "harness";
import { blockUpdateEach } from "./scenes.js";
import { viewCase, viewCases } from "./view-cases.js";

function sidesFor(scene, target) {
  const setUp = () => scene(context("webgl2"));
  return [
    { name: "native WebGL2", setUp },
    { name: "webglshim", host: "webgl1", shim: "auto", target, setUp },
  ];
}

export default [
  ...viewCases(sidesFor),
  viewCase(sidesFor, "draws, a uniform buffer update each", blockUpdateEach, 1000, 1.5),
];
