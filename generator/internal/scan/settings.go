package scan

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/webglshim/webglshim/internal/jslex"
	"github.com/webglshim/webglshim/internal/textfile"
)

// mayResolve holds the files that the resolver would parse for an import to the scan's limits,
// since it has none of its own.
func (s *scanner) mayResolve(specifier, from string) bool {
	for folder := range upFrom(from) {
		if !s.hasSoundSettings(folder) || !s.hasSoundSettings(filepath.Join(folder, "node_modules", specifier)) {
			return false
		}
	}
	return s.hasSoundSettings(filepath.Join(from, specifier))
}

// hasSoundSettings checks a folder and those above it, and reports each fault once.
func (s *scanner) hasSoundSettings(folder string) bool {
	sound, checked := s.soundSettings[folder]
	if checked {
		return sound
	}
	parent := filepath.Dir(folder)
	sound = parent == folder || s.hasSoundSettings(parent)
	for _, base := range []string{"package.json", "tsconfig.json", "jsconfig.json"} {
		if name := filepath.Join(folder, base); isRegularFile(name) {
			if err := checkSettings(name); err != nil {
				sound = false
				s.problems = append(s.problems, Problem{Place: Place{File: fromWorkingFolder(name)}, Message: err.Error(), Unread: true})
			}
		}
	}
	s.soundSettings[folder] = sound
	return sound
}

// checkSettings leaves any other trouble with the file to the resolver.
func checkSettings(name string) error {
	contents, err := textfile.ReadUpTo(name, textfile.MaxRecordSize)
	if errors.Is(err, textfile.ErrTooLarge) {
		return err
	}
	if err := jslex.CheckLimits(string(contents)); err != nil {
		return fmt.Errorf("cannot be parsed, as %w; repair it", err)
	}
	return nil
}
