// Calls that mean the same in both versions, and the pieces that both vocabularies are made of.
import { BAD_ENUM, arg, bool, call, group, named, range } from "./calls.js";
import { stated } from "./stated.js";

export const textures = named("texture", 4);
export const framebuffers = named("framebuffer", 2);
export const renderbuffers = named("renderbuffer", 2);
export const buffers = named("buffer", 3);

export const seed = arg(range(50));
export const fraction = arg([0, 0.25, 0.6, 1]);
export const side = arg([1, 2, 3, 4, 4, 6, 8, 8], [-1]);
export const corner = arg([0, 0, 1, 2], [-1, 9]);
export const FACES = ["POSITIVE_X", "NEGATIVE_X", "POSITIVE_Y", "NEGATIVE_Y", "POSITIVE_Z", "NEGATIVE_Z"].map(
  (face) => `TEXTURE_CUBE_MAP_${face}`,
);
export const MIN_FILTERS =
  "NEAREST LINEAR NEAREST LINEAR NEAREST_MIPMAP_NEAREST LINEAR_MIPMAP_NEAREST LINEAR_MIPMAP_LINEAR";
export const WRAPS = "REPEAT CLAMP_TO_EDGE MIRRORED_REPEAT";

const create = (kind, names) => names.map((name) => `${name} = gl.create${kind}()`);

export const sharedVariables = [
  ...textures,
  ...framebuffers,
  ...renderbuffers,
  ...buffers,
  "corners",
  "indices",
];

export const sharedPrelude = [
  ...create("Texture", textures),
  ...create("Framebuffer", framebuffers),
  ...create("Renderbuffer", renderbuffers),
  ...create("Buffer", [...buffers, "corners", "indices"]),
  "gl.bindBuffer(gl.ARRAY_BUFFER, corners)",
  "gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 1, -1, -1, 1, 1, 1, 0.3, -0.7, -0.6, 0.2]), gl.STATIC_DRAW)",
  "gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indices)",
  "gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array([0, 1, 2, 3, 4, 5, 2, 1]), gl.STATIC_DRAW)",
  "gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0)",
  "gl.enableVertexAttribArray(0)",
];

/** Deletes an object, and mostly makes a new one in its place. */
export function replace(kind, names) {
  stated("Chrome's draws miss the draw framebuffer");
  return group((random) => {
    const name = random.pick(names);
    const joinBindings = /Texture|Renderbuffer/.test(kind)
      ? "gl.bindFramebuffer(gl.FRAMEBUFFER, gl.getParameter(gl.FRAMEBUFFER_BINDING)), "
      : "";
    return [
      `${joinBindings}gl.delete${kind}(${name})`,
      `gl.is${kind}(${name})`,
      ...(random.chance(0.85) ? create(kind, [name]) : []),
    ];
  });
}

/** Makes the program current and sets some uniforms, each given as "uniform1i name 0". */
export function use(program, ...uniforms) {
  return [
    `gl.useProgram(${program})`,
    ...uniforms.map((uniform) => {
      const [method, name, ...values] = uniform.split(" ");
      return `gl.${method}(gl.getUniformLocation(${program}, "${name}"), ${values.join(", ")})`;
    }),
  ];
}

export const drawQuad = ["gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4)", "picture()"];

const capability = arg("BLEND DEPTH_TEST SCISSOR_TEST STENCIL_TEST CULL_FACE", BAD_ENUM);

function replaceFramebuffer(random) {
  stated("leaves the depth and stencil tests as that framebuffer had them");
  return [
    ...replace("Framebuffer", framebuffers)(random),
    { code: "gl.bindFramebuffer(gl.FRAMEBUFFER, gl.getParameter(gl.FRAMEBUFFER_BINDING))" },
  ];
}

