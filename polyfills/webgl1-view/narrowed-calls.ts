// Calls that WebGL2 only widened, with more enums or more arguments. Each is written out, since
// wrappers made in a loop would share one call site, which engines cannot make fast.

import { GL } from "../generated/gl";
import { fail } from "./errors";
import { type Methods, NO_ENUM, type ViewState, isEnabled, webgl1Enum } from "./state";

function clamp(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}

export function narrowedMethods(state: ViewState): Methods {
  const { host } = state;

  function destination(factor: number): number {
    const invalid = factor == GL.SRC_ALPHA_SATURATE && !isEnabled(state, "WEBGL_blend_func_extended");
    return invalid ? NO_ENUM : webgl1Enum(state, factor);
  }

  function rejectTranspose(location: WebGLUniformLocation | null): void {
    if (location) fail(state, GL.INVALID_VALUE, "transpose must be false");
  }

  return {
    enable: (capability) => host.enable(webgl1Enum(state, capability)),
    disable: (capability) => host.disable(webgl1Enum(state, capability)),
    isEnabled: (capability) => host.isEnabled(webgl1Enum(state, capability)),
    hint: (target, mode) => host.hint(webgl1Enum(state, target), mode),
    pixelStorei: (name, value) => host.pixelStorei(webgl1Enum(state, name), value),

    blendColor(red, green, blue, alpha) {
      if (isEnabled(state, "WEBGL_color_buffer_float") || isEnabled(state, "EXT_color_buffer_half_float")) {
        host.blendColor(red, green, blue, alpha);
      } else {
        host.blendColor(clamp(red), clamp(green), clamp(blue), clamp(alpha));
      }
    },
    blendEquation: (mode) => host.blendEquation(webgl1Enum(state, mode)),
    blendEquationSeparate: (color, alpha) =>
      host.blendEquationSeparate(webgl1Enum(state, color), webgl1Enum(state, alpha)),
    blendFunc: (from, to) => host.blendFunc(webgl1Enum(state, from), destination(to)),
    blendFuncSeparate: (fromColor, toColor, fromAlpha, toAlpha) =>
      host.blendFuncSeparate(
        webgl1Enum(state, fromColor),
        destination(toColor),
        webgl1Enum(state, fromAlpha),
        destination(toAlpha),
      ),

    vertexAttribPointer(index, size, type, normalized, stride, offset) {
      // The host rejects all that is below BYTE.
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
