package generator

import (
	"errors"
	"path"
	"slices"
	"strconv"

	"github.com/webglshim/webglshim/generator/internal/bundle"
	"github.com/webglshim/webglshim/generator/internal/modules"
)

// buildFiles makes every output but the manifest.
func (p *plan) buildFiles() ([]File, error) {
	module, err := p.sources.Bundle(bundle.Job{Entry: "api/index.ts", Minify: !p.options.NoMinify})
	if err != nil {
		return nil, err
	}
	script, scriptErr := module.Script(p.options.GlobalName)
	commonJS, commonJSErr := module.CommonJS()
	installCall, installErr := modules.Render("bundle/auto-call.tmpl", p.data)
	declarations, declarationsErr := modules.Render("bundle/webglshim.d.ts.tmpl", p.data)
	scriptFiles := withSourceMap("webglshim.js", script)
	loader, loaderErr := p.loader(scriptFiles[0])
	if err := errors.Join(scriptErr, commonJSErr, installErr, declarationsErr, loaderErr); err != nil {
		return nil, err
	}
	auto := bundle.Output{Code: slices.Concat(script.Code, []byte(installCall)), SourceMap: script.SourceMap}
	return slices.Concat(
		scriptFiles,
		withSourceMap("webglshim.auto.js", auto),
		withSourceMap("webglshim.lazy.js", loader),
		withSourceMap("webglshim.mjs", module),
		withSourceMap("webglshim.cjs", commonJS),
		[]File{{Name: "webglshim.d.ts", Contents: []byte(declarations)}},
	), nil
}

// loader builds the classic script that fetches the given one on demand.
func (p *plan) loader(script File) (bundle.Output, error) {
	module, err := p.sources.Bundle(bundle.Job{
		Entry: "loader/script.ts", Minify: !p.options.NoMinify,
		Constants: map[string]string{"INTEGRITY": strconv.Quote(integrity(script.Contents))},
	})
	if err != nil {
		return bundle.Output{}, err
	}
	return module.Script(p.options.GlobalName)
}

func withSourceMap(name string, output bundle.Output) []File {
	link := "//# sourceMappingURL=" + path.Base(name) + ".map\n"
	return []File{
		{Name: name, Contents: slices.Concat(output.Code, []byte(link))},
		{Name: name + ".map", Contents: output.SourceMap},
	}
}
