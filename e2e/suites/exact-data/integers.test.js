// Integer textures and targets of more than four bytes a texel.
// hosts: webgl1, ios-12
// shim: auto
import { assert, attribute, pixel, program, quad, test } from "harness";
import {
  attachRenderbuffer,
  attachTexture,
  emptyTexture,
  facesOf,
  newFramebuffer,
  SPHERE,
  webgl2,
} from "../textures/kit.js";
import { drawQuad, evaluate, exactly, HEAD, integerPixels, IOS, readWords, words } from "./kit.js";

const RENDERABLE = ["RG32UI", "RG32I", "RGBA32UI", "RGBA32I", "RGBA16UI", "RGBA16I"];

const isSigned = (format) => !format.endsWith("UI");
const samplerFor = (format, shape) => `uniform highp ${isSigned(format) ? "i" : "u"}sampler${shape} map;`;

function upload(gl, format, target, [width, height, depth], levels = 1, parameters = {}) {
  const texture = emptyTexture(gl, target, parameters);
  for (let level = 0; level < levels; level++) {
    const [w, h] = [width >> level || 1, height >> level || 1];
    const d = target == gl.TEXTURE_3D ? depth >> level || 1 : (depth ?? 1);
    for (const face of facesOf(gl, target)) {
      const pixels = integerPixels(gl, format, w * h * d, face + level * 9);
      if (depth) gl.texImage3D(face, level, gl[format], w, h, d, 0, ...pixels);
      else gl.texImage2D(face, level, gl[format], w, h, 0, ...pixels);
    }
  }
  return texture;
}

/** Draws a hash of the pixel's position, which uses all 32 bits. */
function drawHash(gl, format, seed = 1, more = "") {
  const type = isSigned(format) ? "ivec4" : "uvec4";
  drawQuad(
    gl,
    `${HEAD} out ${type} result; void main() {
      uint n = uint(gl_FragCoord.x) + 16u * uint(gl_FragCoord.y) + ${seed}u; ${more}
      result = ${type}(n * uvec4(2654435761u, 2246822519u, 3266489917u, 4294967295u))${format.includes("16") ? " >> 16" : ""};
    }`,
  );
}

test("a vertex shader unpacks all four bytes of a word", () => {
  const gl = webgl2();
  emptyTexture(gl);
  const texel = new Uint32Array(Uint8Array.of(100, 150, 200, 250, ...Array(12).fill(7)).buffer);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32UI, 1, 1, 0, gl.RGBA_INTEGER, gl.UNSIGNED_INT, texel);
  program(
    gl,
    `${HEAD} uniform highp usampler2D map; in vec4 position; out vec4 bytes; void main() {
      bytes = vec4(texelFetch(map, ivec2(0), 0).xxxx >> uvec4(0, 8, 16, 24) & 255u) / 255.;
      gl_Position = position;
    }`,
    `${HEAD} in vec4 bytes; out vec4 color; void main() { color = bytes; }`,
    ["position"],
  );
  assert.silent(() => quad(gl));
  assert.deepEqual(pixel(gl), [100, 150, 200, 250]);
});

exactly("each format is fetched as it was uploaded, in parts and flipped too", (gl) =>
  [...RENDERABLE, "RGB32UI", "RGB32I", "RGB16UI", "RGB16I"].map((format) => {
    upload(gl, format, gl.TEXTURE_2D, [3, 4]);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 1, 1, 2, 2, ...integerPixels(gl, format, 4, 5));
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    return evaluate(gl, [3, 4], samplerFor(format, "2D"), "texelFetch(map, xy, 0)");
  }),
);

