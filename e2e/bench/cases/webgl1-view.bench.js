import { attribute, buffer, context, program } from "harness";
import { createObjects, enableAttributes, pointAttributes } from "./objects.js";

/** The least that a draw can be, so the view's share is at its largest. */
function uniformAndDraw(gl, count) {
  const linked = program(
    gl,
    `attribute vec2 corner; uniform vec4 place; varying vec2 tint;
     void main() { tint = place.zw; gl_Position = vec4(place.xy + corner, 0, 1); }`,
    "precision mediump float; varying vec2 tint; void main() { gl_FragColor = vec4(tint, 0, 1); }",
    ["corner"],
  );
  const place = gl.getUniformLocation(linked, "place");
  const columns = Math.ceil(Math.sqrt(count));
  const cell = 2 / columns;
  attribute(gl, 0, 2, [0, 0, 2 * cell, 0, 0, 2 * cell]);
  return (index) => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (let i = 0; i < count; i++) {
      gl.uniform4f(place, (i % columns) * cell - 1, ((i / columns) | 0) * cell - 1, (i % 7) / 7, index & 1);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
  };
}

function fourAttributes(gl, count) {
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

/** What an engine does for a mesh: a vertex array, a texture, a matrix, and indexed instances. */
function texturedMeshes(gl, count) {
  const arrays = gl.getExtension("OES_vertex_array_object");
  const instancing = gl.getExtension("ANGLE_instanced_arrays");
  const linked = program(
    gl,
    `attribute vec2 corner; uniform mat4 model; void main() { gl_Position = model * vec4(corner, 0, 1); }`,
    `precision mediump float; uniform sampler2D map; uniform float pulse;
     void main() { gl_FragColor = vec4(texture2D(map, vec2(0)).rg, pulse, 1); }`,
    ["corner"],
  );
  const [model, pulse] = ["model", "pulse"].map((name) => gl.getUniformLocation(linked, name));
  const columns = Math.ceil(Math.sqrt(count));
  const cell = 2 / columns;
  const meshes = Array.from({ length: count }, (_, i) => {
    const array = arrays.createVertexArrayOES();
    arrays.bindVertexArrayOES(array);
    attribute(gl, 0, 2, [0, 0, 2 * cell, 0, 0, 2 * cell]);
    buffer(gl, new Uint16Array([0, 1, 2]), gl.ELEMENT_ARRAY_BUFFER);
    const map = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, map);
    gl.texImage2D(
      gl.TEXTURE_2D,
      0,
      gl.RGBA,
      1,
      1,
      0,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      new Uint8Array([i, 7 * i, 0, 0]),
    );
    const matrix = new Float32Array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
    matrix.set([(i % columns) * cell - 1, Math.floor(i / columns) * cell - 1], 12);
    return { array, map, matrix };
  });
  return (index) => {
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.uniform1f(pulse, index & 1);
    for (let i = 0; i < count; i++) {
      const { array, map, matrix } = meshes[i];
      arrays.bindVertexArrayOES(array);
      gl.activeTexture(gl.TEXTURE0);
      gl.bindTexture(gl.TEXTURE_2D, map);
      gl.uniformMatrix4fv(model, false, matrix);
      if (i & 1) instancing.drawElementsInstancedANGLE(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0, 1);
      else gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
    }
  };
}

async function virtualContext() {
  // As a module it would run in strict mode, where it throws.
  const script = document.head.appendChild(document.createElement("script"));
  script.src = "/node_modules/virtual-webgl/src/virtual-webgl2.js";
  await new Promise((loaded) => script.addEventListener("load", loaded));
  return context("webgl");
}

function benchmark(count, name, scene, target) {
  const side = (makeContext) => async () => {
    const gl = await makeContext();
    return { gl, frame: scene(gl, count) };
  };
  const webgl = side(() => context("webgl"));
  return {
    name: `${count.toLocaleString("en")} draws, ${name}`,
    frames: count > 1000 ? 15 : 150,
    sides: [
      { name: "native WebGL1", setUp: webgl },
      { name: "webglshim, installed", host: "webgl2", shim: "auto", target, setUp: webgl },
      {
        name: "webglshim, asWebGL1",
        shim: "classic",
        target,
        setUp: side(() => webglshim.asWebGL1(context("webgl2"))),
      },

      { name: "virtual-webgl", setUp: side(virtualContext) },
    ],
  };
}

export default [
  benchmark(1000, "a uniform each", uniformAndDraw, 1.05),
  benchmark(1000, "four attributes each", fourAttributes, 1.05),
  benchmark(1000, "textured meshes", texturedMeshes, 1.05),
  benchmark(10000, "textured meshes", texturedMeshes),
];
