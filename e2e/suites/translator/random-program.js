// Makes random, well-typed fragment shaders whose results are exact: floats hold small whole numbers,
// nothing is undefined, and every variable ends up in the colour.

const FAMILIES = { float: "vec", int: "ivec", uint: "uvec", bool: "bvec" };
const vector = (base, size) => ({ base, size, name: size > 1 ? FAMILIES[base] + size : base });
const matrix = (columns, rows) => ({
  columns,
  rows,
  name: `mat${columns}${rows === columns ? "" : `x${rows}`}`,
});
const array = (element, length) => ({ element, length, name: `${element.name}[${length}]` });
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const [FLOAT, INT, BOOL] = ["float", "int", "bool"].map((base) => vector(base, 1));

function partsOf(type) {
  if (type.fields) return type.fields.map((field, i) => [`.f${i}`, field]);
  const part =
    type.element ?? (type.columns ? vector("float", type.rows) : type.size > 1 && vector(type.base, 1));
  return part ? times(type.length ?? type.columns ?? type.size, (i) => [`[${i}]`, part]) : [];
}

class Writer {
  names = 0;
  structs = [];
  functions = [];
  variables = [];
  loops = 0;

  constructor(next, version) {
    this.next = next;
    this.is300 = version === 300;
  }

  /** Calls one of the makers, passing over those that are false or give nothing. */
  oneOf(...makers) {
    for (;;) {
      const made = (this.next.pick(makers) || (() => ""))();
      if (made) return made;
    }
  }

  name() {
    const tricky = this.is300
      ? ["texture2D", "packed", "a", "b"]
      : ["texture", "round", "layout", "uint", "smooth"];
    return tricky[this.names++] ?? `v${this.names}`;
  }

  basicType() {
    const { next } = this;
    const side = 2 + next.int(3);
    if (next.chance(0.15)) return matrix(side, this.is300 ? 2 + next.int(3) : side);
    return vector(
      next.pick(this.is300 ? ["float", "int", "uint", "uint", "bool"] : ["float", "int", "bool"]),
      next.chance(0.5) ? 1 : side,
    );
  }

  type() {
    const { next } = this;
    const element = this.structs.length && next.chance(0.15) ? next.pick(this.structs) : this.basicType();
    return this.is300 && next.chance(0.2) ? array(element, 2 + next.int(2)) : element;
  }

  literal(type) {
    const { next } = this;
    if (type.size !== 1) return `${type.name}(${partsOf(type).map(([, part]) => this.literal(part))})`;
    if (type.base === "uint") return `${next.chance(0.5) ? next.int(2 ** 32) : next.int(40)}u`;
    return type.base === "bool"
      ? `${next.chance(0.5)}`
      : `(${next.int(17) - 8}${type.base === "float" ? ".0" : ""})`;
  }

  /** A variable, or a part of one, of this type. Indices that are computed have no side effects. */
  place(type, writable) {
    const found = [];
    const visit = (text, own) => {
      if (own.name === type.name) found.push(text);
      if (own.size > 1 && own.base === type.base && type.size > 1 && type.size <= own.size) {
        found.push(`${text}.${"wzyx".slice(4 - own.size, 4 - own.size + type.size)}`);
      }
      const parts = partsOf(own);
      if (!parts.length) return;
      const [suffix, part] = this.next.pick(parts);
      const computed = this.is300 && !own.fields && this.next.chance(0.5);
      visit(
        text +
          (computed
            ? `[(cell.${this.next.pick(["x", "y"])} + ${this.next.int(3)}) % ${parts.length}]`
            : suffix),
        part,
      );
    };
    for (const variable of this.variables)
      if (!writable || !variable.fixed) visit(variable.name, variable.type);
    return found.length ? this.next.pick(found) : "";
  }

