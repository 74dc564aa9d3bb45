// Where vertex shaders have no texture units, their textures lie in one uniform array, which takes the
// vectors that are left. A hidden matrix for each sampler says where; ../../fit.ts describes it.
//   texelFetch(bones, p, 0)   →   ws_fetchStored(ws_texelLayout_bones, vec3(p, 0))

import { GL } from "../../../generated/gl";
import { type HostUsage, TEXEL_ARRAY, TEXEL_LAYOUT } from "../../fit";
import type { Library } from "../../library/glsl-file";
import { callHelper, define, parameterName } from "../../library/helpers";
import { selectSamplers } from "../../rewrite/select-samplers";
import {
  arrayType,
  BaseType,
  basicType,
  Contains,
  type Type,
  VEC4,
  withoutArray,
} from "../../syntax/datatypes";
import { fail } from "../../syntax/diagnostics";
import { type Expression, ExpressionKind, type Shader, StorageQualifier } from "../../syntax/tree";
import { eachExpression, rewriteExpressions } from "../../syntax/walk";
import { addGlobal, samplerUniform } from "../host";
import { traceSamplers } from "../lower-sampling";
import { globalsIn, vectorsOf } from "./measure-usage";
import readChannels from "./texel-channels.glsl";
import fetchTexel from "./texel-fetch.glsl";
import filterLayer from "./texel-filter.glsl";
import readVectors from "./texel-vectors.glsl";
import filterVolume from "./texel-volume.glsl";

/** The body of the helper for a lookup. Its parameters are the lookup's, with the layout in place of the sampler. */
function lookupText({ op, type, args }: Expression): string {
  const [layout, point] = [0, 1].map(parameterName);
  const { target } = args[0].type.sampler!;
  const asVector3 = (value: string, { size }: Type): string =>
    size > 2 ? `vec3(${value})` : `vec3(${value},0)`;
  const last = args.length - 1;
  const offset = op.endsWith("Offset") ? asVector3(parameterName(last), args[last].type) : "vec3(0)";
  if (op === "textureSize") {
    const halved = `max(floor((${layout}[0].xyz+.5)/exp2(float(${point}))),1.)`;
    return target === GL.TEXTURE_2D_ARRAY ? `ivec3(${halved}.xy,${layout}[0].z)` : `${type.name}(${halved})`;
  }
  if (op.startsWith("texelFetch")) {
    return `${type.name}(ws_fetchStored(${layout},${asVector3(point, args[1].type)}+${offset}))`;
  }
  const divided = op.includes("Proj") ? `(${point}/${point}[${args[1].type.size - 1}])` : point;
  const position = target === GL.TEXTURE_2D ? `vec3(${divided}.xy,0)` : `${divided}.xyz`;
  return `${type.name}(ws_filter${target === GL.TEXTURE_3D ? "Volume" : "Layer"}(${layout},${position},${offset}))`;
}

function mayReadLevels({ op, args }: Expression): boolean {
  return op.includes("Grad") || (/Lod|Fetch/.test(op) && args[2].value?.[0] !== 0);
}

function isSampler({ type }: { type: Type }): boolean {
  return withoutArray(type).base === BaseType.Sampler;
}

/** A host counts a sampler that is only passed around as one in use. */
function dropSamplerParameters({ functions }: Shader): void {
  for (const owner of functions) {
    owner.parameters = owner.parameters.filter((parameter) => !isSampler(parameter));
    eachExpression(owner.body, (call) => {
      if (call.callee) call.args = call.args.filter((argument) => !isSampler(argument));
    });
  }
}

/** Runs before any other pass has lowered a lookup. */
export function readTexelsFromUniforms(shader: Shader, usage: HostUsage): void {
  const form = (usage.texelForm = shader.options.fit!.texelsInUniforms);
  // `sizeTexelArray` gives the length.
  const array = addGlobal(shader, TEXEL_ARRAY, arrayType(VEC4, 2 ** 24), StorageQualifier.Uniform);
  array.precision = "highp";
  shader.helpers.set(TEXEL_ARRAY, { variable: array });
  const files: Record<string, string> = {
    ws_texelNumber: form === "vectors" ? readVectors : readChannels,
    ws_fetchStored: fetchTexel,
    ws_storedSize: fetchTexel,
    ws_filterLayer: filterLayer,
    ws_filterVolume: filterVolume,
  };
  const levels = (usage.readsTexelLevels = new Map<string, boolean>());
  selectSamplers(shader);
  const keysOf = traceSamplers(shader);

  function lower(lookup: Expression): Expression {
    const [sampler, ...rest] = lookup.args;
    if (lookup.kind !== ExpressionKind.Builtin || !sampler.type.sampler) return lookup;
    const { shadow, target } = sampler.type.sampler;
    const readsTexels = lookup.op !== "textureSize";
    if (readsTexels && (shadow || target === GL.TEXTURE_CUBE_MAP)) {
      fail(
        lookup.at,
        `a ${sampler.type.name} in a vertex shader needs a vertex texture unit; read it in the fragment shader`,
      );
    }
    for (const key of readsTexels ? keysOf(sampler) : [])
      levels.set(key, levels.get(key) || mayReadLevels(lookup));
    const name = `ws_stored_${lookup.op}_${sampler.type.name}`;
    const library: Library = (wanted, types) =>
      wanted === name
        ? define(
            `highp ${lookup.type.name}`,
            name,
            types.map((type) => `highp ${type.name}`),
            lookupText(lookup),
          )
        : files[wanted];
    return callHelper(
      shader,
      name,
      [samplerUniform(shader, sampler, TEXEL_LAYOUT, basicType("mat4")!), ...rest],
      library,
    );
  }

  for (const owner of shader.functions.slice()) rewriteExpressions(owner, lower);
  dropSamplerParameters(shader);
  // No fragment shader declares these, so they need not do without highp where that does.
  for (const { purpose, outputName } of shader.hidden) {
    if (purpose === TEXEL_LAYOUT) shader.helpers.get(outputName)!.variable!.precision = "highp";
  }
}

/** Gives the array the vectors that the other uniforms leave. Runs last. */
export function sizeTexelArray(shader: Shader, usage: HostUsage): void {
  const uniforms = globalsIn(shader, StorageQualifier.Uniform);
  const inStruct = uniforms.find(({ type }) => type.contains & Contains.Sampler);
  if (inStruct) {
    fail(
      inStruct.at,
      "a sampler in a struct of a vertex shader needs a vertex texture unit; declare it by itself",
    );
  }
  const array = uniforms.find(({ name }) => name === TEXEL_ARRAY);
  if (!array) return;
  const taken = vectorsOf(uniforms.filter((uniform) => uniform !== array));
  usage.texelVectors = Math.max(shader.options.fit!.uniformVectors! - taken, 1);
  array.type = arrayType(VEC4, usage.texelVectors);
}