exactly("lookups wrap, pick levels and layers, and find a cube's faces", IOS, (gl) => {
  const mipmapped = { MIN_FILTER: "NEAREST_MIPMAP_NEAREST", WRAP: "MIRRORED_REPEAT" };
  const point = "uv * 2.93 - .971";
  return [
    ["2D", [5, 3], 1, `textureOffset(map, ${point}, ivec2(1, -2))`, { WRAP: "REPEAT" }],
    ["2D", [8, 2], 4, `textureLod(map, ${point}, float(xy.x % 4)) + texelFetch(map, ivec2(0), xy.y % 4)`],
    ["2D", [16, 16], 5, "texture(map, uv * 2.01 + .007) + uvec4(textureSize(map, 1), 0, 0)"],
    ["3D", [4, 3, 5], 3, `textureLod(map, vec3(${point}, uv.x * 1.7), float(xy.y % 3))`],
    [
      "2D_ARRAY",
      [3, 2, 4],
      1,
      `texture(map, vec3(${point}, xy.x - 2)) ^ texelFetch(map, ivec3(2, 1, xy.y & 3), 0)`,
      {},
    ],
    ["CUBE_MAP", [3, 3], 1, `texture(map, ${SPHERE})`, {}],
    ["CUBE_MAP", [4, 4], 3, `textureLod(map, ${SPHERE}, float(xy.x % 5))`],
  ].map(([shape, size, levels, lookup, parameters = mipmapped]) => {
    upload(gl, "RGBA32UI", gl[`TEXTURE_${shape}`], size, levels, parameters);
    const type = { "2D_ARRAY": "2DArray", CUBE_MAP: "Cube" }[shape] ?? shape;
    return evaluate(gl, [8, 8], samplerFor("RGBA32UI", type), lookup);
  });
});

exactly("one sampler reads wide and narrow formats in turn", (gl) => {
  upload(gl, "RG32UI", gl.TEXTURE_2D, [2, 2]);
  const results = [
    evaluate(gl, [2, 2], samplerFor("RG32UI", "2D"), "texture(map, uv) + texelFetch(map, xy, 0)"),
  ];
  for (const format of ["R32UI", "RGBA16UI", "RG8UI", "RGBA32UI"]) {
    upload(gl, format, gl.TEXTURE_2D, [2, 2]);
    quad(gl);
    results.push(readWords(gl, 2, 2));
  }
  return results;
});

exactly("a texture as wide or as high as the host allows is exact", (gl) =>
  [
    [4096, 2],
    [2, 4096],
  ].map(([width, height]) => {
    upload(gl, "RGBA32UI", gl.TEXTURE_2D, [width, height]);
    const lookup = `texelFetch(map, ivec2(${width - 1}, ${height - 1}) - xy, 0)`;
    return evaluate(gl, [2, 2], samplerFor("RGBA32UI", "2D"), lookup);
  }),
);

exactly("targets keep uploads, clears and draws, under masks and the scissor", (gl) =>
  RENDERABLE.map((format) => {
    newFramebuffer(gl);
    const texture = upload(gl, format, gl.TEXTURE_2D, [5, 4]);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    gl.viewport(1, 0, 3, 3);
    gl.colorMask(true, false, false, true);
    drawHash(gl, format, 1, "if (n == 18u) discard;");
    gl.colorMask(false, true, true, true);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(3, 2, 2, 2);
    const [, , value] = integerPixels(gl, format, 2, 3);
    gl[isSigned(format) ? "clearBufferiv" : "clearBufferuiv"](gl.COLOR, 0, Array.from(value));
    gl.disable(gl.SCISSOR_TEST);
    gl.colorMask(true, true, true, true);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 3, 2, 1, ...integerPixels(gl, format, 2, 8));
    const read = readWords(gl, 5, 4, isSigned(format));
    return [read, evaluate(gl, [5, 4], samplerFor(format, "2D"), "texelFetch(map, xy, 0)")];
  }),
);

exactly("an R32UI texture that is cleared to all ones is sampled so", (gl) => {
  newFramebuffer(gl);
  attachTexture(gl, "R32UI", 1, 1);
  gl.clearBufferuiv(gl.COLOR, 0, [0xffffffff, 0, 0, 0]);
  return evaluate(gl, [1, 1], samplerFor("R32UI", "2D"), "texelFetch(map, xy, 0)");
});

