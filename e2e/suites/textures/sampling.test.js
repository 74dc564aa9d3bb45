// hosts: webgl1, webgl1:-EXT_shader_texture_lod:-OES_fbo_render_mipmap
// shim: auto
import { agree, assert, attribute, errors, host, program, quad, scene, test } from "harness";
import {
  attachTexture,
  backToCanvas,
  drawDepthWaves,
  emptyTexture,
  facesOf,
  newFramebuffer,
  noise,
  noiseTexture,
  setParameters,
  show,
  showLookup,
  SPHERE,
  uploadDepths,
  webgl2,
} from "./kit.js";

const CLOSE = { tolerance: 4 };
const FULL_HOST = { ...CLOSE, hosts: ["webgl1"] };
const TRILINEAR = { MIN_FILTER: "LINEAR_MIPMAP_LINEAR", MAG_FILTER: "LINEAR" };
const TILED = "uv * 3.03 - 1.01";

function lookupScene(name, type, size, options, lookup, sceneOptions = CLOSE) {
  scene(name, sceneOptions, () => {
    const gl = webgl2();
    const target = /Cube/.test(type)
      ? "CUBE_MAP"
      : /3D/.test(type)
        ? "3D"
        : /Array/.test(type)
          ? "2D_ARRAY"
          : "2D";
    noiseTexture(gl, target, size, options);
    showLookup(gl, type, lookup);
    assert.noError(gl);
    return gl;
  });
}

for (const WRAP of ["REPEAT", "MIRRORED_REPEAT"]) {
  for (const FILTER of ["NEAREST", "LINEAR"]) {
    lookupScene(
      `5×3 with ${WRAP} and ${FILTER}`,
      "sampler2D",
      [5, 3],
      { WRAP, FILTER },
      `texture(map, ${TILED})`,
      FULL_HOST,
    );
  }
}
for (const MIN_FILTER of [
  "NEAREST_MIPMAP_NEAREST",
  "LINEAR_MIPMAP_NEAREST",
  "NEAREST_MIPMAP_LINEAR",
  "LINEAR_MIPMAP_LINEAR",
]) {
  const options = { levels: 5, MIN_FILTER, WRAP: "REPEAT" };
  lookupScene(
    `23×10 with ${MIN_FILTER}`,
    "sampler2D",
    [23, 10],
    options,
    `textureLod(map, ${TILED}, uv.y * 6. - 1.)`,
    FULL_HOST,
  );
}

const MIPPED = { levels: 5, WRAP: "REPEAT", ...TRILINEAR };
const LOOSE = { tolerance: 12 };
for (const size of [
  [16, 8],
  [20, 11],
]) {
  const of = (name, lookup, options, sceneOptions) =>
    lookupScene(
      `${name} at ${size.join("×")}`,
      "sampler2D",
      size,
      { ...MIPPED, ...options },
      lookup,
      sceneOptions,
    );
  of("a level from derivatives", "texture(map, uv * 9.)", {}, LOOSE);
  of("a bias", "texture(map, uv * 4., 1.5)", {}, LOOSE);
  of("textureLod", "textureLod(map, uv, uv.x * 4.)");
  of("textureGrad", "textureGrad(map, uv, vec2(uv.x * .5, 0), vec2(0, .01))", {}, LOOSE);
  of("textureProj", "textureProj(map, vec4(uv, 7, .5))");
  of("textureOffset", "textureOffset(map, uv, ivec2(3, -2))");
  of("textureProjLodOffset", "textureProjLodOffset(map, vec3(uv, 2), 1., ivec2(-1, 1))");
  // SwiftShader gets the offset wrong in the second of two levels, so the reference blends them itself.
  const shifted = (lod) => `textureLodOffset(map, uv, ${lod}, ivec2(-1, 1))`;
  of("textureLodOffset", host.reference ? `mix(${shifted("1.")}, ${shifted("2.")}, .5)` : shifted("1.5"));
  of("textureGradOffset", "textureGradOffset(map, uv, vec2(.01, 0), vec2(0, .01), ivec2(1, 2))");
  of("texelFetch of each level", "texelFetch(map, xy % textureSize(map, xy.y / 13), xy.y / 13)");
  of("texelFetchOffset", "texelFetchOffset(map, xy / 16, 0, ivec2(2, 1))");
  of("a base level", "textureLod(map, uv, uv.x * 4.)", { BASE_LEVEL: 1 });
  of("a max level", "textureLod(map, uv, uv.x * 4.)", { levels: 2, MAX_LEVEL: 1 });
  of("a max level with derivatives", "texture(map, uv * 30.1)", { levels: 2, MAX_LEVEL: 1 });
  of("clamps on the level of detail", "textureLod(map, uv, uv.x * 4.)", { MIN_LOD: 0.75, MAX_LOD: 2.25 });
}

