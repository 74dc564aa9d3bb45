// hosts: webgl1, webgl1-bare
// shim: auto
import { agree, assert, buffer, canvas, context, errors, pixel, quad, quadProgram, test } from "harness";
import { loseAndRestore } from "../extensions/lose.js";
import { COVER, es300, nextTask, program300, tryLink } from "./shaders.js";

const FULL = { hosts: ["webgl1"] };
const GREEN = es300("out vec4 color; void main() { color = vec4(0, 1, 0, 1); }");

/** A real WebGL1 context, which the installed shim hands out as it is. */
const hostContext = () => context("webgl");

/** A context as Node's `gl` package makes it: own bound methods, no canvas and no class. */
function plainObjectOf(gl) {
  const plain = {};
  for (const key in gl) {
    if (key != "canvas") plain[key] = typeof gl[key] == "function" ? gl[key].bind(gl) : gl[key];
  }
  return plain;
}

agree("the view is a WebGL2 context and no WebGL1 context", () => {
  const gl = context("webgl2");
  return [
    gl instanceof WebGL2RenderingContext,
    gl instanceof WebGLRenderingContext,
    gl.constructor.name,
    Object.prototype.toString.call(gl),
    gl.getParameter(gl.VERSION).slice(0, 10),
    gl.getParameter(gl.SHADING_LANGUAGE_VERSION).slice(0, 19),
    gl.canvas.getContext("webgl2") === gl,
    WebGL2RenderingContext.TEXTURE_3D,
    WebGL2RenderingContext.TRIANGLES,
    gl.createVertexArray() instanceof WebGLVertexArrayObject,
    gl.createQuery() instanceof WebGLQuery,
    gl.createSampler() instanceof WebGLSampler,
  ];
});

agree("it has every member of WebGL2", () => {
  const gl = context("webgl2");
  const members = [];
  for (const key in gl) members.push(typeof gl[key] == "number" ? `${key} ${gl[key]}` : key);
  return members.sort();
});

test("it falls back where the class exists but gives no context", () => {
  const installed = WebGL2RenderingContext;
  const pagesOwn = (self.WebGL2RenderingContext = class WebGL2RenderingContext {});
  try {
    const gl = context("webgl2");
    assert.ok(gl instanceof pagesOwn);
    quad(gl, GREEN);
    assert.pixel(gl, 0, 0, [0, 255, 0, 255]);
  } finally {
    self.WebGL2RenderingContext = installed;
  }
});

test("a plain object with no canvas and no global classes works, and gets no #version line", () => {
  const host = plainObjectOf(hostContext());
  const sources = [];
  const shaderSource = host.shaderSource;
  host.shaderSource = (shader, source) => (sources.push(source), shaderSource(shader, source));
  const classes = Object.getOwnPropertyNames(self).filter((name) => name.startsWith("WebGL"));
  const saved = classes.map((name) => self[name]);
  for (const name of classes) delete self[name];
  try {
    const gl = webglshim.asWebGL2(host);
    const linked = quadProgram(
      gl,
      es300("uniform uint green; out vec4 c; void main() { c = vec4(0, green, 0, 1); }"),
    );
    gl.uniform1ui(gl.getUniformLocation(linked, "green"), 1);
    quad(gl);
    assert.pixel(gl, 0, 0, [0, 255, 0, 255]);
  } finally {
    classes.forEach((name, index) => (self[name] = saved[index]));
  }
  assert.ok(sources.length >= 2);
  assert.deepEqual(
    sources.filter((source) => source.includes("#version")),
    [],
  );
});

test("an unknown vendor extension is listed, and never requested unasked", () => {
  const host = plainObjectOf(hostContext());
  const { getSupportedExtensions, getExtension } = host;
  const vendor = {};
  let requests = 0;
  host.getSupportedExtensions = () => [...getSupportedExtensions(), "ACME_turbo"];
  host.getExtension = (name) => (/ACME_turbo/i.test(name) ? (requests++, vendor) : getExtension(name));
  const gl = webglshim.asWebGL2(host);
  quad(gl, GREEN);
  assert.ok(gl.getSupportedExtensions().includes("ACME_turbo"));
  assert.equal(requests, 0);
  assert.equal(gl.getExtension("ACME_turbo"), vendor);
});

