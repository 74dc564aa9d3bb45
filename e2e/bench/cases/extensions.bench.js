import { polyfillContext } from "@luma.gl/gltools";
import { context } from "harness";
import { addExtensionsToContext } from "twgl.js";
import { createObjects, enableAttributes, pointAttributes } from "./objects.js";

function byHand(count) {
  const gl = context("webgl");
  const { objects, startFrame } = createObjects(gl, count);
  enableAttributes(gl);
  return {
    gl,
    frame(index) {
      startFrame(index);
      for (let i = 0; i < objects.length; i++) {
        pointAttributes(gl, objects[i]);
        gl.drawArrays(gl.TRIANGLES, 0, 3);
      }
    },
  };
}

function recordArrays(gl, count, create, bind) {
  const { objects, startFrame } = createObjects(gl, count);
  const arrays = objects.map((buffers) => {
    const array = create();
    bind(array);
    enableAttributes(gl);
    pointAttributes(gl, buffers);
    return array;
  });
  return { arrays, startFrame };
}

function throughExtension(count) {
  const gl = context("webgl");
  const extension = gl.getExtension("OES_vertex_array_object");
  const { arrays, startFrame } = recordArrays(
    gl,
    count,
    () => extension.createVertexArrayOES(),
    (array) => extension.bindVertexArrayOES(array),
  );
  return {
    gl,
    frame(index) {
      startFrame(index);
      for (let i = 0; i < arrays.length; i++) {
        extension.bindVertexArrayOES(arrays[i]);
        gl.drawArrays(gl.TRIANGLES, 0, 3);
      }
    },
  };
}

function throughContext(count, prepare) {
  const gl = context("webgl");
  prepare(gl);
  const { arrays, startFrame } = recordArrays(
    gl,
    count,
    () => gl.createVertexArray(),
    (array) => gl.bindVertexArray(array),
  );
  return {
    gl,
    frame(index) {
      startFrame(index);
      for (let i = 0; i < arrays.length; i++) {
        gl.bindVertexArray(arrays[i]);
        gl.drawArrays(gl.TRIANGLES, 0, 3);
      }
    },
  };
}

const polyfilled = (count) => ({
  name: `${count.toLocaleString("en")} objects, vertex-array polyfill`,
  items: count,
  frames: count > 1000 ? 24 : 100,
  sides: [
    { name: "fewest calls by hand", host: "webgl1-novao", setUp: () => byHand(count) },
    { name: "webglshim", host: "webgl1-novao", shim: "auto", setUp: () => throughExtension(count) },
    { name: "luma.gl 8", host: "webgl1-novao", setUp: () => throughContext(count, polyfillContext) },
  ],
});

export default [
  {
    name: "1,000 objects, applied bindVertexArray",
    items: 1000,
    frames: 100,
    sides: [
      { name: "the extension", host: "webgl1", setUp: () => throughExtension(1000) },
      {
        name: "webglshim",
        host: "webgl1",
        shim: "classic",
        setUp: () => throughContext(1000, webglshim.applyExtensions),
      },
      { name: "twgl", host: "webgl1", setUp: () => throughContext(1000, addExtensionsToContext) },
      { name: "luma.gl 8", host: "webgl1", setUp: () => throughContext(1000, polyfillContext) },
    ],
  },
  polyfilled(1000),
  polyfilled(10000),
];
