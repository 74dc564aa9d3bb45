// 32-bit arithmetic on a vec2 that holds the low and the high 16 bits. Every intermediate value is a whole
// number below 2^24, or one scaled by a power of two, so that a float holds it exactly.

import { define, type Library } from "./helpers";

/** `a & mask`: a run of ones is the difference of two roundings down. */
function maskText(mask: number): string {
  const half = (bits: number, value: string): string => {
    let sum = bits & 1 ? value : "0.";
    for (let bit = 1; bit < 16; bit++) {
      const change = ((bits >> bit) & 1) - ((bits >> (bit - 1)) & 1);
      if (change) sum += `${change > 0 ? "+" : "-"}floor(${value}*${2 ** -bit})*${2 ** bit}.`;
    }
    return sum;
  };
  return `vec2(${half(mask, "a.x")},${half(mask >>> 16, "a.y")})`;
}

/** The result's type, and the body. */
function textOf(name: string, onInts: boolean): [string, string] | string {
  switch (name) {
    case "ws_split":
      return "float high=floor(float(a)/65536.);return ws_carry(vec2(a-int(high)*65536,high));";
    case "ws_join":
      return ["int", "int(ws_signed(a).y)*65536+int(a.x)"];
    case "ws_signed":
      return "vec2(a.x,a.y-step(32768.,a.y)*65536.)";
    case "ws_carry":
      return "mod(vec2(a.x,a.y+floor(a.x/65536.)),65536.)";
    case "ws_nearest":
      return "floor(a+.5)";
    case "ws_toFloat":
      return ["float", "a.y*65536.+a.x"];
    case "ws_fromFloat":
      return "ws_carry(vec2(sign(a)*floor(abs(a)),0))";
    case "ws_compare":
      return ["float", "ws_toFloat(a-b)"];
    case "ws_add":
      return "ws_carry(a+b)";
    case "ws_subtract":
      return "ws_carry(a-b)";
    case "ws_multiply":
      return (
        "vec2 high=floor(b/256.),low=b-high*256.;" +
        "return ws_carry(ws_carry(a*low.x)+ws_shiftLeft(ws_carry(a*high.x),256.)" +
        "+vec2(0,mod(a.x*low.y,65536.)+mod(a.x*high.y,256.)*256.));"
      );
    case "ws_divide":
      // Estimates that are a little too small, each improving on the last.
      return (
        "vec2 quotient=vec2(0);for(int i=0;i<4;i++){" +
        "vec2 more=ws_fromFloat(max(ws_toFloat(a)/ws_toFloat(b)*.999999,step(0.,ws_compare(a,b))));" +
        "quotient+=more;a=ws_subtract(a,ws_multiply(more,b));}return ws_carry(quotient);"
      );
    case "ws_modulo":
      return onInts ? ["int", "a-a/b*b"] : "ws_subtract(a,ws_multiply(ws_divide(a,b),b))";
    case "ws_divideUnsigned":
      // The top bit is halved away, and the last bit of the quotient found from the remainder.
      return [
        "int",
        "if(b<0)return int(a<0&&a>=b);if(a>=0)return a/b;" +
          "int quotient=((a+1073741824+1073741824)/2+1073741824)/b*2,rest=a-quotient*b;" +
          "return quotient+int(rest<0||rest>=b);",
      ];
    case "ws_moduloUnsigned":
      return ["int", "a-ws_divideUnsigned(a,b)*b"];
    case "ws_power":
      // exp2 may be off in its last bits, which rounding mends only in small results.
      return [
        "float",
        "float count=mod(a.x,32.);vec2 parts=floor(exp2(floor(vec2(count,count+1.)*.5))+.5);return parts.x*parts.y;",
      ];
    case "ws_shiftLeft":
      return "mod(mod(a*b,65536.)+vec2(0,mod(floor(a.x*b/65536.),65536.)),65536.)";
    case "ws_shiftRight":
      return "mod(floor(a/b)+vec2(mod(floor(a.y*65536./b),65536.),0),65536.)";
    case "ws_and":
      return (
        "vec4 x=vec4(a,a/256.),y=vec4(b,b/256.),sum=vec4(0);" +
        [1, 2, 4, 8, 16, 32, 64, 128]
          .map((bit) => `sum+=step(.5,min(fract(x*${0.5 / bit}),fract(y*${0.5 / bit})))*${bit}.;`)
          .join("") +
        "return sum.xy+sum.zw*256.;"
      );
    case "ws_or":
      return "a+b-ws_and(a,b)";
    case "ws_xor":
      return "a+b-2.*ws_and(a,b)";
  }
  return maskText(parseInt(name.slice("ws_mask".length), 16));
}

export const halvesLibrary: Library = (name, types) => {
  const text = textOf(name, types[0].name === "int");
  const [result, body] = typeof text === "string" ? ["vec2", text] : text;
  return define(
    result,
    name,
    types.map((type) => type.name),
    body,
  );
};
