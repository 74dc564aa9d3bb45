// The built-in functions that 300 es added (section 8), in terms of simpler ones.

import { findOverloads } from "../semantics/builtins";
import { COMPARISONS } from "../semantics/fold-builtins";
import { partType, type Type } from "../syntax/datatypes";
import { constructorText, define, type Library, parameterName, scalarOf } from "./helpers";

// A 4×4 matrix as four columns of three, and the products that its determinant and inverse share.
const MINORS =
  "vec3 p=a[0].xyz,q=a[1].xyz,r=a[2].xyz,s=a[3].xyz,pq=cross(p,q),rs=cross(r,s),u=p*a[1].w-q*a[0].w,v=r*a[3].w-s*a[2].w;" +
  "float whole=dot(pq,v)+dot(rs,u);";

/** Functions that take whole vectors and matrices. */
function wholeText(name: string, result: Type, [{ rows, name: T }]: Type[]): string | undefined {
  switch (name) {
    case "round":
    case "roundEven":
      return `${T} low=floor(a),rest=a-low;return low+step(.5,rest)*max(sign(rest-.5),mod(low,2.));`;
    case "trunc":
      return "sign(a)*floor(abs(a))";
    case "modf":
      return "b=trunc(a);return a-b;";
    case "sinh":
      return "exp(a)*.5-exp(-a)*.5";
    case "cosh":
      return "exp(a)*.5+exp(-a)*.5";
    case "tanh":
      return `${T} fall=exp(-2.*abs(a));return sign(a)*(1.-fall)/(1.+fall);`;
    case "asinh":
      return "sign(a)*log(abs(a)+sqrt(a*a+1.))";
    case "acosh":
      return "log(a+sqrt(a*a-1.))";
    case "atanh":
      return ".5*log((1.+a)/(1.-a))";
    case "matrixCompMult":
      return constructorText(result, result.columns, (i) => `a[${i}]*b[${i}]`);
    case "outerProduct":
      return constructorText(result, result.columns, (i) => `a*b[${i}]`);
    case "transpose":
      return constructorText(result, rows, (i) =>
        constructorText(partType(result), result.rows, (k) => `a[${k}][${i}]`),
      );
    case "determinant":
      return ["a[0].x*a[1].y-a[1].x*a[0].y", "dot(a[0],cross(a[1],a[2]))", `${MINORS}return whole;`][
        rows - 2
      ];
    case "inverse":
      return [
        "mat2(a[1].y,-a[0].y,-a[1].x,a[0].x)/determinant(a)",
        "transpose(mat3(cross(a[1],a[2]),cross(a[2],a[0]),cross(a[0],a[1])))/determinant(a)",
        `${MINORS}return transpose(mat4(cross(q,v)+rs*a[1].w,-dot(q,rs),cross(v,p)-rs*a[0].w,dot(p,rs),` +
          "cross(s,u)+pq*a[3].w,-dot(s,pq),cross(u,r)-pq*a[2].w,dot(r,pq)))/whole;",
      ][rows - 2];
    case "packSnorm2x16":
      return "ws_pack(mod(round(clamp(a,-1.,1.)*32767.),65536.))";
    case "packUnorm2x16":
      return "ws_pack(round(clamp(a,0.,1.)*65535.))";
    case "packHalf2x16":
      return "ws_pack(vec2(ws_toHalf(a.x),ws_toHalf(a.y)))";
    case "unpackSnorm2x16":
      return "max((mod(ws_unpack(a)+32768.,65536.)-32768.)/32767.,-1.)";
    case "unpackUnorm2x16":
      return "ws_unpack(a)/65535.";
    case "unpackHalf2x16":
      return "vec2 bits=ws_unpack(a);return vec2(ws_fromHalf(bits.x),ws_fromHalf(bits.y));";
  }
  return undefined;
}

