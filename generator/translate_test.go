package generator_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/webglshim/webglshim/generator"
)

const header300 = "#version 300 es\nprecision highp float;\nuniform float u;\nout vec4 c;\n"

func translateAll(t *testing.T, to int, sources ...string) []generator.Translation {
	t.Helper()
	var shaders []generator.Shader
	for _, source := range sources {
		shaders = append(shaders, generator.Shader{Name: "a.glsl", Source: []byte(source)})
	}
	translations, err := generator.Translate(t.Context(), shaders, generator.TranslateOptions{To: to})
	if err != nil {
		t.Fatal(err)
	}
	return translations
}

func ExampleTranslate() {
	shader := generator.Shader{Name: "water.frag", Source: []byte("void main() {\n\tgl_FragColor = tint;\n}")}
	translations, err := generator.Translate(context.Background(), []generator.Shader{shader}, generator.TranslateOptions{To: 300})
	if err != nil {
		panic(err)
	}
	fmt.Println(translations[0].Stage, translations[0].Diagnostics[0].Place)
	// Output: fragment water.frag:2:17
}

func TestTranslationsKeepTheirOrder(t *testing.T) {
	var sources []string
	for i := range 20 {
		sources = append(sources, fmt.Sprintf("attribute vec4 a%d; void main() { gl_Position = a%[1]d; }", i))
	}
	for i, translation := range translateAll(t, 300, sources...) {
		if translation.Stage != "vertex" || !strings.Contains(translation.Code, fmt.Sprintf("gl_Position = a%d;", i)) {
			t.Errorf("shader %d gave %+v", i, translation)
		}
	}
}

func TestShadersAsPeopleSaveThemGiveTheCleanResult(t *testing.T) {
	// In Shift JIS the comment ends with a backslash, which would join the next line to it.
	const clean = header300 + "// 色の表\nvoid main() { c = vec4(u, __LINE__, 0, 1); }\n"
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
	legacy, _ := japanese.ShiftJIS.NewEncoder().String(clean)
	for _, to := range []int{100, 300} {
		translations := translateAll(t, to, clean, "\uFEFF"+clean, "\n \r\n"+clean, wide, legacy,
			strings.ReplaceAll(clean, "\n", "\r\n"), strings.ReplaceAll(clean, "\n", "\r"))
		for i, translation := range translations {
			if translation.Code == "" || translation.Code != translations[0].Code {
				t.Errorf("to %d, form %d gave %+v", to, i, translation)
			}
		}
	}
}

func TestDiagnosticsMarkTheUsersLine(t *testing.T) {
	const body = "void main() {\n\t/* é😀\x1b */ c = wrong;\n}"
	translations := translateAll(t, 100, "\n\n"+header300+body, header300+"#line 1\n"+body,
		header300+"void main() {"+strings.Repeat("c.x += u;", 100)+"wrong;"+strings.Repeat("c.y += u;", 100)+"}")
	text := func(i int) string { return translations[i].Diagnostics[0].String() }
	if got := text(0); !strings.HasPrefix(got, "a.glsl:8:17: error: ") ||
		!strings.HasSuffix(got, "\n    8 | \t/* é😀\uFFFD */ c = wrong;\n      | \t              ^^^^^") {
		t.Errorf("after blank lines:\n%s", got)
	}
	if got := text(1); !strings.HasPrefix(got, "a.glsl:2:17: error: ") || strings.Contains(got, "\n") {
		t.Errorf("after #line, the file's own line 2 is not the one meant:\n%s", got)
	}
	if lines := strings.Split(text(2), "\n"); len(lines[1]) > 250 ||
		slices.Index([]rune(lines[1]), 'w') != slices.Index([]rune(lines[2]), '^') {
		t.Errorf("in a long line:\n%s", text(2))
	}
}

func TestTranslateSaysWhatOnlyTheShimSupplies(t *testing.T) {
	for source, want := range map[string]string{
		"#version 300 es\nvoid main() { gl_Position = vec4(gl_VertexID); }":                                     "(for gl_VertexID)",
		header300 + "uniform Light { vec4 tint; };\nvoid main() { c = tint; }":                                  "(for block Light)",
		header300 + "uniform sampler2D image;\nvoid main() { c = texelFetch(image, ivec2(0), 0); }":             "(for image)",
		"#version 300 es\nlayout(location = 3) in vec4 position;\nvoid main() { gl_Position = position; }":      "bind position to 3",
		header300 + "uniform sampler2D image;\nvoid main() { c = texture(image, vec2(u)) + vec4(int(u) % 2); }": "",
	} {
		translation := translateAll(t, 100, source)[0]
		notes := fmt.Sprint(translation.Diagnostics)
		if translation.Code == "" || !strings.Contains(notes, want) || want == "" && len(translation.Diagnostics) > 0 {
			t.Errorf("%s\ngave %s, want %q", source, notes, want)
		}
	}
}

// goja has a stack of its own, so the translator's limits must be shown to hold there too.
func TestNestingIsTranslatedUpToTheLimitAndRefusedPastIt(t *testing.T) {
	nested := func(depth int) []string {
		wrap := func(before, after string) string {
			return strings.Repeat(before, depth) + "u" + strings.Repeat(after, depth)
		}
		return []string{
			header300 + "void main() { c.x = " + wrap("(", ")") + "; }",
			header300 + "void main() { c.x = " + wrap("sin(", ")") + "; }",
			header300 + "void main() { c.x = " + wrap("u + ", "") + "; }",
			header300 + "void main() { " + strings.Replace(wrap("{", "}"), "u", "c.x = u;", 1) + " }",
			header300 + "void main() { " + wrap("if (u > 0.0) c.x = u; else ", "") + "; }",
		}
	}
	for i, translation := range translateAll(t, 100, nested(500)...) {
		if translation.Code == "" {
			t.Errorf("shape %d: %v", i, translation.Diagnostics)
		}
	}
	for i, translation := range translateAll(t, 100, nested(1000)...) {
		if translation.Code != "" || !strings.Contains(translation.Diagnostics[0].Message, "nested more than") {
			t.Errorf("shape %d: %v", i, translation.Diagnostics)
		}
	}
}

func TestCancellingStopsATranslationInProgress(t *testing.T) {
	translateAll(t, 100, header300+"void main() {}")
	ctx, cancel := context.WithCancel(t.Context())
	time.AfterFunc(50*time.Millisecond, cancel)
	slow := generator.Shader{Source: []byte(header300 + "void main() {" + strings.Repeat("c.x += u;", 45_000) + "}")}
	if _, err := generator.Translate(ctx, []generator.Shader{slow}, generator.TranslateOptions{To: 100}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func FuzzTranslate(f *testing.F) {
	f.Add([]byte("\n"+header300+"void main() { c = vec4(u); }"), true)
	f.Add([]byte("\xff\xfe#\x00l\x00i\x00n\x00e\x00 \x009\x00\r\x00x\x00"), false)
	f.Add([]byte("attribute vec4 p; /* \xe9 */ void main() { gl_Position = p.q; }"), false)
	f.Fuzz(func(t *testing.T, source []byte, down bool) {
		to := 300
		if down {
			to = 100
		}
		translation := translateAll(t, to, string(source))[0]
		failed := false
		for _, diagnostic := range translation.Diagnostics {
			failed = failed || diagnostic.Severity == "error"
			if text := diagnostic.String(); strings.Count(text, "\n") > 2 || strings.Contains(text, "\x1b") {
				t.Errorf("a diagnostic reads %q", text)
			}
		}
		if failed != (translation.Code == "") {
			t.Errorf("code %q with %v", translation.Code, translation.Diagnostics)
		}
	})
}
