package e2e_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

func TestInstalledBinaryNeedsNeitherTheCloneNorNode(t *testing.T) {
	if testing.Short() {
		t.Skip("-short leaves browsers out")
	}
	chrome := must(browser.FindChrome())(t)
	scratch := t.TempDir()
	origin, clone, work := filepath.Join(scratch, "origin"), filepath.Join(scratch, "clone"), t.TempDir()

	// A repository of the working tree shows whether the files as they are now would do, with none that git ignores.
	execute(t, scratch, nil, "git", "init", "--quiet", "--bare", origin)
	snapshot := []string{"GIT_DIR=" + origin, "GIT_WORK_TREE=" + projectRoot(t), "GIT_CONFIG_GLOBAL=" + os.DevNull}
	execute(t, projectRoot(t), snapshot, "git", "add", "--all")
	execute(t, projectRoot(t), snapshot, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--quiet", "--message=Snapshot")
	execute(t, scratch, nil, "git", "clone", "--quiet", "file://"+filepath.ToSlash(origin), clone)
	execute(t, clone, []string{"GOBIN=" + scratch}, "go", "install", "./cmd/webglshim")
	if err := os.RemoveAll(clone); err != nil {
		t.Fatal(err)
	}

	writeFile(t, filepath.Join(work, "app.js"), []byte(`canvas.getContext("webgl2").fenceSync()`))
	writeFile(t, filepath.Join(work, "a.vert"), []byte("attribute vec4 p; void main() { gl_Position = p; }"))
	for _, c := range []struct{ line, prints, writes string }{
		{"build --out dist", "webglshim.auto.js", "dist/webglshim.auto.js"},
		{"scan app.js", "sync-objects", ""},
		{"translate --to 300 a.vert", "#version 300 es", ""},
		{"pack --out release --version 1.0.0", "npm publish", "release/webglshim-1.0.0.tgz"},
		{"matrix --out report --host webgl1 --filter ^sync-objects/", "", "report/matrix.html"},
	} {
		settings := []string{"PATH="}
		if strings.HasPrefix(c.line, "matrix") {
			// Chrome's launcher is a shell script on some systems.
			settings = []string{"CHROME_PATH=" + chrome}
		}
		output := execute(t, work, settings, filepath.Join(scratch, "webglshim"), strings.Fields(c.line)...)
		if _, err := os.Stat(filepath.Join(work, c.writes)); err != nil || !strings.Contains(output, c.prints) {
			t.Errorf("%s: %v\n%s", c.line, err, output)
		}
	}
}
