package modules

import (
	"cmp"
	"slices"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/internal/webgl"
)

// WebGL1OnlyExtensions names the extensions that WebGL2 absorbed or replaced.
func (Data) WebGL1OnlyExtensions() []string {
	var names []string
	for _, extension := range webgl.Extensions {
		if extension.InWebGL2 == webgl.Core || extension.InWebGL2 == webgl.Replaced {
			names = append(names, extension.Name)
		}
	}
	return names
}

// ValueTypes lists the types of uniforms, attributes and outputs that are no samplers.
func (Data) ValueTypes() []webgl.ValueType { return webgl.ValueTypes }

// SamplerTypes lists the types of samplers.
func (Data) SamplerTypes() []webgl.SamplerType { return webgl.SamplerTypes }

// LeftOutCapabilities lists the WebGL2 view's capabilities that the bundle lacks.
func (d Data) LeftOutCapabilities() []features.Feature {
	return d.slot(features.WebGL2Capabilities).LeftOut
}

// LeftOutNames gives, for each method and trigger of the capabilities that are left out, the capability's ID.
func (d Data) LeftOutNames() map[string]string {
	names := map[string]string{}
	for _, feature := range d.LeftOutCapabilities() {
		for _, name := range slices.Concat(feature.Methods, feature.Triggers) {
			names[name] = cmp.Or(names[name], feature.ID)
		}
	}
	return names
}
