// hosts: native
// shim: none
import { assert, random, test } from "harness";
import { plugin as downgrade } from "../../../polyfills/glsl/down/index";
import { plugin as upgrade } from "../../../polyfills/glsl/up/index";
import { shadersOf } from "./archive.js";
import { treeChecker } from "./check-tree.js";
import down from "./down.glsl";
import { randomProgram } from "./random-program.js";
import sampling from "./sampling.glsl";
import up from "./up.glsl";

const randomShaders = (version) =>
  [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => [`seed ${seed}`, randomProgram(random(seed), version), "fragment"]);

const FOR_VIEW = {
  forView: true,
  packsSamplerState: true,
  encodesIntegerOutputs: true,
  fit: { compactVaryings: true },
};

function checkAll(translate, shaders, options, lastPass) {
  const seen = new Set();
  for (const [name, source, stage] of shaders) {
    const { code, diagnostics } = translate(source, { ...options, stage, afterPass: treeChecker(seen) });
    assert.ok(code, `${name}: ${diagnostics.at(-1)?.message}`);
  }
  assert.ok(seen.has(lastPass), `${lastPass} ran`);
}

for (const options of [{}, { nativeIntegers: true }, { fragmentHighp: false }, FOR_VIEW]) {
  test(`each pass down leaves a sound tree, with ${JSON.stringify(options)}`, () =>
    checkAll(
      downgrade,
      [...shadersOf(down), ...shadersOf(sampling), ...randomShaders(300)],
      options,
      "lowerIntegers",
    ));
}

test("each pass up leaves a sound tree", () =>
  checkAll(upgrade, [...shadersOf(up), ...randomShaders(100)], {}, "selectSamplers"));

test("the check finds a pass that drops a declaration", () => {
  const check = treeChecker(new Set());
  const afterPass = (pass, shader) => {
    if (pass === "dropUnused") shader.globals = [];
    check(pass, shader);
  };
  const source = "#version 300 es\nin vec4 p; void main() { gl_Position = p; }";
  assert.match(
    downgrade(source, { stage: "vertex", afterPass }).diagnostics[0].message,
    /after dropUnused.* p is not in scope/,
  );
});
