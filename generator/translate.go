package generator

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/translator"
	"github.com/webglshim/webglshim/internal/textfile"
	"github.com/webglshim/webglshim/internal/webgl"
)

// Shader is a shader file.
type Shader struct {
	// Name stands for it in diagnostics.
	Name string
	// Source is its bytes, in any common encoding and with any line ends.
	Source []byte
	// Stage is "vertex" or "fragment". Empty means the one that Name shows, or else Source.
	Stage string
}

// TranslateOptions says what to translate shaders to.
type TranslateOptions struct {
	// To is the GLSL ES version of the output: 100 or 300.
	To int
	// Extensions lists the WebGL1 extensions that the host has. Nil means all; an empty list, none.
	Extensions []string
	// LoopCap is the most times that a loop without constant bounds runs in GLSL ES 100. 0 means 65535.
	LoopCap int
}

// Translation is the outcome for one shader.
type Translation struct {
	// Code is empty if there is an error among the diagnostics.
	Code string
	// Stage is empty if it could not be told.
	Stage string
	// Diagnostics has a warning for each approximation, and a note for each thing that the output
	// needs of the page.
	Diagnostics []Diagnostic
}

// Translate converts shaders between GLSL ES 100 and 300, in parallel, with the translator that
// bundles use. The results are in the shaders' order. A fault in a shader is a diagnostic, not an error.
func Translate(ctx context.Context, shaders []Shader, options TranslateOptions) ([]Translation, error) {
	if options.To != 100 && options.To != 300 {
		return nil, fmt.Errorf("cannot translate to version %d; use 100 or 300", options.To)
	}
	if options.LoopCap < 0 || options.LoopCap > math.MaxInt32 {
		return nil, fmt.Errorf("loop cap %d is out of range; use 1 to %d", options.LoopCap, math.MaxInt32)
	}
	extensions, err := registryNames(options.Extensions)
	if err != nil {
		return nil, err
	}

	translations := make([]Translation, len(shaders))
	var sources []shaderSource
	var jobs []translator.Job
	for i, shader := range shaders {
		if shader.Stage != "" && shader.Stage != glsltext.Vertex && shader.Stage != glsltext.Fragment {
			return nil, fmt.Errorf("unknown stage %q; use vertex or fragment", shader.Stage)
		}
		source := shaderSource{name: shader.Name, text: textfile.Decode(shader.Source), translation: &translations[i]}
		trimmed, linesDropped := glsltext.TrimToVersion(source.text)
		source.linesDropped = linesDropped
		stage := cmp.Or(shader.Stage, glsltext.StageOfName(shader.Name), glsltext.StageOfSource(trimmed))
		if translations[i].Stage = stage; stage == "" {
			source.say(severityError, "names built-ins of both stages; say which it is with --stage, or end its name in .vert or .frag")
			continue
		}
		sources = append(sources, source)
		jobs = append(jobs, translator.Job{Source: trimmed, Stage: stage, Extensions: extensions, LoopCap: options.LoopCap})
	}

	results, err := translator.Run(ctx, options.To, jobs)
	if err != nil {
		return nil, err
	}
	for i, result := range results {
		sources[i].record(result, result.Code != nil && *result.Code != jobs[i].Source && options.To == 100)
	}
	return translations, nil
}

// registryNames keeps nil apart from an empty list.
func registryNames(names []string) ([]string, error) {
	spelled := slices.Clone(names)
	for i, name := range names {
		index := slices.IndexFunc(webgl.Extensions, func(e webgl.Extension) bool { return strings.EqualFold(e.Name, strings.TrimSpace(name)) })
		if index < 0 {
			return nil, fmt.Errorf("unknown extension %q; use the name that getExtension takes, such as OES_standard_derivatives or WEBGL_draw_buffers", name)
		}
		spelled[i] = webgl.Extensions[index].Name
	}
	return spelled, nil
}

// shaderSource turns the translator's answer into messages about the user's file.
type shaderSource struct {
	name, text string
	// linesDropped counts the blank lines at the top that the translator did not see.
	linesDropped int
	translation  *Translation
}

func (s shaderSource) record(result translator.Result, downgraded bool) {
	if result.Code != nil {
		s.translation.Code = *result.Code
	}
	lines := strings.Split(s.text, "\n")
	// After #line, the translator's numbers are the directive's and not the file's.
	renumberedAfter := slices.IndexFunc(lines, lineDirective.MatchString)
	for _, found := range slices.Concat(result.Diagnostics, result.Approximations) {
		diagnostic := Diagnostic{
			Severity: cmp.Or(found.Severity, severityWarning), Message: found.Message,
			Place: Place{File: s.name, Line: found.Line, Column: found.Column}, length: found.Length,
		}
		if line := found.Line + s.linesDropped; renumberedAfter < 0 && found.Line > 0 && line <= len(lines) {
			diagnostic.Line, diagnostic.sourceLine = line, lines[line-1]
		}
		s.translation.Diagnostics = append(s.translation.Diagnostics, diagnostic)
	}
	if downgraded {
		for _, note := range notesOn(result) {
			s.say(severityNote, note)
		}
	}
}

var lineDirective = regexp.MustCompile(`^\s*#\s*line\b`)

func (s shaderSource) say(severity, message string) {
	s.translation.Diagnostics = append(s.translation.Diagnostics, Diagnostic{Severity: severity, Message: message, Place: Place{File: s.name}})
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
