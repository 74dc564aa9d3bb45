package generator

import (
	"errors"
	"slices"

	"github.com/webglshim/webglshim/generator/internal/bundle"
)

// BundlerScripts is what a bundler plug-in adds to an app. Each is a classic script that declares
// the one variable that Options.GlobalName names.
type BundlerScripts struct {
	Features []ManifestFeature `json:"features"`
	// Whole is the shim, and Parts what a WebGL1 host and a WebGL2-only host can use of it, which may be nothing.
	Whole string   `json:"whole"`
	Parts []string `json:"parts"`
	// Start is a function that loads a part if the host needs it, and then runs an entry.
	Start string `json:"start"`
	// WriteTag is a function that loads a part, if the host needs it, ahead of the rest of a page.
	WriteTag string `json:"writeTag"`
}

// BuildForBundler generates the scripts. It gives nil if the app has no use for an installed shim.
func BuildForBundler(options Options) (*BundlerScripts, error) {
	if len(options.wanted()) == 0 {
		return nil, nil
	}
	plan, err := newPlan(options)
	if err != nil {
		return nil, err
	}
	serves := func(kind hostKind) bool { return len(inSlots(plan.data.Selection, kind.slots)) > 0 }
	if !slices.ContainsFunc(hostKinds[:], serves) {
		return nil, nil
	}
	shim, err := plan.bundleShim()
	if err != nil {
		return nil, err
	}
	script := func(module bundle.Output, moduleErr error) string {
		if err = errors.Join(err, moduleErr); err == nil {
			module, err = module.Script(plan.options.GlobalName)
		}
		return string(module.Code)
	}
	scripts := &BundlerScripts{
		Features: describe(plan.options, plan.data.Selection, nil).Features,
		Whole:    script(shim.whole.module, nil),
		Start:    script(plan.sources.Bundle(bundle.Job{Entry: "loader/start.ts", Minify: !options.NoMinify})),
		WriteTag: script(plan.sources.Bundle(bundle.Job{Entry: "loader/write-tag.ts", Minify: !options.NoMinify})),
	}
	scripts.Parts = make([]string, len(hostKinds))
	for i, kind := range hostKinds {
		if serves(kind) {
			scripts.Parts[i] = script(shim.parts[i].module, nil)
		}
	}
	return scripts, err
}
