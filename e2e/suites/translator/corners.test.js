// hosts: native
// shim: classic
import { assert, test } from "harness";
import { compileLogs, contextFor, translate } from "./contexts.js";
import corners from "./corners.glsl";

/** What is wrong with the translation, or "". */
function faultOf(source, stage, version) {
  const [nativeLog] = compileLogs(contextFor(version), [[source, stage]]);
  const { code, diagnostics } = translate(source, stage);
  if (code === null) return nativeLog ? "" : diagnostics.at(-1).message;
  return nativeLog || compileLogs(contextFor(400 - version), [[code, stage]])[0];
}

for (const version of [100, 300]) {
  test(`a corner of ${version} goes to code that compiles exactly if the browser accepts it`, () => {
    const lines = [...corners.matchAll(/^(\d[\w ]*): (.*)/gm)].filter(([, tags]) => tags.includes(version));
    const faults = lines.flatMap(([line, tags, text]) => {
      const [globals, body = ""] = text.replaceAll("\\n", "\n").split("@main");
      const head =
        (version === 300 ? "#version 300 es\n" : "") + (/bare/.test(tags) ? "" : "precision highp float;\n");
      const stage = /vertex/.test(tags) ? "vertex" : "fragment";
      const fault = faultOf(`${head}${globals}\nvoid main() { ${body} }`, stage, version);
      return fault ? [`${line}: ${fault}`] : [];
    });
    assert.ok(lines.length > 100, "the corners are found");
    assert.deepEqual(faults, []);
  });
}
