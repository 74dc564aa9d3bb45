// Undoes float-bytes.glsl, for a target of half floats.
void main() {
  vec4 bytes = floor(sourceTexel() * 255. + .5);
  float exponent = mod(bytes.a, 128.) * 2. + step(128., bytes.b);
  float significand = 1. + dot(vec3(bytes.rg, mod(bytes.b, 128.)), vec3(1, 256, 65536)) / 8388608.;
  gl_FragColor = vec4((bytes.a < 128. ? significand : -significand) * exp2(exponent - 127.));
}
