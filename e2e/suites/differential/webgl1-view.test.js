// hosts: native
// shim: classic
import { host, test } from "harness";
import { compare, compareDrawing } from "./engine.js";
import { vertexCalls } from "./vertex-calls.js";
import { webgl1Calls } from "./webgl1-calls.js";
import { besideOwner, installed, webgl1Subject } from "./webgl1-subject.js";

for (const [name, vocabulary, viewOf, firstSeed, calls] of [
  ["beside an owner", webgl1Calls, besideOwner, 1, 2000],
  ["installed", webgl1Calls, installed, 1001, 2000],
  ["in vertex arrays and instancing", vertexCalls, installed, 1, 1000],
]) {
  test(`the WebGL1 view agrees with WebGL1, ${name}`, { timeout: 1200 }, () =>
    compareDrawing(webgl1Subject(vocabulary, viewOf), { calls: host.long ? 20 * calls : calls, firstSeed }),
  );
}

[
  ["OES_texture_float_linear"],
  ["EXT_color_buffer_half_float"],
  ["EXT_color_buffer_float"],
  ["EXT_color_buffer_float", "EXT_color_buffer_half_float"],
].forEach((hidden, index) => {
  test(`without ${hidden.join(" and ")}, the WebGL1 view is right or says why not`, { timeout: 300 }, () =>
    compare(webgl1Subject(webgl1Calls, besideOwner, hidden), {
      calls: host.long ? 2000 : 200,
      firstSeed: 2000 + 1000 * index,
    }),
  );
});