for (const type of ["sampler3D", "sampler2DArray"]) {
  const z = type == "sampler3D" ? "uv.x * 2.1 - uv.y" : "uv.x * 6.1 - 1.";
  const of = (name, options, lookup, sceneOptions) =>
    lookupScene(`${type}: ${name}`, type, [6, 5, 4], options, lookup, sceneOptions);
  of("NEAREST", {}, `texture(map, vec3(${TILED}, ${z}))`, FULL_HOST);
  of(
    "LINEAR and REPEAT",
    { FILTER: "LINEAR", WRAP: "REPEAT" },
    `texture(map, vec3(${TILED}, ${z}))`,
    FULL_HOST,
  );
  of("levels", { ...MIPPED, levels: 3 }, `textureLod(map, vec3(uv, ${z}), uv.y * 3.)`);
  of(
    "texelFetch",
    { ...MIPPED, levels: 3 },
    "texelFetch(map, ivec3(xy, xy.x / 8) % textureSize(map, xy.y / 22), xy.y / 22)",
  );
}
lookupScene(
  "more layers than fit in one column",
  "sampler2DArray",
  [3, 700, 30],
  {},
  "texelFetch(map, ivec3(xy.x % 3, xy.y * 11, xy.x % 30), 0)",
  FULL_HOST,
);
lookupScene(
  "sampler3D with an offset",
  "sampler3D",
  [4, 4, 4],
  { WRAP: "REPEAT" },
  "textureOffset(map, uv.xyx, ivec3(1, 2, -1))",
  FULL_HOST,
);

for (const [prefix, format] of [
  ["u", "RGBA8UI"],
  ["i", "RGBA8I"],
]) {
  const of = (type, size, lookup) =>
    lookupScene(prefix + type, prefix + type, size, { format }, `abs(vec4(${lookup})) / 255.`, FULL_HOST);
  of("sampler2D", [5, 4], "texture(map, uv) + texelFetch(map, xy / 16, 0)");
  of("sampler3D", [5, 4, 3], "texture(map, uv.xyx)");
  of("sampler2DArray", [5, 4, 3], "texelFetch(map, ivec3(xy / 16, 2), 0)");
  of("samplerCube", [4, 4], `texture(map, ${SPHERE})`);
}

lookupScene(
  "a cube map's partial mip chain",
  "samplerCube",
  [16, 16],
  { ...TRILINEAR, levels: 3, MAX_LEVEL: 2 },
  `textureLod(map, ${SPHERE}, uv.x * 4.)`,
  FULL_HOST,
);
lookupScene(
  "a cube map's base level",
  "samplerCube",
  [16, 16],
  { ...TRILINEAR, levels: 5, BASE_LEVEL: 2 },
  `texture(map, ${SPHERE})`,
);

scene("a cube map's level is found for a constant and for a changing direction", LOOSE, () => {
  const gl = webgl2();
  emptyTexture(gl, gl.TEXTURE_CUBE_MAP, TRILINEAR);
  for (let level = 0; level < 6; level++) {
    const size = 32 >> level;
    const grey = new Uint8Array(size * size * 4).fill(60 + level * 20);
    for (const face of facesOf(gl, gl.TEXTURE_CUBE_MAP))
      gl.texImage2D(face, level, gl.RGBA, size, size, 0, gl.RGBA, gl.UNSIGNED_BYTE, grey);
  }
  return showLookup(
    gl,
    "samplerCube",
    "textureLod(map, xy.x < 32 ? vec3(0, 1, 0) : vec3(uv - .6, 1), uv.y * 5.)",
  );
});

