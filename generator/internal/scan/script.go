package scan

import (
	"fmt"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/generator/internal/jslex"
)

// hostRequire replaces each `require` that the script does not define itself. A bundle's own
// loader finds its modules in the bundle.
const hostRequire = "webglshim$require"

// dialect says how to parse a script.
type dialect struct {
	loader api.Loader
	// keepImports is for components, whose markup uses imports that their TypeScript does not.
	keepImports bool
	// loose is for text that need not be a script as it stands, so that a failure to parse is no fault.
	loose bool
}

// JavaScript files hold JSX often enough, and nothing else is lost by allowing it.
var javaScript = dialect{loader: api.LoaderJSX}

// Each replacement is as long as the original. The first keeps esbuild from following the file's
// own source map; the others are line ends to it, but not to most editors.
var neutralised = [][2]string{{"sourceMappingURL=", "sourceMappingURL:"}, {"\u2028", "\u2003"}, {"\u2029", "\u2003"}}

// readScript reads the script that starts at offset base of the file.
func (f *file) readScript(source string, base int, dialect dialect) {
	for _, pair := range neutralised {
		source = strings.ReplaceAll(source, pair[0], pair[1])
	}
	code, codeMap, failure := toPlainJavaScript(source, dialect, api.SourceMapExternal)
	if failure == nil {
		newReader(f, code, spot{file: f, origin: originOf(code, codeMap, source, base)}).read()
		return
	}

	at := base
	if location := failure.Location; location != nil {
		at += min(lineOffset(source, location.Line)+location.Column, len(source))
	}
	if !dialect.loose {
		f.problems = append(f.problems, Problem{
			Place: spot{file: f, offset: at}.place(),
			Message: fmt.Sprintf("does not parse (%s), so it was only read word by word; fix it, or scan the built output instead",
				shorten(failure.Text)),
		})
	}
	reader := newReader(f, source, spot{file: f, origin: func(offset int) int { return base + offset }})
	reader.require = "require"
	reader.read()
}

// toPlainJavaScript parses a script and prints it again without comments, types or JSX, which
// leaves nothing that a lexer could misread.
func toPlainJavaScript(source string, dialect dialect, sourceMap api.SourceMap) (code string, codeMap []byte, failure *api.Message) {
	if nestsTooDeeply(source) {
		return "", nil, &api.Message{Text: "it nests too deeply"}
	}
	result := api.Transform(source, api.TransformOptions{
		Loader:           dialect.loader,
		MinifyWhitespace: true,
		LegalComments:    api.LegalCommentsNone,
		Define:           map[string]string{"require": hostRequire},
		Sourcemap:        sourceMap,
		SourcesContent:   api.SourcesContentExclude,
		Sourcefile:       "script",
		LogLevel:         api.LogLevelSilent,
		TsconfigRaw: fmt.Sprintf(`{"compilerOptions": {"experimentalDecorators": true, "verbatimModuleSyntax": %t}}`,
			dialect.keepImports),
	})
	if len(result.Errors) > 0 {
		return "", nil, &result.Errors[0]
	}
	return string(result.Code), result.Map, nil
}

// nestsTooDeeply guards the parser, which recurses, against a stack overflow that would end the
// process, and against time that grows with the square of the depth. The tokens of the unfinished
// statements and list items bound that depth.
func nestsTooDeeply(source string) bool {
	const mostTokens, mostBrackets = 20_000, 1000
	if len(source) <= mostBrackets {
		return false
	}
	var outer []int
	depth, floor, ended := 0, 0, false
	lexer := jslex.New(source)
	for token := lexer.Next(); token.Kind != jslex.End; token = lexer.Next() {
		if ended && !token.Is("else") {
			depth = floor
		}
		ended = false
		if depth++; depth > mostTokens || len(outer) > mostBrackets {
			return true
		}
		var c byte
		if token.Kind == jslex.Punctuation {
			c = token.Text[0]
		}
		switch {
		case c == ',' || c == ';':
			ended = true
		case c == '(' || c == '[' || c == '{' || token.Kind == jslex.TemplateHead:
			outer, floor = append(outer, floor), depth
		case (c == ')' || c == ']' || c == '}' || token.Kind == jslex.TemplateTail) && len(outer) > 0:
			depth, floor, outer = floor, outer[len(outer)-1], outer[:len(outer)-1]
			ended = c == '}'
		}
	}
	return false
}

// shorten makes text from a user's file fit in a one-line message.
func shorten(text string) string {
	const longest = 120
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	return strings.Map(func(r rune) rune { return max(r, ' ') }, text)
}
