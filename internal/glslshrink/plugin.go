package glslshrink

import (
	"os"

	"github.com/evanw/esbuild/pkg/api"
)

// Module is what esbuild should load for a .glsl file of the polyfills: its shrunk text, as the default export.
func Module(source []byte) api.OnLoadResult {
	return api.OnLoadResult{Contents: new(Shrink(string(source))), Loader: api.LoaderText}
}

// Plugin serves builds that read the polyfills from a checkout.
func Plugin() api.Plugin {
	return api.Plugin{Name: "glsl", Setup: func(build api.PluginBuild) {
		build.OnLoad(api.OnLoadOptions{Filter: `[/\\]polyfills[/\\].*\.glsl$`}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
			source, err := os.ReadFile(args.Path)
			return Module(source), err
		})
	}}
}
