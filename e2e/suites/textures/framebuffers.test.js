// hosts: webgl1, webgl1:-EXT_shader_texture_lod:-OES_fbo_render_mipmap
// shim: auto
import { agree, assert, errors, pixel, quad, scene, test } from "harness";
import {
  attachRenderbuffer,
  attachTexture,
  backToCanvas,
  drawDepthWaves,
  emptyTexture,
  newFramebuffer,
  noiseTexture,
  setParameters,
  show,
  showLookup,
  webgl2,
} from "./kit.js";

const EXACT = { tolerance: 2 };

function readFromNoise(gl, size, options) {
  const texture = noiseTexture(gl, "2D", size, options);
  newFramebuffer(gl, gl.READ_FRAMEBUFFER);
  gl.framebufferTexture2D(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
}

for (const [name, corners, filter] of [
  ["one to one", [0, 0, 20, 12, 5, 7, 25, 19], "NEAREST"],
  ["enlarged and flipped", [0, 0, 20, 12, 60, 2, 0, 62], "NEAREST"],
  ["filtered", [2, 1, 17, 11, 0, 0, 64, 64], "LINEAR"],
  ["from partly outside", [-4, -3, 28, 13, 0, 0, 64, 64], "NEAREST"],
]) {
  scene(`a blit, ${name}`, { ...EXACT, hosts: ["webgl1"] }, () => {
    const gl = webgl2({ alpha: false });
    readFromNoise(gl, [20, 12]);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(3, 3, 55, 58);
    gl.colorMask(false, true, false, true);
    gl.blitFramebuffer(...corners, gl.COLOR_BUFFER_BIT, gl[filter]);
    assert.noError(gl);
    return gl;
  });
}

scene("a blit from the canvas, and the user's state afterwards", EXACT, () => {
  const gl = webgl2();
  noiseTexture(gl, "2D", [8, 8]);
  showLookup(gl, "sampler2D", "texture(map, uv)");
  const framebuffer = newFramebuffer(gl);
  attachTexture(gl, "RG8", 32, 32);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  gl.viewport(0, 0, 32, 64);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.SRC_COLOR);
  gl.blitFramebuffer(0, 0, 64, 64, 32, 0, 0, 32, gl.COLOR_BUFFER_BIT, gl.LINEAR);
  gl.deleteFramebuffer(framebuffer);
  quad(gl);
  return gl;
});

scene("a multisampled colour, depth and stencil buffer is resolved", EXACT, () => {
  const gl = webgl2();
  const multisampled = newFramebuffer(gl);
  attachRenderbuffer(gl, "RGBA8", 64, 64, gl.COLOR_ATTACHMENT0, 4);
  attachRenderbuffer(gl, "DEPTH24_STENCIL8", 64, 64, gl.DEPTH_STENCIL_ATTACHMENT, 4);
  drawDepthWaves(gl);
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(10, 10, 30, 40);
  gl.clearBufferiv(gl.STENCIL, 0, [0xa5]);
  gl.disable(gl.SCISSOR_TEST);
  newFramebuffer(gl);
  const color = attachTexture(gl, "RGBA8", 64, 64);
  attachRenderbuffer(gl, "DEPTH24_STENCIL8", 64, 64, gl.DEPTH_STENCIL_ATTACHMENT);
  gl.stencilFunc(gl.EQUAL, 0xa5, 0xff);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, multisampled);
  gl.blitFramebuffer(
    0,
    0,
    64,
    64,
    0,
    0,
    64,
    64,
    gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT,
    gl.NEAREST,
  );
  gl.enable(gl.STENCIL_TEST);
  gl.enable(gl.DEPTH_TEST);
  gl.depthFunc(gl.LESS);
  show(gl, "", "1");
  gl.disable(gl.STENCIL_TEST);
  gl.disable(gl.DEPTH_TEST);
  backToCanvas(gl);
  gl.bindTexture(gl.TEXTURE_2D, color);
  assert.noError(gl);
  return showLookup(gl, "sampler2D", "texture(map, uv)");
});

