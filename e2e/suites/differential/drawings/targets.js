// Images of mixed formats that move between framebuffers, and are blended into, cleared, blitted and
// uploaded to on the way.
import { stated } from "../stated.js";
import { ambientState } from "./ambient.js";
import { BYTES, DEPTHS, FLOATS, OTHER_COLOURS, PACKED, SHADE } from "./formats.js";
import { asColour, clear, integerFormats, isRenderable } from "./formats.js";
import { FRAGMENT_HEAD, PLAIN_VERTEX, QUAD, SIDE, listOf, shuffled, uniform } from "./script.js";
import { Texture, pointOf } from "./texture.js";

const ROUNDS = 24;

/** Each blend magnifies the rounding of those before it, so an image starts afresh after this many. */
const MOST_BLENDS = 2;

const FACTORS =
  `ZERO ONE SRC_ALPHA SRC_ALPHA ONE_MINUS_SRC_ALPHA DST_ALPHA DST_ALPHA ONE_MINUS_DST_ALPHA SRC_COLOR
  DST_COLOR ONE_MINUS_DST_COLOR CONSTANT_ALPHA`.split(/\s+/);

/** The prefixes of a shader's outputs. */
const OUTPUTS = [["", ""], ["", ""], ["", "", ""], ["", "", ""], [""], ["u"], ["i", "u"], ["", "u"]];

/** A level, layer or face of a texture, or a renderbuffer. All are as large as the canvas. */
class Image {
  blends = 0;

  constructor(script, format) {
    const { random } = script;
    this.format = format;
    if (random.chance(0.12)) {
      this.renderbuffer = script.create("Renderbuffer");
      script.add(
        `gl.bindRenderbuffer(gl.RENDERBUFFER, ${this.renderbuffer})`,
        `gl.renderbufferStorage(gl.RENDERBUFFER, gl.${format.name}, ${SIDE}, ${SIDE})`,
      );
      return;
    }
    const target = random.chance(0.8) ? "2D" : random.pick(["2D_ARRAY", "CUBE_MAP"]);
    this.level = +random.chance(0.15);
    const size = [SIDE << this.level, SIDE << this.level, target == "2D_ARRAY" ? 2 : 1];
    this.texture = new Texture(script, { target, format, size, levels: this.level + 1 });
    this.layer = this.texture.anyLayer(0);
    script.add(
      this.texture.bind,
      Object.entries({
        MIN_FILTER: "gl.NEAREST_MIPMAP_NEAREST",
        MAG_FILTER: "gl.NEAREST",
        MAX_LEVEL: this.level,
      }).map(([name, value]) => `gl.texParameteri(gl.TEXTURE_${target}, gl.TEXTURE_${name}, ${value})`),
    );
  }

  toString() {
    return this.texture
      ? `level ${this.level} of ${this.texture}`
      : `${this.renderbuffer}, ${this.format.name}`;
  }

  attach(target, point) {
    if (this.texture) return this.texture.attach(target, point, this.level, this.layer);
    return `gl.framebufferRenderbuffer(gl.${target}, gl.${point}, gl.RENDERBUFFER, ${this.renderbuffer})`;
  }
}

const detach = (target, point) =>
  `gl.framebufferRenderbuffer(gl.${target}, gl.${point}, gl.RENDERBUFFER, null)`;

class Targets {
  /** The programs that show a 2D texture, by prefix. */
  viewers = {};
  draws = 0;

  constructor(script) {
    const { random } = script;
    this.script = script;
    this.amid = ambientState(script, 4);
    this.outputs = random.pick(OUTPUTS).slice(0, script.offer.drawBuffers);
    this.program = this.writeProgram();
    this.framebuffers = listOf(2, () => ({ name: script.create("Framebuffer"), colours: [] }));
    this.reader = script.create("Framebuffer");
    const colours = [...BYTES, ...BYTES, ...FLOATS, ...OTHER_COLOURS, ...(random.chance(0.1) ? PACKED : [])];
    const formatsOf = { "": colours, i: integerFormats(random, "i"), u: integerFormats(random, "u") };
    this.images = [...this.outputs, ...this.outputs, this.outputs[0]].map((prefix) => {
      const formats = formatsOf[prefix].filter((format) => isRenderable(script, format));
      return new Image(script, random.pick(formats));
    });
    const depthFormat = random.chance(0.35) && random.pick(DEPTHS);
    this.depths = depthFormat ? listOf(2, () => new Image(script, depthFormat)) : [];
    for (const framebuffer of this.framebuffers) this.rearrange(framebuffer);
  }

