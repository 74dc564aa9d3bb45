// Package shim gets the bundle that a run puts in front of its pages.
package shim

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"path/filepath"
	"sync"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/textfile"
)

const scriptName = "webglshim.auto.js"

// Bundle is a webglshim.auto.js, with what its manifest says.
type Bundle struct {
	Script     browser.Script
	GlobalName string
	// Features lists the IDs in the bundle.
	Features []string
}

// Load reads the bundle that `webglshim build` wrote to a folder. With no folder it builds all features.
func Load(folder string) (Bundle, error) {
	if folder == "" {
		return built()
	}
	source, err := read(folder, scriptName)
	if err != nil {
		return Bundle{}, err
	}
	contents, err := read(folder, "manifest.json")
	if err != nil {
		return Bundle{}, err
	}
	manifest, err := generator.ParseManifest([]byte(textfile.Decode(contents)))
	if err != nil {
		return Bundle{}, fmt.Errorf("%s: %w", filepath.Join(folder, "manifest.json"), err)
	}
	return describe([]byte(textfile.Decode(source)), manifest), nil
}

// Digest tells bundles apart in a report.
func (b Bundle) Digest() string {
	return fmt.Sprintf("%.6x", sha256.Sum256([]byte(b.Script.Source)))
}

// built is shared by the runs of a process.
var built = sync.OnceValues(build)

func build() (Bundle, error) {
	result, err := generator.Build(generator.Options{})
	if err != nil {
		return Bundle{}, err
	}
	for _, file := range result.Files {
		if file.Name == scriptName {
			return describe(file.Contents, result.Manifest), nil
		}
	}
	return Bundle{}, errors.New("the build made no " + scriptName)
}

func read(folder, name string) ([]byte, error) {
	file := filepath.Join(folder, name)
	contents, err := textfile.ReadUpTo(file, textfile.MaxRecordSize)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %s; name a folder that `webglshim build` wrote", file, textfile.Cause(err))
	}
	return contents, nil
}

func describe(source []byte, manifest generator.Manifest) Bundle {
	bundle := Bundle{
		Script:     browser.Script{Name: scriptName, Source: string(source)},
		GlobalName: cmp.Or(manifest.Options.GlobalName, "webglshim"),
	}
	for _, feature := range manifest.Features {
		bundle.Features = append(bundle.Features, feature.ID)
	}
	return bundle
}
