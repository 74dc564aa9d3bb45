// Each of the four samples lies, and is shaded, as natively.
// hosts: webgl1, ios-12, mali-400, webgl1-bare
// shim: auto
import { agree, assert, attribute, host, messages, pixel, program, quad, scene, test } from "harness";
import { noiseTexture, show, webgl2 } from "../textures/kit.js";
import { HEIGHT, multisampled, present, resolve, shapeProgram, shapes, target, WIDTH } from "./kit.js";

/** One sample in the wrong place changes about a tenth of these pictures. */
const EVERYWHERE = { tolerance: 4, maxOff: 0.004 };
/** The hosts that have floats, and can shade all samples at the centre. */
const hosts = ["webgl1", "ios-12"];
const NEAR = { ...EVERYWHERE, hosts };

function drawn(name, options, formats, draw) {
  scene(name, options, () => {
    const gl = multisampled(formats);
    shapeProgram(gl);
    draw(gl);
    present(gl, formats[0]);
    assert.noError(gl);
    return gl;
  });
}

// SwiftShader's own multisampling differs where triangles meet, so this has the usual tolerance.
drawn("edges, and triangles that cut through each other", {}, ["RGBA8", "DEPTH_COMPONENT16"], (gl) => {
  gl.enable(gl.DEPTH_TEST);
  shapes(gl);
});

for (const format of ["R8", "RGB8", "SRGB8_ALPHA8", "RGBA16F", "RG32F"]) {
  drawn(`blending into ${format}`, NEAR, [format], (gl) => {
    if (format != "RG32F") gl.enable(gl.BLEND);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
    shapes(gl);
  });
}

drawn("a stencil mask has smooth edges", EVERYWHERE, ["RGBA8", "STENCIL_INDEX8"], (gl) => {
  gl.enable(gl.STENCIL_TEST);
  gl.stencilOp(gl.KEEP, gl.KEEP, gl.INCR);
  shapes(gl);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.stencilFunc(gl.EQUAL, 1, 255);
  show(gl, "", "uv, 1, 1");
});

drawn("viewports, scissor boxes and clears that reach beyond the edges", EVERYWHERE, ["RGBA8"], (gl) => {
  gl.viewport(-20, 9, 100, 70);
  shapes(gl);
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(40, -5, 90, 20);
  gl.clearColor(0, 0.5, 1, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.scissor(-7, 30, 20, 90);
  gl.clearBufferfv(gl.COLOR, 0, [1, 1, 0, 1]);
  gl.scissor(9, 5, 40, 30);
  gl.viewport(3, 2, 40, 41);
  shapes(gl, { seed: 2 });
  assert.deepEqual(Array.from(gl.getParameter(gl.VIEWPORT)), [3, 2, 40, 41]);
  assert.deepEqual(Array.from(gl.getParameter(gl.SCISSOR_BOX)), [9, 5, 40, 30]);
});

drawn("gl_FragCoord, derivatives and a pixel's one colour", NEAR, ["RGBA8"], (gl) => {
  shapeProgram(
    gl,
    "color = vec4(fract(gl_FragCoord.x * .3) * gl_FragCoord.y / 45., fwidth(tint.r) * 9., step(.5, tint.g), 1);",
  );
  shapes(gl, { count: 9 });
});

drawn("mip levels", { ...NEAR, tolerance: 12 }, ["RGBA8"], (gl) => {
  noiseTexture(gl, "2D", [64, 64], { levels: 7, MIN_FILTER: "LINEAR_MIPMAP_LINEAR", MAG_FILTER: "LINEAR" });
  show(gl, "uniform sampler2D map;", "texture(map, uv * uv * .9)");
});

drawn("points", NEAR, ["RGBA8"], (gl) => {
  shapeProgram(gl, "color = vec4(gl_PointCoord, tint.b, 1);");
  shapes(gl, { mode: "POINTS", count: 40 });
});

drawn("level and upright lines", NEAR, ["RGBA8"], (gl) => {
  attribute(gl, 0, 2, [-2, 0.31, 2, 0.31, -2, -0.5, 2, -0.5, 0.21, -2, 0.21, 2, -0.6, -2, -0.6, 2]);
  gl.vertexAttrib4f(1, 1, 1, 0, 1);
  gl.drawArrays(gl.LINES, 0, 8);
});

drawn("slanted lines are nearly as wide, and say so", { hosts, maxOff: 0.03 }, ["RGBA8"], (gl) => {
  shapes(gl, { mode: "LINES", count: 12 });
  if (!host.reference) assert.match(messages().join(), /a slanted line/);
});

drawn("alpha to coverage", NEAR, ["RGBA8"], (gl) => {
  shapes(gl, { seed: 3, count: 6 });
  gl.enable(gl.SAMPLE_ALPHA_TO_COVERAGE);
  shapes(gl, { count: 9 });
  gl.disable(gl.SAMPLE_ALPHA_TO_COVERAGE);
  shapes(gl, { seed: 2, count: 3 });
});

drawn("sample coverage", EVERYWHERE, ["RGBA8"], (gl) => {
  gl.enable(gl.SAMPLE_COVERAGE);
  [0, 0.2, 0.3, 0.5, 0.7, 0.9, 1].forEach((value, seed) => {
    gl.sampleCoverage(value, seed % 3 == 1);
    shapes(gl, { seed, count: 6 });
  });
});

drawn("100 shaders", NEAR, ["RGBA8"], (gl) => {
  gl.enable(gl.SAMPLE_ALPHA_TO_COVERAGE);
  program(
    gl,
    "attribute vec3 position; attribute vec4 tint; varying vec4 v[2]; void main() { v[0] = v[1] = tint; gl_Position = vec4(position, 1); }",
    "precision highp float; varying vec4 v[2]; void main() { gl_FragColor = v[1]; if (gl_FragCoord.x > 30.) return; gl_FragColor.r = 1.; }",
    ["position", "tint"],
  );
  shapes(gl);
});

drawn("a program with more uniforms and varyings than a small host has", NEAR, ["RGBA8"], (gl) => {
  const linked = program(
    gl,
    `#version 300 es
    in vec3 position; in vec4 tint; uniform vec4 moves[200]; out vec4 wide[12];
    void main() {
      for (int i = 0; i < 12; i++) wide[i] = tint;
      gl_Position = vec4(position, 1) + moves[int(tint.r * 199.)];
    }`,
    `#version 300 es
    precision highp float; in vec4 wide[12]; uniform vec4 tints[100]; out vec4 color;
    void main() { color = vec4(wide[0].r, wide[11].g, gl_FragCoord.x / 63., 1) + tints[int(wide[5].a * 99.)]; }`,
    ["position", "tint"],
  );
  gl.uniform4fv(gl.getUniformLocation(linked, "moves"), new Float32Array(800).fill(0.1));
  shapes(gl);
});

drawn("clip space upside down", { ...NEAR, hosts: ["webgl1"] }, ["RGBA8"], (gl) => {
  const control = gl.getExtension("EXT_clip_control");
  control.clipControlEXT(control.UPPER_LEFT_EXT, control.NEGATIVE_ONE_TO_ONE_EXT);
  shapes(gl);
});

for (const shown of [0, 1]) {
  scene(`draw buffer ${shown} of two, with depth and alpha to coverage`, NEAR, () => {
    const formats = ["RGBA8", "RGBA16F", "DEPTH24_STENCIL8"];
    const gl = multisampled(formats);
    gl.drawBuffers([gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1]);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(5, 5, 50, 30);
    gl.clearBufferfv(gl.COLOR, shown, [0.5, 0, 0.5, 1]);
    gl.disable(gl.SCISSOR_TEST);
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.SAMPLE_ALPHA_TO_COVERAGE);
    shapeProgram(gl, "color = tint; second = 1. - tint;", {
      declarations: "layout(location = 1) out vec4 second;",
    });
    shapes(gl, { count: 9 });
    gl.readBuffer(gl.COLOR_ATTACHMENT0 + shown);
    return present(gl, formats[shown]);
  });
}

