package scan

import (
	"cmp"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
)

// format is a sort of file.
type format uint8

const (
	otherFormat format = iota
	scriptFormat
	htmlFormat
	shaderFormat
)

var scriptLoaders = map[string]api.Loader{
	".js": api.LoaderJSX, ".mjs": api.LoaderJSX, ".cjs": api.LoaderJSX, ".jsx": api.LoaderJSX,
	".ts": api.LoaderTS, ".mts": api.LoaderTS, ".cts": api.LoaderTS, ".tsx": api.LoaderTSX,
}

func extensionOf(name string) string { return strings.ToLower(filepath.Ext(name)) }

func formatOf(name string) format {
	extension := extensionOf(name)
	if _, isScript := scriptLoaders[extension]; isScript {
		return scriptFormat
	}
	switch extension {
	case ".html", ".htm", ".xhtml", ".vue", ".svelte", ".astro":
		return htmlFormat
	}
	if glsltext.IsShaderFile(name) {
		return shaderFormat
	}
	return otherFormat
}

// Declarations and source maps name all that a library could do, and none of it runs.
var neverRuns = regexp.MustCompile(`(?i)\.(d\.[cm]?ts|map)$`)

// read finds the clues in the file's text. A file with an unknown extension is judged by its contents.
func (f *file) read() {
	format := formatOf(f.path)
	if f.compiled && !strings.Contains(extensionOf(f.path), "htm") {
		f.readScript(f.text, 0, dialect{loader: cmp.Or(scriptLoaders[extensionOf(f.path)], javaScript.loader), loose: true})
		return
	}
	if f.included {
		format = shaderFormat
	}
	if format == otherFormat {
		switch {
		case strings.HasPrefix(strings.TrimSpace(f.text), "<"):
			format = htmlFormat
		case glsltext.Is300(f.text) || shaderStart.MatchString(f.text):
			format = shaderFormat
		}
	}
	switch format {
	case htmlFormat:
		f.readHTML()
	case shaderFormat:
		f.readShader(f.text, 0, glsltext.StageOfName(f.path))
	case scriptFormat:
		f.readScript(f.text, 0, dialect{loader: scriptLoaders[extensionOf(f.path)]})
	case otherFormat:
		f.readScript(f.text, 0, dialect{loader: javaScript.loader, loose: f.guessedFormat})
	}
}

var shaderStart = regexp.MustCompile(`\A(?s:\s|//[^\n]*|/\*.*?\*/)*(#\s*(version|extension|if|define)|(precision|attribute|uniform|varying|void)\s)`)

// readShader reads GLSL that stands as it is at offset base of the file.
func (f *file) readShader(source string, base int, stage string) {
	f.readGLSL(source, stage, func(offset int, needle string) spot {
		return spot{file: f, offset: base + offset, needle: needle}
	})
}
