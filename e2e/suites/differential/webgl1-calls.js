// WebGL1 with the extensions that WebGL2 absorbed, each of which a script may or may not request.
import { BAD_ENUM, arg, call, group, thenRepaired, times } from "./calls.js";
import {
  FACES,
  MIN_FILTERS,
  WRAPS,
  buffers,
  corner,
  drawQuad,
  framebuffers,
  renderbuffers,
  seed,
  sharedCalls,
  sharedPrelude,
  sharedVariables,
  side,
  textures,
  use,
} from "./shared-calls.js";
import { stated } from "./stated.js";

const EXTENSIONS =
  `OES_texture_float OES_texture_float_linear OES_texture_half_float OES_texture_half_float_linear EXT_sRGB
  WEBGL_depth_texture OES_element_index_uint EXT_blend_minmax OES_standard_derivatives OES_fbo_render_mipmap EXT_frag_depth
  WEBGL_color_buffer_float EXT_color_buffer_half_float`.split(/\s+/);

const [HALF_FLOAT, SRGB, SRGB_ALPHA] = ["0x8d61", "0x8c40", "0x8c42"];
const FORMATS = [
  ...["RGBA", "RGBA", "RGBA", "RGB", "LUMINANCE", "ALPHA", "LUMINANCE_ALPHA", SRGB, SRGB_ALPHA].map(
    (format) => [format, "UNSIGNED_BYTE", "Uint8"],
  ),
  ...["RGBA", "RGB", "LUMINANCE", "ALPHA"].flatMap((format) => [
    [format, "FLOAT", "Float32"],
    [format, HALF_FLOAT, "Half"],
  ]),
  ["RGB", "UNSIGNED_SHORT_5_6_5", "Uint16"],
  ["RGBA", "UNSIGNED_SHORT_4_4_4_4", "Uint16"],
  ["DEPTH_COMPONENT", "UNSIGNED_SHORT"],
  ["DEPTH_COMPONENT", "UNSIGNED_INT"],
  ["DEPTH_STENCIL", "0x84fa"],
];
// WebGL2's own enums, as numbers: RED, RGBA8, HALF_FLOAT, TEXTURE_3D, READ_FRAMEBUFFER, TEXTURE_BASE_LEVEL, UNIFORM_BUFFER.
const [RED, RGBA8, CORE_HALF, TEXTURE_3D, READ_FRAMEBUFFER, BASE_LEVEL, UNIFORM_BUFFER] = [
  "0x1903",
  "0x8058",
  "0x140b",
  "0x806f",
  "0x8ca8",
  "0x813c",
  "0x8a11",
];

const target = arg("TEXTURE_2D TEXTURE_2D TEXTURE_CUBE_MAP", [0, TEXTURE_3D]);
const framebufferTarget = arg("FRAMEBUFFER", [0, READ_FRAMEBUFFER]);
const attachment = arg(
  "COLOR_ATTACHMENT0 COLOR_ATTACHMENT0 0x8ce1 DEPTH_ATTACHMENT STENCIL_ATTACHMENT DEPTH_STENCIL_ATTACHMENT",
  BAD_ENUM,
);
const pixels = (array, random) =>
  array
    ? arg([`data("${array}", 300, ${random.int(50)})`], ['data("Int16", 300, 1)', `data("${array}", 0, 1)`])
    : "null";

function image(random, face, [format, type, array], width, height, level = 0) {
  return call`gl.texImage2D(${face}, ${arg([level], [-1, 20])}, ${arg([format], [RGBA8, 0])}, ${width}, ${height}, ${arg([0], [1])}, ${arg([format], [RED])}, ${arg([type], [CORE_HALF, 0])}, ${pixels(array, random)})`;
}

/** This step's value is whether the call failed, and a failure empties the point. */
function attachTexture(on, point, face, texture, level) {
  stated("remembers a texture attachment that it rejects");
  return call`((point) => {
    gl.framebufferTexture2D(${on}, point, ${face}, ${texture}, ${level});
    const failed = !!gl.getError();
    if (failed) gl.framebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, null, 0);
    return failed;
  })(${point})`;
}

