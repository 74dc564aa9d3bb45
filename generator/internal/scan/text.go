package scan

import (
	"regexp"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
)

// maxNesting bounds scripts within strings within scripts.
const maxNesting = 3

// readText reads text of no declared kind, which starts at that spot: a string, or the contents of
// a script tag of a made-up type. It may be a script, GLSL, a piece of either, or prose.
func (f *file) readText(text string, start spot, nesting int) {
	const shortestName = 3
	if len(text) < shortestName {
		return
	}
	// A message that quotes a call does not parse.
	if f.hasNewCall(text) {
		f.readQuotedMarkup(text, start, nesting)
		if f.readQuotedScript(text, start, nesting) {
			return
		}
	}
	if isProse(text) {
		return
	}
	f.readGLSL(text, "", func(offset int, needle string) spot {
		at := start
		at.needle, at.skip = needle, strings.Count(text[:offset], needle)
		return at
	})
}

// readQuotedScript reads text as a script, if it parses as one. Workers and development bundles
// keep scripts in strings.
func (f *file) readQuotedScript(text string, start spot, nesting int) bool {
	if nesting >= maxNesting {
		return false
	}
	code, _, failure := toPlainJavaScript(strings.ReplaceAll(text, hole, "_"), javaScript, api.SourceMapNone)
	if failure == nil {
		reader := newReader(f, code, start)
		reader.nesting = nesting + 1
		reader.read()
	}
	return failure == nil
}

// readGLSL reads a shader, or a piece of one. The stage is "" if it is not known.
func (f *file) readGLSL(text, stage string, spotAt func(offset int, needle string) spot) {
	vocabulary := known()
	previous := ""
	for offset, word := range glsltext.Words(text) {
		f.noteInclude(text, offset, word, spotAt)
		name := word
		switch {
		case strings.HasPrefix(word, "GL_"):
			name = vocabulary.extensionNamed(word)
		case previous == "uniform" && strings.HasPrefix(strings.TrimLeft(text[offset+len(word):], " \t\n"), "{"):
			name = uniformBlock
		case previous == "flat" && slices.Contains(afterFlat, word):
			name = flatVarying
		}
		previous = word
		if _, matters := vocabulary.terms[name]; matters && !f.has(worded, name) {
			f.add(clue{kind: worded, name: name, spot: spotAt(offset, word)})
		}
	}

	hasMain := strings.Contains(text, "main") && glsltext.HasMain(text)
	switch {
	case glsltext.Is300(text):
		f.add(clue{kind: shader300, name: "#version 300 es", spot: spotAt(0, "#")})
		if hasMain && !strings.Contains(text, hole) {
			if stage == "" {
				stage = glsltext.StageOfSource(text)
			}
			f.shaders = append(f.shaders, wholeShader{source: text, stage: stage, spotAt: spotAt})
		}
	case hasMain && !f.has(shader100, "a GLSL ES 100 shader"):
		f.add(clue{kind: shader100, name: "a GLSL ES 100 shader", spot: spotAt(0, "main")})
	}
}

// hasNewCall reports whether the text seems to call getContext, or a WebGL method that the file is
// not yet known to use. Parsing it would otherwise add little to reading its words.
func (f *file) hasNewCall(text string) bool {
	if !strings.Contains(text, "(") {
		return false
	}
	terms := known().terms
	for rest := text; ; {
		var found bool
		if _, rest, found = strings.Cut(rest, "."); !found {
			return false
		}
		const longestName = 40
		name, _, isCall := strings.Cut(rest[:min(len(rest), longestName)], "(")
		if _, matters := terms[name]; isCall && (matters && !f.has(accessed, name) || name == getContext) {
			return true
		}
	}
}

var (
	codeMark       = regexp.MustCompile(`[{}#=]|;(\S|\s*\n|\s*$)`)
	afterFlat      = strings.Fields("in out centroid varying")
	glslQualifiers = strings.Fields("uniform precision in out inout const flat smooth centroid invariant attribute varying lowp mediump highp")
)

// isProse looks for three plain words in a row, in text that has none of the marks of code.
func isProse(text string) bool {
	const enough = 3
	run := 0
	for word := range strings.SplitSeq(text, " ") {
		plain := word != "" && !strings.ContainsFunc(word, func(c rune) bool { return c|0x20 < 'a' || c|0x20 > 'z' })
		if !plain || slices.Contains(glslQualifiers, word) {
			run = 0
		} else if run++; run == enough {
			return !codeMark.MatchString(text)
		}
	}
	return false
}
