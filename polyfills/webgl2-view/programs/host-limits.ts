// What the host offers to shaders, and the larger limits that the view reports where it can honour them.

import { GL } from "../../generated/gl";
import type { ShaderOptions, Stage } from "../../glsl/types";
import type { ViewContext } from "../context/context";
import type { HostLimits } from "./choose-fits";

/** The least that WebGL2 promises (OpenGL ES 3.0.6, tables 6.31 and 6.32). */
const PROMISED_VECTORS: Record<Stage, number> = { vertex: 256, fragment: 224 };
const PROMISED_VARYING_VECTORS = 15;

/** How far `mediump` counts. */
const MEDIUMP_COUNT = 2048;

const SHADER_EXTENSIONS = [
  "OES_standard_derivatives",
  "EXT_frag_depth",
  "EXT_shader_texture_lod",
  "WEBGL_draw_buffers",
];

const BUILTIN_LIMITS: Array<[string, GLenum, number?]> = [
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

const limitsByEpoch = /* @__PURE__ */ new WeakMap<object, HostLimits>();

function hasFragmentHighp({ host }: ViewContext): boolean {
  return !!host.getShaderPrecisionFormat(GL.FRAGMENT_SHADER, GL.HIGH_FLOAT)?.precision;
}

export function hostLimitsOf(context: ViewContext): HostLimits {
  const limit = (name: GLenum): number => context.host.getParameter(name);
  let limits = limitsByEpoch.get(context.epoch);
  if (!limits) {
    // A vector may take four texels.
    const textureVectors = limit(GL.MAX_TEXTURE_SIZE) ** 2 / 4;
    limits = {
      vertex: {
        uniformVectors: limit(GL.MAX_VERTEX_UNIFORM_VECTORS),
        textureUnits: limit(GL.MAX_VERTEX_TEXTURE_IMAGE_UNITS),
        textureVectors,
      },
      fragment: {
        uniformVectors: limit(GL.MAX_FRAGMENT_UNIFORM_VECTORS),
        textureUnits: limit(GL.MAX_TEXTURE_IMAGE_UNITS),
        textureVectors: hasFragmentHighp(context) ? textureVectors : Math.min(textureVectors, MEDIUMP_COUNT),
      },
      varyingVectors: limit(GL.MAX_VARYING_VECTORS),
      combinedTextureUnits: limit(GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS),
      hasDrawBuffers: !!context.hostExtension("WEBGL_draw_buffers"),
    };
    limitsByEpoch.set(context.epoch, limits);
  }
  return limits;
}

/** Whether a shader that any WebGL2 runs may be too much for the host, so that even 100 shaders are measured. */
export function isSmallHost({ vertex, fragment, varyingVectors }: HostLimits): boolean {
  return (
    vertex.uniformVectors < PROMISED_VECTORS.vertex ||
    fragment.uniformVectors < PROMISED_VECTORS.fragment ||
    varyingVectors < PROMISED_VARYING_VECTORS ||
    !vertex.textureUnits
  );
}

/** Asks the host what the translator needs to know, once in each of its lives. */
export function describeHost(context: ViewContext): Partial<ShaderOptions> {
  const options = context.translateOptions;
  if (options.limits) return options;
  const host = context.host;
  const limits: Record<string, number> = {};
  for (const [name, parameter, perVector = 1] of BUILTIN_LIMITS) {
    const answer = context.parameters.get(parameter);
    limits[name] = (answer ? answer() : host.getParameter(parameter)) / perVector;
  }
  options.limits = limits;
  options.extensions = SHADER_EXTENSIONS.filter((name) => context.hostExtension(name));
  options.fragmentHighp = hasFragmentHighp(context);
  options.nativeIntegers =
    (host.getShaderPrecisionFormat(GL.FRAGMENT_SHADER, GL.HIGH_INT)?.rangeMax ?? 0) >= 30;
  options.omitVersion = options.forView = true;
  return options;
}

/** What does not fit in the host's vectors moves to a texture, if the stage can read one. */
export function reportedUniformVectors(context: ViewContext, stage: Stage): number {
  const { uniformVectors, textureUnits } = hostLimitsOf(context)[stage];
  return textureUnits ? Math.max(uniformVectors, PROMISED_VECTORS[stage]) : uniformVectors;
}

export function defineShaderLimits(context: ViewContext): void {
  const varyingComponents = (): number => 4 * hostLimitsOf(context).varyingVectors;
  context.onReset(() => (context.translateOptions.limits = undefined));
  context.parameters
    .set(GL.MAX_VERTEX_UNIFORM_VECTORS, () => reportedUniformVectors(context, "vertex"))
    .set(GL.MAX_FRAGMENT_UNIFORM_VECTORS, () => reportedUniformVectors(context, "fragment"))
    .set(GL.MAX_VERTEX_UNIFORM_COMPONENTS, () => 4 * reportedUniformVectors(context, "vertex"))
    .set(GL.MAX_FRAGMENT_UNIFORM_COMPONENTS, () => 4 * reportedUniformVectors(context, "fragment"))
    .set(GL.MAX_VARYING_COMPONENTS, varyingComponents)
    .set(GL.MAX_FRAGMENT_INPUT_COMPONENTS, varyingComponents)
    // With gl_Position.
    .set(GL.MAX_VERTEX_OUTPUT_COMPONENTS, () => varyingComponents() + 4);
}