exactly("picking: the nearest object's words win, beside a colour attachment", (gl) => {
  newFramebuffer(gl);
  attachTexture(gl, "RGBA8", 6, 2);
  attachRenderbuffer(gl, "RGBA32UI", 6, 2, gl.COLOR_ATTACHMENT1);
  attachRenderbuffer(gl, "DEPTH24_STENCIL8", 6, 2, gl.DEPTH_STENCIL_ATTACHMENT);
  gl.drawBuffers([gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1]);
  gl.viewport(0, 0, 6, 2);
  gl.enable(gl.DEPTH_TEST);
  const linked = program(
    gl,
    `${HEAD} in vec4 position; uniform float slope; uniform uvec4 id; flat out uvec4 picked;
    void main() { picked = id; gl_Position = vec4(position.xy, position.x * slope, 1); }`,
    `${HEAD} flat in uvec4 picked; layout(location = 0) out vec4 color; layout(location = 1) out uvec4 result;
    void main() { color = vec4(picked & 255u) / 255.; result = picked; }`,
    ["position"],
  );
  attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  return [1, 2].map((frame) => {
    gl.clearBufferfi(gl.DEPTH_STENCIL, 0, 1, 0);
    [0.3, -0.3, 0.3].forEach((slope, object) => {
      gl.uniform1f(gl.getUniformLocation(linked, "slope"), slope);
      gl.uniform4uiv(gl.getUniformLocation(linked, "id"), words(4, frame * 10 + object));
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    });
    gl.readBuffer(gl.COLOR_ATTACHMENT0);
    const color = pixel(gl, 5, 0);
    gl.readBuffer(gl.COLOR_ATTACHMENT1);
    return [color, readWords(gl, 6, 2)];
  });
});

exactly("a layer, a level and a face are drawn to and then sampled", IOS, (gl) =>
  [
    ["2D_ARRAY", [4, 4, 3], "2DArray", "texelFetch(map, ivec3(xy & 1, xy.x % 3), 1)"],
    ["2D", [4, 4], "2D", "texelFetch(map, xy & 1, xy.x / 2 % 2)"],
    ["CUBE_MAP", [4, 4], "Cube", `textureLod(map, ${SPHERE}, 1.)`],
  ].map(([shape, size, type, lookup]) => {
    const target = gl[`TEXTURE_${shape}`];
    const texture = upload(gl, "RG32UI", target, size, 3, { MIN_FILTER: "NEAREST_MIPMAP_NEAREST" });
    newFramebuffer(gl);
    if (size[2]) gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, texture, 1, 2);
    else gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, facesOf(gl, target)[0], texture, 1);
    gl.viewport(0, 0, 2, 1);
    drawHash(gl, "RG32UI");
    return evaluate(gl, [6, 6], samplerFor("RG32UI", type), lookup);
  }),
);

exactly("an attached texture that is defined anew as a wide one is drawn to", (gl) => {
  newFramebuffer(gl);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, emptyTexture(gl), 0);
  return ["R32UI", "RGBA32UI", "R32UI"].map((format) => {
    gl.texImage2D(gl.TEXTURE_2D, 0, gl[format], 2, 2, 0, ...integerPixels(gl, format, 4, 1));
    drawHash(gl, format);
    return readWords(gl, 2, 2);
  });
});

exactly("copies and blits keep every bit, also between formats", (gl) =>
  ["RGBA32UI", "RG32UI", "R32UI"].map((format) => {
    newFramebuffer(gl);
    attachTexture(gl, "RGBA32UI", 4, 4);
    gl.viewport(0, 0, 4, 4);
    drawHash(gl, "RGBA32UI");
    newFramebuffer(gl, gl.DRAW_FRAMEBUFFER);
    const texture = upload(gl, format, gl.TEXTURE_2D, [6, 4]);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 4, 1, 1, 2, 2, 2);
    gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    gl.blitFramebuffer(3, 0, 1, 2, 0, 0, 4, 4, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    return evaluate(gl, [6, 4], samplerFor(format, "2D"), "texelFetch(map, xy, 0)");
  }),
);
