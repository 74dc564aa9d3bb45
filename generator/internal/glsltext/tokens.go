package glsltext

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Token is a word, a number or an operator, with the bytes of the source that it covers.
type Token struct {
	Text        string
	Offset, End int
}

// IsWord reports whether the token is a name or a keyword.
func (t Token) IsWord() bool { return t.Text != "" && t.Text[0] > '9' && isWordPart(t.Text[0]) }

// IsNumber reports whether the token is a literal number.
func (t Token) IsNumber() bool { return startsNumber(t.Text) }

// Is reports whether the token is one of the texts.
func (t Token) Is(texts ...string) bool { return slices.Contains(texts, t.Text) }

// Line is the tokens of a line as the preprocessor sees it: continued lines and block comments do not end it.
type Line []Token

// At gives the token at an index, or an empty one outside the line.
func (l Line) At(index int) Token {
	if index < 0 || index >= len(l) {
		return Token{}
	}
	return l[index]
}

// IsDirective reports whether the line is for the preprocessor.
func (l Line) IsDirective() bool { return l[0].Text == "#" }

// Directive gives the word after the #, or "" for a line of code.
func (l Line) Directive() string {
	if !l.IsDirective() {
		return ""
	}
	return l.At(1).Text
}

// Span gives all from the first token to the last as one token, without its text.
func (l Line) Span() Token { return Token{Offset: l[0].Offset, End: l[len(l)-1].End} }

// Spell joins the tokens with spaces.
func (l Line) Spell() string {
	texts := make([]string, len(l))
	for i, token := range l {
		texts[i] = token.Text
	}
	return strings.Join(texts, " ")
}

// Macro splits a #define line. The parameters are nil for a macro without parentheses.
func (l Line) Macro() (name Token, parameters, body Line) {
	name, body = l.At(2), l[min(3, len(l)):]
	if body.At(0).Text != "(" || body[0].Offset != name.End {
		return name, nil, body
	}
	parameters = Line{}
	for i, token := range body {
		if token.Text == ")" {
			return name, parameters, body[i+1:]
		}
		if token.IsWord() {
			parameters = append(parameters, token)
		}
	}
	return name, parameters, nil
}

// Text is a source that has been split.
type Text struct {
	// Lines leaves out those without tokens.
	Lines    []Line
	Comments []Token
	// Count is the number of tokens.
	Count int
}

// MaxTokens is the most tokens of a shader, with those that its macros handle. goja needs some
// kilobytes for each.
const MaxTokens = 300_000

const continuation = "\\\n"

// Tokenize splits a source with LF line ends. It stops one token past MaxTokens.
func Tokenize(source string) Text {
	var text Text
	var line Line
	for at := 0; at < len(source) && text.Count <= MaxTokens; {
		rest := source[at:]
		switch c := rest[0]; {
		case c == '\n' && len(line) > 0:
			text.Lines, line = append(text.Lines, line), nil
		case c == ' ' || '\t' <= c && c <= '\r':
			at++
		case strings.HasPrefix(rest, continuation):
			at += len(continuation)
		case strings.HasPrefix(rest, "//") || strings.HasPrefix(rest, "/*"):
			length := commentLength(rest)
			text.Comments = append(text.Comments, Token{rest[:length], at, at + length})
			at += length
		default:
			length := tokenLength(rest)
			line = append(line, Token{strings.ReplaceAll(rest[:length], continuation, ""), at, at + length})
			text.Count++
			at += length
		}
	}
	if len(line) > 0 {
		text.Lines = append(text.Lines, line)
	}
	return text
}

func commentLength(text string) int {
	if text[1] == '*' {
		_, after, _ := strings.Cut(text[2:], "*/")
		return len(text) - len(after)
	}
	length := 2
	for length < len(text) && (text[length] != '\n' || text[length-1] == '\\') {
		length++
	}
	return length
}

// The longest come first.
var longOperators = strings.Fields("<<= >>= ++ -- && || ^^ << >> <= >= == != += -= *= /= %= &= |= ^=")

func tokenLength(text string) int {
	isNumber := startsNumber(text)
	if !isNumber && !isWordPart(text[0]) {
		for _, operator := range longOperators {
			if text[0] == operator[0] && strings.HasPrefix(text, operator) {
				return len(operator)
			}
		}
		_, length := utf8.DecodeRuneInString(text)
		return length
	}
	isDecimal := isNumber && (len(text) < 2 || text[1]|0x20 != 'x')
	length := 1
	for at := 1; at < len(text); at++ {
		c := text[at]
		isExponentSign := isDecimal && (c == '+' || c == '-') && text[length-1]|0x20 == 'e'
		switch {
		case isWordPart(c) || isNumber && c == '.' || isExponentSign:
			length = at + 1
		case strings.HasPrefix(text[at:], continuation):
			at++
		default:
			return length
		}
	}
	return length
}

func startsNumber(text string) bool {
	text = strings.TrimPrefix(text, ".")
	return text != "" && '0' <= text[0] && text[0] <= '9'
}

var bindings = func() map[string]int {
	levels := map[string]int{}
	for level, operators := range strings.Split("||,^^,&&,|,^,&,== !=,< > <= >=,<< >>,+ -,* / %", ",") {
		for operator := range strings.FieldsSeq(operators) {
			levels[operator] = level + 1
		}
	}
	return levels
}()

// TightestBinding is the Binding of multiplication.
const TightestBinding = 11

// Binding says how tightly a binary operator binds, from 1. It is 0 for any other token.
func (t Token) Binding() int { return bindings[t.Text] }

// IsAssignment reports whether the token is = or a compound assignment.
func (t Token) IsAssignment() bool { return strings.HasSuffix(t.Text, "=") && t.Binding() == 0 }

// Problem is a message about some bytes of a source.
type Problem struct {
	At      Token
	Message string
}

// Position gives the line and column of an offset, from 1. Columns count UTF-16 units, as the translator's do.
func Position(source string, offset int) (line, column int) {
	before := source[:offset]
	column = 1
	for _, r := range before[strings.LastIndexByte(before, '\n')+1:] {
		column += unitsOf(r)
	}
	return strings.Count(before, "\n") + 1, column
}

// OffsetOf is the reverse of Position. A position past its line, or the source, gives that end.
func OffsetOf(source string, line, column int) int {
	rest := source
	for ; line > 1 && rest != ""; line-- {
		_, rest, _ = strings.Cut(rest, "\n")
	}
	for i, r := range rest {
		if column <= 1 || r == '\n' {
			return len(source) - len(rest) + i
		}
		column -= unitsOf(r)
	}
	return len(source)
}

func unitsOf(r rune) int {
	if r > 0xFFFF {
		return 2
	}
	return 1
}
