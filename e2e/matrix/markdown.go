package matrix

import (
	"io"
	"regexp"
	"strings"
	"text/template"
	"unicode"
)

var markdown = template.Must(template.New("report.md.tmpl").
	Funcs(template.FuncMap{"code": codeSpan, "wording": wordingOf, "settings": (*Report).settings}).ParseFS(embedded, "templates/report.md.tmpl"))

func (r *Report) writeMarkdown(w io.Writer) error { return markdown.Execute(w, r) }

var backticks = regexp.MustCompile("`+")

// codeSpan makes any text safe in a paragraph or a table cell. Backslash escapes would not stop a forge from
// turning it into links and mentions.
func codeSpan(text string) string {
	text = strings.Map(func(r rune) rune {
		switch {
		case r == '|': // Ends a table cell even inside a span, and dialects disagree on its escape.
			return '¦'
		case !unicode.IsPrint(r):
			return ' '
		}
		return r
	}, text)
	longest := ""
	for _, run := range backticks.FindAllString(text, -1) {
		longest = max(longest, run)
	}
	if longest != "" || strings.TrimSpace(text) == "" {
		text = " " + text + " "
	}
	return "`" + longest + text + longest + "`"
}
