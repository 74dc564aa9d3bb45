package layers

import (
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"

	"github.com/evanw/esbuild/pkg/api"
)

// graph gives the modules that each module imports.
type graph map[string][]string

// reach lists, sorted, what the module imports, and what those of them import that it may pass through.
func (g graph) reach(module string, through func(string) bool) []string {
	seen := map[string]bool{}
	for pending := slices.Clone(g[module]); len(pending) > 0; pending = pending[1:] {
		if next := pending[0]; !seen[next] {
			seen[next] = true
			if through(next) {
				pending = append(pending, g[next]...)
			}
		}
	}
	return slices.Sorted(maps.Keys(seen))
}

var relativeImport = regexp.MustCompile(`\b(?:from|import)\s*\(?\s*["'](\.\.?(?:/[^"']*)?)["']`)

// readImports gives all imports, and those that are left once the types are gone.
func readImports(sources map[string]string) (all, atRunTime graph, err error) {
	all, atRunTime = graph{}, graph{}
	for module, source := range sources {
		compiled := api.Transform(source, api.TransformOptions{Loader: api.LoaderTS})
		if len(compiled.Errors) > 0 {
			return nil, nil, fmt.Errorf("%s: %s", module, compiled.Errors[0].Text)
		}
		all[module] = importsIn(source, module, sources)
		atRunTime[module] = importsIn(string(compiled.Code), module, sources)
	}
	return all, atRunTime, nil
}

func importsIn(code, module string, sources map[string]string) []string {
	var imports []string
	for _, match := range relativeImport.FindAllStringSubmatch(code, -1) {
		imported := path.Join(path.Dir(module), match[1])
		for _, suffix := range []string{".ts", "/index.ts"} {
			if _, found := sources[imported+suffix]; found {
				imported += suffix
				break
			}
		}
		imports = append(imports, imported)
	}
	return imports
}
