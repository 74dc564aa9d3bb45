// Package bundle runs esbuild over the embedded polyfills and the generated modules.
package bundle

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/generator/internal/modules"
	"github.com/webglshim/webglshim/internal/glslshrink"
	"github.com/webglshim/webglshim/internal/version"
	"github.com/webglshim/webglshim/polyfills"
)

// Sources is the polyfills together with the modules generated for one selection.
type Sources struct {
	generated map[string]string
	data      modules.Data
}

// NewSources renders the generated modules.
func NewSources(data modules.Data) (*Sources, error) {
	generated, err := modules.Generate(data)
	if err != nil {
		return nil, fmt.Errorf("rendering the generated modules: %w", err)
	}
	return &Sources{generated: generated, data: data}, nil
}

// Job describes one bundle.
type Job struct {
	// Entry is a path from the polyfills folder.
	Entry  string
	Minify bool
	// Constants gives the values of global names, as JavaScript.
	Constants map[string]string
}

// Output is a bundle's code, with no link to its source map yet, and that map.
type Output struct {
	Code      []byte
	SourceMap []byte
}

const namespace = "webglshim"

// notice is the first line of every bundle. Minifiers keep a comment that starts so.
const notice = "/*! webglshim " + version.Number + " (c) the webglshim authors, MIT */\n"

func (s *Sources) options(job Job) api.BuildOptions {
	defines := s.data.Defines()
	maps.Copy(defines, job.Constants)
	return api.BuildOptions{
		EntryPoints:       []string{job.Entry},
		Bundle:            true,
		Outfile:           "bundle.js",
		Target:            api.ES2015,
		Platform:          api.PlatformNeutral,
		Format:            api.FormatESModule,
		Sourcemap:         api.SourceMapExternal,
		Banner:            map[string]string{"js": strings.TrimSpace(notice)},
		Define:            defines,
		Supported:         map[string]bool{"dynamic-import": true},
		MinifySyntax:      job.Minify,
		MinifyWhitespace:  job.Minify,
		MinifyIdentifiers: job.Minify,
		TsconfigRaw:       `{"compilerOptions": {"useDefineForClassFields": false}}`,
		LogLevel:          api.LogLevelSilent,
		Plugins:           []api.Plugin{{Name: namespace, Setup: s.serve}},
	}
}

func build(options api.BuildOptions) ([]api.OutputFile, error) {
	result := api.Build(options)
	if len(result.Errors) > 0 {
		messages := api.FormatMessages(result.Errors, api.FormatMessagesOptions{Kind: api.ErrorMessage})
		return nil, errors.New("bundling failed:\n" + strings.Join(messages, ""))
	}
	for i, file := range result.OutputFiles {
		if strings.HasSuffix(file.Path, ".map") {
			continue
		}
		var err error
		if result.OutputFiles[i].Contents, err = withES2015Helpers(file.Contents); err != nil {
			return nil, err
		}
	}
	return result.OutputFiles, nil
}

// Bundle builds one job as an ES module. Several may run at once.
func (s *Sources) Bundle(job Job) (Output, error) {
	options := s.options(job)
	// This line means nothing to a module. The other formats need it, and the room that it makes.
	options.Banner["js"] = notice + `"use strict";`
	files, err := build(options)
	if err != nil {
		return Output{}, err
	}
	var output Output
	for _, file := range files {
		if strings.HasSuffix(file.Path, ".map") {
			output.SourceMap = file.Contents
		} else {
			output.Code = file.Contents
		}
	}
	return output, nil
}

// serve answers all of esbuild's imports from memory, so that a build needs no checkout.
func (s *Sources) serve(build api.PluginBuild) {
	build.OnResolve(api.OnResolveOptions{Filter: "."}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
		// The loaders alone use import(), for files that are built apart.
		if args.Kind == api.ResolveJSDynamicImport {
			return api.OnResolveResult{Path: args.Path, External: true}, nil
		}
		base := args.Path
		if args.Kind != api.ResolveEntryPoint {
			base = path.Join(path.Dir(args.Importer), args.Path)
		}
		for _, name := range []string{base + ".ts", base + "/index.ts", base} {
			if s.exists(name) {
				return api.OnResolveResult{Path: name, Namespace: namespace, SideEffects: api.SideEffectsFalse}, nil
			}
		}
		return api.OnResolveResult{}, fmt.Errorf("no module %q", base)
	})
	build.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: namespace}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		text, generated := s.generated[args.Path]
		if !generated {
			contents, err := polyfills.FS.ReadFile(args.Path)
			if err != nil {
				return api.OnLoadResult{}, err
			}
			if path.Ext(args.Path) == ".glsl" {
				return glslshrink.Module(contents), nil
			}
			text = string(contents)
		}
		return api.OnLoadResult{Contents: &text, Loader: api.LoaderTS}, nil
	})
}

func (s *Sources) exists(name string) bool {
	if strings.HasPrefix(name, "generated/") {
		_, found := s.generated[name]
		return found
	}
	info, err := fs.Stat(polyfills.FS, name)
	return err == nil && !info.IsDir()
}
