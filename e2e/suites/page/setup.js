import { host, quad, quadProgram } from "harness";

/** The version that the host lacks, and the one that it has. */
export const [lacking, present] = host.name == "webgl2" ? ["webgl", "webgl2"] : ["webgl2", "webgl"];

export const classOf = (type) => self[type == "webgl2" ? "WebGL2RenderingContext" : "WebGLRenderingContext"];

export const GREEN = [0, 255, 0, 255];

/** Sets up a green, textured draw that either view has to translate and to emulate. */
export function prepareGreen(gl) {
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  const texels = new Uint8Array(Array(9).fill(GREEN).flat());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 3, 3, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  if (lacking == "webgl2") {
    gl.generateMipmap(gl.TEXTURE_2D);
    quadProgram(
      gl,
      `#version 300 es
      precision mediump float; uniform sampler2D map; out vec4 color;
      void main() { color = texelFetch(map, ivec2(1), 0); }`,
    );
  } else {
    for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
      gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
    gl.getExtension("OES_standard_derivatives");
    quadProgram(
      gl,
      `#extension GL_OES_standard_derivatives : require
      precision mediump float; uniform sampler2D map;
      void main() { gl_FragColor = texture2D(map, vec2(0.5)) + dFdx(1.0); }`,
    );
  }
  quad(gl);
  gl.clear(gl.COLOR_BUFFER_BIT);
}
