package scan

import (
	"slices"
	"strings"

	"github.com/webglshim/webglshim/internal/jslex"
)

// literal is a string of a script, with its surroundings.
type literal struct {
	// text has a hole for each part that is computed.
	text   string
	first  jslex.Token
	before [2]jslex.Token
	after  jslex.Token
	in     *group
}

// literal works out what a string is for.
func (r *reader) literal(l literal) {
	if l.isMessage() || r.reference(l) {
		return
	}
	const longestName = 64
	switch {
	case l.after.Is(".") && strings.HasPrefix(r.lexer.Rest(), "split("):
		// Minifiers write a list of names as one string.
		for _, name := range strings.FieldsFunc(l.text, func(c rune) bool { return strings.ContainsRune(" ,;|", c) }) {
			r.wholeName(l, name)
		}
	case len(l.text) > longestName:
	case strings.Contains(l.text, hole):
		r.partialName(l)
	default:
		r.wholeName(l, l.text)
	}
	start := r.spotAt(l.first.Offset, "")
	if l.in.callee != "eval" || !r.file.readQuotedScript(l.text, start, r.nesting) {
		r.file.readText(l.text, start, r.nesting)
	}
}

func (l literal) isMessage() bool {
	callee := l.in.callee
	return l.in.receiver == "console" || strings.HasSuffix(callee, "Error") || callee == "alert" || l.before[0].Is("throw")
}

var (
	elementFunctions = []string{"getElementById", "getElementsByClassName", "getElementsByName", "querySelector", "querySelectorAll", "setAttribute"}
	searchMethods    = []string{"indexOf", "includes", "startsWith", "endsWith"}
	elementKeys      = []string{"id", "class", "className"}
)

// namesSomethingElse tells the many canvases called "webgl" from a context type.
func (l literal) namesSomethingElse() bool {
	keyed := l.before[0].Is(":") || l.before[0].Is("=")
	return slices.Contains(elementFunctions, l.in.callee) || slices.Contains(searchMethods, l.in.callee) ||
		l.in.receiver == "classList" || keyed && slices.Contains(elementKeys, l.before[1].Text)
}

func isEquality(token jslex.Token) bool {
	return token.Is("===") || token.Is("==") || token.Is("!==") || token.Is("!=")
}

func (r *reader) wholeName(l literal, name string) {
	if contextType := contextTypes[name]; contextType != "" {
		r.contextType(l, clue{name: contextType, spelling: name})
		return
	}
	if name == getContext {
		r.note(computedRequest, getContext, l.first)
		return
	}
	if extension := r.known.extensionNamed(name); extension != "" {
		name = extension
	}
	term, matters := r.known.terms[name]
	switch {
	case !matters:
	case l.in.opener == '[' && l.before[0].Is("[") && l.after.Is("]") && l.before[1].Kind == jslex.Name:
		r.note(accessed, name, l.first)
		if term.webgl2Only && l.in.onContext {
			r.note(called, name, l.first)
		}
	default:
		r.note(named, name, l.first)
	}
}

func (r *reader) contextType(l literal, found clue) {
	found.kind, found.spot = mentioned, r.spotAt(l.first.Offset, l.first.Text)
	switch {
	case isEquality(l.before[0]):
		r.comparisons = append(r.comparisons, comparison{l.before[1].Text, found})
	case isEquality(l.after):
		r.comparisons = append(r.comparisons, comparison{jslex.New(r.lexer.Rest()).Next().Text, found})
	case l.in.callee == getContext:
		found.kind = requested
		r.file.add(found)
		if variable := r.groups[len(r.groups)-2].assigned; variable != "" {
			r.contextUses[variable] = l.first.Offset
		}
	case !l.namesSomethingElse():
		r.file.add(found)
	}
}

// partialName notes each name that a string such as "texImage" + n + "D" could spell.
func (r *reader) partialName(l literal) {
	// Shorter pieces, such as "get", begin names in every program.
	const leastTelling = 4
	pieces := strings.Split(l.text, hole)
	fixed := len(l.text) - len(pieces) + 1
	if strings.ContainsAny(l.text, " \n") || fixed < leastTelling && !l.in.onContext {
		return
	}
	spelling := strings.ReplaceAll(l.text, hole, "…")
	if strings.Contains(l.text, webgl1Type) {
		for _, contextType := range []string{webgl1Type, webgl2Type} {
			if couldSpell(pieces, contextType) {
				r.contextType(l, clue{name: contextType, spelling: spelling})
			}
		}
	}
	for _, name := range r.known.triggers {
		if couldSpell(pieces, name) {
			r.file.add(clue{kind: guessed, name: name, spelling: `"` + spelling + `"`, spot: r.spotAt(l.first.Offset, l.first.Text)})
		}
	}
}

// couldSpell reports whether name is the pieces, at least two, with any text between them.
func couldSpell(pieces []string, name string) bool {
	rest, fits := strings.CutPrefix(name, pieces[0])
	for _, piece := range pieces[1 : len(pieces)-1] {
		if fits {
			_, rest, fits = strings.Cut(rest, piece)
		}
	}
	return fits && strings.HasSuffix(rest, pieces[len(pieces)-1])
}