scene("depth and stencil are resolved from the first sample", NEAR, () => {
  const gl = multisampled(["RGBA8", "DEPTH24_STENCIL8"]);
  const source = gl.getParameter(gl.FRAMEBUFFER_BINDING);
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.STENCIL_TEST);
  gl.stencilOp(gl.KEEP, gl.KEEP, gl.INCR);
  shapeProgram(gl);
  shapes(gl);
  const resolved = target(gl, ["RGBA8", "DEPTH24_STENCIL8"], 0);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source);
  const buffers = gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT;
  gl.blitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, buffers, gl.NEAREST);
  gl.stencilFunc(gl.EQUAL, 1, 255);
  gl.depthFunc(gl.GREATER);
  show(gl, "", "1");
  gl.bindFramebuffer(gl.FRAMEBUFFER, resolved);
  return present(gl);
});

scene("a program draws to the canvas, to samples and to the canvas again", EVERYWHERE, () => {
  const gl = webgl2({ width: WIDTH, height: HEIGHT });
  const linked = shapeProgram(gl, "color = vec4(tint.rg, gain * gl_FragCoord.x, 1);", {
    declarations: "uniform float gain;",
  });
  gl.uniform1f(gl.getUniformLocation(linked, "gain"), 1 / WIDTH);
  shapes(gl);
  target(gl, ["RGBA8"]);
  shapes(gl, { seed: 2 });
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
  gl.blitFramebuffer(9, 4, 50, 40, 9, 4, 50, 40, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  shapes(gl, { seed: 3, count: 6 });
  return gl;
});

scene("a renderbuffer gains and loses its samples at one size", NEAR, () => {
  const gl = multisampled();
  shapeProgram(gl);
  for (const samples of [0, 4, 0, 4]) {
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, gl.RGBA8, WIDTH, HEIGHT);
    shapes(gl, { seed: samples });
  }
  return present(gl);
});

agree("a centroid varying never leaves its triangle, and a plain one does", { hosts }, () =>
  ["centroid", ""].map((qualifier) => {
    const gl = multisampled(["RGBA8"], 1, 1);
    shapeProgram(gl, "color = vec4(tint.r < 0., 1, 0, 1);", { qualifier });
    // It covers the right of the pixel, and its tint is 0 along that edge.
    attribute(gl, 0, 3, [0.1, -9, 0, 0.1, 9, 0, 9, 0, 0]);
    attribute(gl, 1, 1, [0, 0, 1]);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    resolve(gl);
    return pixel(gl).map((value) => Math.round(value / 64));
  }),
);

test("alpha to coverage draws nothing of an alpha of 0", () => {
  const gl = multisampled();
  gl.clearColor(0, 0, 1, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.enable(gl.SAMPLE_ALPHA_TO_COVERAGE);
  show(gl, "", "1, 0, 0, 0");
  resolve(gl);
  assert.pixel(gl, 5, 5, [0, 0, 255, 255]);
});

test("samples need no message", { hosts }, () => {
  const gl = multisampled();
  quad(gl, "void main() { gl_FragColor = vec4(1); }");
  resolve(gl);
  assert.deepEqual(messages(), []);
});
