// The host compiles most GLSL ES 100 itself. The rest is translated and compiled in the app's own
// shader object, which then gets its source back.

import { membersOf } from "../core/context";
import { GL } from "../generated/gl";
import { needsUpgrade, plugin as upgrade } from "../glsl/up/index";
import { formatLog, mapLog } from "../glsl/reflect/log";
import type { TranslateResult } from "../glsl/types";
import { type Methods, type Shader, type ViewState, webgl1Enum } from "./state";

export const FAILING_SOURCE = "#error";

/**
 * What WebGL2 judges differently in any shader: it rejects `#extension` after code, takes the
 * owner's extensions and later versions, and allows longer tokens.
 */
const JUDGED_DIFFERENTLY = /#\s*(extension|version\b(?!\s+100\b))|\b\w{257}/;

const COMMENTS = /\/\/.*|\/\*[^]*?(\*\/|$)/g;

export function translate({ host, tracked }: ViewState, shader: Shader): TranslateResult {
  const source = shader.source!;
  const limits: Record<string, number> = {};
  // gl_MaxDrawBuffers also sizes gl_FragData. Each limit is named after its parameter.
  for (const name of ["gl_MaxDrawBuffers", ...(source.match(/\bgl_Max\w+/g) || [])]) {
    const parameter = membersOf(host)[name.replace(/[A-Z]/g, "_$&").slice(4).toUpperCase()] as
      number | undefined;
    if (parameter)
      limits[name] =
        parameter == GL.MAX_DRAW_BUFFERS ? tracked.drawBuffers : (host.getParameter(parameter) as number);
  }
  const result = upgrade(source, {
    stage: shader.type == GL.VERTEX_SHADER ? "vertex" : "fragment",
    extensions: Array.from(tracked.extensions.keys()),
    limits,
  });
  if (result.reflection?.version != 300) return result;
  const message = "WebGL1 has no GLSL ES 300; ask for a webgl2 context";
  return {
    code: null,
    reflection: null,
    sourceLines: [],
    diagnostics: [{ severity: "error", line: 1, column: 1, length: 8, message }],
  };
}

/** Compiles `code` in place of the shader's source, which stays what the app last set. */
export function compileInstead({ host }: ViewState, handle: WebGLShader, code: string): void {
  const source = host.getShaderSource(handle)!;
  host.shaderSource(handle, code);
  host.compileShader(handle);
  host.shaderSource(handle, source);
}

export function shaderMethods(state: ViewState): Methods {
  const { host } = state;
  return {
    createShader(type) {
      const handle = host.createShader(type);
      if (handle) {
        state.tracked.shaders.set(handle, {
          type,
          source: undefined,
          needsUpgrade: false,
          translation: undefined,
        });
      }
      return handle;
    },
    compileShader(handle) {
      const shader = state.tracked.shaders.get(handle);
      const source = shader && host.getShaderSource(handle);
      if (source == null) return host.compileShader(handle);
      // Comments go only once a match makes it matter; one inside a comment is common.
      const differs = (text: string): boolean => needsUpgrade(text) || JUDGED_DIFFERENTLY.test(text);
      shader!.source = source;
      shader!.needsUpgrade =
        differs(source) && differs(source.replace(/\\\r?\n/g, "").replace(COMMENTS, " "));
      const translation = (shader!.translation = shader!.needsUpgrade
        ? translate(state, shader!)
        : undefined);
      if (translation) compileInstead(state, handle, translation.code ?? FAILING_SOURCE);
      else host.compileShader(handle);
    },
    getShaderInfoLog(handle) {
      const log = host.getShaderInfoLog(handle);
      const translation = state.tracked.shaders.get(handle)?.translation;
      if (log == null || !translation) return log;
      return formatLog(translation.diagnostics) + (translation.code == null ? "" : mapLog(log, translation));
    },
    getShaderParameter: (handle, name): unknown => host.getShaderParameter(handle, webgl1Enum(state, name)),
  };
}
