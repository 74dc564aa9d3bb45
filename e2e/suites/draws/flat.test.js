// hosts: webgl1, ios-12, mali-400
// shim: auto
import { assert, attribute, buffer, context, pixel, random, scene, test } from "harness";
import { range, repeat } from "../fit/kit.js";
import { nextTask, program300 } from "../webgl2-on-webgl1/shaders.js";

const MODES = ["LINES", "LINE_STRIP", "LINE_LOOP", "TRIANGLES", "TRIANGLE_STRIP", "TRIANGLE_FAN"];
const INPUTS = "layout(location = 0) in vec2 position; layout(location = 1) in vec3 paint;";
const SHOW = "flat in vec3 tint; out vec4 color; void main() { color = vec4(tint, 1); }";
const PAINTED = `${INPUTS} flat out vec3 tint; void main() { tint = paint; gl_Position = vec4(position, 0, 1); }`;

/** The view draws the very pixels that native does. */
const EXACT = { maxOff: 0, tolerance: 3 };

function triangle(gl, vertex = PAINTED) {
  program300(gl, vertex, SHOW);
  attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  return attribute(gl, 1, 3, [1, 0, 0, 0, 1, 0, 0, 0, 1]);
}

test("a flat colour that is red, green and blue at the three vertices is blue", () => {
  const gl = context("webgl2");
  triangle(gl);
  assert.silent(() => gl.drawArrays(gl.TRIANGLES, 0, 3));
  assert.pixel(gl, 5, 5, [0, 0, 255, 255]);
});

/** Each mode in a column; the rows have arrays, indices, and indices that restart. */
function drawEveryMode(gl, instances = 1) {
  const next = random(7);
  attribute(
    gl,
    0,
    2,
    range(20, () => 1.4 * next() - 0.7),
  );
  attribute(gl, 1, 3, range(30, next));
  buffer(gl, Uint16Array.of(4, 1, 7, 0, 9, 2, 3, 0xffff, 8, 5, 6, 1), gl.ELEMENT_ARRAY_BUFFER);
  MODES.forEach((name, column) => {
    gl.viewport(32 * column, 0, 32, 32);
    gl.drawArraysInstanced(gl[name], 2, 7, instances);
    gl.viewport(32 * column, 32, 32, 32);
    gl.drawElements(gl[name], 6, gl.UNSIGNED_SHORT, 2);
    gl.viewport(32 * column, 64, 32, 32);
    gl.drawElementsInstanced(gl[name], 12, gl.UNSIGNED_SHORT, 0, instances);
  });
  return gl;
}

const wide = () => context("webgl2", { width: 192, height: 96 });

scene("every mode takes its last vertex's attribute", EXACT, () => {
  const gl = wide();
  program300(gl, PAINTED, SHOW);
  return drawEveryMode(gl);
});

scene("a flat varying follows the position and gl_VertexID, beside smooth ones and instances", EXACT, () => {
  const gl = wide();
  program300(
    gl,
    `${INPUTS} layout(location = 2) in float shift; flat out vec2 corner; flat out int id; out float own;
     float sum = .25;
     void main() {
       sum += position.x * .3;
       corner = vec2(sum, paint.x * shift);
       id = gl_VertexID + gl_InstanceID;
       own = float(gl_VertexID) / 10.;
       gl_Position = vec4(position + shift * sum, 0, 1);
       if (shift > .4) return;
       corner.y = paint.y;
     }`,
    `flat in vec2 corner; flat in int id; in float own; out vec4 color;
     void main() { color = vec4(corner.x + corner.y, float(id) / 10., own, 1); }`,
  );
  attribute(gl, 2, 1, [0, 0.5]);
  gl.vertexAttribDivisor(2, 1);
  return drawEveryMode(gl, 2);
});

scene("so it does for integer and matrix attributes, in structs and arrays", EXACT, () => {
  const gl = wide();
  const outputs = (way) =>
    `struct Face { uint id; float parts[2]; }; flat ${way} uint id; flat ${way} float parts[2];`;
  program300(
    gl,
    `${INPUTS} layout(location = 2) in uint number; layout(location = 3) in mat2 turn; ${outputs("out")}
     Face face;
     void main() {
       face.id += number;
       face.parts = float[](turn[0].x, turn[1].y);
       id = face.id;
       parts = face.parts;
       gl_Position = vec4(position + .1 * turn[1] + float(face.id) / 900., 0, 1);
     }`,
    `${outputs("in")} out vec4 color; void main() { color = vec4(float(id) / 90., parts[0], parts[1], 1); }`,
  );
  buffer(gl, Uint32Array.from(range(10, (i) => 10 * i)));
  gl.enableVertexAttribArray(2);
  gl.vertexAttribIPointer(2, 1, gl.UNSIGNED_INT, 0, 0);
  for (const location of [3, 4]) attribute(gl, location, 2, range(20, random(location)));
  return drawEveryMode(gl);
});

test("a draw follows changes of the data, the pointer and the indices, and leaves the arrays as they were", () => {
  const gl = context("webgl2");
  const paints = triangle(gl);
  const drawn = (color) => {
    gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_BYTE, 0);
    assert.pixel(gl, 5, 5, [...color, 255]);
  };
  buffer(gl, Uint8Array.of(0, 1, 2), gl.ELEMENT_ARRAY_BUFFER);
  drawn([0, 0, 255]);
  gl.bufferSubData(gl.ARRAY_BUFFER, 24, Float32Array.of(1, 1, 0));
  drawn([255, 255, 0]);
  gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, 0, Uint8Array.of(2, 0, 1));
  drawn([0, 255, 0]);
  gl.vertexAttribPointer(1, 1, gl.FLOAT, false, 12, 4);
  drawn([255, 0, 0]);
  assert.equal(gl.getVertexAttrib(1, gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING), paints);
  program300(gl, PAINTED.replace("flat", ""), SHOW.replace("flat", ""));
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  assert.pixel(gl, 63, 0, [127, 0, 0, 255]);
  assert.noError(gl);
});