  writeProgram() {
    const declare = (prefix, i) => `layout(location = ${i}) out ${prefix}vec4 out${i};`;
    const assign = (prefix, i) =>
      `out${i} = ${prefix ? `${prefix}vec4(abs(paint[${i}]) * 30. + xy.xyxy)` : `paint[${i}] * (.7 + xy.xyyx / 50.)`};`;
    return this.script.link(
      `#version 300 es
in vec2 p; uniform vec3 place; void main() { gl_Position = vec4(p + place.xy, place.z, 1); }`,
      `${FRAGMENT_HEAD}
uniform vec4 paint[${this.outputs.length}]; ${this.outputs.map(declare).join(" ")}
void main() { vec2 xy = gl_FragCoord.xy; ${this.outputs.map(assign).join(" ")} }`,
    );
  }

  /** Gives a framebuffer other images, and fewer at times. It is left bound. */
  rearrange(framebuffer) {
    const { script, outputs } = this;
    const { random } = script;
    const free = shuffled(random, this.images);
    const kept = random.int(outputs.length);
    framebuffer.colours = outputs.map((prefix, index) => {
      if (index != kept && random.chance(0.35)) return null;
      return free.splice(
        free.findIndex(({ format }) => format.prefix == prefix),
        1,
      )[0];
    });
    framebuffer.depth = random.pick([...this.depths, ...this.depths, undefined]);
    const point = (index) => `COLOR_ATTACHMENT${index}`;
    const depthPoint = this.depths.length > 0 && pointOf(this.depths[0].format);
    script.add(
      `gl.bindFramebuffer(gl.FRAMEBUFFER, ${framebuffer.name})`,
      framebuffer.colours.map(
        (image, i) => image?.attach("FRAMEBUFFER", point(i)) ?? detach("FRAMEBUFFER", point(i)),
      ),
      depthPoint &&
        (framebuffer.depth?.attach("FRAMEBUFFER", depthPoint) ?? detach("FRAMEBUFFER", depthPoint)),
      `gl.drawBuffers([${framebuffer.colours.map((image, i) => (image ? `gl.${point(i)}` : "gl.NONE"))}])`,
      "gl.checkFramebufferStatus(gl.FRAMEBUFFER)",
    );
  }

  draw({ colours, depth }) {
    const { script, program } = this;
    const { random } = script;
    const images = colours.filter(Boolean);
    const blendable = ({ format, blends }) =>
      blends < MOST_BLENDS && (format.bits != 32 || !format.float || script.request("EXT_float_blend"));
    const blending = images.every(blendable) && random.chance(0.75);
    const factors = () => `gl.${random.pick(FACTORS)}, gl.${random.pick(FACTORS)}`;
    const equation = random.pick([
      "FUNC_ADD",
      "FUNC_ADD",
      "FUNC_ADD",
      "FUNC_SUBTRACT",
      "FUNC_REVERSE_SUBTRACT",
      "MAX",
    ]);
    const tests = [
      blending && [
        "BLEND",
        `gl.blendFuncSeparate(${factors()}, ${factors()}), gl.blendEquation(gl.${equation})`,
      ],
      depth && ["DEPTH_TEST", `gl.depthFunc(gl.${random.pick(["LESS", "GREATER", "ALWAYS"])})`],
      depth?.format.stencil && [
        "STENCIL_TEST",
        "gl.stencilFunc(gl.NOTEQUAL, 1, 1), gl.stencilOp(gl.INCR, gl.KEEP, gl.INVERT)",
      ],
    ].filter(Boolean);
    // No two draws are at one depth, and none is at an eighth.
    const z = ((++this.draws * 0.381966) % 1) * 1.8 - 0.9;
    const shift = () => random.pick([0, 0, 0.5, -0.75]);
    script.add(
      `gl.useProgram(${program}), gl.blendColor(0, 0, 0, 0.4)`,
      uniform(
        program,
        "4f",
        "paint",
        listOf(4 * colours.length, () => random.pick([-0.5, 0, 0.2, 0.5, 0.9, 1, 2.5])),
      ),
      uniform(program, "3f", "place", [shift(), shift(), z.toFixed(4)]),
      tests.map(([name, setUp]) => `gl.enable(gl.${name}), ${setUp}`),
      QUAD,
      tests.map(([name]) => `gl.disable(gl.${name})`),
      blending && "gl.blendEquation(gl.FUNC_ADD)",
    );
    for (const image of images) image.blends += blending;
  }

  clear({ colours, depth }) {
    const { random } = this.script;
    if (this.outputs.every((prefix) => !prefix) && random.chance(0.4)) {
      this.script.add(
        `gl.clearColor(0.2, ${random.pick([0, 1, 1.5])}, 0.7, ${random.int(3) / 2}), gl.clear(gl.COLOR_BUFFER_BIT)`,
      );
    } else {
      for (const [index, image] of [...colours, depth].entries())
        this.script.add(image && clear(random, image.format, index));
    }
    for (const image of colours.filter(Boolean)) image.blends = 0;
  }

