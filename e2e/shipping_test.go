package e2e_test

import (
	"context"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/generator"
)

// What the tests of the loader, the package, scanned builds and the installed binary share.

// site is the files that a test serves, by path.
type site map[string][]byte

func (s site) add(folder string, files []generator.File) site {
	for _, file := range files {
		s[folder+file.Name] = file.Contents
	}
	return s
}

func (s site) handler() http.Handler {
	tree := fstest.MapFS{}
	for name, contents := range s {
		tree[name] = &fstest.MapFile{Data: contents}
	}
	return browser.Files(tree)
}

// visit opens /page.html on a host, and gives the value of an expression there.
func visit[T any](t *testing.T, pool *browser.Pool, hostName string, handler http.Handler, expression string) T {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	host := must(browser.ParseHost(hostName))(t)
	server := must(browser.Serve(ctx, handler, browser.ServerOptions{}))(t)
	defer server.Close()
	page := must(pool.NewPage(ctx, host))(t)
	defer page.Close()

	var value T
	err := page.Open(ctx, server.URL+"/page.html")
	if err == nil {
		value, err = browser.Eval[T](ctx, page, expression)
	}
	for _, message := range page.Console() {
		t.Log(message)
	}
	if err != nil {
		t.Fatal(err)
	}
	return value
}

// outcome is what the test pages report.
type outcome struct {
	Loaded bool
	Pixel  [4]int
}

var green = [4]int{0, 255, 0, 255}

// bundleApp bundles as an app's own build would. The entry's output is app.js.
func bundleApp(t *testing.T, entry string) site {
	t.Helper()
	result := api.Build(api.BuildOptions{
		EntryPointsAdvanced: []api.EntryPoint{{InputPath: entry, OutputPath: "app"}},
		Outdir:              "out",
		Bundle:              true,
		Splitting:           true,
		Format:              api.FormatESModule,
		MinifyWhitespace:    true,
		MinifyIdentifiers:   true,
		MinifySyntax:        true,
	})
	if len(result.Errors) > 0 {
		t.Fatal(api.FormatMessages(result.Errors, api.FormatMessagesOptions{}))
	}
	files := site{}
	for _, file := range result.OutputFiles {
		files[filepath.Base(file.Path)] = file.Contents
	}
	return files
}

// execute runs a program in a folder, with those settings on top of the environment, and gives its output.
func execute(t *testing.T, folder string, settings []string, program string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), program, args...)
	command.Dir = folder
	// A hook or an npm script passes on settings that would point these programs elsewhere.
	inherited := slices.DeleteFunc(os.Environ(), func(setting string) bool {
		return strings.HasPrefix(setting, "GIT_") || strings.HasPrefix(strings.ToLower(setting), "npm_config_")
	})
	command.Env = slices.Concat(inherited, settings)
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", program, strings.Join(args, " "), err, output)
	}
	return string(output)
}

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}
