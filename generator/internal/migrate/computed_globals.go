package migrate

import (
	"fmt"
	"slices"
)

// computeOnUse makes a function of a global whose initializer is no constant. It serves a part,
// which has no main() to assign in.
//
//	float x = u;  …  x   →   float x() { return u; }  …  x()
func (m *migration) computeOnUse(variable *token) {
	function := variable.output
	if isBuiltin(function, 300) {
		function = userName(function)
	}
	m.renameWhere(variable.Text, function+"()", func(word *token) bool { return !word.isCall() })
	for _, declared := range m.declaredAs(variable.Text, global) {
		m.replace(declared.name.after, "{ return")
		m.insert(declared.ends[0].End, " }")
	}
	m.note(variable, fmt.Sprintf("%s became the function %s(), as GLSL ES 300 wants a constant here; call it so in other files too", variable.Text, function))
}

// isFixed reports whether a variable can be a function: it is declared alone, its name means nothing
// else, and neither it nor what it is made of is assigned to.
func (m *migration) isFixed(name string) bool {
	return !m.isMacro(name) && !slices.ContainsFunc(m.declared[name], func(d *declaration) bool {
		isAlone := d.name.before == d.typeName && len(d.ends) == 1 && d.ends[0].Text == ";"
		return d.kind != field && (d.storage != "" || !isAlone || m.isAssigned(d.name) || m.mentions(d.initializer, m.isAssigned))
	})
}

// isAssigned errs on the side of true: where a function has an output parameter, any whole argument counts.
func (m *migration) isAssigned(variable *token) bool {
	if slices.ContainsFunc(m.declared[variable.Text], func(d *declaration) bool { return d.kind == global && d.storage != "" }) {
		return false
	}
	hasOutputs := len(m.byName["out"])+len(m.byName["inout"]) > 0
	return slices.ContainsFunc(m.byName[variable.Text], func(word *token) bool {
		next := word.after
		for next.Text == "." || next.Text == "[" && next.closer != nil {
			if next.Text == "." {
				next = next.after.after
			} else {
				next = next.closer.after
			}
		}
		isArgument := word.before.Is("(", ",") && next.Is(")", ",")
		return word.declares == nil && (next.IsAssignment() || next.Is("++", "--") || word.before.Is("++", "--") || hasOutputs && isArgument)
	})
}
