package generator

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/bundle"
	"github.com/webglshim/webglshim/generator/internal/modules"
)

// buildFiles makes every output but the manifest.
func (p *plan) buildFiles(shim *shimModules) ([]File, error) {
	module := shim.whole.module
	script, scriptErr := module.Script(p.options.GlobalName)
	commonJS, commonJSErr := module.CommonJS()
	installCall, installErr := modules.Render("bundle/auto-call.tmpl", p.data)
	declarations, declarationsErr := modules.Render("bundle/webglshim.d.ts.tmpl", p.data)
	if err := errors.Join(scriptErr, commonJSErr, installErr, declarationsErr); err != nil {
		return nil, err
	}
	scripts := withSourceMap("webglshim.js", script)
	for _, part := range shim.separateParts() {
		partScript, err := part.module.Script(p.options.GlobalName)
		if err != nil {
			return nil, err
		}
		scripts = append(scripts, withSourceMap(part.name+".js", partScript)...)
	}
	loader, err := p.loader(shim, scripts)
	if err != nil {
		return nil, err
	}
	auto := bundle.Output{Code: slices.Concat(script.Code, []byte(installCall)), SourceMap: script.SourceMap}
	return slices.Concat(
		scripts,
		withSourceMap("webglshim.auto.js", auto),
		withSourceMap("webglshim.lazy.js", loader),
		withSourceMap("webglshim.mjs", module),
		withSourceMap("webglshim.cjs", commonJS),
		[]File{{Name: "webglshim.d.ts", Contents: []byte(declarations)}},
	), nil
}

// loader builds the classic script that fetches one of the given ones on demand.
func (p *plan) loader(shim *shimModules, scripts []File) (bundle.Output, error) {
	var hashes, names []string
	for _, script := range scripts {
		if path.Ext(script.Name) == ".js" {
			// The shortest hash that browsers know, as the loader has up to three to carry.
			digest := sha256.Sum256(script.Contents)
			hashes = append(hashes, "sha256-"+base64.StdEncoding.EncodeToString(digest[:]))
		}
	}
	for _, part := range shim.parts {
		names = append(names, part.name+".js")
	}
	list, err := json.Marshal(names)
	if err != nil {
		return bundle.Output{}, err
	}
	module, err := p.sources.Bundle(bundle.Job{
		Entry: "loader/script.ts", Minify: !p.options.NoMinify,
		Constants: map[string]string{"INTEGRITY": strconv.Quote(strings.Join(hashes, " ")), "PART_NAMES": string(list)},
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
