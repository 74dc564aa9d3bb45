package migrate

import (
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
)

// token is a token with what is known of its surroundings.
type token struct {
	glsltext.Token
	// output is what a word becomes.
	output string
	branch *conditionalBranch
	// before and after are its neighbours in the code, or in a macro's body. At an end they are empty, not nil.
	before, after *token
	// macro names the macro whose body it is in.
	macro string
	// inDirective marks a word of a directive, outside a macro's body.
	inDirective bool
	// needsConstant marks a place where no function of the user's can be called.
	needsConstant bool
	declares      *declaration
	// closer and arguments are those of an opening bracket.
	closer    *token
	arguments int
	// opener is that of a closing one.
	opener *token
}

func (t *token) isCall() bool { return t.after.Text == "(" }

func (t *token) isField() bool {
	return t.before.Text == "." || t.declares != nil && t.declares.kind == field
}

type directive struct {
	glsltext.Line
	branch    *conditionalBranch
	afterCode bool
}

// gap is a place between global declarations.
type gap struct {
	offset int
	branch *conditionalBranch
}

// outline is what the tokens of a source show, in all of its branches and macros.
type outline struct {
	source      string
	comments    []glsltext.Token
	root        *conditionalBranch
	allBranches []*conditionalBranch
	// words leaves out the branches for 300. byName has the same words.
	words  []*token
	byName map[string][]*token
	// otherDirectives are those that are neither conditionals nor about macros.
	otherDirectives []directive
	gaps            []gap
	// declarations leaves out dead branches, as do declared, which has the same by name, and macros.
	declarations []*declaration
	declared     map[string][]*declaration
	// macros has each body of a macro. One that is only tested has none.
	macros          map[string][][]*token
	statementMacros map[string]statementMacro
}

// statementMacro is a macro whose body ends a statement, so that no semicolon need follow it.
type statementMacro struct {
	takesArguments bool
	// braces is how many more it opens than it closes.
	braces int
}

func readOutline(source string, predefined map[string]int) *outline {
	text := glsltext.Tokenize(source)
	o := &outline{
		source: source, comments: text.Comments, root: &conditionalBranch{from: -1, to: len(source), stages: map[string]bool{}},
		byName: map[string][]*token{}, declared: map[string][]*declaration{}, macros: map[string][][]*token{},
		statementMacros: map[string]statementMacro{},
	}
	branch, code := o.root, newScanner(o)
	// Each branch goes on from the state before its conditional. The first live one gives the state after it.
	type conditional struct{ before, after *scanner }
	var conditionals []conditional
	for _, line := range text.Lines {
		if code.start == nil && code.braces == 0 && !branch.dead && (isOpening(line) || line.Directive() == "define") {
			o.gaps = append(o.gaps, gap{line[0].Offset, branch})
		}
		switch name := line.Directive(); {
		case !line.IsDirective():
			code.readAll(line, branch, "")
		case isOpening(line):
			before := code
			conditionals = append(conditionals, conditional{before: &before})
			o.readNames(line, branch)
			branch = openBranch(line, branch, nil, predefined)
			o.allBranches = append(o.allBranches, branch)
		case len(conditionals) > 0 && (name == "elif" || name == "else" || name == "endif"):
			open, ended := &conditionals[len(conditionals)-1], code
			if branch.to = line[0].Offset; open.after == nil && !branch.dead {
				open.after = &ended
			}
			code = *open.before
			o.readNames(line, branch.outer)
			if name != "endif" {
				branch = openBranch(line, branch.outer, branch, predefined)
				o.allBranches = append(o.allBranches, branch)
				continue
			}
			if open.after != nil {
				code = *open.after
			}
			branch, conditionals = branch.outer, conditionals[:len(conditionals)-1]
		case name == "define":
			o.readMacro(line, branch)
		case name == "undef" || name == "line":
			o.readNames(line, branch)
		case !branch.for300:
			o.otherDirectives = append(o.otherDirectives, directive{line, branch, code.last.Text != ""})
		}
	}
	return o
}

func isOpening(line glsltext.Line) bool {
	return slices.Contains([]string{"if", "ifdef", "ifndef"}, line.Directive())
}

func (o *outline) newToken(from glsltext.Token, branch *conditionalBranch) *token {
	added := &token{Token: from, output: from.Text, branch: branch, before: nothing, after: nothing}
	if from.IsWord() && !branch.for300 {
		o.words, o.byName[from.Text] = append(o.words, added), append(o.byName[from.Text], added)
	}
	return added
}

// nothing lies beyond the first and the last token. It is never changed.
var nothing = func() *token {
	empty := &token{}
	empty.before, empty.after = empty, empty
	return empty
}()

// readNames reads the operands of a directive, each word of which names a macro.
func (o *outline) readNames(line glsltext.Line, branch *conditionalBranch) {
	for _, operand := range line[2:] {
		o.newToken(operand, branch).inDirective = true
		if _, known := o.macros[operand.Text]; !known && operand.IsWord() {
			o.macros[operand.Text] = nil
		}
	}
}

func (o *outline) readMacro(line glsltext.Line, branch *conditionalBranch) {
	name, parameters, body := line.Macro()
	o.newToken(name, branch).inDirective = true
	for _, parameter := range parameters {
		declared := o.newToken(parameter, branch)
		declared.inDirective = true
		o.declare(&declaration{name: declared, kind: local})
	}
	inner := newScanner(o)
	tokens := inner.readAll(body, branch, name.Text)
	if branch.dead {
		return
	}
	o.macros[name.Text] = append(o.macros[name.Text], tokens)
	if spelled := body.Spell(); inner.last.Is(";", "{", "}") {
		o.statementMacros[name.Text] = statementMacro{parameters != nil, strings.Count(spelled, "{") - strings.Count(spelled, "}")}
	}
}

func (o *outline) declare(declared *declaration) {
	name := declared.name
	if name.declares = declared; !name.branch.dead {
		o.declarations, o.declared[name.Text] = append(o.declarations, declared), append(o.declared[name.Text], declared)
	}
}

// declaredAs gives the declarations of a name that are of the given kinds.
func (o *outline) declaredAs(name string, kinds ...kind) []*declaration {
	var found []*declaration
	for _, declared := range o.declared[name] {
		if slices.Contains(kinds, declared.kind) {
			found = append(found, declared)
		}
	}
	return found
}

// firstWordOf sees through a macro that stands for a qualifier, as `#define CF const float` does.
func (o *outline) firstWordOf(word *token) *token {
	if bodies := o.macros[word.Text]; len(bodies) > 0 && len(bodies[0]) > 0 {
		return bodies[0][0]
	}
	return word
}

func (o *outline) isMacro(name string) bool {
	_, is := o.macros[name]
	return is
}