const parameter = (on) => (random, faultRate) => {
  const [name, values] = random.pick([
    ["MIN_FILTER", MIN_FILTERS],
    ["MAG_FILTER", "NEAREST LINEAR"],
    ["WRAP_S", WRAPS],
    ["WRAP_T", WRAPS],
  ]);
  return call`gl.texParameteri(${on}, ${arg([`TEXTURE_${name}`], [0, BASE_LEVEL])}, ${arg(values, BAD_ENUM)})`(
    random,
    faultRate,
  );
};

const vertex =
  "attribute vec2 p; varying vec2 uv; void main() { uv = p * 0.83 + 0.417; gl_Position = vec4(p, p.x * 0.4, 1); }";
const shader = (body, extension) => ({
  attributes: ["p"],
  vertex,
  fragment: `${extension ? `#extension ${extension} : require\n` : ""}precision highp float; varying vec2 uv; ${body}`,
});
const sources = {
  tint: shader("uniform vec4 layout; void main() { gl_FragColor = layout + vec4(uv * 0.3, 0, 0); }"),
  plane: shader("uniform sampler2D texture; void main() { gl_FragColor = texture2D(texture, uv); }"),
  cube: shader(
    "uniform samplerCube texture; void main() { gl_FragColor = textureCube(texture, vec3(uv - 0.4, 0.31)); }",
  ),
  two: shader(
    "void main() { gl_FragData[0] = vec4(uv, 0, 1); gl_FragData[1] = vec4(0, uv, 1); }",
    "GL_EXT_draw_buffers",
  ),
  depth: shader("void main() { gl_FragColor = vec4(uv, 1, 1); gl_FragDepthEXT = 0.3; }", "GL_EXT_frag_depth"),
};
const programs = Object.keys(sources);

