package suite

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"github.com/evanw/esbuild/pkg/api"
)

// generatedModules are polyfills/generated/*, for test files that import the polyfills' sources.
// They are rendered afresh on first use, since those on disk may be stale or missing.
type generatedModules struct {
	once    sync.Once
	sources map[string]string
	err     error
}

func (g *generatedModules) plugin(ctx context.Context, root string) api.Plugin {
	const namespace = "generated"
	return api.Plugin{Name: namespace, Setup: func(build api.PluginBuild) {
		build.OnResolve(api.OnResolveOptions{Filter: `^\.`}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
			folder := filepath.Join(root, "polyfills", "generated") + string(filepath.Separator)
			file := filepath.Join(args.ResolveDir, strings.TrimSuffix(args.Path, ".ts")+".ts")
			if name, isGenerated := strings.CutPrefix(file, folder); isGenerated {
				return api.OnResolveResult{Path: filepath.ToSlash(name), Namespace: namespace}, nil
			}
			return api.OnResolveResult{}, nil
		})
		build.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: namespace}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
			source, err := g.source(ctx, root, args.Path)
			folder := filepath.Dir(filepath.Join(root, "polyfills", "generated", args.Path))
			return api.OnLoadResult{Contents: &source, Loader: api.LoaderTS, ResolveDir: folder}, err
		})
	}}
}

var buildSwitch = regexp.MustCompile(`readonly (\w+): boolean`)

// defines turns on each switch that generated/build.ts declares, as in a bundle of all features.
func (g *generatedModules) defines(ctx context.Context, root string) (map[string]string, error) {
	declarations, err := g.source(ctx, root, "build.ts")
	defines := map[string]string{}
	for _, match := range buildSwitch.FindAllStringSubmatch(declarations, -1) {
		defines["BUILD."+match[1]] = "true"
	}
	return defines, err
}

func (g *generatedModules) source(ctx context.Context, root, name string) (string, error) {
	g.once.Do(func() { g.err = g.render(ctx, root) })
	source, found := g.sources[name]
	if g.err == nil && !found {
		return "", fmt.Errorf("no template generates %s", name)
	}
	return source, g.err
}

func (g *generatedModules) render(ctx context.Context, root string) error {
	scratch, err := os.MkdirTemp("", "webglshim-generated-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	command := exec.CommandContext(ctx, "go", "run", "./generator/internal/modules/write", scratch)
	command.Dir = root
	if output, err := command.CombinedOutput(); err != nil {
		return fmt.Errorf("rendering the generated modules: %w\n%s", err, output)
	}
	g.sources = map[string]string{}
	tree := os.DirFS(filepath.Join(scratch, "generated"))
	return fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		source, err := fs.ReadFile(tree, name)
		g.sources[name] = string(source)
		return err
	})
}
