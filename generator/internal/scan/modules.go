package scan

import (
	"fmt"
	"os"
	"path/filepath"
)

// Module is one that a bundler included. generator.ScanModule describes the fields.
type Module struct {
	Name, Code string
}

// addModule queues a module. One with neither code nor a file is external to the bundle, and so a
// library that the scan cannot see.
func (s *scanner) addModule(module Module) {
	name := module.Name
	if !isRegularFile(name) {
		name = withoutQuery(name)
	}
	shown := fromWorkingFolder(name)
	switch {
	case s.ignores(shown) || s.needsNoReading(reference{specifier: name}) || packageOf(name) == s.shimPackage:
	case module.Code != "":
		s.visit(name)
		s.files = append(s.files, &file{path: name, shown: shown, text: module.Code, bundled: true, compiled: true})
	case isRegularFile(name):
		if added := s.addImported(name, shown); added != nil {
			added.bundled = true
		}
	default:
		missing := &file{path: name, shown: shown, failed: true}
		missing.add(clue{kind: unread, name: "a module that was not found", spot: spot{file: missing}})
		missing.problems = []Problem{{Place: Place{File: shown}, Message: fmt.Sprintf(notFound, shown)}}
		s.files = append(s.files, missing)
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
