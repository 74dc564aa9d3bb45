package compose

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
)

// Options says what goes with a shader.
type Options struct {
	// Defines is what Defines returned.
	Defines string
	Prelude *File
	// IncludeDirs is nil if no file may be read.
	IncludeDirs []string
}

var macroHead = regexp.MustCompile(`^([A-Za-z_]\w*)(\([\w, ]*\))?$`)

// Defines writes the directives for macros given as NAME or NAME=VALUE; of two with one name, the
// later counts. With asDefaults, each gives way to a macro that the page defines.
func Defines(macros []string, asDefaults bool) (string, error) {
	var directives []string
	indexOf := map[string]int{}
	for _, macro := range macros {
		head, value, hasValue := strings.Cut(macro, "=")
		match := macroHead.FindStringSubmatch(strings.TrimSpace(head))
		switch {
		case match == nil:
			return "", fmt.Errorf("cannot define %q; write NAME or NAME=VALUE", macro)
		case strings.HasPrefix(match[1], "GL_") || match[1] == "defined" || strings.HasPrefix(match[1], "__") && strings.HasSuffix(match[1], "__"):
			return "", fmt.Errorf("cannot define %s, which GLSL reserves; choose another name", match[1])
		case strings.ContainsAny(value, "\r\n\\") || strings.Contains(value, "/*"):
			return "", fmt.Errorf("cannot define %s; write its value on one line, without a comment", match[1])
		case !hasValue:
			value = "1"
		}
		directive := strings.TrimSpace("#define "+match[0]+" "+value) + "\n"
		if asDefaults {
			directive = "#ifndef " + match[1] + "\n" + directive + "#endif\n"
		}
		if earlier, repeated := indexOf[match[1]]; repeated {
			directives[earlier] = ""
		}
		indexOf[match[1]], directives = len(directives), append(directives, directive)
	}
	return strings.Join(directives, ""), nil
}

// Compose puts the macros and the prelude before a shader, under its #version line. It follows
// includes in every branch of a conditional.
func Compose(shader *File, options Options) *Unit {
	unit := &Unit{Shader: shader}
	in := includer{unit: unit, folders: options.IncludeDirs, byPath: map[string]*parsedFile{}, branch: &branch{}}
	in.add(piece{text: options.Defines})
	if options.Prelude != nil {
		in.addFile(in.register(options.Prelude), 0)
		in.endLine()
	}
	trimmed, _ := glsltext.TrimToVersion(shader.Text)
	in.addFile(in.register(shader), len(shader.Text)-len(trimmed))
	unit.join()
	if len(unit.Problems) == 0 && (options.Defines != "" || options.Prelude != nil) {
		unit.raiseVersion()
	}
	return unit
}

// raiseVersion moves the #version line to the top. The prelude may have one too, or the only one.
func (u *Unit) raiseVersion() {
	var versions []glsltext.Line
	seen := map[*File]bool{nil: true}
	for _, line := range glsltext.Tokenize(u.Text).Lines {
		file, _ := u.Locate(line[0].Offset)
		if !seen[file] && line.Directive() == "version" && (file == u.Shader || file == u.Files[0]) {
			versions = append(versions, line)
		}
		seen[file] = true
	}
	if len(versions) == 2 && versions[0].Spell() != versions[1].Spell() {
		u.Problems = append(u.Problems, glsltext.Problem{At: versions[1].Span(), Message: "the prelude has another #version; make them agree"})
	} else if len(versions) > 0 {
		u.raise(0, versions, len(versions)-1)
	}
}

// raise takes lines out of the text, and puts all but the first few at an earlier offset.
func (u *Unit) raise(to int, lines []glsltext.Line, dropped int) {
	raised, at := u.between(0, to), to
	var rest []piece
	for i, line := range lines {
		span := line.Span()
		if i >= dropped {
			raised = append(append(raised, u.between(span.Offset, span.End)...), piece{text: "\n"})
		}
		rest, at = append(rest, u.between(at, span.Offset)...), span.End
		if strings.HasPrefix(u.Text[at:], "\n") {
			at++
		}
	}
	u.pieces = slices.Concat(raised, rest, u.between(at, len(u.Text)))
	u.join()
}

// Declare300 gives a source without a #version line that of GLSL ES 300.
func (u *Unit) Declare300() { u.insert(0, "#version 300 es\n") }

// RaiseExtensions moves #extension lines above a prelude's code, as GLSL ES 300 wants. Those in a conditional stay.
func (u *Unit) RaiseExtensions() {
	var late []glsltext.Line
	var firstCode *File
	sawCode, depth := false, 0
	for _, line := range glsltext.Tokenize(u.Text).Lines {
		file, _ := u.Locate(line[0].Offset)
		if !line.IsDirective() && !sawCode {
			sawCode, firstCode = true, file
		}
		if depth += nestingOf(line); depth == 0 && sawCode && file != firstCode && line.Directive() == "extension" {
			late = append(late, line)
		}
	}
	if len(late) > 0 {
		u.raise(strings.IndexByte(u.Text, '\n')+1, late, 0)
	}
}

// nestingOf gives 1 for a line that opens a conditional, and -1 for one that closes it.
func nestingOf(line glsltext.Line) int {
	switch line.Directive() {
	case "if", "ifdef", "ifndef":
		return 1
	case "endif":
		return -1
	}
	return 0
}
