package suite

import (
	"bytes"
	"context"
	"embed"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"text/template"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/internal/glslshrink"
)

//go:embed page/*.tmpl
var templateFiles embed.FS

var templates = template.Must(template.ParseFS(templateFiles, "page/*.tmpl"))

// bundleTest makes /test.js, and its source map, from a test file and the harness.
func (r *Runner) bundleTest(ctx context.Context, file string) (map[string]string, error) {
	var entry strings.Builder
	if err := templates.ExecuteTemplate(&entry, "entry.js.tmpl", filepath.ToSlash(file)); err != nil {
		return nil, err
	}
	options := api.BuildOptions{
		Stdin:          &api.StdinOptions{Contents: entry.String(), ResolveDir: r.Root},
		AbsWorkingDir:  r.Root,
		Outfile:        "test.js",
		Bundle:         true,
		Format:         api.FormatESModule,
		Sourcemap:      api.SourceMapLinked,
		SourcesContent: api.SourcesContentExclude,
		// Frames then read node_modules/name even where that folder is a link.
		PreserveSymlinks: true,
		Alias:            map[string]string{"harness": "./e2e/internal/suite/page/index.ts"},
		Loader: map[string]api.Loader{
			".glsl": api.LoaderText, ".vert": api.LoaderText, ".frag": api.LoaderText, ".css": api.LoaderText,
			".md": api.LoaderText,
		},
		Plugins: append([]api.Plugin{r.generated.plugin(ctx, r.Root), glslshrink.Plugin()}, r.Plugins...),
	}
	result := api.Build(options)
	if slices.ContainsFunc(result.OutputFiles, readsBuildSwitches) {
		var err error
		if options.Define, err = r.generated.defines(ctx, r.Root); err != nil {
			return nil, err
		}
		result = api.Build(options)
	}
	if len(result.Errors) > 0 {
		messages := api.FormatMessages(result.Errors, api.FormatMessagesOptions{Kind: api.ErrorMessage})
		return nil, errors.New(strings.Join(messages, "") + "If an npm package is missing, run `npm ci`")
	}
	files := map[string]string{}
	for _, output := range result.OutputFiles {
		files["/"+filepath.Base(output.Path)] = string(output.Contents)
	}
	return files, nil
}

func readsBuildSwitches(file api.OutputFile) bool {
	return bytes.Contains(file.Contents, []byte("BUILD."))
}
