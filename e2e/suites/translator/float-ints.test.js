// hosts: native
// shim: classic
import { assert, test } from "harness";
import { casesOf } from "./archive.js";
import { mustTranslate } from "./contexts.js";
import down from "./down.glsl";
import { simulate } from "./simulate.js";

const cases = new Map(casesOf(down).map(([name, , fragment]) => [name, fragment]));
const [prelude] = cases.get("pcg").split("uint pcg");
const showing = (globals, bits) => `${prelude}${globals}\nvoid main() { color = bytes(${bits}); }`;

const ARCHIVED = ["pcg", "pcg3d", "xorshift", "reversed-bits", "unsigned-arithmetic", "compound-writes"];
const SHADERS = {
  ...Object.fromEntries(ARCHIVED.map((name) => [name, cases.get(name)])),
  "a constant table": showing(
    "const uint font[] = uint[](0xf99f999fu, 0x72222623u);",
    "font[cell().x & 1] >> cell().y",
  ),
  "a global's initializer": showing("uint state = 0xdeadbeefu;", "state ^ state >> cell().x"),
  "a difference below 0": showing("", "(uint(gl_FragCoord.x) - 7u) % 1000u"),
  "a negative int": showing("", "uint(cell().x - 7) >> 1"),
  "a float's bits": showing("", "floatBitsToUint(gl_FragCoord.x * 0.1)"),
};

function bytesOf(source, gpu) {
  const colorAt = simulate(source, gpu);
  return Array.from({ length: 16 }, (_, x) =>
    colorAt(x, (x * 7) % 16).map((part) => Math.round(part * 255)),
  ).join(" ");
}

for (const [name, source] of Object.entries(SHADERS)) {
  test(`${name} keeps all 32 bits where int is a float`, () => {
    const onOldGPU = (options) => bytesOf(mustTranslate(source, "fragment", options).code, "float32");
    const wanted = bytesOf(source);
    assert.equal(onOldGPU({}), wanted);
    assert.ok(onOldGPU({ nativeIntegers: true }) !== wanted, "the form for 32-bit ints loses bits there");
  });
}
