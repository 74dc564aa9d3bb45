// Several samplers over few units and fewer textures, each under its own kinds of lookup, while the
// textures and their parameters change.
import { stated } from "../stated.js";
import { ambientState } from "./ambient.js";
import { BYTES, DEPTHS, FLOATS, OTHER_COLOURS, SHADE } from "./formats.js";
import { asColour, goesToLimits, integerFormats, isFilterable, isRenderable } from "./formats.js";
import { aimAt, pickForm, straysOutside, writeLookup } from "./lookups.js";
import { FRAGMENT_HEAD, QUAD, SIDE, listOf, uniform } from "./script.js";
import { Texture } from "./texture.js";

const ROUNDS = 20;
/** GL lets a GPU estimate the level of detail, which shifts the blend of two levels. */
const LEVEL_TOLERANCE = 12;
/** Each lookup fills a band of the canvas. */
const BANDS = 4;

const SAMPLER_NAMES = { "2D": "2D", CUBE_MAP: "Cube", "3D": "3D", "2D_ARRAY": "2DArray" };
const SIDES = [1, 2, 3, 4, 4, 5, 6, 8, 8, 12, 16];

const TARGETS = ["2D", "2D", "2D", "2D", "CUBE_MAP", "3D", "2D_ARRAY"];

/** The textures of a script have one target, and formats that one type of sampler can read. */
export const FAMILIES = {
  colours: (random) => ({ target: random.pick(TARGETS), formats: [...BYTES, ...BYTES, ...OTHER_COLOURS] }),
  floats: (random) => ({ target: random.pick(TARGETS), formats: FLOATS }),
  integers: (random) => ({
    target: random.pick(TARGETS),
    formats: integerFormats(random, random.pick(["i", "u"])),
  }),
  depths: (random) => ({ target: random.pick(TARGETS.filter((target) => target != "3D")), formats: DEPTHS }),
};

function pickSize(random, target, format) {
  const [width, height] = [random.pick(SIDES), random.pick(SIDES)];
  if (target == "CUBE_MAP")
    return listOf(2, () => (width == 3 ? 3 : 2 ** Math.round(Math.log2(width)))).concat(1);
  if (target != "2D") return [width, height, 1 + random.int(4)];
  // A table of data.
  if (random.chance(format.float ? 0.25 : 0.08))
    return [random.pick([1000, 1023, 2047]), 1 + random.int(2), 1];
  return random.chance(0.4) ? [4 << random.int(2), 4, 1] : [width, height, 1];
}

function newTexture(script, { target, formats }) {
  const { random } = script;
  const format = random.pick(formats);
  const size = pickSize(random, target, format);
  const most = 1 + Math.floor(Math.log2(Math.max(...size.slice(0, target == "3D" ? 3 : 2))));
  // A shadow cube map's mipmaps are a stated difference, which ends the comparison.
  const single = size[0] > 16 || (format.depth && target == "CUBE_MAP" && random.chance(0.9));
  const levels = single ? 1 : random.pick([1, most, most, 1 + random.int(most)]);
  const extreme = format.float ? size[0] > 16 || random.chance(0.4) : !!format.prefix && goesToLimits(random);
  const texture = new Texture(script, { target, format, size, levels, extreme });
  setLevels(script, texture, 0, levels - 1);
  setTextureParameters(script, texture);
  return texture;
}

function setLevels(script, texture, base, last) {
  Object.assign(texture, { base, last });
  script.add(
    texture.bind,
    `gl.texParameteri(gl.TEXTURE_${texture.target}, gl.TEXTURE_BASE_LEVEL, ${base})`,
    `gl.texParameteri(gl.TEXTURE_${texture.target}, gl.TEXTURE_MAX_LEVEL, ${last})`,
  );
}

/** Parameters under which a texture of that format is complete. */
function pickParameters(script, format, compares) {
  const { random } = script;
  const linear = (compares || isFilterable(script, format)) && random.chance(0.65);
  const filter = () => (linear && random.chance(0.8) ? "LINEAR" : "NEAREST");
  const mipmapped = random.chance(0.55);
  const wraps = ["CLAMP_TO_EDGE", "REPEAT", "MIRRORED_REPEAT"];
  if (random.chance(0.1) && script.request("EXT_texture_mirror_clamp_to_edge"))
    wraps.push("EXT_texture_mirror_clamp_to_edge.MIRROR_CLAMP_TO_EDGE_EXT");
  const clamped = random.chance(0.3);
  const wrap = () => (clamped ? wraps[0] : random.pick(wraps));
  stated("Chrome ignores them under a filter without mipmaps");
  return {
    MIN_FILTER: filter() + (mipmapped ? `_MIPMAP_${filter()}` : ""),
    MAG_FILTER: filter(),
    WRAP_S: wrap(),
    WRAP_T: wrap(),
    WRAP_R: wrap(),
    MIN_LOD: mipmapped && random.chance(0.1) ? 0.75 : -1000,
    MAX_LOD: mipmapped && random.chance(0.1) ? 1.25 : 1000,
    COMPARE_MODE: compares ? "COMPARE_REF_TO_TEXTURE" : "NONE",
    COMPARE_FUNC: compares ? random.pick(["LEQUAL", "LESS", "GREATER", "GEQUAL"]) : "LEQUAL",
    anisotropy: linear && random.chance(0.08) && script.request("EXT_texture_filter_anisotropic") ? 4 : 1,
  };
}

