package main

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// enterFolder writes the files into a new folder, and makes it the working one.
func enterFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, contents := range files {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(contents), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
}

// expect runs a command line, and looks for each piece in what it prints.
func expect(t *testing.T, line string, wantCode int, pieces ...string) {
	t.Helper()
	code, stdout, stderr := execute(t, strings.Fields(line)...)
	for _, piece := range pieces {
		if code != wantCode || !strings.Contains(stdout+stderr, piece) {
			t.Errorf("%s: want exit %d and %q, got exit %d and\n%s%s", line, wantCode, piece, code, stdout, stderr)
		}
	}
}

const (
	vertex100   = "attribute vec4 position;\nvoid main() { gl_Position = position; }\n"
	fragment300 = "#version 300 es\nprecision mediump float;\nin vec3 position;\nout vec4 colour;\n" +
		"void main() {\n  colour.xyz = dFdx(position);\n  while (colour.w < position.x) colour.w += 0.5;\n}\n"
)

func TestTranslatePrintsOnlyCodeOnStandardOutput(t *testing.T) {
	var stdout, stderr bytes.Buffer
	code := run(t.Context(), strings.Fields("translate --to 100 --loop-cap 77 -"), strings.NewReader(fragment300), &stdout, &stderr)
	if text := stdout.String(); code != 0 || !strings.HasPrefix(text, "#version 100\n") || !strings.Contains(text, "< 77") || strings.Contains(text, "<stdin>") {
		t.Errorf("exit %d\n%s", code, text)
	}
	if text := stderr.String(); !strings.Contains(text, "<stdin>:7: warning:") || !strings.Contains(text, "getExtension for OES_standard_derivatives") {
		t.Errorf("got %s", text)
	}
}

func TestTranslateKeepsFoldersApartAndGoesOnPastFailures(t *testing.T) {
	enterFolder(t, map[string]string{"src/a/main.glsl": vertex100, "src/b/main.glsl": "void main() { discard; }", "src/bad.frag": "void main( {}"})
	expect(t, "translate --to 300 --out out src/a/main.glsl src/bad.frag src/none.frag src/b/main.glsl src/b/main.glsl", exitFailure,
		"src/bad.frag:1:12: error:", "src/none.frag: error: no such file", "2 of 4 files could not be translated")
	for name, want := range map[string]string{"out/a/main.glsl": "in vec4 position", "out/b/main.glsl": "discard"} {
		if got, _ := os.ReadFile(name); !strings.Contains(string(got), want) {
			t.Errorf("%s holds %q", name, got)
		}
	}
	if _, err := os.Stat("out/bad.frag"); err == nil {
		t.Error("a failed shader was written")
	}
}

func TestBadTranslationsSayWhatToDo(t *testing.T) {
	enterFolder(t, map[string]string{"a.vert": vertex100, "water.frag": fragment300, "both.glsl": "gl_Position gl_FragColor"})
	for line, message := range map[string]string{
		"a.vert":                                "--to is missing",
		"--to 200 a.vert":                       "use 100 or 300",
		"--to 300":                              "nothing to translate",
		"--to 300 .":                            "is a folder",
		"--to 300 --stage pixel a.vert":         "use vertex or fragment",
		"--to 300 --stage fragment a.vert":      "a.vert:1:1: error:",
		"--to 300 both.glsl":                    "say which it is with --stage",
		"--to 300 --out . a.vert":               "will not overwrite the input",
		"--to 100 --loop-cap 0 water.frag":      "at least 1",
		"--to 100 --extensions dFdx water.frag": `unknown extension "dFdx"`,
		"--to 100 --extensions none water.frag": "    6 |   colour.xyz = dFdx(position);\n      |                ^^^^\n",
	} {
		expect(t, "translate "+line, exitFailure, message)
	}
	expect(t, "translate --to 100 --extensions oes_standard_derivatives water.frag", 0, "dFdx(position)")
}

