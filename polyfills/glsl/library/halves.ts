// Integer operators on 16-bit halves: halves.glsl, and a function for each constant mask.

import { type Library, libraryOf } from "./glsl-file";
import source from "./halves.glsl";
import { define } from "./helpers";

const halves = /* @__PURE__ */ libraryOf(source);

/** `value & bits` for one half: a run of ones is the difference of two roundings down. */
function maskedText(value: string, bits: number): string {
  let sum = bits & 1 ? value : "0.";
  for (let bit = 1; bit < 16; bit++) {
    const change = ((bits >> bit) & 1) - ((bits >> (bit - 1)) & 1);
    if (change) sum += `${change > 0 ? "+" : "-"}floor(${value}*${2 ** -bit})*${2 ** bit}.`;
  }
  return sum;
}

/** `ws_maskff` is `& 0xff`. */
export const halvesLibrary: Library = (name, types) => {
  if (!name.startsWith("ws_mask")) return halves(name, types);
  const mask = parseInt(name.slice("ws_mask".length), 16);
  return define("vec2", name, ["vec2"], `vec2(${maskedText("a.x", mask)},${maskedText("a.y", mask >>> 16)})`);
};
