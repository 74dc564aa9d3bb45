package e2e_test

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"sync/atomic"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/internal/version"
)

const mainTarball = "webglshim-" + version.Number + ".tgz"

// TestBundlerPlugins tries one build with Vite and one with webpack. TestRelease has the rest, and installs as users do.
func TestBundlerPlugins(t *testing.T) {
	pool := browsertest.Pool(t)
	root, scratch, project := projectRoot(t), t.TempDir(), t.TempDir()
	binary := filepath.Join(scratch, "webglshim")
	execute(t, root, nil, "go", "build", "-o", binary, "./cmd/webglshim")
	execute(t, root, nil, "scripts/release", "--platforms", "none", "--out", scratch)
	installed := filepath.Join(project, "node_modules", "webglshim")
	if err := os.MkdirAll(installed, 0o700); err != nil {
		t.Fatal(err)
	}
	execute(t, installed, nil, "tar", "-xzf", filepath.Join(scratch, mainTarball), "--strip-components=1")
	addBundledApps(t, project)

	t.Run("a missing binary is named", func(t *testing.T) {
		t.Setenv("WEBGLSHIM_BINARY", "")
		output, err := exec.CommandContext(t.Context(), filepath.Join(installed, "bin", "webglshim.js")).CombinedOutput()
		if err == nil || !regexp.MustCompile(`^webglshim: @webglshim/\S+ is not installed; .*\n$`).Match(output) {
			t.Errorf("got %v and %q", err, output)
		}
	})

	builds := []string{"vite", "webpack"}
	execute(t, project, []string{"WEBGLSHIM_BINARY=" + binary}, "node", append([]string{"build.js"}, builds...)...)
	for _, name := range builds {
		t.Run(name, func(t *testing.T) { checkBundledApp(t, pool, builtSite(project, name), true) })
	}
}

// addBundledApps puts the test apps in a project, and links the tools and libraries that they need.
func addBundledApps(t *testing.T, project string) {
	t.Helper()
	root := projectRoot(t)
	testdata := filepath.Join(root, "e2e", "testdata")
	if err := os.CopyFS(project, os.DirFS(filepath.Join(testdata, "bundlers"))); err != nil {
		t.Fatal(err)
	}
	for name, source := range map[string]string{"draw.js": "consumer/draw.js", "three/app.js": "apps/three/app.js"} {
		writeFile(t, filepath.Join(project, name), must(os.ReadFile(filepath.Join(testdata, source)))(t))
	}
	for _, name := range []string{"@vitejs", "acorn", "esbuild", "rollup", "three", "vite", "webpack"} {
		if err := os.Symlink(filepath.Join(root, "node_modules", name), filepath.Join(project, "node_modules", name)); err != nil {
			t.Fatal(err)
		}
	}
}

func builtSite(project, build string) http.Handler {
	return browser.Files(os.DirFS(filepath.Join(project, "dist", build)))
}

// visitCountingShims gives what a test app reports on a host, and whether it fetched any of the shim.
func visitCountingShims[T any](t *testing.T, pool *browser.Pool, host string, site http.Handler) (T, bool) {
	t.Helper()
	var fetched atomic.Bool
	reported := visit[T](t, pool, host, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Upgrade") != "" { // A dev server's socket.
			site.ServeHTTP(w, r)
			return
		}
		answer := httptest.NewRecorder()
		site.ServeHTTP(answer, r)
		// Every build of the shim names this feature, and no loader does.
		if bytes.Contains(answer.Body.Bytes(), []byte("webgl2-on-webgl1")) {
			fetched.Store(true)
		}
		w.Header().Set("Content-Type", answer.Header().Get("Content-Type"))
		w.WriteHeader(answer.Code)
		_, _ = answer.Body.WriteTo(w)
	}), "outcome")
	return reported, fetched.Load()
}

// checkBundledApp visits a build of testdata/bundlers/app.js.
func checkBundledApp(t *testing.T, pool *browser.Pool, site http.Handler, lazy bool) {
	t.Helper()
	type report struct {
		OnLoad, WebGL1, InWorker [4]int
		Events                   string
		SystemJS                 bool
	}
	for host, fetches := range map[string]bool{"webgl1": true, "native": !lazy} {
		got, fetched := visitCountingShims[report](t, pool, host, site)
		want := report{green, green, green, "DOMContentLoaded load", got.SystemJS}
		// SystemJS may itself start an entry after the first of these.
		if got.SystemJS && got.Events == "load" {
			want.Events = "load"
		}
		if got != want {
			t.Errorf("on %s: got %+v, want %+v", host, got, want)
		}
		if fetched != fetches {
			t.Errorf("on %s: that the shim was fetched is %t", host, fetched)
		}
	}
}
