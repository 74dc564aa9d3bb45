// Frames that need no emulation, for either version. Each takes a context and a number of items, and
// returns its frame. They do nothing but call WebGL, so a view's share of the time is at its largest.
import { attribute, buffer, program } from "harness";
import { createObjects, enableAttributes, pointAttributes } from "./objects.js";

const isWebGL2 = (gl) => "texImage3D" in gl;

/** Links shaders that are written in GLSL ES 100, as 300 on WebGL2. */
function link(gl, vertex, fragment) {
  const head = (...lines) => (isWebGL2(gl) ? ["#version 300 es", ...lines, ""].join("\n") : "");
  return program(
    gl,
    head("#define attribute in", "#define varying out") + `attribute vec2 corner; ${vertex}`,
    head(
      "#define varying in",
      "#define texture2D texture",
      "#define gl_FragColor color",
      "out lowp vec4 color;",
    ) + `precision mediump float; ${fragment}`,
    ["corner"],
  );
}

/** Small triangles that cover the canvas. */
function grid(count) {
  const columns = Math.ceil(Math.sqrt(count));
  const cell = 2 / columns;
  return {
    corners: [0, 0, 2 * cell, 0, 0, 2 * cell],
    placeOf: (i) => [(i % columns) * cell - 1, Math.floor(i / columns) * cell - 1],
  };
}

/** Null on WebGL2, which has both built in. */
function extensionsOf(gl) {
  return ["OES_vertex_array_object", "ANGLE_instanced_arrays"].map((name) => gl.getExtension(name));
}

function createTriangle(gl, arrays, corners) {
  const array = arrays ? arrays.createVertexArrayOES() : gl.createVertexArray();
  if (arrays) arrays.bindVertexArrayOES(array);
  else gl.bindVertexArray(array);
  const vertices = attribute(gl, 0, 2, corners);
  return { array, vertices, indices: buffer(gl, Uint16Array.of(0, 1, 2), gl.ELEMENT_ARRAY_BUFFER) };
}

function createMap(gl, shade) {
  const map = gl.createTexture();
  const texel = Uint8Array.of(shade, 7 * shade, 0, 0);
  gl.bindTexture(gl.TEXTURE_2D, map);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, texel);
  return map;
}

function linkTinted(gl, blue = "0") {
  const linked = link(
    gl,
    `uniform vec4 place; varying vec2 tint;
     void main() { tint = place.zw; gl_Position = vec4(place.xy + corner, 0, 1); }`,
    `varying vec2 tint; void main() { gl_FragColor = vec4(tint, ${blue}, 1); }`,
  );
  return { linked, place: gl.getUniformLocation(linked, "place") };
}

function linkTextured(gl) {
  const linked = link(
    gl,
    "uniform mat4 model; void main() { gl_Position = model * vec4(corner, 0, 1); }",
    `uniform sampler2D map; uniform float pulse;
     void main() { gl_FragColor = vec4(texture2D(map, vec2(0)).rg, pulse, 1); }`,
  );
  return ["model", "pulse"].map((name) => gl.getUniformLocation(linked, name));
}

const translation = ([x, y]) => Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, 0, 1);

export function uniformEach(gl, count) {
  const { place } = linkTinted(gl);
  const { corners, placeOf } = grid(count);
  const places = Float32Array.from(Array.from({ length: count }, (_, i) => placeOf(i)).flat());
  attribute(gl, 0, 2, corners);
  return (index) => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (let i = 0; i < count; i++) {
      gl.uniform4f(place, places[2 * i], places[2 * i + 1], (i % 7) / 7, index & 1);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
  };
}

export function fourAttributesEach(gl, count) {
  const { objects, startFrame } = createObjects(gl, count);
  enableAttributes(gl);
  return (index) => {
    startFrame(index);
    for (let i = 0; i < count; i++) {
      pointAttributes(gl, objects[i]);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
  };
}

export function vertexArrayEach(gl, count) {
  const [arrays] = extensionsOf(gl);
  const { place } = linkTinted(gl);
  const { corners, placeOf } = grid(count);
  const triangles = Array.from({ length: count }, (_, i) => ({
    array: createTriangle(gl, arrays, corners).array,
    values: Float32Array.of(...placeOf(i), (i % 7) / 7, 0),
  }));
  return (index) => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (let i = 0; i < count; i++) {
      const { array, values } = triangles[i];
      values[3] = index & 1;
      if (arrays) arrays.bindVertexArrayOES(array);
      else gl.bindVertexArray(array);
      gl.uniform4fv(place, values);
      gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
    }
  };
}

/** What an engine does for a mesh: a vertex array, a texture, a matrix, and indexed instances. */
export function texturedMeshes(gl, count) {
  const [arrays, instancing] = extensionsOf(gl);
  const [model, pulse] = linkTextured(gl);
  const { corners, placeOf } = grid(count);
  const meshes = Array.from({ length: count }, (_, i) => ({
    array: createTriangle(gl, arrays, corners).array,
    map: createMap(gl, i),
    matrix: translation(placeOf(i)),
  }));
  return (index) => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.uniform1f(pulse, index & 1);
    for (let i = 0; i < count; i++) {
      const { array, map, matrix } = meshes[i];
      if (arrays) arrays.bindVertexArrayOES(array);
      else gl.bindVertexArray(array);
      gl.activeTexture(gl.TEXTURE0);
      gl.bindTexture(gl.TEXTURE_2D, map);
      gl.uniformMatrix4fv(model, false, matrix);
      if (!(i & 1)) gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
      else if (instancing) instancing.drawElementsInstancedANGLE(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0, 1);
      else gl.drawElementsInstanced(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0, 1);
    }
  };
}

