// Each device host holds a page to what it reports. The expected values repeat the table on purpose.
// hosts: ios-12, adreno-3xx, mali-400, webgl1-minimum
// shim: none
import { assert, canvas, context, host, pixel, program, quad, quadProgram, test } from "harness";

const device = {
  "ios-12": {
    uniforms: [128, 64],
    units: [8, 8],
    varyings: 8,
    attributes: 16,
    sizes: [4096, 4096, 4096],
    highp: true,
  },
  "adreno-3xx": {
    uniforms: [256, 224],
    units: [16, 16],
    varyings: 16,
    attributes: 16,
    sizes: [4096, 4096, 4096],
    highp: true,
  },
  "mali-400": {
    uniforms: [256, 256],
    units: [0, 8],
    varyings: 12,
    attributes: 16,
    sizes: [4096, 4096, 4096],
    highp: false,
  },
  "webgl1-minimum": {
    uniforms: [128, 16],
    units: [0, 8],
    varyings: 8,
    attributes: 8,
    sizes: [64, 16, 1],
    highp: false,
  },
}[host.name];

const on = (...hosts) => ({ hosts });
const HALF_FLOAT = 0x8d61;
const times = (count, make, joint = "") =>
  Array.from({ length: count }, (_, index) => make(index)).join(joint);
const vertex = (head = "", value = "0", body = "") =>
  `${head}\nvoid main() { gl_Position = vec4(${value}); ${body} }`;
const fragment = (head = "", value = "1") =>
  `precision mediump float;\n${head}\nvoid main() { gl_FragColor = vec4(${value}); }`;

function texture(gl, format, type, data = null, width = 1) {
  const made = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, made);
  gl.texImage2D(gl.TEXTURE_2D, 0, format, width, 1, 0, format, type, data);
  return made;
}

function renderbuffer(gl, format) {
  const made = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, made);
  gl.renderbufferStorage(gl.RENDERBUFFER, format, 1, 1);
  return made;
}

/** Binds a framebuffer of `[point, image]` pairs, and tells whether it is complete. */
function target(gl, ...attachments) {
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  for (const [point, image] of attachments) {
    if (image instanceof WebGLTexture)
      gl.framebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, image, 0);
    else gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, image);
  }
  return gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE;
}

const colorTarget = (gl, format, type) => target(gl, [gl.COLOR_ATTACHMENT0, texture(gl, format, type)]);

function withFloats() {
  const gl = context("webgl");
  for (const name of gl.getSupportedExtensions()) gl.getExtension(name);
  return gl;
}

test("there is no WebGL2, and the limits are the device's, in shaders too", () => {
  assert.equal(canvas().getContext("webgl2"), null);
  const gl = context("webgl");
  const ask = (...names) => names.map((name) => gl.getParameter(gl[`MAX_${name}`]));
  assert.deepEqual(ask("VERTEX_UNIFORM_VECTORS", "FRAGMENT_UNIFORM_VECTORS"), device.uniforms);
  assert.deepEqual(ask("VERTEX_TEXTURE_IMAGE_UNITS", "TEXTURE_IMAGE_UNITS"), device.units);
  assert.deepEqual(ask("VARYING_VECTORS", "VERTEX_ATTRIBS"), [device.varyings, device.attributes]);
  assert.deepEqual(ask("TEXTURE_SIZE", "CUBE_MAP_TEXTURE_SIZE", "RENDERBUFFER_SIZE"), device.sizes);
  quad(
    gl,
    fragment(
      "",
      "vec4(gl_MaxVaryingVectors, gl_MaxVertexTextureImageUnits, gl_MaxVertexAttribs, 255) / 255.",
    ),
  );
  assert.deepEqual(pixel(gl), [device.varyings, device.units[0], device.attributes, 255]);
});

test("uniforms fill each stage, and one more fails", () => {
  const gl = context("webgl");
  const using = (stage, rows) => stage(`uniform vec4 all[${rows}];`, `all[${rows - 1}]`);
  const [vertexRows, fragmentRows] = device.uniforms;
  program(gl, using(vertex, vertexRows), fragment());
  program(gl, vertex(), using(fragment, fragmentRows));
  assert.throws(() => program(gl, using(vertex, vertexRows + 1), fragment()), /too many uniforms/);
  assert.throws(() => program(gl, vertex(), using(fragment, fragmentRows + 1)), /too many uniforms/);
});

