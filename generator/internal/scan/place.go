package scan

import (
	"strings"
	"sync"
	"unicode/utf16"
	"unicode/utf8"
)

// Place is a position in a file. Line and Column start at 1, and are 0 where the whole file is meant.
type Place struct {
	File         string
	Line, Column int
	// Source is the file and line that a minified file's source map gives for the place.
	Source string
}

// spot is a position whose line and column are not worked out yet, since few are ever shown.
type spot struct {
	file *file
	// offset is in the code that was lexed, and origin turns it into one in the file's text.
	offset int
	origin func(offset int) int
	// For a spot inside a string, whose escapes hide its offset: it is at the occurrence of
	// needle that follows skip others, counted from offset.
	needle string
	skip   int
}

func (s spot) place() Place {
	text, at := s.file.text, s.offset
	if s.origin != nil {
		at = min(s.origin(at), len(text))
	}
	if s.needle != "" {
		at += nthIndex(text[at:], s.needle, s.skip)
	}
	line, lineStart := strings.Count(text[:at], "\n"), strings.LastIndexByte(text[:at], '\n')+1
	place := Place{File: s.file.shown, Line: line + 1, Column: utf16Length(text[lineStart:at]) + 1}
	place.Source = s.file.sourceOf(place)
	return place
}

// nthIndex returns 0 if there are not that many occurrences.
func nthIndex(text, needle string, skip int) int {
	for from := 0; ; skip-- {
		found := strings.Index(text[from:], needle)
		if found < 0 {
			return 0
		}
		if skip == 0 {
			return from + found
		}
		from += found + len(needle)
	}
}

// Editors and source maps count columns in UTF-16 units.
func utf16Length(text string) int {
	length := 0
	for _, r := range text {
		length += utf16.RuneLen(r)
	}
	return length
}

func lineOffset(text string, line int) int {
	if line <= 1 {
		return 0
	}
	if end := nthIndex(text, "\n", line-2); end < len(text) && text[end] == '\n' {
		return end + 1
	}
	return 0
}

// originOf maps offsets in code back to source, which starts at offset base of its file.
func originOf(code string, codeMap []byte, source string, base int) func(int) int {
	index := sync.OnceValue(func() mappingIndex { return indexMappings(codeMap) })
	return func(offset int) int {
		before := code[:offset]
		line, column := index().source(strings.Count(before, "\n"), utf16Length(before[strings.LastIndexByte(before, '\n')+1:]))
		at := lineOffset(source, line+1)
		for column > 0 && at < len(source) {
			r, size := utf8.DecodeRuneInString(source[at:])
			column -= utf16.RuneLen(r)
			at += size
		}
		return base + at
	}
}
