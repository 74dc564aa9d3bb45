package migrate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
)

// separateOverloads renames the user's forms of a built-in function, which 300 forbids (3.00 section 6.1).
// Tokens do not show which form a call means, so where the number of arguments does not tell, the
// built-in's forms get the new name too.
//
//	int abs(int x) {…}  abs(y)   →   float ws_u_abs(float a) { return abs(a); } …  int ws_u_abs(int x) {…}  ws_u_abs(y)
func (m *migration) separateOverloads(name string, functions []*declaration, meansFunction func(*token) bool) {
	signatures, needsExtension := m.signaturesOf(name, m.stageAt(functions[0].name.branch))
	switch {
	case len(signatures) == 0:
		if isBuiltin(name, 300) {
			m.renameWhere(name, userName(name), meansFunction)
		}
		return
	case needsExtension && functions[0].name.branch != m.root:
		// It stands in where the extension is not enabled, and then takes all calls.
		m.renameWhere(name, builtinIn300(name), meansFunction)
		for _, declared := range functions {
			m.insertLines(declared.above(), fmt.Sprintf("#define %s %s\n", builtinIn300(name), userName(name)))
		}
		return
	}

	userTakes := map[int]bool{}
	for _, declared := range functions {
		userTakes[declared.name.after.arguments] = true
	}
	var calls []*token
	m.renameWhere(name, builtinIn300(name), meansFunction)
	m.renameWhere(name, userName(name), func(word *token) bool {
		if word.declares != nil || !meansFunction(word) {
			return word.isCall()
		}
		isEarlier := word.macro == "" && word.Offset < functions[0].name.Offset
		mayBeUsers := !isEarlier && !word.needsConstant && (!word.isCall() || userTakes[word.after.arguments])
		if mayBeUsers {
			calls = append(calls, word)
		}
		return mayBeUsers
	})
	isAliased := slices.ContainsFunc(calls, func(word *token) bool { return !word.isCall() })
	var forwarders strings.Builder
	for _, types := range signatures {
		if isAliased || userTakes[len(types)-1] {
			forwarders.WriteString(forwarder(name, types))
		}
	}
	if forwarders.Len() > 0 {
		m.declareFor(calls, forwarders.String())
	}
}

// signaturesOf gives the result and parameter types of each form of a built-in that the source can call.
func (m *migration) signaturesOf(name, stage string) (signatures [][]string, needsExtension bool) {
	seen := map[string]bool{}
	for _, row := range builtins[name] {
		inStage := row.Stage == "" || row.Stage == stage || stage == "" && row.Stage == glsltext.Vertex
		if row.Version == 300 || !inStage || row.Extension != "" && len(m.directives[row.Extension]) == 0 {
			continue
		}
		needsExtension = needsExtension || row.Extension != ""
		for _, pattern := range row.Signatures {
			for size := 1; size <= 4; size++ {
				sized := strings.NewReplacer("#", fmt.Sprint(size), "@", fmt.Sprint(max(size, 2))).Replace(pattern)
				if signature := strings.ReplaceAll(sized, "vec1", "float"); !seen[signature] {
					seen[signature], signatures = true, append(signatures, strings.Fields(signature))
				}
			}
		}
	}
	return signatures, needsExtension
}

func forwarder(name string, types []string) string {
	precise := func(typeName string) string {
		if strings.HasPrefix(typeName, "b") {
			return typeName
		}
		return "highp " + typeName
	}
	var parameters, arguments []string
	for i, typeName := range types[1:] {
		argument := fmt.Sprintf("ws_%c", 'a'+i)
		parameters, arguments = append(parameters, precise(typeName)+" "+argument), append(arguments, argument)
	}
	return fmt.Sprintf("%s %s(%s) { return %s(%s); }\n",
		precise(types[0]), userName(name), strings.Join(parameters, ", "), builtinIn300(name), strings.Join(arguments, ", "))
}
