package migrate

import (
	"maps"
	"strconv"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/preprocess"
)

// conditionalBranch is the text from one directive of a conditional to the next. The outermost is the whole source.
type conditionalBranch struct {
	// opening is its #if, #ifdef, #ifndef, #elif or #else.
	opening glsltext.Line
	// earlier is the branch before it in the same conditional.
	outer, earlier *conditionalBranch
	// isAlternative is true if its conditional has several.
	isAlternative bool
	// from and to are offsets.
	from, to int
	// dead is true if the predefined macros rule the branch out. If the version does, it is for300, and needs no change.
	dead, for300 bool
	// settled is true if those macros take this branch or an earlier one, and byVersion if the version has a part in that.
	settled, byVersion bool
	// stages has the stages whose built-ins it names, in itself or in inner branches.
	stages map[string]bool
}

func (b *conditionalBranch) holds(inner *conditionalBranch) bool {
	return b.from <= inner.from && inner.to <= b.to
}

func openBranch(line glsltext.Line, outer, earlier *conditionalBranch, predefined map[string]int) *conditionalBranch {
	b := &conditionalBranch{opening: line, outer: outer, earlier: earlier, from: line[0].Offset, to: outer.to, stages: map[string]bool{}}
	holds, known := preprocess.Decide(line, predefined)
	spelled := line.Spell()
	b.byVersion = strings.Contains(spelled, "__VERSION__")
	// `#if 0` is a switch that people flip.
	known = known && (b.byVersion || strings.Contains(spelled, "GL_"))
	b.dead, b.settled = known && !holds, known && holds
	if earlier != nil {
		b.isAlternative, earlier.isAlternative = true, true
	}
	if earlier != nil && earlier.settled {
		b.dead, b.settled, b.byVersion = true, true, earlier.byVersion
	}
	b.for300 = outer.for300 || b.dead && b.byVersion
	b.dead = b.dead || outer.dead
	return b
}

func (b *conditionalBranch) noteStage(stage string) {
	for ; b != nil && !b.stages[stage]; b = b.outer {
		b.stages[stage] = true
	}
}

// onlyStage gives the stage whose built-ins the branch names, if there is just one.
func (b *conditionalBranch) onlyStage() string {
	for stage := range b.stages {
		if len(b.stages) == 1 {
			return stage
		}
	}
	return ""
}

// macros guesses the macros that would put the branch in force, given the offsets of those that
// are so already. An empty value stands for an undefined macro.
func (b *conditionalBranch) macros(taken map[int]bool) map[string]string {
	macros := map[string]string{}
	for ; b.outer != nil && !taken[b.from]; b = b.outer {
		for earlier := b.earlier; earlier != nil; earlier = earlier.earlier {
			maps.Copy(macros, macrosFor(earlier.opening, false))
		}
		maps.Copy(macros, macrosFor(b.opening, true))
	}
	return macros
}

// macrosFor makes each test in a condition come out one way, as if only && and || joined them.
func macrosFor(line glsltext.Line, outcome bool) map[string]string {
	macros := map[string]string{}
	for i := 2; i < len(line); i++ {
		name := line[i]
		if !name.IsWord() || name.Text == "defined" || strings.HasPrefix(name.Text, "GL_") || strings.HasPrefix(name.Text, "__") {
			continue
		}
		start := i
		for line.At(start-1).Is("(", "defined") {
			start--
		}
		wanted := outcome != (line.Directive() == "ifndef" || line.At(start-1).Text == "!")
		operator, operand := line.At(i+1), line.At(i+2)
		isDefinedTest := strings.HasSuffix(line.Directive(), "def") || line[start].Text == "defined"
		switch {
		case operator.Is("==", "!=", "<", ">", "<=", ">="):
			macros[name.Text] = valueFor(operator.Text, operand.Text, wanted)
			i += 2
		case wanted:
			macros[name.Text] = "1"
		case isDefinedTest:
			macros[name.Text] = ""
		default:
			macros[name.Text] = "0"
		}
	}
	return macros
}

// valueFor gives a value that makes a comparison with the operand come out as wanted.
func valueFor(operator, operand string, wanted bool) string {
	step := 1
	if strings.Contains(operator, "=") == (wanted != (operator == "!=")) {
		step = 0
	} else if operator == "<" || operator == ">=" {
		step = -1
	}
	if number, err := strconv.Atoi(operand); err == nil {
		return strconv.Itoa(number + step)
	}
	return "(" + operand + " + " + strconv.Itoa(step) + ")"
}
