// The state of the host's extensions that would change the shim's own draws.
//
// Of the registry's other extensions for WebGL1, EXT_polygon_offset_clamp and the offset of lines act only
// with a polygon offset, and the blending ones only with BLEND; those draws have both off.

import { GL } from "../../generated/gl";
import type { ViewContext } from "./context";

/** A function of an extension that sets state, and takes two enums. */
type Setter = (first: GLenum, second: GLenum) => void;

interface StateOfExtension {
  readonly setter: string;
  /** The arguments that give the initial state. */
  readonly neutral: [GLenum, GLenum];
  /** The values that each argument can have. */
  readonly valid: [GLenum[], GLenum[]];
}

/** By the extension's name in lower case. */
const STATES: Record<string, StateOfExtension | undefined> = {
  ext_clip_control: {
    setter: "clipControlEXT",
    neutral: [GL.LOWER_LEFT_EXT, GL.NEGATIVE_ONE_TO_ONE_EXT],
    valid: [
      [GL.LOWER_LEFT_EXT, GL.UPPER_LEFT_EXT],
      [GL.NEGATIVE_ONE_TO_ONE_EXT, GL.ZERO_TO_ONE_EXT],
    ],
  },
  webgl_polygon_mode: {
    setter: "polygonModeWEBGL",
    neutral: [GL.FRONT_AND_BACK, GL.FILL_WEBGL],
    valid: [[GL.FRONT_AND_BACK], [GL.FILL_WEBGL, GL.LINE_WEBGL]],
  },
};

export interface ExtensionState {
  /** The arguments of the user's last valid call. */
  readonly current: readonly GLenum[];
  /** Gives the host the initial state, or puts the user's back. */
  apply(neutral: boolean): void;
}

/** Follows the user's calls, since asking the host would wait for the GPU. */
function watchSetter(
  extension: Record<string, Setter>,
  { setter, neutral, valid }: StateOfExtension,
): ExtensionState {
  const setOnHost = extension[setter].bind(extension);
  const current = neutral.slice();
  extension[setter] = (first, second) => {
    setOnHost(first, second);
    if (valid[0].indexOf(+first) < 0 || valid[1].indexOf(+second) < 0) return;
    current[0] = +first;
    current[1] = +second;
  };
  return {
    current,
    apply(isNeutral) {
      const wanted = isNeutral ? neutral : current;
      if (current[0] != neutral[0] || current[1] != neutral[1]) setOnHost(wanted[0], wanted[1]);
    },
  };
}

/** Called when the user first gets one of the host's extensions. */
export function trackExtensionState({ state }: ViewContext, key: string, extension: object): void {
  const known = STATES[key];
  if (known) state.extensions.push(watchSetter(extension as Record<string, Setter>, known));
  if (key != "ext_depth_clamp") return;
  state.switches.push(GL.DEPTH_CLAMP_EXT);
  state.enabled[GL.DEPTH_CLAMP_EXT] = false;
}
