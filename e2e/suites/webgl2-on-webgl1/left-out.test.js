// hosts: webgl1
// shim: auto
// features: webgl2-on-webgl1
import { assert, attribute, buffer, context, quad, test } from "harness";
import { COVER, es300, program300, tryLink } from "./shaders.js";

const GREEN = es300("out vec4 color; void main() { color = vec4(0, 1, 0, 1); }");

test("the core alone draws", () => {
  const gl = context("webgl2");
  quad(gl, GREEN);
  assert.pixel(gl, 0, 0, [0, 255, 0, 255]);
});

test("a multisampled renderbuffer names the ID that gives it samples", () => {
  const gl = context("webgl2");
  gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());
  assert.logs(/one sample.*add the feature multisampling/, () =>
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA8, 4, 4),
  );
  assert.noError(gl);
});

test("integers that a float cannot hold name the ID that keeps them", () => {
  const gl = context("webgl2");
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  const upload = (value) => () =>
    gl.texImage2D(
      gl.TEXTURE_2D,
      0,
      gl.RG32UI,
      1,
      1,
      0,
      gl.RG_INTEGER,
      gl.UNSIGNED_INT,
      Uint32Array.of(value, 0xffffffff),
    );
  assert.silent(upload(2 ** 24 - 1));
  assert.logs(/textures: .*low bits.*exact-data/, upload(0xdeadbeef));
});

test("a call of a feature that is left out names the ID to add", () => {
  const gl = context("webgl2");
  buffer(gl, new Uint8Array(16));
  const calls = {
    "buffer-copies": () => gl.getBufferSubData(gl.ARRAY_BUFFER, 0, new Uint8Array(4)),
    "uniform-buffers": () => gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, null),
    "vertex-inputs": () => gl.vertexAttribPointer(0, 2, gl.HALF_FLOAT, false, 0, 0),
    "sync-objects": () => gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0),
    queries: () => gl.createQuery(),
    "transform-feedback": () => gl.beginTransformFeedback(gl.POINTS),
  };
  for (const [feature, call] of Object.entries(calls)) {
    assert.logs(new RegExp(`${feature}: .*--features`), call);
    assert.glError(gl, "INVALID_OPERATION");
  }
});

test("a program that needs a feature that is left out fails with its ID", () => {
  const gl = context("webgl2");
  const shaders = {
    "uniform-buffers": "uniform Block { vec4 at; }; void main() { gl_Position = at; }",
    "vertex-inputs": `void main() { ${COVER} }`,
  };
  for (const [feature, vertex] of Object.entries(shaders)) {
    const linked = tryLink(gl, es300(vertex), GREEN);
    assert.equal(gl.getProgramParameter(linked, gl.LINK_STATUS), false);
    assert.match(gl.getProgramInfoLog(linked), new RegExp(feature));
  }
});

test("an instanced draw with no per-vertex array names the ID to add", () => {
  const gl = context("webgl2");
  gl.useProgram(tryLink(gl, es300("void main() { gl_Position = vec4(0, 0, 0, 1); }"), GREEN));
  assert.logs(/vertex-inputs: .*--features/, () => gl.drawArraysInstanced(gl.POINTS, 0, 1, 2));
  assert.glError(gl, "INVALID_OPERATION");
});

test("a flat varying names the ID to add only when the vertices can disagree on it", () => {
  const gl = context("webgl2");
  const use = (body) =>
    program300(
      gl,
      `layout(location = 0) in vec4 corner; layout(location = 1) in float extra; uniform float given;
       flat out float id; void main() { gl_Position = corner; ${body} }`,
      "flat in float id; out vec4 color; void main() { color = vec4(id); }",
    );
  const draw = () => gl.drawArrays(gl.TRIANGLES, 0, 3);
  attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  assert.silent(() => {
    use("id = given;");
    draw();
    use("id = 0.; if (extra > 0.) id = 1.;");
    draw();
    attribute(gl, 1, 1, [0, 1, 2]);
    gl.vertexAttribDivisor(1, 1);
    draw();
    gl.vertexAttribDivisor(1, 0);
    gl.drawArrays(gl.POINTS, 0, 3);
  });
  assert.logs(/approximated: a flat varying is blended.*flat-varyings to --features/, draw);
});

test("WEBGL_multi_draw is not offered, though the host has it", () => {
  const gl = context("webgl2");
  assert.equal(gl.getExtension("WEBGL_multi_draw"), null);
  assert.ok(!gl.getSupportedExtensions().includes("WEBGL_multi_draw"));
});
