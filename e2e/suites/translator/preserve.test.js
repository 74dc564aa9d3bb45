// hosts: native
// shim: classic
import { assert, test } from "harness";
import { casesOf } from "./archive.js";
import { assertSamePixels } from "./compare.js";
import preserve from "./preserve.glsl";
// preserve_test.go keeps this up to date.
import migrated from "./testdata/preserved.glsl";
import up from "./up.glsl";

const sources = new Map([...casesOf(up), ...casesOf(preserve)].map(([name, ...stages]) => [name, stages]));

const define = (macro) => (source) =>
  macro ? source.replace(/^[^]*#version.*\n|^/, `$&#define ${macro}\n`) : source;

for (const [name, ...codes] of casesOf(migrated)) {
  const stages = sources.get(name);
  for (const macro of ["", ...Array.from(stages[1].matchAll(/^\/\/ with (\w+)$/gm), (match) => match[1])]) {
    test(`${name} ${macro}`.trim(), () => {
      const colours = assertSamePixels(...stages.map(define(macro)), 1, [{}], codes.map(define(macro)));
      assert.ok(colours > 3, "the picture shows something");
    });
  }
}
