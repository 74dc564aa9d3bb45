package preprocess

import "github.com/webglshim/webglshim/generator/internal/glsltext"

type function struct {
	name  glsltext.Token
	calls []string
	// isOverloaded is true if several have the name. Tokens do not tell which one a call means, so none is followed.
	isOverloaded, visited bool
}

// findCallsTooDeep gives the function at which a chain of calls passes the nesting limit.
func findCallsTooDeep(code glsltext.Line) (glsltext.Token, bool) {
	functions := readFunctions(code)
	var visit func(name string, depth int) *function
	visit = func(name string, depth int) *function {
		caller := functions[name]
		if caller == nil || caller.visited || caller.isOverloaded {
			return nil
		}
		if caller.visited = true; depth > maxNesting {
			return caller
		}
		for _, callee := range caller.calls {
			if found := visit(callee, depth+1); found != nil {
				return found
			}
		}
		return nil
	}
	if found := visit("main", 1); found != nil {
		return found.name, true
	}
	return glsltext.Token{}, false
}

func readFunctions(code glsltext.Line) map[string]*function {
	functions := map[string]*function{}
	current, depth := &function{}, 0
	for i, token := range code {
		switch before := code.At(i - 1); {
		case token.Text == "(" && depth == 0:
			current = &function{name: before}
		case token.Text == "(" && before.IsWord():
			current.calls = append(current.calls, before.Text)
		case token.Text == "{" && depth == 0 && before.Text == ")":
			current.isOverloaded = functions[current.name.Text] != nil
			functions[current.name.Text] = current
		}
		if token.Is("(", "{") {
			depth++
		} else if token.Is(")", "}") {
			depth--
		}
	}
	return functions
}
