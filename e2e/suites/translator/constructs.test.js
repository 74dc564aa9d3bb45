// hosts: native
// shim: classic
import { assert, test } from "harness";
import { casesOf } from "./archive.js";
import { assertSamePixels } from "./compare.js";
import down from "./down.glsl";
import up from "./up.glsl";

for (const [direction, archive] of Object.entries({ down, up })) {
  for (const [name, vertex, fragment] of casesOf(archive)) {
    // Shaders that show an integer's bytes must give the very same bits.
    const tolerance = /color = bytes\(.*\);( })?\n(}\n)?$/.test(fragment) ? 0 : 1;
    test(`${direction} ${name}`, () =>
      assert.ok(assertSamePixels(vertex, fragment, tolerance) > 3, "the picture shows something"));
  }
}
