// A texture that a script makes and changes, with what the script must know of it to compare only
// what GL defines.
import { FACES } from "../shared-calls.js";
import { clear, texels } from "./formats.js";
import { listOf } from "./script.js";

export class Texture {
  /** `size` is [width, height, depth]. `extreme` mixes the format's largest values into its texels. */
  constructor(script, { target, format, size, levels = 1, extreme = false }) {
    Object.assign(this, { script, target, format, size, levels, extreme, base: 0, last: levels - 1 });
    this.layered = target == "3D" || target == "2D_ARRAY";
    this.name = script.create("Texture");
    /** Uploads use a unit of their own, so that they leave the samplers' units as they are. */
    this.bind = `gl.activeTexture(gl.TEXTURE7), gl.bindTexture(gl.TEXTURE_${target}, ${this.name})`;
    this.faces = target == "CUBE_MAP" ? FACES : [`TEXTURE_${target}`];
    const dimensions = this.layered ? 3 : 2;
    this.immutable = script.random.chance(0.5);
    if (this.immutable) {
      const extent = size.slice(0, dimensions).join(", ");
      script.add(
        this.bind,
        `gl.texStorage${dimensions}D(gl.TEXTURE_${target}, ${levels}, gl.${format.name}, ${extent})`,
      );
      this.fill();
    } else {
      this.fill(
        (face, level, extent) => `Image${dimensions}D(gl.${face}, ${level}, gl.${format.name}, ${extent}, 0`,
      );
    }
  }

  toString() {
    return `${this.name}, ${this.format.name} ${this.target} ${this.size.join("×")} with levels ${this.base} to ${this.last} of ${this.levels}`;
  }

  sizeAt(level) {
    return this.size.map((side, axis) => (axis == 2 && this.target != "3D" ? side : side >> level || 1));
  }

  /** Uploads every image. `opening` gives a call's name and arguments, up to the format. */
  fill(opening = (face, level, extent) => this.subImage(face, level, [0, 0, 0], extent)) {
    this.upload((pixels) =>
      listOf(this.levels, (level) => {
        const size = this.sizeAt(level);
        const extent = size.slice(0, this.layered ? 3 : 2).join(", ");
        return this.faces.map((face) => `gl.tex${opening(face, level, extent)}, ${pixels(size)})`);
      }),
    );
  }

  subImage(face, level, corner, extent) {
    const dimensions = this.layered ? 3 : 2;
    return `SubImage${dimensions}D(gl.${face}, ${level}, ${corner.slice(0, dimensions).join(", ")}, ${extent}`;
  }

  /** Uploads a box of one image. */
  patch(level = this.script.random.int(this.levels)) {
    const { random } = this.script;
    const whole = this.sizeAt(level);
    const corner = whole.map((side) => random.int(Math.ceil(side / 2)));
    const size = whole.map((side, axis) => side - corner[axis] - random.int(Math.ceil(side / 2)) || 1);
    const extent = size.slice(0, this.layered ? 3 : 2).join(", ");
    const opening = this.subImage(random.pick(this.faces), level, corner, extent);
    this.upload((pixels) => `gl.tex${opening}, ${pixels(size)})`);
  }

  /** Adds the calls that `make` gives, under some of the unpack flags that WebGL defines for them. */
  upload(make) {
    const { script, format, extreme, layered } = this;
    const { random } = script;
    const rowLength = this.size[0] + 2;
    // Chrome's own WebGL2 can crash on a _SNORM format while it flips or premultiplies.
    const converts = !layered && !format.snorm;
    const flags = [
      converts && random.chance(0.3) && ["FLIP_Y_WEBGL", 1],
      converts && !extreme && !format.prefix && random.chance(0.15) && ["PREMULTIPLY_ALPHA_WEBGL", 1],
      ...(random.chance(0.15)
        ? [
            ["ROW_LENGTH", rowLength],
            ["SKIP_PIXELS", 1],
          ]
        : []),
      !layered && random.chance(0.1) && ["SKIP_ROWS", 1],
    ].filter(Boolean);
    const pixels = ([, height, depth]) =>
      `gl.${format.layout}, gl.${format.type}, ${texels(random, format, rowLength * (height + 1) * depth, extreme)}`;
    script.add(
      this.bind,
      flags.map(([name, value]) => `gl.pixelStorei(gl.UNPACK_${name}, ${value})`),
      make(pixels),
      flags.map(([name]) => `gl.pixelStorei(gl.UNPACK_${name}, 0)`),
    );
  }

  /** A call that attaches a level. `layer` counts a cube map's faces too. */
  attach(target, point, level, layer) {
    return this.layered
      ? `gl.framebufferTextureLayer(gl.${target}, gl.${point}, ${this.name}, ${level}, ${layer})`
      : `gl.framebufferTexture2D(gl.${target}, gl.${point}, gl.${this.faces[layer]}, ${this.name}, ${level})`;
  }

  anyLayer(level) {
    return this.script.random.int(this.layered ? this.sizeAt(level)[2] : this.faces.length);
  }

  /** Clears one image through a framebuffer of its own. */
  clearImage() {
    const { script, format } = this;
    const level = script.random.int(this.levels);
    script.add(
      `gl.bindFramebuffer(gl.FRAMEBUFFER, ${script.create("Framebuffer")})`,
      this.attach("FRAMEBUFFER", pointOf(format), level, this.anyLayer(level)),
      clear(script.random, format, 0),
      "gl.bindFramebuffer(gl.FRAMEBUFFER, null)",
    );
  }
}

export function pointOf({ depth, stencil }, index = 0) {
  return stencil ? "DEPTH_STENCIL_ATTACHMENT" : depth ? "DEPTH_ATTACHMENT" : `COLOR_ATTACHMENT${index}`;
}
