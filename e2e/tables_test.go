package e2e_test

import (
	"maps"
	"os"
	"slices"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/internal/webgl"
)

type members struct {
	Constants  map[string]int64
	Methods    map[string]bool
	Attributes []string
}

type surface struct {
	Context    members
	Extensions map[string]members
}

// Chrome has these beyond the WebGL specifications: one from WebXR, and one WebGL2 constant in WebGL1.
var chromeExtras = []string{"makeXRCompatible", "RGB8"}

func TestTablesMatchTheRealContexts(t *testing.T) {
	pool := browsertest.Pool(t)
	script, err := os.ReadFile(projectRoot(t) + "/e2e/testdata/surface.js")
	if err != nil {
		t.Fatal(err)
	}
	page, err := pool.NewPage(t.Context(), browser.Native())
	if err != nil {
		t.Fatal(err)
	}
	defer page.Close()
	surfaces, err := browser.Eval[[]surface](t.Context(), page, string(script))
	if err != nil {
		t.Fatal(err)
	}

	constants, methods := webgl.WebGL1Constants, webgl.WebGL1Methods
	for version, absent := range [][]webgl.Fate{{webgl.Only}, {webgl.Core, webgl.Replaced}} {
		actual := surfaces[version]
		compareConstants(t, "context", actual.Context.Constants, constants)
		for _, method := range methods {
			if !actual.Context.Methods[method] {
				t.Errorf("the context lacks %s", method)
			}
			delete(actual.Context.Methods, method)
		}
		for name := range actual.Context.Methods {
			if !slices.Contains(chromeExtras, name) {
				t.Errorf("the table lacks %s", name)
			}
		}
		if !slices.Equal(slices.Sorted(slices.Values(actual.Context.Attributes)), slices.Sorted(slices.Values(webgl.Attributes))) {
			t.Errorf("the attributes are %v", actual.Context.Attributes)
		}
		compareExtensions(t, actual.Extensions, absent)
		constants, methods = slices.Concat(constants, webgl.WebGL2Constants), slices.Concat(methods, webgl.WebGL2Methods)
	}
}

func compareExtensions(t *testing.T, offered map[string]members, absent []webgl.Fate) {
	t.Helper()
	if len(offered) < 20 {
		t.Errorf("the browser offers only %d extensions", len(offered))
	}
	for name, actual := range offered {
		index := slices.IndexFunc(webgl.Extensions, func(e webgl.Extension) bool { return e.Name == name })
		if index < 0 || slices.Contains(absent, webgl.Extensions[index].InWebGL2) {
			t.Errorf("the table does not expect %s in this version", name)
			continue
		}
		compareConstants(t, name, actual.Constants, webgl.Extensions[index].Constants)
		var functions []string
		for _, function := range webgl.Extensions[index].Functions {
			functions = append(functions, function.Name)
		}
		if got := slices.Sorted(maps.Keys(actual.Methods)); !slices.Equal(got, slices.Sorted(slices.Values(functions))) {
			t.Errorf("%s has the functions %v", name, got)
		}
	}
}

func compareConstants(t *testing.T, owner string, actual map[string]int64, table []webgl.Constant) {
	t.Helper()
	for _, constant := range table {
		if value, found := actual[constant.Name]; !found || value != constant.Value {
			t.Errorf("%s: %s is %d, and the table says %d", owner, constant.Name, value, constant.Value)
		}
		delete(actual, constant.Name)
	}
	for name := range actual {
		if !slices.Contains(chromeExtras, name) {
			t.Errorf("%s: the table lacks %s", owner, name)
		}
	}
}