const COMPARE = { COMPARE_MODE: "COMPARE_REF_TO_TEXTURE" };
for (const [width, parameters] of [
  [16, { FILTER: "LINEAR" }],
  [16, { COMPARE_FUNC: "GREATER", WRAP: "REPEAT" }],
  [13, { FILTER: "LINEAR", COMPARE_FUNC: "GEQUAL", WRAP: "REPEAT" }],
]) {
  scene(`sampler2DShadow of width ${width} with ${Object.values(parameters)}`, CLOSE, () => {
    const gl = webgl2();
    newFramebuffer(gl);
    attachTexture(gl, "DEPTH_COMPONENT24", width, 16, gl.DEPTH_ATTACHMENT, { ...COMPARE, ...parameters });
    gl.viewport(0, 0, width, 16);
    drawDepthWaves(gl);
    backToCanvas(gl);
    const lookups = `texture(map, vec3(${TILED}, .5)), textureProj(map, vec4(uv, uv.y, 2)), textureLodOffset(map, vec3(uv, .7), 0., ivec2(1, 2)), 1`;
    return showLookup(gl, "sampler2DShadow", lookups);
  });
}

for (const [type, parameters, lookup] of [
  ["samplerCubeShadow", { ...COMPARE, FILTER: "LINEAR" }, `texture(map, vec4(${SPHERE}, .5))`],
  ["samplerCube", {}, `texture(map, ${SPHERE})`],
  ["sampler2DArrayShadow", { ...COMPARE, FILTER: "LINEAR" }, "texture(map, vec4(uv, uv.x * 5.1, .5))"],
  ["sampler2DArray", {}, "texture(map, vec3(uv, uv.x * 5.1))"],
]) {
  scene(`depth drawn to each layer of a ${type}`, CLOSE, () => {
    const gl = webgl2();
    const target = /Cube/.test(type) ? gl.TEXTURE_CUBE_MAP : gl.TEXTURE_2D_ARRAY;
    const texture = emptyTexture(gl, target, parameters);
    if (target == gl.TEXTURE_CUBE_MAP) gl.texStorage2D(target, 1, gl.DEPTH_COMPONENT24, 16, 16);
    else gl.texStorage3D(target, 1, gl.DEPTH_COMPONENT24, 16, 16, 6);
    newFramebuffer(gl);
    gl.viewport(0, 0, 16, 16);
    facesOf(gl, gl.TEXTURE_CUBE_MAP).forEach((face, layer) => {
      if (target == gl.TEXTURE_CUBE_MAP)
        gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, face, texture, 0);
      else gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, texture, 0, layer);
      drawDepthWaves(gl, layer);
    });
    backToCanvas(gl);
    return showLookup(gl, type, lookup);
  });
}

for (const [format, lit] of [
  ["DEPTH_COMPONENT24", 0],
  ["DEPTH_COMPONENT32F", 255],
]) {
  test(`a reference above 1 is ${lit ? "kept" : "clamped"} for ${format}`, { hosts: ["webgl1"] }, () => {
    const gl = webgl2();
    newFramebuffer(gl);
    attachTexture(gl, format, 4, 4, gl.DEPTH_ATTACHMENT, { ...COMPARE, COMPARE_FUNC: "GREATER" });
    gl.clear(gl.DEPTH_BUFFER_BIT);
    backToCanvas(gl);
    showLookup(gl, "sampler2DShadow", "texture(map, vec3(uv, 1.5)), 0, 0, 1");
    assert.pixel(gl, 0, 0, [lit, 0, 0, 255]);
  });
}

