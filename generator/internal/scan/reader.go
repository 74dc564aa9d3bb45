package scan

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/webglshim/webglshim/internal/jslex"
)

const getContext = "getContext"

// mostOpenBrackets is where a file stops being a script that does not parse, and is refused.
const mostOpenBrackets = 1_000_000

// reader draws clues from the tokens of one script.
type reader struct {
	file  *file
	known *vocabulary
	lexer *jslex.Lexer
	// base is the spot that offsets are filled into.
	base spot
	// nesting counts the strings around this script. Inside one, all spots are at that string.
	nesting int
	require string

	// recent holds the tokens before the current one, the latest first.
	recent [3]jslex.Token
	groups []group
	// untracked counts the open brackets past those that a script can have, which get no group.
	untracked int
	// contextUses gives, for each variable that holds a context, the offset where it last showed that.
	contextUses map[string]int
	// typeVariables are passed to getContext. comparisons holds the context types that variables are compared with.
	typeVariables map[string]bool
	comparisons   []comparison
	usesWasm      *spot

	unknownLoads   []reference
	makesObjectURL bool
}

// group is the script, or an open bracket or template substitution in it.
type group struct {
	opener byte
	// callee is the name before an opening parenthesis, and receiver is the name before its dot.
	callee, receiver string
	arguments        int
	// assigned is the variable that the current expression is assigned to.
	assigned string
	// onContext marks a subscript of a context.
	onContext bool
	inTry     bool
	// inPattern marks the arguments of a call that a bundler expands, which are read as a whole.
	inPattern bool
	load      load
	sum       sum
}

type comparison struct {
	variable string
	clue     clue
}

func newReader(f *file, code string, base spot) *reader {
	return &reader{
		file: f, known: known(), lexer: jslex.New(code), base: base, require: hostRequire,
		groups: []group{{}}, contextUses: map[string]int{}, typeVariables: map[string]bool{},
	}
}

func (r *reader) read() {
	for r.file.tooDeep == nil {
		token := r.lexer.Next()
		switch token.Kind {
		case jslex.End:
			r.finish(token)
			return
		case jslex.Name:
			r.operand(token)
			r.name(token)
		case jslex.Number:
			r.operand(token)
			r.number(token)
		case jslex.Regexp:
			r.operand(token)
		case jslex.Punctuation:
			r.punctuation(token)
		case jslex.String, jslex.TemplateHead, jslex.TemplateMiddle, jslex.TemplateTail:
			r.text(token)
		}
		r.recent = [3]jslex.Token{token, r.recent[0], r.recent[1]}
	}
}

func (r *reader) finish(end jslex.Token) {
	for len(r.groups) > 1 {
		r.close(end)
	}
	r.endSum(end)
	r.noteUnknownLoads()
	for _, compared := range r.comparisons {
		if r.typeVariables[compared.variable] {
			r.file.add(compared.clue)
		}
	}
	// Compiled code passes its constants and shaders through a thin layer of script.
	if r.usesWasm != nil && r.file.has(accessed, shaderSource) {
		r.file.add(clue{kind: hiddenCalls, name: "WebAssembly beside WebGL calls", spot: *r.usesWasm})
	}
}

func (r *reader) top() *group { return &r.groups[len(r.groups)-1] }

func (r *reader) spotAt(offset int, text string) spot {
	at := r.base
	if r.nesting == 0 {
		at.offset = offset
	} else {
		at.needle = text
	}
	return at
}

func (r *reader) note(kind kind, name string, token jslex.Token) {
	r.file.add(clue{kind: kind, name: name, spot: r.spotAt(token.Offset, token.Text)})
}

func (r *reader) name(token jslex.Token) {
	switch token.Text {
	case getContext:
		r.request(token)
		return
	case "createObjectURL":
		r.makesObjectURL = true
		return
	case "WebAssembly":
		at := r.spotAt(token.Offset, token.Text)
		r.usesWasm = &at
		return
	}
	term, matters := r.known.terms[token.Text]
	if !matters {
		return
	}
	if !r.recent[0].Is(".") {
		r.note(named, token.Text, token)
		return
	}
	receiver := r.recent[1]
	if term.telltale && receiver.Kind == jslex.Name {
		r.contextUses[receiver.Text] = token.Offset
	}
	// Options and other libraries' objects borrow the names of methods.
	isCall := strings.HasPrefix(r.lexer.Rest(), "(")
	if (term.common || term.webgl2Only && !isCall) && !r.isContext(receiver) {
		r.note(named, token.Text, token)
		return
	}
	r.note(accessed, token.Text, token)
	if term.webgl2Only && isCall {
		r.note(called, token.Text, token)
	}
}

