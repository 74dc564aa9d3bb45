// hosts: webgl1, webgl1-novao, webgl1-bare, webgl1:-ANGLE_instanced_arrays
// shim: classic
// features: extensions, vertex-arrays, instancing
import { assert, attribute, buffer, context, errors, host, program, test } from "harness";
import { loseAndRestore } from "./lose.js";

const VAO = "OES_vertex_array_object";
const lacksArrays = { hosts: ["webgl1-novao", "webgl1-bare"] };
const lacksInstancing = { hosts: ["webgl1-bare", "webgl1:-ANGLE_instanced_arrays"] };
const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];

function prepare(gl = context("webgl")) {
  webglshim.applyExtensions(webglshim.polyfillExtensions(gl));
  return gl;
}

function useColourProgram(gl) {
  program(
    gl,
    "attribute vec4 p, c; varying vec4 v; void main() { v = c; gl_Position = p; }",
    "precision mediump float; varying vec4 v; void main() { gl_FragColor = v; }",
    ["p", "c"],
  );
}

function coloured(gl, colour) {
  const array = gl.createVertexArray();
  gl.bindVertexArray(array);
  attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  const colours = attribute(
    gl,
    1,
    4,
    [...colour, ...colour, ...colour].map((byte) => byte / 255),
  );
  return { array, colours };
}

function assertDraws(gl, colour) {
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  assert.noError(gl);
  assert.pixel(gl, 8, 8, colour);
}

/** A plain object with its own bound methods and no canvas, which logs each call. */
function plainContext(calls = []) {
  const real = context("webgl");
  const gl = {};
  for (const key in real) {
    if (key == "canvas") continue;
    gl[key] = typeof real[key] == "function" ? (...args) => (calls.push(key), real[key](...args)) : real[key];
  }
  return gl;
}

test("a host with both extensions is left alone", { hosts: ["webgl1"] }, () => {
  assert.deepEqual(Object.keys(webglshim.polyfillExtensions(context("webgl"))), []);
});

test("any letter case gives the same object, listed once", () => {
  const gl = webglshim.polyfillExtensions(prepare());
  assert.ok(gl.getExtension(VAO));
  assert.equal(gl.getExtension("oes_vertex_ARRAY_object"), gl.getExtension(VAO));
  assert.equal(gl.getSupportedExtensions().filter((name) => name == VAO).length, 1);
});

test("a deleted buffer leaves the bound array and lives on in others", () => {
  const gl = prepare();
  useColourProgram(gl);
  const { array, colours } = coloured(gl, GREEN);
  gl.bindVertexArray(gl.createVertexArray());
  gl.vertexAttribPointer(1, 4, gl.FLOAT, false, 0, 0);
  gl.deleteBuffer(colours);
  assert.equal(gl.getVertexAttrib(1, gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING), null);
  assert.equal(gl.getParameter(gl.ARRAY_BUFFER_BINDING), null);
  assert.equal(gl.isBuffer(colours), false);
  gl.bindVertexArray(array);
  assert.equal(gl.getVertexAttrib(1, gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING), colours);
  assertDraws(gl, GREEN);
});

test("the host deletes a buffer when its last array goes", lacksArrays, () => {
  const calls = [];
  const gl = prepare(plainContext(calls));
  const { array, colours } = coloured(gl, GREEN);
  gl.bindVertexArray(null);
  gl.deleteBuffer(colours);
  assert.equal(calls.includes("deleteBuffer"), false);
  gl.deleteVertexArray(array);
  assert.equal(calls.filter((name) => name == "deleteBuffer").length, 1);
});

test("a pointer set on a disabled attribute is kept", () => {
  const gl = prepare();
  useColourProgram(gl);
  const { array } = coloured(gl, GREEN);
  gl.disableVertexAttribArray(1);
  coloured(gl, RED);
  gl.bindVertexArray(array);
  gl.enableVertexAttribArray(1);
  assertDraws(gl, GREEN);
});

