// hosts: webgl1, webgl1-bare
// shim: auto
// Objects that have been used for a while take shortcuts. Each case changes one after that point.
import {
  agree,
  attribute,
  buffer,
  context,
  errors,
  pixel,
  pixels,
  program,
  quad,
  quadProgram,
} from "harness";
import { loseAndRestore } from "../extensions/lose.js";

const COVER = [-1, -1, 3, -1, -1, 3];
const fragment = (body) => `#version 300 es
precision mediump float; uniform sampler2D map; out vec4 color; void main() { color = ${body}; }`;

function wellUsedArray(gl) {
  const array = gl.createVertexArray();
  for (const bound of [array, null, array, null, array]) gl.bindVertexArray(bound);
  attribute(gl, 0, 2, COVER);
  return array;
}

/** A red and a green texture, with each of which the current program has drawn twice. */
function wellUsedTextures(gl) {
  quadProgram(gl, fragment("texture(map, vec2(0.5))"));
  const textures = [Uint8Array.of(255, 0, 0, 255), Uint8Array.of(0, 255, 0, 255)].map((texel) => {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, texel);
    return texture;
  });
  for (const texture of [...textures, ...textures]) drawWith(gl, texture);
  return textures;
}

function drawWith(gl, texture, target = gl.TEXTURE_2D) {
  gl.bindTexture(target, texture);
  quad(gl);
  return [errors(gl), pixel(gl)];
}

agree("a vertex array is of WebGL2's class", () => {
  const array = wellUsedArray(context("webgl2"));
  return [array instanceof WebGLVertexArrayObject, String(array), Object.keys(array)];
});

agree("a deleted or foreign vertex array is not bound", () => {
  const gl = context("webgl2");
  const [deleted, kept] = [wellUsedArray(gl), wellUsedArray(gl)];
  gl.deleteVertexArray(deleted);
  return [deleted, wellUsedArray(context("webgl2"))].map((array) => {
    gl.bindVertexArray(array);
    return [errors(gl), gl.getParameter(gl.VERTEX_ARRAY_BINDING) == kept];
  });
});

agree("a vertex array and a texture from before a loss are not bound", { hosts: ["webgl1"] }, async () => {
  const gl = context("webgl2");
  const [texture] = wellUsedTextures(gl);
  const array = wellUsedArray(gl);
  await loseAndRestore(gl);
  errors(gl);
  wellUsedTextures(gl);
  gl.bindVertexArray(array);
  return [errors(gl), gl.getParameter(gl.VERTEX_ARRAY_BINDING), drawWith(gl, texture)];
});

agree("an attribute that comes to need converting is converted after the next bind", () => {
  const gl = context("webgl2");
  quadProgram(gl, fragment("vec4(0, 1, 0, 1)"));
  const [array, other] = [wellUsedArray(gl), wellUsedArray(gl)];
  gl.bindVertexArray(array);
  buffer(gl, Int32Array.from(COVER));
  gl.vertexAttribPointer(0, 2, gl.INT, false, 0, 0);
  return [other, array, other, array].map((bound) => {
    gl.bindVertexArray(bound);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    return [errors(gl), pixel(gl, 5, 5)];
  });
});

for (const [Indices, type] of [
  [Uint8Array, "UNSIGNED_BYTE"],
  [Uint16Array, "UNSIGNED_SHORT"],
  [Uint32Array, "UNSIGNED_INT"],
]) {
  agree(`a restart index that is written later restarts, as ${type}`, () => {
    const gl = context("webgl2");
    program(gl, "#version 300 es\nin vec4 at; void main() { gl_Position = at; }", fragment("vec4(1)"), [
      "at",
    ]);
    attribute(gl, 0, 2, [-1, -1, -1, 1, 0, -1, 0, 1, 1, -1, 1, 1]);
    buffer(gl, Indices.of(0, 1, 2, 3, 3, 4, 5), gl.ELEMENT_ARRAY_BUFFER);
    const draw = () => {
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.drawElements(gl.TRIANGLE_STRIP, 7, gl[type], 0);
      return [errors(gl), pixel(gl, 2, 2), pixel(gl, 29, 61), pixel(gl, 61, 61)];
    };
    const before = [draw(), draw()];
    gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, 3 * Indices.BYTES_PER_ELEMENT, Indices.of(-1));
    return [before, draw(), draw()];
  });
}

agree("textures take turns", () => {
  const gl = context("webgl2");
  return wellUsedTextures(gl).map((texture) => [
    drawWith(gl, texture),
    gl.getParameter(gl.TEXTURE_BINDING_2D) == texture,
  ]);
});

const CHANGES = {
  deleted: (gl, texture) => gl.deleteTexture(texture),
  "made incomplete": (gl) => gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_BASE_LEVEL, 1),
  resized(gl) {
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(8).fill(99));
  },
  "drawn to"(gl, texture) {
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  },
};
for (const [name, change] of Object.entries(CHANGES)) {
  agree(`a texture that is ${name} is sampled as it now is`, () => {
    const gl = context("webgl2");
    const [red, green] = wellUsedTextures(gl);
    change(gl, green);
    return [red, green, red, green].map((texture) => drawWith(gl, texture));
  });
}

