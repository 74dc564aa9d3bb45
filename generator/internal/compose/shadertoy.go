package compose

import (
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/modules"
	"github.com/webglshim/webglshim/generator/internal/preprocess"
)

type shadertoyInput struct{ Type, Name, Length string }

var shadertoyInputs = []shadertoyInput{
	{"vec3", "iResolution", ""}, {"float", "iTime", ""}, {"float", "iGlobalTime", ""}, {"float", "iTimeDelta", ""},
	{"float", "iFrameRate", ""}, {"int", "iFrame", ""}, {"vec4", "iMouse", ""}, {"vec4", "iDate", ""},
	{"float", "iSampleRate", ""}, {"float", "iChannelTime", "[4]"}, {"vec3", "iChannelResolution", "[4]"},
	{"sampler2D", "iChannel0", ""}, {"sampler2D", "iChannel1", ""}, {"sampler2D", "iChannel2", ""}, {"sampler2D", "iChannel3", ""},
}

// shadertoyFrame is what the templates need to know.
type shadertoyFrame struct {
	Is300, NeedsPerformance, KeepsAlpha bool
	Inputs                              []shadertoyInput
}

// CompleteShadertoy adds what Shadertoy puts around a shader that has mainImage() and no main().
// Any other shader stays as it is.
func (u *Unit) CompleteShadertoy() error {
	if !strings.Contains(u.Text, "mainImage") || glsltext.HasMain(u.Text) {
		return nil
	}
	lines := glsltext.Tokenize(u.Text).Lines
	if !definesMainImage(lines) {
		return nil
	}
	named, declared := namesOf(lines)
	frame := shadertoyFrame{NeedsPerformance: named["HW_PERFORMANCE"] && !declared["HW_PERFORMANCE"], KeepsAlpha: declared["SHADERTOY_BUFFER"]}
	var names []string
	for _, input := range shadertoyInputs {
		if named[input.Name] && !declared[input.Name] {
			frame.Inputs, names = append(frame.Inputs, input), append(names, input.Type+" "+input.Name+input.Length)
		}
	}
	// Shadertoy compiles as 300 es, but its early shaders are written in 100.
	hasVersion := lines[0].Directive() == "version"
	isEarly := slices.ContainsFunc([]string{"texture2D", "textureCube", "texture2DLodEXT", "gl_FragColor"}, func(name string) bool {
		return named[name] && !declared[name]
	})
	frame.Is300 = hasVersion && preprocess.VersionOf(lines) == 300 || !hasVersion && !isEarly

	before, err := modules.Render("shaders/shadertoy-inputs.glsl.tmpl", frame)
	if err != nil {
		return err
	}
	after, err := modules.Render("shaders/shadertoy-main.glsl.tmpl", frame)
	if err != nil {
		return err
	}
	u.insert(len(u.Text), after)
	if end := endOfPreamble(lines); end > 0 {
		u.insert(end, "\n"+before)
	} else {
		u.insert(0, before)
	}
	if frame.Is300 && !hasVersion {
		u.Declare300()
	} else if !hasVersion && (named["dFdx"] || named["dFdy"] || named["fwidth"]) {
		u.insert(0, "#extension GL_OES_standard_derivatives : enable\n")
	}
	note := "read as a Shadertoy shader, and given a main()"
	if len(names) > 0 {
		note += "; have the page set the uniforms " + strings.Join(names, ", ")
	}
	u.Notes = append(u.Notes, note)
	return nil
}

// definesMainImage counts a macro of that name, as the shortest shaders have.
func definesMainImage(lines []glsltext.Line) bool {
	tokens := slices.Concat(lines...)
	for i, token := range tokens {
		if token.Text == "mainImage" && tokens.At(i-1).Is("void", "define") {
			return true
		}
	}
	return false
}

// namesOf gives all words, and those that are macros or seem to be declared outside functions.
func namesOf(lines []glsltext.Line) (named, declared map[string]bool) {
	named, declared = map[string]bool{}, map[string]bool{}
	depth := 0
	for _, line := range lines {
		if line.Directive() == "define" {
			declared[line.At(2).Text] = true
		}
		for i, token := range line {
			switch named[token.Text] = true; {
			case line.IsDirective():
			case token.Is("(", "{"):
				depth++
			case token.Is(")", "}"):
				depth--
			case depth == 0 && (line.At(i-1).IsWord() || line.At(i-1).Text == ","):
				declared[token.Text] = true
			}
		}
	}
	return named, declared
}

// endOfPreamble gives the offset after the #version and #extension lines, which no code may come before.
func endOfPreamble(lines []glsltext.Line) int {
	end, depth, pending := 0, 0, false
	for _, line := range lines {
		if !line.IsDirective() && depth == 0 {
			break
		}
		pending = pending || line.Directive() == "version" || line.Directive() == "extension"
		if depth += nestingOf(line); pending && depth == 0 {
			end, pending = line.Span().End, false
		}
	}
	return end
}
