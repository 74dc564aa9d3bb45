// Package features lists what a bundle can hold, and works out a selection's dependencies.
package features

import "slices"

// Fidelity says how closely a feature matches the native version.
type Fidelity string

// The fidelities of a feature.
const (
	Exact       Fidelity = "exact"
	Approximate Fidelity = "approximate"
	Refused     Fidelity = "refused"
)

// Slot names the place where a feature's `plugin` export is wired in. The page's code
// finds a slot's plug-ins in generated/plugins/<slot>.ts, dependencies first.
type Slot string

// The slots.
const (
	Extensions         Slot = "extensions"
	ExtensionPolyfills Slot = "extensionPolyfills"
	GLSLUpgrade        Slot = "glslUpgrade"
	GLSLDowngrade      Slot = "glslDowngrade"
	WebGL1View         Slot = "webgl1View"
	WebGL2View         Slot = "webgl2View"
	WebGL2Capabilities Slot = "webgl2Capabilities"
)

// Slots lists every slot.
var Slots = []Slot{
	Extensions, ExtensionPolyfills, GLSLUpgrade, GLSLDowngrade, WebGL1View, WebGL2View, WebGL2Capabilities,
}

// Feature is one row of the table.
type Feature struct {
	ID string
	// Folder holds its code, under polyfills. The index.ts there exports `plugin`.
	Folder   string
	Summary  string
	Slot     Slot
	Requires []string
	// Methods are the context methods that it implements. They trigger it in a scan, and a
	// bundle without it refuses them.
	Methods []string
	// Triggers are the other names whose use in an app calls for it: exports, constants, extensions and
	// GLSL words. A view is also called for by a request for its type of context.
	Triggers []string
	// HostExtensions are the extensions that it relies on for its best result.
	HostExtensions []string
	Fidelity       Fidelity
	// Differences state, a sentence each, what is approximated or refused.
	Differences []string
	// Caveats are further differences, each with the names by which a scan can tell that an app meets it.
	Caveats []Caveat
}

// All lists every feature.
var All = withCaveatsStated(
	slices.Concat(extensionFeatures, translatorFeatures, webgl1ViewFeatures, webgl2ViewFeatures, imageFeatures),
)

// Lookup finds a feature by its ID.
func Lookup(id string) (Feature, bool) {
	index := slices.IndexFunc(All, func(f Feature) bool { return f.ID == id })
	if index < 0 {
		return Feature{}, false
	}
	return All[index], true
}