test("a rejected pointer changes nothing", () => {
  const gl = prepare();
  useColourProgram(gl);
  const { array } = coloured(gl, GREEN);
  buffer(gl, new Float32Array(64));
  for (const [size, type, stride, offset] of [
    [5, gl.FLOAT, 0, 0],
    [4, gl.INT, 0, 0],
    [4, gl.FLOAT, 256, 0],
    [4, gl.FLOAT, 2, 0],
    [4, gl.SHORT, 0, 1],
    [4, gl.FLOAT, 0, -4],
  ]) {
    gl.vertexAttribPointer(1, size, type, false, stride, offset);
    assert.equal(errors(gl).length, 1);
  }
  coloured(gl, RED);
  gl.bindVertexArray(array);
  assertDraws(gl, GREEN);
});

test("deleting null does nothing, and other values throw", () => {
  const gl = prepare();
  gl.deleteVertexArray(null);
  assert.noError(gl);
  assert.throws(() => gl.bindVertexArray(gl.createBuffer()), TypeError);
});

test("a context with no canvas works", () => {
  const gl = prepare(plainContext());
  useColourProgram(gl);
  const { array } = coloured(gl, GREEN);
  coloured(gl, RED);
  gl.bindVertexArray(array);
  assertDraws(gl, GREEN);
});

test("a constant attribute belongs to the context, and outlasts instanced draws", () => {
  const gl = prepare();
  useColourProgram(gl);
  gl.vertexAttrib4f(1, 0, 1, 0, 1);
  coloured(gl, RED);
  gl.vertexAttribDivisor(1, 1);
  gl.drawArraysInstanced(gl.TRIANGLES, 0, 3, 2);
  gl.bindVertexArray(gl.createVertexArray());
  attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  assertDraws(gl, GREEN);
});

test("a divisor belongs to its vertex array", () => {
  const gl = prepare();
  const { array } = coloured(gl, RED);
  gl.vertexAttribDivisor(1, 3);
  gl.bindVertexArray(null);
  assert.equal(gl.getVertexAttrib(1, gl.VERTEX_ATTRIB_ARRAY_DIVISOR), 0);
  gl.bindVertexArray(array);
  assert.equal(gl.getVertexAttrib(1, gl.VERTEX_ATTRIB_ARRAY_DIVISOR), 3);
});

test("a matrix attribute advances by instance", () => {
  const gl = prepare();
  program(
    gl,
    "attribute vec4 p; attribute mat2 m; varying vec4 v; void main() { v = vec4(m); gl_Position = p; }",
    "precision mediump float; varying vec4 v; void main() { gl_FragColor = v; }",
    ["p", "m"],
  );
  attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  buffer(gl, new Uint8Array([...RED, 10, 20, 30, 40]));
  for (const column of [0, 1]) {
    gl.enableVertexAttribArray(1 + column);
    gl.vertexAttribPointer(1 + column, 2, gl.UNSIGNED_BYTE, true, 4, 2 * column);
    gl.vertexAttribDivisor(1 + column, 2);
  }
  gl.drawArraysInstanced(gl.TRIANGLES, 0, 3, 4);
  assert.pixel(gl, 8, 8, [10, 20, 30, 40]);
});

test("a bind issues only the calls by which two arrays differ", lacksArrays, () => {
  const calls = [];
  const gl = prepare(plainContext(calls));
  const [shared, own] = [buffer(gl, [0]), buffer(gl, [0])];
  const [first, twin, other] = [shared, shared, own].map((second) => {
    const array = gl.createVertexArray();
    gl.bindVertexArray(array);
    [shared, second].forEach((source, index) => {
      gl.bindBuffer(gl.ARRAY_BUFFER, source);
      gl.enableVertexAttribArray(index);
      gl.vertexAttribPointer(index, 1, gl.FLOAT, false, 0, 0);
    });
    return array;
  });
  gl.bindVertexArray(first);
  calls.length = 0;
  gl.bindVertexArray(twin);
  assert.deepEqual(calls, []);
  gl.bindVertexArray(other);
  assert.deepEqual(calls, ["bindBuffer", "vertexAttribPointer"]);
});

