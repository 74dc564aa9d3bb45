const PRECISIONS = ["float", "int", "sampler3D", "sampler2DArray", "usampler2D", "sampler2DShadow"]
  .map((type) => `precision highp ${type};`)
  .join(" ");

// The coordinates avoid texel edges, where rounding decides.
const vertex = `#version 300 es
  in vec2 p; out vec2 uv; void main() { uv = p * 0.83 + 0.417; gl_Position = vec4(p, p.x * 0.4, 1); }`;

function colouring(declarations, colour, ownVertex = vertex, attributes = ["p"]) {
  return {
    attributes,
    vertex: ownVertex,
    fragment: `#version 300 es\n${PRECISIONS} in vec2 uv; layout(location = 0) out vec4 colour; ${declarations} void main() { colour = ${colour}; }`,
  };
}

export const sources = {
  tint: colouring(
    "uniform vec4 tint; uniform uvec2 bits; uniform mat2x3 wide;",
    "tint + vec4(uv * 0.3 + vec2(bits & 3u) * 0.05, wide[1].yz * 0.2)",
  ),
  plane: colouring("uniform sampler2D map;", "texture(map, uv)"),
  fetch: colouring(
    "uniform sampler2D map;",
    "texelFetch(map, ivec2(gl_FragCoord.xy) % max(textureSize(map, 0), 1), 0)",
  ),
  level: colouring("uniform sampler2D map;", "textureLod(map, uv, 1.0)"),
  cube: colouring("uniform samplerCube map;", "texture(map, vec3(uv * 0.3, 0.61))"),
  volume: colouring("uniform sampler3D map;", "texture(map, vec3(uv, uv.x * 0.7 + 0.113))"),
  layers: colouring("uniform sampler2DArray map;", "texture(map, vec3(uv, uv.y * 2.3))"),
  shadow: colouring("uniform sampler2DShadow map;", "vec4(texture(map, vec3(uv, 0.493)), uv, 1)"),
  integers: colouring("uniform usampler2D map;", "vec4(texture(map, uv) & 255u) / 255.0"),
  two: colouring("layout(location = 1) out vec4 second;", "vec4(uv, 0, 1); second = vec4(0, uv, 1)"),
  block: colouring(
    "layout(std140) uniform Block { vec3 a; float b; mat2 c; vec2 d[2]; };",
    "vec4(a * 0.5 + vec3(c[1], d[1].y) * 0.3, b) + uv.x * 0.2",
  ),
  counted: colouring(
    "in vec4 shade;",
    "shade",
    `#version 300 es
    in vec2 p; in vec4 extra; out vec2 uv; out vec4 shade;
    void main() {
      uv = p; shade = vec4(float(gl_VertexID) / 6.0, float(gl_InstanceID) / 3.0, fract(extra.x * 0.37 + 0.1), 1);
      gl_Position = vec4(p * (1.0 - 0.27 * float(gl_InstanceID)), 0, 1);
    }`,
    ["p", "extra"],
  ),
};

export const programs = Object.keys(sources);
