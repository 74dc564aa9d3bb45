package scan

import (
	"regexp"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
	"golang.org/x/net/html"

	"github.com/webglshim/webglshim/internal/jslex"
)

// codeAttribute matches event handlers, and the directives of Vue, Alpine, Angular and htmx.
var codeAttribute = regexp.MustCompile(`^(on|[@:#(\[*]|(data-)?(v|x|ng)-|hx-on)`)

// readHandlers reads the code in a tag's attributes. It is read word by word, as each template
// language has a syntax of its own.
func (f *file) readHandlers(tag html.Token, at spot, nesting int) {
	for _, attribute := range tag.Attr {
		if codeAttribute.MatchString(attribute.Key) {
			reader := newReader(f, attribute.Val, at)
			reader.nesting, reader.require = nesting+1, "require"
			reader.read()
		}
	}
}

// readQuotedMarkup reads the handlers of a template that a script holds in a string.
func (f *file) readQuotedMarkup(text string, start spot, nesting int) {
	if nesting >= maxNesting || !strings.Contains(text, "<") {
		return
	}
	tokenizer := html.NewTokenizer(strings.NewReader(text))
	for tokenizer.Next() != html.ErrorToken {
		f.readHandlers(tokenizer.Token(), start, nesting)
	}
}

// readExpressions reads the code between braces in markup, which starts at offset base of the file.
// The opener is "{" for Svelte and Astro, and "{{" for Vue and Angular.
func (f *file) readExpressions(markup string, base int, opener string) {
	for at := 0; ; {
		skipped := strings.Index(markup[at:], opener)
		if skipped < 0 {
			return
		}
		at += skipped + 1
		// Svelte's {/if} would start a regular expression.
		if !strings.HasPrefix(markup[at:], "/") {
			code := untilClosed(markup[at:])
			f.readWords(code, base+at)
			at += len(code)
		}
	}
}

// untilClosed gives the code up to the bracket that closes it, or all of it.
func untilClosed(code string) string {
	lexer, depth := jslex.New(code), 0
	for token := lexer.Next(); token.Kind != jslex.End; token = lexer.Next() {
		if token.Opens() {
			depth++
		} else if token.Closes() {
			if depth--; depth < 0 {
				return code[:token.Offset]
			}
		}
	}
	return code
}

var frontMatterStart = regexp.MustCompile(`\A(?s:\s|<!--.*?-->)*---`)

// readFrontMatter reads the script that opens an Astro file, and gives the offset of the markup.
func (f *file) readFrontMatter() int {
	const fence = "\n---"
	start := len(frontMatterStart.FindString(f.text))
	length := strings.Index(f.text[start:], fence)
	if start == 0 || length < 0 {
		return 0
	}
	// Unlike a module, it may return.
	f.readScript(f.text[start:start+length], start, dialect{loader: api.LoaderTS, keepImports: true, loose: true})
	return start + length + len(fence)
}
