package migrate

import (
	"fmt"
	"slices"
	"strings"
)

// deferInitializers makes a function of each global's initializer that is no constant, which 300
// forbids (3.00 section 4.3). The text stays in its place, so its macros and branches mean the same.
//
//	float x = u;   →   float x; void ws_init_x() { x = u; }   and main() calls that first
func (m *migration) deferInitializers() {
	// In a part without a function or an input, what looks like a global is a statement.
	if m.IsPart && !slices.ContainsFunc(m.declarations, func(d *declaration) bool { return d.kind == function || isInterface(d) }) {
		return
	}
	repeats := map[string]int{}
	for _, declared := range m.declarations {
		name := declared.name
		if declared.kind != global || declared.storage != "" || name.macro != "" || !m.mentions(declared.initializer, m.isVariable) {
			continue
		}
		endsElsewhere := slices.ContainsFunc(declared.ends, func(end *token) bool { return !name.branch.holds(end.branch) })
		switch repeats[name.Text]++; {
		case endsElsewhere || len(declared.ends) == 0 || declared.typeName.Text == "struct" || m.IsPart && !m.isFixed(name.Text):
			m.warn(name, fmt.Sprintf("GLSL ES 300 wants a constant to initialize %s; assign it at the start of main()", name.Text))
		case m.IsPart && repeats[name.Text] == 1:
			m.computeOnUse(name)
		case m.IsPart:
		case repeats[name.Text] == 1:
			m.assignFirst(declared, derivedName("ws_init_", name.output))
		default:
			m.assignFirst(declared, derivedName(fmt.Sprintf("ws_init%d_", repeats[name.Text]), name.output))
		}
	}
}

// isVariable counts a name that has no declaration in sight: a macro or another file may declare it as a uniform.
func (m *migration) isVariable(word *token) bool {
	if globals := m.declaredAs(word.Text, global); len(globals) > 0 {
		return slices.ContainsFunc(globals, func(d *declaration) bool { return d.storage != "const" })
	}
	isParameter := word.macro != "" && len(m.declared[word.Text]) > 0
	return !isParameter && !isKeyword(word.Text) && !strings.HasPrefix(word.Text, "gl_") && len(m.macros[word.Text]) == 0
}

// mentions reports whether a variable's name among the tokens, or in the macros that they use, passes a test.
func (m *migration) mentions(tokens []*token, test func(*token) bool) bool {
	followed := map[string]bool{}
	for queue := [][]*token{tokens}; len(queue) > 0; queue = queue[1:] {
		for _, word := range queue[0] {
			if !word.IsWord() || word.isField() || followed[word.Text] {
				continue
			}
			if !word.isCall() && test(word) {
				return true
			}
			followed[word.Text] = true
			queue = append(queue, m.macros[word.Text]...)
		}
	}
	return false
}

func (m *migration) assignFirst(declared *declaration, function string) {
	name := declared.name
	m.insert(name.End, fmt.Sprintf("; void %s() { %s", function, name.output))
	for _, end := range declared.ends {
		if end.Text == ";" {
			m.insert(end.End, " }")
		} else {
			m.replace(end, "; } "+typeOf(declared))
		}
	}
	call := step{statements: []string{function + "();"}, needs: name}
	if name.branch != m.root {
		call.flag = "ws_has_" + strings.TrimPrefix(function, "ws_")
		m.insertLines(declared.above(), "#define "+call.flag+"\n")
	}
	m.first = append(m.first, call)
}

// typeOf spells a variable's type with its precision.
func typeOf(declared *declaration) string {
	if declared.start == declared.typeName || declared.start.Text == "struct" {
		return declared.typeName.output
	}
	return declared.typeName.before.output + " " + declared.typeName.output
}
