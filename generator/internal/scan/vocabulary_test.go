package scan

import (
	"regexp"
	"slices"
	"testing"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/generator/internal/modules"
	"github.com/webglshim/webglshim/internal/webgl"
	"github.com/webglshim/webglshim/polyfills"
)

// A misspelt trigger would never fire. A view's trigger that is no export, such as a class, would
// fire for every library that only checks the version.
func TestEveryTriggerNamesSomething(t *testing.T) {
	index, err := polyfills.FS.ReadFile("api/index.ts")
	if err != nil {
		t.Fatal(err)
	}
	isExport := func(name string) bool { return regexp.MustCompile(`export \{[^}]*\b` + name + `\b`).Match(index) }
	inWebGL := map[string]bool{}
	for _, method := range slices.Concat(webgl.WebGL1Methods, webgl.WebGL2Methods) {
		inWebGL[method] = true
	}
	for _, constant := range (modules.Data{}).AllConstants() {
		inWebGL[constant.Name] = true
	}
	for _, extension := range webgl.Extensions {
		inWebGL[extension.Name] = true
		for _, function := range extension.Functions {
			inWebGL[function.Name] = true
		}
	}

	for _, feature := range features.All {
		isView := feature.Slot == features.WebGL1View || feature.Slot == features.WebGL2View
		names := slices.Clone(feature.Triggers)
		for _, caveat := range feature.Caveats {
			names = append(names, caveat.Names...)
		}
		for _, name := range names {
			if !isExport(name) && (isView && slices.Contains(feature.Triggers, name) || !inWebGL[name] && !isGLSL(name)) {
				t.Errorf("%s: %q cannot serve as a trigger", feature.ID, name)
			}
		}
	}
}
