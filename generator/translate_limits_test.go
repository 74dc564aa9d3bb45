package generator_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

// numbered repeats a format of a number and the one before it.
func numbered(count int, format string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format, i+1, i)
	}
	return text.String()
}

// Memory stands for time too: in goja, each of these would allocate gigabytes.
func TestInputPastALimitIsRefusedBeforeItIsParsed(t *testing.T) {
	files := map[string]string{"twice0": "", "deep0": "", "long": "//" + strings.Repeat("x", 3<<20)}
	for i := range 70 {
		files[fmt.Sprint("twice", i+1)] = strings.Repeat(fmt.Sprintf("#include <twice%d>\n", i), 2)
		files[fmt.Sprint("deep", i+1)] = fmt.Sprintf("#include <deep%d>\n", i)
	}
	enterShaderFolder(t, files)
	repeat := strings.Repeat
	const tooDeep = "nested more than 512 deep"
	for name, c := range map[string]struct{ before, body, want string }{
		"parentheses":   {"", repeat("(", 2e6) + "u" + repeat(")", 2e6), "a.glsl:5:530: error: " + tooDeep},
		"sum":           {"", repeat("u * u + ", 5e4) + "u", tooDeep},
		"sums of sums":  {"", repeat("(", 200) + "u" + repeat(repeat("+ u", 400)+")", 200), tooDeep},
		"signs":         {"", repeat("- ", 1e5) + "u", tooDeep},
		"swizzles":      {"", "c" + repeat(".x", 1e5), tooDeep},
		"assignments":   {"", repeat("c = ", 1e5) + "c", tooDeep},
		"choices":       {"", repeat("true ? u : ", 5e4) + "u", tooDeep},
		"else if":       {"", repeat("if (true) {} else ", 3e4), tooDeep},
		"calls":         {"void f0() {}" + numbered(2e4, "void f%d() { f%d(); }"), "f20000()", tooDeep},
		"conditionals":  {repeat("#if 1\n", 5e4), "", tooDeep},
		"a condition":   {"#if " + repeat("(", 2e6) + "\n", "", tooDeep},
		"macros":        {"#define M0 u\n" + numbered(40, "#define M%d M%d, M%[2]d\n"), "M40", "macros expand to over"},
		"padded macros": {repeat(" ", 4e6) + "#define M0\n" + numbered(40, "#define M%d M%d M%[2]d\n"), "M40", "over 300000 tokens"},
		"statements":    {"", repeat("c.x += u;", 4e5), "over 300000 tokens"},
		"characters":    {repeat(" ", 5e6), "", "over 4194304 characters"},
		"bytes":         {repeat(" ", generator.MaxShaderSize), "", "larger than 16 MB"},
		"includes":      {"#include <twice40>\n", "", "over 10000 includes"},
		"deep includes": {"#include <deep70>\n", "", "nested more than 64 deep"},
		"long includes": {repeat("#include <long>\n", 1000), "", "with its includes, the shader has over"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		translation := translateOne(t, header300+c.before+"void main() { "+c.body+"; }", options{To: 100, IncludeDirs: []string{}})
		runtime.ReadMemStats(&after)
		expectIn(t, translation, c.want)
		if allocated := (after.TotalAlloc - before.TotalAlloc) >> 20; allocated > 500 {
			t.Errorf("%s: allocated %d MB", name, allocated)
		}
	}
}
