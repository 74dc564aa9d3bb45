// hosts: webgl1
// shim: auto
import { assert, context, scene } from "harness";
import * as twgl from "twgl.js";
import { es300 } from "../webgl2-on-webgl1/shaders.js";

const { m4, primitives } = twgl;

function programInfo(gl, vertex, fragment) {
  const info = twgl.createProgramInfo(gl, [es300(vertex), es300(fragment)], assert.fail);
  gl.useProgram(info.program);
  return info;
}

function cover(gl, fragment, uniforms) {
  const vertex =
    "in vec4 position; out vec2 uv; void main() { uv = position.xy * 0.5 + 0.5; gl_Position = position; }";
  const info = programInfo(gl, vertex, `in vec2 uv; ${fragment}`);
  const square = primitives.createXYQuadBufferInfo(gl);
  twgl.setBuffersAndAttributes(gl, info, square);
  twgl.setUniforms(info, uniforms);
  twgl.drawBufferInfo(gl, square);
}

scene("uniform blocks, vertex arrays, integer attributes and instancing", () => {
  const gl = context("webgl2");
  assert.ok(twgl.isWebGL2(gl));
  const info = programInfo(
    gl,
    `uniform View { mat4 projection; mat4 world; }; uniform mat3x2 spread;
     in vec4 position; in vec3 normal; in uvec2 cell; out vec3 facing; flat out int which;
     void main() {
       facing = mat3(world) * normal;
       which = gl_InstanceID % 2;
       gl_Position = projection * (world * position + vec4(spread * vec3(cell, 1), -7, 0));
     }`,
    `struct Lamp { vec3 direction; vec4 color; }; uniform Lamps { Lamp lamps[2]; float ambient; };
     in vec3 facing; flat in int which; out vec4 color;
     void main() { color = vec4(lamps[which].color.rgb * (ambient + max(dot(facing, lamps[which].direction), 0.0)), 1); }`,
  );
  const cell = { numComponents: 2, data: Uint32Array.of(0, 0, 1, 0, 2, 1, 0, 2, 1, 1), divisor: 1 };
  const cubes = twgl.createBufferInfoFromArrays(gl, { ...primitives.createCubeVertices(1.2), cell });
  const array = twgl.createVertexArrayInfo(gl, info, cubes);
  const blocks = {
    View: { projection: m4.perspective(0.9, 1, 1, 20), world: m4.rotateY(m4.rotationX(0.5), 0.6) },
    Lamps: {
      lamps: [
        { direction: [0, 0.6, 0.8], color: [1, 0.5, 0, 1] },
        { direction: [0.8, 0, 0.6], color: [0, 0.7, 1, 1] },
      ],
      ambient: 0.2,
    },
  };
  for (const [name, values] of Object.entries(blocks)) {
    const block = twgl.createUniformBlockInfo(gl, info, name);
    twgl.setBlockUniforms(block, values);
    twgl.setUniformBlock(gl, info, block);
  }
  gl.enable(gl.DEPTH_TEST);
  twgl.drawObjectList(gl, [
    {
      programInfo: info,
      vertexArrayInfo: array,
      uniforms: { spread: [2, 0, 0, 2, -2, -2] },
      instanceCount: 5,
    },
  ]);
  assert.noError(gl);
  return gl;
});

scene("3D, array, integer and float textures, with a sampler object", () => {
  const gl = context("webgl2");
  const noise = (length) => Array.from({ length }, (_, i) => (i * 89) % 256);
  const textures = twgl.createTextures(gl, {
    volume: { target: gl.TEXTURE_3D, width: 3, height: 3, depth: 3, src: noise(108), minMag: gl.LINEAR },
    layers: {
      target: gl.TEXTURE_2D_ARRAY,
      width: 4,
      height: 2,
      depth: 3,
      src: noise(96),
      minMag: gl.NEAREST,
    },
    ids: {
      internalFormat: gl.RG16UI,
      width: 3,
      height: 3,
      src: new Uint16Array(noise(18)),
      minMag: gl.NEAREST,
    },
    heights: {
      internalFormat: gl.R16F,
      type: gl.FLOAT,
      width: 5,
      height: 3,
      src: new Float32Array(noise(15)),
    },
  });
  const sampler = twgl.createSampler(gl, { minMag: gl.LINEAR, wrap: gl.MIRRORED_REPEAT });
  cover(
    gl,
    `uniform highp sampler3D volume; uniform highp sampler2DArray layers; uniform highp usampler2D ids; uniform sampler2D heights;
     out vec4 color;
     void main() {
       vec2 at = fract(uv * 2.0);
       switch (int(uv.x * 2.0) + 2 * int(uv.y * 2.0)) {
         case 0: color = texture(volume, vec3(at, at.x)); break;
         case 1: color = texture(layers, vec3(at, 1)); break;
         case 2: color = vec4(texture(ids, at)) / 255.0; break;
         default: color = texture(heights, at * 2.5) / 255.0;
       }
       color.a = 1.0;
     }`,
    { ...textures, heights: { texture: textures.heights, sampler } },
  );
  assert.noError(gl);
  return gl;
});

scene("framebuffers with several attachments, resized and resolved", () => {
  const gl = context("webgl2");
  const attachments = [{ format: gl.RGBA }, { format: gl.RGBA }, { format: gl.DEPTH_STENCIL }];
  const targets = twgl.createFramebufferInfo(gl, attachments, 8, 8);
  twgl.resizeFramebufferInfo(gl, targets, attachments, 40, 24);
  twgl.bindFramebufferInfo(gl, targets);
  cover(
    gl,
    "layout(location = 0) out vec4 a; layout(location = 1) out vec4 b; void main() { a = vec4(uv, 0, 1); b = vec4(0, uv, 1); }",
    {},
  );

  const smooth = twgl.createFramebufferInfo(gl, [{ format: gl.RGBA8, samples: 4 }], 64, 64);
  twgl.bindFramebufferInfo(gl, smooth);
  const [a, b] = targets.attachments;
  cover(
    gl,
    "uniform sampler2D a, b; out vec4 color; void main() { color = uv.x < 0.5 ? texture(a, uv) : texture(b, uv); }",
    { a, b },
  );
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
  gl.blitFramebuffer(0, 0, 64, 64, 0, 0, 64, 64, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  assert.noError(gl);
  return gl;
});