  operator(type, depth) {
    const { next, is300 } = this;
    const { base, size } = type;
    const of = (wanted = type) => this.expression(wanted, depth);
    const either = () => of(next.chance(0.3) ? vector(base, 1) : type);
    const numbers = vector(next.pick(is300 ? ["float", "int", "uint"] : ["float", "int"]), size);
    if (base === "bool" && size > 1)
      return `${next.pick(["lessThan", "greaterThanEqual", "equal"])}(${of(numbers)}, ${of(numbers)})`;
    if (base === "bool") {
      const any = this.type();
      return this.oneOf(
        () => `(${of(numbers)} ${next.pick(["<", ">", "<=", ">="])} ${of(numbers)})`,
        () => `(${of()} ${next.pick(["&&", "||", "^^"])} !${of()})`,
        () => `(${of(any)} ${next.pick(["==", "!="])} ${of(any)})`,
      );
    }
    if (base === "float") {
      const inner = 2 + next.int(3);
      return this.oneOf(
        () => `mod(${of()} ${next.pick(["+", "-", "*"])} ${either()}, 16.0)`,
        () => `${next.pick(is300 ? ["trunc", "roundEven"] : ["floor", "ceil"])}(${of()} * 0.5)`,
        size > 1 &&
          (() =>
            `mod(${of(matrix(is300 ? inner : size, size))} * ${of(vector(base, is300 ? inner : size))}, 16.0)`),
        is300 && (() => `mix(${of()}, ${of()}, ${of(vector("bool", size))})`),
      );
    }
    if (!is300)
      return `${type.name}(mod(${vector("float", size).name}(${of()} ${next.pick(["+", "-", "*"])} ${either()}), 16.0))`;
    const u = base === "uint" ? "u" : "";
    const positive = (text) => (u ? text : `(${text} & 0xfffff)`);
    return this.oneOf(
      () => `(${of()} ${next.pick(["+", "-", "*", "&", "|", "^"])} ${either()})`,
      () => `(${of()} ${next.pick(["<<", ">>"])} ${next.chance(0.5) ? next.int(32) : `(${of(INT)} & 31)`})`,
      () => `(${positive(of())} ${next.pick(["/", "%"])} (${positive(either())} | 1${u}))`,
      () => `(${next.pick(["~", "-"])}${of()})`,
      () => `${next.pick(["min", "max"])}(${of()}, ${either()})`,
    );
  }

  conversion(type, depth) {
    const from = vector(this.basicType().base ?? "float", Math.min(4, type.size + this.next.int(2)));
    let value = this.expression(from, depth);
    if (from.base === "float" && type.base === "uint") value = `abs(${value})`;
    if (this.is300 && type.base === "float" && /int/.test(from.base)) value = `(${value} & ${from.base}(15))`;
    return `${type.name}(${value})`;
  }

  expression(type, depth) {
    if (!depth--) return (this.next.chance(0.8) && this.place(type)) || this.literal(type);
    const of = (wanted = type) => this.expression(wanted, depth);
    const callable = this.functions.filter(({ result }) => result.name === type.name);
    const operator = type.base && (() => this.operator(type, depth));
    return this.oneOf(
      () => this.expression(type, 0),
      operator,
      operator,
      operator,
      type.base && (() => this.conversion(type, depth)),
      type.size !== 1 &&
        (() => `${type.name}(${partsOf(type).map(([, part]) => this.expression(part, depth >> 1))})`),
      (type.base || type.columns) && (() => `(${of(BOOL)} ? ${of()} : ${of()})`),
      type.base && (() => `(tick(), ${of()})`),
      type.name === "int" && (() => "tick()"),
      this.is300 && type.columns && (() => `transpose(${of(matrix(type.rows, type.columns))})`),
      type.columns &&
        (() => `${type.name}(${of(matrix(...(this.is300 ? [2 + this.next.int(3), 3] : [3, 3])))})`),
      callable.length && (() => this.call(this.next.pick(callable), depth)),
    );
  }

  call({ name, parameter }, depth) {
    return `${name}(${this.expression(parameter, depth)})`;
  }

  declaration(type = this.type()) {
    const text = `${type.name} ${(type = { type, name: this.name() }).name} = ${this.expression(type.type, 2)};`;
    this.variables.push(type);
    return text;
  }

  write() {
    const type = this.type();
    const target = this.place(type, true);
    if (!target) return "";
    const isInteger = this.is300 && /int/.test(type.base);
    return this.oneOf(
      () => `${target} = ${this.expression(type, 3)};`,
      isInteger &&
        (() => `${target} ${this.next.pick(["+", "-", "*", "^", "&", "|"])}= ${this.expression(type, 2)};`),
      !type.fields &&
        !type.element &&
        type.base !== "bool" &&
        (() => this.next.pick([`${target}++;`, `--${target};`])),
      type.size === 1 && type.base === "int" && (() => `exchange(${target});`),
    );
  }

