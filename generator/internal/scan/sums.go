package scan

import (
	"strings"

	"github.com/webglshim/webglshim/internal/jslex"
)

// hole stands in a string's text for a part that is only known at run time.
const hole = "\x00"

// sum gathers a string from its parts: "a" + b + "c" and `a${b}c` both become a, a hole, and c.
type sum struct {
	parts []string
	// first is the first string, and before holds the tokens ahead of it, the latest first.
	first  jslex.Token
	before [2]jslex.Token
	// inOperand says that something other than a string is being added; afterHole, that it has been.
	inOperand, afterHole bool
}

func (s *sum) plus() {
	s.afterHole = s.afterHole || s.inOperand
	s.inOperand = false
}

// operand notes a token that belongs to a value of another kind.
func (r *reader) operand(token jslex.Token) {
	if last := r.recent[0].Kind; last == jslex.String || last == jslex.TemplateTail {
		// Compilers lower templates to "a".concat(b, "c").
		r.top().sum.inOperand = token.Is(".") && strings.HasPrefix(r.lexer.Rest(), "concat(")
		r.endSum(token)
	}
	r.top().sum.inOperand = true
}

func (r *reader) text(token jslex.Token) {
	resumes := token.Kind == jslex.TemplateMiddle || token.Kind == jslex.TemplateTail
	if resumes {
		r.close(token)
	}
	s := &r.top().sum
	if len(s.parts) == 0 {
		s.first, s.before = token, [2]jslex.Token(r.recent[:2])
	}
	if resumes || s.afterHole {
		s.parts = append(s.parts, hole)
	}
	// What came just before is a keyword or a template's tag, and no operand.
	s.inOperand, s.afterHole = false, false
	s.parts = append(s.parts, jslex.Unescape(token.Text))
	if token.Kind == jslex.TemplateHead || token.Kind == jslex.TemplateMiddle {
		r.open('$')
	}
}

// endSum hands over the string that the token ends, if there is one.
func (r *reader) endSum(after jslex.Token) {
	top := r.top()
	s := &top.sum
	if len(s.parts) > 0 {
		if s.inOperand || s.afterHole {
			s.parts = append(s.parts, hole)
		}
		r.literal(literal{text: strings.Join(s.parts, ""), first: s.first, before: s.before, after: after, in: top})
		s.parts = s.parts[:0]
	}
	s.inOperand, s.afterHole = false, false
}