test("uniforms pack by the rules of GLSL ES 1.00", on("webgl1-minimum"), () => {
  const gl = context("webgl");
  for (const [fits, head, value] of [
    [true, "uniform vec3 a[16]; uniform float b[16];", "a[0], b[0]"],
    [false, "uniform vec3 a[16]; uniform vec2 b;", "a[0], b.x"],
    [false, "uniform float a[17];", "a[0]"],
    [true, "uniform vec2 a[16], b[16];", "a[0], b[0]"],
    [false, "uniform vec2 a[9], b[9], c[9];", "a[0], b[0] + c[0]"],
    [true, "uniform mat2 a[8];", "a[0]"],
    [false, "uniform mat2 a[8]; uniform bool b;", "a[0] * float(b)"],
    [true, "struct Lamp { vec3 at; float power; }; uniform Lamp a[16];", "a[0].power"],
    [false, "struct Lamp { vec3 at, to; }; uniform Lamp a[9];", "a[0].at, 1"],
    [false, "#define TWICE(n) (2 * n)\nconst int N = TWICE(8) + 1; uniform vec4 a[N];", "a[0]"],
    [true, "uniform vec4 unused[99], a[16];", "a[0]"],
    [true, "uniform vec4 big[99]; float f(float big) { return big; }", "f(1.)"],
    [true, "#if defined(GL_ES) && 2 > 3\nuniform vec4 a[99];\n#else\nuniform vec4 a[1];\n#endif", "a[0]"],
    [false, "#ifdef NONE\nuniform vec4 a[1];\n#elif GL_ES\nuniform vec4 a[99];\n#endif", "a[0]"],
  ]) {
    const link = () => program(gl, vertex(), fragment(head, value));
    if (fits) link();
    else assert.throws(link, /too many uniforms/);
  }
});

test("varyings pack, and one more fails the link", () => {
  const gl = context("webgl");
  const link = (rows, extra = "0.", unused = "") => {
    const head = times(rows, (i) => `varying vec3 a${i}; varying float b${i};`) + unused;
    const writes = times(rows, (i) => `a${i} = vec3(1); b${i} = 1.;`);
    return program(
      gl,
      vertex(head, "0", writes),
      fragment(head, times(rows, (i) => `a${i}.x + b${i} + `) + extra),
    );
  };
  link(device.varyings);
  assert.throws(() => link(device.varyings + 1), /too many varyings/);
  const withBuiltIn = () => link(device.varyings, "gl_FragCoord.x");
  const withUnused = () => link(device.varyings, "0.", "varying float unused;");
  const [free, counted] = host.name === "ios-12" ? [withBuiltIn, withUnused] : [withUnused, withBuiltIn];
  free();
  assert.throws(counted, /too many varyings/);
});

test("each stage has its texture units", () => {
  const gl = context("webgl");
  const reading = (stage, count) =>
    stage(
      times(count, (i) => `uniform sampler2D s${i};`),
      times(count, (i) => `texture2D(s${i}, vec2(0)) + `) + "1.",
    );
  program(gl, reading(vertex, device.units[0]), fragment());
  program(gl, vertex(), reading(fragment, device.units[1]));
  assert.throws(
    () => program(gl, reading(vertex, device.units[0] + 1), fragment()),
    /MAX_VERTEX_TEXTURE_IMAGE_UNITS/,
  );
  assert.throws(
    () => program(gl, vertex(), reading(fragment, device.units[1] + 1)),
    /MAX_TEXTURE_IMAGE_UNITS/,
  );

  const units = gl.getParameter(gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS);
  const linked = program(
    gl,
    vertex(),
    fragment("uniform sampler2D s; uniform int n;", "texture2D(s, vec2(n))"),
  );
  gl.activeTexture(gl.TEXTURE0 + units - 1);
  gl.uniform1i(gl.getUniformLocation(linked, "n"), units);
  assert.noError(gl);
  gl.activeTexture(gl.TEXTURE0 + units);
  assert.glError(gl, "INVALID_ENUM");
  gl.uniform1i(gl.getUniformLocation(linked, "s"), units);
  assert.glError(gl, "INVALID_VALUE");
});

