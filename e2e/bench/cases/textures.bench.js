import { buffer, context, program } from "harness";

/** Small triangles in a grid, each drawn with another texture than the last. */
function texturedDraws(count, distinct, size, lookup) {
  const gl = context("webgl2");
  const linked = program(
    gl,
    `#version 300 es
     layout(location = 0) in vec2 corner; uniform vec4 place;
     void main() { gl_Position = vec4(place.xy + corner * place.z, 0, 1); }`,
    `#version 300 es
     precision mediump float; uniform sampler2D map; out vec4 color;
     void main() { color = ${lookup}; }`,
  );
  const place = gl.getUniformLocation(linked, "place");
  buffer(gl, [0, 0, 2, 0, 0, 2]);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
  const columns = Math.ceil(Math.sqrt(count));
  const cell = 2 / columns;
  const textures = Array.from({ length: distinct }, (_, i) => {
    const texture = gl.createTexture();
    const texels = Uint8Array.from({ length: size * size * 4 }, (_, at) =>
      at % 4 == 3 ? 255 : i * 37 + (at % 4) * 90,
    );
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, size, size);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, size, size, gl.RGBA, gl.UNSIGNED_BYTE, texels);
    return texture;
  });
  const places = Array.from({ length: count }, (_, i) =>
    Float32Array.of((i % columns) * cell - 1, Math.floor(i / columns) * cell - 1, cell, 0),
  );
  return {
    gl,
    frame(index) {
      gl.clear(gl.COLOR_BUFFER_BIT);
      for (let i = 0; i < count; i++) {
        gl.bindTexture(gl.TEXTURE_2D, textures[(i + (index & 1)) % distinct]);
        gl.uniform4fv(place, places[i]);
        gl.drawArrays(gl.TRIANGLES, 0, 3);
      }
    },
  };
}

const againstNative = (name, count, distinct, size, lookup) => ({
  name: `${count.toLocaleString("en")} draws, each with another ${name}`,
  items: count,
  frames: count > 1000 ? 24 : 100,
  sides: [
    { name: "native WebGL2", setUp: () => texturedDraws(count, distinct, size, lookup) },
    {
      name: "webglshim",
      host: "webgl1",
      shim: "auto",
      setUp: () => texturedDraws(count, distinct, size, lookup),
    },
  ],
});

const FILTERED = "texture(map, vec2(1.5))";

export default [
  againstNative("texture of 8", 1000, 8, 4, FILTERED),
  againstNative("texture of 1,000", 1000, 1000, 4, FILTERED),
  againstNative("texture of 10,000", 10000, 10000, 4, FILTERED),
  againstNative("texture, read by texelFetch", 1000, 8, 4, "texelFetch(map, ivec2(1), 0)"),
  againstNative("texture, 3×3 and repeating", 1000, 8, 3, FILTERED),
];
