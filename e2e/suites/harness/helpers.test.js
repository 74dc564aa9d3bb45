// The harness's own helpers, in the ways that other test files use them.
// hosts: webgl1
// shim: classic
import { agree, assert, context, host, pixels, quad, random, scene, shared, test } from "harness";
import { report } from "../../../polyfills/api/index";
import { GL } from "../../../polyfills/generated/gl";

const gradient = "precision mediump float; varying vec2 uv; void main() { gl_FragColor = vec4(uv, 0, 1); }";

test("each assertion rejects a wrong value", () => {
  const gl = context("webgl");
  const wrong = {
    "got 0": () => assert.ok(0),
    'got "1", want 1': () => assert.equal("1", 1),
    "want anything else": () => assert.notEqual(gl, gl),
    "value[a][1] is 2, not 3": () => assert.deepEqual({ a: new Uint8Array([1, 2]) }, { a: [1, 3] }),
    "value[1] is 2, not missing": () => assert.deepEqual([1, 2], [1]),
    "(NaN)": () => assert.near([NaN], [0], 1),
    "does not match": () => assert.match("abc", /d/),
    "nothing was thrown": () => assert.throws(() => {}),
    "threw Error": () => assert.throws(() => assert.fail("x"), TypeError),
    "is [0,0,0,0]": () => assert.pixel(gl, 0, 0, [0, 0, 3, 0]),
    "is NO_ERROR, want INVALID_ENUM": () => assert.glError(gl, gl.INVALID_ENUM),
    "is INVALID_VALUE, want NO_ERROR": () => assert.noError((gl.viewport(0, 0, -1, 0), gl)),
    "2 messages match": () => assert.logs("twice", () => [1, 2].forEach(() => console.warn("twice"))),
    "the console has": () => assert.silent(() => console.info("noise")),
  };
  for (const [expected, assertion] of Object.entries(wrong)) {
    let message = "";
    try {
      assertion();
    } catch (error) {
      message = error.message;
    }
    if (!message.includes(expected)) throw new Error(`${assertion} said "${message}", not "${expected}"`);
  }
});

test("the polyfills' sources and generated modules can be imported", () => {
  const gl = context("webgl");
  assert.equal(GL.TEXTURE_2D, gl.TEXTURE_2D);
  assert.equal(report(gl).hostVersion, 1);
});

const kept = shared(() => context("webgl"));

const released = [];

for (const turn of [1, 2]) {
  test(`only a shared context outlives its case, turn ${turn}`, () => {
    assert.equal(kept().isContextLost(), false);
    assert.ok(released.every((gl) => gl.isContextLost()));
    released.push(context("webgl"));
  });
}

scene("a context is compared as it is shown", () => {
  assert.equal(typeof webglshim, host.reference ? "undefined" : "object");
  const gl = kept();
  quad(gl, gradient);
  return host.reference ? pixels(gl) : gl;
});

agree("a seed gives the same numbers on each host", () => Array.from({ length: 4 }, random(7)));