/** The programs take turns, and each draws ten times. */
export function programEach(gl, count) {
  const draws = 10 * count;
  const programs = Array.from({ length: count }, (_, i) => linkTinted(gl, `${i}.0 / ${count}.0`));
  const { corners, placeOf } = grid(draws);
  const places = Array.from({ length: draws }, (_, i) => Float32Array.of(...placeOf(i), (i % 7) / 7, 0));
  attribute(gl, 0, 2, corners);
  return (index) => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (let i = 0; i < draws; i++) {
      const { linked, place } = programs[i % count];
      places[i][3] = index & 1;
      gl.useProgram(linked);
      gl.uniform4fv(place, places[i]);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
  };
}

/** Each frame makes all its meshes, draws them and deletes them. */
export function shortLivedMeshes(gl, count) {
  const [arrays] = extensionsOf(gl);
  const [model, pulse] = linkTextured(gl);
  const { corners, placeOf } = grid(count);
  const matrices = Array.from({ length: count }, (_, i) => translation(placeOf(i)));
  return (index) => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.uniform1f(pulse, index & 1);
    const meshes = matrices.map((matrix, i) => {
      const mesh = { ...createTriangle(gl, arrays, corners), map: createMap(gl, i) };
      gl.uniformMatrix4fv(model, false, matrix);
      gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
      return mesh;
    });
    for (const { array, vertices, indices, map } of meshes) {
      if (arrays) arrays.deleteVertexArrayOES(array);
      else gl.deleteVertexArray(array);
      gl.deleteBuffer(vertices);
      gl.deleteBuffer(indices);
      gl.deleteTexture(map);
    }
  };
}

/** WebGL2 only, and emulated: each draw follows an update of a uniform buffer. */
export function blockUpdateEach(gl, count) {
  link(
    gl,
    `layout(std140) uniform Object { vec4 place, colour; }; varying vec4 tint;
     void main() { tint = colour; gl_Position = vec4(place.xy + corner, 0, 1); }`,
    "varying vec4 tint; void main() { gl_FragColor = tint; }",
  );
  const { corners, placeOf } = grid(count);
  const triangles = Array.from({ length: count }, (_, i) => ({
    array: createTriangle(gl, null, corners).array,
    values: Float32Array.of(...placeOf(i), 0, 0, (i % 7) / 7, (i % 5) / 5, 0, 1),
  }));
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, gl.createBuffer());
  gl.bufferData(gl.UNIFORM_BUFFER, 32, gl.DYNAMIC_DRAW);
  return (index) => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (let i = 0; i < count; i++) {
      const { array, values } = triangles[i];
      values[6] = index & 1;
      gl.bindVertexArray(array);
      gl.bufferSubData(gl.UNIFORM_BUFFER, 0, values);
      gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
    }
  };
}

/** Post-processing: each pass clears one of two targets and draws the other into it. */
export function passes(gl, count) {
  const [model, pulse] = linkTextured(gl);
  attribute(gl, 0, 2, [-1, -1, 1.5, -1, -1, 1.5]);
  gl.uniformMatrix4fv(model, false, translation([0, 0]));
  const first = createMap(gl, 200);
  const targets = [0, 1].map(() => {
    const target = { map: createMap(gl, 0), framebuffer: gl.createFramebuffer() };
    gl.bindFramebuffer(gl.FRAMEBUFFER, target.framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, target.map, 0);
    return target;
  });
  return (index) => {
    gl.uniform1f(pulse, index & 1);
    for (let i = 0; i < count; i++) {
      const last = i == count - 1;
      gl.bindFramebuffer(gl.FRAMEBUFFER, last ? null : targets[i & 1].framebuffer);
      gl.viewport(0, 0, last ? gl.drawingBufferWidth : 1, last ? gl.drawingBufferHeight : 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.bindTexture(gl.TEXTURE_2D, i ? targets[~i & 1].map : first);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
  };
}

/** Sprites and text: each draw follows an update of its vertices and of its texture. */
export function updatesEach(gl, count) {
  const [model, pulse] = linkTextured(gl);
  const { corners, placeOf } = grid(count);
  attribute(gl, 0, 2, corners);
  createMap(gl, 0);
  gl.uniformMatrix4fv(model, false, translation([0, 0]));
  const sprites = Array.from({ length: count }, (_, i) => ({
    vertices: Float32Array.from(corners, (value, at) => value + placeOf(i)[at & 1]),
    texel: Uint8Array.of(i, 7 * i, 0, 0),
  }));
  return (index) => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.uniform1f(pulse, index & 1);
    for (let i = 0; i < count; i++) {
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, sprites[i].vertices);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, sprites[i].texel);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
  };
}