const INITIAL = {
  MIN_LOD: -1000,
  MAX_LOD: 1000,
  COMPARE_MODE: "NONE",
  COMPARE_FUNC: "LEQUAL",
  anisotropy: 1,
};

/** The calls that give a texture or sampler object those parameters. `opening` ends before the name. */
function change(holder, parameters, opening) {
  const before = holder.parameters ?? INITIAL;
  holder.parameters = parameters;
  return Object.entries(parameters).map(([key, value]) => {
    const name =
      key == "anisotropy" ? "EXT_texture_filter_anisotropic.TEXTURE_MAX_ANISOTROPY_EXT" : `gl.TEXTURE_${key}`;
    return before[key] != value && `${opening}, ${name}, ${/^[A-Z_]+$/.test(value) ? "gl." : ""}${value})`;
  });
}

function setTextureParameters(script, texture) {
  const parameters = pickParameters(
    script,
    texture.format,
    texture.format.depth && script.random.chance(0.5),
  );
  script.add(texture.bind, change(texture, parameters, `gl.texParameterf(gl.TEXTURE_${texture.target}`));
}

/** Binds a texture to a unit, with a sampler object if the unit wants one or the texture's own parameters do not suit. */
function bindUnit(script, unit, texture, withSampler) {
  unit.texture = texture;
  unit.usesSampler = withSampler || unit.compares != (texture.parameters.COMPARE_MODE != "NONE");
  const parameters = unit.usesSampler && pickParameters(script, texture.format, unit.compares);
  script.add(
    parameters && change(unit, parameters, `gl.samplerParameterf(${unit.sampler}`),
    `gl.activeTexture(gl.TEXTURE${unit.index}), gl.bindTexture(gl.TEXTURE_${texture.target}, ${texture.name})`,
    `gl.bindSampler(${unit.index}, ${unit.usesSampler ? unit.sampler : null})`,
  );
}

/** GL names no filter for mipmaps, but all agree on one where each side halves evenly. */
function canGenerateMipmap(script, texture) {
  const { format, base, last, target } = texture;
  const halves = (level) =>
    texture.sizeAt(level).every((side, axis) => side % 2 == 0 || side == 1 || (axis == 2 && target != "3D"));
  return (
    last > base &&
    !texture.extreme &&
    listOf(last - base, (above) => base + above).every(halves) &&
    isRenderable(script, format) &&
    isFilterable(script, format)
  );
}

function clearImage(script, texture) {
  if (!isRenderable(script, texture.format)) return;
  // A mutable texture's levels can be attached only between its base and its last.
  setLevels(script, texture, 0, texture.levels - 1);
  texture.clearImage();
}

/** Ways to change a texture. */
const CHANGES = [
  (script, texture) => texture.patch(),
  (script, texture) => texture.fill(),
  setTextureParameters,
  setTextureParameters,
  (script, texture) => {
    const base = script.random.int(texture.levels);
    setLevels(script, texture, base, base + script.random.int(texture.levels - base));
  },
  clearImage,
  clearImage,
  (script, texture) => {
    if (canGenerateMipmap(script, texture))
      script.add(texture.bind, `gl.generateMipmap(gl.TEXTURE_${texture.target})`);
  },
  (script, texture) => {
    if (!texture.format.copyable) return;
    const [width, height] = texture.size.map((side) => Math.min(side, 7));
    const corner = texture.layered ? "3D(#, 0, 0, 0, 0" : "2D(#, 0, 0, 0";
    const opening = corner.replace("#", `gl.${script.random.pick(texture.faces)}`);
    script.add(texture.bind, `gl.copyTexSubImage${opening}, 3, 2, ${width}, ${height})`);
  },
];

/** Declares samplers of those types in one of GLSL's ways, and gives the name of each. */
function declareSamplers(random, types) {
  const layout = random.pick(["plain", "plain", "plain", "array", "struct"]);
  if (layout == "array" && new Set(types).size == 1)
    return [`uniform highp ${types[0]} maps[${types.length}];`, types.map((_, i) => `maps[${i}]`)];
  const members = types.map((type, i) => `highp ${type} map${i};`);
  if (layout == "struct")
    return [`uniform struct Maps { ${members.join(" ")} } maps;`, types.map((_, i) => `maps.map${i}`)];
  return [members.map((member) => `uniform ${member}`).join(" "), types.map((_, i) => `map${i}`)];
}

