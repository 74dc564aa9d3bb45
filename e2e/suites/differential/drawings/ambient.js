// State that an app may leave set while the shim draws for itself: in a blit, a copy, an upload, or to
// prepare a texture for the app's draw. It must not reach those draws, and must still hold after them.
import { shuffled } from "./script.js";

const enabling = (capability, set, reset) => ({
  set: [`gl.enable(${capability})`, set],
  reset: [`gl.disable(${capability})`, reset],
});

const CORE_STATE = [
  enabling("gl.BLEND", "gl.blendFunc(gl.ONE_MINUS_DST_COLOR, gl.SRC_COLOR)"),
  enabling("gl.CULL_FACE", "gl.frontFace(gl.CW)", "gl.frontFace(gl.CCW)"),
  enabling("gl.CULL_FACE"),
  enabling("gl.DEPTH_TEST", "gl.depthFunc(gl.NEVER)", "gl.depthFunc(gl.LESS)"),
  enabling("gl.STENCIL_TEST", "gl.stencilFunc(gl.NEVER, 1, 3)", "gl.stencilFunc(gl.ALWAYS, 0, 255)"),
  enabling("gl.SCISSOR_TEST", "gl.scissor(1, 2, 13, 11)"),
  enabling("gl.POLYGON_OFFSET_FILL", "gl.polygonOffset(2, 0)"),
  enabling("gl.SAMPLE_COVERAGE", "gl.sampleCoverage(0, false)"),
  { set: "gl.colorMask(true, false, true, false)", reset: "gl.colorMask(true, true, true, true)" },
  { set: "gl.depthMask(false), gl.stencilMask(2)", reset: "gl.depthMask(true), gl.stencilMask(255)" },
  { set: "gl.depthRange(0.21, 0.73)", reset: "gl.depthRange(0, 1)" },
];

const clipControl = (origin, depth) =>
  `EXT_clip_control.clipControlEXT(EXT_clip_control.${origin}_LEFT_EXT, EXT_clip_control.${depth}_TO_ONE_EXT)`;
const polygonMode = (mode) =>
  `WEBGL_polygon_mode.polygonModeWEBGL(gl.FRONT_AND_BACK, WEBGL_polygon_mode.${mode})`;

/** The extensions with state of the context's, and ways to set it. */
export const EXTENSION_STATE = {
  EXT_clip_control: [
    { set: clipControl("UPPER", "NEGATIVE_ONE"), reset: clipControl("LOWER", "NEGATIVE_ONE") },
    { set: clipControl("UPPER", "ZERO"), reset: clipControl("LOWER", "NEGATIVE_ONE") },
    { set: clipControl("LOWER", "ZERO"), reset: clipControl("LOWER", "NEGATIVE_ONE") },
  ],
  EXT_depth_clamp: [enabling("EXT_depth_clamp.DEPTH_CLAMP_EXT")],
  EXT_polygon_offset_clamp: [
    // So many units reach the clamp with a depth buffer of any precision.
    enabling(
      "gl.POLYGON_OFFSET_FILL",
      "EXT_polygon_offset_clamp.polygonOffsetClampEXT(0, 1e9, 0.113)",
      "gl.polygonOffset(0, 0)",
    ),
  ],
  WEBGL_polygon_mode: [{ set: polygonMode("LINE_WEBGL"), reset: polygonMode("FILL_WEBGL") }],
};

/**
 * Gives a function that runs a round of steps, now and then under such state or after freezing objects.
 * It draws on only `variety` states of each kind, as the GPU compiles a program again for each.
 */
export function ambientState(script, variety) {
  const { random, offer } = script;
  const offered = Object.keys(EXTENSION_STATE).filter((name) => offer.extensions.includes(name));
  const ofExtensions = offered.flatMap((needs) =>
    EXTENSION_STATE[needs].map((state) => ({ ...state, needs })),
  );
  const kinds = [CORE_STATE, ofExtensions].map((states) => shuffled(random, states).slice(0, variety));
  return (round) => {
    if (random.chance(0.1)) script.freezeSome();
    const states = kinds.flatMap((kind) => (kind.length && random.chance(0.25) ? random.pick(kind) : []));
    for (const { needs, set } of states) {
      if (needs) script.request(needs);
      script.add(set);
    }
    round({ drawsLines: states.some(({ needs }) => needs == "WEBGL_polygon_mode") });
    for (const { reset } of states) script.add(reset);
  };
}
