// hosts: native, ios-12:+webgl2
// shim: classic
import { assert, context, host, test } from "harness";
import { EXTENSION_STATE } from "./drawings/ambient.js";
import { webgl1Drawing, webgl2Drawings } from "./drawings/index.js";
import { compare } from "./engine.js";
import { besideOwner, installed, webgl1Subject } from "./webgl1-subject.js";
import { webgl2Subject } from "./webgl2-subject.js";

const pictures = host.long ? 500 : 12;

for (const [name, drawing] of Object.entries(webgl2Drawings)) {
  test(`${name} look as in WebGL2`, { timeout: 600 }, () =>
    compare(webgl2Subject(drawing), { pictures, firstSeed: host.device ? 1001 : 1, maxFaults: 2 }),
  );
}

for (const [name, viewOf, firstSeed] of [
  ["beside an owner", besideOwner, 1],
  ["installed", installed, 1001],
]) {
  test(`awkward names look as in WebGL1, ${name}`, { hosts: ["native"], timeout: 600 }, () => {
    const vocabulary = webgl1Drawing({ extensions: context("webgl").getSupportedExtensions() });
    return compare(webgl1Subject(vocabulary, viewOf), { pictures: pictures / 2, firstSeed, maxFaults: 2 });
  });
}

/** These only add formats, queries or a texture's parameters, or act on the context as a whole. */
const WITHOUT_DRAW_STATE =
  /texture|color_buffer|float_blend|_debug_|_timer_query|parallel_shader_compile|lose_context|multi_draw/;

test("the drawings set the state of every extension that the WebGL2 view offers", () => {
  const offered = webglshim.asWebGL2(context("webgl")).getSupportedExtensions();
  assert.deepEqual(
    offered.filter((name) => !(name in EXTENSION_STATE) && !WITHOUT_DRAW_STATE.test(name)),
    [],
  );
});
