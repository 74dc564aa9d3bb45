// One of the two contexts that a script runs on, with the variables and helpers that scripts use.
import { canvas, errors, random } from "harness";
import { stated } from "./stated.js";

/** A new context of that type, with some extensions hidden. */
export function hostContext(type, hidden = [], side = 8) {
  const gl = canvas(side).getContext(type, { antialias: false, preserveDrawingBuffer: true, stencil: true });
  const { getExtension, getSupportedExtensions } = gl;
  gl.lossControl = getExtension.call(gl, "WEBGL_lose_context");
  const isHidden = (name) => hidden.some((one) => one.toLowerCase() == name.toLowerCase());
  gl.getExtension = (name) => (isHidden(name) ? null : getExtension.call(gl, name));
  gl.getSupportedExtensions = () =>
    getSupportedExtensions.call(gl)?.filter((name) => !isHidden(name)) ?? null;
  return gl;
}

const HALVES = [0, 0x3000, 0x3400, 0x3800, 0x3a00, 0x3c00];

const compiled = new Map();

function compile(code) {
  if (compiled.size > 5000) compiled.clear();
  // oxlint-disable-next-line no-new-func -- running the printed line is what makes the script trustworthy.
  if (!compiled.has(code)) compiled.set(code, new Function("scope", `with (scope) return ${code}`));
  return compiled.get(code);
}

export class Side {
  constructor(host, gl, { variables = [], sources }) {
    this.host = host;
    this.gl = gl;
    this.names = new Map();
    this.scope = {
      gl,
      ...Object.fromEntries(variables.map((name) => [name, null])),
      ...this.helpers(sources),
    };
  }

  helpers(sources) {
    const { gl, host } = this;
    const event = (type, cause) =>
      new Promise((resolve) => {
        host.canvas.addEventListener(type, (e) => (e.preventDefault(), setTimeout(resolve)), { once: true });
        cause();
      });
    return {
      lose: () => gl.isContextLost() || event("webglcontextlost", () => host.lossControl.loseContext()),
      restore: () =>
        gl.isContextLost() && event("webglcontextrestored", () => host.lossControl.restoreContext()),
      /** Seeded contents: any bits for integers, and 0 to 1 for floats and "Half". */
      data(type, length, seed, limit = 2 ** 32) {
        const next = random(seed);
        const element =
          { Float32: () => next.int(9) / 8, Half: () => next.pick(HALVES) }[type] ?? (() => next.int(limit));
        return window[`${type == "Half" ? "Uint16" : type}Array`].from({ length }, element);
      },
      /** Seeded picks of `values`. */
      among(type, values, length, seed) {
        const next = random(seed);
        return window[`${type}Array`].from({ length }, () => next.pick(values));
      },
      /** Seeded pixels, as a source that has a size of its own. */
      image(width, height, seed) {
        return new ImageData(this.data("Uint8Clamped", 4 * width * height, seed, 256), width, height);
      },
      /** Calls `fill` with a zeroed array, and gives the array. */
      into(type, length, fill) {
        const array = new window[`${type}Array`](length);
        fill(array);
        return array;
      },
      /** Gives the error of attaching a texture. A failure empties the point. */
      attach(method, target, point, ...rest) {
        stated("remembers a texture attachment that it rejects");
        gl[method](target, point, ...rest);
        const raised = errors(gl);
        if (raised.length) gl.framebufferTexture2D(target, point, gl.TEXTURE_2D, null, 0);
        errors(gl);
        // On the canvas an invalid call breaks two rules, and GL may report either.
        const binding = target == gl.READ_FRAMEBUFFER ? gl.READ_FRAMEBUFFER_BINDING : gl.FRAMEBUFFER_BINDING;
        return gl.getParameter(binding) ? raised : raised.length;
      },
      build(vertex, fragment, attributes) {
        const program = gl.createProgram();
        for (const [type, source] of [
          [gl.VERTEX_SHADER, vertex],
          [gl.FRAGMENT_SHADER, fragment],
        ]) {
          const shader = gl.createShader(type);
          gl.shaderSource(shader, source);
          gl.compileShader(shader);
          gl.attachShader(program, shader);
        }
        attributes.forEach((attribute, location) => gl.bindAttribLocation(program, location, attribute));
        gl.linkProgram(program);
        return program;
      },
      link(name) {
        const { vertex, fragment, attributes } = sources[name];
        return this.build(vertex, fragment, attributes);
      },
      /** As much of the read framebuffer as the canvas has. Large floats are scaled down, with their rounding. */
      picture(format = gl.RGBA, type = gl.UNSIGNED_BYTE) {
        const { width, height } = host.canvas;
        const Pixels = { [gl.FLOAT]: Float32Array, [gl.INT]: Int32Array, [gl.UNSIGNED_INT]: Uint32Array };
        const pixels = new (Pixels[type] ?? Uint8Array)(4 * width * height);
        gl.readPixels(0, 0, width, height, format, type, pixels);
        return type == gl.FLOAT ? pixels.map(Math.asinh) : pixels;
      },
    };
  }

  async run(code) {
    return { value: await this.evaluate(code), errors: errors(this.gl) };
  }

  async evaluate(code) {
    const assigned = /^(\w+) = /.exec(code)?.[1];
    if (assigned) this.scope[assigned] ??= null;
    let value;
    try {
      value = compile(code)(this.scope);
      if (value instanceof Promise) value = await value;
    } catch (error) {
      value = `throws ${error.name}`;
      this.thrown = error;
    }
    if (assigned && value && typeof value == "object") this.names.set(value, assigned);
    return this.describe(value);
  }

  describe(value) {
    if (!value || typeof value != "object") return value;
    if (this.names.has(value)) return this.names.get(value);
    if (ArrayBuffer.isView(value)) return Array.from(value);
    if (Array.isArray(value)) return value.map((item) => this.describe(item));
    return "name" in value && "size" in value ? [value.name, value.type, value.size] : "an object";
  }

  /** What the shim has refused, or has said may change the picture. */
  shortfalls() {
    const { approximated, refused } = webglshim.report(this.gl);
    return [...approximated.filter(({ changesPixels }) => changesPixels !== false), ...refused].map(
      ({ detail }) => detail,
    );
  }

  close() {
    if (!this.gl.isContextLost()) this.host.lossControl.loseContext();
  }
}
