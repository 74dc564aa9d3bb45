// The Node example's scenes, drawn in a page.
import { WebGLRenderer } from "../../../../examples/node/node_modules/three";
import { draw, scenes } from "../../../../examples/node/scenes.js";

window.pictures = {};
for (const name of Object.keys(scenes)) {
  const renderer = new WebGLRenderer();
  draw(renderer, name);
  window.pictures[name] = renderer.domElement.toDataURL();
}