test("a program that does not fit is unlinked, and its shaders stay as they were", on("mali-400"), () => {
  const gl = context("webgl");
  const sources = [vertex("uniform sampler2D s;", "texture2D(s, vec2(0))"), fragment("// highp")];
  const made = gl.createProgram();
  const shaders = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].map((type, index) => {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, sources[index]);
    gl.compileShader(shader);
    gl.attachShader(made, shader);
    return shader;
  });
  gl.linkProgram(made);
  gl.useProgram(made);
  assert.glError(gl, "INVALID_OPERATION");
  assert.deepEqual(
    shaders.map((shader) => gl.getShaderSource(shader)),
    sources,
  );
  assert.ok(shaders.every((shader) => gl.getShaderParameter(shader, gl.COMPILE_STATUS)));
});

test("there are eight attributes, and points of one pixel", on("webgl1-minimum"), () => {
  const gl = context("webgl");
  program(gl, vertex("attribute mat4 a, b;", "a * b[0]"), fragment());
  assert.throws(
    () => program(gl, vertex("attribute mat4 a, b; attribute vec4 c;", "a * b * c"), fragment()),
    /MAX_VERTEX_ATTRIBS/,
  );
  gl.enableVertexAttribArray(8);
  assert.glError(gl, "INVALID_VALUE");
  program(gl, vertex("", "0, 0, 0, 1", "gl_PointSize = 20.;"), fragment());
  gl.drawArrays(gl.POINTS, 0, 1);
  assert.pixel(gl, 36, 36, [0, 0, 0, 0]);
});

test("images end at their largest size", () => {
  const gl = context("webgl");
  const [side, cubeSide, renderbufferSide] = device.sizes;
  texture(gl, gl.RGBA, gl.UNSIGNED_BYTE, null, side);
  gl.bindTexture(gl.TEXTURE_CUBE_MAP, gl.createTexture());
  renderbuffer(gl, gl.DEPTH_COMPONENT16);
  assert.noError(gl);
  for (const tooLarge of [
    () => texture(gl, gl.RGBA, gl.UNSIGNED_BYTE, null, side + 1),
    () => gl.texImage2D(gl.TEXTURE_2D, 1, gl.RGBA, side, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null),
    () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, new ImageData(side + 1, 1)),
    () => gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 0, 0, side + 1, 1, 0),
    () => gl.copyTexImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X, 0, gl.RGBA, 0, 0, cubeSide + 1, cubeSide + 1, 0),
    () => gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_COMPONENT16, renderbufferSide + 1, 1),
  ]) {
    tooLarge();
    assert.glError(gl, "INVALID_VALUE");
  }
});

test("fragment highp is there or not, in the query, the macro and the compiler", () => {
  const gl = context("webgl");
  assert.equal(
    gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.HIGH_FLOAT).precision,
    device.highp ? 23 : 0,
  );
  assert.equal(gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.MEDIUM_FLOAT).precision, 10);
  quad(
    gl,
    fragment(
      "#ifdef GL_FRAGMENT_PRECISION_HIGH\nhighp float red = 1.;\n#else\nfloat red = 0.;\n#endif",
      "red, 0, 0, 1",
    ),
  );
  assert.pixel(gl, 0, 0, [device.highp ? 255 : 0, 0, 0, 255]);
  const useHighp = () =>
    program(gl, vertex("highp float x = 1.;", "x"), fragment("highp float x = 1.;", "x"));
  if (device.highp) useHighp();
  else assert.throws(useHighp, /highp/);
});

test("a hidden extension is not in shaders either", () => {
  const gl = withFloats();
  for (const [name, inShaders] of [
    ["EXT_frag_depth", "GL_EXT_frag_depth"],
    ["WEBGL_draw_buffers", "GL_EXT_draw_buffers"],
    ...(/adreno|minimum/.test(host.name) ? [["EXT_shader_texture_lod", "GL_EXT_shader_texture_lod"]] : []),
  ]) {
    assert.equal(gl.getExtension(name.toLowerCase()), null);
    assert.throws(() => quadProgram(gl, `#extension ${inShaders} : require\n${fragment()}`), /extension/);
    quadProgram(gl, fragment(`#ifdef ${inShaders}\n#error defined\n#endif`));
  }
});

test("an extension's guarded methods can be listed, as natively", on("ios-12"), () => {
  const names = [];
  for (const name in context("webgl").getExtension("ANGLE_instanced_arrays")) names.push(name);
  assert.ok(names.includes("drawArraysInstancedANGLE"));
});

