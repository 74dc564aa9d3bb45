package webgl

import (
	"fmt"
	"strings"
	"testing"
)

func TestEveryGLSLTypeHasTheShapeThatItsNameSays(t *testing.T) {
	prefixes := map[string]string{float: "", signed: "i", unsigned: "u", "BOOL": "b"}
	scalars := map[string]string{float: "float", signed: "int", unsigned: "uint", "BOOL": "bool"}
	targets := map[string]string{"TEXTURE_2D": "2D", "TEXTURE_3D": "3D", "TEXTURE_CUBE_MAP": "Cube", "TEXTURE_2D_ARRAY": "2DArray"}
	names := map[string]string{"NONE": "void"}
	for _, value := range ValueTypes {
		switch {
		case value.Columns > 1:
			name := fmt.Sprintf("mat%dx%d", value.Columns, value.Rows)
			names[value.Constant] = strings.TrimSuffix(name, fmt.Sprintf("x%d", value.Columns))
		case value.Rows > 1:
			names[value.Constant] = fmt.Sprintf("%svec%d", prefixes[value.ComponentType], value.Rows)
		default:
			names[value.Constant] = scalars[value.ComponentType]
		}
	}
	for _, sampler := range SamplerTypes {
		names[sampler.Constant] = prefixes[sampler.ComponentType] + "sampler" + targets[sampler.Target]
		if sampler.Shadow {
			names[sampler.Constant] += "Shadow"
		}
	}
	for _, glslType := range GLSLTypes {
		if names[glslType.Constant] != glslType.Name {
			t.Errorf("%s is described as %q, want %s", glslType.Constant, names[glslType.Constant], glslType.Name)
		}
	}
}
