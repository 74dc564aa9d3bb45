package glsltext

import (
	"regexp"
	"strings"
)

var includeOperand = regexp.MustCompile(`^[ \t]*(?:"([^"\n]+)"|'([^'\n]+)'|<([^>\n]+)>|([^\s;"'<]+));?`)

// IncludedName reads what follows #include, in the forms that shader loaders take: "a.glsl", 'a.glsl',
// <a> and ./a; with or without a semicolon. The length is 0 if there is no name.
func IncludedName(text string) (name string, length int) {
	const longest = 400
	match := includeOperand.FindStringSubmatch(text[:min(len(text), longest)])
	if match == nil {
		return "", 0
	}
	return strings.Join(match[1:], ""), len(match[0])
}
