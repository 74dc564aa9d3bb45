package preprocess

import "github.com/webglshim/webglshim/generator/internal/glsltext"

// level is what lies open between a pair of brackets. Each count is at most what the translator
// would find, so that nothing is refused here which it accepts.
type level struct {
	// outer is the depth at which the bracket opened.
	outer int
	// statements counts the if, for, while and do that the current statement is the body of.
	statements int
	// ifs has, for each if that can still take an else, the number of statements with it.
	ifs []int
	// assignments counts = and ?, which nest to the right.
	assignments int
	// prefixes counts the operators before the current operand.
	prefixes int
	// operand is the height of that operand's tree, and tallest that of the expressions before it.
	operand, tallest int
	// operators has, by binding, the height of each binary operator that waits for its right operand.
	operators [glsltext.TightestBinding + 1]int
	// isHeader marks the parentheses after if, for and the like, which are no operand.
	isHeader bool
}

func (l *level) depth() int { return l.outer + l.statements + l.assignments + l.prefixes }

// join gives the operand to the waiting operators that bind at least so tightly, and returns the height of the result.
func (l *level) join(binding int) int {
	height := l.operand
	for tighter := glsltext.TightestBinding; tighter >= binding; tighter-- {
		if l.operators[tighter] > 0 {
			height, l.operators[tighter] = max(l.operators[tighter], height+1), 0
		}
	}
	l.prefixes, l.operand = 0, 0
	return height
}

func (l *level) endOperands() { l.tallest = max(l.tallest, l.join(1)) }

// findTooDeep gives the token at which brackets, statements or a chain of operators pass the nesting limit.
func findTooDeep(code glsltext.Line) (glsltext.Token, bool) {
	levels := []level{{}}
	for i, token := range code {
		l := &levels[len(levels)-1]
		before := code.At(i - 1)
		afterOperand := before.Is(")", "]") || before.IsWord() || before.IsNumber() || before.Is("++", "--") && l.operand > 0
		switch binding := token.Binding(); {
		case token.Is("(", "[", "{"):
			inner := level{outer: l.depth() + 1, isHeader: before.Is("if", "for", "while", "switch")}
			if token.Text == "[" {
				l.operand++
			} else if token.Text == "{" && l.statements > 0 {
				// A statement and the braces of its body are one level.
				inner.outer--
			}
			levels = append(levels, inner)
		case token.Is(")", "]", "}") && len(levels) > 1:
			l.endOperands()
			levels = levels[:len(levels)-1]
			if outer := &levels[len(levels)-1]; token.Text == "}" {
				outer.endStatement(code.At(i + 1))
			} else if !l.isHeader {
				outer.operand = max(outer.operand, l.tallest)
			}
		case token.Text == ";":
			l.endStatement(code.At(i + 1))
		case token.Is("if", "for", "while", "do"):
			if l.statements++; token.Text == "if" {
				l.ifs = append(l.ifs, l.statements)
			}
		case token.Is(",", "case"):
			l.endOperands()
			l.assignments = 0
		case token.Text == ":":
			l.endOperands()
		case token.Text == "?" || token.IsAssignment():
			l.endOperands()
			l.assignments++
		case binding > 0 && afterOperand:
			l.operators[binding] = l.join(binding) + 1
		case token.Text == "." || afterOperand && token.Is("++", "--"):
			l.operand++
		case token.Is("+", "-", "!", "~", "++", "--"):
			l.prefixes++
		}
		if l = &levels[len(levels)-1]; max(l.depth()-slack, l.operand, l.operators[token.Binding()]) > maxNesting {
			return token, true
		}
	}
	return glsltext.Token{}, false
}

// slack covers the levels that are counted here and not by the translator: a function's braces, and a declaration's =.
const slack = 4

// endStatement closes all statements, or only those inside the if that an else goes on with.
func (l *level) endStatement(next glsltext.Token) {
	l.endOperands()
	l.assignments = 0
	if last := len(l.ifs) - 1; next.Text == "else" && last >= 0 {
		l.statements, l.ifs = l.ifs[last], l.ifs[:last]
	} else {
		l.statements, l.ifs = 0, nil
	}
}
