package generator

import (
	"path"
	"slices"
	"strconv"

	"golang.org/x/sync/errgroup"

	"github.com/webglshim/webglshim/generator/internal/bundle"
	"github.com/webglshim/webglshim/generator/internal/modules"
)

const scriptName = "webglshim.js"

// buildFiles makes every output but the manifest.
func (p *plan) buildFiles() ([]File, error) {
	sources, data, minify := p.sources, p.data, !p.options.NoMinify
	var script, loader, module, commonJS bundle.Output
	var group errgroup.Group
	start := func(output *bundle.Output, entry string, format bundle.Format) {
		group.Go(func() (err error) {
			*output, err = sources.Bundle(bundle.Job{Entry: entry, Format: format, Minify: minify})
			return err
		})
	}
	group.Go(func() (err error) {
		if script, err = sources.Bundle(bundle.Job{Entry: "api/script.ts", Format: bundle.Script, Minify: minify}); err != nil {
			return err
		}
		hash := integrity(withSourceMap(scriptName, script)[0].Contents)
		loader, err = sources.Bundle(bundle.Job{
			Entry: "loader/script.ts", Format: bundle.Script, Minify: minify,
			Constants: map[string]string{"INTEGRITY": strconv.Quote(hash)},
		})
		return err
	})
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
		withSourceMap(scriptName, script),
		withSourceMap("webglshim.auto.js", auto),
		withSourceMap("webglshim.lazy.js", loader),
		withSourceMap("webglshim.mjs", module),
		withSourceMap("webglshim.cjs", commonJS),
		[]File{{Name: "webglshim.d.ts", Contents: []byte(declarations)}},
	), nil
}

func withSourceMap(name string, output bundle.Output) []File {
	link := "//# sourceMappingURL=" + path.Base(name) + ".map\n"
	return []File{
		{Name: name, Contents: slices.Concat(output.Code, []byte(link))},
		{Name: name + ".map", Contents: output.SourceMap},
	}
}