/** Functions of scalars, which vectors call for each component. */
function scalarText(name: string): string {
  switch (name) {
    case "abs":
      return "a<0?-a:a";
    case "sign":
      return "int(a>0)-int(a<0)";
    case "min":
      return "b<a?b:a";
    case "max":
      return "a<b?b:a";
    case "clamp":
      return "min(max(a,b),c)";
    case "mix":
      return "c?b:a";
    case "isnan":
      return "!(a<0.||a>0.||a==0.)";
    case "isinf":
      return "abs(a)>1.&&a*.5==a";
    case "floatBitsToInt":
      return "int(floatBitsToUint(a))";
    case "intBitsToFloat":
      return "uintBitsToFloat(uint(a))";
    case "floatBitsToUint":
      return (
        "if(isnan(a))return 0x7fc00000u;vec2 parts=isinf(a)?vec2(1,128):ws_decompose(abs(a));" +
        // Zero and denormal numbers come out with the exponent -127.
        "float fraction=(parts.y<-126.?parts.x*.5:parts.x-1.)*128.;" +
        "return ws_pack(vec2(fract(fraction)*65536.,(parts.y+127.)*128.+floor(fraction)+ws_signBit(a)));"
      );
  }
  // uintBitsToFloat
  return (
    "vec2 bits=ws_unpack(a);float exponent=mod(floor(bits.y/128.),256.),fraction=(mod(bits.y,128.)+bits.x/65536.)/128.;" +
    "float size=exponent>254.?ws_notFinite(fraction):(min(exponent,1.)+fraction)*ws_twoTo(max(exponent,1.)-127.);" +
    "return bits.y<32768.?size:-size;"
  );
}

/** What the functions above are made of. */
function partText(name: string): string {
  switch (name) {
    case "pack":
      return "uint ws_pack(vec2 a){return uint(a.y)<<16|uint(a.x)&65535u;}";
    case "unpack":
      return "vec2 ws_unpack(uint a){return vec2(a&65535u,a>>16);}";
    case "signBit":
      return "float ws_signBit(float a){return a<0.||a==0.&&1./a<0.?32768.:0.;}";
    case "notFinite":
      return "float ws_notFinite(float a){return a>0.?(a-a)/(a-a):1./a;}";
    // These two multiply by powers of two, because exp2 and log2 are not exact.
    case "twoTo":
      return `float ws_twoTo(float a){float left=abs(a),result=1.;${steps((n) => `if(left>=${n}.){left-=${n}.;result*=a<0.?${power(-n)}:${power(n)};}`)}return result;}`;
    case "decompose":
      return `vec2 ws_decompose(float a){float exponent=0.;${steps(
        (n) =>
          `if(a>=${power(n)}){a*=${power(-n)};exponent+=${n}.;}else if(a<${power(1 - n)}){a*=${power(n)};exponent-=${n}.;}`,
      )}return vec2(a,exponent);}`;
    case "toHalf":
      return (
        "float ws_toHalf(float a){float size=abs(a),exponent=max(ws_decompose(size).y,-14.);return isnan(a)?32256.:" +
        "ws_signBit(a)+(size<65520.?(exponent+14.)*1024.+round(size*ws_twoTo(10.-exponent)):31744.);}"
      );
  }
  return (
    "float ws_fromHalf(float a){float exponent=mod(floor(a/1024.),32.),fraction=mod(a,1024.)," +
    "size=exponent>30.?ws_notFinite(fraction):(exponent<1.?fraction*2.:fraction+1024.)*ws_twoTo(exponent-25.);" +
    "return a<32768.?size:-size;}"
  );
}

function power(exponent: number): string {
  return (2 ** exponent).toExponential(9);
}

function steps(text: (exponent: number) => string): string {
  return [64, 32, 16, 8, 4, 2, 1].map(text).join("");
}

export const mathLibrary: Library = (helper, types) => {
  const name = helper.slice("ws_".length);
  const result = findOverloads(name, types)[0]?.type;
  if (!result) return partText(name);
  const comparison = COMPARISONS.get(name);
  const scalars = (i: number): string[] => types.map((type, slot) => scalarOf(parameterName(slot), type, i));
  const body =
    wholeText(name, result, types) ||
    (result.size > 1
      ? constructorText(result, result.size, (i) =>
          comparison ? scalars(i).join(comparison) : `${name}(${scalars(i)})`,
        )
      : scalarText(name));
  return define(
    result.name,
    helper,
    types.map((type, slot) => (name === "modf" && slot ? "out " : "") + type.name),
    body,
  );
};
