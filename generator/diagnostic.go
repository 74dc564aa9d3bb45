package generator

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
)

const (
	severityError   = "error"
	severityWarning = "warning"
	severityNote    = "note"
)

// Place is a position in a user's file. Line and Column start at 1, and are 0 where they are not known.
type Place struct {
	File   string `json:"file"`
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
	// Source is the "file:line" behind a place in a minified file, if a source map tells.
	Source string `json:"source,omitempty"`
}

// String gives the place as compilers do: "water.frag:41:12".
func (p Place) String() string {
	switch {
	case p.Line == 0:
		return p.File
	case p.Column == 0:
		return fmt.Sprintf("%s:%d", p.File, p.Line)
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// Diagnostic is a message about a user's file.
type Diagnostic struct {
	// Severity is "error", "warning" or "note".
	Severity string `json:"severity"`
	// Message gives the cause and, after a semicolon, the remedy.
	Message string `json:"message"`
	Place

	// sourceLine is the text of the line, if it is to be shown, of which length characters are marked.
	sourceLine string
	length     int
}

// String gives the message with its place and, where there is one, the marked line under it.
func (d Diagnostic) String() string {
	head := fmt.Sprintf("%s: %s: %s", d.Place, d.Severity, printable(d.Message))
	if strings.TrimSpace(d.sourceLine) == "" {
		return head
	}
	// A minified shader is one long line, of which only the part around the mark is shown.
	const context = 60
	line := utf16.Encode([]rune(d.sourceLine))
	start := min(max(d.Column-1, 0), len(line))
	end := min(start+min(d.length, context), len(line))
	from, to := max(start-context, 0), min(end+2*context, len(line))
	text := func(from, to int) string { return printable(string(utf16.Decode(line[from:to]))) }
	before, after := text(from, start), text(start, to)
	if from > 0 {
		before = "…" + before
	}
	if to < len(line) {
		after += "…"
	}
	number := fmt.Sprintf("%5d", d.Line)
	excerpt := fmt.Sprintf("%s\n%s | %s%s", head, number, before, after)
	if d.Column == 0 {
		return excerpt
	}
	indent := strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, before)
	return fmt.Sprintf("%s\n%*s | %s%s", excerpt, len(number), "", indent, strings.Repeat("^", max(end-start, 1)))
}

// printable keeps a file's control characters from acting on the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