scene("depth is sampled as red", EXACT, () => {
  const gl = webgl2();
  newFramebuffer(gl);
  attachTexture(gl, "DEPTH24_STENCIL8", 64, 64, gl.DEPTH_ATTACHMENT);
  // Only the depth is attached, so no stencil test applies.
  gl.enable(gl.STENCIL_TEST);
  gl.stencilFunc(gl.NEVER, 0, 0xff);
  drawDepthWaves(gl);
  backToCanvas(gl);
  return showLookup(gl, "sampler2D", "texture(map, uv)");
});

scene("draw buffers of different widths keep their constant channels", EXACT, () => {
  const gl = webgl2();
  gl.getExtension("EXT_color_buffer_float");
  newFramebuffer(gl);
  ["RGBA8", "R8", "RG16F", "RGBA8"].forEach((format, index) => {
    gl.activeTexture(gl.TEXTURE0 + index);
    attachTexture(gl, format, 64, 64, gl.COLOR_ATTACHMENT0 + index);
  });
  gl.drawBuffers([gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1, gl.COLOR_ATTACHMENT2, gl.NONE]);
  const writes = [0, 1, 2, 3].map((index) => `colors[${index}] = vec4(uv, .7, .3);`).join("");
  quad(
    gl,
    `#version 300 es\nprecision highp float; in vec2 uv; out vec4 colors[4]; void main() { ${writes} }`,
  );
  backToCanvas(gl);
  const texel =
    [0, 1, 2].map((index) => `xy.x < ${16 * index + 16} ? texture(maps[${index}], uv) : `).join("") +
    "texture(maps[3], uv)";
  show(
    gl,
    "uniform sampler2D maps[4]; vec3 shade(vec4 c) { return c.rgb * (c.a * .5 + .5); }",
    `shade(${texel}), 1`,
  );
  gl.uniform1iv(gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), "maps"), [0, 1, 2, 3]);
  quad(gl);
  return gl;
});

for (const target of ["3D", "2D_ARRAY"]) {
  scene(`drawing to one layer of a ${target} texture keeps the rest`, EXACT, () => {
    const gl = webgl2();
    const texture = noiseTexture(gl, target, [16, 16, 4]);
    newFramebuffer(gl);
    gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, texture, 0, 1);
    gl.viewport(2, 2, 10, 10);
    show(gl, "", "uv, 1, 1");
    gl.copyTexSubImage3D(gl["TEXTURE_" + target], 0, 4, 1, 2, 0, 0, 9, 9);
    backToCanvas(gl);
    const z = target == "3D" ? "uv.x" : "floor(uv.x * 4.)";
    return showLookup(
      gl,
      target == "3D" ? "sampler3D" : "sampler2DArray",
      `texture(map, vec3(fract(uv * 4.), ${z}))`,
    );
  });
}

for (const width of [16, 22]) {
  scene(`each level of a ${width}×16 texture is drawn from the one below`, EXACT, () => {
    const gl = webgl2();
    const texture = noiseTexture(gl, "2D", [width, 16], { levels: 5, MIN_FILTER: "NEAREST_MIPMAP_NEAREST" });
    newFramebuffer(gl);
    for (let level = 1; level < 4; level++) {
      setParameters(gl, gl.TEXTURE_2D, { BASE_LEVEL: level - 1, MAX_LEVEL: 4, MIN_FILTER: "NEAREST" });
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, level);
      showLookup(gl, "sampler2D", "texelFetch(map, xy * 2, 0).gbra");
    }
    setParameters(gl, gl.TEXTURE_2D, { BASE_LEVEL: 0, MIN_FILTER: "NEAREST_MIPMAP_NEAREST" });
    backToCanvas(gl);
    assert.noError(gl);
    return showLookup(gl, "sampler2D", "textureLod(map, uv * .99, floor(uv.y * 5.))");
  });
}

