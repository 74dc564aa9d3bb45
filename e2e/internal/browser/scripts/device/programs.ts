// Fails the shaders and programs that the device has no room or no precision for.

import type { Profile, Stage } from "../../../pagescript/kit/profile";
import { GL, intercept, kept, native } from "./calls";
import { packs, type Shape } from "./packing";
import { preprocess } from "./preprocess";
import { findVariables, type Variable } from "./variables";

/** GLSL's constants for the limits, which are named alike: gl_MaxVaryingVectors is MAX_VARYING_VECTORS. */
const LIMIT_CONSTANT = /\bgl_(Max\w+)/g;

interface Compiled {
  stage: Stage;
  /** What the browser was given. */
  text: string;
  variables: Variable[];
}

const sources = new WeakMap<WebGLShader, string>();
const compiled = new WeakMap<WebGLShader, Compiled>();
const linkLogs = new WeakMap<WebGLProgram, string>();

export function limitPrograms(device: Profile): void {
  intercept("shaderSource", (_, args, proceed) => {
    proceed(args);
    sources.set(args[0], String(args[1]));
  });
  intercept("getShaderSource", (_, args, proceed) => proceed(args) && sources.get(args[0]));
  intercept("compileShader", (gl, args, proceed) => {
    const [shader] = args;
    const type = sources.has(shader) && native.getShaderParameter.call(gl, shader, GL.SHADER_TYPE);
    if (!type) return proceed(args);
    const stage = type === GL.VERTEX_SHADER ? "vertex" : "fragment";
    compiled.set(shader, adapt(device, stage, sources.get(shader)!, kept(gl).enabled));
    return compile(gl, shader, compiled.get(shader)!.text);
  });
  intercept("linkProgram", (gl, args, proceed) => {
    const [program] = args;
    const shaders = (program instanceof WebGLProgram && native.getAttachedShaders.call(gl, program)) || [];
    const [vertex, fragment] = ["vertex", "fragment"].map((stage) =>
      shaders.find((each) => compiled.get(each)?.stage === stage),
    );
    const problem =
      vertex &&
      fragment &&
      linkProblem(device, compiled.get(vertex)!.variables, compiled.get(fragment)!.variables);
    linkLogs.delete(program);
    if (!problem) return proceed(args);
    // The browser's link must really fail, so that every later call finds an unlinked program.
    compile(gl, fragment, "#error");
    proceed(args);
    compile(gl, fragment, compiled.get(fragment)!.text);
    return void linkLogs.set(program, problem);
  });
  intercept("getProgramInfoLog", (_, args, proceed) => linkLogs.get(args[0]) ?? proceed(args));
}

function compile(gl: GL, shader: WebGLShader, text: string): void {
  native.shaderSource.call(gl, shader, text);
  native.compileShader.call(gl, shader);
}

/** Rewrites a shader so that the browser's compiler treats it as the device's would. */
function adapt(device: Profile, stage: Stage, source: string, extensions: Set<string>): Compiled {
  let text = source.replace(LIMIT_CONSTANT, (constant, name: string) =>
    String(device.limits[name.replace(/\B[A-Z]/g, "_$&").toUpperCase()] ?? constant),
  );
  if (device.precision.fragment.HIGH_FLOAT[2] === 0) {
    text = text.replace(/\bGL_FRAGMENT_PRECISION_HIGH\b/g, "NO_FRAGMENT_PRECISION_HIGH");
    // The compiler then fails where the word is left after preprocessing, and names it.
    if (stage === "fragment") text = text.replace(/\bhighp\b/g, "highp_is_not_supported_in_fragment_shaders");
  }
  const macros = Array.from(extensions, (name) => `GL_${name.replace(/^WEBGL_draw/, "EXT_draw")}`);
  const tokens = preprocess(text, ["GL_ES", "GL_FRAGMENT_PRECISION_HIGH", ...macros]);
  const variables = findVariables(tokens);
  const rows =
    device.limits[stage === "vertex" ? "MAX_VERTEX_UNIFORM_VECTORS" : "MAX_FRAGMENT_UNIFORM_VECTORS"];
  if (!packs(shapesOf(variables.filter((each) => each.storage === "uniform" && each.isUsed)), rows)) {
    text += `\n#error too many uniforms: they do not pack into ${rows} vectors\n`;
  }
  if (stage === "vertex" && tokens.indexOf("gl_PointSize") >= 0) {
    text = `${text.replace(/\bmain\b/g, "main_before_point_size")}
void main() { main_before_point_size(); gl_PointSize = min(gl_PointSize, float(${device.maxPointSize})); }`;
  }
  return { stage, text, variables };
}

function linkProblem(device: Profile, vertex: Variable[], fragment: Variable[]): string | undefined {
  const { limits } = device;
  const counts = (each: Variable): boolean => each.isUsed || device.countsUnusedVaryings;
  const varyings = fragment.filter((varying) =>
    varying.name.startsWith("gl_")
      ? varying.isUsed && device.countsBuiltInVaryings
      : varying.storage === "varying" &&
        counts(varying) &&
        vertex.some((each) => each.name === varying.name && counts(each)),
  );
  if (!packs(shapesOf(varyings), limits.MAX_VARYING_VECTORS)) {
    return `too many varyings: they do not pack into ${limits.MAX_VARYING_VECTORS} vectors`;
  }
  const activeRows = (variables: Variable[], storage: string, samplers: boolean): number =>
    shapesOf(variables.filter((each) => each.storage === storage && each.isActive))
      .filter((shape) => !!shape.isSampler === samplers)
      .reduce((sum, shape) => sum + shape.rows, 0);
  const [vertexUnits, fragmentUnits] = [vertex, fragment].map((stage) => activeRows(stage, "uniform", true));
  const needs: [string, number][] = [
    ["MAX_VERTEX_ATTRIBS", activeRows(vertex, "attribute", false)],
    ["MAX_VERTEX_TEXTURE_IMAGE_UNITS", vertexUnits],
    ["MAX_TEXTURE_IMAGE_UNITS", fragmentUnits],
    ["MAX_COMBINED_TEXTURE_IMAGE_UNITS", vertexUnits + fragmentUnits],
  ];
  const over = needs.find(([name, count]) => count > limits[name]);
  return over && `the program needs ${over[1]}, and ${over[0]} is ${limits[over[0]]}`;
}

function shapesOf(variables: Variable[]): Shape[] {
  return ([] as Shape[]).concat(...variables.map((each) => each.shapes));
}
