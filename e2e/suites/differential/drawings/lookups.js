// GLSL's ways to look into a texture, and arguments for them whose result GL defines.
//
// Lookup i reads two uniforms, which the script sets for each draw:
//   aim[i]    = the step from pixel to pixel, the level or bias, the third coordinate, 1 if it is shown
//   extent[i] = the size of the level that it fetches from, and the depth that it compares with
import { stated } from "../stated.js";

/** Coordinates are (n + 0.3) / 37, which is on no texel's edge at the sizes in use. */
const GRID = 37;

/** How far a level of detail keeps from where a filter or level gives way to the next. */
const LOD_MARGIN = 0.12;

/** `level` is how the level is chosen. The rest are the targets, with "Shadow" or without, that lack it. */
const FORMS = [
  ["texture(S, P)", "implicit"],
  ["texture(S, P)", "implicit"],
  ["texture(S, P)", "implicit"],
  ["texture(S, P)", "implicit"],
  ["texture(S, P, L)", "biased", /Cube|ArrayShadow/],
  ["textureOffset(S, P, O)", "implicit", /Cube|ArrayShadow/],
  ["textureProj(S, Q)", "implicit", /Cube|Array/],
  ["textureLod(S, P, L)", "explicit", /(Cube|Array)Shadow/],
  ["textureLodOffset(S, P, L, O)", "explicit", /Cube|ArrayShadow/],
  ["textureGrad(S, P, G)", "gradient", /Cube/],
  ["textureGradOffset(S, P, G, O)", "gradient", /Cube/],
  ["texelFetch(S, T, int(L))", "fetch", /Cube|Shadow/],
  ["texelFetch(S, T, int(L))", "fetch", /Cube|Shadow/],
  ["texelFetch(S, T + W, int(L))", "fetch", /Cube|Shadow/],
  ["texelFetch(S, T + W, int(L))", "fetch", /Cube|Shadow/],
  ["texelFetchOffset(S, T - O, int(L), O)", "fetch", /Cube|Shadow/],
  ["textureSize(S, int(L))", "size"],
].map(([text, level, lacking]) => ({ text, level, lacking }));

/** A lookup in a sampler of that GLSL type. A vertex shader has no derivatives. */
export function pickForm(random, type, inVertexShader) {
  const fits = ({ level, lacking }) =>
    !lacking?.test(type) && !(inVertexShader && ["implicit", "biased"].includes(level));
  const form = random.pick(FORMS.filter(fits));
  // The translator has shorter code for a level that it can see is 0.
  const atZero = /\bL\b/.test(form.text) && random.chance(0.4);
  return atZero ? { ...form, text: form.text.replace("int(L)", "0").replace(/\bL\b/, "0."), atZero } : form;
}

/** The GLSL of lookup `index`, given `vec2 xy`, the pixel's position in its band. */
export function writeLookup(random, { text }, type, sampler, index) {
  const [aim, extent] = [`aim[${index}]`, `extent[${index}]`];
  const volume = type.includes("3D");
  const layered = volume || type.includes("Array");
  const flat = `((xy - vec2(5, 1)) * ${aim}.x + 11.3) / ${GRID}.`;
  const direction = `vec3((xy + vec2(10.3, 16.3)) * 2. / ${GRID}. - 1., 1).${random.pick(["xyz", "zxy", "yzx"])}`;
  const parts = type.includes("Cube") ? [random.pick(["", "-"]) + direction] : [flat];
  if (layered) parts.push(`${aim}.z`);
  if (type.includes("Shadow")) parts.push(`${extent}.z`);
  const count = parts.length + (type.includes("Cube") ? 2 : 1);
  const position = `ivec2(mod(xy * vec2(61, 1) + .5, ${extent}.xy))`;
  const step = `vec3(${aim}.x / ${GRID}., 0, 0)`;
  const pieces = {
    S: sampler,
    P: `vec${count}(${parts.join(", ")})`,
    Q: `vec${count + 1}(${parts.join(", ")}, 1) * 2.`,
    L: `${aim}.y`,
    O: `ivec${volume ? 3 : 2}(${random.int(5) - 2}, ${random.int(3) - 1}${volume ? ", 1" : ""})`,
    G: volume ? `${step}, ${step}.yxz` : `${step}.xy, ${step}.yx`,
    T: layered ? `ivec3(${position}, ${aim}.z)` : position,
    // Every other pixel fetches far outside. It is not shown, and must not disturb its neighbours.
    W: `int(mod(xy.x, 2.)) * ${random.pick([2 ** 20, -(2 ** 12)])}`,
  };
  if (text.includes("T - O") && layered && !volume) pieces.T = `ivec3(${position} - ${pieces.O}, ${aim}.z)`;
  const call = layered && !volume ? text.replace("T - O", "T") : text;
  return call.replace(/\b[A-Z]\b/g, (letter) => pieces[letter]);
}

