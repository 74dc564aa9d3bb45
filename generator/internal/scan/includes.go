package scan

import (
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
)

// #pragma glslify: noise = require(glsl-noise/simplex/3d) and #pragma glslify: import("./a.glsl")
var glslifyOperand = regexp.MustCompile(`^:[^\n(]*\b(?:require|import)\s*\(\s*["']?([^\s"',)]+)`)

// noteInclude notes the file that GLSL includes, if the word at that offset starts such a directive.
func (f *file) noteInclude(text string, offset int, word string, spotAt func(offset int, needle string) spot) {
	const longestLine = 400
	name, rest := "", text[offset+len(word):]
	switch word {
	case "glslify":
		if match := glslifyOperand.FindStringSubmatch(rest[:min(len(rest), longestLine)]); match != nil {
			name = match[1]
		}
	case "include", "import":
		if strings.HasSuffix(strings.TrimRight(text[:offset], " \t"), "#") {
			name, _ = glsltext.IncludedName(rest)
		}
	}
	if name == "" {
		return
	}
	// Engines keep their chunks in scripts, under such names.
	isChunk := word != "glslify" && !strings.ContainsAny(name, "./")
	// A string may hold any language.
	if !f.isShader() && word != "glslify" && !glsltext.IsShaderFile(name) && !strings.HasPrefix(name, ".") {
		return
	}
	f.references = append(f.references, reference{kind: shaderInclude, specifier: name, optional: isChunk, spot: spotAt(offset, word)})
}

func (f *file) isShader() bool { return f.included || formatOf(f.path) == shaderFormat }

// findInclude looks beside the shader, in the folders above it and in installed packages, with the
// endings that shader loaders add.
func (s *scanner) findInclude(ref reference) (name string, found bool) {
	endings := []string{"", ".glsl", "/index.glsl"}
	if importer := ref.spot.file; importer.isShader() {
		endings = append(endings, path.Ext(importer.path))
	}
	for folder := range upFrom(ref.folder()) {
		for _, below := range []string{"", "public", "node_modules"} {
			for _, ending := range endings {
				if name := filepath.Join(folder, below, ref.specifier+ending); isRegularFile(name) {
					return name, true
				}
			}
		}
	}
	// An alias, or a package's main file.
	name, found = s.find(ref)
	return name, found && name != "" && formatOf(name) != scriptFormat
}
