package translator_test

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

var allMeanings = flag.Bool("all-meanings", false, "compare the meanings of all transitions, not just of those whose own text was edited")

var comment = regexp.MustCompile(`(?s)//[^\r\n]*|/\*.*?\*/`)

func checkCommentsStay(t *testing.T, shader generator.Shader, code string) {
	t.Helper()
	for _, written := range comment.FindAllString(string(shader.Source), -1) {
		_, rest, found := strings.Cut(strings.ReplaceAll(code, "\r", ""), strings.ReplaceAll(written, "\r", ""))
		if code = rest; !found {
			t.Fatalf("%s lost the comment %q", shader.Name, written)
		}
	}
}

func mustTranslate(t *testing.T, shaders []generator.Shader, options generator.TranslateOptions) []generator.Shader {
	t.Helper()
	translations, err := generator.Translate(t.Context(), shaders, options)
	if err != nil {
		t.Fatal(err)
	}
	outputs := make([]generator.Shader, len(shaders))
	for i, translation := range translations {
		if outputs[i] = (generator.Shader{Name: shaders[i].Name, Source: []byte(translation.Code)}); translation.Code == "" {
			t.Fatalf("%s: %v", shaders[i].Name, translation.Diagnostics)
		}
	}
	return outputs
}

// preserve.test.js draws the golden file.
func TestPreservedShadersMatchTheirGolden(t *testing.T) {
	t.Parallel()
	// These cannot be migrated in place; generator's tests check that they are named.
	refused := []string{"sampler-arrays.frag", "global-initializers.frag", "void-operands.frag"}
	shaders := slices.DeleteFunc(slices.Concat(readShaders(t, "up.glsl"), readShaders(t, "preserve.glsl")[1:]),
		func(shader generator.Shader) bool { return slices.Contains(refused, shader.Name) })
	translations, err := generator.Translate(t.Context(), shaders, generator.TranslateOptions{To: 300, Preserve: true})
	if err != nil {
		t.Fatal(err)
	}
	golden := "-- prelude.vert --\n-- prelude.frag --\n"
	for i, translation := range translations {
		if slices.ContainsFunc(translation.Diagnostics, func(d generator.Diagnostic) bool { return d.Severity != "note" }) {
			t.Errorf("%v", translation.Diagnostics)
		}
		checkCommentsStay(t, shaders[i], translation.Code)
		golden += fmt.Sprintf("-- %s --\n%s", shaders[i].Name, translation.Code)
	}
	checkGolden(t, "testdata/preserved.glsl", golden)
}

const (
	transitionInputs = `precision highp float;
varying vec2 _uv;
uniform sampler2D from, to;
uniform float progress, ratio;
vec4 getFromColor(vec2 uv) { return texture2D(from, uv); }
vec4 getToColor(vec2 uv) { return texture2D(to, uv); }
`
	transitionMain = "\nvoid main() { gl_FragColor = transition(_uv); }\n"
)

func readTransitions(t *testing.T, after string) []generator.Shader {
	t.Helper()
	paths, _ := filepath.Glob("../../../node_modules/gl-transitions/transitions/*.glsl")
	if len(paths) < 100 {
		t.Fatalf("found %d of gl-transitions; run scripts/install", len(paths))
	}
	shaders := make([]generator.Shader, len(paths))
	for i, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		shaders[i] = generator.Shader{Name: filepath.Base(path) + ".frag", Source: append(source, after...)}
	}
	return shaders
}

// validateAll runs glslang once, which is much quicker than once for each.
func validateAll(t *testing.T, shaders []generator.Shader) {
	t.Helper()
	command := exec.CommandContext(t.Context(), "glslangValidator")
	command.Dir = t.TempDir()
	for _, shader := range shaders {
		command.Args = append(command.Args, shader.Name)
		if err := os.WriteFile(filepath.Join(command.Dir, shader.Name), shader.Source, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if output, err := command.CombinedOutput(); err != nil {
		t.Errorf("glslangValidator (package glslang-tools): %v\n%s", err, output)
	}
}

var (
	initializerFunction = regexp.MustCompile(`\nvoid (ws_init\w+)\(\) \{\n(.*\n)\}\n`)
	addedPrefix         = regexp.MustCompile(`\bws_u_(ws_u_)*`)
)

// meaningOf evens out the two ways in which the modes spell one thing: a global's initializer is a
// function or a statement of main(), and a name that need not change may.
func meaningOf(printed generator.Shader) string {
	code := addedPrefix.ReplaceAllString(string(printed.Source), "")
	for _, match := range initializerFunction.FindAllStringSubmatch(code, -1) {
		code = strings.NewReplacer(match[0], "", "  "+match[1]+"();\n", match[2]).Replace(code)
	}
	return code
}

func TestEveryTransitionKeepsItsCommentsAndItsMeaning(t *testing.T) {
	t.Parallel()
	shaders := readTransitions(t, transitionMain)
	options := generator.TranslateOptions{To: 300, Preserve: true, Prelude: &generator.Shader{Name: "inputs.glsl", Source: []byte(transitionInputs)}}
	preserved := mustTranslate(t, shaders, options)
	validateAll(t, preserved)

	var sources, migrations []generator.Shader
	for i, shader := range shaders {
		checkCommentsStay(t, shader, string(preserved[i].Source))
		own, _, _ := strings.Cut(strings.ReplaceAll(string(shader.Source), "\r", ""), transitionMain)
		if *allMeanings || !strings.Contains(strings.ReplaceAll(string(preserved[i].Source), "\r", ""), own) {
			sources, migrations = append(sources, shader), append(migrations, preserved[i])
		}
	}
	if len(sources) < 10 {
		t.Errorf("only %d transitions were edited", len(sources))
	}
	options.Preserve = false
	// Translating down prints a tree, with no trace of the text that it came from.
	printed := mustTranslate(t, slices.Concat(migrations, mustTranslate(t, sources, options)), generator.TranslateOptions{To: 100})
	for i, shader := range sources {
		if got, want := meaningOf(printed[i]), meaningOf(printed[len(sources)+i]); got != want {
			t.Errorf("%s means\n%s\nand not\n%s", shader.Name, got, want)
		}
	}
}

func TestEveryTransitionMigratesWithoutTheRestOfItsShader(t *testing.T) {
	t.Parallel()
	shaders := readTransitions(t, "")
	parts := mustTranslate(t, shaders, generator.TranslateOptions{To: 300, Preserve: true})
	in300 := strings.NewReplacer("varying", "out vec4 _color;\nin", "texture2D", "texture", "gl_FragColor", "_color")
	for i, part := range parts {
		checkCommentsStay(t, shaders[i], string(part.Source))
		parts[i].Source = []byte("#version 300 es\n" + in300.Replace(transitionInputs) + string(part.Source) + in300.Replace(transitionMain))
	}
	validateAll(t, parts)
}
