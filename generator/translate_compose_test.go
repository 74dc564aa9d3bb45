package generator_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

const header100 = "precision highp float;\nuniform float u;\n"

type options = generator.TranslateOptions

func translateOne(t *testing.T, source string, options options) generator.Translation {
	t.Helper()
	translations, err := generator.Translate(t.Context(), []generator.Shader{{Name: "a.glsl", Source: []byte(source)}}, options)
	if err != nil {
		t.Fatal(err)
	}
	return translations[0]
}

// expectIn looks for each piece in the code and the messages. One that starts with ! must not be there.
func expectIn(t *testing.T, translation generator.Translation, pieces ...string) {
	t.Helper()
	text := translation.Code + fmt.Sprint(translation.Diagnostics)
	for _, piece := range pieces {
		if wanted, isUnwanted := strings.CutPrefix(piece, "!"); strings.Contains(text, wanted) == isUnwanted {
			t.Errorf("want %q in\n%.3000s", piece, text)
		}
	}
}

func enterShaderFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, contents := range files {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(contents), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
}

func TestWhatTheOutputDropsIsWarnedOf(t *testing.T) {
	const source = "// a shader\n/* Copyright the authors; MIT License */\n" + header100 + `#ifndef GUARD
#define GUARD
#if defined(USE_MAP) || defined USE_SKY
#ifdef NEVER_REACHED
#endif
#endif
#endif
void main() {
#ifdef USE_MAP
  gl_FragColor = vec4(LEVEL);
#endif
}`
	expectIn(t, translateOne(t, source, options{To: 300}),
		"a.glsl:2: warning: the output has no comments, so it lacks this licence notice", "a.glsl:7:13: warning: USE_MAP is not defined",
		"a.glsl:7:33: warning: USE_SKY is not defined", "!a.glsl:13", "!NEVER_REACHED", "!GUARD", "!error")
	expectIn(t, translateOne(t, source, options{To: 300, Defines: []string{"USE_MAP", "LEVEL=1", "LEVEL=u * 2.0"}}),
		"vec4(u * 2.0)", "!USE_MAP is", "NEVER_REACHED is not defined")
	expectIn(t, translateOne(t, source, options{To: 100}), "Copyright", "!warning")
	expectIn(t, translateOne(t, header300+"void main() {} // the end", options{To: 100}), "a.glsl:5: warning: the output has no comments; copy")
	expectIn(t, translateOne(t, "#if COUNT > 1\n#endif", options{To: 300}), "a.glsl:1:5: error: COUNT is not a macro; define it with -D")
	expectIn(t, translateOne(t, header100+"uniform float sample;\nvoid main() { gl_FragColor = vec4(sample); }", options{To: 300}),
		"note: sample is named ws_u_sample")
}

func TestMacrosAndThePreludeGoUnderTheVersionLine(t *testing.T) {
	prelude := &generator.Shader{Name: "engine.glsl", Source: []byte("precision highp float;\nuniform vec4 tints[COUNT];\nout vec4 c;")}
	with := options{To: 100, Defines: []string{"COUNT=3", "LAST(list)=list[2]"}, Prelude: prelude}
	const head = "\n#version 300 es\n#extension GL_ANGLE_multi_draw : enable\n"
	expectIn(t, translateOne(t, head+"void main() { c = LAST(tints); }", with), "uniform vec4 tints[3];", "tints[2]", "!error")
	expectIn(t, translateOne(t, head+"#line 40\nvoid main() { c = wrong; }", with), "a.glsl:5:19: error: wrong is not declared")
	with.Defines = nil
	expectIn(t, translateOne(t, head+"void main() {}", with), "engine.glsl:2:20: error: COUNT is not declared\n    2 | uniform vec4")
	prelude.Source = []byte(header300)
	expectIn(t, translateOne(t, "void main() { c = vec4(u); }", with), "gl_FragColor", "!warning")
	expectIn(t, translateOne(t, "#version 300 es\nvoid main() { c = vec4(u); }", with), "gl_FragColor")
	expectIn(t, translateOne(t, "#version 100\nvoid main() {}", with), "a.glsl:1:1: error: the prelude has another #version")
}

func TestMacrosChooseTheStageOfAFileWithBoth(t *testing.T) {
	const source = "#ifdef VERTEX\nvoid main() { gl_Position = vec4(1); }\n#else\nvoid main() { gl_FragColor = vec4(1); }\n#endif"
	if translation := translateOne(t, source, options{To: 300, Defines: []string{"VERTEX"}}); translation.Stage != "vertex" || translation.Code == "" {
		t.Errorf("got %+v", translation)
	}
}

