// 100 has only plain lookups into 2D and cube textures. Any other becomes a helper that takes the
// sampler's hidden state, which the WebGL2 view supplies.
//   texelFetch(s, p, 0)   →   ws_texelFetch_2D(s, ws_state_s, p, 0)

import { callHelper, define, type Library, parameterName } from "../library/helpers";
import { samplingHelper } from "../library/sampling";
import { selectSamplers } from "../rewrite/select-samplers";
import { Lookup, SamplerMode } from "../sampler-state";
import { BaseType, basicType, type Type, withoutArray } from "../syntax/datatypes";
import { hasExtension } from "../syntax/extensions";
import { type Expression, ExpressionKind, retype, type Shader, type Variable } from "../syntax/tree";
import { eachExpression, rewriteExpressions } from "../syntax/walk";
import type { Reflection } from "../types";
import { samplerUniform } from "./host";

/** One call of a texture function, and what the target offers for it. */
interface LookupCall {
  readonly op: string;
  /** "2D", "3D", "2DArray" or "Cube". */
  readonly shape: string;
  readonly shadow: boolean;
  readonly mode: SamplerMode;
  /** The helper's names for the arguments after the sampler. */
  readonly rest: string[];
  /** The number of components of the first of them. */
  readonly pointSize: number;
  readonly fragment: boolean;
  readonly hasLod: boolean;
  readonly hasDerivatives: boolean;
}

/** In these texts `a` is the sampler and `b` its state. */
function sizeText({ shape, rest }: LookupCall, result: Type): string {
  // The lookup never runs. It keeps the sampler active, so that the user can give it a unit.
  return `if(b[0].x<0.)return ${result.name}(texture(a,vec${shape == "Cube" ? 3 : 2}(0)));
return ${result.name}(ws_levelSize${shape == "3D" ? "Volume" : ""}(b,float(${rest[0]})));`;
}

function fetchText({ shape, mode, rest, pointSize, fragment }: LookupCall): string {
  const [point, level, offset] = rest;
  const shifted = !offset ? point : `${point}+${shape == "2DArray" ? `ivec3(${offset},0)` : offset}`;
  const size = mode ? `ws_levelSize${shape == "3D" ? "Volume" : ""}(b,level)` : "b[0].xyz";
  const texel = mode ? "ws_texel(a,b,p,level)" : `texture(a,(p.xy+.5)/b[0].xy${fragment ? ",-16." : ""})`;
  return `vec3 p=vec3(${shifted}${pointSize > 2 ? "" : ",0"});float level=float(${level});
vec4 texel=${texel};if(vec4(p,level)!=clamp(vec4(p,level),vec4(0),vec4(${size}-1.,b[0].w)))texel=vec4(0);`;
}

function filterText(call: LookupCall): string {
  const { op, shape, shadow, mode, pointSize, fragment, hasLod } = call;
  const rest = call.rest.slice();
  const point = rest.shift();
  const takes = (word: string): string | undefined => (op.indexOf(word) > 0 ? rest.shift() : undefined);
  const [givenLod, gradientX, gradientY, offset] = ["Lod", "Grad", "Grad", "Offset"].map(takes);
  const bias = rest.shift();
  const implicit = fragment && !givenLod && !gradientX;
  const cube = shape == "Cube";
  const volume = shape == "3D";
  const widen = (value: string): string => (cube || volume ? `vec3(${value})` : `vec3(${value},0)`);
  const last = `${point}.${"xyzw"[pointSize - 1]}`;
  const projects = op.indexOf("Proj") > 0;
  const divided = projects ? `(${point}/${last})` : point;
  const ref = !shadow ? "0." : projects ? `${divided}.z` : last;
  const derivative = (axis: string): string =>
    call.hasDerivatives ? widen(`dFd${axis}(p${cube || volume ? "" : ".xy"})`) : "vec3(0)";
  const [dx, dy] = gradientX ? [gradientX, gradientY!].map(widen) : ["x", "y"].map(derivative);
  const lodOf = (x: string, y: string): string => `ws_${cube ? "cubeLod(b,p" : "lod(b"},${x},${y})`;
  const naturalLod = call.hasDerivatives || gradientX ? lodOf(dx, dy) : "0.";
  const lod = givenLod || naturalLod + (bias ? "+" + bias : "");
  const start = `vec3 p=${shape == "2D" ? `vec3(${divided}.xy,0)` : `${divided}.xyz`};`;
  const hostPoint = cube ? "p" : offset ? `p.xy+vec2(${offset})/b[0].xy` : "p.xy";
  const hostLookup = (kind: string, ...more: (string | undefined)[]): string =>
    `texture${kind}(${["a", hostPoint, ...more].filter((argument) => argument)})`;

  if (shadow && (cube || !mode)) return `${start}vec4 texel=ws_compare${shape}(a,b,${hostPoint},${ref});`;
  if (!mode && (implicit || !fragment) && !givenLod && !gradientX)
    return `${start}vec4 texel=${hostLookup("", bias)};`;
  if (!mode && gradientX && fragment && hasLod)
    return `${start}vec4 texel=${hostLookup("Grad", gradientX, gradientY)};`;

  // The host has no clamps on the level of detail. Where it has no explicit level either, a bias makes up for it.
  const clamped = "clamp(lod,b[3].z,b[3].w)";
  let byHost = hostLookup(
    "",
    cube ? `${clamped}-${call.hasDerivatives ? lodOf(derivative("x"), derivative("y")) : "0."}` : "",
  );
  if (implicit) byHost = hostLookup("", `${clamped}-lod${bias ? "+" + bias : ""}`);
  else if (hasLod) byHost = hostLookup("Lod", clamped);
  if (mode) byHost = `ws_decode(b,${byHost})`;
  const variant = volume ? "Volume" : shadow ? "Shadow" : "";
  const args = `(a,b,p,${offset ? widen(offset) : "vec3(0)"},${ref},lod`;
  const byShader =
    mode == SamplerMode.Anisotropic && !volume && (implicit || gradientX)
      ? `ws_anisotropic${variant}${args},${dx},${dy})`
      : `ws_atLod${variant}${args})`;
  const texel =
    cube || !mode ? byHost : shape == "2D" && !shadow ? `b[3].x>0.?${byShader}:${byHost}` : byShader;
  // A bias does nothing where the direction is constant, so every other column is moved by a fraction of a texel.
  const wobble =
    cube && !implicit && !hasLod
      ? "p+=vec3(.02,.03,.01)*length(p)/b[0].x*mod(floor(gl_FragCoord.x),2.);"
      : "";
  return `${start}${wobble}float lod=${lod};vec4 texel=${texel};`;
}

