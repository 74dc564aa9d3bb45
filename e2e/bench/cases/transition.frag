// What a transition of the gl-transitions package expects around it.
precision highp float;
varying vec2 screenPlace;
uniform sampler2D from, to;
uniform float progress, ratio;

vec4 getFromColor(vec2 uv) { return texture2D(from, uv); }
vec4 getToColor(vec2 uv) { return texture2D(to, uv); }

// TRANSITION

void main() { gl_FragColor = transition(screenPlace); }
