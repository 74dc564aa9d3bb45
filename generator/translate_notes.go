package generator

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/compose"
	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/migrate"
	"github.com/webglshim/webglshim/generator/internal/translator"
)

// warnOfUndefinedMacros names each macro whose absence chose a branch.
func (s *shaderSource) warnOfUndefinedMacros() {
	remedy := "define it with -D if the page does"
	if s.options.To == 300 {
		remedy += ", or keep all branches with --preserve"
	}
	for _, name := range s.undefined {
		if file, _ := s.unit.Locate(name.Offset); file == nil {
			continue
		}
		message := fmt.Sprintf("%s is not defined, so the output has only the code for that case", name.Text)
		if !strings.HasPrefix(name.Text, "GL_") {
			message += "; " + remedy
		}
		s.sayAt(severityWarning, name, message)
	}
}

var licenceNotice = regexp.MustCompile(`(?i)licen[cs]e|copyright|\(c\) *\d{4}|©|@preserve|^/\*!|all rights reserved`)

// warnOfDroppedComments points at the licence notice of each file, or else at the first comment.
func (s *shaderSource) warnOfDroppedComments() {
	remedy := "copy it to the output"
	if s.options.To == 300 {
		remedy = "keep them with --preserve"
	}
	var first *Diagnostic
	hasLicence := false
	for _, file := range s.unit.Files {
		comments := glsltext.Tokenize(file.Text).Comments
		if i := slices.IndexFunc(comments, func(c glsltext.Token) bool { return licenceNotice.MatchString(c.Text) }); i >= 0 {
			hasLicence = true
			s.add(aboutComment(file, comments[i], "the output has no comments, so it lacks this licence notice; "+remedy))
		} else if first == nil && len(comments) > 0 {
			first = new(aboutComment(file, comments[0], "the output has no comments; "+strings.Replace(remedy, "copy it", "copy what matters", 1)))
		}
	}
	if first != nil && !hasLicence {
		s.add(*first)
	}
}

func aboutComment(file *compose.File, comment glsltext.Token, message string) Diagnostic {
	line, _ := glsltext.Position(file.Text, comment.Offset)
	return Diagnostic{Severity: severityWarning, Message: message, Place: Place{File: file.Name, Line: line}}
}

// renamedInputs tells of the uniforms and attributes that the page must ask for by other names.
func renamedInputs(result translator.Result) []string {
	var notes []string
	for _, variable := range slices.Concat(result.Uniforms, result.Attributes) {
		if variable.Used && strings.Contains(variable.OutputName, "ws_u_") && variable.OutputName != variable.Name {
			notes = append(notes, migrate.RenameNote(variable.Name, variable.OutputName))
		}
	}
	return notes
}

// GLSL ES 100 has no such types, so the output takes their data in another form.
var repackedType = regexp.MustCompile(`^([iu]sampler|sampler(3D|2DArray|.*Shadow)|mat(2x[34]|3x[24]|4x[23]))`)

// notesOn says what a page has to do for a shader that was translated down.
func notesOn(result translator.Result) []string {
	var inputs, bindings, notes []string
	for _, hidden := range result.Hidden {
		inputs = append(inputs, fmt.Sprintf("%s %s (for %s)", hidden.Storage, hidden.OutputName, cmp.Or(hidden.Sampler, hidden.Purpose)))
	}
	for _, block := range result.Blocks {
		for _, storage := range block.Storage {
			inputs = append(inputs, fmt.Sprintf("uniform %s (for block %s)", storage.OutputName, block.Name))
		}
	}
	for _, variable := range slices.Concat(result.Uniforms, result.Attributes) {
		if variable.Used && repackedType.MatchString(variable.Type) {
			inputs = append(inputs, fmt.Sprintf("%s (a %s, repacked)", variable.Name, variable.Type))
		}
	}
	for _, attribute := range result.Attributes {
		if attribute.Used && attribute.Location >= 0 {
			bindings = append(bindings, fmt.Sprintf("%s to %d", attribute.OutputName, attribute.Location))
		}
	}
	note := func(format string, items []string) {
		if len(items) > 0 {
			notes = append(notes, fmt.Sprintf(format, strings.Join(items, ", ")))
		}
	}
	note("the output needs inputs that only the run-time shim supplies: %s; give the original shader to asWebGL2 instead", inputs)
	note("the output has no layout(location); before linking, call bindAttribLocation to bind %s", bindings)
	note("the output uses extensions; before compiling, call getExtension for %s", result.HostExtensions)
	return notes
}