function lookupsOf({ op, shape, shadow, fragment, hasLod }: LookupCall, args: Expression[]): number {
  if (op == "textureSize") return 0;
  if (op.startsWith("texel")) return args[2].value?.[0] === 0 ? 0 : Lookup.NeedsAtlasForLevels;
  const explicit = /Lod|Grad/.test(op);
  const inexact = /Offset/.test(op) || (explicit && !hasLod && !(shadow && shape == "Cube"));
  return (
    Lookup.Filtered |
    (fragment && !explicit ? Lookup.ImplicitLevel : 0) |
    (inexact ? Lookup.NeedsAtlasForLevels : 0)
  );
}

/** Gives the keys of the uniforms that a sampler may stand for, following parameters back to their calls. */
function traceSamplers(shader: Shader): (sampler: Expression) => string[] {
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
  const lookups = (reflection.lookups = Object.create(null) as Record<string, number>);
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
    const [, integer, shape, shadow] = /^(.?)sampler(.*?)(Shadow)?$/.exec(sampler.type.name)!;
    const keys = keysOf(sampler);
    let mode = shape == "3D" || shape == "2DArray" ? SamplerMode.General : SamplerMode.Plain;
    for (const key of keys) mode = Math.max(mode, modes?.get(key) || 0);
    const call: LookupCall = {
      op,
      shape,
      shadow: !!shadow,
      mode,
      rest: rest.map((_, position) => parameterName(position + 2)),
      pointSize: rest[0].type.size,
      fragment,
      hasLod,
      hasDerivatives,
    };
    const used = lookupsOf(call, args);
    for (const key of keys) lookups[key] |= used;
    // For the view, a cube map's explicit level is always clamped, so that a partial mip chain costs no second link.
    const hostHasIt =
      /^texture(Proj)?$/.test(op) ||
      (/^texture(Proj)?(Lod|Grad)$/.test(op) &&
        hasLod &&
        (shape == "2D" || !modes) &&
        (fragment || /Lod/.test(op)));
    if (hostHasIt && !mode && !integer && !shadow) return expression;

    const name = `ws_${op}_${integer}${shape}${shadow || ""}${mode || ""}`;
    const library: Library = (wanted, types) => {
      if (wanted != name) return samplingHelper(wanted, fragment ? ",-16." : "");
      const body =
        op == "textureSize"
          ? sizeText(call, type)
          : `${op.startsWith("texel") ? fetchText(call) : filterText(call)}return ${type.name}(texel);`;
      return define(
        type.name,
        name,
        types.map((parameter) => parameter.name),
        body,
      );
    };
    const stored = retype(sampler, basicType(shape == "Cube" ? "samplerCube" : "sampler2D")!);
    const state = samplerUniform(shader, sampler, "state", basicType("mat4")!);
    return callHelper(shader, name, [stored, state, ...rest], library);
  }

  for (const owner of shader.functions.slice()) rewriteExpressions(owner, lower);

  // Integers and depth are read as floats, which a lower precision would round.
  for (const { variable } of shader.globals) {
    const emulated = /^.sampler|Shadow/.test(variable!.type.name);
    if (emulated && options.fragmentHighp !== false) variable!.precision = "highp";
  }
}
