package preprocess

import (
	"strconv"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
)

// value is an integer of a condition, which may depend on a name that is no macro.
type value struct {
	number int32
	known  bool
}

type condition struct {
	rest glsltext.Line
	// tooDeep is the token at which the nesting passed its limit.
	tooDeep *glsltext.Token
}

// evaluate gives 0 for a faulty condition.
func (p *preprocessor) evaluate(tokens glsltext.Line) int32 {
	c := condition{rest: tokens}
	result := c.expression(0, 0)
	if c.tooDeep != nil {
		p.refuse(*c.tooDeep, tooDeep)
	}
	return result.number
}

// Decide gives the outcome of an #if, #ifdef, #ifndef or #elif line, if the given macros alone settle it.
func Decide(line glsltext.Line, macros map[string]int) (holds, settled bool) {
	directive := line.Directive()
	if directive == "ifdef" || directive == "ifndef" {
		_, defined := macros[line.At(2).Text]
		return directive == "ifdef", defined
	}
	var c condition
	for i := 2; i < len(line); i++ {
		token := line[i]
		if token.Text == "defined" {
			name := line.At(i + 1)
			if i++; name.Text == "(" {
				name, i = line.At(i+1), i+2
			}
			if _, defined := macros[name.Text]; defined {
				token.Text = "1"
			}
		} else if number, defined := macros[token.Text]; defined {
			token.Text = strconv.Itoa(number)
		}
		c.rest = append(c.rest, token)
	}
	result := c.expression(0, 0)
	return result.number != 0, result.known && len(c.rest) == 0
}

func (c *condition) operand(depth int) value {
	token, _ := shift(&c.rest)
	if depth > maxNesting && token.Text != "" {
		c.tooDeep, c.rest = &token, nil
		return value{}
	}
	switch token.Text {
	case "(":
		inner := c.expression(0, depth+1)
		shift(&c.rest)
		return inner
	case "+", "-":
		return apply(token.Text, value{0, true}, c.operand(depth+1))
	case "~":
		return apply("^", value{-1, true}, c.operand(depth+1))
	case "!":
		return apply("==", value{0, true}, c.operand(depth+1))
	}
	number, err := strconv.ParseUint(strings.TrimRight(token.Text, "uU"), 0, 32)
	return value{int32(number), err == nil}
}

func (c *condition) expression(above, depth int) value {
	left := c.operand(depth)
	for c.rest.At(0).Binding() > above {
		operator, _ := shift(&c.rest)
		left = apply(operator.Text, left, c.expression(operator.Binding(), depth+1))
	}
	return left
}

func truth(holds bool) value {
	if holds {
		return value{1, true}
	}
	return value{0, true}
}

func apply(operator string, left, right value) value {
	a, b := left.number, right.number
	switch {
	case operator == "||" && (a != 0 || b != 0):
		return truth(true)
	case operator == "&&" && (left.known && a == 0 || right.known && b == 0):
		return truth(false)
	case !left.known || !right.known || b == 0 && (operator == "/" || operator == "%"):
		return value{}
	}
	switch operator {
	case "|":
		a |= b
	case "^":
		a ^= b
	case "&":
		a &= b
	case "<<":
		a <<= uint32(b)
	case ">>":
		a >>= uint32(b)
	case "+":
		a += b
	case "-":
		a -= b
	case "*":
		a *= b
	case "/":
		a /= b
	case "%":
		a %= b
	case "!=":
		return truth(a != b)
	case "==", "<", ">", "<=", ">=":
		return truth(a == b && strings.Contains(operator, "=") || a < b && operator[0] == '<' || a > b && operator[0] == '>')
	default:
		return truth(operator == "&&")
	}
	return value{a, true}
}