func TestIncludesAreFollowedAndMessagesPointIntoThem(t *testing.T) {
	enterShaderFolder(t, map[string]string{
		"near.glsl":         "#pragma once\n#include <far>\nfloat near() { return far(); }",
		"lib/far.glsl":      "\uFEFF#ifndef FAR\r\n#define FAR\r\n#include \"../near.glsl\"\r\n#include './sub/x.glsl';\r\nfloat far() { return X; }\r\n#endif\r\n",
		"lib/sub/x.glsl":    "#define X 0.125",
		"lib/broken.glsl":   "// é\nfloat broken() { return wrong; }\n",
		"lib/ping.glsl":     "#include \"pong.glsl\"\n",
		"lib/pong.glsl":     "\n#include \"ping.glsl\"\n",
		"lib/licensed.glsl": "// SPDX-License-Identifier: MIT\n",
	})
	const main = "\nvoid main() { gl_FragColor = vec4(near()); }"
	for includes, pieces := range map[string][]string{
		"#include \"near.glsl\" // twice\n#include \"near.glsl\"":                       {"return 0.125;", "!error", "!is not defined"},
		"#if 0\n#include \"near.glsl\"\n#include <none>\n#endif\n#include <near.glsl>":  {"return 0.125;"},
		"#if 1\n#include \"near.glsl\"\n#endif\n/*\n#include <none>\n*/#include <near>": {"return 0.125;"},
		"#include <near>\n#include <licensed>":                                          {"licensed.glsl:1: warning: the output has no comments"},
		"#include <broken>":                                                             {"broken.glsl:2:25: error: wrong is not declared\n    2 | float broken()"},
		"#include <near>\nwrong;":                                                       {"a.glsl:4:1: error:"},
		"#include <ping>":                                                               {"pong.glsl:2:1: error: the includes form a cycle"},
		"#include \"none.glsl\"":                                                        {"a.glsl:3:1: error: cannot find the included file none.glsl in . or lib; name its folder with -I"},
		"#include \"lib\"":                                                              {"cannot find"},
		"#include":                                                                      {"needs a file's name"},
	} {
		expectIn(t, translateOne(t, header100+includes+main, options{To: 300, IncludeDirs: []string{"lib"}}), pieces...)
	}
	expectIn(t, translateOne(t, header100+"#include \"near.glsl\""+main, options{To: 300}), "error: #include reads no files unless IncludeDirs is set")
}

func TestShadertoyShadersGetTheirInputsAndAMain(t *testing.T) {
	const source = `#if HW_PERFORMANCE == 0
#define AA 1
#endif
uniform samplerCube iChannel1;
float wave(float iTime) { return sin(iTime); }
void mainImage(out vec4 color, in vec2 at) {
  color = texture(iChannel0, at / iResolution.xy) * texture(iChannel1, at.xyy) * wave(iTime) * float(iFrame % 2 + AA);
}`
	const note = "note: read as a Shadertoy shader, and given a main(); have the page set the uniforms vec3 iResolution, float iTime, int iFrame, sampler2D iChannel0]"
	expectIn(t, translateOne(t, source, options{To: 300}), "#version 300 es\n", source, "= vec4(color.rgb, 1.0);", note, "!iMouse")
	expectIn(t, translateOne(t, source, options{To: 100}), "textureCube(iChannel1", "gl_FragColor", "!error")
	expectIn(t, translateOne(t, source, options{To: 300, Defines: []string{"SHADERTOY_BUFFER"}}), "shadertoyOutput = color;")
	expectIn(t, translateOne(t, strings.Replace(source, "sin", "wrong", 1), options{To: 100}), "a.glsl:5:34: error: wrong is not declared")
	expectIn(t, translateOne(t, "#define mainImage(c, at) c = at.xyxy / iTime", options{To: 100}), "FragCoord.xy.xyxy / iTime")
	const early = "void mainImage(out vec4 c, vec2 at) { c = texture2D(iChannel0, at) * fwidth(at.x) * iGlobalTime; }"
	expectIn(t, translateOne(t, early, options{To: 300}), "texture(iChannel0", "!error")
	expectIn(t, translateOne(t, early, options{To: 300, Preserve: true}), "c = texture(iChannel0, at) * fwidth(at.x)", "!error")
}

func TestOtherDialectsWorkOrAreNamed(t *testing.T) {
	for source, pieces := range map[string][]string{
		"layout(location = 2) in vec4 p;\nvoid main() { gl_Position = p; }":                        {"attribute vec4 p;", "a.glsl:1:1: warning: there is no #version line", "bind p to 2"},
		header100 + "out vec4 c;\nvoid main() { c = wrong; }":                                      {"a.glsl:3:1: warning: there is no #version line", "a.glsl:4:19: error:"},
		"float layout(in float x) { return x; }\nvoid main() { gl_Position = vec4(layout(1.0)); }": {"!warning", "!error"},
		"#pragma glslify: noise = require(glsl-noise/simplex/2d)\nvoid main() { noise(); }":        {"a.glsl:1:1: error: #pragma glslify takes code from other files", "!not declared"},
		"void main() {}\n#pragma glslify: export(main)":                                            {"!error"},
		"void\u00a0main() {}": {"a.glsl:1:5: error: GLSL allows the character U+00A0 only in comments"},
		"void helper() {}":    {"error: the shader has no main(); if it is a part of one, give the rest with --prelude"},
	} {
		expectIn(t, translateOne(t, source, options{To: 100}), pieces...)
	}
}
