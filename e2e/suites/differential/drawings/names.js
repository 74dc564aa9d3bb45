// Shaders whose every name is legal, but means something in the other version of GLSL or to the shim,
// over textures that make the shim add code of its own.
import { ambientState } from "./ambient.js";
import { QUAD, listOf, shuffled, uniform } from "./script.js";

const ROUNDS = 6;

const words = (text) => text.split(/\s+/);

/** A variable may hide a built-in function that its shader does not call. */
const FUNCTIONS =
  words(`step mix floor fract min max clamp abs sign mod dot length distance exp2 log2 ceil pow sqrt
  normalize any all not equal lessThan greaterThan smoothstep dFdx dFdy fwidth`);

const OURS =
  words(`ws_texel ws_wrap ws_lod ws_mod ws_state ws_main ws_0 ws_ ws ws1_texel _ws_texel state map level size p
  position ${"long".repeat(50)}`);

const NAMES = {
  100: [
    ...FUNCTIONS,
    ...FUNCTIONS,
    ...OURS,
    ...words(`texture textureLod textureSize texelFetch textureGrad round trunc isnan transpose inverse smooth centroid
      layout uint uvec2 mat2x3 sampler2DArray isampler2D case sample filter patch common active`),
  ],
  300: [
    ...OURS,
    ...words(`texture2D textureCube texture2DProj texture2DLod texture2DLodEXT texture2DGradEXT textureCubeLodEXT
      GL2 packed_ row_major gl`),
  ],
};

const ROLES = words(
  "position coordinates scale map tint Struct member constant global parameter local counter",
);

function writeSources(random, version) {
  const pool = [...new Set(shuffled(random, NAMES[version]))];
  const names = Object.fromEntries(ROLES.map((role) => [role, pool.pop()]));
  // No function may take a built-in one's name.
  names.function = pool.find((name) => !FUNCTIONS.includes(name));
  if (version == 300) {
    // There the built-in functions are in the global scope, so only an inner name can hide one.
    [names.parameter, names.local, names.counter] = shuffled(random, FUNCTIONS);
  }
  const {
    position,
    coordinates,
    scale,
    map,
    tint,
    Struct,
    member,
    constant,
    global,
    parameter,
    local,
    counter,
  } = names;
  const [head, attribute, out, into, lookup, output] =
    version == 100
      ? ["", "attribute", "varying", "varying", "texture2D", "gl_FragColor"]
      : ["#version 300 es\n", "in", "out", "out vec4 result; in", "texture", "result"];
  const sample = random.pick([
    `${lookup}(${map}, ${parameter})`,
    `${lookup}(${map}, ${parameter}, 0.)`,
    `${lookup}Proj(${map}, vec3(${parameter}, 1) * 2.)`,
  ]);
  return {
    names,
    vertex: `${head}${attribute} vec2 ${position}; ${out} vec2 ${coordinates};
void main() { ${coordinates} = ${position} * 8. + 7.5; gl_Position = vec4(${position}, 0, 1); }`,
    fragment: `${head}precision highp float;
struct ${Struct} { vec4 ${member}; };
${into} vec2 ${coordinates}; uniform vec2 ${scale}; uniform highp sampler2D ${map}; uniform ${Struct} ${tint};
const float ${constant} = .5; float ${global} = 0.;
vec4 ${names.function}(vec2 ${parameter}) { vec4 ${local} = ${sample}; return ${local}; }
void main() {
for (int ${counter} = 0; ${counter} < 2; ${counter}++) ${global} += ${constant};
${output} = ${names.function}((${coordinates} * ${scale} - 8.7) / 37.) * ${global} * ${tint}.${member};
}`,
  };
}

const parameter = (name, value) => `gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_${name}, gl.${value})`;

/** Fills the bound texture with columns of different depths, in the only way that WebGL1 has. */
function fillDepth(script, texture, [width, height], webgl) {
  const internal = webgl == 2 ? "DEPTH_COMPONENT16" : "DEPTH_COMPONENT";
  script.add(
    `gl.texImage2D(gl.TEXTURE_2D, 0, gl.${internal}, ${width}, ${height}, 0, gl.DEPTH_COMPONENT, gl.UNSIGNED_SHORT, null)`,
    `gl.bindFramebuffer(gl.FRAMEBUFFER, ${script.create("Framebuffer")})`,
    `gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, ${texture}, 0)`,
    "gl.enable(gl.SCISSOR_TEST)",
    listOf(
      width,
      (x) =>
        `gl.scissor(${x}, 0, 1, 8), gl.clearDepth(${script.random.int(6) / 5}), gl.clear(gl.DEPTH_BUFFER_BIT)`,
    ),
    "gl.disable(gl.SCISSOR_TEST), gl.bindFramebuffer(gl.FRAMEBUFFER, null)",
  );
}

/** `webgl` is the version of the context. */
export function names(script, webgl) {
  const { random } = script;
  const version = webgl == 2 && random.chance(0.25) ? 300 : 100;
  const { names: chosen, vertex, fragment } = writeSources(random, version);
  const program = script.link(vertex, fragment, [chosen.position]);
  script.add(`gl.useProgram(${program})`, `gl.getAttribLocation(${program}, "${chosen.position}")`);
  script.add(`[0, 1, 2].map((index) => gl.getActiveUniform(${program}, index)?.name).sort()`);
  let texture;

  const amid = ambientState(script, 2);
  for (let round = 0; round < ROUNDS; round++) {
    amid(() => {
      if (!texture || random.chance(0.5)) texture = script.create("Texture");
      const size = random.pick([
        [3, 3],
        [4, 4],
        [2, 1],
        [6, 2],
        [8, 4],
      ]);
      const depth = random.chance(0.25) && (webgl == 2 || script.request("WEBGL_depth_texture"));
      const filter = random.pick(["NEAREST", "LINEAR"]);
      const wrap = random.pick(["REPEAT", "MIRRORED_REPEAT", "CLAMP_TO_EDGE"]);
      const layout = random.pick(["RGBA", "RGBA", "RGB", "LUMINANCE_ALPHA"]);
      script.add(
        `gl.bindTexture(gl.TEXTURE_2D, ${texture})`,
        ["MIN_FILTER", "MAG_FILTER"].map((name) => parameter(name, filter)),
        ["WRAP_S", "WRAP_T"].map((name) => parameter(name, wrap)),
        !depth &&
          `gl.texImage2D(gl.TEXTURE_2D, 0, gl.${layout}, ${size}, 0, gl.${layout}, gl.UNSIGNED_BYTE, data("Uint8", 128, ${random.int(1000)}))`,
      );
      if (depth) fillDepth(script, texture, size, webgl);
      // WebGL1 defines only the red of a depth texture.
      const tint = depth ? [1, 0, 0, 1] : [1, 0.9, 0.8, 1];
      script.add(
        uniform(program, "2f", chosen.scale, [random.pick([2, 3, 5]), 4]),
        uniform(program, "4f", `${chosen.tint}.${chosen.member}`, tint),
        QUAD,
      );
      script.compare([`${depth ? "depth" : layout} ${size.join("×")}, ${filter}, ${wrap}`]);
    });
  }
}
