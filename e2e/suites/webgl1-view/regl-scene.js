// A deferred renderer in regl. It uses instancing, two float draw buffers, a depth texture and derivatives.

export const EXTENSIONS = [
  "angle_instanced_arrays",
  "oes_standard_derivatives",
  "oes_texture_float",
  "oes_texture_half_float",
  "webgl_depth_texture",
  "webgl_draw_buffers",
];

/** Returns a function that draws a ring of pyramids, premultiplied, over what the canvas holds. */
export function deferredPyramids(regl, size, colorType = "float") {
  const buffers = regl.framebuffer({
    color: [0, 1].map(() => regl.texture({ radius: size, type: colorType })),
    radius: size,
    depth: true,
    depthTexture: true,
  });
  const places = Array.from({ length: 9 }, (_, i) => [
    0.55 * Math.cos(0.7 * i),
    0.55 * Math.sin(0.7 * i),
    (i % 3) / 4,
  ]);
  const geometry = regl({
    framebuffer: buffers,
    vert: `attribute vec3 corner, place; uniform mat4 matrix; varying vec3 position, tint;
      void main() { position = corner * 0.3 + place; tint = 4.0 * abs(place); gl_Position = matrix * vec4(position, 1); }`,
    frag: `#extension GL_EXT_draw_buffers : require
      #extension GL_OES_standard_derivatives : require
      precision highp float; varying vec3 position, tint;
      void main() {
        gl_FragData[0] = vec4(tint, 1);
        gl_FragData[1] = vec4(normalize(cross(dFdx(position), dFdy(position))), 0);
      }`,
    attributes: {
      corner: [
        [-1, -1, 0],
        [1, -1, 0],
        [1, 1, 0],
        [-1, 1, 0],
        [0, 0, -1],
      ],
      place: { buffer: regl.buffer(places), divisor: 1 },
    },
    elements: [
      [0, 1, 4],
      [1, 2, 4],
      [2, 3, 4],
      [3, 0, 4],
    ],
    instances: places.length,
    uniforms: { matrix: regl.prop("matrix") },
  });
  const lighting = regl({
    vert: "attribute vec2 corner; varying vec2 uv; void main() { uv = corner * 0.5 + 0.5; gl_Position = vec4(corner, 0, 1); }",
    frag: `precision highp float; uniform sampler2D texture, normals, depths; varying vec2 uv;
      void main() {
        vec4 tint = texture2D(texture, uv);
        float light = 0.6 + 0.4 * dot(texture2D(normals, uv).xyz, vec3(-0.6, 0.8, 0));
        gl_FragColor = vec4(tint.rgb * light * (1.0 - texture2D(depths, uv).r), tint.a);
      }`,
    attributes: {
      corner: [
        [-1, -1],
        [3, -1],
        [-1, 3],
      ],
    },
    count: 3,
    uniforms: {
      texture: buffers.color[0],
      normals: buffers.color[1],
      depths: buffers.depthStencil ?? buffers.depth,
    },
    depth: { enable: false },
    blend: { enable: true, func: { src: "one", dst: "one minus src alpha" } },
  });
  return (matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]) => {
    regl.clear({ framebuffer: buffers, color: [0, 0, 0, 0], depth: 1 });
    geometry({ matrix });
    lighting();
  };
}
