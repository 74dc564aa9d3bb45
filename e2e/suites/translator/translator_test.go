package translator_test

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

var update = flag.Bool("update", false, "rewrite the golden files")

var fileLine = regexp.MustCompile(`(?m)^-- (\S+) --\n`)

// readShaders gives the shaders of an archive, each with its stage's prelude.
func readShaders(t *testing.T, path string) []generator.Shader {
	t.Helper()
	archive, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	texts := fileLine.Split(string(archive), -1)[1:]
	preludes := map[string]string{}
	var shaders []generator.Shader
	for i, match := range fileLine.FindAllStringSubmatch(string(archive), -1) {
		name, stage := match[1], filepath.Ext(match[1])
		if name == "prelude"+stage {
			preludes[stage] = texts[i]
		} else {
			shaders = append(shaders, generator.Shader{Name: name, Source: []byte(preludes[stage] + texts[i])})
		}
	}
	return shaders
}

// validate gives what glslang prints.
func validate(t *testing.T, name, code string, flags ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), "glslangValidator", append(flags, "--stdin", "-S", filepath.Ext(name)[1:])...)
	command.Stdin = strings.NewReader(code)
	output, err := command.CombinedOutput()
	if err != nil {
		t.Errorf("glslangValidator (package glslang-tools) on %s: %v\n%s", name, err, output)
	}
	return string(output)
}

func TestTranslationsAreValidAndMatchTheirGoldens(t *testing.T) {
	for direction, version := range map[string]int{"down": 100, "sampling": 100, "precision": 100, "up": 300} {
		t.Run(direction, func(t *testing.T) {
			t.Parallel()
			shaders := readShaders(t, direction+".glsl")
			translations, err := generator.Translate(t.Context(), shaders, generator.TranslateOptions{To: version})
			if err != nil {
				t.Fatal(err)
			}
			for i, translation := range translations {
				name := shaders[i].Name
				if translation.Code == "" {
					t.Fatalf("%s: %v", name, translation.Diagnostics)
				}
				validate(t, name, translation.Code)
				checkGolden(t, filepath.Join("testdata", direction, name), translation.Code)
			}
		})
	}
}

func checkGolden(t *testing.T, path, got string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || string(want) != got {
		t.Errorf("%s differs or is missing; run with -update and review the change", path)
	}
}

func TestDeclarationsLeaveInternalOptionsOut(t *testing.T) {
	declarations := buildFile(t, generator.Options{}, "webglshim.d.ts")
	if !strings.Contains(declarations, "nativeIntegers?") || regexp.MustCompile(`@internal|lower100|samplerModes`).MatchString(declarations) {
		t.Error("webglshim.d.ts must declare the translator's public options, and only those")
	}
}

func buildFile(t *testing.T, options generator.Options, name string) string {
	t.Helper()
	result, err := generator.Build(options)
	if err != nil {
		t.Fatal(err)
	}
	return string(result.Files[slices.IndexFunc(result.Files, func(f generator.File) bool { return f.Name == name })].Contents)
}

func TestABundleHoldsOnlyItsOwnDirection(t *testing.T) {
	passes := map[string]string{"glsl-upgrade": "function declareOutputs(", "glsl-downgrade": "function lowerLoops("}
	for feature := range passes {
		script := buildFile(t, generator.Options{Features: []string{feature}, NoMinify: true}, "webglshim.js")
		for owner, pass := range passes {
			if held := strings.Contains(script, pass); held != (owner == feature) {
				t.Errorf("a bundle of %s: holds %q is %t", feature, pass, held)
			}
		}
	}
}
