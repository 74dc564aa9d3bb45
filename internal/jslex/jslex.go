// Package jslex splits JavaScript into tokens. It accepts any text, so that a file which does not
// parse can still be read.
package jslex

import "strings"

// Kind is a sort of token.
type Kind uint8

// The kinds.
const (
	End Kind = iota
	Name
	Number
	Regexp
	Punctuation
	// String is a quoted string, or a template with no substitution.
	String
	// TemplateHead, TemplateMiddle and TemplateTail are the text before, between and after substitutions.
	TemplateHead
	TemplateMiddle
	TemplateTail
)

// Token is a piece of the source. For a string or template, Text is what lies between the
// delimiters, escapes intact. Offset is in bytes.
type Token struct {
	Kind   Kind
	Text   string
	Offset int
}

// Is reports whether the token is that name or punctuation.
func (t Token) Is(text string) bool {
	return t.Text == text && (t.Kind == Punctuation || t.Kind == Name)
}

// Opens reports whether the token starts a bracket, or the substitutions of a template.
func (t Token) Opens() bool { return t.Kind == TemplateHead || t.isOneOf('(', '[', '{') }

// Closes reports whether the token ends what another opened.
func (t Token) Closes() bool { return t.Kind == TemplateTail || t.isOneOf(')', ']', '}') }

func (t Token) isOneOf(a, b, c byte) bool {
	return t.Kind == Punctuation && (t.Text[0] == a || t.Text[0] == b || t.Text[0] == c)
}

// Lexer hands out the tokens of one source, without its comments.
type Lexer struct {
	source string
	at     int
	// last is the previous token; afterValue says that a slash would divide it.
	last       Token
	afterValue bool
	// heads says of each open parenthesis whether it follows if, for, while or with.
	heads []bool
	// substitutions says of each open brace whether it belongs to a template.
	substitutions []bool
	// No regular expression starts before noRegexpBefore; this keeps a broken line from being searched again and again.
	noRegexpBefore int
}

// New starts at the beginning of source.
func New(source string) *Lexer {
	return &Lexer{source: source}
}

// Rest is the source after the last token.
func (l *Lexer) Rest() string { return l.source[l.at:] }

// Next returns the next token, and one of kind End when there is none.
func (l *Lexer) Next() Token {
	l.skipBlank()
	token := Token{Offset: l.at}
	if l.at == len(l.source) {
		return token
	}
	afterValue := true
	switch c := l.source[l.at]; {
	case isDigit(c) || c == '.' && isDigit(l.peek(1)):
		token.Kind, token.Text = Number, l.number()
	case isNamePart(c):
		token.Kind, token.Text = Name, l.name()
		afterValue = l.last.Is(".") || !precedesExpression(token.Text)
	case c == '"' || c == '\'':
		token.Kind, token.Text = String, l.quoted(c)
	case c == '`':
		token.Kind, token.Text = l.template(String, TemplateHead)
		afterValue = token.Kind == String
	case c == '}' && pop(&l.substitutions):
		token.Kind, token.Text = l.template(TemplateTail, TemplateMiddle)
		afterValue = token.Kind == TemplateTail
	case c == '/' && !l.afterValue && l.regexp():
		token.Kind, token.Text = Regexp, l.source[token.Offset:l.at]
	default:
		token.Kind = Punctuation
		token.Text, afterValue = l.punctuation()
	}
	l.last, l.afterValue = token, afterValue
	return token
}

func (l *Lexer) peek(ahead int) byte {
	if l.at+ahead < len(l.source) {
		return l.source[l.at+ahead]
	}
	return 0
}

func (l *Lexer) skipBlank() {
	for l.at < len(l.source) {
		switch c := l.source[l.at]; {
		case c <= ' ':
			l.at++
		case c == '/' && l.peek(1) == '/':
			l.skipPast("\n")
		case c == '/' && l.peek(1) == '*':
			l.at += 2
			l.skipPast("*/")
		default:
			return
		}
	}
}

func (l *Lexer) skipPast(end string) {
	_, after, _ := strings.Cut(l.Rest(), end)
	l.at = len(l.source) - len(after)
}

func (l *Lexer) name() string {
	start := l.at
	for l.at < len(l.source) && isNamePart(l.source[l.at]) {
		l.at++
	}
	return l.source[start:l.at]
}

func (l *Lexer) number() string {
	start := l.at
	l.name()
	if l.peek(0) == '.' {
		l.at++
		l.name()
	}
	return l.source[start:l.at]
}

// quoted ends an unclosed string with its line.
func (l *Lexer) quoted(quote byte) string {
	start := l.at + 1
	for end := start; end < len(l.source); end++ {
		switch l.source[end] {
		case '\\':
			end++
		case quote, '\n':
			l.at = end + 1
			return l.source[start:end]
		}
	}
	l.at = len(l.source)
	return l.source[start:]
}

func (l *Lexer) template(closed, open Kind) (Kind, string) {
	start := l.at + 1
	for l.at = start; l.at < len(l.source); l.at++ {
		switch c := l.source[l.at]; {
		case c == '\\':
			l.at++
		case c == '`':
			l.at++
			return closed, l.source[start : l.at-1]
		case c == '$' && l.peek(1) == '{':
			l.at += 2
			l.substitutions = append(l.substitutions, true)
			return open, l.source[start : l.at-2]
		}
	}
	l.at = len(l.source)
	return closed, l.source[start:]
}

// regexp moves past a regular expression, if one closes on this line.
func (l *Lexer) regexp() bool {
	if l.at < l.noRegexpBefore {
		return false
	}
	inClass := false
	end := l.at + 1
	for ; end < len(l.source) && l.source[end] != '\n'; end++ {
		switch c := l.source[end]; {
		case c == '\\':
			end++
		case c == '[' || c == ']':
			inClass = c == '['
		case c == '/' && !inClass:
			l.at = end + 1
			l.name()
			return true
		}
	}
	l.noRegexpBefore = end
	return false
}

// punctuation joins only the operators that a reader must tell apart. It gives "?." as ".".
func (l *Lexer) punctuation() (text string, endsValue bool) {
	c, length := l.source[l.at], 1
	switch next := l.peek(1); {
	case c == '(':
		word := l.last
		l.heads = append(l.heads, !l.afterValue && (word.Is("if") || word.Is("for") || word.Is("while") || word.Is("with")))
	case c == ')':
		endsValue = !pop(&l.heads)
	case c == ']':
		endsValue = true
	case c == '{':
		l.substitutions = append(l.substitutions, false)
	case (c == '+' || c == '-') && next == c:
		length, endsValue = 2, l.afterValue
	case (c == '=' || c == '!') && next == '=':
		if length = 2; l.peek(2) == '=' {
			length = 3
		}
	case c == '.' && next == '.' && l.peek(2) == '.':
		length = 3
	case c == '?' && next == '.' && !isDigit(l.peek(2)):
		l.at++
	}
	l.at += length
	return l.source[l.at-length : l.at], endsValue
}

func pop(stack *[]bool) bool {
	if len(*stack) == 0 {
		return false
	}
	top := (*stack)[len(*stack)-1]
	*stack = (*stack)[:len(*stack)-1]
	return top
}

func precedesExpression(word string) bool {
	switch word {
	case "return", "typeof", "instanceof", "in", "of", "new", "delete", "void", "throw", "case", "default",
		"do", "else", "yield", "await", "if", "for", "while", "with":
		return true
	}
	return false
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isNamePart(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || isDigit(c) || c == '_' || c == '$' || c >= 0x80
}
