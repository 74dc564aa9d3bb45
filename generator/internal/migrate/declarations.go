package migrate

import "github.com/webglshim/webglshim/generator/internal/glsltext"

type kind int

const (
	global kind = iota
	local
	loopIndex
	field
	function
	structure
)

type declaration struct {
	name *token
	kind kind
	// storage is const, uniform, attribute, varying or "".
	storage string
	// owner names the struct of a field.
	owner string
	// typeName is the last word of the type, and start the first token of the statement.
	typeName, start *token
	// initializer has the tokens after a global's =, from all branches. ends has the comma or semicolon after it in each.
	initializer, ends []*token
}

// above gives the earliest offset of the declaration that lies in the branch of its name.
func (d *declaration) above() int {
	if d.start.branch == d.name.branch {
		return d.start.Offset
	}
	first := d.name
	for first.before.branch == d.name.branch {
		first = first.before
	}
	return first.Offset
}

// bracket is an open parenthesis or square bracket.
type bracket struct {
	opener *token
	commas int
	outer  *bracket
}

// scanner finds declarations by the tokens around a name. A copy can go on by itself, as each branch of a conditional must.
type scanner struct {
	outline *outline
	last    *token
	braces  int
	bracket *bracket
	// start is the first token of the current statement, or nil between two.
	start   *token
	storage string
	// variable is the one that the statement declared last.
	variable *declaration
	// structName is set in a struct's body and after it, and structStatement is the state to go on with there.
	structName      *token
	structStatement *scanner
}

func newScanner(o *outline) scanner { return scanner{outline: o, last: nothing} }

func (s *scanner) readAll(line glsltext.Line, branch *conditionalBranch, macro string) []*token {
	tokens := make([]*token, len(line))
	for i, from := range line {
		current := s.outline.newToken(from, branch)
		current.macro, current.before = macro, s.last
		if s.last != nothing && s.last.after == nothing {
			s.last.after = current
		}
		if stage := glsltext.StageOfWord(from.Text); stage != "" && macro == "" && !branch.dead {
			branch.noteStage(stage)
		}
		s.read(current)
		s.followMacro(current)
		tokens[i], s.last = current, current
	}
	return tokens
}

func (s *scanner) read(current *token) {
	if s.start == nil {
		if s.start = current; s.braces == 0 && current.macro == "" && !current.branch.dead {
			s.outline.gaps = append(s.outline.gaps, gap{current.Offset, current.branch})
		}
	}
	if current.Is(";", ",", "=", "[", "(", ")", "{") && s.last.IsWord() && s.last.declares == nil {
		s.readName(s.last, current)
	}
	current.needsConstant = current.macro == "" && (s.braces == 0 || s.storage == "const" || s.inLoopHeader())
	if v := s.variable; v != nil && v.kind == global && v.name.after.Text == "=" && current != v.name.after {
		if s.bracket == nil && current.Is(",", ";") {
			v.ends = append(v.ends, current)
		} else if s.last.Text != "," || s.bracket != nil {
			v.initializer = append(v.initializer, current)
		}
	}
	if first := s.outline.firstWordOf(current); first.Is("const", "uniform", "attribute", "varying") && s.bracket == nil {
		s.storage = first.Text
	}
	switch current.Text {
	case "(", "[":
		s.bracket = &bracket{opener: current, outer: s.bracket}
	case ",":
		if s.bracket != nil {
			s.bracket = &bracket{s.bracket.opener, s.bracket.commas + 1, s.bracket.outer}
		}
	case ")", "]":
		s.closeBracket(current)
	case "{":
		s.openBrace(current)
	case "}":
		s.closeBrace()
	case ";":
		if s.bracket == nil {
			s.endStatement()
		}
	}
}

// followMacro takes in the braces and the last semicolon of a macro whose use ends at the token.
func (s *scanner) followMacro(current *token) {
	name := current.Text
	if current.opener != nil {
		name = current.opener.before.Text
	}
	if used, found := s.outline.statementMacros[name]; found && s.bracket == nil && used.takesArguments == (current.opener != nil) {
		s.braces = max(s.braces+used.braces, 0)
		s.endStatement()
	}
}

func (s *scanner) inLoopHeader() bool {
	return s.bracket != nil && s.bracket.opener.before.Text == "for"
}

// readName declares a word that follows a type, or a comma in a list of variables.
func (s *scanner) readName(name, next *token) {
	if isKeyword(name.Text) {
		return
	}
	declared := &declaration{name: name, storage: s.storage, typeName: name.before, start: s.start}
	switch before := name.before; {
	case before.Text == "struct":
		declared.kind = structure
		s.outline.declare(declared)
		return
	case next.Text == "{":
		return
	case before.Text == "," && s.bracket == nil && s.variable != nil:
		declared.typeName = s.variable.typeName
	case before.Text == "}" && s.structName != nil:
		declared.typeName = s.structName
	case !before.mayEndType():
		return
	}
	switch {
	case next.Text == "(" && s.braces == 0 && s.bracket == nil:
		declared.kind = function
	case next.Text == "(":
		return
	case s.inLoopHeader():
		declared.kind = loopIndex
	case s.structStatement != nil:
		declared.kind, declared.owner = field, s.structStatement.structName.Text
	case s.braces > 0 || s.bracket != nil:
		declared.kind = local
	}
	if s.outline.declare(declared); declared.kind != function && s.bracket == nil {
		s.variable = declared
	}
}

func (t *token) mayEndType() bool {
	return t.Text == "]" || isType(t.Text) || t.IsWord() && !isKeyword(t.Text)
}

func (s *scanner) closeBracket(closer *token) {
	if s.bracket == nil {
		return
	}
	opener := s.bracket.opener
	opener.closer, closer.opener = closer, opener
	if s.last != opener && s.last.Text != "void" {
		opener.arguments = s.bracket.commas + 1
	}
	s.bracket = s.bracket.outer
}

func (s *scanner) openBrace(brace *token) {
	if s.last.Text == "struct" || s.last.before.Text == "struct" {
		s.structName = brace.before
		statement := *s
		s.structStatement = &statement
	}
	s.braces++
	s.endStatement()
}

func (s *scanner) closeBrace() {
	if s.structStatement != nil {
		*s = *s.structStatement
		return
	}
	s.braces = max(s.braces-1, 0)
	s.endStatement()
}

func (s *scanner) endStatement() {
	s.start, s.storage, s.variable, s.structName, s.bracket = nil, "", nil, nil, nil
}
