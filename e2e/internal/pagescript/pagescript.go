// Package pagescript compiles embedded TypeScript into classic scripts for the pages under test.
package pagescript

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// kit holds the modules that the test harness and the matrix share.
//
//go:embed kit
var kit embed.FS

// Compile bundles entry and its relative imports, from files or from this package's kit folder,
// into one ES2015 script. The script reads settings, encoded as JSON, from a constant that it declares as SETTINGS.
func Compile(files fs.FS, entry string, settings any) (string, error) {
	encoded, err := json.Marshal(settings)
	if err != nil {
		return "", fmt.Errorf("encoding the settings of %s: %w", entry, err)
	}
	result := api.Build(api.BuildOptions{
		EntryPoints: []string{entry},
		Bundle:      true,
		Format:      api.FormatIIFE,
		Target:      api.ES2015,
		Define:      map[string]string{"SETTINGS": string(encoded)},
		Plugins:     []api.Plugin{readFrom(files)},
	})
	if len(result.Errors) > 0 {
		return "", fmt.Errorf("compiling %s: %s", entry, result.Errors[0].Text)
	}
	return string(result.OutputFiles[0].Contents), nil
}

func readFrom(files fs.FS) api.Plugin {
	const namespace = "embedded"
	return api.Plugin{Name: namespace, Setup: func(build api.PluginBuild) {
		build.OnResolve(api.OnResolveOptions{Filter: "."}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
			name := args.Path
			if args.Kind != api.ResolveEntryPoint {
				name = path.Join(path.Dir(args.Importer), name) + ".ts"
			}
			return api.OnResolveResult{Path: path.Clean(name), Namespace: namespace}, nil
		})
		build.OnLoad(api.OnLoadOptions{Filter: "."}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
			tree, name := files, args.Path
			if _, inKit, found := strings.Cut(name, "/pagescript/kit/"); found {
				tree, name = kit, "kit/"+inKit
			}
			source, err := fs.ReadFile(tree, name)
			return api.OnLoadResult{Contents: new(string(source)), Loader: api.LoaderTS}, err
		})
	}}
}
