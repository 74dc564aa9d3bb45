package e2e_test

import (
	"flag"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/e2e/internal/suite"
)

var (
	noMinify = flag.Bool("no-minify", false, "load a readable shim in place of the minified one")
	long     = flag.Bool("long", false, "set host.long, for longer seeded runs")
	pictures = flag.String("pictures", "", "save the pictures of every scene in this `folder`")
	alsoOn   = flag.String("also-on", "", "run every file on these `hosts` too")
	jobs     = flag.Int("jobs", 2, "run this `number` of files at once")
	renderer browser.Renderer
)

func init() { flag.Var(&renderer, "renderer", "draw with swiftshader or mesa") }

func TestSuites(t *testing.T) {
	var extraHosts []browser.Host
	if *alsoOn != "" {
		var err error
		if extraHosts, err = browser.ParseHosts(*alsoOn); err != nil {
			t.Fatal(err)
		}
	}
	runners := make([]*suite.Runner, max(1, *jobs))
	for index := range runners {
		runner := newRunner(t, newChrome(t, browser.MemoryFlags()))
		runner.Unoptimized, runner.AlsoOn = newChrome(t, browser.UnoptimizedMemoryFlags()), extraHosts
		runners[index] = runner
	}
	suite.RunSideBySide(t, filepath.Join(projectRoot(t), "e2e", "suites"), runners...)
}

func newChrome(t *testing.T, flags []string) suite.Chrome {
	t.Helper()
	pool := browsertest.Pool(t)
	pool.Flags, pool.Renderer = flags, renderer
	return suite.Chrome{Pool: pool}
}

func newRunner(t *testing.T, driver suite.Driver) *suite.Runner {
	t.Helper()
	return &suite.Runner{Root: projectRoot(t), Driver: driver, NoMinify: *noMinify, Long: *long, Artifacts: *pictures}
}

// projectRoot lets a compiled test binary run from any folder.
func projectRoot(t *testing.T) string {
	t.Helper()
	_, source, _, _ := runtime.Caller(0)
	if !filepath.IsAbs(source) { // Built with -trimpath.
		source = "suites_test.go"
	}
	root, err := filepath.Abs(filepath.Join(source, "..", ".."))
	if err != nil {
		t.Fatal(err)
	}
	return root
}
