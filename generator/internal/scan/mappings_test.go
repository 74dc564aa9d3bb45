package scan

import (
	"strings"
	"testing"

	"github.com/evanw/esbuild/pkg/api"
)

func TestEveryTokenOfALongScriptLeadsBackToItsSource(t *testing.T) {
	source := strings.Repeat("let_ = '😀' + `a\n${  marker }`;\n\n    call( /* marker */ 1, marker);\n", 1000)
	code, codeMap, failure := toPlainJavaScript(source, javaScript, api.SourceMapExternal)
	if failure != nil {
		t.Fatal(failure.Text)
	}
	origin, uncommented := originOf(code, codeMap, source, 0), strings.ReplaceAll(source, "/* marker */", "/* ...... */")
	for skip := range 2000 {
		if got, want := origin(nthIndex(code, "marker", skip)), nthIndex(uncommented, "marker", skip); got != want || got == 0 {
			t.Fatalf("marker %d maps to offset %d, want %d", skip, got, want)
		}
	}
}
