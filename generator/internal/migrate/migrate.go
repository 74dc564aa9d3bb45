// Package migrate turns GLSL ES 100 into 300 es by editing its text, so that comments, macros and
// every branch of a conditional stay. Such text cannot be parsed, so the edits go by its tokens, and
// the caller has the translator check the result.
package migrate

import (
	"slices"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/preprocess"
)

// Result is what migrating a source takes.
type Result struct {
	// Edits are sorted.
	Edits []glsltext.Edit
	// Warnings name what could not be done in place, and Notes what the page has to change.
	Warnings, Notes []glsltext.Problem
	// IsPart is true for a source without main(), which gets no #version line.
	IsPart bool

	// branches has those that some macros could put in force.
	branches      []*conditionalBranch
	hasBothStages bool
}

type migration struct {
	Result
	*outline
	// stage is empty for a source that holds both.
	stage string
	// stageTest is the branch that holds one of those, or nil.
	stageTest *conditionalBranch
	// predefined has the macros that the source starts with.
	predefined map[string]int
	// directives has the #extension lines that can enable each extension, by its WebGL name.
	directives map[string][]directive
	// header goes under the #version line.
	header string
	// first and last are statements to run around main().
	first, last []step
}

// Plan works out the edits. The extensions are those that the source may enable; nil means all.
func Plan(source, stage string, extensions []string) Result {
	predefined := preprocess.Predefined(100, extensions)
	m := &migration{outline: readOutline(source, predefined), stage: stage, predefined: predefined, directives: map[string][]directive{}}
	m.IsPart = !glsltext.HasMain(source)
	m.stageTest = m.findStageTest()
	m.hasBothStages = m.stageTest != nil
	m.branches = slices.DeleteFunc(m.allBranches, func(b *conditionalBranch) bool { return b.dead })

	// First, as it finds the extensions that the others ask about.
	m.dropDirectives()
	m.pinPredefinedMacros()
	m.renameQualifiers()
	m.renameWords()
	m.declareOutputs()
	// After all renaming, as it copies the names of types.
	m.deferInitializers()
	m.extendMain()
	m.warnOfSamplerIndices()

	if !m.IsPart {
		m.header = "#version 300 es\n" + m.header
	}
	m.Edits = append([]glsltext.Edit{{Text: m.header}}, m.Edits...)
	for _, word := range m.words {
		if word.output != word.Text {
			m.Edits = append(m.Edits, glsltext.Edit{Text: word.output, Offset: word.Offset, End: word.End})
		}
	}
	m.Edits = glsltext.SortEdits(m.Edits)
	return m.Result
}

func (m *migration) warn(at *token, message string) {
	m.Warnings = append(m.Warnings, glsltext.Problem{At: at.Token, Message: message})
}

func (m *migration) note(at *token, message string) {
	m.Notes = append(m.Notes, glsltext.Problem{At: at.Token, Message: message})
}