/** A shadow cube map whose levels are nearer than 0.5 and farther in turn. */
function showShadowLevels(parameters) {
  const gl = webgl2();
  emptyTexture(gl, gl.TEXTURE_CUBE_MAP, { ...COMPARE, ...parameters });
  for (let level = 0; level < 5; level++) {
    const size = 16 >> level;
    const depths = new Uint16Array(size * size).fill(level % 2 ? 10000 : 50000);
    for (const face of facesOf(gl, gl.TEXTURE_CUBE_MAP)) uploadDepths(gl, face, level, size, depths);
  }
  const slope = "vec3(exp2(floor(uv.x * 8.) * .5 + .25) / 8., 0, 0)";
  return showLookup(gl, "samplerCubeShadow", `textureGrad(map, vec4(0, 0, 1, .5), ${slope}, vec3(0))`);
}

for (const parameters of [TRILINEAR, { MIN_FILTER: "NEAREST_MIPMAP_NEAREST", MAX_LOD: 2 }]) {
  scene(
    `a samplerCubeShadow picks its level with ${Object.values(parameters)}`,
    { ...LOOSE, hosts: ["webgl1"] },
    () => showShadowLevels(parameters),
  );
}

test(
  "a samplerCubeShadow says where it cannot pick a level",
  { hosts: ["webgl1:-EXT_shader_texture_lod:-OES_fbo_render_mipmap"] },
  () => assert.logs(/samplerCubeShadow/, () => showShadowLevels(TRILINEAR)),
);

scene("samplers as array elements, struct members and parameters", CLOSE, () => {
  const gl = webgl2();
  [
    [5, 3],
    [4, 4],
    [7, 2],
    [3, 6],
  ].forEach((size, unit) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    noiseTexture(gl, "2D", size, { WRAP: "REPEAT", seed: unit + 1 });
  });
  const declarations = `
    struct Layer { float scale; sampler2D map; };
    uniform Layer layers[2];
    uniform sampler2D maps[2];
    float inner(sampler2D s) { return texture(s, ${TILED}).r * .5 + texelFetch(s, textureSize(s, 0) - 1, 0).g * .5; }
    float outer(sampler2D s[2]) { return inner(s[0]) * .5 + inner(s[1]) * .5; }
    float ofLayer(Layer layer) { return inner(layer.map); }`;
  show(gl, declarations, "outer(maps), ofLayer(layers[0]), inner(layers[1].map), 1");
  const current = gl.getParameter(gl.CURRENT_PROGRAM);
  ["maps[0]", "maps[1]", "layers[0].map", "layers[1].map"].forEach((name, unit) =>
    gl.uniform1i(gl.getUniformLocation(current, name), unit),
  );
  quad(gl);
  return gl;
});

scene("lookups in a vertex shader", CLOSE, () => {
  const gl = webgl2();
  noiseTexture(gl, "2D", [20, 11], MIPPED);
  gl.activeTexture(gl.TEXTURE1);
  noiseTexture(gl, "2D_ARRAY", [8, 8, 3]);
  const linked = program(
    gl,
    `#version 300 es
    in float index;
    uniform sampler2D map;
    uniform highp sampler2DArray layers;
    out vec4 shade;
    void main() {
      ivec2 cell = ivec2(int(index) % 8, int(index) / 8);
      vec2 uv = (vec2(cell) + .5) / vec2(textureSize(layers, 0));
      shade = vec4(textureLod(map, uv * 2., uv.x * 3.).r, texture(map, -uv).g, texelFetch(layers, ivec3(cell, 2), 0).b, 1);
      gl_Position = vec4(uv * 2. - 1., 0, 1);
      gl_PointSize = 8.;
    }`,
    "#version 300 es\nprecision highp float; in vec4 shade; out vec4 color; void main() { color = shade; }",
    ["index"],
  );
  gl.uniform1i(gl.getUniformLocation(linked, "layers"), 1);
  attribute(
    gl,
    0,
    1,
    Array.from({ length: 64 }, (_, index) => index),
  );
  gl.drawArrays(gl.POINTS, 0, 64);
  return gl;
});

