// Each host offers what its name says, wherever a page can run code.
// hosts: native, webgl1, webgl1-novao, webgl1-bare, webgl2, webgl1:-OES_texture_float
// shim: none
import { assert, host, test } from "harness";
import { probe } from "./probe.js";

const expected = {
  native: { webgl1: true, webgl2: true, classes: true, vertexArrays: true, floats: true },
  webgl1: { webgl1: true, webgl2: false, classes: false, vertexArrays: true, floats: true },
  "webgl1-novao": { webgl1: true, webgl2: false, classes: false, vertexArrays: false, floats: true },
  "webgl1-bare": { webgl1: true, webgl2: false, classes: false, vertexArrays: false, floats: false },
  webgl2: { webgl1: false, webgl2: true, classes: true, vertexArrays: false, floats: false },
  "webgl1:-OES_texture_float": {
    webgl1: true,
    webgl2: false,
    classes: false,
    vertexArrays: true,
    floats: false,
  },
}[host.name];

const answer = (worker) =>
  new Promise((resolve, reject) => {
    worker.addEventListener("message", (event) => resolve(event.data));
    worker.addEventListener("error", (event) => reject(new Error(event.message)));
  }).finally(() => worker.terminate());

test("in the page", () => assert.deepEqual(probe(), expected));

const some = { hosts: ["webgl1-novao", "webgl2"] };

test("in an iframe", some, () => {
  const frame = document.body.appendChild(document.createElement("iframe"));
  assert.deepEqual(frame.contentWindow.eval(`(${probe})()`), expected);
});

test("in a module worker, with a relative import", some, async () => {
  const worker = new Worker("/e2e/suites/harness/probe-worker.js", { type: "module" });
  assert.deepEqual(await answer(worker), expected);
});

test("in a worker that a worker starts from a revoked blob", some, async () => {
  const start = (source) => {
    const url = URL.createObjectURL(new Blob([source]));
    const worker = new Worker(url);
    URL.revokeObjectURL(url);
    return worker;
  };
  const inner = JSON.stringify(`postMessage((${probe})())`);
  const outer = start(`(${start})(${inner}).onmessage = (event) => postMessage(event.data)`);
  assert.deepEqual(await answer(outer), expected);
});
