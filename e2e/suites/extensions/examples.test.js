// hosts: native, webgl2, webgl1, webgl1-novao, webgl1-bare
// shim: none
import { assert, host, test } from "harness";

async function open(name) {
  const page = await (await fetch(`/examples/${name}.html`)).text();
  const frame = document.createElement("iframe");
  frame.srcdoc = `<base href="/examples/">${page.replace("../dist/", "/shim/")}`;
  await new Promise((loaded) => document.body.appendChild(frame).addEventListener("load", loaded));
  const gl = frame.contentDocument
    .querySelector("canvas")
    .getContext(host.name.startsWith("webgl1") ? "webgl" : "webgl2");
  assert.noError(gl);
  return gl;
}

test("six objects have a vertex array each", async () => {
  const gl = await open("vertex-arrays");
  const colours = [
    [255, 0, 0],
    [0, 255, 0],
    [255, 255, 0],
    [0, 0, 255],
    [255, 0, 255],
    [0, 255, 255],
  ];
  colours.forEach((colour, i) => assert.pixel(gl, 60 + 120 * (i % 3), i < 3 ? 180 : 60, [...colour, 255]));
  assert.pixel(gl, 120, 120, [0, 0, 0, 255]);
});

test("thirty disks come from one instanced fan", async () => {
  const gl = await open("instancing");
  for (let row = 0; row < 5; row++) {
    for (let column = 0; column < 6; column++) {
      assert.pixel(gl, 30 + 60 * column, 30 + 60 * row, [51 * column, Math.round(63.75 * row), 153, 255]);
      assert.pixel(gl, 60 * column, 60 * row, [0, 0, 0, 255]);
    }
  }
});
