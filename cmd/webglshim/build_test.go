package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

func execute(t *testing.T, args ...string) (code int, stdout, stderr string) {
	t.Helper()
	var out, errs bytes.Buffer
	code = run(t.Context(), args, strings.NewReader(""), &out, &errs)
	return code, out.String(), errs.String()
}

func TestBuildWritesTheFilesAndSaysWhatWentIn(t *testing.T) {
	out := filepath.Join(t.TempDir(), "dist")
	for range 2 {
		code, stdout, stderr := execute(t, "build", "--out", out, "--features", "extensions,instancing")
		if code != 0 || !strings.Contains(stdout, "instancing") || !strings.Contains(stdout, "KB gzipped") {
			t.Fatalf("exit %d\n%s%s", code, stdout, stderr)
		}
	}
	for _, ending := range []string{"js", "js.map", "auto.js", "mjs", "cjs", "d.ts"} {
		if _, err := os.Stat(filepath.Join(out, "webglshim."+ending)); err != nil {
			t.Error(err)
		}
	}
}

func TestManifestRecordsTheVersionThatIsPrinted(t *testing.T) {
	out := t.TempDir()
	execute(t, "build", "--out", out, "--features", "extensions")
	contents, _ := os.ReadFile(filepath.Join(out, "manifest.json"))
	manifest, err := generator.ParseManifest(contents)
	if err != nil {
		t.Fatal(err)
	}
	if code, stdout, _ := execute(t, "--version"); code != 0 || stdout != "webglshim version "+manifest.ToolVersion+"\n" {
		t.Errorf("exit %d, %q; the manifest has %q", code, stdout, manifest.ToolVersion)
	}
}

func TestBadBuildsGiveOneLineAndWriteNothing(t *testing.T) {
	site := t.TempDir()
	foreign := filepath.Join(site, "manifest.json")
	if err := os.WriteFile(foreign, []byte(`{"name": "my app"}`), 0o666); err != nil {
		t.Fatal(err)
	}
	out := filepath.Join(site, "dist")
	for message, args := range map[string][]string{
		`did you mean "vertex-arrays"`: {"--features", "vao-array"},
		"both requested and excluded":  {"--features", "instancing", "--exclude", "instancing"},
		"--features is empty":          {"--features", ""},
		"lists the flags":              {"--minify"},
		"choose another folder":        {"--out", filepath.Join(foreign, "dist")},
		"will not overwrite":           {"--out", site},
	} {
		code, _, stderr := execute(t, append([]string{"build", "--out", out}, args...)...)
		if code != exitFailure || !strings.Contains(stderr, message) || strings.Count(stderr, "\n") != 1 {
			t.Errorf("%v: exit %d, %q", args, code, stderr)
		}
	}
	if entries, _ := os.ReadDir(site); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestFeaturesListsEveryID(t *testing.T) {
	_, table, _ := execute(t, "features")
	_, text, _ := execute(t, "features", "--json")
	var listed []generator.Feature
	if err := json.Unmarshal([]byte(text), &listed); err != nil || len(listed) != len(generator.Features()) {
		t.Fatalf("%v in %s", err, text)
	}
	for _, feature := range listed {
		if !strings.Contains(table, "\n"+feature.ID+" ") {
			t.Errorf("the table lacks %s", feature.ID)
		}
	}
}
