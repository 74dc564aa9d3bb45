// Package glslshrink makes the project's own GLSL short, so that its source can be readable.
package glslshrink

import (
	"regexp"
	"strings"
)

var (
	comment = regexp.MustCompile(`//.*|(?s:/\*.*?\*/)`)
	// A directive is one token.
	token        = regexp.MustCompile(`#.*|[A-Za-z_]\w*|0[xX]\w+|\.?\d[\d.]*(?:[eE][-+]?\d+)?\w*|\+\+|--|&&|\|\||\^\^|(?:<<|>>|[-+*/%&|^<>=!])=?|\S`)
	leadingZero  = regexp.MustCompile(`^0(\.\d+)$`)
	trailingZero = regexp.MustCompile(`^(\d+\.)0+$`)
)

// Shrink removes comments and white space, and shortens the names of parameters and local
// variables. Globals, functions, fields and macros keep their names, so a text may be a part of a
// shader. Each directive has a line of its own, and an empty line follows each function.
func Shrink(source string) string {
	tokens := token.FindAllString(comment.ReplaceAllString(strings.ReplaceAll(source, "\\\n", ""), " "), -1)
	functions := findFunctions(tokens)
	shortenLocals(tokens, functions)
	endsFunction := map[int]bool{}
	for _, function := range functions {
		endsFunction[function.end-1] = true
	}

	var text strings.Builder
	previous := "" // on this line
	for i, next := range tokens {
		next = leadingZero.ReplaceAllString(trailingZero.ReplaceAllString(next, "$1"), "$1")
		switch {
		case isDirective(next):
			next = strings.Join(strings.Fields(next), " ")
			if previous != "" {
				text.WriteByte('\n')
			}
		case previous != "" && wouldJoin(previous, next):
			text.WriteByte(' ')
		}
		text.WriteString(next)
		previous = next
		if endsFunction[i] {
			text.WriteString("\n\n")
			previous = ""
		} else if isDirective(next) {
			text.WriteByte('\n')
			previous = ""
		}
	}
	return text.String()
}

func isDirective(text string) bool {
	return text[0] == '#'
}

// wouldJoin reports whether two tokens read differently with no space between them.
func wouldJoin(first, second string) bool {
	both := first + second
	return token.FindString(both) != first || comment.MatchString(both)
}
