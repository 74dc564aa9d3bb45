// Reports where the host's interpolation and precision differ from those of 300 es.

import { type Expression, lacksHighp, type Shader, StorageQualifier, type Variable } from "../syntax/tree";
import { eachExpression } from "../syntax/walk";
import { approximate } from "./host";
import { perVertexSources } from "./trace-inputs";

function smoothOutputs({ globals, builtins }: Shader): Variable[] {
  const variables = globals.map(({ variable }) => variable!).concat(Array.from(builtins.values()));
  return variables.filter(({ storage, flat }) => storage === StorageQualifier.Output && !flat);
}

function noteFlat(shader: Shader, varyings: Variable[]): void {
  const flat = varyings.filter((varying) => varying.flat);
  if (!flat.length) return;
  const { options, fragment } = shader;
  const sources = fragment ? [] : perVertexSources(shader, flat);
  const message =
    "a flat varying is blended between a primitive's vertices; give them all the same value, or make it per instance";
  const noted = approximate(shader, "flat", flat[0].at, message, sources.length > 0);
  noted.inputs = sources;
  if (sources.length && options.forView) noted.smoothInputs = perVertexSources(shader, smoothOutputs(shader));
  if (fragment && options.fit?.compactVaryings && options.fragmentHighp !== false) {
    const remedy = "flat and integer varyings keep only 16 bits, to fit this GPU; pass fewer of them";
    approximate(shader, "compact-varyings", flat[0].at, remedy, true);
  }
}

function noteMissingHighp(shader: Shader): void {
  let needsHighp = false;
  // Before ints are raised, highp is what the source asked for.
  const check = ({ variable, callee }: Expression): void => {
    needsHighp ||= (variable || callee)?.precision === "highp";
  };
  for (const { body } of shader.functions) eachExpression(body, check);
  const message =
    "this GPU has no highp in fragment shaders, so floats keep about 3 digits and integers reach about 2,000; " +
    "keep positions near the origin and textures small, and avoid integer hashes";
  approximate(shader, "highp", shader.main.at, message, needsHighp && shader.version === 300);
}

export function noteDifferences(shader: Shader): void {
  if (lacksHighp(shader)) noteMissingHighp(shader);
  const read = new Set<Variable | undefined>();
  const storage = shader.fragment ? StorageQualifier.Input : StorageQualifier.Output;
  let varyings = shader.globals
    .map(({ variable }) => variable!)
    .filter((variable) => variable.storage === storage && (variable.flat || variable.centroid));
  if (varyings.length && shader.fragment) {
    for (const { body } of shader.functions) eachExpression(body, ({ variable }) => void read.add(variable));
    varyings = varyings.filter((varying) => read.has(varying));
  }
  noteFlat(shader, varyings);
  const centroid = varyings.find((varying) => varying.centroid);
  const message =
    "a centroid varying is taken at the pixel's centre, which may lie outside an antialiased edge; clamp it in the shader";
  if (centroid) approximate(shader, "centroid", centroid.at, message, shader.fragment && !centroid.flat);
}
