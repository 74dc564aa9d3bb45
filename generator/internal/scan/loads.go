package scan

import (
	"path"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/internal/jslex"
)

// load is an open call that loads a script, such as import(…).
type load struct {
	// name is how messages and --ignore call it. It is "" for any other bracket.
	name   string
	callee jslex.Token
	// referencesBefore counts the file's references when the call opened.
	referencesBefore int
	// choices counts the operators that pick between values in its argument.
	choices int
}

const (
	importLoad = "import()"
	workerLoad = "Worker()"
)

// openCall looks at a call that has just opened.
func (r *reader) openCall(call *group) {
	isMember := r.recent[1].Is(".")
	switch callee := call.callee; {
	case callee == "import" && !isMember:
		call.load.name = importLoad
	case callee == hostRequire && !call.inTry:
		call.load.name = "require()"
	case callee == "importScripts":
		call.load.name = "importScripts()"
	case isWorker(callee) && (isMember || r.recent[1].Is("new")):
		call.load.name = workerLoad
	case strings.HasPrefix(callee, "glob") && (call.receiver == "meta" || call.receiver == "Astro"):
		call.inPattern = true
		r.notePatterns("import.meta.glob()", globsOf)
	case callee == "context" && call.receiver == r.require, callee == "webpackContext" && call.receiver == "meta":
		call.inPattern = true
		r.notePatterns("require.context()", contextOf)
	}
	call.load.callee, call.load.referencesBefore = r.recent[0], len(r.file.references)
}

func isWorker(callee string) bool { return callee == "Worker" || callee == "SharedWorker" }

// noteChoice counts the operators of a ? b : c, a || b and a ?? b.
func (r *reader) noteChoice(token jslex.Token) {
	doubled := (token.Is("|") || token.Is("?")) && r.recent[0].Is(token.Text)
	if top := r.top(); top.arguments == 0 && (doubled || token.Is(":")) {
		top.load.choices++
	}
}

// closeLoad doubts a load that can take a value which no string stands for.
func (r *reader) closeLoad(call load) {
	isDefinition := strings.HasPrefix(strings.TrimLeft(r.lexer.Rest(), " "), "{")
	if r.recent[0].Is("(") || isDefinition || len(r.file.references)-call.referencesBefore > call.choices {
		return
	}
	r.unknownLoads = append(r.unknownLoads, reference{kind: unknownLoad, specifier: call.name, spot: r.spotAt(call.callee.Offset, call.callee.Text)})
}

// noteUnknownLoads trusts a worker whose script the file makes itself, or names in another place.
func (r *reader) noteUnknownLoads() {
	if len(r.unknownLoads) == 0 {
		return
	}
	hasWorkerScript := r.makesObjectURL || slices.ContainsFunc(r.file.references, func(ref reference) bool {
		return ref.kind == scriptURL && ref.optional || strings.Contains(ref.specifier, "?worker") || strings.HasSuffix(ref.specifier, "js?url")
	})
	for _, ref := range r.unknownLoads {
		if ref.specifier != workerLoad || !hasWorkerScript {
			r.file.references = append(r.file.references, ref)
		}
	}
}

// reference notes a string that names another file.
func (r *reader) reference(l literal) bool {
	if l.in.inPattern {
		return true
	}
	name := withoutQuery(l.text)
	computed := strings.Contains(name, hole)
	found := reference{specifier: l.text, optional: l.in.inTry && !computed}
	callee := l.in.callee
	if l.in.arguments > 0 && callee != "importScripts" {
		callee = ""
	}
	isStatement := (l.before[0].Is("from") || l.before[0].Is("import")) && !computed
	switch {
	case isShaderAddress(l.text):
		found.kind = shaderURL
		if isStatement || callee == "import" || callee == r.require {
			found.kind = moduleImport
		}
	case strings.Trim(name, hole) == "" || isEquality(l.before[0]) || isEquality(l.after):
		return false
	case isStatement || callee == "import":
		found.kind = moduleImport
	case callee == r.require:
		found.kind, found.optional = requireCall, l.in.inTry
	case callee == "importScripts" || isWorker(callee), callee == "URL" && isWorker(r.groups[len(r.groups)-2].callee):
		found.kind = scriptURL
	case formatOf(name) != scriptFormat:
		return false
	case l.in.assigned == "src" && !strings.ContainsAny(name, " \n"):
		found.kind = scriptURL
	case callee == "URL" && strings.HasPrefix(r.lexer.Rest(), "import.meta"):
		found.kind, found.optional = scriptURL, true
	default:
		return false
	}
	if computed {
		found.pattern = computedPattern(name)
	} else if strings.Contains(name, "*") && found.kind == moduleImport {
		found.pattern = globPattern(name, nil)
	}
	found.spot = r.spotAt(l.first.Offset, l.first.Text)
	r.file.references = append(r.file.references, found)
	return true
}

