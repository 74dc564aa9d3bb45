package e2e_test

import (
	"bytes"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/generator"
)

// TestPublishedPackage takes the package the whole way: publish, install, load, type-check, bundle and draw.
func TestPublishedPackage(t *testing.T) {
	pool := browsertest.Pool(t)
	root := projectRoot(t)
	scratch := t.TempDir()
	npm := npmOnLoopback(t)

	var tarball string
	// npm refuses a pre-release that has no tag, and the tag must keep it from being installed.
	for _, version := range []string{"2.0.0-beta.1", "1.2.3"} {
		packed := must(generator.Pack(generator.PackOptions{Name: "@test/shim", Version: version}))(t)
		tarball = filepath.Join(scratch, packed.Tarball.Name)
		writeFile(t, tarball, packed.Tarball.Contents)
		execute(t, scratch, npm, "npm", "publish", tarball)
	}
	project := filepath.Join(scratch, "consumer")
	if err := os.CopyFS(project, os.DirFS(filepath.Join(root, "e2e", "testdata", "consumer"))); err != nil {
		t.Fatal(err)
	}
	execute(t, project, npm, "npm", "install", "@test/shim")
	if manifest := must(os.ReadFile(filepath.Join(project, "package.json")))(t); !bytes.Contains(manifest, []byte("^1.2.3")) {
		t.Errorf("installed another version than 1.2.3:\n%s", manifest)
	}

	t.Run("publint", func(t *testing.T) { execute(t, scratch, npm, nodeTool(t, "publint"), "run", "--strict", tarball) })
	t.Run("attw", func(t *testing.T) { execute(t, scratch, npm, nodeTool(t, "attw"), "--no-definitely-typed", tarball) })
	t.Run("import and require", func(t *testing.T) { execute(t, project, nil, "node", "load.mjs") })
	t.Run("types", func(t *testing.T) { execute(t, project, nil, nodeTool(t, "tsc")) })

	t.Run("the root tree-shakes", func(t *testing.T) {
		size := func(entry string) int { return len(bundleApp(t, filepath.Join(project, entry))["app.js"]) }
		everything := size("everything.js")
		for entry, most := range map[string]int{"unused.js": 0, "extensions.js": everything / 40, "webgl1-view.js": everything / 2} {
			if got := size(entry); got > most {
				t.Errorf("%s bundles to %d bytes, want at most %d of the whole %d", entry, got, most, everything)
			}
		}
	})

	for _, c := range []struct {
		entry, host string
		loads       bool
	}{{"auto.js", "webgl1", false}, {"lazy.js", "webgl1", true}, {"lazy.js", "native", false}} {
		t.Run(c.entry+" draws on "+c.host, func(t *testing.T) {
			files := bundleApp(t, filepath.Join(project, c.entry))
			if c.entry == "lazy.js" && !c.loads {
				// Without its chunks, the app can draw only if it fetches none of the shim.
				for name, contents := range files {
					if len(contents) > 4096 {
						delete(files, name)
					}
				}
			}
			files["page.html"] = []byte(`<script type="module" src="app.js"></script>`)
			if got, want := visit[outcome](t, pool, c.host, files.handler(), "outcome"), (outcome{c.loads, green}); got != want {
				t.Errorf("got %+v, want %+v", got, want)
			}
		})
	}
}

func writeFile(t *testing.T, name string, contents []byte) {
	t.Helper()
	if err := os.WriteFile(name, contents, 0o600); err != nil {
		t.Fatal(err)
	}
}

func nodeTool(t *testing.T, name string) string {
	t.Helper()
	return filepath.Join(projectRoot(t), "node_modules", ".bin", name)
}

// npmOnLoopback starts a registry, and gives the settings under which npm knows no other.
func npmOnLoopback(t *testing.T) []string {
	t.Helper()
	scratch := t.TempDir()
	registry := startRegistry(t, nodeTool(t, "verdaccio"), filepath.Join(projectRoot(t), "e2e", "testdata", "verdaccio.yaml"))
	writeFile(t, filepath.Join(scratch, "npmrc"), fmt.Appendf(nil,
		"registry=http://%s/\n//%[1]s/:_authToken=none\nnoproxy=127.0.0.1\naudit=false\nfund=false\nupdate-notifier=false\n", registry))
	return []string{
		"npm_config_userconfig=" + filepath.Join(scratch, "npmrc"),
		"npm_config_cache=" + filepath.Join(scratch, "cache"),
	}
}

// startRegistry runs Verdaccio on loopback until the test ends, and gives its address.
func startRegistry(t *testing.T, verdaccio, settings string) string {
	t.Helper()
	config := filepath.Join(t.TempDir(), "config.yaml")
	writeFile(t, config, must(os.ReadFile(settings))(t))
	listener := must(new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0"))(t)
	address := listener.Addr().String()
	_ = listener.Close()

	var output bytes.Buffer
	server := exec.CommandContext(t.Context(), verdaccio, "--config", config, "--listen", address)
	server.Stdout, server.Stderr = &output, &output
	if err := server.Start(); err != nil {
		t.Fatalf("%v; run `npm ci`", err)
	}
	exited := make(chan struct{})
	go func() {
		_ = server.Wait()
		close(exited)
	}()
	t.Cleanup(func() { <-exited })

	for deadline := time.After(time.Minute); ; {
		request := must(http.NewRequestWithContext(t.Context(), http.MethodGet, "http://"+address+"/-/ping", nil))(t)
		if response, err := http.DefaultClient.Do(request); err == nil {
			_ = response.Body.Close()
			return address
		}
		select {
		case <-exited:
			t.Fatalf("Verdaccio stopped:\n%s", &output)
		case <-deadline:
			t.Fatal("Verdaccio did not answer within a minute")
		case <-time.After(100 * time.Millisecond):
		}
	}
}
