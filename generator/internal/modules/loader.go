package modules

import (
	"slices"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/internal/webgl"
)

// PolyfilledExtensions names the extensions that the selected polyfills supply: those that trigger them.
func (d Data) PolyfilledExtensions() []string {
	var names []string
	for _, feature := range d.slot(features.ExtensionPolyfills).Included {
		for _, extension := range webgl.Extensions {
			if slices.Contains(feature.Triggers, extension.Name) {
				names = append(names, extension.Name)
			}
		}
	}
	return names
}