agree("absorbed extensions are hidden, from 100 shaders too", () => {
  const gl = context("webgl2");
  quad(gl, es300("out vec4 color; void main() { color = vec4(1); }"));
  quad(
    gl,
    "void main() {\n#ifdef GL_OES_standard_derivatives\ngl_FragColor = vec4(1);\n#else\ngl_FragColor = vec4(0, 1, 0, 1);\n#endif\n}",
  );
  const absorbed = [
    "OES_vertex_array_object",
    "ANGLE_instanced_arrays",
    "oes_texture_float",
    "WEBGL_color_buffer_float",
  ];
  return [
    pixel(gl),
    absorbed.map((name) => [gl.getExtension(name), gl.getSupportedExtensions().includes(name)]),
  ];
});

test("each listed extension can be had, as the same object each time", () => {
  const gl = context("webgl2");
  for (const name of gl.getSupportedExtensions()) {
    assert.ok(gl.getExtension(name), name);
    assert.equal(gl.getExtension(name.toUpperCase()), gl.getExtension(name), name);
  }
  assert.noError(gl);
});

test("texImage3D of 1x1x1 at start-up is no error", () => {
  const gl = context("webgl2");
  for (const target of [gl.TEXTURE_3D, gl.TEXTURE_2D_ARRAY]) {
    gl.bindTexture(target, gl.createTexture());
    assert.silent(() =>
      gl.texImage3D(target, 0, gl.RGBA, 1, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4)),
    );
  }
  assert.noError(gl);
});

function sampleHalf(gl) {
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA16F, 1, 1, 0, gl.RGBA, 0x140b, new Uint16Array(4).fill(0x3800));
  quad(gl, es300("uniform sampler2D map; out vec4 color; void main() { color = texture(map, vec2(0.5)); }"));
}

test("RGBA16F with type 0x140B samples 0.5", FULL, () => {
  const gl = context("webgl2");
  sampleHalf(gl);
  assert.pixel(gl, 0, 0, [128, 128, 128, 128]);
});

test("a host that offers half floats but fails the upload gets a fallback and no stray error", FULL, () => {
  const host = plainObjectOf(hostContext());
  for (const name of ["texImage2D", "texSubImage2D"]) {
    const upload = host[name];
    host[name] = (...args) => (args.includes(0x8d61) ? host.enable(0) : upload(...args));
  }
  const gl = webglshim.asWebGL2(host);
  sampleHalf(gl);
  assert.noError(gl);
  assert.pixel(gl, 0, 0, [128, 128, 128, 128]);
});

test("EXT_color_buffer_float is null where float textures cannot be drawn to", FULL, () => {
  const host = plainObjectOf(hostContext());
  const { getExtension, getSupportedExtensions, texImage2D, checkFramebufferStatus } = host;
  let lastType;
  host.getExtension = (name) => (/color_buffer/.test(name) ? null : getExtension(name));
  host.getSupportedExtensions = () => getSupportedExtensions().filter((name) => !/color_buffer/.test(name));
  host.texImage2D = (...args) => ((lastType = args[7]), texImage2D(...args));
  host.checkFramebufferStatus = (target) =>
    lastType == host.FLOAT || lastType == 0x8d61
      ? host.FRAMEBUFFER_INCOMPLETE_ATTACHMENT
      : checkFramebufferStatus(target);
  const gl = webglshim.asWebGL2(host);
  assert.equal(gl.getExtension("EXT_color_buffer_float"), null);
  assert.ok(context("webgl2").getExtension("EXT_color_buffer_float"));
});

