package preprocess

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

func TestLimitsAreTheTranslators(t *testing.T) {
	source, err := os.ReadFile("../../../polyfills/glsl/syntax/diagnostics.ts")
	if err != nil {
		t.Fatal(err)
	}
	for name, value := range map[string]int{"SourceLength": MaxSourceLength, "Nesting": maxNesting, "MacroTokens": maxMacroTokens} {
		if !strings.Contains(string(source), fmt.Sprintf("%s = %d,", name, value)) {
			t.Errorf("Limit.%s is not %d", name, value)
		}
	}
}

func TestCodeInForceIsExpanded(t *testing.T) {
	for source, want := range map[string]string{
		"#define F(a, b) b a\n#define G F\nG((1, 2), F(x, y)) F":                               "y x ( 1 , 2 ) F",
		"#define A A B\n#define B (A)\nA":                                                      "A ( A )",
		"#define N 1 + \\\n 2 // 3 \\\n 4\n#if N * 2 == 5 && -7 / 2 < ~1\nye\\\ns\n#endif":     "yes",
		"#if 0x10 >> 2 != 04 || 1 / 0\na\n#elif !defined X && __VERSION__ <= 100\nb\n#else\nc": "b",
		"#define X\n#undef X\n#ifdef X\n#if 1\na\n#else\nb\n#endif\n#endif\n1e+3+.5>>=x":       "1e+3 + .5 >>= x",
	} {
		if got := Run(source, nil).Code.Spell(); got != want {
			t.Errorf("%s\ngave %q, want %q", source, got, want)
		}
	}
}

func TestLongCodeThatIsNotDeepPasses(t *testing.T) {
	for _, statement := range []string{
		"if (a) b = -c.x[0]++; ", "if (a) { b; } else c; ", "for (;;) if (a) do b; while (c); ", "case 1: a ? b : c; ",
		"-a.x * b + c, ", "a = 1, ", "float f() { return g(); } ",
	} {
		if refusal := Run("void main() { "+strings.Repeat(statement, 2000)+"}", nil).Refusal; refusal != nil {
			t.Errorf("%s: %v", statement, refusal)
		}
	}
	if refusal := Run(strings.Repeat(strings.Repeat("a * ", 200)+"a + ", 200)+"a;", nil).Refusal; refusal != nil {
		t.Errorf("a sum of products: %v", refusal)
	}
}
