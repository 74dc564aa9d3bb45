package layers_test

import (
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/generator/internal/layers"
	"github.com/webglshim/webglshim/generator/internal/modules"
	"github.com/webglshim/webglshim/polyfills"
)

func TestPolyfillsImportDownwardsWithoutCycles(t *testing.T) {
	var everything features.Selection
	for _, feature := range features.All {
		everything = append(everything, features.Choice{ID: feature.ID})
	}
	sources, err := modules.Generate(modules.Data{Selection: everything})
	if err != nil {
		t.Fatal(err)
	}
	err = fs.WalkDir(polyfills.FS, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".ts") || strings.HasSuffix(name, ".d.ts") || strings.HasPrefix(name, "generated/") {
			return err
		}
		text, err := polyfills.FS.ReadFile(name)
		sources[name] = string(text)
		return err
	})
	if _, found := sources["api/index.ts"]; err != nil || !found {
		t.Fatalf("the polyfills were not read: %v", err)
	}
	faults, err := layers.Check(sources)
	if err != nil {
		t.Fatal(err)
	}
	for _, fault := range faults {
		t.Error(fault)
	}
}

func TestFaultsAreFound(t *testing.T) {
	uses := func(module string) string { return `import { x } from "` + module + `"; x();` }
	for name, each := range map[string]struct {
		sources map[string]string
		faults  []string
	}{
		"down and sideways": {sources: map[string]string{
			"api/a.ts": uses("../glsl/b"), "glsl/b.ts": uses("./c"), "glsl/c.ts": uses("../core/d"), "core/d.ts": "",
		}},
		"up": {
			map[string]string{"webgl2-view/draws/a.ts": uses("../images"), "webgl2-view/images/index.ts": ""},
			[]string{"webgl2-view/draws/a.ts imports webgl2-view/images/index.ts, which is in a higher layer"},
		},
		"up, for a type": {
			map[string]string{"core/a.ts": "import type {\n  T,\n} from \"../glsl/b\";", "glsl/b.ts": ""},
			[]string{"core/a.ts imports glsl/b.ts, which is in a higher layer"},
		},
		"up, through a generated module": {
			map[string]string{
				"core/a.ts": uses("../generated/b"), "generated/b.ts": `export * from "../api/c";`, "api/c.ts": "",
			},
			[]string{"core/a.ts imports api/c.ts, which is in a higher layer"},
		},
		"the other view": {
			map[string]string{"webgl2-view/index.ts": uses("../webgl1-view/a"), "webgl1-view/a.ts": ""},
			[]string{"webgl2-view/index.ts imports webgl1-view/a.ts, which is in the other view"},
		},
		"a new folder": {map[string]string{"misc/a.ts": ""}, []string{"misc/a.ts is in no layer"}},
		"a cycle": {
			map[string]string{"core/a.ts": uses("./b"), "core/b.ts": uses("./c"), "core/c.ts": uses("./a"), "core/d.ts": uses("./a")},
			[]string{"a cycle: core/a.ts, core/b.ts, core/c.ts"},
		},
		"a cycle of types": {sources: map[string]string{
			"core/a.ts": uses("./b"), "core/b.ts": `import { T } from "./a"; export let t: T;`,
		}},
		"the parser's cycle": {sources: map[string]string{
			"glsl/parser/parse-a.ts": uses("./parse-b"), "glsl/parser/parse-b.ts": uses("./parse-a"),
		}},
		"a cycle that leaves the parser": {
			map[string]string{"glsl/parser/parse-a.ts": uses("../b"), "glsl/b.ts": uses("./parser/parse-a")},
			[]string{"a cycle: glsl/b.ts, glsl/parser/parse-a.ts"},
		},
	} {
		if faults, err := layers.Check(each.sources); err != nil || !slices.Equal(faults, each.faults) {
			t.Errorf("%s: got %q, %v", name, faults, err)
		}
	}
}
