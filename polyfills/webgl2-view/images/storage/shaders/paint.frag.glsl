// What every fragment shader of paint.ts starts with. CUBE and LOD say how the source is sampled.
#ifdef LOD
#extension GL_EXT_shader_texture_lod : enable
#endif
#ifdef WRITES_DEPTH
#extension GL_EXT_frag_depth : enable
#endif
#ifdef GL_FRAGMENT_PRECISION_HIGH
precision highp float;
precision highp sampler2D;
precision highp samplerCube;
#else
precision mediump float;
precision mediump sampler2D;
precision mediump samplerCube;
#endif

varying vec2 uv;
uniform float level;
uniform float argument;
// How many channels of the target hold its texel, the alpha that it must have otherwise, and 1 if its
// format or the source's is normalized, which the host's may not be.
uniform vec3 target;

#ifdef CUBE
uniform samplerCube source;
// Turns (s, t, 1), with s and t from -1 to 1, into the direction to that point of the face.
uniform mat3 face;
#else
uniform sampler2D source;
#endif

// Without LOD the level follows from the derivatives, as copies from a level are never scaled.
vec4 sourceTexel() {
#ifdef CUBE
  vec3 direction = face * vec3(uv * 2. - 1., 1);
#ifdef LOD
  return textureCubeLodEXT(source, direction, level);
#else
  return textureCube(source, direction);
#endif
#else
#ifdef LOD
  return texture2DLodEXT(source, uv, level);
#else
  return texture2D(source, uv);
#endif
#endif
}

// Chooses rather than multiplies, so that an infinity in a dropped channel leaves no NaN.
void writeTexel(vec4 texel) {
  if (target.z > 0.) texel = clamp(texel, 0., 1.);
  gl_FragColor = vec4(
    texel.r,
    target.x > 1. ? texel.g : 0.,
    target.x > 2. ? texel.b : 0.,
    target.x > 3. ? texel.a : target.y
  );
}
