import { context } from "harness";
import { viewCases } from "./view-cases.js";

let virtualWebGL;

async function virtualContext() {
  // As a module it would run in strict mode, where it throws.
  await (virtualWebGL ??= new Promise((loaded) => {
    const script = document.head.appendChild(document.createElement("script"));
    script.src = "/node_modules/virtual-webgl/src/virtual-webgl2.js";
    script.addEventListener("load", loaded);
  }));
  return context("webgl");
}

export default viewCases((scene, target) => {
  const setUp = () => scene(context("webgl"));
  const installed = [
    { name: "native WebGL1", setUp },
    { name: "webglshim, installed", host: "webgl2", shim: "auto", target, setUp },
  ];
  if (!target) return installed;
  return [
    ...installed,
    {
      name: "webglshim, asWebGL1",
      shim: "classic",
      target,
      setUp: () => scene(webglshim.asWebGL1(context("webgl2"))),
    },
    { name: "virtual-webgl", setUp: async () => scene(await virtualContext()) },
  ];
});