func isShaderAddress(text string) bool {
	const longest = 300
	if len(text) > longest || !strings.Contains(text, ".") || strings.ContainsAny(text, " \n;") {
		return false
	}
	return glsltext.IsShaderFile(withoutQuery(text))
}

// notePatterns reads ahead through the arguments of a call that a bundler expands.
func (r *reader) notePatterns(name string, referencesOf func(first, rest []jslex.Token) []reference) {
	references := referencesOf(argumentsIn(r.lexer.Rest()))
	if len(references) == 0 {
		references = []reference{{kind: unknownLoad, specifier: name}}
	}
	for _, ref := range references {
		ref.spot = r.spotAt(r.recent[0].Offset, r.recent[0].Text)
		r.file.references = append(r.file.references, ref)
	}
}

// argumentsIn gives the tokens of an open call's first argument, and those of the others.
func argumentsIn(code string) (first, rest []jslex.Token) {
	const mostTokens = 1000
	lexer, depth, into := jslex.New(code), 0, &first
	for range mostTokens {
		token := lexer.Next()
		switch {
		case token.Kind == jslex.End || token.Closes() && depth == 0:
			return first, rest
		case token.Opens():
			depth++
		case token.Closes():
			depth--
		case token.Is(",") && depth == 0:
			into = &rest
			continue
		}
		// Bundlers take only literals here.
		if into == &first && token.Kind != jslex.String && !token.Is("[") && !token.Is("]") && !token.Is(",") {
			break
		}
		*into = append(*into, token)
	}
	return nil, nil
}

// globsOf reads import.meta.glob("./a/*.js") and import.meta.glob(["./a/*", "!./a/b"], { base: "../c" }).
func globsOf(first, options []jslex.Token) (references []reference) {
	var base string
	for i := 2; i < len(options); i++ {
		if options[i-2].Text == "base" && options[i].Kind == jslex.String {
			base = jslex.Unescape(options[i].Text)
		}
	}
	var globs, exclusions []string
	for _, token := range first {
		if token.Kind != jslex.String {
			continue
		}
		glob, excludes := strings.CutPrefix(jslex.Unescape(token.Text), "!")
		if base != "" && strings.HasPrefix(glob, ".") {
			if glob = path.Join(base, glob); !path.IsAbs(glob) {
				glob = "./" + glob
			}
		}
		if excludes {
			exclusions = append(exclusions, glob)
		} else {
			globs = append(globs, glob)
		}
	}
	for _, glob := range globs {
		references = append(references, reference{specifier: glob, pattern: globPattern(glob, exclusions)})
	}
	return references
}

// contextOf reads require.context("./a", false, /b/) and import.meta.webpackContext("./a", { regExp: /b/ }).
func contextOf(first, options []jslex.Token) []reference {
	if len(first) != 1 {
		return nil
	}
	folder, recursive, filter := jslex.Unescape(first[0].Text), true, ""
	for i, token := range options {
		isOption := func(name string) bool { return i > 1 && options[i-2].Text == name }
		switch {
		case token.Is("false") && (i == 0 || isOption("recursive")):
			recursive = false
		case token.Kind == jslex.Regexp && (i == 1 || isOption("regExp")):
			filter = token.Text
		}
	}
	return []reference{{specifier: path.Join(folder, hole), pattern: contextPattern(folder, recursive, filter)}}
}
