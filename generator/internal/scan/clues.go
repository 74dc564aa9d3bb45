package scan

import (
	"path/filepath"

	"github.com/go-sourcemap/sourcemap"
)

// kind says what a clue shows.
type kind uint8

// The kinds up to called concern a name of the vocabulary, weakest first.
const (
	// guessed: a number equals the constant, or a concatenation could spell the name.
	guessed kind = iota
	// worded: it is a word of a string that is not prose, or of a shader.
	worded
	// named: it is an identifier, or a whole string.
	named
	// accessed: it is read as a member.
	accessed
	// called: it is a method that only a WebGL2 context has, and is called.
	called

	// requested: the context type is an argument of getContext.
	requested
	// mentioned: the context type is a string elsewhere, and may reach getContext.
	mentioned
	// plainRequest and computedRequest: getContext is called with a literal, or used any other way.
	plainRequest
	computedRequest

	// shader100 and shader300: there is a shader of that version, or without a version line.
	shader100
	shader300
	// hiddenCalls: the calls that reach the context cannot be read off the code.
	hiddenCalls
	// hiddenShaders: a shader file is named that was not found.
	hiddenShaders
	// unread: a script is loaded that was not found.
	unread
)

// clue is one sign, in one file, of what an app needs.
type clue struct {
	kind kind
	// name is from the vocabulary, or is a context type, or else describes the sign.
	name string
	// spelling is what a guess rests on.
	spelling string
	spot     spot
}

// importKind says how a file is named, which decides where to look for it and what its absence means.
type importKind uint8

const (
	moduleImport importKind = iota
	requireCall
	// scriptURL is the address of a script tag or a worker.
	scriptURL
	shaderURL
	shaderInclude
	// unknownLoad is a call that loads what only the running app knows. Its specifier names the call.
	unknownLoad
)

func (k importKind) isAddress() bool { return k == scriptURL || k == shaderURL }

type reference struct {
	kind      importKind
	specifier string
	// pattern is set where the specifier can stand for many files.
	pattern *pattern
	// optional marks one that the app can do without, as in a try block.
	optional bool
	spot     spot
}

// folder is where the search for the file starts.
func (r reference) folder() string { return filepath.Dir(realPath(r.spot.file.path)) }

// wholeShader is the complete text of a GLSL ES 300 shader.
type wholeShader struct {
	source, stage string
	// spotAt places a byte offset into source.
	spotAt func(offset int, text string) spot
}

// file is what was learnt from one file.
type file struct {
	// path is for opening it, and shown for messages.
	path, shown string
	text        string
	// failed marks a file that could not be read at all.
	failed bool
	// bundled marks a module from a bundler's list, which also has all that it imports.
	bundled bool
	// compiled marks a module whose text came from the bundler: a page, or else JavaScript whatever its name.
	compiled bool
	// guessedFormat marks a file that an import led to, and whose extension is unknown. It may be data.
	guessedFormat bool
	// included marks a file that a shader includes, which is GLSL whatever its name.
	included bool
	// tooDeep is where the file nests past mostOpenBrackets, or nil.
	tooDeep *spot

	// clues holds the first of each kind and name, in order.
	clues      []clue
	seen       map[clueKey]bool
	references []reference
	importMap  map[string]string
	shaders    []wholeShader
	problems   []Problem

	lookedForMap bool
	sourceMap    *sourcemap.Consumer
}

type clueKey struct {
	kind kind
	name string
}

func (f *file) has(kind kind, name string) bool { return f.seen[clueKey{kind, name}] }

func (f *file) add(c clue) {
	if f.has(c.kind, c.name) {
		return
	}
	if f.seen == nil {
		f.seen = map[clueKey]bool{}
	}
	f.seen[clueKey{c.kind, c.name}] = true
	f.clues = append(f.clues, c)
}
