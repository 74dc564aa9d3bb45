//go:build release

package e2e_test

import (
	"bufio"
	"image"
	"net/http"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/e2e/internal/picture"
	"github.com/webglshim/webglshim/internal/version"
)

// TestRelease takes a web developer's way: from a registry into an empty project, with no Go on the path.
func TestRelease(t *testing.T) {
	pool := browsertest.Pool(t)
	root, tarballs, project := projectRoot(t), t.TempDir(), t.TempDir()
	execute(t, root, nil, "scripts/release", "--platforms", "host", "--out", tarballs)
	settings := append(npmOnLoopback(t), "PATH="+pathWithOnly(t, "node", "npm", "npx", "sh"))
	files := must(filepath.Glob(filepath.Join(tarballs, "*.tgz")))(t)
	t.Run("the tarballs install with nothing published", func(t *testing.T) {
		app := t.TempDir()
		execute(t, app, settings, "npm", append([]string{"install", "--prefix", app, "--save-dev"}, files...)...)
		execute(t, app, settings, "npx", "webglshim", "features")
	})
	for _, tarball := range files {
		execute(t, tarballs, settings, "npm", "publish", tarball)
	}
	execute(t, project, settings, "npm", "install", "--prefix", project, "--save-dev", "webglshim")
	run := func(t *testing.T, line string) string {
		t.Helper()
		words := strings.Fields(line)
		return execute(t, project, settings, words[0], words[1:]...)
	}

	t.Run("the command", func(t *testing.T) {
		if got := run(t, "npx webglshim --version"); !strings.Contains(got, version.Number) {
			t.Errorf("the version is %q", got)
		}
		run(t, "npx webglshim build --out shim")
		built := must(os.ReadFile(filepath.Join(project, "shim", "webglshim.auto.js")))(t)
		if prebuilt := must(os.ReadFile(filepath.Join(project, "node_modules", "webglshim", "webglshim.auto.js")))(t); string(built) != string(prebuilt) {
			t.Error("the prebuilt shim is not what the binary builds")
		}
		failing := exec.CommandContext(t.Context(), "node", "node_modules/.bin/webglshim", "build", "--features", "nothing")
		failing.Dir = project
		if output, _ := failing.CombinedOutput(); failing.ProcessState.ExitCode() != 1 || !strings.Contains(string(output), "unknown feature") {
			t.Errorf("a failure gives %v and %q", failing.ProcessState, output)
		}
		if lock := must(os.ReadFile(filepath.Join(project, "package-lock.json")))(t); strings.Contains(string(lock), "hasInstallScript") {
			t.Errorf("a package has an install script:\n%s", lock)
		}
	})

	if err := os.Remove(filepath.Join(project, "package.json")); err != nil {
		t.Fatal(err)
	}
	addBundledApps(t, project)

	t.Run("the package", func(t *testing.T) {
		tarball := filepath.Join(tarballs, mainTarball)
		execute(t, project, nil, nodeTool(t, "publint"), "run", "--strict", tarball)
		execute(t, project, nil, nodeTool(t, "attw"), "--no-definitely-typed", tarball)
		execute(t, project, nil, nodeTool(t, "tsc"), "--project", "types")
	})
	t.Run("without a browser", func(t *testing.T) { run(t, "node checks.js") })

	for _, name := range []string{"vite-three", "webpack-three"} {
		t.Run(name, func(t *testing.T) {
			run(t, "node build.js "+name)
			checkThreeApp(t, pool, builtSite(project, name))
		})
	}

	for lazy, names := range map[bool]string{
		true: `vite-module-worker vite-beside-legacy vite-legacy-chunks webpack-module webpack-split
			rollup rollup-script rollup-one-module esbuild esbuild-module esbuild-split`,
		false: "vite-eager vite-inline-worker vite-legacy-only webpack-eager rollup-eager esbuild-eager",
	} {
		for name := range strings.FieldsSeq(names) {
			t.Run(name, func(t *testing.T) {
				run(t, "node build.js "+name)
				checkBundledApp(t, pool, builtSite(project, name), lazy)
			})
		}
	}

	t.Run("the dev server with three.js", func(t *testing.T) { checkThreeApp(t, pool, devServer(t, project, "three/main.js")) })
	// There a worker holds the whole shim.
	t.Run("the dev server with a worker", func(t *testing.T) { checkBundledApp(t, pool, devServer(t, project, "linked/main.js"), false) })
}

func checkThreeApp(t *testing.T, pool *browser.Pool, site http.Handler) {
	t.Helper()
	draw := func(host string, fetches bool) *image.NRGBA {
		address, fetched := visitCountingShims[string](t, pool, host, site)
		if fetched != fetches {
			t.Errorf("on %s: that the shim was fetched is %t", host, fetched)
		}
		return decodeDataURL(t, address)
	}
	want := draw("native", false)
	if picture.Blank(want) {
		t.Fatal("the native picture is blank")
	}
	if mismatch := picture.Compare(want, draw("webgl1", true), picture.DefaultLimits()).Mismatch; mismatch != "" {
		t.Error(mismatch)
	}
}

// devServer runs Vite's until the test ends.
func devServer(t *testing.T, project, entry string) http.Handler {
	t.Helper()
	server := exec.CommandContext(t.Context(), "node", "dev-server.js", entry)
	server.Dir, server.Stderr = project, os.Stderr
	output := must(server.StdoutPipe())(t)
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = server.Wait() })
	address := must(bufio.NewReader(output).ReadString('\n'))(t)
	return httputil.NewSingleHostReverseProxy(must(url.Parse(strings.TrimSpace(address)))(t))
}

// pathWithOnly makes a folder of links to those programs.
func pathWithOnly(t *testing.T, programs ...string) string {
	t.Helper()
	folder := t.TempDir()
	for _, program := range programs {
		if err := os.Symlink(must(exec.LookPath(program))(t), filepath.Join(folder, program)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}