  block(depth, fixed) {
    const outer = this.variables.length;
    if (fixed) this.variables.push({ name: fixed, type: INT, fixed: true });
    const body = times(1 + this.next.int(3), () => this.statement(depth)).join("\n");
    this.variables.length = outer;
    return `{\n${body}\n}`;
  }

  loop(depth) {
    const i = this.name();
    const limit = `(${this.expression(INT, 1)} & 3)`;
    this.loops++;
    const body = this.block(depth, i);
    this.loops--;
    const forms = [
      `for (int ${i} = 0; ${i} < 3; ${i}++) ${body}`,
      `for (int ${i} = 0; ${i} < ${limit}; ++${i}) ${body}`,
      `for (int ${i} = 1; ${i} < 9; ${i} *= 3) ${body}`,
      `{ int ${i} = 0; while (${i}++ < ${limit}) ${body} }`,
      `{ int ${i} = 0; do ${body} while (++${i} < ${limit}); }`,
    ];
    return this.is300 ? this.next.pick(forms) : forms[0];
  }

  statement(depth) {
    const { next } = this;
    const labels = () => ["case 0:", "case 1: case 5:", "default:", "case 3:"].filter(() => next.chance(0.8));
    const branch = (label) =>
      `${label} ${this.block(depth - 1)} ${next.pick(["", "break;", `if (${this.expression(BOOL, 1)}) break; tick();`])}`;
    return this.oneOf(
      () => this.write(),
      () => this.write(),
      () => this.write(),
      () => this.declaration(),
      this.loops && (() => `if (${this.expression(BOOL, 1)}) ${next.pick(["break", "continue"])};`),
      depth &&
        (() => `if (${this.expression(BOOL, 2)}) ${this.block(depth - 1)} else ${this.block(depth - 1)}`),
      depth && (() => this.loop(depth - 1)),
      depth &&
        this.is300 &&
        (() =>
          `switch (${this.expression(INT, 1)} & 7) { case 7: ${labels().map(branch).join("\n")} break; }`),
    );
  }

  struct() {
    const fields = times(2, () =>
      this.is300 && this.next.chance(0.3) ? array(this.basicType(), 2) : this.basicType(),
    );
    this.structs.push({ name: "S", fields });
    return `struct S { ${fields.map((field, i) => `${field.name} f${i};`).join(" ")} };`;
  }

  definition() {
    const made = { name: `f${this.names++}`, result: this.type(), parameter: this.type() };
    this.variables = [{ name: "given", type: made.parameter }];
    const text = `${made.result.name} ${made.name}(${made.parameter.name} given) { ${this.statement(1)} return ${this.expression(made.result, 2)}; }`;
    this.functions.push(made);
    return text;
  }

  digest(text, type) {
    if (type.size !== 1) return partsOf(type).flatMap(([suffix, part]) => this.digest(text + suffix, part));
    return this.is300
      ? `sum = sum * 31u + uint(${type.base === "uint" ? text : `int(${text})`});`
      : `sum = mod(sum * 31.0 + float(${text}), 65521.0);`;
  }

  program() {
    const { is300 } = this;
    const head = [
      is300 ? "#version 300 es" : "",
      "precision highp float; precision highp int;",
      is300 ? "out vec4 color;" : "",
      "ivec2 cell; int ticks = 0;",
      "int tick() { ticks = ticks > 6 ? 0 : ticks + 1; return ticks; }",
      "void exchange(inout int x) { int old = x; x = tick() - old; }",
      this.struct(),
      ...times(2, () => this.definition()),
    ];
    this.variables = [{ name: "cell", type: vector("int", 2), fixed: true }];
    const body = [
      ...[FLOAT, INT].map((type) => this.declaration(type)),
      ...times(4, () => this.declaration()),
      ...times(6, () => this.statement(2)),
    ];
    const digest = [...this.variables, { name: "ticks", type: INT }].flatMap(({ name, type }) =>
      this.digest(name, type),
    );
    const output = is300
      ? "color = vec4(uvec4(sum) >> uvec4(0, 8, 16, 24) & 255u) / 255.0;"
      : "gl_FragColor = vec4(mod(sum, 256.0), floor(sum / 256.0), 0, 0) / 255.0;";
    return [
      ...head,
      "void main() {",
      "cell = ivec2(gl_FragCoord.xy);",
      ...body,
      is300 ? "uint sum = 0u;" : "float sum = 0.0;",
      ...digest,
      output,
      "}",
    ].join("\n");
  }
}

export function randomProgram(next, version) {
  return new Writer(next, version).program();
}