  /** Blits into the bound framebuffer from an image that is not in it. */
  blit({ colours, depth }) {
    const { script } = this;
    const { random } = script;
    const images = colours.filter(Boolean);
    const suits = (source) =>
      // What an integer too large for its target becomes is undefined.
      images.every(
        ({ format }) =>
          format.prefix == source.format.prefix && !(format.prefix && format.bits < source.format.bits),
      );
    const sources = depth && random.chance(0.6) ? this.depths : this.images.filter(suits);
    const source = random.pick(sources.filter((image) => image != depth && !colours.includes(image)));
    if (!source) return;
    const { format } = source;
    const scales = random.chance(0.3);
    const from = scales ? "4, 2, 12, 10" : random.pick(["0, 0, 16, 16", "16, 0, 0, 16"]);
    stated("A blit that scales stencil");
    const stencil = format.stencil && !scales ? " | gl.STENCIL_BUFFER_BIT" : "";
    const mask = format.depth ? `gl.DEPTH_BUFFER_BIT${stencil}` : "gl.COLOR_BUFFER_BIT";
    this.reading(
      source,
      `gl.blitFramebuffer(${from}, ${random.pick(["0, 0, 16, 16", "0, 16, 16, 0"])}, ${mask}, gl.NEAREST)`,
    );
    if (!format.depth) for (const image of images) image.blends = Math.max(image.blends, source.blends);
  }

  /** Adds a call that reads from the image. With `shows`, it gives pixels to compare. */
  reading(image, code, shows) {
    const point = pointOf(image.format);
    this.script.add(
      `gl.bindFramebuffer(gl.READ_FRAMEBUFFER, ${this.reader})`,
      image.attach("READ_FRAMEBUFFER", point),
    );
    if (shows) this.script.compare(shows, { code });
    else this.script.add(code);
    this.script.add(detach("READ_FRAMEBUFFER", point));
  }

  /** Compares an image, as a shader samples it or as `readPixels` gives it. */
  inspect(image) {
    const { script, viewers } = this;
    const { format, texture } = image;
    const { prefix } = format;
    if (texture?.target != "2D" || (!format.depth && script.random.chance(0.3))) {
      const type = format.float ? "FLOAT" : { "": "UNSIGNED_BYTE", i: "INT", u: "UNSIGNED_INT" }[prefix];
      if (!format.depth)
        this.reading(image, `picture(gl.RGBA${prefix && "_INTEGER"}, gl.${type})`, [`${image}`]);
      return;
    }
    viewers[prefix] ??= script.link(
      PLAIN_VERTEX[300],
      `${FRAGMENT_HEAD}
uniform highp ${prefix}sampler2D map; uniform vec2 how; out vec4 colour; ${SHADE}
void main() { colour = ${asColour(prefix, `texelFetch(map, ivec2(gl_FragCoord.xy), int(how.x))${prefix ? "" : " * how.y"}`)}; }`,
    );
    script.add(
      `gl.bindFramebuffer(gl.FRAMEBUFFER, null), gl.useProgram(${viewers[prefix]})`,
      `gl.activeTexture(gl.TEXTURE0), gl.bindTexture(gl.TEXTURE_2D, ${texture.name})`,
      uniform(viewers[prefix], "2f", "how", [image.level, format.float ? 0.4 : 1]),
      QUAD,
    );
    script.compare([`${image}`]);
  }

  round() {
    const { script } = this;
    const { random } = script;
    const framebuffer = random.pick(this.framebuffers);
    this.amid(() => {
      if (random.chance(0.5)) this.rearrange(framebuffer);
      else script.add(`gl.bindFramebuffer(gl.FRAMEBUFFER, ${framebuffer.name})`);
      const images = framebuffer.colours.filter(Boolean);
      if (random.chance(0.2) || images.some(({ blends }) => blends >= MOST_BLENDS)) this.clear(framebuffer);
      if (random.chance(0.15)) {
        const { texture, level } = random.pick([...images, ...this.depths]);
        texture?.patch(level);
      }
      if (random.chance(0.3)) this.blit(framebuffer);
      if (random.chance(0.75)) this.draw(framebuffer);
    });
    // Looking at an image may put it in order, so some go unseen until a later round.
    for (const image of [...framebuffer.colours, framebuffer.depth])
      if (image && random.chance(0.7)) this.inspect(image);
  }
}

export function targets(script) {
  const state = new Targets(script);
  for (let round = 0; round < ROUNDS; round++) state.round();
}
