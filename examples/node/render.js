// Draws each scene into a PNG file. docs/node.md says how to run it.
//   node render.js SHIM FOLDER
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createRenderer, toPNG } from "./renderer.js";
import { draw, scenes, SIZE } from "./scenes.js";

const [shim = "../../dist/webglshim.mjs", folder = "."] = process.argv.slice(2);
const { asWebGL2 } = await import(pathToFileURL(resolve(shim)));

for (const name of Object.keys(scenes)) {
  const renderer = createRenderer(asWebGL2, SIZE, SIZE);
  draw(renderer, name);
  writeFileSync(join(folder, `${name}.png`), toPNG(renderer));
  const gl = renderer.getContext();
  const error = gl.getError();
  if (error) throw new Error(`${name} leaves GL error 0x${error.toString(16)}`);
  gl.getExtension("STACKGL_destroy_context").destroy();
}
