// Shaders. The host's object holds the translation; queries answer with the user's text.

import { GL } from "../../generated/gl";
import { plugins as downgrades } from "../../generated/plugins/glslDowngrade";
import { formatLog, mapLog } from "../../glsl/reflect/log";
import { LONGEST_KEPT } from "../../glsl/semantics/names";
import type { ShaderOptions, Stage, TranslateResult, Translator } from "../../glsl/types";
import type { ViewContext } from "../context/context";
import { type ObjectRecord, attach, owned } from "../context/objects";

/** What one `compileShader` made. It never changes, so a link can keep it. */
export interface Compilation {
  readonly stage: Stage;
  readonly source: string;
  /** Null for a 100 shader that goes to the host as it is. */
  readonly result: TranslateResult | null;
}

export interface Shader extends ObjectRecord {
  readonly stage: Stage;
  source: string;
  compilation: Compilation | null;
}

const SHADER_EXTENSIONS = [
  "OES_standard_derivatives",
  "EXT_frag_depth",
  "EXT_shader_texture_lod",
  "WEBGL_draw_buffers",
];

/** WebGL2 has none of these for 100 shaders, while the host has them enabled for translated ones. */
const ABSORBED_MACROS = /\bGL_(OES_standard_derivatives|EXT_(frag_depth|shader_texture_lod|draw_buffers))\b/g;

/** WebGL2 allows names of 1,024 characters. The translator shortens these for WebGL1. */
const LONG_NAME = /* @__PURE__ */ RegExp(`\\b\\w{${LONGEST_KEPT + 1}}`);

const LIMITS: Array<[string, GLenum, number?]> = [
  ["gl_MaxVertexAttribs", GL.MAX_VERTEX_ATTRIBS],
  ["gl_MaxVertexUniformVectors", GL.MAX_VERTEX_UNIFORM_VECTORS],
  ["gl_MaxFragmentUniformVectors", GL.MAX_FRAGMENT_UNIFORM_VECTORS],
  ["gl_MaxVaryingVectors", GL.MAX_VARYING_VECTORS],
  ["gl_MaxVertexOutputVectors", GL.MAX_VERTEX_OUTPUT_COMPONENTS, 4],
  ["gl_MaxFragmentInputVectors", GL.MAX_FRAGMENT_INPUT_COMPONENTS, 4],
  ["gl_MaxVertexTextureImageUnits", GL.MAX_VERTEX_TEXTURE_IMAGE_UNITS],
  ["gl_MaxCombinedTextureImageUnits", GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS],
  ["gl_MaxTextureImageUnits", GL.MAX_TEXTURE_IMAGE_UNITS],
  ["gl_MaxDrawBuffers", GL.MAX_DRAW_BUFFERS],
];

/** Asks the host what the translator needs to know, once in each of its lives. */
function describeHost(context: ViewContext): Partial<ShaderOptions> {
  const options = context.translateOptions;
  if (options.limits) return options;
  const host = context.host;
  const limits: Record<string, number> = {};
  for (const [name, parameter, perVector = 1] of LIMITS) {
    limits[name] = context.view.getParameter(parameter) / perVector;
  }
  options.limits = limits;
  options.extensions = SHADER_EXTENSIONS.filter((name) => context.hostExtension(name));
  options.fragmentHighp = !!host.getShaderPrecisionFormat(GL.FRAGMENT_SHADER, GL.HIGH_FLOAT)?.precision;
  options.nativeIntegers =
    (host.getShaderPrecisionFormat(GL.FRAGMENT_SHADER, GL.HIGH_INT)?.rangeMax ?? 0) >= 30;
  options.omitVersion = true;
  return options;
}

function downgrade(source: string, options: ShaderOptions): TranslateResult {
  return (downgrades as Translator[])[0](source, options);
}

export function is300({ result }: Compilation): boolean {
  return result?.reflection?.version == 300;
}

export function translate(
  context: ViewContext,
  shader: Compilation,
  options?: Partial<ShaderOptions>,
): TranslateResult {
  const source = is300(shader) ? shader.source : hideAbsorbed(shader.source);
  return downgrade(
    source,
    Object.assign({}, describeHost(context), options, { stage: shader.stage, lower100: true }),
  );
}

export function hostSource(shader: Compilation, result: TranslateResult | null): string {
  // What the translator rejects must fail on the host too, which then answers for its status.
  return result ? (result.code ?? "#error") : hideAbsorbed(shader.source);
}

function hideAbsorbed(source: string): string {
  return source.replace(ABSORBED_MACROS, "$&_");
}

export function defineShaders(context: ViewContext): void {
  const host = context.host;
  context.onReset(() => (context.translateOptions.limits = undefined));

  /** Has the host check the handle, since it knows when a shader that was marked for deletion is gone. */
  function shaderOf(handle: WebGLShader): Shader | undefined {
    // Of the shader's parameters, this one alone never waits for the GPU.
    const exists = host.getShaderParameter(handle, GL.DELETE_STATUS) != null;
    return exists ? owned<Shader>(context, handle) : undefined;
  }

  context.define({
    createShader(type: GLenum) {
      const handle = host.createShader(type);
      const stage = type == GL.VERTEX_SHADER ? "vertex" : "fragment";
      const shader: Shader = {
        kind: "WebGLShader",
        owner: context.epoch,
        deleted: false,
        stage,
        source: "",
        compilation: null,
      };
      return handle && attach(handle, shader);
    },
    shaderSource(handle: WebGLShader, source: string) {
      const shader = shaderOf(handle);
      if (shader) shader.source = `${source}`;
    },
    getShaderSource: (handle: WebGLShader) => shaderOf(handle)?.source ?? null,
    compileShader(handle: WebGLShader) {
      const shader = shaderOf(handle);
      if (!shader) return;
      const { stage, source } = shader;
      const options = Object.assign({}, describeHost(context), { stage });
      const result = /#[^\n]*version[^\n]*3/.test(source) ? downgrade(source, options) : null;
      // A valid shader that this host cannot run is a refusal, and not only the app's own compile error.
      if (result?.code === null && downgrade(source, { stage, validateOnly: true }).code != null) {
        context.refuse(
          "glsl-downgrade",
          result.diagnostics[result.diagnostics.length - 1].message,
          GL.NO_ERROR,
        );
      }
      let compilation: Compilation = { stage, source, result };
      if (!result || result.reflection?.version == 100) {
        const renamed = LONG_NAME.test(source) ? translate(context, compilation) : null;
        compilation = { stage, source, result: renamed };
      }
      shader.compilation = compilation;
      host.shaderSource(handle, hostSource(compilation, compilation.result));
      host.compileShader(handle);
    },
    getShaderInfoLog(handle: WebGLShader) {
      const log = host.getShaderInfoLog(handle);
      const result = log != null && owned<Shader>(context, handle)?.compilation?.result;
      if (!result) return log;
      const ownLog = formatLog(result.diagnostics);
      // The host's warnings are about code that the user did not write.
      if (result.code == null || host.getShaderParameter(handle, GL.COMPILE_STATUS)) return ownLog;
      context.refuse(
        "webgl2-on-webgl1",
        "the host rejects a translated shader; see its info log",
        GL.NO_ERROR,
      );
      return `${ownLog}${mapLog(log, result)}`;
    },
  });
}
