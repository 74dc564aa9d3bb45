package glslshrink

import (
	"regexp"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/internal/webgl"
)

var (
	word      = regexp.MustCompile(`[A-Za-z_]\w*`)
	macroHead = regexp.MustCompile(`^#\s*define\s+\w+\(.*?\)`)
)

func isName(text string) bool {
	return text[0] == '_' || 'a' <= text[0]|0x20 && text[0]|0x20 <= 'z'
}

// span holds a function's tokens, from the bracket before its parameters to the end of its body.
type span struct{ start, end int }

func findFunctions(tokens []string) []span {
	var functions []span
	depth, parameters, inFunction := 0, 0, false
	for i, text := range tokens {
		switch text {
		case "(", "{":
			if depth == 0 && text == "(" {
				parameters = i
			} else if depth == 0 {
				// Unlike `if (…) {`, a function has a type and a name.
				inFunction = parameters >= 2 && tokens[i-1] == ")" && declares(tokens[parameters-2], tokens[parameters-1])
			}
			depth++
		case ")", "}":
			depth--
			if depth == 0 && text == "}" && inFunction {
				functions = append(functions, span{parameters, i + 1})
			}
		}
	}
	return functions
}

// declares reports whether two neighbouring tokens are a type and a new name.
func declares(first, second string) bool {
	return isName(first) && isName(second) && !slices.Contains([]string{"return", "else", "case", "do"}, first) && !isKeyword(second)
}

func isKeyword(name string) bool {
	return slices.ContainsFunc(webgl.GLSLTypes, func(t webgl.GLSLType) bool { return t.Name == name }) ||
		slices.ContainsFunc(webgl.GLSLReserved, func(r webgl.GLSLWords) bool { return strings.Contains(" "+r.Words+" ", " "+name+" ") })
}

func shortenLocals(tokens []string, functions []span) {
	// A macro may name a local variable, or bring a name into a function.
	inMacros := map[string]bool{}
	for _, text := range tokens {
		if isDirective(text) {
			parameters := word.FindAllString(macroHead.FindString(text), -1)
			for _, name := range word.FindAllString(text, -1) {
				inMacros[name] = inMacros[name] || !slices.Contains(parameters[min(2, len(parameters)):], name)
			}
		}
	}
	for _, function := range functions {
		body := tokens[function.start:function.end]
		if slices.Contains(body, "struct") {
			continue
		}
		letters := slices.DeleteFunc(strings.Split("abcdefghijklmnopqrstuvwxyz", ""), func(letter string) bool {
			return inMacros[letter] || len(uses(body, letter)) > 0
		})
		for _, name := range localNames(body) {
			if len(letters) > 0 && len(name) > 1 && !inMacros[name] {
				for _, i := range uses(body, name) {
					body[i] = letters[0]
				}
				letters = letters[1:]
			}
		}
	}
}

// uses gives the places of a name, other than as a field or a swizzle.
func uses(body []string, name string) []int {
	var places []int
	for i, text := range body {
		if text == name && body[i-1] != "." {
			places = append(places, i)
		}
	}
	return places
}

// localNames lists the names that mean a parameter or a local variable wherever the function uses them.
func localNames(body []string) []string {
	var names []string
	scopeEnd := map[string]int{}
	alsoOuter := map[string]bool{}
	for i, text := range body {
		if !isName(text) || body[i-1] == "." {
			continue
		}
		if declares(body[i-1], text) && !isName(body[i+1]) {
			if !slices.Contains(names, text) {
				names = append(names, text)
			}
			// In its own initializer, the name is still the outer one.
			if body[i+1] == "=" && i >= scopeEnd[text] {
				length := max(slices.Index(body[i:], ";"), 1)
				alsoOuter[text] = alsoOuter[text] || len(uses(body[i-1:i+length], text)) > 1
			}
			scopeEnd[text] = max(scopeEnd[text], endOfScope(body, i))
		} else if i >= scopeEnd[text] {
			alsoOuter[text] = true
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return alsoOuter[name] })
}

// endOfScope finds the end of the block around a declaration. For one in brackets, of a function or
// a loop, that is the body that follows, or its first statement if it has no braces.
func endOfScope(body []string, declaration int) int {
	braces, brackets := 0, 0
	for i := declaration; i < len(body); i++ {
		switch body[i] {
		case "(":
			brackets++
		case ")":
			brackets--
		case "{":
			braces++
		case "}":
			braces--
		}
		if braces < 0 || brackets < 0 && braces == 0 && (body[i] == "}" || body[i] == ";") {
			return i
		}
	}
	return len(body)
}
