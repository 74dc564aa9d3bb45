package migrate

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/preprocess"
)

// Checking is slow, so a source with many switches has only the first of its branches checked.
const (
	maxConfigurations = 24
	maxGuesses        = 200
	maxGuessedTokens  = 10 * glsltext.MaxTokens
)

// Configuration is a source and its migration under one set of macros, for the translator to check.
type Configuration struct {
	// Macros spells how they differ from the source's own, as "A=1 and no B". It is empty for those.
	Macros        string
	Stage         string
	Before, After string

	// The edits that made Before of the source, and After of the source with the plan's edits.
	ofBefore, ofAfter, ofPlan []glsltext.Edit
}

// OffsetInBefore gives the source's offset for a position in Before.
func (c Configuration) OffsetInBefore(line, column int) int {
	return glsltext.OffsetBefore(c.ofBefore, glsltext.OffsetOf(c.Before, line, column))
}

// OffsetInAfter gives the source's offset for a position in After.
func (c Configuration) OffsetInAfter(line, column int) int {
	return glsltext.OffsetBefore(c.ofPlan, glsltext.OffsetBefore(c.ofAfter, glsltext.OffsetOf(c.After, line, column)))
}

// Configurations gives the source as it is, and then with macros that put its other branches in force.
func Configurations(source string, plan Result, stage string, extensions []string) []Configuration {
	migrated := glsltext.Apply(source, plan.Edits)
	before, after := glsltext.Tokenize(source), glsltext.Tokenize(migrated)
	var configurations []Configuration
	// covered has the offsets of the branches that some configuration takes, and own those that the first does.
	covered, own := map[int]bool{}, map[int]bool{}
	try := func(macros map[string]string) {
		c := Configuration{Macros: spellMacros(macros), ofBefore: configure(source, before, macros), ofPlan: plan.Edits}
		c.Before = glsltext.Apply(source, c.ofBefore)
		active := preprocess.Run(c.Before, extensions)
		known := len(covered)
		for _, line := range active.Directives {
			if isOpening(line) || strings.HasPrefix(line.Directive(), "el") {
				covered[glsltext.OffsetBefore(c.ofBefore, line[0].Offset)] = true
			}
		}
		code := active.Code.Spell()
		// A source may leave it to the page's macros to choose among its stages.
		if macros != nil && len(covered) == known || !glsltext.HasMain(code) {
			return
		}
		if c.Stage = stage; plan.hasBothStages {
			c.Stage = cmp.Or(glsltext.StageOfSource(code), stage)
		}
		c.Stage = cmp.Or(c.Stage, glsltext.StageOfSource(code), glsltext.Fragment)
		c.ofAfter = configure(migrated, after, macros)
		c.After = glsltext.Apply(migrated, c.ofAfter)
		configurations = append(configurations, c)
	}
	try(nil)
	maps.Copy(own, covered)
	guesses := min(maxGuesses, maxGuessedTokens/(before.Count+len(source)/16+1))
	for _, branch := range plan.branches {
		if len(configurations) == maxConfigurations || guesses == 0 {
			break
		}
		if !covered[branch.from] {
			guesses--
			try(branch.macros(own))
		}
	}
	return configurations
}

// configure gives the edits that set macros in place of the text's own. They also take out #line, so that positions are the text's.
func configure(source string, text glsltext.Text, macros map[string]string) []glsltext.Edit {
	defines := glsltext.Edit{}
	for _, name := range slices.Sorted(maps.Keys(macros)) {
		if macros[name] != "" {
			defines.Text += "\n#define " + name + " " + macros[name] + "\n"
		}
	}
	if len(text.Lines) > 0 && text.Lines[0].Directive() == "version" {
		defines.Offset = text.Lines[0].Span().End
		defines.End = defines.Offset
	}
	edits := []glsltext.Edit{defines}
	for _, line := range text.Lines {
		if _, isSet := macros[line.At(2).Text]; isSet && line.Directive() == "define" || line.Directive() == "line" {
			edits = append(edits, glsltext.Blank(source, line))
		}
	}
	return edits
}

func spellMacros(macros map[string]string) string {
	var spelled []string
	for _, name := range slices.Sorted(maps.Keys(macros)) {
		if macros[name] == "" {
			spelled = append(spelled, "no "+name)
		} else {
			spelled = append(spelled, name+"="+macros[name])
		}
	}
	return strings.Join(spelled, " and ")
}
