// WebGL2's textures, samplers and framebuffers.
import { BAD_ENUM, arg, call, group, named, times } from "./calls.js";
import {
  FACES,
  MIN_FILTERS,
  WRAPS,
  buffers,
  corner,
  drawQuad,
  fraction,
  framebuffers,
  renderbuffers,
  replace,
  seed,
  side,
  textures,
  use,
} from "./shared-calls.js";
import { stated } from "./stated.js";

export const samplers = named("sampler", 2);

const row = (text) => text.split(" ");
const COLOUR = [
  "RGBA8 RGBA UNSIGNED_BYTE Uint8",
  "RGBA8 RGBA UNSIGNED_BYTE Uint8",
  "RGBA8 RGBA UNSIGNED_BYTE Uint8",
  "RGBA RGBA UNSIGNED_BYTE Uint8",
  "RGB8 RGB UNSIGNED_BYTE Uint8",
  "R8 RED UNSIGNED_BYTE Uint8",
  "RG8 RG UNSIGNED_BYTE Uint8",
  "SRGB8_ALPHA8 RGBA UNSIGNED_BYTE Uint8",
  "LUMINANCE LUMINANCE UNSIGNED_BYTE Uint8",
  "ALPHA ALPHA UNSIGNED_BYTE Uint8",
  "RGB565 RGB UNSIGNED_SHORT_5_6_5 Uint16",
  "RGBA16F RGBA HALF_FLOAT Half",
  "RGBA16F RGBA FLOAT Float32",
  "R16F RED HALF_FLOAT Half",
  "RGBA32F RGBA FLOAT Float32",
  "R32F RED FLOAT Float32",
  "RG32F RG FLOAT Float32",
  // No _SNORM format: Chrome's own WebGL2 can crash on one while the unpack flags are set.
].map(row);
const INTEGER = ["RGBA8UI RGBA_INTEGER UNSIGNED_BYTE Uint8", "R16UI RED_INTEGER UNSIGNED_SHORT Uint16"].map(
  row,
);
const DEPTH = [
  "DEPTH_COMPONENT16 DEPTH_COMPONENT UNSIGNED_SHORT",
  "DEPTH24_STENCIL8 DEPTH_STENCIL UNSIGNED_INT_24_8",
].map(row);
const FORMATS = [...COLOUR, ...INTEGER, ...DEPTH];

const target = arg("TEXTURE_2D TEXTURE_2D TEXTURE_2D TEXTURE_CUBE_MAP TEXTURE_3D TEXTURE_2D_ARRAY", BAD_ENUM);
const framebufferTarget = arg("FRAMEBUFFER FRAMEBUFFER READ_FRAMEBUFFER DRAW_FRAMEBUFFER", BAD_ENUM);
const attachment = arg(
  "COLOR_ATTACHMENT0 COLOR_ATTACHMENT0 COLOR_ATTACHMENT1 DEPTH_ATTACHMENT DEPTH_STENCIL_ATTACHMENT",
  BAD_ENUM,
);
const level = arg([0, 0, 0, 1], [-1, 30]);
const pixels = (array, random) =>
  array
    ? arg([`data("${array}", 1600, ${random.int(50)})`], ['data("Int32", 1600, 1)', `data("${array}", 0, 1)`])
    : "null";

function image(random, face, [internal, format, type, array], width, height, at = 0) {
  return call`gl.texImage2D(${face}, ${at}, ${arg([internal], [0])}, ${width}, ${height}, ${arg([0], [1])}, ${arg([format], [0])}, ${arg([type], [0])}, ${pixels(array, random)})`;
}