test("halves filter and floats do not", on("ios-12", "adreno-3xx"), () => {
  const gl = withFloats();
  for (const [type, data, red] of [
    [HALF_FLOAT, Uint16Array.of(0, 0x3c00), 191],
    // iOS lists the extension and takes the nearest texel. Without it, the texture is incomplete.
    [gl.FLOAT, Float32Array.of(0, 1), host.name === "ios-12" ? 255 : 0],
  ]) {
    texture(gl, gl.LUMINANCE, type, data, 2);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    quad(gl, fragment("uniform sampler2D s;", "texture2D(s, vec2(.625)).r, 0, 0, 1"));
    assert.pixel(gl, 0, 0, [red, 0, 0, 255]);
    assert.equal(gl.getTexParameter(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER), gl.LINEAR);
  }
});

test("halves can be rendered to with no extension, but not read, and floats not at all", on("ios-12"), () => {
  const gl = withFloats();
  assert.deepEqual(
    gl.getSupportedExtensions().filter((name) => /color_buffer|float_blend/.test(name)),
    [],
  );
  assert.ok(colorTarget(gl, gl.RGBA, HALF_FLOAT));
  quad(gl, fragment());
  assert.noError(gl);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.FLOAT, new Float32Array(4));
  assert.glError(gl, "INVALID_ENUM");
  assert.equal(gl.getParameter(gl.IMPLEMENTATION_COLOR_READ_TYPE), gl.UNSIGNED_BYTE);
  renderbuffer(gl, 0x881a);
  assert.glError(gl, "INVALID_ENUM");

  assert.ok(!colorTarget(gl, gl.RGBA, gl.FLOAT));
  const instancing = gl.getExtension("ANGLE_instanced_arrays");
  for (const use of [
    () => quad(gl),
    () => gl.clear(gl.COLOR_BUFFER_BIT),
    () => instancing.drawArraysInstancedANGLE(gl.TRIANGLES, 0, 3, 1),
  ]) {
    use();
    assert.glError(gl, "INVALID_FRAMEBUFFER_OPERATION");
  }
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, -1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  assert.glError(gl, "INVALID_VALUE");
  assert.notEqual(
    gl.checkFramebufferStatus(gl.FRAMEBUFFER),
    gl.FRAMEBUFFER_COMPLETE,
    "after a failed upload",
  );
});

test("floats can be rendered to and read, but not blended", on("adreno-3xx"), () => {
  const gl = withFloats();
  assert.ok(colorTarget(gl, gl.RGBA, gl.FLOAT));
  quad(gl, fragment("", "300"));
  const read = new Float32Array(4);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.FLOAT, read);
  assert.deepEqual(read, [300, 300, 300, 300]);
  gl.enable(gl.BLEND);
  quad(gl);
  assert.glError(gl, "INVALID_OPERATION");
});

test("there are no float textures", on("mali-400", "webgl1-minimum"), () => {
  const gl = withFloats();
  for (const type of [gl.FLOAT, HALF_FLOAT]) {
    texture(gl, gl.RGBA, type);
    assert.glError(gl, "INVALID_ENUM");
  }
});

test("only the least device stops at WebGL1's three framebuffers", () => {
  const gl = context("webgl");
  const color = [gl.COLOR_ATTACHMENT0, texture(gl, gl.RGBA, gl.UNSIGNED_BYTE)];
  const depth = [gl.DEPTH_ATTACHMENT, renderbuffer(gl, gl.DEPTH_COMPONENT16)];
  const both = [gl.DEPTH_STENCIL_ATTACHMENT, renderbuffer(gl, gl.DEPTH_STENCIL)];
  assert.deepEqual(
    [target(gl, color), target(gl, color, depth), target(gl, color, both)],
    [true, true, true],
  );
  const others = [
    target(gl, depth),
    colorTarget(gl, gl.RGB, gl.UNSIGNED_BYTE),
    target(gl, [gl.COLOR_ATTACHMENT0, renderbuffer(gl, gl.RGBA4)]),
    target(gl, color, [gl.STENCIL_ATTACHMENT, renderbuffer(gl, gl.STENCIL_INDEX8)]),
  ];
  assert.deepEqual(others, Array(4).fill(host.name !== "webgl1-minimum"));
});
