package scan

import (
	"fmt"
	"os"
	"path/filepath"
)

// addModule queues a module that a bundler included. One that is no file is external to the
// bundle, and so a library that the scan cannot see.
func (s *scanner) addModule(id string) {
	name := id
	if !isRegularFile(name) {
		name = withoutQuery(id)
	}
	shown := fromWorkingFolder(name)
	if s.ignores(shown) || s.needsNoReading(reference{specifier: name}) || packageOf(name) == s.shimPackage {
		return
	}
	if !isRegularFile(name) {
		missing := &file{path: name, shown: shown, failed: true}
		missing.add(clue{kind: unread, name: "a module that was not found", spot: spot{file: missing}})
		missing.problems = []Problem{{Place: Place{File: shown}, Message: fmt.Sprintf(notFound, shown)}}
		s.files = append(s.files, missing)
		return
	}
	if module := s.addImported(name, shown); module != nil {
		module.bundled = true
	}
}

// fromWorkingFolder keeps this machine's folders out of reports and manifests.
func fromWorkingFolder(name string) string {
	if folder, err := os.Getwd(); err == nil && filepath.IsAbs(name) {
		if relative, err := filepath.Rel(realPath(folder), realPath(name)); err == nil {
			name = relative
		}
	}
	return fromNodeModules(filepath.ToSlash(name))
}
