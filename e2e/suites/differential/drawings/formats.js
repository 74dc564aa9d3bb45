// The formats that drawings use, with texels and clear values for each.
import { times } from "../calls.js";

const CHANNELS = { R: "RED", RG: "RG", RGB: "RGB", RGBA: "RGBA" };
const ARRAYS = {
  UNSIGNED_BYTE: "Uint8",
  BYTE: "Int8",
  UNSIGNED_SHORT: "Uint16",
  SHORT: "Int16",
  UNSIGNED_INT: "Uint32",
  INT: "Int32",
  FLOAT: "Float32",
  HALF_FLOAT: "Uint16",
  UNSIGNED_INT_24_8: "Uint32",
};

/** `prefix` is that of the GLSL types: "", "i" or "u". */
function format(name, layout, type, traits = {}) {
  return { name, layout, type, array: ARRAYS[type], prefix: "", ...traits };
}

function family(suffix, type, traits) {
  return Object.entries(CHANNELS).map(([channels, layout]) =>
    format(channels + suffix, traits.prefix ? `${layout}_INTEGER` : layout, type, {
      ...traits,
      renderable: traits.renderable && (channels != "RGB" || suffix == "8"),
    }),
  );
}

const integers = (prefix, types) =>
  types.flatMap((type, index) => {
    const bits = 8 << index;
    const formats = family(`${bits}${prefix == "u" ? "UI" : "I"}`, type, { prefix, bits, renderable: true });
    // One channel of 32 bits is the usual home of IDs.
    return bits == 32 ? [...formats, ...times(3, formats[0])] : formats;
  });

export const BYTES = family("8", "UNSIGNED_BYTE", { renderable: true, copyable: true });
export const FLOATS = [
  ...family("16F", "HALF_FLOAT", { float: true, renderable: true }),
  ...family("32F", "FLOAT", { float: true, renderable: true, bits: 32 }),
];
export const OTHER_COLOURS = [
  format("SRGB8_ALPHA8", "RGBA", "UNSIGNED_BYTE", { renderable: true }),
  format("SRGB8", "RGB", "UNSIGNED_BYTE"),
  format("RGBA8_SNORM", "RGBA", "BYTE", { snorm: true }),
  format("RG8_SNORM", "RG", "BYTE", { snorm: true }),
  format("RGBA16F", "RGBA", "FLOAT", { float: true, renderable: true }),
];
export const PACKED = [
  format("RGB565", "RGB", "UNSIGNED_BYTE", { renderable: true }),
  format("RGBA4", "RGBA", "UNSIGNED_BYTE", { renderable: true }),
  format("R11F_G11F_B10F", "RGB", "FLOAT", { float: true, renderable: true }),
];
const INTEGERS = {
  u: integers("u", ["UNSIGNED_BYTE", "UNSIGNED_SHORT", "UNSIGNED_INT"]),
  i: integers("i", ["BYTE", "SHORT", "INT"]),
};
export const DEPTHS = [
  format("DEPTH_COMPONENT16", "DEPTH_COMPONENT", "UNSIGNED_SHORT", { full: 0xffff }),
  format("DEPTH_COMPONENT24", "DEPTH_COMPONENT", "UNSIGNED_INT", { full: 0xffffffff }),
  format("DEPTH_COMPONENT32F", "DEPTH_COMPONENT", "FLOAT", { full: 1 }),
  format("DEPTH24_STENCIL8", "DEPTH_STENCIL", "UNSIGNED_INT_24_8", { full: 0xffffffff, stencil: true }),
].map((one) => ({ ...one, depth: true, renderable: true }));

/** The integer formats for one script. Mostly they have at most 4 bytes a texel, which every host keeps exact. */
export function integerFormats(random, prefix) {
  const wide = random.chance(0.3);
  return INTEGERS[prefix].filter(({ name, bits }) => wide || bits * name.search(/\d/) <= 32);
}

export function isRenderable(script, { renderable, float }) {
  return !!renderable && (!float || script.request("EXT_color_buffer_float"));
}

export function isFilterable(script, { prefix, depth, bits }) {
  return !prefix && !depth && (bits != 32 || script.request("OES_texture_float_linear"));
}

/** The limits of an integer format, and values between. Those of 32 bits stay below 2^24 unless `extreme`. */
function integerValues({ prefix, bits }, extreme) {
  const used = bits == 32 && !extreme ? 24 : bits;
  const top = 2 ** (prefix == "i" ? used - 1 : used);
  return [0, 1, 7, 100, top / 2, top - 2, top - 1, top - 1, ...(prefix == "i" ? [-1, -top, 3 - top] : [])];
}

/** Whether to use all 32 bits. */
export function goesToLimits(random) {
  return random.chance(0.7);
}

const EXTREME_FLOATS = {
  FLOAT: [0, 0, 0.25, 0.5, 10000, -10000, 65504, Infinity, -Infinity],
  HALF_FLOAT: [0, 0, 0x3400, 0x3800, 0x70e2, 0xf0e2, 0x7bff, 0x7c00, 0xfc00],
};

/** An expression for seeded texels. Depths are eighths, so that a reference can keep clear of them. */
export function texels(random, format, count, extreme) {
  const { array, type, full } = format;
  const rest = `${4 * count}, ${random.int(1000)}`;
  const among = (values) => `among("${array}", [${values.join(", ")}], ${rest})`;
  if (format.depth) return among([1, 2, 3, 4, 5, 6, 7].map((eighths) => (full * eighths) / 8));
  if (format.prefix) return among(integerValues(format, extreme));
  if (extreme && format.float) return among(EXTREME_FLOATS[type].slice(0, random.pick([6, 9])));
  return `data("${type == "HALF_FLOAT" ? "Half" : array}", ${rest})`;
}

/** Clears an attachment of that format to a value that it can hold. */
export function clear(random, format, drawBuffer) {
  const depth = random.int(9) / 8;
  if (format.stencil) return `gl.clearBufferfi(gl.DEPTH_STENCIL, 0, ${depth}, ${random.int(4)})`;
  if (format.depth) return `gl.clearBufferfv(gl.DEPTH, 0, [${depth}])`;
  const values = format.prefix ? integerValues(format, goesToLimits(random)) : [0, 0, 0.25, 0.6, 1];
  const kind = { "": "f", i: "i", u: "ui" }[format.prefix];
  return `gl.clearBuffer${kind}v(gl.COLOR, ${drawBuffer}, [${[0, 0, 0, 0].map(() => random.pick(values))}])`;
}

/** GLSL that makes a colour of a texel. An integer that is off by one gives quite another. */
export function asColour(prefix, texel) {
  return prefix ? `vec4(uvec4(${texel}) % 13u) / 12.` : `shade(vec4(${texel}))`;
}

export const SHADE = "vec4 shade(vec4 v) { return min(max(v, -.5 * v), 1.); }";
