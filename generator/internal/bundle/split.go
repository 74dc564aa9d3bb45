package bundle

import (
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/generator/internal/features"
)

const unusedEntry = "entry-"

// Split builds entry as an ES module that imports each feature from files of its own. An app's
// bundler can then drop whole files, without having to prove each statement in them harmless.
// The outputs are keyed by file name: name.mjs for the entry, and name.<hash>.mjs for the rest.
func (s *Sources) Split(entry, name string, minify bool) (map[string]Output, error) {
	options := s.options(Job{Minify: minify})
	// Minified white space would take the comments that mark calls as pure with it.
	options.MinifyWhitespace = false
	options.Splitting = true
	options.Outfile, options.Outdir = "", "split"
	options.OutExtension = map[string]string{".js": ".mjs"}
	options.ChunkNames = name + ".[hash]"
	options.EntryPoints = nil
	options.EntryPointsAdvanced = []api.EntryPoint{{InputPath: entry, OutputPath: name}}
	// esbuild puts what two entries share in a file apart, so each feature is made an entry too.
	for _, choice := range s.data.Selection {
		feature, _ := features.Lookup(choice.ID)
		options.EntryPointsAdvanced = append(options.EntryPointsAdvanced,
			api.EntryPoint{InputPath: feature.Folder + "/index.ts", OutputPath: unusedEntry + choice.ID})
	}
	files, err := build(options)
	if err != nil {
		return nil, err
	}
	outputs := map[string]Output{}
	for _, file := range files {
		name, isMap := strings.CutSuffix(filepath.Base(file.Path), ".map")
		if strings.HasPrefix(name, unusedEntry) {
			continue
		}
		output := outputs[name]
		if isMap {
			output.SourceMap = file.Contents
		} else {
			output.Code = file.Contents
		}
		outputs[name] = output
	}
	return outputs, nil
}
