package migrate

import (
	"fmt"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
)

var varyingIn = map[string]string{glsltext.Vertex: "out", glsltext.Fragment: "in"}

// renameQualifiers writes inputs and outputs as 300 does, where a fragment shader has no invariant input.
//
//	attribute vec2 p;  invariant varying vec2 uv;   →   in vec2 p;  invariant out vec2 uv;
func (m *migration) renameQualifiers() {
	m.renameAll("attribute", "in")
	var shared []*token
	for _, word := range m.byName["varying"] {
		if word.output = varyingIn[m.stageAt(word.branch)]; word.output == "" {
			word.output, shared = "ws_varying", append(shared, word)
		}
	}
	if len(shared) > 0 {
		m.defineVarying(shared)
	}
	for _, word := range m.byName["invariant"] {
		stage := m.stageAt(word.branch)
		if stage == "" {
			m.warn(word, "both stages share this invariant, which GLSL ES 300 allows only in the vertex shader; move it there")
		}
		if stage != glsltext.Fragment || word.inDirective {
			continue
		}
		removed := glsltext.Line{word.Token}
		if name := word.after; name.after.Text == ";" {
			name.output, removed = name.Text, append(removed, name.Token, name.after.Token)
		}
		m.remove(removed)
	}
}

// stageAt gives "" for text that the two stages of one source share.
func (m *migration) stageAt(branch *conditionalBranch) string {
	if len(m.root.stages) < 2 {
		return m.stage
	}
	for ; branch != nil; branch = branch.outer {
		if stage := branch.onlyStage(); stage != "" {
			return stage
		}
	}
	if m.stageTest != nil {
		return ""
	}
	return m.stage
}

// findStageTest gives the branch that holds one stage's main(), in a source with both.
func (m *migration) findStageTest() *conditionalBranch {
	for _, main := range m.declaredAs("main", function) {
		for branch := main.name.branch; branch.outer != nil; branch = branch.outer {
			if branch.onlyStage() != "" && len(branch.outer.stages) == 2 && branch.opening.Directive() != "else" {
				return branch
			}
		}
	}
	return nil
}

// defineVarying asks which stage is being compiled in the way that the source does.
func (m *migration) defineVarying(shared []*token) {
	if m.stageTest == nil {
		m.warn(shared[0], "cannot tell which stage this varying is for; say which it is with --stage")
		return
	}
	test := m.stageTest.opening
	opening := m.source[test[0].Offset:test.Span().End]
	if test.Directive() == "elif" {
		opening = "#if" + m.source[test[1].End:test.Span().End]
	}
	there, elsewhere := "out", "in"
	if m.stageTest.onlyStage() == glsltext.Fragment {
		there, elsewhere = elsewhere, there
	}
	m.declareFor(shared, fmt.Sprintf("%s\n#define ws_varying %s\n#else\n#define ws_varying %s\n#endif\n", opening, there, elsewhere))
}
