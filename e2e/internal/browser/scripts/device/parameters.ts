// Reports the device's limits and precision, and keeps indices within them.

import { constant, PRECISIONS, type Profile } from "../../../pagescript/kit/profile";
import { GL, guard, guardExtensions, intercept, native, type Check } from "./calls";

export function limitParameters(device: Profile): void {
  reportLimits(device);
  reportPrecision(device);
  limitAttributes(device.limits.MAX_VERTEX_ATTRIBS);
  limitUnits(device.limits.MAX_COMBINED_TEXTURE_IMAGE_UNITS);
  const side = device.limits.MAX_VIEWPORT_DIMS;
  intercept("viewport", (_, [x, y, width, height], proceed) =>
    proceed([x, y, Math.min(width, side), Math.min(height, side)]),
  );
}

// A limit above the browser's own could not be honoured, so the lower one is reported.
function reportLimits(device: Profile): void {
  const limits = new Map<number, number>([[GL.ALIASED_POINT_SIZE_RANGE, device.maxPointSize]]);
  for (const name of Object.keys(device.limits)) limits.set(constant(name), device.limits[name]);
  intercept("getParameter", (_, args, proceed) => {
    const [value, limit] = [proceed(args) as number | Int32Array | Float32Array, limits.get(args[0])];
    if (limit === undefined) return value;
    return typeof value === "number" ? Math.min(value, limit) : value.map((each) => Math.min(each, limit));
  });
}

function reportPrecision(device: Profile): void {
  intercept("getShaderPrecisionFormat", (_, args, proceed) => {
    const format = proceed(args);
    if (!format) return format;
    const stage = device.precision[args[0] === GL.VERTEX_SHADER ? "vertex" : "fragment"];
    const [rangeMin, rangeMax, precision] = stage[PRECISIONS.find((name) => constant(name) === +args[1])!];
    return Object.defineProperties(format, {
      rangeMin: { value: rangeMin },
      rangeMax: { value: rangeMax },
      precision: { value: precision },
    });
  });
}

function limitAttributes(count: number): void {
  const indexAt =
    (position: number): Check =>
    (_, args) =>
      args[position] >= count && { error: "INVALID_VALUE", reason: `there are ${count} attributes` };
  const setters = ["1f", "2f", "3f", "4f", "1fv", "2fv", "3fv", "4fv", "Pointer"].map(
    (end) => `vertexAttrib${end}`,
  );
  guard([...setters, "enableVertexAttribArray", "disableVertexAttribArray"], indexAt(0));
  guard(["getVertexAttrib"], indexAt(0), null);
  guard(["getVertexAttribOffset"], indexAt(0), 0);
  guard(["bindAttribLocation"], indexAt(1));
  guardExtensions(["vertexAttribDivisorANGLE"], indexAt(0));
}

function limitUnits(count: number): void {
  const reason = `there are ${count} texture units`;
  guard(["activeTexture"], (_, [unit]) => unit >= GL.TEXTURE0 + count && { error: "INVALID_ENUM", reason });

  const uniforms = new WeakMap<object, { program: WebGLProgram; name: string }>();
  intercept("getUniformLocation", (_, args, proceed) => {
    const location = proceed(args);
    if (location) uniforms.set(location, { program: args[0], name: String(args[1]) });
    return location;
  });
  guard(["uniform1i", "uniform1iv"], (gl, [location, value]) => {
    const units: number[] = typeof value === "object" && value ? Array.from(value) : [value];
    const uniform = units.some((unit) => unit >= count) && uniforms.get(location);
    return uniform && isSampler(gl, uniform.program, uniform.name) && { error: "INVALID_VALUE", reason };
  });
}

function isSampler(gl: GL, program: WebGLProgram, name: string): boolean {
  const withoutIndex = (text: string): string => text.replace(/\[\d+\]$/, "");
  for (let index = native.getProgramParameter.call(gl, program, GL.ACTIVE_UNIFORMS); index-- > 0;) {
    const { name: active, type } = native.getActiveUniform.call(gl, program, index)!;
    if (withoutIndex(active) === withoutIndex(name))
      return type === GL.SAMPLER_2D || type === GL.SAMPLER_CUBE;
  }
  return false;
}
