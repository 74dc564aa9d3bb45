// Package suite runs the JavaScript test files under e2e/suites in a browser, as Go subtests.
package suite

import (
	"context"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/pagescript"
	"github.com/webglshim/webglshim/generator"
)

const fileSuffix = ".test.js"

// Runner runs test files.
type Runner struct {
	// Root is the project's folder.
	Root   string
	Driver Driver
	// Unoptimized, if set, drives the files that ask for a JavaScript engine without its optimiser.
	Unoptimized Driver
	// AlsoOn adds hosts to those of every file.
	AlsoOn []browser.Host
	// NoMinify loads a readable shim in place of the one that ships.
	NoMinify bool
	// Long sets host.long in the pages.
	Long bool
	// Artifacts is the folder for the pictures of every scene. If it is empty, only failures are saved,
	// in a temporary folder.
	Artifacts string

	// Plugins change how a test file's imports are bundled.
	Plugins []api.Plugin

	shims     map[string]map[string]string
	generated generatedModules
	failures  string
}

// Run runs every test file below a folder. Subtests are named folder/file/host/case.
func (r *Runner) Run(t *testing.T, folder string) {
	t.Helper()
	RunSideBySide(t, folder, r)
}

// RunSideBySide shares the test files below a folder among runners, each of which needs browsers of its own.
// A page mostly waits for its GPU process, which compiles shaders on one core, so one runner leaves the others idle.
func RunSideBySide(t *testing.T, folder string, runners ...*Runner) {
	t.Helper()
	var names []string
	err := fs.WalkDir(os.DirFS(folder), ".", func(name string, _ fs.DirEntry, err error) error {
		if testName, isTest := strings.CutSuffix(name, fileSuffix); isTest {
			names = append(names, testName)
		}
		return err
	})
	if err != nil || len(names) == 0 {
		t.Fatalf("no test files below %s: %v", folder, err)
	}
	waiting := make(chan string, len(names))
	for _, name := range names {
		waiting <- name
	}
	close(waiting)
	var running sync.WaitGroup
	for _, runner := range runners {
		running.Go(func() {
			for name := range waiting {
				t.Run(name, func(t *testing.T) { runner.runFile(t, filepath.Join(folder, name+fileSuffix)) })
			}
		})
	}
	running.Wait()
}

func (r *Runner) open(path string) (*file, error) {
	source, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	header, err := parseHeader(string(source))
	return &file{header: header, runner: r, path: path, native: map[caseID]outcome{}}, err
}

func (r *Runner) runFile(t *testing.T, path string) {
	file, err := r.open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.close()
	for _, host := range r.AlsoOn {
		if !file.hasHost(host.Name) {
			file.hosts = append(file.hosts, host)
		}
	}
	for _, host := range file.hosts {
		t.Run(host.Name, func(t *testing.T) { file.runOn(t, host) })
	}
}

// shim returns the files of a bundle by their URL. Each selection of features is built once.
func (r *Runner) shim(wanted header) (map[string]string, error) {
	key := fmt.Sprint(wanted.features, wanted.exclude)
	if files, built := r.shims[key]; built {
		return files, nil
	}
	result, err := generator.Build(generator.Options{Features: wanted.features, Exclude: wanted.exclude, NoMinify: r.NoMinify})
	if err != nil {
		return nil, err
	}
	files := map[string]string{}
	for _, file := range result.Files {
		files["/shim/"+file.Name] = string(file.Contents)
	}
	if r.shims == nil {
		r.shims = map[string]map[string]string{}
	}
	r.shims[key] = files
	return files, nil
}

// caseID tells a file's cases apart, even those with the same name.
type caseID struct {
	name       string
	occurrence int
}

// file is a test file while it runs.
type file struct {
	header
	runner *Runner
	path   string

	site      *site
	watch     browser.Script
	reference *session
	native    map[caseID]outcome
}

// prepare bundles and serves the file. It waits for the first host, so that a file left out costs nothing.
func (f *file) prepare(ctx context.Context) error {
	if f.site != nil {
		return nil
	}
	files, err := f.runner.bundleTest(ctx, f.path)
	if err != nil {
		return err
	}
	shim, err := f.runner.shim(f.header)
	if err != nil {
		return err
	}
	maps.Copy(files, shim)
	f.watch.Name = "watch.js"
	f.watch.Source, err = pagescript.Compile(os.DirFS(f.runner.Root), "e2e/internal/suite/page/start-watch.ts", nil)
	if err != nil {
		return err
	}
	served, err := newSite(ctx, f.runner.Root, files)
	if err != nil {
		return err
	}
	f.site = served
	f.reference = f.newSession(browser.Native())
	f.reference.switches = append(f.reference.switches, "reference")
	return nil
}

func (f *file) newSession(host browser.Host) *session {
	made := &session{site: f.site, driver: f.runner.Driver, host: host, scripts: []browser.Script{f.watch}}
	if f.unoptimized && f.runner.Unoptimized != nil {
		made.driver = f.runner.Unoptimized
	}
	if f.runner.Long {
		made.switches = []string{"long"}
	}
	return made
}

func (f *file) shimmedSession(host browser.Host) *session {
	page := f.newSession(host)
	if f.shim != "" {
		page.scripts = append(page.scripts, browser.Script{Name: "shim/" + f.shim, Source: f.site.files["/shim/"+f.shim]})
	}
	return page
}

func (f *file) close() {
	if f.site != nil {
		f.reference.close()
		f.site.server.Close()
	}
}

func (f *file) runOn(t *testing.T, host browser.Host) {
	if err := f.prepare(t.Context()); err != nil {
		t.Fatal(err)
	}
	page := f.shimmedSession(host)
	defer page.close()
	loaded := page.load(t.Context())
	if loaded.Error == "" && len(loaded.Cases) == 0 {
		loaded.Error = "the file declares no test, scene or agree"
	}
	if f.report(t, verdict{problem: loaded.Error, console: loaded.Console}); loaded.Error != "" {
		return
	}
	seen := map[string]int{}
	for _, each := range loaded.Cases {
		id := caseID{each.Name, seen[each.Name]}
		seen[each.Name]++
		for _, name := range each.Hosts {
			if !f.hasHost(name) {
				t.Errorf("%q asks for the host %q, which the file's header lacks", each.Name, name)
			}
		}
		if each.Hosts == nil || slices.Contains(each.Hosts, host.Name) {
			t.Run(each.Name, func(t *testing.T) { f.report(t, f.runCase(t, page, each, id)) })
		}
	}
}

func (f *file) runCase(t *testing.T, page *session, each testCase, id caseID) verdict {
	if each.Kind == "test" {
		got := page.run(t.Context(), each, id.occurrence)
		return verdict{problem: got.Error, console: got.Console}
	}
	native, known := f.native[id]
	if !known {
		native = f.reference.run(t.Context(), each, id.occurrence)
		f.native[id] = native
	}
	if native.Error != "" {
		return verdict{problem: "natively, without the shim: " + native.Error, console: native.Console}
	}
	got := page.run(t.Context(), each, id.occurrence)
	result := verdict{problem: got.Error, console: got.Console, nativeConsole: native.Console}
	switch {
	case got.Error != "":
	case each.Kind == "scene":
		result.problem, result.pictures = judgeScene(each, native.Picture, got.Picture)
	default:
		var tolerance float64
		if each.Tolerance != nil {
			tolerance = *each.Tolerance
		}
		result.problem = strings.Join(abridge(differences("value", native.Value, got.Value, tolerance)), "\n")
	}
	return result
}