export const straysOutside = ({ text }) => text.includes("+ W");

const usesMipmaps = ({ MIN_FILTER }) => MIN_FILTER.includes("MIPMAP");
const blends = ({ MIN_FILTER, MAG_FILTER }) => (MIN_FILTER + MAG_FILTER).includes("LINEAR");

/** Whether two correct GPUs must agree on a filtered lookup at that level of detail. */
function isDefined({ text, level }, texture, parameters, unclamped) {
  const { MIN_FILTER, MAG_FILTER, MIN_LOD, MAX_LOD, anisotropy } = parameters;
  const lod = Math.min(Math.max(unclamped, MIN_LOD), MAX_LOD);
  // A weight has few bits, which a huge texel or a long row magnifies.
  if (anisotropy > 1 || texture.size[0] > 16 || (texture.extreme && blends(parameters))) return false;
  if (level != "explicit" && Math.abs(lod) < LOD_MARGIN) return false;
  stated("misplaces it in the second of two levels");
  if (text.includes("Offset") && MIN_FILTER.endsWith("MIPMAP_LINEAR") && lod > 0 && lod % 1) return false;
  if (MIN_FILTER.endsWith("MIPMAP_NEAREST") && lod > 0 && Math.abs((lod % 1) - 0.5) < LOD_MARGIN)
    return false;
  // Here magnification may last until 0.5 (OpenGL ES 2.0.25, section 3.7.8).
  if (MAG_FILTER == "LINEAR" && MIN_FILTER.startsWith("NEAREST_") && lod > 0 && lod < 0.5 + LOD_MARGIN)
    return false;
  if (texture.target != "CUBE_MAP" || !blends(parameters)) return true;
  // The texels of a small face reach over its edge, where corners may be filtered in several ways.
  const reached = usesMipmaps(parameters) ? Math.max(Math.ceil(lod), 0) : 0;
  return texture.sizeAt(Math.min(texture.base + reached, texture.last))[0] >= 3;
}

/** Values for a lookup's two uniforms. It is hidden if GL leaves open what it would give. */
export function aimAt(random, form, texture, parameters) {
  const { level: how, atZero } = form;
  const reference = (random.int(8) + 0.5) / 8;
  if (how == "fetch" || how == "size") {
    const level = usesMipmaps(parameters) && !atZero ? random.int(texture.last - texture.base + 1) : 0;
    const [width, height, depth] = texture.sizeAt(texture.base + level);
    stated("adds that twice in an immutable texture");
    const shown = !(how == "fetch" && texture.immutable && texture.base > 0);
    return { aim: [1, level, random.int(depth), +shown], extent: [width, height, reference] };
  }
  const [width, height, depth] = texture.sizeAt(texture.base);
  const third = texture.target == "3D" ? (random.int(60) - 9.7) / GRID : random.int(depth + 2) - 0.8;
  for (let tries = 0; tries < 6; tries++) {
    const step = texture.target == "CUBE_MAP" ? 1 : random.pick([1, 2, 3, 5, 7, 11, 18, 29]);
    const given = atZero
      ? 0
      : random.pick([-1, 0.25, 0.75, 1, 1.3, 2, 2.8, 6].slice(0, how == "biased" ? 6 : 8));
    const implied = Math.log2((step * Math.max(width, height)) / GRID);
    const lod = how == "explicit" ? given : how == "biased" ? implied + given : implied;
    if (isDefined(form, texture, parameters, lod))
      return { aim: [step, given, +third.toFixed(5), 1], extent: [1, 1, reference] };
  }
  return { aim: [1, 0, 0, 0], extent: [1, 1, reference] };
}
