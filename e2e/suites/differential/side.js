// One of the two contexts that a script runs on, with the variables and helpers that scripts use.
import { canvas, errors, random } from "harness";
import { stated } from "./stated.js";

export const SIZE = 8;

/** A new context of that type, with some extensions hidden. */
export function hostContext(type, hidden = []) {
  const gl = canvas(SIZE).getContext(type, { antialias: false, preserveDrawingBuffer: true, stencil: true });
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
  constructor(host, gl, { variables, sources }) {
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
      link(name) {
        const program = gl.createProgram();
        const { vertex, fragment, attributes } = sources[name];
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
      picture() {
        const bytes = new Uint8Array(4 * SIZE * SIZE);
        gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
        return bytes;
      },
    };
  }

  async run(code) {
    return { value: await this.evaluate(code), errors: errors(this.gl) };
  }

  async evaluate(code) {
    let value;
    try {
      value = compile(code)(this.scope);
      if (value instanceof Promise) value = await value;
    } catch (error) {
      value = `throws ${error.name}`;
      this.thrown = error;
    }
    const assigned = /^(\w+) = /.exec(code)?.[1];
    if (assigned && value && typeof value == "object") this.names.set(value, assigned);
    return this.describe(value);
  }

  describe(value) {
    if (!value || typeof value != "object") return value;
    if (this.names.has(value)) return this.names.get(value);
    if (Array.isArray(value) || ArrayBuffer.isView(value))
      return Array.from(value, (item) => this.describe(item));
    return "name" in value && "size" in value ? [value.name, value.type, value.size] : "an object";
  }

  /** What the shim has said that it cannot do exactly. */
  shortfalls() {
    const { approximated, refused } = webglshim.report(this.gl);
    return [...approximated, ...refused].map(({ detail }) => detail);
  }

  close() {
    if (!this.gl.isContextLost()) this.host.lossControl.loseContext();
  }
}
