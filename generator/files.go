package generator

import (
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/webglshim/webglshim/generator/internal/bundle"
	"github.com/webglshim/webglshim/generator/internal/modules"
)

// buildFiles makes every output but the manifest.
func buildFiles(data modules.Data, minify bool) ([]File, error) {
	sources, err := bundle.NewSources(data)
	if err != nil {
		return nil, err
	}
	var script, module, commonJS bundle.Output
	var group errgroup.Group
	start := func(output *bundle.Output, entry string, format bundle.Format) {
		group.Go(func() (err error) {
			*output, err = sources.Bundle(bundle.Job{Entry: entry, Format: format, Minify: minify})
			return err
		})
	}
	start(&script, "api/script.ts", bundle.Script)
	start(&module, "api/index.ts", bundle.Module)
	start(&commonJS, "api/index.ts", bundle.CommonJS)
	if err := group.Wait(); err != nil {
		return nil, err
	}

	installCall, err := modules.Render("bundle/auto-call.tmpl", data)
	if err != nil {
		return nil, err
	}
	auto := bundle.Output{Code: slices.Concat(script.Code, []byte(installCall)), SourceMap: script.SourceMap}
	declarations, err := modules.Render("bundle/webglshim.d.ts.tmpl", data)
	if err != nil {
		return nil, err
	}
	return slices.Concat(
		withSourceMap("webglshim.js", script),
		withSourceMap("webglshim.auto.js", auto),
		withSourceMap("webglshim.mjs", module),
		withSourceMap("webglshim.cjs", commonJS),
		[]File{{Name: "webglshim.d.ts", Contents: []byte(declarations)}},
	), nil
}

func withSourceMap(name string, output bundle.Output) []File {
	link := "//# sourceMappingURL=" + name + ".map\n"
	return []File{
		{Name: name, Contents: slices.Concat(output.Code, []byte(link))},
		{Name: name + ".map", Contents: output.SourceMap},
	}
}
