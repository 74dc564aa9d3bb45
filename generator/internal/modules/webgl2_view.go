package modules

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/internal/webgl"
)

// PackedWebGL2Constants lists the constants that WebGL2 adds by rising value, each name after
// its step from the one before. A step of 1 is left out.
func (Data) PackedWebGL2Constants() string {
	byValue := func(a, b webgl.Constant) int { return cmp.Compare(a.Value, b.Value) }
	var entries []string
	var previous int64
	for _, constant := range slices.SortedStableFunc(slices.Values(webgl.WebGL2Constants), byValue) {
		entry := constant.Name
		if step := constant.Value - previous; step != 1 {
			entry = strconv.FormatInt(step, 10) + entry
		}
		entries = append(entries, entry)
		previous = constant.Value
	}
	return strings.Join(entries, " ")
}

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

// LeftOutNames gives, for each method and trigger of the capabilities that are left out, the capability's ID.
func (d Data) LeftOutNames() map[string]string {
	names := map[string]string{}
	for _, feature := range d.slot(features.WebGL2Capabilities).LeftOut {
		for _, name := range slices.Concat(feature.Methods, feature.Triggers) {
			names[name] = cmp.Or(names[name], feature.ID)
		}
	}
	return names
}
