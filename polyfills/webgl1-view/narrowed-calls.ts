// Calls that WebGL2 only widened, with more enums or more arguments. Each is written out, since
// wrappers made in a loop would share one call site, which engines cannot make fast.

import { GL } from "../generated/gl";
import { fail } from "./errors";
import { type Methods, NO_ENUM, type State, isEnabled, known } from "./state";

function clamp(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}

export function narrowedMethods(state: State): Methods {
  const { host } = state;

  function destination(factor: number): number {
    const invalid = factor == GL.SRC_ALPHA_SATURATE && !isEnabled(state, "WEBGL_blend_func_extended");
    return invalid ? NO_ENUM : known(state, factor);
  }

  function rejectTranspose(location: WebGLUniformLocation | null): void {
    if (location) fail(state, GL.INVALID_VALUE, "transpose must be false");
  }

  return {
    enable: (capability) => host.enable(known(state, capability)),
    disable: (capability) => host.disable(known(state, capability)),
    isEnabled: (capability) => host.isEnabled(known(state, capability)),
    hint: (target, mode) => host.hint(known(state, target), mode),
    pixelStorei: (name, value) => host.pixelStorei(known(state, name), value),

    blendColor(red, green, blue, alpha) {
      if (isEnabled(state, "WEBGL_color_buffer_float") || isEnabled(state, "EXT_color_buffer_half_float")) {
        host.blendColor(red, green, blue, alpha);
      } else {
        host.blendColor(clamp(red), clamp(green), clamp(blue), clamp(alpha));
      }
    },
    blendEquation: (mode) => host.blendEquation(known(state, mode)),
    blendEquationSeparate: (color, alpha) =>
      host.blendEquationSeparate(known(state, color), known(state, alpha)),
    blendFunc: (from, to) => host.blendFunc(known(state, from), destination(to)),
    blendFuncSeparate: (fromColor, toColor, fromAlpha, toAlpha) =>
      host.blendFuncSeparate(
        known(state, fromColor),
        destination(toColor),
        known(state, fromAlpha),
        destination(toAlpha),
      ),

    vertexAttribPointer(index, size, type, normalized, stride, offset) {
      const valid = type == GL.FLOAT || type <= GL.UNSIGNED_SHORT;
      host.vertexAttribPointer(index, size, valid ? type : NO_ENUM, normalized, stride, offset);
    },

    uniform1fv: (location, values) => host.uniform1fv(location, values),
    uniform2fv: (location, values) => host.uniform2fv(location, values),
    uniform3fv: (location, values) => host.uniform3fv(location, values),
    uniform4fv: (location, values) => host.uniform4fv(location, values),
    uniform1iv: (location, values) => host.uniform1iv(location, values),
    uniform2iv: (location, values) => host.uniform2iv(location, values),
    uniform3iv: (location, values) => host.uniform3iv(location, values),
    uniform4iv: (location, values) => host.uniform4iv(location, values),
    uniformMatrix2fv: (location, transpose, values) =>
      transpose ? rejectTranspose(location) : host.uniformMatrix2fv(location, false, values),
    uniformMatrix3fv: (location, transpose, values) =>
      transpose ? rejectTranspose(location) : host.uniformMatrix3fv(location, false, values),
    uniformMatrix4fv: (location, transpose, values) =>
      transpose ? rejectTranspose(location) : host.uniformMatrix4fv(location, false, values),
  };
}
