package e2e_test

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/generator"
)

const plainLoaderTag = `<script src="/shim/webglshim.lazy.js?v=1"></script>`

// lazySite serves a build, and notes which of its scripts the loader asks for.
type lazySite struct {
	files    site
	manifest generator.Manifest
	fetched  chan string
	testdata http.Handler
}

func newLazySite(t *testing.T, options generator.Options) *lazySite {
	t.Helper()
	built := must(generator.Build(options))(t)
	return &lazySite{
		files:    site{"page.html": []byte(plainLoaderTag)}.add("shim/", built.Files),
		manifest: built.Manifest,
		fetched:  make(chan string, 16),
		testdata: browser.Files(os.DirFS(filepath.Join(projectRoot(t), "e2e", "testdata"))),
	}
}

func (s *lazySite) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if name, found := strings.CutPrefix(r.URL.Path, "/shim/"); found && name != "webglshim.lazy.js" {
		s.fetched <- name
	}
	if _, built := s.files[r.URL.Path[1:]]; built {
		s.files.handler().ServeHTTP(w, r)
	} else {
		s.testdata.ServeHTTP(w, r)
	}
}

// fetches lists the scripts that were asked for since the last call.
func (s *lazySite) fetches() string {
	var names []string
	for len(s.fetched) > 0 {
		names = append(names, <-s.fetched)
	}
	return strings.Join(names, " ")
}

func callPage(call string) string { return `import("/lazy/page.js").then(page => page.` + call + `)` }

const failureOfReady = `webglshim.ready().catch(error => error.message)`

func TestLazyLoader(t *testing.T) {
	pool := browsertest.Pool(t)
	for _, c := range []struct {
		features, host, contextType, fetches string
	}{
		{"", "native", "webgl2", ""},
		{"", "webgl1", "webgl2", "webglshim.on-webgl1.js"},
		{"", "webgl2", "webgl", "webglshim.on-webgl2.js"},
		{"webgl2-on-webgl1", "webgl2", "webgl2", ""},
		{"webgl1-on-webgl2", "webgl1", "webgl", ""},
		{"vertex-arrays", "webgl1", "webgl", ""},
		{"vertex-arrays", "webgl1-novao", "webgl", "webglshim.js"},
	} {
		t.Run(fmt.Sprintf("features %q on %s", c.features, c.host), func(t *testing.T) {
			served := newLazySite(t, generator.Options{Features: strings.Fields(c.features), GlobalName: "myShim"})
			got := visit[outcome](t, pool, c.host, served, callPage(fmt.Sprintf("draw(%q, 'myShim')", c.contextType)))
			if want := (outcome{c.fetches != "", green}); got != want {
				t.Errorf("got %+v, want %+v", got, want)
			}
			if got := served.fetches(); got != c.fetches {
				t.Errorf("fetched %q, want %q", got, c.fetches)
			}
		})
	}

	t.Run("in a worker", func(t *testing.T) {
		got := visit[outcome](t, pool, "webgl1", newLazySite(t, generator.Options{}), callPage("drawInWorker()"))
		if want := (outcome{true, green}); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	})

	t.Run("a site that serves only the whole shim", func(t *testing.T) {
		served := newLazySite(t, generator.Options{})
		delete(served.files, "shim/webglshim.on-webgl1.js")
		if got, want := visit[outcome](t, pool, "webgl1", served, callPage("draw('webgl2', 'webglshim')")), (outcome{true, green}); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	})

	t.Run("a failed fetch is named and can be tried again", func(t *testing.T) {
		served := newLazySite(t, generator.Options{})
		served.files["moved.js"] = served.files["shim/webglshim.js"]
		delete(served.files, "shim/webglshim.js")
		delete(served.files, "shim/webglshim.on-webgl1.js")
		got := visit[string](t, pool, "webgl1", served,
			failureOfReady+`.then(async message => message + " " + typeof (await webglshim.ready({src: "/moved.js"})).install)`)
		if !strings.Contains(got, "/shim/webglshim.js?v=1") || !strings.HasSuffix(got, " function") {
			t.Errorf("got %q", got)
		}
	})

	t.Run("the loader's nonce and integrity check pass on to the shim", func(t *testing.T) {
		served := newLazySite(t, generator.Options{})
		files := served.manifest.Files
		loader := files[slices.IndexFunc(files, func(f generator.ManifestFile) bool { return f.Name == "webglshim.lazy.js" })]
		served.files["page.html"] = []byte(`<meta http-equiv="Content-Security-Policy" content="script-src 'nonce-abc'">
			<script src="/shim/webglshim.lazy.js" nonce="abc" integrity="` + loader.Integrity + `"></script>`)
		if got := visit[string](t, pool, "webgl1", served, failureOfReady+`.then(shim => typeof shim.install)`); got != "function" {
			t.Errorf("the shim was not loaded: install is %s", got)
		}
		if got := served.fetches(); got != "webglshim.on-webgl1.js" {
			t.Errorf("fetched %q", got)
		}
		for _, name := range []string{"shim/webglshim.js", "shim/webglshim.on-webgl1.js"} {
			served.files[name] = append(served.files[name], '\n')
		}
		if got := visit[string](t, pool, "webgl1", served, failureOfReady+`.then(String)`); !strings.Contains(got, "cannot load") {
			t.Errorf("a changed shim gave %q", got)
		}
	})
}
