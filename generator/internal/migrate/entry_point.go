package migrate

import (
	"slices"
	"strings"
)

// step is work for the start or the end of main().
type step struct {
	statements []string
	// flag is the macro that is defined where the step applies, or "" if it always does.
	flag string
	// needs is the declaration that the step must come after.
	needs *token
}

func spellSteps(steps []step, indent string) string {
	var text strings.Builder
	for _, step := range steps {
		lines := indent + strings.Join(step.statements, "\n"+indent) + "\n"
		if step.flag != "" {
			lines = "#ifdef " + step.flag + "\n" + lines + "#endif\n"
		}
		text.WriteString(lines)
	}
	return text.String()
}

// extendMain adds the steps to each main(), or else calls that from a new one at the end.
func (m *migration) extendMain() {
	if len(m.first)+len(m.last) == 0 {
		return
	}
	mains := m.declaredAs("main", function)
	var bodies []*token
	for _, main := range mains {
		if closer := main.name.after.closer; closer != nil && closer.after.Text == "{" && closer.macro == "" {
			bodies = append(bodies, closer.after)
		}
	}
	isLate := func(s step) bool { return s.needs.Offset > bodies[0].Offset }
	if len(m.last) > 0 || len(bodies) == 0 || len(bodies) < len(mains) || slices.ContainsFunc(m.first, isLate) {
		m.renameWhere("main", "ws_main", (*token).isCall)
		if !strings.HasSuffix(m.source, "\n") {
			m.insert(len(m.source), "\n")
		}
		m.insert(len(m.source), "\nvoid main() {\n"+spellSteps(m.first, "  ")+"  ws_main();\n"+spellSteps(m.last, "  ")+"}\n")
		return
	}
	for _, brace := range bodies {
		indent := "  "
		if start, isFirst := m.startOfLine(brace.after.Offset); isFirst && start < brace.after.Offset {
			indent = m.source[start:brace.after.Offset]
		}
		if line, _, found := strings.Cut(m.source[brace.End:], "\n"); found && m.endsLine(brace.End) {
			m.insert(brace.End+len(line)+1, spellSteps(m.first, indent))
		} else {
			m.insert(brace.End, "\n"+spellSteps(m.first, indent))
		}
	}
}
