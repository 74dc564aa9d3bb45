Shaders whose precision 100 would lower by itself. Their translations are checked against glslang's trees.
-- prelude.vert --
#version 300 es
-- prelude.frag --
#version 300 es
precision mediump float;
out highp vec4 color;
-- bones.vert --
uniform highp sampler2D bones;
in ivec2 at;
void main() { gl_Position = texelFetch(bones, at, 0); }
-- point-size.vert --
uniform mediump float scale;
void main() { gl_PointSize = 4.0; gl_PointSize = gl_PointSize * scale; }
-- frag-coord.frag --
void main() { color = vec4(fract(gl_FragCoord.x * gl_FragCoord.y * 0.0001)); }
-- ids.frag --
struct Picker { lowp usampler2D ids; int offset; };
uniform Picker picker;
uint idAt(lowp usampler2D ids, ivec2 at) { return texelFetch(ids, at, 0).r; }
void main() {
  lowp uint small = 300u;
  uint id = idAt(picker.ids, ivec2(picker.offset));
  color = vec4(float(id + small));
}
-- conversion.frag --
in float x;
void main() { color = vec4(int(x) * 40); }
-- folded.frag --
const highp float far = 70000.4;
in float x;
void main() { color = vec4(x * round(far)); }
