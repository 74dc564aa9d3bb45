package main

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	storedMatrix = "../../e2e/matrix/testdata/matrix-v1.json"
	smallSuite   = "../../e2e/conformance/testdata/suite"
)

func TestBadBrowserRunsGiveOneLineAndWriteNothing(t *testing.T) {
	t.Setenv("CHROME_PATH", "no-such-browser")
	site := t.TempDir()
	file := filepath.Join(site, "notes.json")
	if err := os.WriteFile(file, []byte(`{"mine": true}`), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, each := range [][]string{
		{"set it to Chrome or Chromium", "matrix"},
		{"use native, webgl1", "matrix", "--host", "webgl3"},
		{"did you mean WEBGL_draw_buffers?", "matrix", "--host", "webgl1:-draw_buffers"},
		{"not a device profile", "matrix", "--host", file},
		{"no such file", "matrix", "--host", "television.json"},
		{"use swiftshader or mesa", "matrix", "--renderer", "metal"},
		{"drop --renderer", "matrix", "--renderer", "mesa", "--serve"},
		{"name an HTML file", "matrix", "--page", "missing.html"},
		{"is not an .html file", "matrix", "--page", file},
		{"set --root", "matrix", "--page", "../../e2e/matrix/testdata/pages/moody.html", "--root", site},
		{"`webglshim build` wrote", "matrix", "--bundle", site},
		{"as in 2/4", "matrix", "--shard", "0/4"},
		{"as in 390x844", "matrix", "--viewport", "390"},
		{"as in 20 or 5% or 20,5%", "matrix", "--tolerance", "0.05"},
		{"such as 16ms", "matrix", "--frame-step", "-1s"},
		{"nothing to run", "matrix", "--only-pages"},
		{"add --serve", "matrix", "--listen", "127.0.0.1:0"},
		{"drop --page", "matrix", "--serve", "--page", "a.html"},
		{"name a page with --page", "matrix", "a.html"},
		{"not a matrix report", "matrix", "--merge", file},
		{"each shard of one run once", "matrix", "--merge", storedMatrix, storedMatrix},
		{"choose another place", "matrix", "--out", filepath.Join(file, "below")},
		{"--suite is missing", "conformance"},
		{"name a checkout", "conformance", "--suite", site},
		{"set it to Chrome or Chromium", "conformance", "--suite", smallSuite},
		{"not a device profile", "conformance", "--suite", smallSuite, "--host", file},
		{"use swiftshader or mesa", "conformance", "--suite", smallSuite, "--renderer", "metal"},
		{"no earlier report", "conformance", "--suite", smallSuite, "--failed"},
		{"will not overwrite", "conformance", "--suite", smallSuite, "--out", file},
	} {
		code, _, stderr := execute(t, append([]string{each[1], "--out", filepath.Join(site, "out")}, each[2:]...)...)
		if code != exitFailure || !strings.Contains(stderr, each[0]) || strings.Count(stderr, "\n") != 1 {
			t.Errorf("%v: exit %d, %q", each[1:], code, stderr)
		}
	}
	if entries, _ := os.ReadDir(site); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestAMatrixWithFailuresIsWrittenAndExitsNonZero(t *testing.T) {
	out := t.TempDir()
	code, stdout, _ := execute(t, "matrix", "--out", out, "--merge", storedMatrix)
	if code != exitFailure || !strings.Contains(stdout, "wrong: ") || !strings.Contains(stdout, "cells failed") {
		t.Errorf("exit %d\n%s", code, stdout)
	}
	for _, name := range []string{"matrix.html", "matrix.json", "matrix.md", "junit.xml"} {
		if _, err := os.Stat(filepath.Join(out, name)); err != nil {
			t.Error(err)
		}
	}
}

// interrupter ends a run at its first word of progress.
type interrupter func()

func (i interrupter) Write(text []byte) (int, error) {
	i()
	return len(text), nil
}

func TestAnInterruptedMatrixLeavesNothing(t *testing.T) {
	if testing.Short() {
		t.Skip("-short leaves browsers out")
	}
	// A browser's profile goes here, and is removed only once the browser is gone.
	scratch := t.TempDir()
	t.Setenv("TMPDIR", scratch)
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	args := []string{"matrix", "--host", "native", "--out", filepath.Join(scratch, "out")}
	if code := run(ctx, args, nil, io.Discard, interrupter(interrupt)); code != exitInterrupted {
		t.Errorf("exit %d", code)
	}
	if entries, _ := os.ReadDir(scratch); len(entries) > 0 {
		t.Errorf("the run left %v", entries)
	}
}

func TestPagesCannotSteerTheTerminal(t *testing.T) {
	if got := printable("a\x1b[2J\r\n\tb\u009b\u202ec"); got != "a [2J b c" {
		t.Errorf("got %q", got)
	}
}
