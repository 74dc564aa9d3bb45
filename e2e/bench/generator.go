package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/glslshrink"
)

func esbuildError(messages []api.Message) error {
	if len(messages) > 0 {
		return errors.New(messages[0].Text)
	}
	return nil
}

// scanAgainstMinify makes one script of at least 10 MB from real libraries, readable and minified.
func scanAgainstMinify(ctx context.Context, scratch string) (subject, baseline func() error, err error) {
	var script bytes.Buffer
	libraries := []string{"three", "maplibre-gl", "regl", "three-webgl1", "twgl.js"}
	for i := 0; script.Len() < 10<<20; i++ {
		minify := i%2 == 1
		library := api.Build(api.BuildOptions{
			EntryPoints: []string{libraries[i%len(libraries)]}, Bundle: true, GlobalName: "library",
			MinifyWhitespace: minify, MinifyIdentifiers: minify, MinifySyntax: minify,
		})
		if err := esbuildError(library.Errors); err != nil {
			return nil, nil, fmt.Errorf("%w; run `npm ci`", err)
		}
		script.Write(library.OutputFiles[0].Contents)
	}
	// The last line shows that the scan read to the end.
	script.WriteString("gl.beginTransformFeedback();gl.createSampler();translateShader();\n")
	name := filepath.Join(scratch, "app.js")

	subject = func() error {
		report, err := generator.Scan(ctx, generator.ScanOptions{Paths: []string{name}})
		if err == nil && !slices.ContainsFunc(report.Features, func(f generator.ScanFeature) bool { return f.Reason == "translateShader" }) {
			err = fmt.Errorf("the scan missed the last line: %v", report.Diagnostics)
		}
		return err
	}
	baseline = func() error {
		source, err := os.ReadFile(name)
		minified := api.Transform(string(source), api.TransformOptions{MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true})
		return errors.Join(err, esbuildError(minified.Errors))
	}
	return subject, baseline, os.WriteFile(name, script.Bytes(), 0o600)
}

// buildAgainstEsbuild holds a whole build, with all its formats and its manifest, against one
// minified bundle with a source map.
func buildAgainstEsbuild(context.Context, string) (subject, baseline func() error, err error) {
	if _, err := os.Stat("polyfills/generated"); err != nil {
		return nil, nil, errors.New("esbuild alone needs the generated modules on disk; run `go generate ./...`")
	}
	size := 0
	baseline = func() error {
		bundled := api.Build(api.BuildOptions{
			EntryPoints: []string{"polyfills/api/index.ts"}, Outfile: "shim.js", Bundle: true,
			Format: api.FormatESModule, Target: api.ES2015, Sourcemap: api.SourceMapLinked,
			MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true,
			Plugins: []api.Plugin{glslshrink.Plugin()},
		})
		for _, file := range bundled.OutputFiles {
			if strings.HasSuffix(file.Path, ".js") {
				size = len(file.Contents)
			}
		}
		return esbuildError(bundled.Errors)
	}
	subject = func() error {
		built, err := generator.Build(generator.Options{})
		if err == nil && 2*len(built.Files[0].Contents) < size {
			err = errors.New("the build is far smaller than esbuild's bundle of the same sources")
		}
		return err
	}
	return subject, baseline, nil
}

// translateOnTwoCores translates 100 different shaders of the gl-transitions package up.
func translateOnTwoCores(ctx context.Context, _ string) (subject, baseline func() error, err error) {
	const count = 100
	if runtime.NumCPU() < 2 {
		return nil, nil, errors.New("this machine has one core")
	}
	names, _ := filepath.Glob("node_modules/gl-transitions/transitions/*.glsl")
	frame, err := os.ReadFile(folder + "/cases/transition.frag")
	if err != nil {
		return nil, nil, err
	}
	var shaders []generator.Shader
	for _, name := range names {
		transition, err := os.ReadFile(name)
		if err != nil {
			return nil, nil, err
		}
		shaders = append(shaders, generator.Shader{Name: name, Stage: "fragment", Source: bytes.Replace(frame, []byte("// TRANSITION"), transition, 1)})
	}
	options := generator.TranslateOptions{To: 300}
	first, err := generator.Translate(ctx, shaders, options)
	if err != nil {
		return nil, nil, err
	}
	var valid []generator.Shader
	var want []string
	for i, translation := range first {
		if translation.Code != "" && len(valid) < count {
			valid, want = append(valid, shaders[i]), append(want, translation.Code)
		}
	}
	if len(valid) < count {
		return nil, nil, fmt.Errorf("only %d shaders translate; run `npm ci`", len(valid))
	}

	onCores := func(cores int) func() error {
		return func() error {
			defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
			got, err := generator.Translate(ctx, valid, options)
			if err == nil && !slices.EqualFunc(got, want, func(t generator.Translation, code string) bool { return t.Code == code }) {
				err = errors.New("the translations changed")
			}
			return err
		}
	}
	return onCores(2), onCores(1), nil
}
