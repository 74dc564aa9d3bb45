package scan

import (
	"fmt"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/internal/jslex"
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

// typeScript is that of a component.
var typeScript = dialect{loader: api.LoaderTS, keepImports: true}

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
	if dialect.loose {
		f.readWords(source, base)
	} else {
		f.readUnparsed(source, base, at, failure.Text)
	}
}

// readUnparsed is readWords with a warning of what stopped the parser, at that offset of the file.
func (f *file) readUnparsed(source string, base, at int, cause string) {
	f.problems = append(f.problems, Problem{
		Place:   spot{file: f, offset: at}.place(),
		Message: fmt.Sprintf("does not parse (%s), so it was only read word by word; fix it, or scan the built output instead", shorten(cause)),
	})
	f.readWords(source, base)
}

// readWords reads code that starts at offset base of the file, without parsing it.
func (f *file) readWords(source string, base int) {
	reader := newReader(f, source, spot{file: f, origin: func(offset int) int { return base + offset }})
	reader.require = "require"
	reader.read()
}

// toPlainJavaScript parses a script and prints it again without comments, types or JSX, which
// leaves nothing that a lexer could misread.
func toPlainJavaScript(source string, dialect dialect, sourceMap api.SourceMap) (code string, codeMap []byte, failure *api.Message) {
	if err := jslex.CheckLimits(source); err != nil {
		return "", nil, &api.Message{Text: err.Error()}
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

// shorten makes text from a user's file fit in a one-line message.
func shorten(text string) string {
	const longest = 120
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	return strings.Map(func(r rune) rune { return max(r, ' ') }, text)
}
