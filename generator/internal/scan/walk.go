package scan

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/internal/textfile"
)

// addPath queues a file that the user named, or the sources under a folder.
func (s *scanner) addPath(name string) {
	info, err := os.Stat(name)
	switch {
	case err != nil:
		s.fail(name, err)
	case info.IsDir():
		s.roots = append(s.roots, path.Clean(filepath.ToSlash(name)))
		s.addFolder(name)
	default:
		s.roots = append(s.roots, path.Dir(filepath.ToSlash(name)))
		s.addFile(name, name)
	}
}

func (s *scanner) fail(name string, err error) {
	s.problems = append(s.problems, Problem{Place: Place{File: name}, Message: textfile.Explain(err).Error(), Unread: true})
}

// addFolder leaves node_modules to the imports that lead there: most of it is tools, not the app.
func (s *scanner) addFolder(folder string) {
	if s.ctx.Err() != nil || !s.visit(folder) {
		return
	}
	entries, err := os.ReadDir(folder)
	if err != nil {
		s.fail(folder, err)
	}
	for _, entry := range entries {
		name := filepath.Join(folder, entry.Name())
		if isPassedOver(entry.Name()) || s.ignores(name) {
			continue
		}
		// Stat follows links.
		switch info, err := os.Stat(name); {
		case err == nil && info.IsDir():
			s.addFolder(name)
		case formatOf(name) == otherFormat:
		case err != nil:
			s.fail(name, err)
		case info.Mode().IsRegular():
			s.addFile(name, name)
		}
	}
}

func isPassedOver(name string) bool { return name == "node_modules" || strings.HasPrefix(name, ".") }

// addFile returns nil if the file is queued already, or needs no reading.
func (s *scanner) addFile(name, shown string) *file {
	if neverRuns.MatchString(name) || isShim(name) || !s.visit(name) {
		return nil
	}
	added := &file{path: name, shown: filepath.ToSlash(shown)}
	s.files = append(s.files, added)
	return added
}

// addImported is addFile for a file that the user did not name. A bundler's loaders turn any sort
// of text into code, so only binary files are passed over.
func (s *scanner) addImported(name, shown string) *file {
	unknown := formatOf(name) == otherFormat
	if unknown && textfile.IsBinary(name) {
		return nil
	}
	added := s.addFile(name, shown)
	if added != nil {
		added.guessedFormat = unknown
	}
	return added
}

// visit reports whether this is the first time that the file or folder is reached, by any link.
func (s *scanner) visit(name string) bool {
	identity := realPath(name)
	first := !s.visited[identity]
	s.visited[identity] = true
	return first
}

func realPath(name string) string {
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	if resolved, err := filepath.EvalSymlinks(name); err == nil {
		name = resolved
	}
	return name
}

// isShim recognises our own output. It names all of WebGL, so it would call for every feature.
func isShim(name string) bool {
	return strings.HasPrefix(filepath.Base(name), "webglshim.") && formatOf(name) == scriptFormat
}

// ignores reports whether a pattern matches some run of the parts of a path, import or address.
// The run must reach below the folder that is being scanned, whatever that folder is called.
func (s *scanner) ignores(name string) bool {
	name = withoutQuery(filepath.ToSlash(name))
	parts, above := strings.Split(name, "/"), 0
	for _, folder := range s.roots {
		if strings.HasPrefix(name, folder+"/") {
			above = max(above, strings.Count(folder, "/")+1)
		}
	}
	return slices.ContainsFunc(s.ignore, func(pattern string) bool {
		length := strings.Count(pattern, "/") + 1
		for start := max(above-length+1, 0); start+length <= len(parts); start++ {
			if matches, _ := path.Match(pattern, strings.Join(parts[start:start+length], "/")); matches {
				return true
			}
		}
		return false
	})
}

// shownPath names a file that an import led to, without what is peculiar to this machine.
func shownPath(name string, importer *file) string {
	if relative, err := filepath.Rel(realPath(filepath.Dir(importer.path)), name); err == nil {
		name = path.Join(path.Dir(importer.shown), filepath.ToSlash(relative))
	}
	return fromNodeModules(name)
}

func fromNodeModules(name string) string {
	if start := strings.LastIndex(name, "/node_modules/"); start >= 0 {
		return name[start+1:]
	}
	return name
}