func TestInterruptEndsTheWaitForStandardInput(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	stdin, typing := io.Pipe()
	defer func() { _ = typing.Close() }()
	go func() {
		_, _ = io.WriteString(typing, "void")
		interrupt()
	}()
	if code := run(ctx, strings.Fields("translate --to 300 -"), stdin, io.Discard, io.Discard); code != exitInterrupted {
		t.Errorf("exit %d", code)
	}
}

var includingShaders = map[string]string{
	"src/a.frag":      "// Licence A\n#include <look>\n\n// The entry.\nvoid main() { gl_FragColor = look(texture) * float(COUNT); }\n",
	"src/b.frag":      "#version 100\n#include \"../lib/look.glsl\" // shared\nvoid main() { gl_FragColor = look(texture); }\n",
	"src/c.vert":      "#include <look>\nvoid main() { gl_Position = look(texture); }\n",
	"lib/look.glsl":   "// Looks up.\nvarying vec2 uv;\nuniform sampler2D texture;\nvec4 look(sampler2D map) { return texture2D(map, uv); }\n",
	"lib/engine.glsl": "precision mediump float;\n",
}

func TestTranslateTakesMacrosIncludesAndAPrelude(t *testing.T) {
	enterFolder(t, includingShaders)
	const flags = "translate --to 300 -DCOUNT=3 -I lib --prelude lib/engine.glsl "
	expect(t, flags+"src/a.frag", 0, "look(ws_u_texture) * float(3)", "src/a.frag:1: warning: the output has no comments")
	expect(t, flags+"--preserve src/a.frag", 0, "precision mediump float;\n// Licence A\n// #include <look>\n// Looks up.\nin vec2 uv;", "add --separate")
	for line, message := range map[string]string{
		"--to 300 src/a.frag":                                      "name its folder with -I",
		"--to 300 -I none src/a.frag":                              "-I none: no such file or folder",
		"--to 300 -I lib/look.glsl src/a.frag":                     "name its folder, or give it with --prelude",
		"--to 300 --prelude none src/a.frag":                       "--prelude none: no such file",
		"--to 300 -D 1X src/a.frag":                                "write NAME or NAME=VALUE",
		"--to 300 -D GL_ES src/a.frag":                             "which GLSL reserves",
		"--to 100 --preserve src/a.frag":                           "works only with --to 300",
		"--to 300 --separate src/a.frag":                           "needs --preserve",
		flags[10:] + "--preserve --separate --out . src/a.frag":    "will not overwrite the input",
		flags[10:] + "--preserve --separate src/a.frag src/c.vert": "need " + filepath.Join("lib", "look.glsl") + " migrated in different ways",
	} {
		expect(t, "translate "+line, exitFailure, message)
	}
}

func TestSeparateMigratesEachFileOnce(t *testing.T) {
	enterFolder(t, includingShaders)
	expect(t, "translate --to 300 --preserve --separate -D COUNT=3 -I lib --prelude lib/engine.glsl --out out src/a.frag src/b.frag lib/look.glsl", 0, "Wrote 4 files")
	const output = "layout(location = 0) out highp vec4 ws_FragColor;\n\n"
	for name, want := range map[string]string{
		"out/src/a.frag":      "// Licence A\n#include <look>\n\n" + output + "// The entry.\nvoid main() { ws_FragColor = look(ws_u_texture) * float(COUNT); }\n",
		"out/src/b.frag":      "\n#include \"../lib/look.glsl\" // shared\n" + output + "void main() { ws_FragColor = look(ws_u_texture); }\n",
		"out/lib/look.glsl":   "// Looks up.\nin vec2 uv;\nuniform sampler2D ws_u_texture;\nvec4 look(sampler2D map) { return texture(map, uv); }\n",
		"out/lib/engine.glsl": "#version 300 es\nprecision mediump float;\n",
	} {
		if got, _ := os.ReadFile(name); string(got) != want {
			t.Errorf("%s holds %q", name, got)
		}
	}
	expect(t, "translate --to 300 -D COUNT=3 -I out/lib --prelude out/lib/engine.glsl out/src/a.frag out/src/b.frag", 0, "#version 300 es")
}
