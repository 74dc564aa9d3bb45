package generator_test

import (
	"os"
	"testing"

	"github.com/dop251/goja"
	"github.com/dop251/goja/parser"

	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/webgl"
)

// runInGoja runs the cases of a script against a built bundle, where there is no window or document.
func runInGoja(t *testing.T, options generator.Options, script string) {
	t.Helper()
	vm := goja.New()
	type testCase struct {
		name string
		run  goja.Callable
	}
	var cases []testCase
	globals := map[string]any{
		"test": func(name string, run goja.Callable) { cases = append(cases, testCase{name, run}) },
		"tables": map[string]any{
			"extensions":      webgl.Extensions,
			"webgl1Constants": webgl.WebGL1Constants, "webgl2Constants": webgl.WebGL2Constants,
			"webgl1Methods": webgl.WebGL1Methods, "webgl2Methods": webgl.WebGL2Methods,
		},
	}
	for name, value := range globals {
		if err := vm.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	load := func(name string, source []byte) {
		if _, err := vm.RunProgram(compile(t, name, source)); err != nil {
			t.Fatal(err)
		}
	}
	load("webglshim.js", builtFile(t, mustBuild(t, options), "webglshim.js"))
	for _, name := range []string{"testdata/mocks.js", script} {
		source, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		load(name, source)
	}
	if len(cases) == 0 {
		t.Fatalf("%s has no cases", script)
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if _, err := c.run(goja.Undefined()); err != nil {
				t.Error(err)
			}
		})
	}
}

func compile(t *testing.T, name string, source []byte) *goja.Program {
	t.Helper()
	tree, err := goja.Parse(name, string(source), parser.WithDisableSourceMaps)
	if err != nil {
		t.Fatal(err)
	}
	program, err := goja.CompileAST(tree, false)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func TestExtensionsAgainstMocks(t *testing.T) {
	t.Run("whole bundle", func(t *testing.T) {
		runInGoja(t, generator.Options{}, "testdata/extensions.test.js")
	})
	t.Run("alone", func(t *testing.T) {
		runInGoja(t, generator.Options{Features: []string{"extensions"}}, "testdata/extensions.test.js")
	})
}

func TestLeftOutFeaturesAreRefusedByName(t *testing.T) {
	runInGoja(t, generator.Options{Features: []string{"vertex-arrays"}}, "testdata/left-out.test.js")
}
