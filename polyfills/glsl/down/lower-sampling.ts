// 100 has only plain lookups into 2D and cube textures. Any other becomes a helper that takes the
// sampler's hidden state, which the WebGL2 view supplies.
//   texelFetch(s, p, 0)   →   ws_texelFetch_2D(s, ws_state_s, p, 0)

import { GL } from "../../generated/gl";
import { callHelper } from "../library/helpers";
import { type LookupCall, lookupText } from "../library/lookups";
import { samplingLibrary } from "../library/sampling";
import { selectSamplers } from "../rewrite/select-samplers";
import { atlasCount, ATLASES, Lookup, SamplerMode } from "../sampler-state";
import { arrayType, BaseType, basicType, hostSamplerType, withoutArray } from "../syntax/datatypes";
import { hasExtension } from "../syntax/extensions";
import { type Expression, ExpressionKind, retype, type Shader, type Variable } from "../syntax/tree";
import { eachExpression, rewriteExpressions } from "../syntax/walk";
import type { Reflection } from "../types";
import { samplerUniform } from "./host";

function lookupsOf({ op, sampler, fragment, hasLod }: LookupCall, args: Expression[]): number {
  if (op == "textureSize") return 0;
  if (op.startsWith("texel"))
    return Lookup.Fetch | (args[2].value?.[0] === 0 ? 0 : Lookup.NeedsAtlasForLevels);
  const explicit = /Lod|Grad/.test(op);
  const inexact =
    /Offset/.test(op) || (explicit && !hasLod && !(sampler.shadow && sampler.target === GL.TEXTURE_CUBE_MAP));
  return (
    Lookup.Filtered |
    (fragment && !explicit ? Lookup.ImplicitLevel : 0) |
    (inexact ? Lookup.NeedsAtlasForLevels : 0)
  );
}

/** Gives the keys of the uniforms that a sampler may stand for, following parameters back to their calls. */
export function traceSamplers(shader: Shader): (sampler: Expression) => string[] {
  const passed = new Map<Variable, Set<string>>();
  function keysOf(sampler: Expression): string[] {
    while (sampler.kind === ExpressionKind.Index) sampler = sampler.args[0];
    const { variable, op } = sampler;
    return !variable ? [op] : variable.global ? [variable.name] : Array.from(passed.get(variable) || []);
  }
  // Callers come after the functions that they call.
  for (const { body } of shader.functions.slice().reverse()) {
    eachExpression(body, ({ callee, args }) =>
      callee?.parameters.forEach((parameter, position) => {
        if (withoutArray(parameter.type).base !== BaseType.Sampler) return;
        const keys = passed.get(parameter) || new Set();
        for (const key of keysOf(args[position])) keys.add(key);
        passed.set(parameter, keys);
      }),
    );
  }
  return keysOf;
}

export function lowerSampling(shader: Shader, reflection: Reflection): void {
  const { fragment, options } = shader;
  const modes = options.samplerModes;
  const lookups = (reflection.lookups ||= Object.create(null) as Record<string, number>);
  if (!reflection.uniforms.some(({ type, used }) => used && /sampler/.test(type))) return;
  selectSamplers(shader);
  const keysOf = traceSamplers(shader);
  const hasLod = !fragment || hasExtension(options, "EXT_shader_texture_lod");
  const hasDerivatives = fragment && hasExtension(options, "OES_standard_derivatives");

  function lower(expression: Expression): Expression {
    const { op, args, type } = expression;
    if (expression.kind !== ExpressionKind.Builtin || args[0].type.base !== BaseType.Sampler)
      return expression;
    const [sampler, ...rest] = args;
    const samplerType = sampler.type.sampler!;
    const { target, scalar, shadow } = samplerType;
    const keys = keysOf(sampler);
    const layered = target === GL.TEXTURE_3D || target === GL.TEXTURE_2D_ARRAY;
    // Without a view to raise the mode, a texture with layers may have any number of levels.
    let mode = !layered ? SamplerMode.Plain : modes ? SamplerMode.OneLevel : SamplerMode.General;
    for (const key of keys) mode |= modes?.get(key) || 0;
    const atlases = layered ? atlasCount(mode) : 1;
    mode %= SamplerMode.SecondAtlas;
    const call: LookupCall = {
      op,
      sampler: samplerType,
      mode,
      result: type,
      rest: rest.map((argument) => argument.type),
      fragment,
      hasLod,
      hasDerivatives,
      decodesIntegers: !!options.forView,
    };
    const used = lookupsOf(call, args);
    for (const key of keys) lookups[key] |= used;
    // For the view, a cube map's explicit level is always clamped, so that a partial mip chain costs no second link.
    const hostHasIt =
      /^texture(Proj)?$/.test(op) ||
      (/^texture(Proj)?(Lod|Grad)$/.test(op) &&
        hasLod &&
        (target === GL.TEXTURE_2D || !modes) &&
        (fragment || /Lod/.test(op)));
    if (hostHasIt && !mode && scalar === BaseType.Float && !shadow) return expression;

    const name = `ws_${op}_${sampler.type.name.replace("sampler", "")}${mode || ""}`;
    const library = samplingLibrary(
      shader,
      mode & SamplerMode.Words
        ? options.exactData!.wordLookups(name, call)
        : (wanted) => (wanted === name ? lookupText(name, call) : undefined),
    );
    const hostType = hostSamplerType(samplerType);
    const stored =
      atlases > 1
        ? samplerUniform(shader, sampler, ATLASES + atlases, arrayType(hostType, atlases))
        : retype(sampler, hostType);
    const state = samplerUniform(shader, sampler, "state", basicType("mat4")!);
    return callHelper(shader, name, [stored, state, ...rest], library);
  }

  for (const owner of shader.functions.slice()) rewriteExpressions(owner, lower);
}