scene("a 100 shader with a loop over samplers repeats a 5×3 texture", CLOSE, () => {
  const gl = webgl2();
  noiseTexture(gl, "2D", [5, 3], { WRAP: "REPEAT" });
  quad(
    gl,
    `precision highp float; varying vec2 uv; uniform sampler2D maps[2];
    void main() { vec3 sum = vec3(0); for (int i = 0; i < 2; i++) sum += texture2D(maps[i], ${TILED}).rgb; gl_FragColor = vec4(sum * .5, 1); }`,
  );
  return gl;
});

scene("one program takes a plain texture, an odd one, and the plain one again", FULL_HOST, () => {
  const gl = webgl2();
  const textures = [
    [8, 8],
    [5, 3],
  ].map((size) => noiseTexture(gl, "2D", size, { WRAP: "REPEAT" }));
  gl.bindTexture(gl.TEXTURE_2D, textures[0]);
  show(gl, "uniform sampler2D map; uniform float gain;", `texture(map, ${TILED}).rgb * gain, 1`);
  const gain = gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), "gain");
  gl.uniform1f(gain, 0.8);
  for (let strip = 0; strip < 4; strip++) {
    if (strip == 3) gl.uniform1f(gain, 0.4);
    gl.viewport(strip * 16, 0, 16, 64);
    gl.bindTexture(gl.TEXTURE_2D, textures[strip % 2]);
    quad(gl);
  }
  return gl;
});

for (const size of [
  [4, 4],
  [5, 3],
]) {
  scene(`two sampler objects on one ${size.join("×")} texture`, FULL_HOST, () => {
    const gl = webgl2();
    const texture = noiseTexture(gl, "2D", size);
    [{ FILTER: "LINEAR", WRAP: "MIRRORED_REPEAT" }, { FILTER: "NEAREST" }, null].forEach(
      (parameters, unit) => {
        gl.activeTexture(gl.TEXTURE0 + unit);
        gl.bindTexture(gl.TEXTURE_2D, texture);
        const sampler = parameters && gl.createSampler();
        if (sampler) setParameters(gl, sampler, parameters);
        gl.bindSampler(unit, sampler);
      },
    );
    show(gl, "uniform sampler2D maps[3];", `${[0, 1, 2].map((i) => `texture(maps[${i}], ${TILED}).r`)}, 1`);
    gl.uniform1iv(gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), "maps"), [0, 1, 2]);
    quad(gl);
    return gl;
  });
}

scene("anisotropic filtering of a 100×60 floor", { tolerance: 24, hosts: ["webgl1"] }, () => {
  const gl = webgl2();
  const { TEXTURE_MAX_ANISOTROPY_EXT } = gl.getExtension("EXT_texture_filter_anisotropic");
  emptyTexture(gl, gl.TEXTURE_2D, { ...TRILINEAR, WRAP: "REPEAT" });
  const stripes = Uint8Array.from({ length: 6000 }, (_, i) => (i % 20 < 10 ? 255 : 0));
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.R8, 100, 60, 0, gl.RED, gl.UNSIGNED_BYTE, stripes);
  gl.generateMipmap(gl.TEXTURE_2D);
  gl.texParameterf(gl.TEXTURE_2D, TEXTURE_MAX_ANISOTROPY_EXT, 16);
  return showLookup(gl, "sampler2D", "texture(map, uv * vec2(1, 16))");
});

for (const [target, size, format, lookup] of [
  ["2D", [23, 10], "RGBA8", "uv"],
  ["2D", [16, 16], "SRGB8_ALPHA8", "uv"],
  ["2D", [21, 13], "SRGB8_ALPHA8", "uv"],
  ["CUBE_MAP", [16, 16], "SRGB8_ALPHA8", SPHERE],
  ["3D", [8, 6, 5], "RGBA8", "uv.xyx"],
  ["2D_ARRAY", [8, 6, 3], "RGBA8", "vec3(uv, 1)"],
]) {
  scene(
    `generateMipmap of ${format} ${target} at ${size.join("×")}`,
    target == "CUBE_MAP" ? FULL_HOST : CLOSE,
    () => {
      const gl = webgl2();
      noiseTexture(gl, target, size, { format, ...TRILINEAR });
      gl.generateMipmap(gl["TEXTURE_" + target]);
      const type = {
        "2D": "sampler2D",
        CUBE_MAP: "samplerCube",
        "3D": "sampler3D",
        "2D_ARRAY": "sampler2DArray",
      }[target];
      return showLookup(gl, type, `textureLod(map, ${lookup}, uv.y * 4.)`);
    },
  );
}

