// Says in `found` which types keep a number that 16 bits cannot hold.

import { context, pixel, quad } from "../../../internal/pagescript/kit/gl";

const gl = context("webgl");

function keeps(type: string): boolean {
  // Uniforms, which are 0, hide the values from the compiler. A half has no 2049, and a short no 90000.
  const test = type.endsWith("float") ? "fract((a + 2048. + (b + 1.)) * .5) > .25" : "(a + 300) * (b + 300) / 1000 == 90";
  quad(gl, `precision mediump float; uniform ${type} a, b; void main() { gl_FragColor = vec4(${test}); }`);
  return pixel(gl)[0] === 255;
}

const types = ["mediump float", "mediump int", "highp float", "highp int"];
Object.assign(self, { found: types.map((type) => `${type}: ${keeps(type) ? "exact" : "lost"}`).join(", ") });