agree("a texture is not bound to another target or context", () => {
  const gl = context("webgl2");
  const [red] = wellUsedTextures(gl);
  const [foreign] = wellUsedTextures(context("webgl2"));
  return [drawWith(gl, red, gl.TEXTURE_CUBE_MAP), drawWith(gl, foreign)];
});

agree("programs that take turns each get their own unit, size and outputs", () => {
  const gl = context("webgl2");
  const [red, green] = wellUsedTextures(gl);
  const programs = [
    fragment("texture(map, vec2(0.5))"),
    fragment("texture(map, vec2(0.5)).bgra"),
    fragment("vec4(textureSize(map, 0), 1, 1)"),
    fragment("uvec4(texture(map, vec2(0.5)))").replace("out vec4", "out uvec4"),
  ].map((source) => quadProgram(gl, source));
  const drawAll = () =>
    [0, 1, 0, 2, 0, 3, 1].map((index) => {
      gl.useProgram(programs[index]);
      quad(gl);
      return [errors(gl), pixel(gl)];
    });
  const before = [drawAll(), drawAll()];

  gl.uniform1i(gl.getUniformLocation(programs[1], "map"), 1);
  const moved = drawAll();
  gl.useProgram(programs[0]);
  gl.activeTexture(gl.TEXTURE1);
  gl.bindTexture(gl.TEXTURE_2D, green);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.bindTexture(gl.TEXTURE_2D, red);
  return [before, moved, drawAll()];
});

agree("an image that is uploaded again follows the pixel store, and rejects what does not fit", () => {
  const gl = context("webgl2", { width: 3 });
  quadProgram(gl, fragment("texelFetch(map, ivec2(gl_FragCoord.xy), 0)"));
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  const bytes = Uint8Array.from({ length: 64 }, (_, at) => 4 * at);
  const define = (data) => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB8, 3, 3, 0, gl.RGB, gl.UNSIGNED_BYTE, data);
  const change = (x, data) => gl.texSubImage2D(gl.TEXTURE_2D, 0, x, 0, 2, 2, gl.RGB, gl.UNSIGNED_BYTE, data);
  return [
    () => define(bytes),
    () => define(bytes.subarray(7)),
    () => (gl.pixelStorei(gl.UNPACK_ALIGNMENT, 8), define(bytes)),
    () => (gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true), change(1, bytes)),
    () => change(2, bytes),
    () => change(0, bytes.subarray(0, 13)),
    () => change(0, new Uint16Array(64)),
    () => (gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 5), change(0, bytes)),
  ].map((upload) => {
    upload();
    quad(gl);
    return [errors(gl), pixels(gl).data];
  });
});

agree("clearBufferfv leaves the clear colour as it was", () => {
  const gl = context("webgl2");
  gl.clearColor(0, 0, 1, 1);
  gl.clearBufferfv(gl.COLOR, 0, [9, 0, 1, 0, 1], 1);
  const cleared = pixel(gl);
  gl.clear(gl.COLOR_BUFFER_BIT);
  return [cleared, pixel(gl), gl.getParameter(gl.COLOR_CLEAR_VALUE)];
});

agree("a texture and a vertex array that are frozen from the start work", () => {
  const gl = context("webgl2");
  for (const method of ["createTexture", "createVertexArray"]) {
    const create = gl[method].bind(gl);
    gl[method] = () => Object.freeze(create());
  }
  wellUsedArray(gl);
  return wellUsedTextures(gl).map((texture) => drawWith(gl, texture));
});

agree("a texture that is frozen after use can be filled, changed and deleted", () => {
  const gl = context("webgl2");
  const [red, green] = wellUsedTextures(gl).map((texture) => Object.freeze(texture));
  const results = [drawWith(gl, red)];
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(16).fill(90));
  results.push(drawWith(gl, green), drawWith(gl, red));
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  results.push(drawWith(gl, green), drawWith(gl, red));
  gl.deleteTexture(green);
  return [results, drawWith(gl, green)];
});

agree("a vertex array that is frozen after use can be changed and deleted", () => {
  const gl = context("webgl2");
  quadProgram(gl, fragment("vec4(0, 1, 0, 1)"));
  const [changed, deleted] = [0, 1].map(() => Object.freeze(wellUsedArray(gl)));
  const drawFrom = (array) => {
    gl.bindVertexArray(null);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.bindVertexArray(array);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    return [errors(gl), pixel(gl)];
  };
  const results = [drawFrom(changed)];
  buffer(gl, Int32Array.from(COVER));
  gl.vertexAttribPointer(0, 2, gl.INT, false, 0, 0);
  results.push(drawFrom(deleted), drawFrom(changed));
  gl.deleteVertexArray(deleted);
  return [results, drawFrom(deleted)];
});
