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
