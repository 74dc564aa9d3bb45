package generator_test

import (
	"strings"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

var preserving = options{To: 300, Preserve: true}

func TestPreserveNamesWhatItCannotDoInPlace(t *testing.T) {
	const samplers = "uniform sampler2D maps[2];\nvoid f() { for (int i = 0; i < 2; i++) texture2D(maps[i], vec2(u)); }\n"
	const voids = "void g() {}\nvoid h() { u > 0.0 ? g() : g(); }\n"
	for source, pieces := range map[string][]string{
		samplers:                          {"a.glsl:4:50: error: GLSL ES 300 cannot choose among samplers", "!#version"},
		"#if 0\n" + samplers + "#endif\n": {"a.glsl:5:50: warning: GLSL ES 300 cannot choose among samplers", "texture(maps[i]"},
		voids:                             {"a.glsl:4:20: error: this cannot be migrated in place (WebGL2 forbids ?: on void)"},
		"const float x = (1.0, 2.0);\n":   {"a.glsl:3:13: error: this cannot be migrated in place"},
		"#define MODE 1\n#ifdef A\n#elif MODE > 2 && !defined(B)\n" + voids + "#endif\n": {"a.glsl:7:20: warning: with no A and no B and MODE=3, this cannot be", "#version 300 es"},
		"#ifdef A\n#extension GL_ANGLE_multi_draw : enable\n#endif\n":                    {"a.glsl:4:1: warning: with A=1, GLSL ES 300 wants #extension before all code"},
		"#ifdef A\n#include <none>\n#endif\n":                                            {"a.glsl:4:1: warning: #include reads no files"},
		"#pragma glslify: noise = require(noise)\nfloat f() { return noise(u); }\n":      {"warning: #pragma glslify is kept", "#version 300 es"},
		"#line 70\nfloat f() { return wrong; }\n":                                        {"a.glsl:4:20: error: wrong is not declared", "!in place"},
	} {
		expectIn(t, translateOne(t, header100+source+"void main() {}", preserving), pieces...)
	}
}

func TestPreserveTranslatesEachStageOfAFileWithBoth(t *testing.T) {
	const source = `precision highp float;
varying vec2 uv;
#if defined(VERTEX)
attribute vec2 p;
varying float shade;
void main() { uv = p; shade = 1.0; gl_Position = p.xyxy; }
#elif defined(FRAGMENT)
varying float shade;
void main() { gl_FragColor = uv.xyxy * shade; }
#endif`
	migrated := translateOne(t, source, preserving)
	expectIn(t, migrated, "in vec2 p;\nout float shade;", "defined(FRAGMENT)\nin float shade;\nlayout(", "!warning")
	for stage, want := range map[string]string{"VERTEX": "gl_Position", "FRAGMENT": "gl_FragColor"} {
		shader := generator.Shader{Source: []byte(migrated.Code), Stage: strings.ToLower(stage)}
		printed, err := generator.Translate(t.Context(), []generator.Shader{shader}, options{To: 100, Defines: []string{stage}})
		if err != nil {
			t.Fatal(err)
		}
		expectIn(t, printed[0], "varying vec2 uv;", want)
	}
}

func TestPreserveLeavesABranchFor300Working(t *testing.T) {
	migrated := translateOne(t, header100+`#ifdef WEBGL2
layout(location = 0) out vec4 color;
#define LOOK texture
#else
#define color gl_FragColor
#define LOOK texture2D
#endif
uniform sampler2D map;
void main() { color = LOOK(map, vec2(u)); }`, preserving)
	for _, defines := range [][]string{nil, {"WEBGL2"}} {
		expectIn(t, translateOne(t, migrated.Code, options{To: 100, Defines: defines}), "texture2D(map", "!error")
	}
}

func TestPreserveCallsAStandInOnlyWhereTheExtensionIsOff(t *testing.T) {
	migrated := translateOne(t, `#ifdef HAS_DERIVATIVES
#extension GL_OES_standard_derivatives : enable
#else
highp float fwidth(highp float x) { return 0.25; }
#endif
void main() { gl_FragColor = vec4(fwidth(gl_FragCoord.x)); }`, preserving)
	expectIn(t, translateOne(t, migrated.Code, options{To: 100}), "return 0.25;", "!#extension")
	expectIn(t, translateOne(t, migrated.Code, options{To: 100, Defines: []string{"HAS_DERIVATIVES"}}), "vec4(fwidth(", "!0.25")
}

func TestPreserveMigratesAPartByItself(t *testing.T) {
	for source, pieces := range map[string][]string{
		"float step = ratio * 2.0;\nfloat f() { return step + vec2(1).s; }": {"float ws_u_step() { return ratio * 2.0; }", "return ws_u_step() +", "!#version 300"},
		"float x = ratio;\nvoid f() { x += 1.0; }":                          {"float x = ratio;", "a.glsl:1:7: warning: GLSL ES 300 wants a constant"},
		"vec4 texel = texture2D(map, sample);\ngl_FragColor = texel;":       {"vec4 texel = texture(map, ws_u_sample);\nws_FragColor = texel;", "must have: layout(location = 0) out"},
		"mat2 f(mat2 m) { return inverse(m); }":                             {"warning: inverse is now the built-in"},
	} {
		expectIn(t, translateOne(t, source, preserving), append(pieces, "note: has no main()")...)
	}
}

func TestPreserveKeepsLineEndsAndSettlesMacrosAsTheHostWould(t *testing.T) {
	const source = "// é\n#ifdef GL_EXT_frag_depth\n#endif\nvoid main() { gl_FragColor = vec4(N, gl_MaxDrawBuffers, 0, 1); }\n"
	with := options{To: 300, Preserve: true, Defines: []string{"N=2"}, Extensions: []string{}}
	clean := translateOne(t, source, with)
	expectIn(t, clean, "#version 300 es\n#ifndef N\n#define N 2\n#endif\n// é\n#ifdef GL_EXT_frag_depth\n", "vec4(N, 1, 0, 1)")
	if got := translateOne(t, strings.ReplaceAll(source, "\n", "\r\n"), with).Code; got != strings.ReplaceAll(clean.Code, "\n", "\r\n") {
		t.Errorf("got %q", got)
	}
	expectIn(t, translateOne(t, strings.Replace(source, "é", "\xe9", 1), with), clean.Code, "warning: is not Unicode")
	if again := translateOne(t, clean.Code, preserving); again.Code != clean.Code {
		t.Errorf("a second migration gave\n%s", again.Code)
	}
}

func FuzzPreserve(f *testing.F) {
	f.Add(header100 + "#ifdef A\nfloat a = u, b = a;\n#else\nint max(int a, int b) { return a; }\n#endif\nvoid main() { gl_FragData[0].x = max(u, u); }")
	f.Add("#else\n#define\n#define F(\n#if\n}) invariant struct { float x = y\n#include\n#extension")
	f.Add("void mainImage(out vec4 c, vec2 p) { c = texture2D(iChannel0, p); }\n#version\n/*")
	f.Fuzz(func(t *testing.T, source string) {
		for _, separate := range []bool{false, true} {
			translation := translateOne(t, source, options{To: 300, Preserve: true, Separate: separate, Defines: []string{"D"}})
			for _, diagnostic := range translation.Diagnostics {
				if text := diagnostic.String(); diagnostic.Severity == "error" && translation.Code != "" {
					t.Errorf("there is code despite %s", text)
				}
			}
		}
	})
}
