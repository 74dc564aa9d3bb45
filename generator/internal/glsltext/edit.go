package glsltext

import (
	"cmp"
	"slices"
	"strings"
)

// Edit replaces the bytes from Offset to End with Text.
type Edit = Token

// SortEdits orders edits by place. Insertions at one place keep their order, and come before a
// replacement there. Of text that two cover, the first decides.
func SortEdits(edits []Edit) []Edit {
	slices.SortStableFunc(edits, func(a, b Edit) int { return cmp.Or(a.Offset-b.Offset, a.End-b.End) })
	var sorted []Edit
	end := 0
	for _, edit := range edits {
		if edit.Offset >= end || edit.End == edit.Offset {
			edit.Offset, edit.End = max(edit.Offset, end), max(edit.End, end)
			sorted, end = append(sorted, edit), edit.End
		}
	}
	return sorted
}

// Apply makes sorted edits.
func Apply(source string, edits []Edit) string {
	var edited strings.Builder
	at := 0
	for _, edit := range edits {
		edited.WriteString(source[at:edit.Offset])
		edited.WriteString(edit.Text)
		at = edit.End
	}
	return edited.String() + source[at:]
}

// OffsetBefore gives the source's offset for one in the edited text. New text has the place of its edit.
func OffsetBefore(edits []Edit, offset int) int {
	growth := 0
	for _, edit := range edits {
		if offset < edit.Offset+growth {
			break
		}
		if offset < edit.Offset+growth+len(edit.Text) {
			return edit.Offset
		}
		growth += len(edit.Text) - (edit.End - edit.Offset)
	}
	return offset - growth
}

// Blank gives the edit that takes a line out, and leaves all else at its offset and position.
func Blank(source string, line Line) Edit {
	span := line.Span()
	blanks := []byte(source[span.Offset:span.End])
	for i, c := range blanks {
		if c != '\n' {
			blanks[i] = ' '
		}
	}
	span.Text = string(blanks)
	return span
}
