// hosts: native
// shim: classic
import { host, test } from "harness";
import { compare } from "./engine.js";
import { webgl1Calls } from "./webgl1-calls.js";
import { besideOwner, installed, webgl1Subject } from "./webgl1-subject.js";
import { webgl2Calls } from "./webgl2-calls.js";
import { webgl2Subject } from "./webgl2-subject.js";

// A script waits after each call, so these take turns call by call.
test("two contexts of each view do not disturb one another", { timeout: 600 }, () =>
  Promise.all(
    [
      webgl2Subject(webgl2Calls),
      webgl2Subject(webgl2Calls, ["OES_vertex_array_object", "OES_fbo_render_mipmap", "EXT_sRGB"]),
      webgl1Subject(webgl1Calls, besideOwner),
      webgl1Subject(webgl1Calls, installed),
    ].map((subject, index) =>
      compare(subject, { calls: host.long ? 1500 : 300, firstSeed: 50000 + 100 * index }),
    ),
  ),
);
