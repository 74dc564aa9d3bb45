import createREGL from "regl";

const canvas = document.body.appendChild(document.createElement("canvas"));
const regl = createREGL({
  canvas,
  attributes: { antialias: false, preserveDrawingBuffer: true },
  extensions: ["angle_instanced_arrays", "oes_standard_derivatives", "oes_texture_float"],
});
const tint = regl.texture({ width: 1, height: 1, type: "float", data: [2, 1, 0.5, 1] });

regl.clear({ color: [0.1, 0.1, 0.2, 1] });
regl({
  vert: `
    attribute vec2 corner, offset;
    varying vec2 place;
    void main() { place = corner; gl_Position = vec4(corner * 0.3 + offset, 0, 1); }`,
  frag: `
    #extension GL_OES_standard_derivatives : enable
    precision highp float;
    uniform sampler2D tint;
    varying vec2 place;
    void main() { gl_FragColor = texture2D(tint, place) * vec4(abs(place) * 0.5, 40.0 * fwidth(place.x), 1); }`,
  attributes: {
    corner: [-1, -1, 1, -1, 0, 1],
    offset: { buffer: regl.buffer([-0.6, -0.4, 0, 0.4, 0.6, -0.4]), divisor: 1 },
  },
  uniforms: { tint },
  count: 3,
  instances: 3,
})();

window.picture = canvas.toDataURL();
