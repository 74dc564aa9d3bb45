// Package generator builds WebGL shim bundles in memory: options in, files out.
package generator

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/generator/internal/bundle"
	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/generator/internal/modules"
)

// Options selects what to build. The zero value builds every feature, minified.
type Options struct {
	// Features lists the IDs to include, with their dependencies. Empty means all.
	Features []string `json:"features,omitempty"`
	// Exclude lists the IDs to leave out, with the features that depend on them.
	Exclude []string `json:"exclude,omitempty"`
	// Scan, if set, adds the features that an app needs; an empty Features then means no others.
	// Exclude overrules it.
	Scan *ScanReport `json:"-"`
	// NoMinify keeps the code readable.
	NoMinify bool `json:"noMinify"`
	// GlobalName is the global that the classic scripts define. Empty means "webglshim".
	GlobalName string `json:"globalName"`
}

// File is one output file. Its name is a slash-separated path from the output folder.
type File struct {
	Name     string
	Contents []byte
}

// Result is a finished build.
type Result struct {
	// Files holds every output, manifest.json among them.
	Files    []File
	Manifest Manifest
}

// Build generates the bundles. The same options give the same bytes.
func Build(options Options) (*Result, error) {
	plan, err := newPlan(options)
	if err != nil {
		return nil, err
	}
	shim, err := plan.bundleShim()
	if err != nil {
		return nil, err
	}
	files, err := plan.buildFiles(shim)
	if err != nil {
		return nil, err
	}
	return plan.result(files)
}

// plan is checked options, with the sources for the features that they select.
type plan struct {
	options Options
	data    modules.Data
	sources *bundle.Sources
}

func newPlan(options Options) (*plan, error) {
	options = options.normalised()
	if err := checkGlobalName(options.GlobalName); err != nil {
		return nil, err
	}
	wanted := options.wanted()
	if len(wanted) == 0 {
		return nil, errors.New("the scan found no use of WebGL; scan the app's scripts or its built output, or name features with --features")
	}
	selection, err := features.Select(wanted, options.Exclude)
	if err != nil {
		return nil, err
	}
	data := modules.Data{Selection: selection, GlobalName: options.GlobalName}
	sources, err := bundle.NewSources(data)
	if err != nil {
		return nil, err
	}
	return &plan{options: options, data: data, sources: sources}, nil
}

func (p *plan) result(files []File) (*Result, error) {
	manifest := describe(p.options, p.data.Selection, files)
	manifestFile, err := manifest.file()
	if err != nil {
		return nil, err
	}
	return &Result{Files: append(files, manifestFile), Manifest: manifest}, nil
}

func (o Options) normalised() Options {
	o.Features = sortedIDs(o.Features)
	o.Exclude = sortedIDs(o.Exclude)
	o.GlobalName = cmp.Or(o.GlobalName, "webglshim")
	return o
}

func sortedIDs(ids []string) []string {
	var trimmed []string
	for _, id := range ids {
		trimmed = append(trimmed, strings.TrimSpace(id))
	}
	slices.Sort(trimmed)
	return slices.Compact(trimmed)
}

func (o Options) wanted() []features.Choice {
	if len(o.Features) == 0 && o.Scan == nil {
		return features.Everything()
	}
	var wanted []features.Choice
	for _, id := range o.Features {
		wanted = append(wanted, features.Choice{ID: id, Reason: "requested"})
	}
	if o.Scan != nil {
		for _, need := range o.Scan.Features {
			if need.NeededBy == "" {
				wanted = append(wanted, features.Choice{ID: need.ID, Reason: need.String(), Optional: true})
			}
		}
	}
	return wanted
}

var identifier = regexp.MustCompile(`^[A-Za-z_$][\w$]*$`)

// Declaring one of these at the top of a script is legal, but has no effect or breaks the bundle.
var takenGlobals = strings.Fields(`undefined NaN Infinity window self globalThis document location top name
	console Object Array Math Map Set WeakMap Symbol eval arguments await yield let static`)

func checkGlobalName(name string) error {
	// esbuild knows the reserved words.
	usable := identifier.MatchString(name) && !slices.Contains(takenGlobals, name) &&
		len(api.Transform("var "+name, api.TransformOptions{Format: api.FormatESModule}).Errors) == 0
	if !usable {
		return fmt.Errorf("global name %q is not a free JavaScript identifier; use one such as myShim", name)
	}
	return nil
}