test("a loop bounded by a uniform of 3 adds 0.25 three times", () => {
  const gl = context("webgl2");
  const body = "float sum = 0.0; for (int i = 0; i < n; i++) sum += 0.25; color = vec4(sum);";
  const linked = quadProgram(gl, es300(`uniform int n; out vec4 color; void main() { ${body} }`));
  gl.uniform1i(gl.getUniformLocation(linked, "n"), 3);
  quad(gl);
  assert.pixel(gl, 0, 0, [191, 191, 191, 191]);
});

agree("MIN and MAX blend", FULL, () => {
  const gl = context("webgl2");
  gl.enable(gl.BLEND);
  gl.blendEquationSeparate(gl.MIN, gl.MAX);
  gl.clearColor(0.2, 0.8, 0.2, 0.2);
  gl.clear(gl.COLOR_BUFFER_BIT);
  quad(gl, es300("out vec4 color; void main() { color = vec4(0.6); }"));
  return pixel(gl);
});

test("MIN is refused by name on a host without it", { hosts: ["webgl1-bare"] }, () => {
  const gl = context("webgl2");
  assert.logs(/EXT_blend_minmax/, () => gl.blendEquation(gl.MIN));
  assert.glError(gl, "INVALID_ENUM");
  assert.equal(gl.getParameter(gl.BLEND_EQUATION_RGB), gl.FUNC_ADD);
});

agree("rasterizer discard drops draws and clears, and still checks them", () => {
  const gl = context("webgl2");
  gl.enable(gl.RASTERIZER_DISCARD);
  gl.clearColor(1, 0, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  quad(gl, GREEN);
  gl.drawArrays(gl.TRIANGLES, 0, -1);
  const discarded = [pixel(gl), errors(gl), gl.isEnabled(gl.RASTERIZER_DISCARD)];
  gl.disable(gl.RASTERIZER_DISCARD);
  quad(gl);
  return [discarded, pixel(gl)];
});

agree("a fence is signalled after this task, not in it", async () => {
  const gl = context("webgl2");
  const sync = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  const early = [gl.isSync(sync), gl.getSyncParameter(sync, gl.SYNC_STATUS), gl.clientWaitSync(sync, 0, 0)];
  while (gl.clientWaitSync(sync, gl.SYNC_FLUSH_COMMANDS_BIT, 0) == gl.TIMEOUT_EXPIRED) await nextTask();
  const late = gl.getSyncParameter(sync, gl.SYNC_STATUS);
  gl.deleteSync(sync);
  return [early, late, gl.isSync(sync), gl.fenceSync(0, 0), errors(gl)];
});

agree("an occlusion query tells a draw from none", async () => {
  const gl = context("webgl2");
  const results = [];
  for (const draws of [true, false]) {
    const query = gl.createQuery();
    gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
    gl.beginQuery(gl.ANY_SAMPLES_PASSED_CONSERVATIVE, gl.createQuery());
    results.push(errors(gl), gl.getQuery(gl.ANY_SAMPLES_PASSED, gl.CURRENT_QUERY) == query);
    if (draws) quad(gl, GREEN);
    gl.endQuery(gl.ANY_SAMPLES_PASSED);
    results.push(gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE));
    gl.flush();
    while (!gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE)) await nextTask();
    results.push(gl.getQueryParameter(query, gl.QUERY_RESULT));
  }
  return results;
});

agree("after a loss, old objects are foreign and new ones work", FULL, async () => {
  const gl = context("webgl2");
  const draw = () => {
    const vertex = `uniform Tint { vec4 value; }; out vec4 tint; void main() { tint = value; ${COVER} }`;
    const made = { program: program300(gl, vertex), array: gl.createVertexArray() };
    gl.bindVertexArray(made.array);
    made.buffer = buffer(gl, new Float32Array([0, 1, 0, 1]), gl.UNIFORM_BUFFER);
    gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, made.buffer);
    gl.drawArraysInstanced(gl.TRIANGLES, 0, 3, 1);
    return made;
  };
  const old = draw();
  gl.enable(gl.RASTERIZER_DISCARD);
  const seen = [];
  await loseAndRestore(gl, () => {
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.bindBuffer(0, null);
    seen.push(gl.getParameter(gl.VERSION), gl.isBuffer(old.buffer), gl.getSupportedExtensions());
    seen.push(gl.getProgramParameter(old.program, gl.LINK_STATUS), gl.getError(), gl.getError());
  });
  seen.push(gl.getParameter(gl.UNIFORM_BUFFER_BINDING), gl.getParameter(gl.VERTEX_ARRAY_BINDING));
  gl.bindVertexArray(old.array);
  seen.push(errors(gl), gl.isVertexArray(old.array));
  draw();
  return [seen, pixel(gl), errors(gl)];
});

