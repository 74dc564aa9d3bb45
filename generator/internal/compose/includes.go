package compose

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/preprocess"
	"github.com/webglshim/webglshim/internal/textfile"
)

const (
	maxIncludeDepth = 64
	maxIncludes     = 10_000
	// MaxFileSize is the most bytes that a source within the limit takes, in any encoding.
	MaxFileSize = 4 * preprocess.MaxSourceLength
)

// parsedFile is a file with what including it needs to know.
type parsedFile struct {
	*File
	// directives has its includes and conditionals.
	directives []glsltext.Line
	tokens     int
	// hasGuard is true if #ifndef and #define make a second copy empty, and saysOnce if it has #pragma once.
	hasGuard, saysOnce bool
	// present is true while a copy stands in the current branch, or in one around it.
	present bool
}

// branch is an open branch of a conditional, with the files that were first included in it.
type branch struct {
	outer *branch
	files []*parsedFile
}

type includer struct {
	unit    *Unit
	folders []string
	// byPath is by the path without links.
	byPath map[string]*parsedFile
	// open has the files that are being included, outermost first.
	open                   []*parsedFile
	branch                 *branch
	size, tokens, includes int
}

func identity(name string) string {
	if resolved, err := filepath.EvalSymlinks(name); err == nil {
		name = resolved
	}
	absolute, _ := filepath.Abs(name)
	return absolute
}

func (in *includer) register(file *File) *parsedFile {
	text := glsltext.Tokenize(file.Text)
	parsed := &parsedFile{File: file, tokens: text.Count, hasGuard: hasGuard(text.Lines)}
	for _, line := range text.Lines {
		switch line.Directive() {
		case "include", "if", "ifdef", "ifndef", "elif", "else", "endif":
			parsed.directives = append(parsed.directives, line)
		case "pragma":
			parsed.saysOnce = parsed.saysOnce || line.At(2).Text == "once"
		}
	}
	if in.folders != nil {
		in.byPath[identity(file.Name)] = parsed
	}
	in.unit.Files = append(in.unit.Files, file)
	return parsed
}

func hasGuard(lines []glsltext.Line) bool {
	if len(lines) < 3 || lines[1].Directive() != "define" {
		return false
	}
	name := lines[1].At(2).Text
	if !slices.Contains([]string{"# ifndef " + name, "# if ! defined " + name, "# if ! defined ( " + name + " )"}, lines[0].Spell()) {
		return false
	}
	depth := 0
	for i, line := range lines {
		if depth += nestingOf(line); depth == 0 || depth == 1 && strings.HasPrefix(line.Directive(), "el") {
			return i == len(lines)-1
		}
	}
	return false
}

func (in *includer) add(added piece) {
	if added.text != "" {
		in.unit.pieces = append(in.unit.pieces, added)
		in.size += len(added.text)
	}
}

func (in *includer) endLine() {
	if pieces := in.unit.pieces; len(pieces) > 0 && !strings.HasSuffix(pieces[len(pieces)-1].text, "\n") {
		in.add(piece{text: "\n"})
	}
}

func (in *includer) addFile(file *parsedFile, from int) {
	in.open, in.tokens = append(in.open, file), in.tokens+file.tokens
	if !file.present {
		file.present, in.branch.files = true, append(in.branch.files, file)
	}
	for i, line := range file.directives {
		switch {
		case len(in.unit.Problems) > 0:
			return
		case line.Directive() == "include" && line[0].Offset >= from:
			in.add(partOf(file.File, from, line[0].Offset))
			from = in.include(file, line)
		case file.hasGuard && (i == 0 || i == len(file.directives)-1):
			// What a guard holds is there wherever the file is.
		default:
			in.followConditional(line)
		}
	}
	in.add(partOf(file.File, from, len(file.Text)))
	in.open = in.open[:len(in.open)-1]
}

func (in *includer) followConditional(line glsltext.Line) {
	nesting := nestingOf(line)
	if nesting <= 0 && in.branch.outer != nil {
		for _, file := range in.branch.files {
			file.present = false
		}
		in.branch = in.branch.outer
	}
	if nesting >= 0 {
		in.branch = &branch{outer: in.branch}
	}
}