const SAMPLING = [
  ["MIN_FILTER", MIN_FILTERS],
  ["MAG_FILTER", "NEAREST LINEAR"],
  ["WRAP_S", WRAPS],
  ["WRAP_T", WRAPS],
  ["WRAP_R", WRAPS],
];
const LEVELS = [
  ["BASE_LEVEL", "0 0 1"],
  ["MAX_LEVEL", "0 1 1000"],
];
const setter = (method, on, rows) => (random, faultRate) => {
  const [name, values] = random.pick(rows);
  return call`gl.${method}(${on}, ${arg([`TEXTURE_${name}`], BAD_ENUM)}, ${arg(values, [-1])})`(
    random,
    faultRate,
  );
};
const parameterName = arg(
  [...SAMPLING, ...LEVELS, ["COMPARE_MODE"], ["IMMUTABLE_FORMAT"]].map(([name]) => `TEXTURE_${name}`),
  BAD_ENUM,
);

/** Replaces a texture with a new one of that target, which no earlier call has made immutable. */
const fresh = (name, on) => [`${name} = gl.createTexture()`, `gl.bindTexture(gl.${on}, ${name})`];
const filter = (on, filters = MIN_FILTERS) =>
  call`gl.texParameteri(${on}, gl.TEXTURE_MIN_FILTER, ${arg(filters)})`;
const nearest = (on) => [
  filter(on, "NEAREST"),
  call`gl.texParameteri(${on}, gl.TEXTURE_MAG_FILTER, gl.NEAREST)`,
];
const mostly = (random, share, ...calls) => (random.chance(share) ? calls : []);

const sampling = [
  group((random) => {
    stated("Chrome ignores them under a filter without mipmaps");
    const [limit, value, initial] = random.pick([
      ["MIN_LOD", 1, -1000],
      ["MAX_LOD", 1, 1000],
    ]);
    return [
      ...fresh("texture1", "TEXTURE_2D"),
      image(random, "TEXTURE_2D", random.pick(COLOUR), side, side),
      "gl.generateMipmap(gl.TEXTURE_2D)",
      `gl.texParameterf(gl.TEXTURE_2D, gl.TEXTURE_${limit}, ${value})`,
      "gl.bindSampler(0, null)",
      ...use(random.pick(["plane", "level"]), "uniform1i map 0"),
      ...drawQuad,
      `gl.texParameterf(gl.TEXTURE_2D, gl.TEXTURE_${limit}, ${initial})`,
    ];
  }),
  group((random) => {
    const [internal, format, type] = random.pick(COLOUR);
    return [
      call`gl.bindTexture(gl.TEXTURE_2D, ${arg("texture0 texture1")})`,
      call`gl.texImage2D(gl.TEXTURE_2D, 0, ${internal}, ${arg(["", "3, 4, 0, "])}${format}, ${type}, image(${arg([3, 4])}, 6, ${seed}))`,
      call`gl.texSubImage2D(gl.TEXTURE_2D, 0, ${corner}, 1, ${format}, ${type}, image(1, 2, ${seed}))`,
      filter("TEXTURE_2D", "NEAREST LINEAR"),
      ...use("plane"),
      ...drawQuad,
    ];
  }),
  ...times(
    5,
    group((random) => [
      call`gl.bindTexture(gl.TEXTURE_2D, ${arg("texture0 texture1")})`,
      image(random, "TEXTURE_2D", random.pick(COLOUR), side, side),
      filter("TEXTURE_2D"),
      setter("texParameteri", "TEXTURE_2D", SAMPLING),
      ...mostly(random, 0.4, "gl.generateMipmap(gl.TEXTURE_2D)"),
      ...use(random.pick(["plane", "plane", "fetch", "level"]), `uniform1i map ${random.pick([0, 0, 0, 1])}`),
      ...drawQuad,
    ]),
  ),
  group((random) => [
    ...fresh("texture1", "TEXTURE_2D"),
    image(random, "TEXTURE_2D", random.pick(INTEGER), side, side),
    ...nearest("TEXTURE_2D"),
    ...use("integers"),
    ...drawQuad,
  ]),
  group((random) => {
    const [format, size] = [random.pick(COLOUR), random.pick([1, 3, 4])];
    const faces = FACES.map((face) => image(random, face, format, size, size));
    return [
      ...fresh("texture3", "TEXTURE_CUBE_MAP"),
      ...faces,
      ...nearest("TEXTURE_CUBE_MAP"),
      ...use("cube"),
      ...drawQuad,
    ];
  }),
  ...times(
    2,
    group((random) => {
      const [on, program] = random.pick([
        ["TEXTURE_3D", "volume"],
        ["TEXTURE_2D_ARRAY", "layers"],
      ]);
      const [internal, format, type, array] = random.pick(COLOUR);
      return [
        ...fresh("texture3", on),
        call`gl.texImage3D(${on}, 0, ${internal}, ${side}, ${side}, ${arg([1, 3, 4], [-1])}, 0, ${format}, ${type}, ${pixels(array, random)})`,
        ...mostly(
          random,
          0.5,
          call`gl.texSubImage3D(${on}, 0, 0, 0, ${corner}, 1, 1, 1, ${format}, ${type}, ${pixels(array, random)})`,
        ),
        filter(on, "NEAREST LINEAR"),
        setter("texParameteri", on, SAMPLING),
        ...use(program),
        ...drawQuad,
      ];
    }),
  ),
];

