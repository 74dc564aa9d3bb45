package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// set is some files of scenes, and what is asked of them.
type set struct {
	name string
	// files are below e2e, without ".test.js".
	files []string
	hosts string
	// targets are the shares of scenes, in percent, that must match on a host.
	targets map[string]int
	// three names a package that stands in for three.js. It runs without the shim, for comparison, and cannot fail.
	three string
}

const devices = "ios-12, adreno-3xx, mali-400, webgl1-minimum"

var threeFiles = []string{"suites/three/materials", "suites/three/meshes", "suites/three/textures", "suites/three/effects"}

var sets = []set{
	{name: "three", files: threeFiles, hosts: devices, targets: map[string]int{"webgl1": 100, "ios-12": 95, "adreno-3xx": 95, "mali-400": 75}},
	{name: "three-0.162", files: threeFiles, hosts: devices, three: "three-0.162"},
	{name: "maplibre", files: []string{"suites/libraries/maplibre"}, hosts: "ios-12", targets: map[string]int{"webgl1": 100, "ios-12": 100}},
	{
		name: "engines", files: []string{"scenes/engines/babylon", "scenes/engines/deck", "scenes/engines/deck-transitions", "scenes/engines/playcanvas", "scenes/engines/three-nodes", "scenes/engines/pixi"},
		hosts: "webgl1, ios-12", targets: map[string]int{"webgl1": 100, "ios-12": 100},
	},
}

func findSet(name string) (set, error) {
	var names []string
	for _, each := range sets {
		if each.name == name {
			return each, nil
		}
		names = append(names, each.name)
	}
	return set{}, fmt.Errorf("unknown set of scenes %q; use %s, after any flags", name, strings.Join(names, ", "))
}

// olderThree bundles another package in place of three.js. An add-on that it lacks is empty, so that only
// the scenes which use it fail.
func olderThree(root, name string) api.Plugin {
	const lacking = "lacking"
	folder := filepath.Join(root, "node_modules", name)
	return api.Plugin{Name: name, Setup: func(build api.PluginBuild) {
		build.OnResolve(api.OnResolveOptions{Filter: `^three($|/addons/)`}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
			addOn, isAddOn := strings.CutPrefix(args.Path, "three/addons/")
			if !isAddOn {
				return api.OnResolveResult{Path: filepath.Join(folder, "build", "three.module.js")}, nil
			}
			resolved := api.OnResolveResult{Path: filepath.Join(folder, "examples", "jsm", addOn)}
			if _, missing := os.Stat(resolved.Path); missing != nil {
				resolved = api.OnResolveResult{Path: addOn, Namespace: lacking}
			}
			return resolved, nil
		})
		build.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: lacking}, func(api.OnLoadArgs) (api.OnLoadResult, error) {
			return api.OnLoadResult{Contents: new(""), Loader: api.LoaderEmpty}, nil
		})
	}}
}