scene("an update reaches a texture that is sampled from an atlas", CLOSE, () => {
  const gl = webgl2();
  noiseTexture(gl, "2D", [20, 11], MIPPED);
  showLookup(gl, "sampler2D", "textureLod(map, uv, 1.)");
  gl.texSubImage2D(gl.TEXTURE_2D, 1, 2, 1, 6, 3, gl.RGBA, gl.UNSIGNED_BYTE, noise(72, 9));
  quad(gl);
  return gl;
});

agree("a sampler of the wrong kind and a feedback loop are errors", () => {
  const gl = webgl2();
  const seen = [];
  const texture = noiseTexture(gl, "2D", [4, 4], { levels: 3 });
  showLookup(gl, "usampler2D", "texture(map, uv)");
  seen.push(errors(gl));
  newFramebuffer(gl);
  for (const level of [0, 1]) {
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, level);
    showLookup(gl, "sampler2D", "texture(map, uv)");
    seen.push(errors(gl));
  }
  return seen;
});

test("the hidden state is not among a program's uniforms", () => {
  const gl = webgl2();
  noiseTexture(gl, "2D", [5, 3], { WRAP: "REPEAT" });
  showLookup(gl, "sampler2D", "texture(map, uv) / float(textureSize(map, 0).x)");
  assert.equal(gl.getProgramParameter(gl.getParameter(gl.CURRENT_PROGRAM), gl.ACTIVE_UNIFORMS), 1);
});

for (const target of ["2D", "CUBE_MAP"]) {
  scene(`a ${target} texture whose images mix RGBA and RGBA8 is complete`, () => {
    const gl = webgl2();
    noiseTexture(
      gl,
      target,
      [4, 4],
      target == "2D" ? { levels: 3, MIN_FILTER: "NEAREST_MIPMAP_NEAREST" } : {},
    );
    const face = target == "2D" ? gl.TEXTURE_2D : gl.TEXTURE_CUBE_MAP_NEGATIVE_X;
    gl.texImage2D(face, 0, gl.RGBA, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, noise(64));
    return target == "2D"
      ? showLookup(gl, "sampler2D", "textureLod(map, uv, floor(uv.x * 2.))")
      : showLookup(gl, "samplerCube", `texture(map, ${SPHERE})`);
  });
}

scene("an explicit level chooses between the two filters of a texture without mipmaps", () => {
  const gl = webgl2();
  noiseTexture(gl, "2D", [4, 4], { MIN_FILTER: "NEAREST", MAG_FILTER: "LINEAR" });
  return showLookup(gl, "sampler2D", "textureLod(map, uv, floor(uv.x * 2.))");
});

for (const lookup of ["texture(map, uv, 3.)", "textureLod(map, uv, uv.x * 4.)"]) {
  scene(`${lookup} reaches the levels of a texture, after one that had a single level`, LOOSE, () => {
    const gl = webgl2();
    noiseTexture(gl, "2D", [5, 3], { WRAP: "REPEAT" });
    showLookup(gl, "sampler2D", lookup);
    noiseTexture(gl, "2D", [16, 16], MIPPED);
    quad(gl);
    return gl;
  });
}

test("a lookup at a point that is not finite gives one of the texels", () => {
  const gl = webgl2();
  emptyTexture(gl, gl.TEXTURE_3D, { FILTER: "LINEAR" });
  gl.texImage3D(gl.TEXTURE_3D, 0, gl.R8, 2, 2, 2, 0, gl.RED, gl.UNSIGNED_BYTE, new Uint8Array(8).fill(128));
  show(gl, "uniform highp sampler3D map; uniform float zero;", "texture(map, vec3(uv, 1) / zero).r, 0, 0, 1");
  assert.pixel(gl, 9, 9, [128, 0, 0, 255]);
});