var (
	plainArgument    = regexp.MustCompile("^\\s*\\(\\s*(?:\\)|[\"'`][\\w-]*[\"'`]\\s*[,)])")
	variableArgument = regexp.MustCompile(`^\s*\(\s*(?:[\w$]+\.)*([\w$]+)\s*[,)]`)
)

func (r *reader) request(token jslex.Token) {
	const longestArgument = 200
	rest := r.lexer.Rest()
	rest = rest[:min(len(rest), longestArgument)]
	if plainArgument.MatchString(rest) {
		r.note(plainRequest, getContext, token)
		return
	}
	r.note(computedRequest, getContext, token)
	if argument := variableArgument.FindStringSubmatch(rest); argument != nil {
		r.typeVariables[argument[1]] = true
	}
}

var contextName = regexp.MustCompile(`^[_$]*(?:(?:web)?gl2?(?:Context|Ctx)?|GLctx)[_$\d]*$`)

// isContext judges a variable by its name and its use. A minifier gives one short name to many
// variables, so for those only a use close by counts.
func (r *reader) isContext(variable jslex.Token) bool {
	const shortName, closeBy = 2, 2000
	if variable.Kind != jslex.Name {
		return false
	}
	if used, found := r.contextUses[variable.Text]; found && (len(variable.Text) > shortName || variable.Offset-used < closeBy) {
		return true
	}
	return (strings.Contains(variable.Text, "gl") || strings.Contains(variable.Text, "GL")) && contextName.MatchString(variable.Text)
}

func (r *reader) number(token jslex.Token) {
	const shortest = len("3e3")
	if len(token.Text) < shortest || token.Text[0] == '.' {
		return
	}
	var value int64
	if strings.HasPrefix(token.Text, "0x") {
		value, _ = strconv.ParseInt(token.Text, 0, 64)
	} else if float, _ := strconv.ParseFloat(token.Text, 64); float == math.Trunc(float) && float <= math.MaxUint32 {
		value = int64(float)
	}
	for _, name := range r.known.constants[value] {
		r.file.add(clue{kind: guessed, name: name, spelling: token.Text, spot: r.spotAt(token.Offset, token.Text)})
	}
}

func (r *reader) punctuation(token jslex.Token) {
	switch token.Text {
	case "+":
		r.top().sum.plus()
	case ".":
		r.operand(token)
	case "(", "[", "{":
		r.operand(token)
		r.open(token.Text[0])
	case ")", "]", "}":
		r.close(token)
	default:
		r.endSum(token)
		r.noteChoice(token)
		switch top := r.top(); token.Text {
		case ",", ";":
			top.arguments++
			top.assigned = ""
		case "=":
			if r.recent[0].Kind == jslex.Name {
				top.assigned = r.recent[0].Text
			}
		}
	}
}

func (r *reader) open(opener byte) {
	before := r.recent[0]
	if len(r.groups) > jslex.MostBrackets+1 {
		if r.untracked++; len(r.groups)+r.untracked > mostOpenBrackets+1 {
			r.file.tooDeep = new(r.spotAt(before.Offset, ""))
		}
		return
	}
	opened := group{opener: opener, inPattern: r.top().inPattern, inTry: r.top().inTry || opener == '{' && before.Is("try")}
	switch {
	case opener == '(' && before.Kind == jslex.Name:
		opened.callee = before.Text
		if r.recent[1].Is(".") {
			opened.receiver = r.recent[2].Text
		}
		r.openCall(&opened)
	case opener == '[':
		opened.onContext = r.isContext(before) && !strings.HasPrefix(r.lexer.Rest(), "Symbol.")
	}
	r.groups = append(r.groups, opened)
}

func (r *reader) close(token jslex.Token) {
	top := r.top()
	if top.onContext && len(top.sum.parts) == 0 && strings.HasPrefix(r.lexer.Rest(), "(") {
		r.note(hiddenCalls, "a method with a computed name", token)
	}
	r.endSum(token)
	if r.untracked > 0 {
		r.untracked--
		return
	}
	if top.load.name != "" {
		r.closeLoad(top.load)
	}
	if len(r.groups) > 1 {
		r.groups = r.groups[:len(r.groups)-1]
	}
}
