// hosts: webgl1
// shim: auto
import { assert, context, test } from "harness";
import { compileLogs, contextFor, mustTranslate } from "./contexts.js";
import { allMaterialShaders } from "./three-shaders.js";

test("every shader of three.js's built-in materials translates down and compiles", { timeout: 120 }, () => {
  const { names, shaders } = allMaterialShaders();
  console.log(`${names.length} materials, ${shaders.length} shaders`);
  assert.ok(names.length >= 15 && shaders.length > 100, "all materials were seen");
  // three.js asks the preprocessor about multi-draw, and must get the answer that its context gave.
  const options = context("webgl2").getExtension("WEBGL_multi_draw")
    ? {}
    : { extensions: ["OES_standard_derivatives", "EXT_frag_depth", "EXT_shader_texture_lod"] };
  const translated = shaders.map(([source, stage]) => [mustTranslate(source, stage, options).code, stage]);
  assert.deepEqual(compileLogs(contextFor(100), translated).filter(Boolean), []);
});