export const sharedCalls = [
  replace("Texture", textures),
  replaceFramebuffer,
  replace("Renderbuffer", renderbuffers),
  replace("Buffer", buffers),
  call`gl.${arg("isTexture")}(${arg(textures)})`,
  call`gl.isFramebuffer(${arg(framebuffers)})`,
  call`gl.activeTexture(${arg("TEXTURE0 TEXTURE0 TEXTURE0 TEXTURE1", [0, "gl.TEXTURE0 + 999"])})`,
  call`gl.bindRenderbuffer(${arg("RENDERBUFFER", BAD_ENUM)}, ${arg([...renderbuffers, "null"])})`,
  call`gl.enable(${capability})`,
  call`gl.disable(${capability})`,
  call`gl.disable(${capability})`,
  call`gl.isEnabled(${capability})`,
  call`gl.blendFunc(${arg("ONE SRC_ALPHA DST_ALPHA", [0x1234])}, ${arg("ZERO ONE ONE_MINUS_SRC_ALPHA")})`,
  call`gl.depthFunc(${arg("LESS LEQUAL ALWAYS GREATER", BAD_ENUM)})`,
  call`gl.depthMask(${bool})`,
  call`gl.stencilFunc(${arg("ALWAYS ALWAYS EQUAL NOTEQUAL", BAD_ENUM)}, ${arg([0, 1])}, 255)`,
  call`gl.stencilOp(gl.KEEP, gl.KEEP, ${arg("KEEP INCR REPLACE", [0x1234])})`,
  call`gl.colorMask(true, ${arg("true true true false")}, true, ${arg("true true false")})`,
  call`gl.scissor(${arg([0, 1])}, ${arg([0, 2])}, ${side}, 6)`,
  call`gl.viewport(${arg([0, 0, 1])}, 0, ${arg([8, 8, 6], [-1])}, 8)`,
  call`gl.clearColor(${fraction}, ${fraction}, 0.5, ${fraction})`,
  call`gl.clearDepth(${fraction})`,
  call`gl.clear(${arg(["COLOR_BUFFER_BIT", "DEPTH_BUFFER_BIT", "gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT"], [1])})`,
  call`gl.pixelStorei(${arg("UNPACK_ALIGNMENT PACK_ALIGNMENT", BAD_ENUM)}, ${arg([1, 2, 4, 8], [0, 3])})`,
  call`gl.pixelStorei(${arg("UNPACK_FLIP_Y_WEBGL UNPACK_PREMULTIPLY_ALPHA_WEBGL")}, ${arg("false false false true")})`,
  call`gl.getParameter(${arg(
    `ACTIVE_TEXTURE ARRAY_BUFFER_BINDING ELEMENT_ARRAY_BUFFER_BINDING TEXTURE_BINDING_2D TEXTURE_BINDING_CUBE_MAP FRAMEBUFFER_BINDING RENDERBUFFER_BINDING CURRENT_PROGRAM VIEWPORT SCISSOR_BOX COLOR_WRITEMASK COLOR_CLEAR_VALUE DEPTH_WRITEMASK DEPTH_FUNC UNPACK_ALIGNMENT PACK_ALIGNMENT UNPACK_FLIP_Y_WEBGL BLEND SCISSOR_TEST`,
    BAD_ENUM,
  )})`,
  call`gl.getRenderbufferParameter(gl.RENDERBUFFER, ${arg("RENDERBUFFER_WIDTH RENDERBUFFER_HEIGHT RENDERBUFFER_INTERNAL_FORMAT", BAD_ENUM)})`,
  call`gl.checkFramebufferStatus(${arg("FRAMEBUFFER", BAD_ENUM)})`,
  call`gl.copyTexSubImage2D(${arg("TEXTURE_2D", BAD_ENUM)}, ${arg([0], [-1])}, ${corner}, 0, ${arg([0, 1, -1])}, 0, ${arg([1, 2], [-1])}, 1)`,
  call`gl.drawArrays(${arg("TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN", [7])}, ${arg([0, 2], [-1])}, ${arg([0, 3, 4], [-1])})`,
  call`gl.drawElements(${arg("TRIANGLES TRIANGLE_STRIP", [7])}, ${arg([0, 3, 6], [-1, 99])}, ${arg("UNSIGNED_SHORT", "FLOAT")}, ${arg([0, 4], [1, -2])})`,
  call`picture()`,
];
