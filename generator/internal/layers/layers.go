// Package layers checks the imports among the run time's modules: they point down its layers, and form
// no cycle. Its tests apply that to the polyfills.
package layers

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// order lists the layers from the top. A module is in the one that has the longest start of its path.
var order = [][]string{
	{"api/", "loader/"},
	{"webgl2-view/index.ts"},
	{"webgl2-view/capabilities/"},
	{"webgl2-view/images/"},
	{"webgl2-view/", "webgl1-view/"},
	{"glsl/", "extensions/"},
	{"core/"},
}

// recursive has the start of the paths of each group of modules that may import each other, as what
// they work on nests: the parser and the constant folder.
var recursive = []string{"glsl/parser/parse", "glsl/semantics/fold"}

// Check describes each fault of the modules, which are TypeScript sources by their paths from the polyfills folder.
func Check(sources map[string]string) ([]string, error) {
	all, atRunTime, err := readImports(sources)
	if err != nil {
		return nil, err
	}
	return append(misdirected(all), cycles(atRunTime)...), nil
}

func isGenerated(module string) bool { return strings.HasPrefix(module, "generated/") }

func layerOf(module string) (layer int, found bool) {
	longest := 0
	for index, starts := range order {
		for _, start := range starts {
			if strings.HasPrefix(module, start) && len(start) > longest {
				layer, longest = index, len(start)
			}
		}
	}
	return layer, longest > 0
}

func viewOf(module string) string {
	if folder, _, _ := strings.Cut(module, "/"); strings.HasSuffix(folder, "-view") {
		return folder
	}
	return ""
}

func misdirected(imports graph) []string {
	var faults []string
	for _, module := range slices.Sorted(maps.Keys(imports)) {
		if isGenerated(module) {
			continue
		}
		layer, found := layerOf(module)
		if !found {
			faults = append(faults, module+" is in no layer")
			continue
		}
		// Generated modules are in no layer; whoever imports one imports what it does.
		for _, imported := range imports.reach(module, isGenerated) {
			if other, found := layerOf(imported); found && other < layer {
				faults = append(faults, fmt.Sprintf("%s imports %s, which is in a higher layer", module, imported))
			} else if from, to := viewOf(module), viewOf(imported); from != "" && to != "" && from != to {
				faults = append(faults, fmt.Sprintf("%s imports %s, which is in the other view", module, imported))
			}
		}
	}
	return faults
}

func cycles(imports graph) []string {
	reached := map[string][]string{}
	for module := range imports {
		reached[module] = imports.reach(module, func(string) bool { return true })
	}
	var faults []string
	for _, module := range slices.Sorted(maps.Keys(imports)) {
		cycle := slices.DeleteFunc(slices.Clone(reached[module]), func(other string) bool {
			return !slices.Contains(reached[other], module)
		})
		if len(cycle) > 0 && cycle[0] == module && !isRecursive(cycle) {
			faults = append(faults, "a cycle: "+strings.Join(cycle, ", "))
		}
	}
	return faults
}

func isRecursive(cycle []string) bool {
	return slices.ContainsFunc(recursive, func(start string) bool {
		return !slices.ContainsFunc(cycle, func(module string) bool { return !strings.HasPrefix(module, start) })
	})
}
