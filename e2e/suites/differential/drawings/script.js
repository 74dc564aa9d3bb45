// A script that draws: one generated program, and many pictures of it over changing state.

/** The side of the canvas, and of the images that are drawn to. */
export const SIDE = 16;

export const QUAD = "gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4)";

/** A vertex shader of that version for `QUAD`. */
export const PLAIN_VERTEX = {
  100: "attribute vec2 p; void main() { gl_Position = vec4(p, 0, 1); }",
  300: "#version 300 es\nin vec2 p; void main() { gl_Position = vec4(p, 0, 1); }",
};

export const FRAGMENT_HEAD = "#version 300 es\nprecision highp float; precision highp int;";

export class Script {
  steps = [];
  /** The variables that hold GL objects. */
  objects = [];
  requested = new Set();

  /** `offer` has the `extensions` that both contexts list, and the view's count of `drawBuffers`. */
  constructor(random, offer) {
    this.random = random;
    this.offer = offer;
    this.corners = this.create("Buffer");
    this.add(
      `gl.bindBuffer(gl.ARRAY_BUFFER, ${this.corners})`,
      "gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, 1, -1, -1, 1, 1, 1), gl.STATIC_DRAW)",
      "gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0)",
      "gl.enableVertexAttribArray(0)",
      "gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1)",
    );
  }

  /** Adds calls as one step, which shrinking keeps or drops whole. What is not a string is left out. */
  add(...calls) {
    const code = calls.flat(2).filter((one) => typeof one == "string");
    if (code.length) this.steps.push({ code: code.join(", ") });
  }

  /** Gives the name of a new variable that holds the object which `code` makes. */
  keep(stem, code) {
    const name = stem + this.objects.length;
    this.objects.push(name);
    this.add(`${name} = ${code}`);
    return name;
  }

  create(kind) {
    return this.keep(kind.toLowerCase(), `gl.create${kind}()`);
  }

  link(vertex, fragment, attributes = ["p"]) {
    const name = this.keep("program", `build(\`${vertex}\`, \`${fragment}\`, ${JSON.stringify(attributes)})`);
    this.add(`gl.getProgramParameter(${name}, gl.LINK_STATUS)`);
    return name;
  }

  /** Whether the extension is on offer. If so, it is from now on a variable of its own name. */
  request(name) {
    if (!this.offer.extensions.includes(name)) return false;
    if (!this.requested.has(name)) this.add(`${name} = gl.getExtension("${name}")`);
    this.requested.add(name);
    return true;
  }

  /** Compares pixels. `shows` says what each of some equal bands of rows holds, for the report of a fault. */
  compare(shows, { code = "picture()", tolerance } = {}) {
    this.steps.push({ code, shows, tolerance });
  }

  /** Frameworks freeze what they keep in their stores. */
  freezeSome() {
    const frozen = this.objects.filter(() => this.random.chance(0.7));
    this.add(`void [${frozen.join(", ")}].map(Object.freeze)`);
  }
}

export function uniform(program, kind, name, values) {
  return `gl.uniform${kind}v(gl.getUniformLocation(${program}, "${name}"), [${values.join(", ")}])`;
}

export const listOf = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export function shuffled(random, list) {
  const rest = [...list];
  return listOf(rest.length, () => rest.splice(random.int(rest.length), 1)[0]);
}
