package migrate

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/internal/webgl"
)

// typesSince gives the first version of each basic type.
var typesSince = func() map[string]int {
	since := map[string]int{}
	for _, basic := range webgl.GLSLTypes {
		since[basic.Name] = basic.Since
		if basic.Columns > 1 && basic.Columns == basic.Rows {
			since[fmt.Sprintf("mat%dx%[1]d", basic.Rows)] = 300
		}
	}
	return since
}()

// reservedIn gives the only version that reserves a word, or 0 for both.
var reservedIn = func() map[string]int {
	versions := map[string]int{}
	for _, row := range webgl.GLSLReserved {
		for word := range strings.FieldsSeq(row.Words) {
			versions[word] = row.Version
		}
	}
	return versions
}()

// builtins gives the rows of each built-in function.
var builtins = func() map[string][]webgl.GLSLFunctions {
	rows := map[string][]webgl.GLSLFunctions{}
	for _, row := range webgl.GLSLBuiltins {
		for name := range strings.FieldsSeq(row.Names) {
			rows[name] = append(rows[name], row)
		}
	}
	return rows
}()

// isType and isKeyword speak of GLSL ES 100.
func isType(word string) bool { return typesSince[word] == 100 }

func isKeyword(word string) bool {
	version, reserved := reservedIn[word]
	return reserved && version != 300 || isType(word)
}

func isNewlyReserved(word string) bool {
	return !isKeyword(word) && (reservedIn[word] == 300 || typesSince[word] == 300)
}

func isBuiltin(name string, version int) bool {
	return slices.ContainsFunc(builtins[name], func(row webgl.GLSLFunctions) bool { return row.Version == 0 || row.Version == version })
}

var samplerInName = strings.NewReplacer("2D", "", "Cube", "", "EXT", "")

// builtinIn300 gives the new name of a built-in function of 100.
func builtinIn300(name string) string { return samplerInName.Replace(name) }

var (
	unfitName   = regexp.MustCompile(`^_|__`)
	underscores = regexp.MustCompile(`_+`)
)

// derivedName joins a prefix and a name without two underscores in a row, which GLSL reserves.
func derivedName(prefix, name string) string {
	if unfitName.MatchString(name) {
		return underscores.ReplaceAllString(prefix+"u"+name, "_")
	}
	return prefix + name
}

// userName is what a name that has to change becomes. The translator's is the same, so that stages from either link.
func userName(name string) string { return derivedName("ws_u_", name) }

// limitValue gives a gl_Max… constant as the translator assumes it.
func limitValue(name string) int {
	return webgl.GLSLVariables[slices.IndexFunc(webgl.GLSLVariables, func(v webgl.GLSLVariable) bool { return v.Name == name })].Value
}