/** A program with a lookup for each band. The last may be the vertex shader's. */
function writeProgram(script, prefix, types) {
  const { random } = script;
  const [declarations, names] = declareSamplers(random, types);
  const usesVertexShader = random.chance(0.2);
  const lookups = listOf(BANDS, (band) => {
    const sampler = band < types.length ? band : random.int(types.length);
    const type = types[sampler];
    const inVertexShader = usesVertexShader && band == BANDS - 1;
    const form = pickForm(random, type, inVertexShader);
    const byParameter = random.chance(0.2);
    const call = writeLookup(random, form, type, byParameter ? "map" : names[sampler], band);
    const colour =
      form.level == "size"
        ? `vec4(uvec4(${call}.xy, ${call}${/3D|Array/.test(type) ? ".zz" : ".yx"}) % 13u) / 12.`
        : asColour(prefix, call);
    const result = straysOutside(form)
      ? `vec4 seen = ${colour}; return mod(xy.x, 2.) < .5 ? seen : vec4(0);`
      : `return ${colour};`;
    return {
      sampler,
      form,
      inVertexShader,
      definition: `vec4 look${band}(${byParameter ? `highp ${type} map, ` : ""}vec2 xy) { ${result} }`,
      use: (xy) => `look${band}(${byParameter ? `${names[sampler]}, ` : ""}${xy})`,
    };
  });
  const head = (inVertexShader) =>
    [
      FRAGMENT_HEAD,
      `${declarations} uniform vec4 aim[${BANDS}]; uniform vec3 extent[${BANDS}]; ${SHADE}`,
      ...lookups.filter((one) => one.inVertexShader == inVertexShader).map((one) => one.definition),
    ].join("\n");
  const rows = SIDE / BANDS;
  // Every pixel does every lookup, as derivatives are undefined in a branch.
  const bands = lookups.map(
    ({ use, inVertexShader }, band) =>
      `seen = ${inVertexShader ? "early" : use("xy")}; if (band == ${band}. && aim[${band}].w > 0.) colour = seen;`,
  );
  const program = script.link(
    `${usesVertexShader ? head(true) : "#version 300 es"}
in vec2 p; out vec4 early;
void main() { early = ${usesVertexShader ? lookups.at(-1).use("vec2(6, 2)") : "vec4(0)"}; gl_Position = vec4(p, 0, 1); }`,
    `${head(false)}
in vec4 early; out vec4 colour;
void main() {
vec2 xy = floor(gl_FragCoord.xy); float band = floor(xy.y / ${rows}.); xy.y -= band * ${rows}.; vec4 seen; colour = vec4(0);
${bands.join("\n")}
}`,
  );
  return { program, names, lookups };
}

/** `family` is one of `FAMILIES`. */
export function sampling(script, pickFamily) {
  const { random } = script;
  const family = pickFamily(random);
  const { prefix, depth } = family.formats[0];
  const units = listOf(2, (index) => {
    const compares = !!depth && random.chance(0.5);
    const type = `${prefix}sampler${SAMPLER_NAMES[family.target]}${compares ? "Shadow" : ""}`;
    return { index, compares, type, sampler: script.create("Sampler") };
  });
  const types = listOf(random.pick([1, 2, 2, 3, 4]), () => random.pick(units).type);
  const { program, names, lookups } = writeProgram(script, prefix, types);
  script.add(`gl.useProgram(${program})`);
  const textures = listOf(2, () => newTexture(script, family));
  for (const unit of units) bindUnit(script, unit, textures[unit.index], false);
  let unitOf;
  const amid = ambientState(script, 1);
  const draw = () => {
    const seen = lookups.map(({ sampler, form }) => {
      const unit = unitOf[sampler];
      const { parameters } = unit.usesSampler ? unit : unit.texture;
      const shows = `${form.text} of ${unit.texture}, on unit ${unit.index}, ${Object.values(parameters)}`;
      return { shows, ...aimAt(random, form, unit.texture, parameters) };
    });
    script.add(
      uniform(
        program,
        "4f",
        "aim",
        seen.flatMap(({ aim }) => aim),
      ),
      uniform(
        program,
        "3f",
        "extent",
        seen.flatMap(({ extent }) => extent),
      ),
      QUAD,
    );
    return seen.map(({ shows }) => shows);
  };

  for (let round = 0; round < ROUNDS; round++) {
    amid(({ drawsLines }) => {
      const at = random.int(textures.length);
      if (random.chance(0.3)) textures[at] = newTexture(script, family);
      else random.pick(CHANGES)(script, textures[at]);
      for (const unit of units) {
        const suits = unit.usesSampler || unit.compares == (unit.texture.parameters.COMPARE_MODE != "NONE");
        if (!suits || !textures.includes(unit.texture) || random.chance(0.25))
          bindUnit(script, unit, textures[random.chance(0.6) ? at : 1 - at], random.chance(0.3));
      }
      if (!unitOf || random.chance(0.3)) {
        const favourite = random.pick(units);
        const fitting = (type) => [favourite, favourite, ...units].filter((unit) => unit.type == type);
        unitOf = types.map((type) => random.pick(fitting(type)));
        script.add(names.map((name, i) => uniform(program, "1i", name, [unitOf[i].index])));
      }
      const shows = draw();
      // A line has no derivatives across it.
      if (!drawsLines) script.compare(shows, { tolerance: LEVEL_TOLERANCE });
    });
    // New coordinates cost far less than new state.
    for (let again = 0; again < 2; again++) script.compare(draw(), { tolerance: LEVEL_TOLERANCE });
  }
}