// So a comparison is never left on.
stated("`TEXTURE_COMPARE_MODE` has no effect on a colour texture");

const rendering = [
  // Depth that is drawn, and then sampled or compared with.
  group((random) => [
    ...fresh("texture1", "TEXTURE_2D"),
    image(random, "TEXTURE_2D", random.pick(DEPTH), 8, 8),
    ...nearest("TEXTURE_2D"),
    "framebuffer1 = gl.createFramebuffer()",
    "gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer1)",
    "gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, texture1, 0)",
    "gl.clearBufferfv(gl.DEPTH, 0, [0.9])",
    "gl.enable(gl.DEPTH_TEST)",
    ...use("tint"),
    "gl.drawArrays(gl.TRIANGLES, 0, 3)",
    "gl.disable(gl.DEPTH_TEST)",
    "gl.bindFramebuffer(gl.FRAMEBUFFER, null)",
    ...(random.chance(0.5)
      ? [
          "gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE)",
          ...use("shadow"),
        ]
      : use("plane")),
    ...drawQuad,
    "gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.NONE)",
  ]),
  // A mip level, a face or a layer that is drawn to, and then sampled.
  group((random) => {
    const [internal] = random.pick(COLOUR);
    const [on, program, attaching] = random.pick([
      ["TEXTURE_2D", "level", "2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture3, 1)"],
      ["TEXTURE_CUBE_MAP", "cube", `2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.${FACES[4]}, texture3, 0)`],
      ["TEXTURE_3D", "volume", "Layer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, texture3, 0, 1)"],
      ["TEXTURE_2D_ARRAY", "layers", "Layer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, texture3, 0, 1)"],
    ]);
    return [
      ...fresh("texture3", on),
      attaching.startsWith("Layer")
        ? call`gl.texStorage3D(${on}, 2, ${internal}, ${arg([4, 6])}, 4, 3)`
        : call`gl.texStorage2D(${on}, 2, ${internal}, ${arg(["8, 8", "8, 8", "6, 6"])})`,
      "framebuffer1 = gl.createFramebuffer()",
      "gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer1)",
      `gl.framebufferTexture${attaching}`,
      ...use("tint"),
      ...drawQuad,
      "gl.bindFramebuffer(gl.FRAMEBUFFER, null)",
      filter(on, "NEAREST LINEAR NEAREST_MIPMAP_NEAREST"),
      ...use(program),
      ...drawQuad,
    ];
  }),
  ...times(
    3,
    group((random) => [
      ...fresh("texture2", "TEXTURE_2D"),
      image(random, "TEXTURE_2D", random.pick(COLOUR), 8, 8),
      filter("TEXTURE_2D", "NEAREST"),
      call`gl.bindFramebuffer(gl.FRAMEBUFFER, ${arg(framebuffers)})`,
      call`gl.framebufferTexture2D(gl.FRAMEBUFFER, ${arg("COLOR_ATTACHMENT0 COLOR_ATTACHMENT0 COLOR_ATTACHMENT1")}, gl.TEXTURE_2D, texture2, 0)`,
      "gl.checkFramebufferStatus(gl.FRAMEBUFFER)",
      ...use(random.pick(["tint", "two"])),
      ...drawQuad,
      'into("Float32", 16, (to) => gl.readPixels(1, 1, 2, 2, gl.RGBA, gl.FLOAT, to))',
      ...mostly(random, 0.7, "gl.bindFramebuffer(gl.FRAMEBUFFER, null)", ...use("plane"), ...drawQuad),
    ]),
  ),
  ...times(
    4,
    call`gl.bindFramebuffer(${framebufferTarget}, ${arg([...framebuffers, "null", "null", "null"])})`,
  ),
  call`gl.renderbufferStorage(gl.RENDERBUFFER, ${arg("RGBA8 RGBA8 R8 RGBA16F DEPTH_COMPONENT16 DEPTH_COMPONENT24 DEPTH24_STENCIL8", [0, "RGBA"])}, ${arg([8, 8, 4], [-1])}, 8)`,
  call`gl.framebufferRenderbuffer(${framebufferTarget}, ${attachment}, gl.RENDERBUFFER, ${arg([...renderbuffers, "null"])})`,
  call`attach("framebufferTexture2D", ${framebufferTarget}, ${attachment}, ${arg("TEXTURE_2D", BAD_ENUM)}, ${arg([...textures, "null", "null"])}, ${level})`,
  call`attach("framebufferTextureLayer", ${framebufferTarget}, gl.COLOR_ATTACHMENT0, ${arg("texture3 null", "texture0")}, 0, ${arg([0, 1], [-1])})`,
  call`gl.getFramebufferAttachmentParameter(${framebufferTarget}, ${attachment}, ${arg(
    "OBJECT_TYPE OBJECT_NAME TEXTURE_LEVEL TEXTURE_LAYER COLOR_ENCODING"
      .split(" ")
      .map((name) => `FRAMEBUFFER_ATTACHMENT_${name}`),
    BAD_ENUM,
  )})`,
  call`gl.drawBuffers(${arg(["[gl.COLOR_ATTACHMENT0]", "[gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1]", "[gl.BACK]", "[gl.BACK]"], ["[gl.COLOR_ATTACHMENT1]"])})`,
  call`gl.readBuffer(${arg("COLOR_ATTACHMENT0 COLOR_ATTACHMENT0 COLOR_ATTACHMENT1 BACK", [0x1234])})`,
  call`gl.clearBufferfv(${arg("COLOR COLOR DEPTH", "STENCIL")}, ${arg([0, 0, 1], [-1, 99])}, [${fraction}, 0.3, ${fraction}, 0.7])`,
  call`gl.clearBufferuiv(${arg("COLOR", "DEPTH")}, ${arg([0, 0, 1], [99])}, [3, 200, 0, 1])`,
  call`gl.checkFramebufferStatus(${framebufferTarget})`,
  call`gl.clearBufferfi(${arg("DEPTH_STENCIL", "COLOR")}, ${arg([0], [1])}, ${fraction}, 1)`,
  ...times(2, (random) => [
    call`gl.blitFramebuffer(${arg(["0, 0, 8, 8", "0, 0, 4, 4", "4, 0, 0, 4"])}, ${arg(["0, 0, 8, 8", "0, 8, 8, 0"])}, ${arg("COLOR_BUFFER_BIT COLOR_BUFFER_BIT DEPTH_BUFFER_BIT", [1])}, ${arg("NEAREST NEAREST LINEAR", BAD_ENUM)})`(
      random,
    ),
    { code: "picture()" },
  ]),
  call`into("Uint8", 200, (to) => gl.readPixels(${arg([0, -1, 6])}, 1, ${arg([3], [-1, 99])}, 2, ${arg("RGBA", BAD_ENUM)}, gl.UNSIGNED_BYTE, to, ${arg([0, 8], [999])}))`,
  group(() => [
    call`gl.bindBuffer(gl.PIXEL_PACK_BUFFER, ${arg(buffers)})`,
    call`gl.readPixels(0, 0, 2, 2, gl.RGBA, gl.UNSIGNED_BYTE, ${arg([512], [9000])})`,
    "gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null)",
  ]),
];

