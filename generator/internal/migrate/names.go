package migrate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/internal/webgl"
)

// renameWords gives built-ins their names in 300, and moves the user's names out of their way.
//
//	uniform sampler2D texture;  texture2D(texture, sample)   →   …  texture(ws_u_texture, ws_u_sample)
func (m *migration) renameWords() {
	for _, word := range m.words {
		name := word.Text
		switch isFirst := m.byName[name][0] == word; {
		case !isFirst:
		case strings.HasPrefix(name, "ws_"):
			m.renameAll(name, userName(name))
		case isNewlyReserved(name):
			m.renameReserved(name)
		case isBuiltin(name, 100):
			m.renameOldBuiltin(name)
		case isBuiltin(name, 300):
			m.renameNewBuiltin(name)
		}
	}
	m.renameAll("gl_FragDepthEXT", "gl_FragDepth")
	for _, variable := range webgl.GLSLVariables {
		if variable.Storage == "const" && variable.Version == 100 {
			m.renameAll(variable.Name, fmt.Sprint(variable.Value))
		}
	}
	if m.predefined["GL_EXT_draw_buffers"] == 0 {
		m.renameAll("gl_MaxDrawBuffers", "1")
	}
	m.noteRenamedInputs()
}

func (m *migration) renameAll(name, output string) {
	for _, word := range m.byName[name] {
		word.output = output
	}
}

func (m *migration) renameWhere(name, output string, applies func(*token) bool) {
	for _, word := range m.byName[name] {
		if !word.isField() && applies(word) {
			word.output = output
		}
	}
}

func always(*token) bool { return true }

// renameReserved leaves alone what reads as 300 already, in a branch that some macro keeps from WebGL1.
func (m *migration) renameReserved(name string) {
	isDeclared := len(m.declared[name]) > 0
	if !isDeclared && m.isMacro(name) {
		return
	}
	for _, word := range m.byName[name] {
		next := word.after
		readsAs300 := typesSince[name] == 300 || next.IsWord() || next.IsNumber() || name == "layout" && word.isCall()
		if isDeclared || word.isField() || !readsAs300 {
			word.output = userName(name)
		}
	}
}

// renameNewBuiltin renames what would hide a built-in that only 300 has. A local variable or a macro may,
// unless it hides a lookup that the edits bring in.
func (m *migration) renameNewBuiltin(name string) {
	isLookup := strings.HasPrefix(name, "texture")
	hides := len(m.declaredAs(name, global, function, structure)) > 0
	switch isLocal := len(m.declaredAs(name, local, loopIndex)) > 0; {
	case hides:
	case m.isMacro(name):
		hides = isLookup && slices.ContainsFunc(m.macros[name], func(body []*token) bool {
			return len(body) != 1 || builtinIn300(body[0].Text) != name
		})
	case isLocal:
		hides = isLookup
	default:
		// A variable that a macro declares, or another part of the shader.
		hides = slices.ContainsFunc(m.byName[name], func(word *token) bool { return word.macro == "" && !word.isCall() && !word.isField() })
		if first := m.byName[name][0]; !hides && m.IsPart && !isLookup && first.isCall() {
			m.warn(first, fmt.Sprintf("%s is now the built-in of GLSL ES 300; to call a function of another file, give that file with --prelude", name))
		}
	}
	if hides {
		m.renameWhere(name, userName(name), always)
	}
}

func (m *migration) renameOldBuiltin(name string) {
	variables := m.declaredAs(name, global, local, loopIndex)
	meansFunction := func(word *token) bool { return word.isCall() || len(variables) == 0 }
	if functions := m.declaredAs(name, function); len(functions) > 0 {
		m.separateOverloads(name, functions, meansFunction)
	} else {
		m.renameWhere(name, builtinIn300(name), meansFunction)
	}
	// Browsers let a global hide a built-in, but glslang does not. The page knows an input by its name, so that stays.
	globals := m.declaredAs(name, global)
	if len(globals) > 0 && isBuiltin(name, 300) && !m.IsPart && !slices.ContainsFunc(globals, isInterface) {
		m.renameWhere(name, userName(name), func(word *token) bool { return !word.isCall() })
	}
}

func isInterface(declared *declaration) bool {
	return declared.storage != "" && declared.storage != "const"
}

// noteRenamedInputs tells of the names that the page asks for. Those of a struct's fields are among them, if a uniform has its type.
func (m *migration) noteRenamedInputs() {
	isUniformType := map[string]bool{}
	for _, declared := range slices.Backward(m.declarations) {
		if declared.storage == "uniform" || declared.kind == field && isUniformType[declared.owner] {
			isUniformType[declared.typeName.Text] = true
		}
	}
	noted := map[string]bool{}
	for _, declared := range m.declarations {
		name := declared.name
		isInput := declared.kind == global && (declared.storage == "uniform" || declared.storage == "attribute")
		if (isInput || declared.kind == field && isUniformType[declared.owner]) && name.output != name.Text && !noted[name.Text] {
			noted[name.Text] = true
			m.note(name, RenameNote(name.Text, name.output))
		}
	}
}

// RenameNote tells that an input has another name.
func RenameNote(name, output string) string {
	return fmt.Sprintf("%s is named %s in the output; have the page ask for its location by that name", name, output)
}
