package generator

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/webglshim/webglshim/generator/internal/compose"
	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/preprocess"
	"github.com/webglshim/webglshim/generator/internal/translator"
)

var tooLargeForShader = fmt.Sprintf("is larger than %d MB; split it, or leave it out", MaxShaderSize>>20)

// shaderSource makes the translator's input of a user's files, and messages about them of its answer.
type shaderSource struct {
	*Translation
	name    string
	options *TranslateOptions
	unit    *compose.Unit
	version int
	// undefined has the macros that were tested and not defined.
	undefined []glsltext.Token
	// renumberings has the #line directives in force.
	renumberings []glsltext.Line
	// isIncomplete is true if glslify has yet to add to the source.
	isIncomplete bool
}

// read leaves an error among the diagnostics for a shader that the translator need not see.
func (s *shaderSource) read(shader Shader, composing compose.Options) error {
	s.Stage = cmp.Or(shader.Stage, glsltext.StageOfName(shader.Name))
	if len(shader.Source) > MaxShaderSize {
		s.say(severityError, tooLargeForShader)
		return nil
	}
	file := compose.NewFile(shader.Name, shader.Source)
	s.unit = compose.Compose(file, composing)
	for _, part := range s.unit.Files {
		if part != file {
			s.Parts = append(s.Parts, File{Name: part.Name})
		}
	}
	for _, problem := range s.unit.Problems {
		s.sayAt(severityError, problem.At, problem.Message)
	}
	if s.failed() {
		return nil
	}
	if !s.options.Separate {
		if err := s.unit.CompleteShadertoy(); err != nil {
			return err
		}
	}
	active := s.preprocess()
	if active.Refusal != nil {
		s.sayAt(severityError, active.Refusal.At, active.Refusal.Message)
		return nil
	}
	s.version, s.undefined = active.Version, active.Undefined
	s.checkDirectives(active.Directives)
	s.checkCharacters(active.Code)

	s.Stage = cmp.Or(s.Stage, glsltext.StageOfSource(s.unit.Text))
	if s.Stage == "" && (composing.Defines != "" || composing.Prelude != nil) {
		s.Stage = glsltext.StageOfSource(active.Code.Spell())
	}
	takesBothStages := s.options.Preserve && s.version == 100 && glsltext.HasMain(s.unit.Text)
	if s.Stage == "" && !takesBothStages {
		s.say(severityError, "names built-ins of both stages; say which it is with --stage, or end its name in .vert or .frag")
	}
	return nil
}

// preprocess first gives a source that only makes sense as 300 es the #version line that its engine would.
func (s *shaderSource) preprocess() preprocess.Result {
	active := preprocess.Run(s.unit.Text, s.options.Extensions)
	if active.Refusal != nil {
		return active
	}
	hasVersion := slices.ContainsFunc(active.Directives, func(line glsltext.Line) bool { return line.Directive() == "version" })
	if mark, found := find300Syntax(active.Code); found && !hasVersion {
		s.sayAt(severityWarning, mark, fmt.Sprintf("there is no #version line, so this %s made it read as GLSL ES 300; start the file with #version 300 es", mark.Text))
		s.unit.Declare300()
	} else if active.Version == 100 || s.unit.IsPlain() {
		return active
	}
	s.unit.RaiseExtensions()
	return preprocess.Run(s.unit.Text, s.options.Extensions)
}

// find300Syntax looks for a global layout(…), in or out.
func find300Syntax(code glsltext.Line) (glsltext.Token, bool) {
	depth := 0
	for i, token := range code {
		startsStatement := i == 0 || code[i-1].Is(";", "}")
		switch {
		case token.Is("(", "{"):
			depth++
		case token.Is(")", "}"):
			depth--
		case depth == 0 && (token.Is("in", "out") || startsStatement && token.Text == "layout" && code.At(i+1).Text == "("):
			return token, true
		}
	}
	return glsltext.Token{}, false
}

// checkDirectives names the causes of what the translator would report as an unknown directive or an undeclared name.
func (s *shaderSource) checkDirectives(directives []glsltext.Line) {
	for _, line := range directives {
		switch directive := line.Directive(); {
		case s.failed():
			return
		case directive == "line":
			s.renumberings = append(s.renumberings, line)
		case directive == "include":
			s.sayAt(severityError, line.Span(), cmp.Or(s.unit.Unresolved(line), "#include must stand alone on its line"))
		case directive == "pragma" && line.At(2).Text == "glslify" && line.At(4).Text != "export" && !s.isIncomplete:
			if s.isIncomplete = true; s.options.Preserve && s.version == 100 {
				s.sayAt(severityWarning, line.Span(), "#pragma glslify is kept and not followed, so the output is unchecked; migrate the modules that it names too")
			} else {
				s.sayAt(severityError, line.Span(), "#pragma glslify takes code from other files, which only glslify can join; run glslify on the shader, and translate its output")
			}
		}
	}
}

// checkCharacters names what text pasted from a web page may hold, and a syntax error would not show.
func (s *shaderSource) checkCharacters(code glsltext.Line) {
	for _, token := range code {
		if first, _ := utf8.DecodeRuneInString(token.Text); (first < ' ' || first > '~') && !s.failed() {
			token.End = token.Offset + 1
			s.sayAt(severityError, token, fmt.Sprintf("GLSL allows the character %U only in comments; type it again in ASCII, or remove it", first))
			return
		}
	}
}