export const imageCalls = [
  ...sampling,
  ...rendering,
  ...times(2, call`gl.bindTexture(${target}, ${arg([...textures, "null"])})`),
  ...times(2, setter("texParameteri", target, [...SAMPLING, ...LEVELS])),
  call`gl.getTexParameter(${target}, ${parameterName})`,
  call`gl.generateMipmap(${target})`,
  ...times(2, (random) =>
    image(random, arg("TEXTURE_2D", BAD_ENUM), random.pick(FORMATS), side, side, level)(random),
  ),
  group((random) => [
    ...fresh("texture1", "TEXTURE_2D"),
    call`gl.texStorage2D(gl.TEXTURE_2D, ${arg([1, 2], [0, 9])}, ${random.pick(FORMATS)[0]}, ${side}, 4)`,
  ]),
  ...times(2, (random) => {
    const [, format, type, array] = random.pick(COLOUR);
    return call`gl.texSubImage2D(gl.TEXTURE_2D, ${level}, ${corner}, 0, ${arg([1, 2])}, 1, ${format}, ${type}, ${pixels(array, random)}, ${arg([0, 4], [9000])})`(
      random,
    );
  }),
  call`gl.copyTexImage2D(gl.TEXTURE_2D, 0, ${arg("RGBA RGBA8 RGB8 R8 LUMINANCE", [0, "DEPTH_COMPONENT16"])}, 0, 0, ${side}, ${side}, 0)`,
  call`gl.copyTexSubImage2D(gl.TEXTURE_2D, ${level}, ${corner}, 0, ${arg([0, -1, 6])}, 1, ${arg([1, 3], [-1])}, 1)`,
  call`gl.copyTexSubImage3D(${arg("TEXTURE_3D TEXTURE_2D_ARRAY", "TEXTURE_2D")}, 0, 0, 0, ${corner}, 2, 2, 1, 1)`,
  group(() => [
    call`gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, ${arg(buffers)})`,
    call`gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, ${arg([0, 16], [9000, "null"])})`,
    "gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null)",
  ]),
  call`gl.pixelStorei(${arg("UNPACK_ROW_LENGTH UNPACK_IMAGE_HEIGHT PACK_ROW_LENGTH")}, ${arg([0, 0, 0, 9], [-1])})`,
  call`gl.pixelStorei(${arg("UNPACK_SKIP_PIXELS UNPACK_SKIP_ROWS UNPACK_SKIP_IMAGES")}, ${arg([0, 0, 0, 0, 1], [-1])})`,
  call`gl.getParameter(${arg("TEXTURE_BINDING_3D TEXTURE_BINDING_2D_ARRAY SAMPLER_BINDING READ_FRAMEBUFFER_BINDING READ_BUFFER DRAW_BUFFER0 DRAW_BUFFER1 UNPACK_ROW_LENGTH PIXEL_PACK_BUFFER_BINDING")})`,
  replace("Sampler", samplers),
  call`gl.bindSampler(${arg([0, 1], [999])}, ${arg([...samplers, "null", "null", "null"])})`,
  setter("samplerParameteri", arg(samplers), SAMPLING),
  call`gl.getSamplerParameter(${arg(samplers)}, ${parameterName})`,
];
