// Package compose makes one source of a shader, its prelude, its macros and the files that it
// includes, and knows where each byte of that source came from.
package compose

import (
	"bytes"
	"slices"
	"sort"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/internal/textfile"
)

// File is a user's file, decoded.
type File struct {
	Name, Text string
	// usesCRLF is true if the file's lines ended so.
	usesCRLF bool
	// IsCodePage is true if its encoding had to be guessed.
	IsCodePage bool
}

// NewFile decodes a file.
func NewFile(name string, contents []byte) *File {
	text := textfile.Decode(contents)
	return &File{name, text, 2*bytes.Count(contents, []byte("\r")) > strings.Count(text, "\n"), textfile.IsCodePage(contents)}
}

// WithLineEnds gives edited text the line ends that the file had, so that a diff shows only the edits.
func (f *File) WithLineEnds(text string) string {
	if f.usesCRLF {
		return strings.ReplaceAll(text, "\n", "\r\n")
	}
	return text
}

// piece is a part of a file, or else text of our own.
type piece struct {
	file *File
	// offset is its place in the file, and start its place in the unit.
	offset, start int
	text          string
	// unresolved says why the #include that the piece starts with is still there.
	unresolved string
}

func partOf(file *File, from, to int) piece {
	return piece{file: file, offset: from, text: file.Text[from:to]}
}

// Unit is a composed source.
type Unit struct {
	Text   string
	Shader *File
	// Files has the prelude, the shader and each included file, once, in the order of their first lines.
	Files []*File
	// Problems are faults in composing it, any of which makes it useless.
	Problems []glsltext.Problem
	// Notes tell of text that was added.
	Notes       []string
	HasIncludes bool

	pieces []piece
}

// join brings the text up to date with the pieces.
func (u *Unit) join() {
	var text strings.Builder
	u.pieces = slices.DeleteFunc(u.pieces, func(p piece) bool { return p.text == "" })
	for i := range u.pieces {
		u.pieces[i].start = text.Len()
		text.WriteString(u.pieces[i].text)
	}
	u.Text = text.String()
}

// indexAt gives the first piece that ends after an offset.
func (u *Unit) indexAt(offset int) int {
	return sort.Search(len(u.pieces), func(i int) bool { return u.pieces[i].start+len(u.pieces[i].text) > offset })
}

// between gives the pieces of a part of the text.
func (u *Unit) between(from, to int) []piece {
	var parts []piece
	for _, part := range u.pieces[u.indexAt(from):] {
		if part.start >= to {
			break
		}
		skipped := max(from-part.start, 0)
		part.text, part.offset = part.text[skipped:min(len(part.text), to-part.start)], part.offset+skipped
		parts = append(parts, part)
	}
	return parts
}

func (u *Unit) insert(offset int, text string) {
	u.pieces = slices.Concat(u.between(0, offset), []piece{{text: text}}, u.between(offset, len(u.Text)))
	u.join()
}

// Locate gives the file and the offset behind an offset of the text. The file is nil for text of our own.
func (u *Unit) Locate(offset int) (*File, int) {
	index := u.indexAt(offset)
	if index == len(u.pieces) {
		return u.Shader, len(u.Shader.Text)
	}
	at := u.pieces[index]
	return at.file, at.offset + offset - at.start
}

// Unresolved says why an #include line was not replaced by its file.
func (u *Unit) Unresolved(line glsltext.Line) string {
	return u.pieces[u.indexAt(line[0].Offset)].unresolved
}

// IsPlain reports whether the text is the shader's alone.
func (u *Unit) IsPlain() bool {
	return !slices.ContainsFunc(u.pieces, func(p piece) bool { return p.file != u.Shader })
}

// Apart makes sorted edits of the text in the files that it came from. The parts are in the order of Files.
func (u *Unit) Apart(edits []glsltext.Edit) (shader string, parts []string) {
	byFile := map[*File][]glsltext.Edit{}
	type fileEdit struct {
		file *File
		glsltext.Edit
	}
	// A file that is included twice is edited twice.
	made := map[fileEdit]bool{}
	for _, edit := range edits {
		file, offset := u.Locate(edit.Offset)
		if edit.End == 0 {
			file, offset = u.Files[0], 0
		} else if file == nil && edit.End == edit.Offset {
			file, offset = u.nextInFile(edit.Offset)
		}
		if file == nil {
			continue
		}
		moved := glsltext.Edit{Text: edit.Text, Offset: offset, End: offset}
		if edit.End > edit.Offset {
			// It may run on into a line end of our own.
			moved.End += len(u.between(edit.Offset, edit.End)[0].text)
		}
		if !made[fileEdit{file, moved}] {
			made[fileEdit{file, moved}] = true
			byFile[file] = append(byFile[file], moved)
		}
	}
	for _, file := range u.Files {
		if edited := file.WithLineEnds(glsltext.Apply(file.Text, glsltext.SortEdits(byFile[file]))); file == u.Shader {
			shader = edited
		} else {
			parts = append(parts, edited)
		}
	}
	return shader, parts
}

func (u *Unit) nextInFile(offset int) (*File, int) {
	for _, next := range u.pieces[u.indexAt(offset):] {
		if next.file != nil {
			return next.file, next.offset
		}
	}
	return u.Locate(len(u.Text))
}
