// Package preprocess finds which of a shader's text is in force, and refuses a shader that is past
// the translator's limits. goja would take minutes and gigabytes to come to the same answer.
//
// It passes over every other fault, and leaves that for the translator to report.
package preprocess

import (
	"fmt"
	"slices"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/internal/webgl"
)

// These mirror Limit in polyfills/glsl/syntax/diagnostics.ts.
const (
	// MaxSourceLength is the most characters of a source.
	MaxSourceLength = 4 << 20
	maxNesting      = 512
	maxMacroTokens  = 250_000
)

var (
	tooDeep = fmt.Sprintf("nested more than %d deep; split it into parts", maxNesting)
	tooLong = fmt.Sprintf("the shader has over %d tokens, counting what its macros expand to; shorten it", glsltext.MaxTokens)
)

// Result is a preprocessed shader.
type Result struct {
	Version int
	// Code has its macros expanded. A token of a macro's body has the place of the call.
	Code glsltext.Line
	// Directives are those in force, with the #if, #elif or #else of each branch that is taken.
	Directives []glsltext.Line
	// Undefined has the first test of each macro that was not defined then. Include guards are left out.
	Undefined []glsltext.Token
	// Tokens counts those that the translator would handle.
	Tokens int
	// Refusal names the limit that the shader is past, if any. The rest is then incomplete.
	Refusal *glsltext.Problem
}

type conditional struct {
	// done is true once a branch was taken, or if the whole conditional is excluded.
	done, outerActive bool
}

type preprocessor struct {
	Result
	lines        []glsltext.Line
	macros       map[string]*macro
	conditionals []conditional
	active       bool
	tested       map[string]bool
	macroDepth   int
	macroTokens  int
}

// Run preprocesses a source with LF line ends. The extensions are those that it may enable; nil means all.
func Run(source string, extensions []string) Result {
	if length := lengthOf(source); length > MaxSourceLength {
		message := fmt.Sprintf("the source has over %d characters; shorten it", MaxSourceLength)
		return Result{Refusal: &glsltext.Problem{Message: message}}
	}
	text := glsltext.Tokenize(source)
	p := &preprocessor{
		lines: text.Lines, macros: map[string]*macro{}, active: true, tested: map[string]bool{},
		macroTokens: maxMacroTokens + 4*len(source),
	}
	p.Version = VersionOf(p.lines)
	for name, value := range Predefined(p.Version, extensions) {
		p.macros[name] = &macro{body: glsltext.Line{{Text: fmt.Sprint(value)}}}
	}
	var line glsltext.Line
	p.Code = p.expand(func() (glsltext.Token, bool) {
		for len(line) == 0 && len(p.lines) > 0 && p.Refusal == nil {
			line = p.readLine()
		}
		return shift(&line)
	}, false)
	if p.Refusal == nil {
		if at, found := findTooDeep(p.Code); found {
			p.refuse(at, tooDeep)
		} else if at, found := findCallsTooDeep(p.Code); found {
			p.refuse(at, tooDeep)
		}
	}
	// The source's own tokens count last, so that a limit which says more is named first.
	if len(text.Lines) > 0 {
		last := text.Lines[len(text.Lines)-1]
		p.count(text.Count, last[len(last)-1])
	}
	return p.Result
}

// VersionOf gives 300 or 100.
func VersionOf(lines []glsltext.Line) int {
	if len(lines) > 0 && lines[0].Spell() == "# version 300 es" {
		return 300
	}
	return 100
}

// lengthOf counts characters only where the bytes are too many.
func lengthOf(source string) int {
	if len(source) <= MaxSourceLength {
		return len(source)
	}
	length := 0
	for range source {
		length++
	}
	return length
}

// Predefined gives the macros that a shader starts with.
func Predefined(version int, extensions []string) map[string]int {
	macros := map[string]int{"__LINE__": 1, "__FILE__": 0, "__VERSION__": version, "GL_ES": 1, "GL_FRAGMENT_PRECISION_HIGH": 1}
	for _, extension := range webgl.GLSLExtensions {
		if (version == 100 || extension.In300) && (extensions == nil || slices.Contains(extensions, extension.Name)) {
			macros[extension.Directive] = 1
		}
	}
	return macros
}

func shift(tokens *glsltext.Line) (glsltext.Token, bool) {
	if len(*tokens) == 0 {
		return glsltext.Token{}, false
	}
	first := (*tokens)[0]
	*tokens = (*tokens)[1:]
	return first, true
}

func (p *preprocessor) refuse(at glsltext.Token, message string) {
	if p.Refusal == nil {
		p.Refusal = &glsltext.Problem{At: at, Message: message}
	}
}

func (p *preprocessor) count(tokens int, at glsltext.Token) {
	if p.Tokens += tokens; p.Tokens > glsltext.MaxTokens {
		p.refuse(at, tooLong)
	}
}

// readLine gives the next line if it is code in force.
func (p *preprocessor) readLine() glsltext.Line {
	line := p.lines[0]
	p.lines = p.lines[1:]
	if !line.IsDirective() {
		if p.active {
			return line
		}
		return nil
	}
	last := len(p.conditionals) - 1
	switch directive := line.Directive(); {
	case directive == "if" || directive == "ifdef" || directive == "ifndef":
		outerActive := p.active
		p.active = p.active && p.holds(line)
		p.conditionals = append(p.conditionals, conditional{p.active || !outerActive, outerActive})
		if len(p.conditionals) > maxNesting {
			p.refuse(line[1], tooDeep)
		}
	case last >= 0 && (directive == "elif" || directive == "else"):
		open := &p.conditionals[last]
		p.active = !open.done && (directive == "else" || p.holds(line))
		open.done = open.done || p.active
	case last >= 0 && directive == "endif":
		p.active, p.conditionals = p.conditionals[last].outerActive, p.conditionals[:last]
	case p.active && directive == "define":
		p.define(line)
	case p.active && directive == "undef":
		delete(p.macros, line.At(2).Text)
	case p.active && directive == "line":
		p.evaluate(p.expandList(line[2:], false))
	}
	if p.active {
		p.Directives = append(p.Directives, line)
	}
	return nil
}

func (p *preprocessor) holds(line glsltext.Line) bool {
	switch name := line.At(2); line.Directive() {
	case "ifdef":
		return p.isDefined(name)
	case "ifndef":
		if len(p.lines) > 0 && p.lines[0].Spell() == "# define "+name.Text {
			p.tested[name.Text] = true
		}
		return !p.isDefined(name)
	}
	return p.evaluate(p.expandList(line[2:], true)) != 0
}

func (p *preprocessor) isDefined(name glsltext.Token) bool {
	defined := p.macros[name.Text] != nil
	if !defined && name.IsWord() && !p.tested[name.Text] {
		p.tested[name.Text] = true
		p.Undefined = append(p.Undefined, name)
	}
	return defined
}