export const webgl1Calls = {
  variables: [...sharedVariables, ...programs, "drawBuffers"],
  sources,
  prelude: (random) => [
    ...EXTENSIONS.filter(() => random.chance(0.7)).map((name) => `!!gl.getExtension("${name}")`),
    random.chance(0.7) ? 'drawBuffers = gl.getExtension("WEBGL_draw_buffers")' : "drawBuffers = null",
    ...sharedPrelude,
    ...programs.map((name) => `${name} = link("${name}")`),
  ],
  calls: [
    ...sharedCalls,
    call`!!gl.getExtension("${arg(EXTENSIONS.map((name) => name.toLowerCase()))}")`,
    call`gl.bindBuffer(${arg("ARRAY_BUFFER", [0, UNIFORM_BUFFER])}, ${arg([...buffers, "null"])})`,
    // Larger than any draw reads: past the end, the spec allows any value from the buffer.
    call`gl.bufferData(${arg("ARRAY_BUFFER", BAD_ENUM)}, ${arg([2048, 'data("Float32", 512, 1)'], [-1])}, ${arg("STATIC_DRAW", [0, "0x88e5"])})`,
    thenRepaired(call`gl.vertexAttribPointer(1, 2, ${arg("FLOAT SHORT", ["INT", CORE_HALF])}, false, 0, 0)`),
    call`gl.blendEquation(${arg("FUNC_ADD FUNC_ADD 0x8007 0x8008", BAD_ENUM)})`,
    call`gl.hint(${arg("GENERATE_MIPMAP_HINT 0x8b8b", BAD_ENUM)}, gl.NICEST)`,
    call`gl.getParameter(${arg("0x8b8b 0x8824 0x8cdf 0x8825 0x8826 0x85b5 0x8073 0x8d57 0x0cf2")})`,
    call`gl.pixelStorei(0x0cf2, 4)`,
    ...times(2, call`gl.bindTexture(${target}, ${arg([...textures, "null"])})`),
    ...times(2, parameter(target)),
    call`gl.getTexParameter(${target}, ${arg("TEXTURE_MIN_FILTER TEXTURE_MAG_FILTER TEXTURE_WRAP_S", [0, BASE_LEVEL])})`,
    call`gl.generateMipmap(${target})`,
    ...times(2, (random) =>
      image(
        random,
        arg("TEXTURE_2D", BAD_ENUM),
        random.pick(FORMATS),
        side,
        side,
        random.pick([0, 0, 1]),
      )(random),
    ),
    (random) => {
      const [format, type, array] = random.pick(FORMATS);
      return call`gl.texSubImage2D(gl.TEXTURE_2D, ${arg([0, 0, 1])}, ${corner}, 0, ${arg([1, 2])}, 1, ${format}, ${type}, ${pixels(array, random)})`(
        random,
      );
    },
    call`gl.copyTexImage2D(gl.TEXTURE_2D, ${arg([0, 0, 1])}, ${arg("RGBA RGB LUMINANCE ALPHA", [RGBA8, "DEPTH_COMPONENT"])}, 0, 0, ${side}, ${side}, 0)`,
    ...times(
      5,
      group((random) => [
        call`gl.bindTexture(gl.TEXTURE_2D, ${arg(textures.slice(0, 3))})`,
        image(random, "TEXTURE_2D", random.pick(FORMATS), side, side),
        call`gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, ${arg(MIN_FILTERS)})`,
        ...times(2, parameter("TEXTURE_2D")),
        ...(random.chance(0.4) ? ["gl.generateMipmap(gl.TEXTURE_2D)"] : []),
        ...use("plane", `uniform1i texture ${random.pick([0, 0, 0, 1])}`),
        ...drawQuad,
      ]),
    ),
    group((random) => {
      const [format, type] = random.pick(FORMATS.filter(([, , array]) => array));
      return [
        call`gl.bindTexture(gl.TEXTURE_2D, ${arg(textures.slice(0, 3))})`,
        call`gl.texImage2D(gl.TEXTURE_2D, 0, ${format}, ${format}, ${type}, image(${arg([2, 4])}, 4, ${seed}))`,
        call`gl.texSubImage2D(gl.TEXTURE_2D, 0, ${corner}, 1, ${format}, ${type}, image(1, 2, ${seed}))`,
        "gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)",
        ...use("plane"),
        ...drawQuad,
      ];
    }),
    group((random) => {
      const [format, size] = [random.pick(FORMATS), random.pick([1, 3, 4])];
      return [
        "gl.bindTexture(gl.TEXTURE_CUBE_MAP, texture3)",
        ...FACES.map((face) => image(random, face, format, size, size)),
        call`gl.texParameteri(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_MIN_FILTER, gl.NEAREST)`,
        call`gl.texParameteri(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_MAG_FILTER, gl.NEAREST)`,
        ...use("cube"),
        ...drawQuad,
      ];
    }),
    ...times(
      4,
      call`gl.bindFramebuffer(${framebufferTarget}, ${arg([...framebuffers, "null", "null", "null"])})`,
    ),
    call`gl.renderbufferStorage(gl.RENDERBUFFER, ${arg("RGBA4 RGB565 DEPTH_COMPONENT16 STENCIL_INDEX8 DEPTH_STENCIL 0x8814 0x881a 0x8c43", [RGBA8, "0x88f0"])}, ${arg([8, 8, 4], [-1])}, 8)`,
    call`gl.framebufferRenderbuffer(${framebufferTarget}, ${attachment}, gl.RENDERBUFFER, ${arg([...renderbuffers, "null"])})`,
    attachTexture(
      framebufferTarget,
      attachment,
      arg("TEXTURE_2D", BAD_ENUM),
      arg([...textures, "null"]),
      arg([0, 0, 0, 1], [-1]),
    ),
    call`gl.getFramebufferAttachmentParameter(${framebufferTarget}, ${attachment}, ${arg(
      "FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE FRAMEBUFFER_ATTACHMENT_OBJECT_NAME FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL",
      [0, "0x8212"],
    )})`,
    call`drawBuffers?.drawBuffersWEBGL(${arg(["[gl.COLOR_ATTACHMENT0]", "[gl.COLOR_ATTACHMENT0, 0x8ce1]", "[gl.BACK]"], ["[0x8ce1]"])})`,
    ...times(
      2,
      group((random) => [
        call`gl.bindTexture(gl.TEXTURE_2D, texture2)`,
        image(random, "TEXTURE_2D", random.pick(FORMATS), 8, 8),
        call`gl.bindFramebuffer(gl.FRAMEBUFFER, ${arg(framebuffers)})`,
        attachTexture("FRAMEBUFFER", "COLOR_ATTACHMENT0", "TEXTURE_2D", "texture2", 0),
        "gl.checkFramebufferStatus(gl.FRAMEBUFFER)",
        ...use("tint", "uniform4f layout 0.2 0.4 0.6 0.8"),
        ...drawQuad,
        'into("Float32", 16, (to) => gl.readPixels(1, 1, 2, 2, gl.RGBA, gl.FLOAT, to))',
        "gl.bindFramebuffer(gl.FRAMEBUFFER, null)",
        ...use("plane"),
        ...drawQuad,
      ]),
    ),
    group((random) => [`gl.useProgram(${random.pick(programs)})`, ...drawQuad]),
    // A copy between any two formats.
    group((random) => [
      "gl.bindTexture(gl.TEXTURE_2D, texture2)",
      image(random, "TEXTURE_2D", random.pick(FORMATS), 8, 8),
      "gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer0)",
      attachTexture("FRAMEBUFFER", "COLOR_ATTACHMENT0", "TEXTURE_2D", "texture2", 0),
      "gl.bindTexture(gl.TEXTURE_2D, texture0)",
      image(random, "TEXTURE_2D", random.pick(FORMATS), 4, 4),
      random.pick([
        call`gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 1, 0, ${arg([0, -1, 6])}, 2, 3, 3)`,
        call`gl.copyTexImage2D(gl.TEXTURE_2D, 0, ${arg("RGBA RGB LUMINANCE_ALPHA")}, 1, 2, 4, 4, 0)`,
      ]),
      "gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)",
      "gl.bindFramebuffer(gl.FRAMEBUFFER, null)",
      ...use("plane"),
      ...drawQuad,
    ]),
    // Index 255, at which WebGL2 would restart the strip.
    group((random) => [
      "gl.bindBuffer(gl.ARRAY_BUFFER, corners)",
      "gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, 1, -1, -1, 1, ...Array(506).fill(1)), gl.STATIC_DRAW)",
      "gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffer2)",
      `gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, Uint8Array.of(0, 1, 2, ${random.pick([0, 255])}, 0, 0), gl.STATIC_DRAW)`,
      ...use("tint", `uniform4f layout ${random.int(5) / 5} 0.1 0.9 1`),
      "gl.drawElements(gl.TRIANGLE_STRIP, 4, gl.UNSIGNED_BYTE, 0)",
      `gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, ${random.int(3)}, Uint8Array.of(255))`,
      "gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_BYTE, 0)",
      "gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indices)",
      "picture()",
    ]),
    call`gl.getProgramParameter(${arg(programs)}, ${arg("LINK_STATUS ACTIVE_UNIFORMS ACTIVE_ATTRIBUTES ATTACHED_SHADERS", [0, "0x8a36"])})`,
    call`gl.getActiveUniform(${arg(programs)}, ${arg([0], [5])})`,
    call`gl.uniform4fv(gl.getUniformLocation(tint, "layout"), data("Float32", ${arg([4], [3])}, ${seed}))`,
    call`gl.getUniform(tint, gl.getUniformLocation(tint, "layout"))`,
  ],
};