test("values per instance and per face make no copy on the host", { hosts: ["webgl1"] }, () => {
  const host = context("webgl");
  const bufferData = host.bufferData.bind(host);
  let uploads = 0;
  host.bufferData = (...args) => (uploads++, bufferData(...args));
  const gl = webglshim.asWebGL2(host);
  const uploadsOfDraw = () => {
    uploads = 0;
    gl.drawArraysInstanced(gl.TRIANGLES, 0, 3, 2);
    return uploads;
  };
  triangle(gl);
  gl.vertexAttribDivisor(1, 1);
  assert.equal(uploadsOfDraw(), 0, "per instance");
  gl.vertexAttribDivisor(1, 0);
  assert.notEqual(uploadsOfDraw(), 0, "per vertex");
  assert.equal(uploadsOfDraw(), 0, "per vertex, again");
  gl.bufferSubData(gl.ARRAY_BUFFER, 0, new Float32Array(9).fill(1));
  assert.equal(uploadsOfDraw(), 0, "per face");
  assert.pixel(gl, 5, 5, [255, 255, 255, 255]);
});

test("each draw buffer gets the last vertex's value", () => {
  const gl = context("webgl2");
  program300(
    gl,
    "layout(location = 0) in vec2 position; flat out vec2 corner; void main() { corner = position; gl_Position = vec4(position, 0, 1); }",
    `flat in vec2 corner; layout(location = 0) out vec4 colors[2];
     void main() { colors[0] = vec4(corner, 0, 1); colors[1] = vec4(corner.yx, 0, 1); }`,
  );
  attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  const points = [gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1];
  for (const point of points) {
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 64, 64);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, point, gl.TEXTURE_2D, gl.getParameter(gl.TEXTURE_BINDING_2D), 0);
  }
  gl.drawBuffers(points);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  assert.pixel(gl, 5, 5, [0, 255, 0, 255]);
  gl.readBuffer(gl.COLOR_ATTACHMENT1);
  assert.pixel(gl, 5, 5, [255, 0, 0, 255]);
});

test("with no location free for the last vertex, the varying is blended, with a message", () => {
  const gl = context("webgl2");
  const others = gl.getParameter(gl.MAX_VERTEX_ATTRIBS) - 2;
  triangle(
    gl,
    `${INPUTS} ${repeat(others, (i) => `in float other${i};`)} flat out vec3 tint;
     void main() { tint = paint; gl_Position = vec4(position, paint.x * ${repeat(others, (i) => `other${i}`, "*")}, 1); }`,
  );
  assert.logs(/flat-varyings: approximated: .*fewer attributes/, () => gl.drawArrays(gl.TRIANGLES, 0, 3));
  assert.pixel(gl, 0, 0, [253, 1, 1, 255]);
});

test("an integer that also places its vertex keeps all 32 bits", { hosts: ["webgl1", "ios-12"] }, () => {
  const gl = context("webgl2");
  program300(
    gl,
    `layout(location = 0) in uint word; flat out uint last;
     void main() { last = word; gl_Position = vec4(vec2(word & 1u, word >> 1 & 1u) * 4. - 1., 0, 1); }`,
    "flat in uint last; out vec4 color; void main() { color = vec4(uvec4(last) >> uvec4(0, 8, 16, 24) & 255u) / 255.; }",
  );
  buffer(gl, Uint32Array.of(0x11223300, 0x44556601, 0xfac89662));
  gl.enableVertexAttribArray(0);
  gl.vertexAttribIPointer(0, 1, gl.UNSIGNED_INT, 0, 0);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  assert.deepEqual(pixel(gl, 5, 5), [98, 150, 200, 250]);
});

test(
  "a draw that overruns an array is left to the host, and a restored context starts afresh",
  { hosts: ["webgl1"] },
  async () => {
    const gl = context("webgl2");
    triangle(gl);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.drawArrays(gl.TRIANGLES, 0, 6);
    const loser = gl.getExtension("WEBGL_lose_context");
    const event = (name) =>
      new Promise((resolve) => gl.canvas.addEventListener(name, (e) => resolve(e.preventDefault())));
    const [lost, restored] = [event("webglcontextlost"), event("webglcontextrestored")];
    loser.loseContext();
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    await lost.then(nextTask);
    loser.restoreContext();
    await restored;
    triangle(gl);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    assert.pixel(gl, 5, 5, [0, 0, 255, 255]);
  },
);

test("ever new ranges of a buffer do not pile copies up", { hosts: ["webgl1"] }, () => {
  const host = context("webgl", { width: 1, height: 1 });
  const [createBuffer, deleteBuffer] = [host.createBuffer.bind(host), host.deleteBuffer.bind(host)];
  let alive = 0;
  host.createBuffer = () => (alive++, createBuffer());
  host.deleteBuffer = (made) => ((alive -= !!made), deleteBuffer(made));
  const gl = webglshim.asWebGL2(host);
  program300(gl, PAINTED, SHOW);
  attribute(
    gl,
    0,
    2,
    range(
      500,
      (i) =>
        [
          [-1, -1],
          [3, -1],
          [-1, 3],
        ][i % 3],
    ).flat(),
  );
  attribute(gl, 1, 3, range(500, (i) => [(i % 256) / 255, 0, 0]).flat());
  for (const first of range(250)) gl.drawArrays(gl.TRIANGLE_STRIP, first, 250);
  assert.deepEqual(pixel(gl), [498 % 256, 0, 0, 255]);
  assert.ok(alive < 140, `${alive} buffers`);
});