test("an OffscreenCanvas in a worker gets the view", async () => {
  // The harness loads the shim first in each worker.
  const code = `const gl = new OffscreenCanvas(1, 1).getContext("webgl2");
    const linked = (${tryLink})(gl, ${JSON.stringify(es300(`void main() { ${COVER} }`))}, ${JSON.stringify(GREEN)});
    gl.useProgram(linked);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    const color = new Uint8Array(4);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, color);
    postMessage([gl instanceof WebGL2RenderingContext, webglshim.report(gl).hostVersion, ...color]);`;
  const worker = new Worker(URL.createObjectURL(new Blob([code])));
  const answer = await new Promise((resolve, reject) => {
    worker.onmessage = (event) => resolve(event.data);
    worker.onerror = (event) => reject(new Error(event.message));
  });
  worker.terminate();
  assert.deepEqual(answer, [true, 1, 0, 255, 0, 255]);
});

agree("the drawing buffer's size follows the canvas", () => {
  const gl = canvas(8, 8).getContext("webgl2");
  gl.canvas.width = 20;
  return [gl.drawingBufferWidth, gl.drawingBufferHeight, gl.getParameter(gl.VIEWPORT)];
});

test("the host's owner and the view draw in turn", () => {
  const host = hostContext();
  const gl = webglshim.asWebGL2(host);
  for (let turn = 0; turn < 2; turn++) {
    quad(host, "void main() { gl_FragColor = vec4(1, 0, 0, 1); }");
    assert.pixel(host, 0, 0, [255, 0, 0, 255]);
    quad(gl, GREEN);
    assert.pixel(gl, 0, 0, [0, 255, 0, 255]);
  }
  assert.equal(host.texImage3D, undefined);
  assert.noError(gl);
});

test("a uniform of both stages links where fragment shaders lack highp", () => {
  const host = plainObjectOf(hostContext());
  const { getShaderPrecisionFormat, shaderSource } = host;
  const NONE = { rangeMin: 0, rangeMax: 0, precision: 0 };
  const isHigh = (type) => type == host.HIGH_FLOAT || type == host.HIGH_INT;
  host.getShaderPrecisionFormat = (stage, type) =>
    stage == host.FRAGMENT_SHADER && isHigh(type) ? NONE : getShaderPrecisionFormat(stage, type);
  host.shaderSource = (shader, source) => {
    const rejected =
      host.getShaderParameter(shader, host.SHADER_TYPE) == host.FRAGMENT_SHADER && /\bhighp\b/.test(source);
    shaderSource(shader, rejected ? "#error no highp" : source);
  };
  const gl = webglshim.asWebGL2(host);
  const linked = program300(
    gl,
    `uniform float gain; out vec4 tint; void main() { tint = vec4(gain); ${COVER} }`,
    "uniform float gain; in vec4 tint; out vec4 color; void main() { color = tint * gain; }",
  );
  gl.uniform1f(gl.getUniformLocation(linked, "gain"), 0.5);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  assert.pixel(gl, 0, 0, [64, 64, 64, 64]);
});

test("RGBA8 exists on a host from before WebGL1 had it", () => {
  const host = plainObjectOf(hostContext());
  delete host.RGBA8;
  const pagesOwn = WebGL2RenderingContext;
  self.WebGL2RenderingContext = class {};
  const gl = webglshim.asWebGL2(host);
  self.WebGL2RenderingContext = pagesOwn;
  assert.equal(gl.RGBA8, 0x8058);
});
