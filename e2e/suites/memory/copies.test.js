// hosts: webgl1, webgl1-bare, webgl2
// shim: auto
// Each case gives the shim 4 MB, and counts how many times over the JavaScript heap then holds them.
import { assert, buffer, context, program, quad, test } from "harness";

const SIDE = 1024;
const SIZE = 4 * SIDE * SIDE;

function heapInUse() {
  // The first collection frees ArrayBuffers in the background, and the second waits for that.
  gc();
  gc();
  return performance.memory.usedJSHeapSize;
}

/** `make` returns an object that it has used, which the app goes on holding after `remove`. */
function keeps(name, hosts, type, copies, make, remove) {
  test(`${type}, ${name}: ${copies ? "one copy, until it is deleted" : "no copy"}`, { hosts }, () => {
    const gl = context(type);
    const before = heapInUse();
    const held = () => Math.round((heapInUse() - before) / SIZE) || 0;
    const object = make(gl);
    assert.noError(gl);
    assert.equal(held(), copies, "while it lives");
    gl[remove](object);
    assert.equal(held(), 0, "once it is deleted");
    assert.equal(gl[remove.replace("delete", "is")](object), false);
  });
}

const keepsBuffer = (name, hosts, type, copies, make) =>
  keeps(name, hosts, type, copies, make, "deleteBuffer");
const keepsNoTexels = (name, hosts, type, make) => keeps(name, hosts, type, 0, make, "deleteTexture");

function usePoints(gl) {
  program(
    gl,
    "attribute vec4 at; void main() { gl_Position = at; }",
    "void main() { gl_FragColor = vec4(1); }",
    ["at"],
  );
}

function vertices(gl, data = new Float32Array(SIZE / 4), type = gl.FLOAT) {
  usePoints(gl);
  const made = buffer(gl, data);
  gl.vertexAttribPointer(0, 4, type, false, 0, 0);
  gl.enableVertexAttribArray(0);
  gl.drawArrays(gl.POINTS, 0, 1);
  return made;
}

function indices(gl) {
  usePoints(gl);
  const made = buffer(gl, new Uint16Array(SIZE / 2).fill(0xffff, 9), gl.ELEMENT_ARRAY_BUFFER);
  gl.drawElements(gl.POINTS, 3, gl.UNSIGNED_SHORT, 0);
  return made;
}

function updatedIndices(gl) {
  const made = indices(gl);
  gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, 0, new Uint16Array(SIZE / 2));
  return made;
}

function uniforms(gl) {
  const made = buffer(gl, new Uint8Array(SIZE), gl.UNIFORM_BUFFER);
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, made);
  quad(
    gl,
    "#version 300 es\nuniform Block { lowp vec4 tint; }; out lowp vec4 color; void main() { color = tint; }",
  );
  return made;
}

function sampled(gl, target, upload) {
  const made = gl.createTexture();
  gl.bindTexture(target, made);
  upload(new Uint8Array(SIZE));
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  return made;
}

const image = (gl, internal = gl.RGBA, format = gl.RGBA, width = SIDE) =>
  sampled(gl, gl.TEXTURE_2D, (texels) =>
    gl.texImage2D(gl.TEXTURE_2D, 0, internal, width, SIDE, 0, format, gl.UNSIGNED_BYTE, texels),
  );

const volume = (gl) =>
  sampled(gl, gl.TEXTURE_3D, (texels) =>
    gl.texImage3D(gl.TEXTURE_3D, 0, gl.RGBA8, 256, 256, 16, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels),
  );

const WEBGL1_HOSTS = ["webgl1", "webgl1-bare"];

keepsBuffer("vertices", ["webgl1"], "webgl2", 0, vertices);
keepsBuffer("32-bit integer vertices", ["webgl1"], "webgl2", 1, (gl) =>
  vertices(gl, new Int32Array(SIZE / 4), gl.INT),
);
keepsBuffer("indices", WEBGL1_HOSTS, "webgl2", 1, updatedIndices);
keepsBuffer("uniforms", WEBGL1_HOSTS, "webgl2", 1, uniforms);
keepsNoTexels("a texture", WEBGL1_HOSTS, "webgl2", image);
keepsNoTexels("a converted texture", WEBGL1_HOSTS, "webgl2", (gl) => image(gl, gl.RG8, gl.RG, 2 * SIDE));
keepsNoTexels("a 3D texture", WEBGL1_HOSTS, "webgl2", volume);

keepsBuffer("vertices", ["webgl1", "webgl2"], "webgl", 0, vertices);
keepsBuffer("vertices, where instancing is emulated", ["webgl1-bare"], "webgl", 1, vertices);
keepsBuffer("indices of 65535", ["webgl2"], "webgl", 0, updatedIndices);
keepsNoTexels("a texture", ["webgl2"], "webgl", image);
