package generator

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/bundle"
	"github.com/webglshim/webglshim/generator/internal/modules"
	"github.com/webglshim/webglshim/generator/internal/npm"
)

const defaultPackageName = "webglshim"

// PackOptions describes an npm package.
type PackOptions struct {
	Options
	// Name is the package's name. Empty means "webglshim".
	Name string
	// Version is a semantic version. Empty means "0.1.0".
	Version string
}

// Package is a finished npm package.
type Package struct {
	// Files is the contents of the package's folder.
	Files []File
	// Tarball holds the same files as `npm publish` takes them.
	Tarball  File
	Manifest Manifest
}

// Pack generates an npm package. The same options give the same bytes.
func Pack(options PackOptions) (*Package, error) {
	name := cmp.Or(options.Name, defaultPackageName)
	if err := npm.CheckName(name); err != nil {
		return nil, err
	}
	version, err := npm.CleanVersion(cmp.Or(options.Version, "0.1.0"))
	if err != nil {
		return nil, err
	}
	plan, err := newPlan(options.Options)
	if err != nil {
		return nil, err
	}
	shim, err := plan.bundleShim()
	if err != nil {
		return nil, err
	}
	built, err := plan.buildFiles(shim)
	if err != nil {
		return nil, err
	}
	entries, err := plan.packageEntries(shim)
	if err != nil {
		return nil, err
	}
	result, err := plan.result(slices.Concat(built, entries))
	if err != nil {
		return nil, err
	}
	papers, err := renderFiles(packagePapers, packageFacts{Name: name, Version: version, Result: result})
	if err != nil {
		return nil, err
	}

	files := slices.Concat(result.Files, papers)
	byName := map[string][]byte{}
	for _, file := range files {
		byName[file.Name] = file.Contents
	}
	tarball, err := npm.Tarball(byName)
	if err != nil {
		return nil, fmt.Errorf("packing the tarball: %w", err)
	}
	return &Package{
		Files:    files,
		Tarball:  File{Name: npm.TarballName(name, version), Contents: tarball},
		Manifest: result.Manifest,
	}, nil
}

// Files of the package, each with its template under templates/package.
var (
	packageStubs = map[string]string{
		"webglshim.d.mts":      "root.d.ts",
		"webglshim.d.cts":      "root.d.ts",
		"webglshim.auto.mjs":   "auto.mjs",
		"webglshim.auto.cjs":   "auto.cjs",
		"webglshim.auto.d.mts": "auto.d.ts",
		"webglshim.auto.d.cts": "auto.d.ts",
		"webglshim.lazy.d.mts": "lazy.d.ts",
		"webglshim.lazy.d.cts": "lazy.d.ts",
		// For bundlers that do not read the exports map.
		"auto/package.json": "auto.json",
		"lazy/package.json": "lazy.json",
	}
	packagePapers = map[string]string{"package.json": "package.json", "README.md": "README.md", "LICENSE": "LICENSE"}
)

// packageEntries makes what the exports map needs beyond the files of a build.
func (p *plan) packageEntries(shim *shimModules) ([]File, error) {
	files, err := renderFiles(packageStubs, nil)
	if err != nil {
		return nil, err
	}
	minify := !p.options.NoMinify
	chunks, err := p.sources.Split("api/index.ts", wholeName, minify)
	if err != nil {
		return nil, err
	}
	for name, chunk := range chunks {
		files = append(files, withSourceMap("esm/"+name, chunk)...)
	}
	for _, part := range shim.separateParts() {
		files = append(files, withSourceMap("esm/"+part.name+".mjs", part.module)...)
	}
	pathOf := func(p part) string { return strconv.Quote("./esm/" + p.name + ".mjs") }
	loader, err := p.sources.Bundle(bundle.Job{
		Entry: "loader/module.ts", Minify: minify,
		Constants: map[string]string{"ON_WEBGL1": pathOf(shim.parts[0]), "ON_WEBGL2": pathOf(shim.parts[1])},
	})
	if err != nil {
		return nil, err
	}
	requiredLoader, err := loader.CommonJS()
	if err != nil {
		return nil, err
	}
	files = slices.Concat(files, withSourceMap("webglshim.lazy.mjs", loader), withSourceMap("webglshim.lazy.cjs", requiredLoader))
	slices.SortFunc(files, func(a, b File) int { return strings.Compare(a.Name, b.Name) })
	return files, nil
}

func renderFiles(templates map[string]string, data any) ([]File, error) {
	var files []File
	for _, name := range slices.Sorted(maps.Keys(templates)) {
		text, err := modules.Render("package/"+templates[name]+".tmpl", data)
		if err != nil {
			return nil, err
		}
		files = append(files, File{Name: name, Contents: []byte(text)})
	}
	return files, nil
}

// packageFacts is what the templates of package.json and the README see.
type packageFacts struct {
	*Result
	Name, Version string
}

// IsPreRelease reports whether the version is one that npm publishes only under a tag.
func (f packageFacts) IsPreRelease() bool { return strings.Contains(f.Version, "-") }

// Features describes the features that went in.
func (f packageFacts) Features() []Feature {
	return slices.DeleteFunc(Features(), func(feature Feature) bool {
		return !slices.ContainsFunc(f.Manifest.Features, func(in ManifestFeature) bool { return in.ID == feature.ID })
	})
}

// File describes one of the package's files.
func (f packageFacts) File(name string) (ManifestFile, error) {
	index := slices.IndexFunc(f.Manifest.Files, func(file ManifestFile) bool { return file.Name == name })
	if index < 0 {
		return ManifestFile{}, fmt.Errorf("the package has no %s", name)
	}
	return f.Manifest.Files[index], nil
}
