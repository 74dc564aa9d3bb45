// Package glsltext tells what it can about GLSL from its words and tokens alone, without parsing it.
package glsltext

import (
	"iter"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// The stages.
const (
	Vertex   = "vertex"
	Fragment = "fragment"
)

// Words yields each identifier outside comments, with its byte offset.
func Words(source string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for at := 0; at < len(source); {
			rest := source[at:]
			switch c := rest[0]; {
			case isWordPart(c):
				length := 1
				for length < len(rest) && isWordPart(rest[length]) {
					length++
				}
				if c > '9' && !yield(at, rest[:length]) {
					return
				}
				at += length
			case strings.HasPrefix(rest, "//"):
				_, after, _ := strings.Cut(rest, "\n")
				at = len(source) - len(after)
			case strings.HasPrefix(rest, "/*"):
				_, after, _ := strings.Cut(rest[2:], "*/")
				at = len(source) - len(after)
			default:
				at++
			}
		}
	}
}

func isWordPart(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' || c == '_'
}

// HasMain reports whether the text defines a shader's entry point.
func HasMain(source string) bool {
	previous := ""
	for _, word := range Words(source) {
		if previous == "void" && word == "main" {
			return true
		}
		previous = word
	}
	return false
}

var (
	versionLine = regexp.MustCompile(`^#[ \t]*version\b`)
	version300  = regexp.MustCompile(`^#[ \t]*version[ \t]+300[ \t]+es\b`)
)

// TrimToVersion drops the blank space before a #version line, which WebGL would reject.
func TrimToVersion(source string) (trimmed string, linesDropped int) {
	trimmed = strings.TrimLeft(source, " \t\r\n\v\f")
	if !strings.HasPrefix(trimmed, "#") || !versionLine.MatchString(trimmed) {
		return source, 0
	}
	return trimmed, strings.Count(source[:len(source)-len(trimmed)], "\n")
}

// Is300 reports whether the text opens as GLSL ES 300 does.
func Is300(source string) bool {
	trimmed, _ := TrimToVersion(source)
	return strings.HasPrefix(trimmed, "#") && version300.MatchString(trimmed)
}

var stageWords = map[string]string{
	"vert": Vertex, "vs": Vertex, "vsh": Vertex, "vertex": Vertex, "vshader": Vertex, "glslv": Vertex,
	"frag": Fragment, "fs": Fragment, "fsh": Fragment, "fragment": Fragment, "fshader": Fragment, "glslf": Fragment,
}

// IsShaderFile reports whether the name has an extension that shaders are saved with.
func IsShaderFile(name string) bool {
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(name), "."))
	return stageWords[extension] != "" || slices.Contains([]string{"glsl", "essl", "shader"}, extension)
}

// StageOfName reads the stage from a name such as a.vert, a.frag.glsl, a_vs.glsl or vertex.glsl.
// It returns "" for any other: vertex_colors.glsl may well be a fragment shader.
func StageOfName(name string) string {
	base := strings.ToLower(filepath.Base(name))
	extension := filepath.Ext(base)
	if stage := stageWords[strings.TrimPrefix(extension, ".")]; stage != "" {
		return stage
	}
	stem := strings.TrimSuffix(base, extension)
	return stageWords[stem[strings.LastIndexAny(stem, "._- ")+1:]]
}

var stageMarks = map[string]string{
	"gl_Position": Vertex, "gl_PointSize": Vertex, "gl_VertexID": Vertex, "gl_InstanceID": Vertex, "attribute": Vertex,
	"gl_FragColor": Fragment, "gl_FragData": Fragment, "gl_FragCoord": Fragment, "gl_FragDepth": Fragment,
	"gl_FragDepthEXT": Fragment, "gl_FrontFacing": Fragment, "gl_PointCoord": Fragment, "discard": Fragment,
}

// StageOfWord gives the only stage that has a built-in or keyword, or "".
func StageOfWord(word string) string { return stageMarks[word] }

// StageOfSource reads the stage from the built-ins that a shader names. It returns "" if it names
// those of both stages, as a file does that holds both under #ifdef.
func StageOfSource(source string) string {
	stage := ""
	for _, word := range Words(source) {
		if marked := stageMarks[word]; marked != "" {
			if stage != "" && stage != marked {
				return ""
			}
			stage = marked
		}
	}
	if stage == "" {
		// A vertex shader that draws anything writes gl_Position; a 300 es fragment shader needs no built-in.
		return Fragment
	}
	return stage
}