test("state from before the polyfill is the default array's", () => {
  const gl = context("webgl");
  useColourProgram(gl);
  attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  attribute(gl, 1, 2, [0, 1, 0, 1, 0, 1]);
  coloured(prepare(gl), RED);
  gl.bindVertexArray(null);
  assertDraws(gl, GREEN);
});

test("a divisor on data from before the polyfill is refused by name", lacksInstancing, () => {
  const gl = context("webgl");
  useColourProgram(gl);
  attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  attribute(gl, 1, 2, [0, 1]);
  prepare(gl).vertexAttribDivisor(1, 1);
  assert.logs(/instancing.*polyfillExtensions/, () => gl.drawArraysInstanced(gl.TRIANGLES, 0, 3, 1));
  assert.glError(gl, "INVALID_OPERATION");
  assert.equal(webglshim.report(gl).refused[0].feature, "instancing");
});

for (const [kind, makeCanvas] of [
  ["a canvas", () => document.createElement("canvas")],
  ["an OffscreenCanvas", () => new OffscreenCanvas(16, 16)],
]) {
  test(`applied functions work in the first listener after ${kind} is restored`, async () => {
    const canvas = makeCanvas();
    let redrawn = 0;
    const redraw = () => {
      useColourProgram(gl);
      const { array } = coloured(gl, GREEN);
      gl.vertexAttribDivisor(1, 1);
      coloured(gl, RED);
      gl.bindVertexArray(array);
      gl.drawArraysInstanced(gl.TRIANGLES, 0, 3, 2);
      assert.pixel(gl, 8, 8, GREEN);
      redrawn++;
    };
    canvas.addEventListener("webglcontextrestored", redraw, true);
    const gl = prepare(canvas.getContext("webgl"));
    for (let round = 1; round <= 2; round++) {
      const { array } = coloured(gl, RED);
      await loseAndRestore(gl, () => {
        assert.equal(gl.isVertexArray(array), false);
        coloured(gl, RED);
        assert.glError(gl, "CONTEXT_LOST_WEBGL");
      });
      assert.equal(redrawn, round);
      assert.noError(gl);
      gl.bindVertexArray(array);
      assert.glError(gl, "INVALID_OPERATION");
    }
  });
}

test("install offers the polyfills on every kind of canvas, until it is undone", lacksArrays, () => {
  const original = HTMLCanvasElement.prototype.getContext;
  const undoFirst = webglshim.install();
  const undoSecond = webglshim.install();
  const offers = (canvas, type = "webgl") => !!canvas.getContext(type).getExtension(VAO);
  assert.ok(offers(new OffscreenCanvas(1, 1)));
  assert.ok(offers(document.createElement("canvas"), "experimental-webgl"));
  assert.ok(document.createElement("canvas").getContext("2d") instanceof CanvasRenderingContext2D);
  undoSecond();
  assert.ok(offers(document.createElement("canvas")));
  undoFirst();
  assert.equal(offers(document.createElement("canvas")), false, host.name);
  assert.equal(HTMLCanvasElement.prototype.getContext, original);
});

test("getContext falls back to the old name of WebGL1", () => {
  const real = context("webgl");
  assert.equal(
    webglshim.getContext({ getContext: (type) => (type == "experimental-webgl" ? real : null) }, "webgl"),
    real,
  );
});

test("an indexed draw of no instances still has its mode checked", () => {
  const gl = prepare();
  useColourProgram(gl);
  buffer(gl, Uint8Array.of(0, 1, 2), gl.ELEMENT_ARRAY_BUFFER);
  gl.drawElementsInstanced(7, 3, gl.UNSIGNED_BYTE, 0, 0);
  assert.glError(gl, "INVALID_ENUM");
});
