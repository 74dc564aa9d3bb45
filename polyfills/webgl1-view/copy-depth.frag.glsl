#version 300 es
uniform highp sampler2D source;
out highp float depth;

void main() {
  depth = texelFetch(source, ivec2(gl_FragCoord.xy), 0).r;
}
