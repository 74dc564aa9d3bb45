package oldjs_test

import (
	"encoding/json"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/generator"
)

const nodeModules = "../../node_modules"

func run(t *testing.T, program string, args ...string) string {
	t.Helper()
	var stderr strings.Builder
	command := exec.CommandContext(t.Context(), program, args...)
	command.Stderr = &stderr
	output, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, lastLines(stderr.String()))
	}
	return string(output)
}

// lastLines leaves out the source line that Node prints first, which is all of a minified bundle.
func lastLines(text string) string { return text[max(0, len(text)-3000):] }

func write(t *testing.T, name string, contents []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, contents, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// built gives a file of a build with every feature.
func built(t *testing.T, name string) []byte {
	t.Helper()
	result, err := generator.Build(generator.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result.Files[slices.IndexFunc(result.Files, func(file generator.File) bool { return file.Name == name })].Contents
}

func TestBundlesUseNothingThatSafari10OrChromium51Lacks(t *testing.T) {
	args := []string{"compat.js"}
	// The other formats are cut from the same code as the first of these.
	for _, name := range []string{"webglshim.auto.js", "webglshim.lazy.js"} {
		args = append(args, write(t, name, built(t, name)))
	}
	scripts, err := generator.BuildForBundler(generator.Options{Features: []string{"instancing"}})
	if err != nil {
		t.Fatal(err)
	}
	args = append(args, write(t, "start.js", []byte(scripts.Start)), write(t, "write-tag.js", []byte(scripts.WriteTag)))
	if lacking := run(t, "node", args...); lacking != "" {
		t.Error(lacking)
	}
}

func TestWhatTheyLackIsFound(t *testing.T) {
	uses := map[string]string{
		"var d = Object.getOwnPropertyDescriptors;": "Object.getOwnPropertyDescriptors",
		"x.padStart(2); ({ flat } = x);":            "padStart,flat",
		"new WeakRef(x); x.WeakRef2;":               "WeakRef",
		"x.replaceChildren();":                      "replaceChildren",
		`new RegExp("(?<=a)b");`:                    "RegExp (?<=a)b",
		"for (const x of new Map().keys()) x.fill(Math.clz32(1)); var y = { flat: 1 }; y.flat;": "",
	}
	args := []string{"compat.js"}
	var want strings.Builder
	for source, names := range uses {
		file := write(t, "script.js", []byte(source))
		args = append(args, file)
		for name := range strings.FieldsFuncSeq(names, func(r rune) bool { return r == ',' }) {
			want.WriteString(file + " uses " + name + "\n")
		}
	}
	if got := run(t, "node", args...); got != want.String() {
		t.Errorf("got\n%swant\n%s", got, &want)
	}
}

// Both old engines' packages name their binary `node`. package-lock.json leaves that out, so that npm does not link it.
func TestOldEnginesDoNotShadowTheMachinesNode(t *testing.T) {
	lock, err := os.ReadFile("../../package-lock.json")
	if err != nil {
		t.Fatal(err)
	}
	if _, err := os.Lstat(filepath.Join(nodeModules, ".bin", "node")); err == nil || strings.Contains(string(lock), `"node": "bin/node"`) {
		t.Error(`npm links an old node; remove "bin" from node-4 and node-6 in package-lock.json, and run npm ci`)
	}
}

// recordApp runs an app of apps.js in the browser, and gives the file that holds its calls and the host's.
func recordApp(t *testing.T, pool *browser.Pool, hostName, code, app string) string {
	t.Helper()
	host, err := browser.ParseHost(hostName)
	if err != nil {
		t.Fatal(err)
	}
	page, err := pool.NewPage(t.Context(), host)
	if err != nil {
		t.Fatal(err)
	}
	defer page.Close()
	server, err := browser.Serve(t.Context(), http.NotFoundHandler(), browser.ServerOptions{})
	if err != nil {
		t.Fatal(err)
	}
	defer server.Close()
	if err := page.Open(t.Context(), server.URL+browser.EmptyPage); err != nil {
		t.Fatal(err)
	}
	if _, err := browser.Eval[any](t.Context(), page, code); err != nil {
		t.Fatal(err)
	}
	recording, err := browser.Call[string](t.Context(), page, "apps.record", app)
	if err != nil {
		t.Fatal(err)
	}
	return write(t, "recording.json", []byte(recording))
}

func TestOldEnginesMakeTheSameCallsAsTheBrowser(t *testing.T) {
	pool := browsertest.Pool(t)
	shim := built(t, "webglshim.js")
	apps := api.Build(api.BuildOptions{
		EntryPoints: []string{"apps.js"}, Bundle: true, GlobalName: "apps", Loader: map[string]api.Loader{".glsl": api.LoaderText},
	})
	if len(apps.Errors) > 0 {
		t.Fatal(apps.Errors[0].Text)
	}
	asBuilt, lowered := write(t, "webglshim.js", shim), filepath.Join(t.TempDir(), "webglshim.es5.js")
	run(t, "node", "lower.js", asBuilt, lowered)
	engines := []struct {
		v8, npmPackage string
		scripts        []string
	}{
		{"5.1", "node-6", []string{asBuilt}},
		{"4.5", "node-4", []string{filepath.Join(nodeModules, "core-js-bundle", "minified.js"), lowered}},
	}

	for _, each := range []struct {
		app, host string
		draws     bool
	}{
		{"the translator", "native", false},
		{"three.js through the WebGL1 view", "native", true},
		{"three.js through the WebGL2 view", "ios-12", true},
		{"three.js through the WebGL2 view", "webgl1:-OES_vertex_array_object:-ANGLE_instanced_arrays", true},
	} {
		t.Run(each.app+" on "+each.host, func(t *testing.T) {
			recording := recordApp(t, pool, each.host, string(shim)+string(apps.OutputFiles[0].Contents), each.app)
			for _, engine := range engines {
				node := filepath.Join(nodeModules, engine.npmPackage, "bin", "node")
				if _, err := os.Stat(node); err != nil {
					t.Fatalf("V8 %s is installed only on x86-64 Linux; -short leaves this test out: %v", engine.v8, err)
				}
				output := run(t, node, append([]string{"replay.cjs", recording}, engine.scripts...)...)
				var got struct {
					V8              string
					AppCalls, Draws int
				}
				err := json.Unmarshal([]byte(output), &got)
				if err != nil || !strings.HasPrefix(got.V8, engine.v8+".") || got.AppCalls < 50 || each.draws != (got.Draws > 2) {
					t.Errorf("V8 %s gives %s", engine.v8, output)
				}
			}
		})
	}
}
