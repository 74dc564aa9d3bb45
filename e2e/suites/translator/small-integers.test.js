// hosts: native
// shim: none
// Integer code in a fragment shader without highp, on simulated GPUs whose floats have 16 bits.
import { assert, test } from "harness";
import { plugin as downgrade } from "../../../polyfills/glsl/down/index";
import { simulate } from "./simulate.js";

const sourceOf = (body) => `#version 300 es
precision mediump float;
out vec4 color;
void main() {
  int x = int(gl_FragCoord.x), y = int(gl_FragCoord.y);
  uint u = uint(x), v = uint(y);
  ${body}
}`;

/** Within ±1024, which is all that an int holds where it is a 16-bit float. */
const SMALL = {
  "a uint loop": "uint sum = 0u; for (uint i = 0u; i < u; i++) sum += i; color = vec4(sum);",
  "a loop of large steps":
    "int rounds = 0; for (int i = 0; i < x * 60; i += 64) rounds++; color = vec4(rounds);",
  "a loop that counts a uint down": "uint n = u; while (n-- > 0u) y++; color = vec4(y);",
  "division and remainder":
    "color = vec4(x * 61 / (y + 1), x * 61 % (y + 1), u * 61u / (v + 1u), u * 61u % (v + 1u));",
  "bit operators": "color = vec4(x * 61 & y * 53, x * 61 | y * 53, u * 61u ^ v * 53u, ~x);",
  "negative operands": "color = vec4(-x * 9 & y * 53, -x * 9 | y, -x ^ -y * 31, -x * 61 >> 2);",
  masks: "color = vec4(x * 61 & 15, -x & 255, u * 61u & 0xffffu, u * 61u & 0xfffffff0u);",
  shifts: "color = vec4(x << (y & 3), u * 61u >> v, 1u << u % 10u, -x >> 31);",
  vectors:
    "uvec2 pair = uvec2(gl_FragCoord.xy) * 7u; pair >>= 1; color = vec4(pair & 5u, min(pair, 20u) % uvec2(3, 4));",
  "unsigned comparison": "color = vec4(u - 8u < v, u < 0xffffffffu, u >= v, u - 1u == 0xffffffffu);",
  "components by a loop index":
    "ivec3 from = ivec3(x, y, 5); for (int i = 0; i < 3; i++) color[i] += float(from[2 - i]);",
  "a switch and a table":
    "const uint table[] = uint[](3u, 500u, 7u); switch (u & 1u) { case 1u: color = vec4(table[v % 3u]); }",
};

/** For GPUs whose int has 16 bits. Results are shown in bytes, which a 16-bit float holds. */
const SIXTEEN_BITS = {
  "a uint beyond 32767":
    "uint id = 40000u + u * 999u; color = vec4(id >> 8, id & 255u, id / 1000u, id % 1000u);",
  "its order and its float":
    "uint id = 32000u + u * 128u; color = vec4(id > 33000u, float(id) / 128.0, uint(float(id)) >> 7, 0);",
  "all 16 bits":
    "uint mixed = u * 4111u ^ v << 12; color = vec4(mixed >> 8, mixed & 255u, (mixed | 0x8000u) >> 14, 0);",
};

function picture(source, gpu) {
  const colorAt = simulate(source, gpu);
  return Array.from({ length: 48 }, (_, i) => colorAt(i % 16, (i * 7 + (i >> 4)) % 16).join());
}

for (const [gpu, cases] of [
  ["float16", SMALL],
  ["int16", { ...SMALL, ...SIXTEEN_BITS }],
]) {
  for (const [name, body] of Object.entries(cases)) {
    test(`${name} on a ${gpu} GPU`, () => {
      const source = sourceOf(body);
      const { code } = downgrade(source, { stage: "fragment", fragmentHighp: false });
      assert.deepEqual(picture(code, gpu), picture(source));
    });
  }
}

test("lengths and margins stay within a 16-bit float", () => {
  const source = sourceOf(`
    vec3 far = vec3(300, 400, 0) * float(x + 1), near = vec3(0.003, 0.004, 0) * float(y + 1);
    color = vec4(normalize(far).x, normalize(near).y, length(far) / far.x, 0.0 * far.z / max(near.z, 1e-10));`);
  const colorAt = simulate(downgrade(source, { stage: "fragment", fragmentHighp: false }).code, "float16");
  for (const at of [0, 5, 15]) assert.near(colorAt(at, at), [0.6, 0.8, 5 / 3, 0], 0.005);
});
