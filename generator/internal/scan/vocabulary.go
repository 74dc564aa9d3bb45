package scan

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/internal/webgl"
)

// Context types. The prefixed name of WebGL1 is recorded as webgl1Type.
const (
	webgl1Type = "webgl"
	webgl2Type = "webgl2"
)

var contextTypes = map[string]string{webgl1Type: webgl1Type, "experimental-webgl": webgl1Type, webgl2Type: webgl2Type}

const (
	// webgl2Class is named by code that checks which version it was given.
	webgl2Class  = "WebGL2RenderingContext"
	shaderSource = "shaderSource"
	// uniformBlock is the trigger for a declaration that has no keyword of its own.
	uniformBlock = "uniform block"
	// flatVarying is the trigger for a keyword that is a common word too.
	flatVarying = "flat varying"
)

// telltales are methods that all WebGL code calls, and little else does.
var telltales = []string{
	shaderSource, "useProgram", "getUniformLocation", "bindBuffer", "bindTexture", "bindFramebuffer",
	"texImage2D", "texParameteri", "vertexAttribPointer", "drawArrays", "drawElements", "clearColor",
}

// Database, URL and audio libraries have methods of these names too.
var commonMethod = regexp.MustCompile(`Query|Sampler$|Sync$|^readBuffer$`)

// term is what the scanner knows of a name.
type term struct {
	telltale bool
	// webgl2Only marks a method that no WebGL1 context has, even with its extensions applied.
	webgl2Only bool
	// webgl2Constant marks a constant that WebGL2 added.
	webgl2Constant bool
	// webgl1Only marks an extension that WebGL2 absorbed, or a function of one.
	webgl1Only bool
	// common marks a method whose name alone does not show that it is WebGL's.
	common bool
}

// vocabulary is every name that matters to a scan, drawn from the feature and WebGL tables.
type vocabulary struct {
	terms map[string]term
	// triggers lists the names that bear on a feature, sorted.
	triggers []string
	// constants gives the triggers that have a value, for code in which a minifier has inlined it.
	constants map[int64][]string
	// extensions gives the registry's spelling by lower-case name.
	extensions map[string]string
}

var known = sync.OnceValue(func() *vocabulary {
	v := &vocabulary{
		terms:      map[string]term{webgl2Class: {}},
		constants:  map[int64][]string{},
		extensions: map[string]string{},
	}
	for _, feature := range features.All {
		v.triggers = slices.Concat(v.triggers, feature.Methods, feature.Triggers)
		for _, caveat := range feature.Caveats {
			v.triggers = append(v.triggers, caveat.Names...)
		}
	}
	slices.Sort(v.triggers)
	v.triggers = slices.Compact(v.triggers)
	for _, name := range v.triggers {
		v.terms[name] = term{}
	}
	for _, name := range telltales {
		v.terms[name] = term{telltale: true}
	}
	for _, method := range webgl.WebGL2Methods {
		v.terms[method] = term{webgl2Only: true, common: commonMethod.MatchString(method)}
	}
	for _, constant := range webgl.WebGL2Constants {
		if _, matters := v.terms[constant.Name]; matters {
			v.terms[constant.Name] = term{webgl2Constant: true}
		}
	}
	v.addConstants(webgl.WebGL1Constants)
	v.addConstants(webgl.WebGL2Constants)
	for _, extension := range webgl.Extensions {
		v.addExtension(extension)
	}
	return v
})

func (v *vocabulary) addConstants(constants []webgl.Constant) {
	// Smaller values are in every program.
	const leastTelling = 0x0B00
	for _, constant := range constants {
		if _, matters := v.terms[constant.Name]; matters && constant.Value >= leastTelling {
			v.constants[constant.Value] = append(v.constants[constant.Value], constant.Name)
		}
	}
}

func (v *vocabulary) addExtension(extension webgl.Extension) {
	v.addConstants(extension.Constants)
	v.extensions[strings.ToLower(extension.Name)] = extension.Name
	absorbed := extension.InWebGL2 == webgl.Core
	v.terms[extension.Name] = term{webgl1Only: absorbed}
	if !absorbed && extension.InWebGL2 != webgl.Replaced {
		return
	}
	for _, function := range extension.Functions {
		v.terms[function.Name] = term{webgl1Only: true}
		if applied, found := v.terms[extension.Strip(function.Name)]; found {
			applied.webgl2Only = false
			v.terms[extension.Strip(function.Name)] = applied
		}
	}
}

// extensionNamed gives the extension that getExtension would find by that name, or "".
func (v *vocabulary) extensionNamed(text string) string {
	const longest = 64
	if len(text) > longest || !strings.Contains(text, "_") {
		return ""
	}
	lower := strings.ToLower(text)
	for _, prefix := range []string{"webkit_", "moz_", "gl_"} {
		lower = strings.TrimPrefix(lower, prefix)
	}
	return v.extensions[lower]
}