for (const format of ["RGBA", "RGB", "R8", "LUMINANCE_ALPHA", "ALPHA"]) {
  scene(
    `copyTexImage2D to ${format}, from a framebuffer and from the canvas`,
    { ...EXACT, hosts: ["webgl1"] },
    () => {
      const gl = webgl2();
      noiseTexture(gl, "2D", [4, 4], { seed: 2 });
      show(gl, "uniform sampler2D map;", "texture(map, uv)");
      readFromNoise(gl, [12, 12]);
      emptyTexture(gl);
      gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl[format], -2, -1, 16, 16, 0);
      backToCanvas(gl);
      gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 8, 8, 12, 12, 8, 8);
      assert.noError(gl);
      return showLookup(gl, "sampler2D", "texture(map, uv) * .6 + texture(map, uv).a * .4");
    },
  );
}

agree("clearBuffer clears one buffer, by its kind, within the mask", () => {
  const gl = webgl2();
  gl.getExtension("EXT_color_buffer_float");
  newFramebuffer(gl);
  const buffers = [
    ["RGBA16F", "clearBufferfv", gl.RGBA, gl.FLOAT, Float32Array],
    ["RGBA16I", "clearBufferiv", gl.RGBA_INTEGER, gl.INT, Int32Array],
    ["RG32UI", "clearBufferuiv", gl.RGBA_INTEGER, gl.UNSIGNED_INT, Uint32Array],
  ];
  gl.drawBuffers(
    buffers.map(
      ([format], index) => (
        attachRenderbuffer(gl, format, 2, 2, gl.COLOR_ATTACHMENT0 + index),
        gl.COLOR_ATTACHMENT0 + index
      ),
    ),
  );
  gl.colorMask(true, false, true, true);
  gl.clear(gl.COLOR_BUFFER_BIT);
  assert.glError(gl, "INVALID_OPERATION");
  return buffers.map(([, method, layout, type, ArrayType], index) => {
    gl[method](gl.COLOR, index, [9, 300, 2, 5, 7], 1);
    gl[method](gl.COLOR, (index + 1) % 3, [1, 1, 1, 1]);
    const read = new ArrayType(4);
    gl.readBuffer(gl.COLOR_ATTACHMENT0 + index);
    gl.readPixels(1, 1, 1, 1, layout, type, read);
    return [read, errors(gl)];
  });
});

agree("objects that were never bound can be deleted", () => {
  const gl = webgl2();
  for (const kind of ["Texture", "Renderbuffer", "Framebuffer", "Sampler"])
    gl["delete" + kind](gl["create" + kind]());
  return errors(gl);
});

agree("a deleted texture lives on in a framebuffer that is not bound", () => {
  const gl = webgl2();
  const framebuffer = newFramebuffer(gl);
  const texture = attachTexture(gl, "RGBA8", 2, 2);
  gl.clearBufferfv(gl.COLOR, 0, [0, 1, 0, 1]);
  backToCanvas(gl);
  gl.deleteTexture(texture);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  return [pixel(gl, 0, 0), gl.isTexture(texture), errors(gl)];
});

test("an unknown textarget is an invalid enum, whatever the texture", () => {
  const gl = webgl2();
  newFramebuffer(gl);
  for (const target of [gl.TEXTURE_2D, gl.TEXTURE_CUBE_MAP]) {
    for (const textarget of [0, gl.TEXTURE_CUBE_MAP]) {
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, textarget, emptyTexture(gl, target), 0);
      assert.glError(gl, "INVALID_ENUM");
    }
  }
});

test("a deleted texture is no longer sampled, though a framebuffer holds it", () => {
  const gl = webgl2();
  const texture = noiseTexture(gl, "2D", [4, 4]);
  newFramebuffer(gl);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  backToCanvas(gl);
  showLookup(gl, "sampler2D", "texture(map, uv)");
  assert.notEqual(`${pixel(gl, 0, 0)}`, "0,0,0,255");
  gl.deleteTexture(texture);
  quad(gl);
  assert.pixel(gl, 0, 0, [0, 0, 0, 255]);
});