// keepsLineNumbers is false where #line would hide which of several files a message is about.
func (s *shaderSource) keepsLineNumbers() bool { return s.unit.IsPlain() && !s.options.Preserve }

// input gives the text for the translator, which has the offsets of the unit.
func (s *shaderSource) input() string {
	var edits []glsltext.Edit
	if !s.keepsLineNumbers() {
		for _, line := range s.renumberings {
			edits = append(edits, glsltext.Blank(s.unit.Text, line))
		}
	}
	return glsltext.Apply(s.unit.Text, edits)
}

func (s *shaderSource) record(result translator.Result) {
	for _, found := range slices.Concat(result.Diagnostics, result.Approximations) {
		s.relay(found)
	}
	isRewritten := s.version != s.options.To
	if isRewritten {
		s.warnOfUndefinedMacros()
	}
	for _, note := range s.unit.Notes {
		s.say(severityNote, note)
	}
	switch {
	case result.Code == nil:
	case !isRewritten:
		s.finish(nil)
	default:
		s.Code = *result.Code
		s.warnOfDroppedComments()
		notes := renamedInputs(result)
		if s.options.To == 100 {
			notes = append(notes, notesOn(result)...)
		}
		for _, note := range notes {
			s.say(severityNote, note)
		}
	}
}

// finish makes the code of the source's own text.
func (s *shaderSource) finish(edits []glsltext.Edit) {
	if !s.options.Preserve {
		s.Code = s.unit.Text
		return
	}
	for _, file := range s.unit.Files {
		if file.IsCodePage {
			s.add(Diagnostic{Severity: severityWarning, Place: Place{File: file.Name},
				Message: "is not Unicode, so its code page was guessed; check the comments in the output, or save the file as UTF-8 first"})
		}
	}
	if !s.options.Separate {
		s.Code = s.unit.Shader.WithLineEnds(glsltext.Apply(s.unit.Text, edits))
		return
	}
	shader, parts := s.unit.Apart(edits)
	s.Code = shader
	for i, part := range parts {
		s.Parts[i].Contents = []byte(part)
	}
}

// Remedies that only the command has, by a piece of the translator's message.
var commandRemedies = strings.NewReplacer(
	"is not a macro; define it,", "is not a macro; define it with -D,",
	"the shader has no main()", "the shader has no main(); if it is a part of one, give the rest with --prelude",
)

// relay passes on a message of the translator about the input.
func (s *shaderSource) relay(found translator.Diagnostic) {
	severity, message := cmp.Or(found.Severity, severityWarning), commandRemedies.Replace(found.Message)
	if found.Line == 0 || len(s.renumberings) > 0 && s.keepsLineNumbers() {
		// After #line, the translator's numbers are the directive's and not the file's.
		s.add(Diagnostic{Severity: severity, Message: message, Place: Place{File: s.name, Line: found.Line, Column: found.Column}})
		return
	}
	offset := glsltext.OffsetOf(s.unit.Text, found.Line, found.Column)
	diagnostic := s.diagnosticAt(severity, glsltext.Token{Offset: offset, End: offset + found.Length}, message)
	if found.Column == 0 {
		diagnostic.Column = 0
	}
	s.add(diagnostic)
}

// diagnosticAt places a message about the unit's text in the file that the text came from.
func (s *shaderSource) diagnosticAt(severity string, at glsltext.Token, message string) Diagnostic {
	diagnostic := Diagnostic{Severity: severity, Message: message, Place: Place{File: s.name}}
	file, offset := s.unit.Locate(at.Offset)
	if file == nil {
		diagnostic.Message += fmt.Sprintf(" (in the added line `%s`)", strings.TrimSpace(lineAround(s.unit.Text, at.Offset)))
		return diagnostic
	}
	diagnostic.File = file.Name
	diagnostic.Line, diagnostic.Column = glsltext.Position(file.Text, offset)
	diagnostic.sourceLine, diagnostic.length = lineAround(file.Text, offset), at.End-at.Offset
	return diagnostic
}

func lineAround(text string, offset int) string {
	line, _, _ := strings.Cut(text[strings.LastIndexByte(text[:offset], '\n')+1:], "\n")
	return line
}

// maxMessages keeps a generated shader from filling the terminal.
const maxMessages = 200

func (s *shaderSource) sayAt(severity string, at glsltext.Token, message string) {
	if len(s.Diagnostics) <= maxMessages || severity == severityError {
		s.add(s.diagnosticAt(severity, at, message))
	}
}

func (s *shaderSource) say(severity, message string) {
	s.add(Diagnostic{Severity: severity, Message: message, Place: Place{File: s.name}})
}

func (s *shaderSource) add(diagnostic Diagnostic) {
	if len(s.Diagnostics) == maxMessages && diagnostic.Severity != severityError {
		diagnostic = Diagnostic{Severity: severityWarning, Message: "there are more messages than these; mend some to see the rest", Place: Place{File: s.name}}
	}
	if len(s.Diagnostics) <= maxMessages || diagnostic.Severity == severityError {
		s.Diagnostics = append(s.Diagnostics, diagnostic)
	}
}

func (s *shaderSource) failed() bool {
	return slices.ContainsFunc(s.Diagnostics, func(d Diagnostic) bool { return d.Severity == severityError })
}
