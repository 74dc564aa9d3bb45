package modules

import (
	"regexp"

	"github.com/webglshim/webglshim/internal/webgl"
	"github.com/webglshim/webglshim/polyfills"
)

// GLSLTables are the facts about the shading language.
type GLSLTables struct {
	Types      []webgl.GLSLType
	Extensions []webgl.GLSLExtension
	Variables  []webgl.GLSLVariable
	Reserved   []webgl.GLSLWords
	Functions  []webgl.GLSLFunctions

	DepthRangeFields  []string
	InvariantSources  [][2]string
	DefaultPrecisions map[string][][2]string
	MediumpIn100      []string
}

// GLSL gives the translator's tables.
func (Data) GLSL() GLSLTables {
	return GLSLTables{
		webgl.GLSLTypes, webgl.GLSLExtensions, webgl.GLSLVariables, webgl.GLSLReserved, webgl.GLSLBuiltins,
		webgl.GLSLDepthRangeFields, webgl.GLSLInvariantSources, webgl.GLSLDefaultPrecisions, webgl.GLSLMediumpIn100,
	}
}

// internalMember matches a one-line declaration, or an interface, under a one-line comment that starts with @internal.
var internalMember = regexp.MustCompile(`(?m)^ */\*\* @internal .*\n(export interface .*\{\n(?s:.*?)^\}\n|.*\n)`)

// TranslatorTypes gives the source of the translator's public types, which declarations repeat.
func (Data) TranslatorTypes() (string, error) {
	source, err := polyfills.FS.ReadFile("glsl/types.ts")
	return internalMember.ReplaceAllString(string(source), ""), err
}
