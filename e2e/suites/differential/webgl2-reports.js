// What the WebGL2 view may report, as allowances (see play.js). A report is known by the names of
// WebGL's that it has, or else by its subject, so that its remedy can be reworded freely.
import { EVERYTHING, NOTHING, PIXELS } from "./play.js";

/** Each row: the words of the statement, the report, what it spoils, and the extensions that rule it out. */
const REPORTS = [
  ["Packed formats", /packed format/, PIXELS],
  ["A cube map with mipmaps whose size", /cube map.*resampled/, PIXELS],
  ["is not applied to arrays of integers", /UNPACK_PREMULTIPLY_ALPHA_WEBGL/, PIXELS],
  ["each draw buffer takes a pass of its own", /between draw buffers/, PIXELS],
  ["are not copied from the canvas", /copied from the canvas/, PIXELS],

  // The scripts stay within what these keep exact, so their pictures must still agree.
  ["DEPTH_COMPONENT32F and DEPTH32F_STENCIL8", /depth.*fixed point/, NOTHING],
  [
    "fall back to half floats",
    /stored as half floats/,
    NOTHING,
    "OES_texture_float WEBGL_color_buffer_float",
  ],

  ["fall back to half floats", /OES_texture_float\b/, PIXELS, "OES_texture_float WEBGL_color_buffer_float"],
  ["Without EXT_blend_minmax", /EXT_blend_minmax/, EVERYTHING, "EXT_blend_minmax"],
  [
    "Where the host cannot filter floats",
    /filter floats/,
    PIXELS,
    "OES_texture_float_linear OES_texture_half_float_linear",
  ],
  [
    "Without OES_standard_derivatives, a shader that filters",
    /OES_standard_derivatives/,
    PIXELS,
    "OES_standard_derivatives",
  ],
  ["a samplerCubeShadow compares", /samplerCubeShadow compares/, PIXELS, "EXT_shader_texture_lod"],
  ["a cube map's explicit level", /explicit level/, PIXELS, "EXT_shader_texture_lod"],
  ["a cube map whose texels lie in words", /cube map of wide integers/, PIXELS, "EXT_shader_texture_lod"],
];

/** Some devices list these, and then do not filter. */
const UNRELIABLE = ["OES_texture_float_linear"];

/** The allowances for a host that lists those extensions. */
export function reportAllowances(listed, isDevice) {
  const works = (name) => listed.includes(name) && !(isDevice && UNRELIABLE.includes(name));
  return REPORTS.filter(([, , , extensions]) => !extensions?.split(" ").every(works)).map(
    ([states, reported, spoils]) => ({ states, reported, spoils }),
  );
}