// include makes a comment of the directive, and adds the file under it. It gives the offset at which the includer goes on.
func (in *includer) include(from *parsedFile, line glsltext.Line) int {
	name, length := glsltext.IncludedName(from.Text[line[1].End:])
	directive := partOf(from.File, line[0].Offset, line[1].End+length)
	end := directive.offset + len(directive.text)
	if excess := in.excess(); excess != "" {
		in.unit.Problems = append(in.unit.Problems, glsltext.Problem{At: glsltext.Token{Offset: in.size, End: in.size + len(directive.text)}, Message: excess})
		in.add(directive)
		return end
	}
	file, err := in.find(name, from, strings.Contains(directive.text, "<"))
	isRepeat := err == nil && file.present && (file.hasGuard || file.saysOnce)
	if cycle := slices.Index(in.open, file); cycle >= 0 && !isRepeat {
		err = cycleError(append(slices.Clone(in.open[cycle:]), file))
	}
	if err != nil {
		// Only the preprocessor can tell whether the line is in force.
		directive.unresolved = err.Error()
		in.add(directive)
		return end
	}

	rest, _, _ := strings.Cut(from.Text[end:], "\n")
	if trimmed := strings.TrimSpace(rest); trimmed == "" || strings.HasPrefix(trimmed, "//") && !strings.HasSuffix(rest, "\\") {
		end = min(end+len(rest)+1, len(from.Text))
	}
	in.add(piece{text: "// "})
	in.add(partOf(from.File, directive.offset, end))
	in.endLine()
	if !isRepeat {
		in.addIncluded(file, name)
	}
	return end
}

func (in *includer) addIncluded(file *parsedFile, name string) {
	// Copies in two conditionals may both be in force, and GLSL knows no #pragma once.
	needsGuard := file.saysOnce && !file.hasGuard
	if needsGuard {
		guard := fmt.Sprintf("INCLUDED_FILE_%d", slices.Index(in.unit.Files, file.File))
		in.add(piece{text: "#ifndef " + guard + "\n#define " + guard + "\n"})
	}
	in.unit.HasIncludes = true
	in.addFile(file, 0)
	in.endLine()
	if needsGuard {
		in.add(piece{text: "#endif\n"})
	}
	in.add(piece{text: "// end of \"" + name + "\"\n\n"})
}

// excess names the limit that one more #include would pass.
func (in *includer) excess() string {
	switch in.includes++; {
	case len(in.open) > maxIncludeDepth:
		return fmt.Sprintf("includes are nested more than %d deep; include the files side by side", maxIncludeDepth)
	case in.includes > maxIncludes:
		return fmt.Sprintf("the shader has over %d includes; give the files #pragma once", maxIncludes)
	case in.size > MaxFileSize || in.tokens > glsltext.MaxTokens:
		return fmt.Sprintf("with its includes, the shader has over %d characters or %d tokens; include less", preprocess.MaxSourceLength, glsltext.MaxTokens)
	}
	return ""
}

func cycleError(files []*parsedFile) error {
	names := make([]string, len(files))
	for i, file := range files {
		names[i] = file.Name
	}
	return fmt.Errorf("the includes form a cycle (%s); break it, or give the files #pragma once", strings.Join(names, " → "))
}

// find looks beside the includer and then in the folders; for a name in angle brackets, beside it last.
func (in *includer) find(name string, from *parsedFile, inBrackets bool) (*parsedFile, error) {
	if name == "" {
		return nil, errors.New(`#include needs a file's name; write #include "name.glsl"`)
	}
	if in.folders == nil {
		return nil, errors.New("#include reads no files unless IncludeDirs is set; set it, if only to an empty list")
	}
	beside := []string{filepath.Dir(from.Name)}
	folders := slices.Concat(beside, in.folders)
	if inBrackets {
		folders = slices.Concat(in.folders, beside)
	}
	relative := filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	for _, folder := range folders {
		for _, ending := range []string{"", ".glsl"} {
			path := relative + ending
			if !filepath.IsAbs(path) {
				path = filepath.Join(folder, path)
			}
			// A device or a pipe might never end.
			if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
				return in.read(path)
			}
		}
	}
	return nil, fmt.Errorf("cannot find the included file %s in %s; name its folder with -I", name, strings.Join(slices.Compact(folders), " or "))
}

func (in *includer) read(path string) (*parsedFile, error) {
	if known := in.byPath[identity(path)]; known != nil {
		return known, nil
	}
	contents, err := textfile.ReadUpTo(path, MaxFileSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return in.register(NewFile(path, contents)), nil
}
