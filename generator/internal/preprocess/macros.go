package preprocess

import (
	"fmt"
	"slices"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
)

type macro struct {
	// parameters is nil for a macro without parentheses.
	parameters map[string]int
	body       glsltext.Line
	expanding  bool
}

func (p *preprocessor) define(line glsltext.Line) {
	name, parameters, body := line.Macro()
	defined := &macro{body: body}
	if parameters != nil {
		defined.parameters = map[string]int{}
		for i, parameter := range parameters {
			defined.parameters[parameter.Text] = i
		}
	}
	p.macros[name.Text] = defined
}

// pendingToken is a token that may be scanned again, or else the mark that a macro's expansion ends.
type pendingToken struct {
	glsltext.Token
	// frozen is a macro's name met inside its own expansion, which must never expand.
	frozen bool
	ends   *macro
}

type expansion struct {
	*preprocessor
	read func() (glsltext.Token, bool)
	// pending is read first, from its end.
	pending     []pendingToken
	inCondition bool
}

func (p *preprocessor) expandList(tokens glsltext.Line, inCondition bool) glsltext.Line {
	return p.expand(func() (glsltext.Token, bool) { return shift(&tokens) }, inCondition)
}

// expand expands all that read gives. In a condition, `defined` is an operator.
func (p *preprocessor) expand(read func() (glsltext.Token, bool), inCondition bool) glsltext.Line {
	expanded := (&expansion{preprocessor: p, read: read, inCondition: inCondition}).run()
	tokens := make(glsltext.Line, len(expanded))
	for i, token := range expanded {
		tokens[i] = token.Token
	}
	return tokens
}

// next gives an empty token at the end.
func (e *expansion) next() pendingToken {
	for len(e.pending) > 0 {
		last := e.pending[len(e.pending)-1]
		e.pending = e.pending[:len(e.pending)-1]
		if last.ends == nil {
			return last
		}
		last.ends.expanding = false
	}
	if e.read == nil {
		return pendingToken{}
	}
	token, _ := e.read()
	return pendingToken{Token: token}
}

func (e *expansion) run() []pendingToken {
	var output []pendingToken
	for token := e.next(); token.Text != "" && e.Refusal == nil; token = e.next() {
		switch called := e.macros[token.Text]; {
		case e.inCondition && token.Text == "defined":
			token.Text = e.readDefined()
		case called == nil || token.frozen:
		case called.expanding:
			token.frozen = true
		case e.call(token.Token, called):
			continue
		}
		output = append(output, token)
	}
	return output
}

func (e *expansion) readDefined() string {
	name := e.next()
	if name.Text == "(" {
		name = e.next()
		e.next()
	}
	if e.isDefined(name.Token) {
		return "1"
	}
	return "0"
}

// call reports false for the name of a macro with parameters that no arguments follow.
func (e *expansion) call(name glsltext.Token, called *macro) bool {
	var values [][]pendingToken
	if called.parameters != nil {
		if open := e.next(); open.Text != "(" {
			e.pending = append(e.pending, open)
			return false
		}
		values = e.readArguments(name)
	}
	called.expanding = true
	e.pending = append(e.pending, pendingToken{ends: called})
	for _, part := range slices.Backward(called.body) {
		index, isParameter := called.parameters[part.Text]
		if !isParameter {
			e.pending = append(e.pending, pendingToken{Token: glsltext.Token{Text: part.Text, Offset: name.Offset, End: name.End}})
		} else if index < len(values) {
			e.spend(len(values[index]), name)
			e.pushBack(values[index])
		}
		if e.spend(1, name); e.Refusal != nil {
			break
		}
	}
	return true
}

func (e *expansion) pushBack(tokens []pendingToken) {
	for _, token := range slices.Backward(tokens) {
		e.pending = append(e.pending, token)
	}
}

func (e *expansion) spend(tokens int, at glsltext.Token) {
	if e.macroTokens -= tokens; e.macroTokens < 0 {
		e.refuse(at, fmt.Sprintf("macros expand to over %d tokens; use functions instead", maxMacroTokens))
	}
	e.count(tokens, at)
}

func (e *expansion) readArguments(call glsltext.Token) [][]pendingToken {
	values := [][]pendingToken{nil}
	for depth := 1; e.Refusal == nil; {
		token := e.next()
		switch token.Text {
		case "(":
			depth++
		case ")":
			depth--
		}
		if depth == 0 || token.Text == "" {
			break
		}
		if named := e.macros[token.Text]; named != nil && named.expanding {
			token.frozen = true
		}
		if token.Text == "," && depth == 1 {
			values = append(values, nil)
		} else {
			values[len(values)-1] = append(values[len(values)-1], token)
		}
		e.spend(1, call)
	}
	if e.macroDepth++; e.macroDepth > maxNesting {
		e.refuse(call, tooDeep)
	}
	for i, value := range values {
		inner := expansion{preprocessor: e.preprocessor, inCondition: e.inCondition}
		inner.pushBack(value)
		values[i] = inner.run()
	}
	e.macroDepth--
	return values
}
