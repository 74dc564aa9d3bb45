// Package scan reads an app's files and works out which features it needs.
//
// Each file gives clues. Those about context types choose the views; the rest then choose among
// the features that those views can use. docs/scan.md states the rules.
package scan

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/internal/textfile"
)

// Need is a feature that the app calls for, with the first and best sign of that.
type Need struct {
	Feature string
	Cause   string
	Place   Place
}

// Caveat is something that the app uses, and that a feature approximates or refuses.
type Caveat struct {
	Feature  string
	Fidelity features.Fidelity
	Cause    string
	Detail   string
	Place    Place
}

// Problem is something that kept the scan from seeing all of the app.
type Problem struct {
	Place   Place
	Message string
	// Unread marks a path that could not be read at all.
	Unread bool
}

// Result is what a scan found. Needs leaves out the features that others bring along.
type Result struct {
	Files    int
	Needs    []Need
	Caveats  []Caveat
	Problems []Problem
}

type scanner struct {
	ctx         context.Context
	ignore      []string
	shimPackage string
	resolver    *resolver

	// roots holds the folders of the paths that the user named.
	roots         []string
	files         []*file
	visited       map[string]bool
	soundSettings map[string]bool
	mappingPages  []*file
	looseEnds     []reference
	problems      []Problem
}

// Options says what to scan. generator.ScanOptions describes the fields.
type Options struct {
	Paths       []string
	Ignore      []string
	ShimPackage string
	Modules     []Module
}

// Run scans the files and folders, and the files that they import, except for what is ignored
// and the shim's own package. Trouble with a file is a Problem, not an error.
func Run(ctx context.Context, options Options) (*Result, error) {
	s := &scanner{ctx: ctx, shimPackage: options.ShimPackage, visited: map[string]bool{}, soundSettings: map[string]bool{}}
	for _, pattern := range options.Ignore {
		pattern = strings.Trim(strings.TrimPrefix(filepath.ToSlash(pattern), "./"), "/")
		if _, err := path.Match(pattern, ""); err != nil || pattern == "" {
			return nil, fmt.Errorf("cannot ignore %q, which is no pattern; use a name, a path or a wildcard such as *.test.js", pattern)
		}
		s.ignore = append(s.ignore, pattern)
	}
	if len(options.Paths)+len(options.Modules) == 0 {
		return nil, errors.New("nothing to scan; name the app's files or folders")
	}

	// The parser cannot be interrupted, so an interrupt does not wait for it.
	var result *Result
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = s.run(options)
		done <- err
	}()
	select {
	case err := <-done:
		return result, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (s *scanner) run(options Options) (*Result, error) {
	var err error
	if s.resolver, err = newResolver(); err != nil {
		return nil, err
	}
	defer s.resolver.context.Dispose()

	// A bundler lists its modules in the order in which they happened to load.
	byName := func(a, b Module) int { return strings.Compare(a.Name, b.Name) }
	for _, module := range slices.Compact(slices.SortedFunc(slices.Values(options.Modules), byName)) {
		s.addModule(module)
	}
	for _, name := range options.Paths {
		s.addPath(name)
	}
	for read := 0; read < len(s.files); {
		wave := s.files[read:]
		read = len(s.files)
		if err := s.readAll(wave); err != nil {
			return nil, err
		}
		for _, f := range wave {
			for _, ref := range f.references {
				s.follow(ref)
			}
		}
	}
	s.tieLooseEnds()

	result := &Result{Problems: s.problems}
	for _, f := range s.files {
		result.Problems = append(result.Problems, f.problems...)
		if !f.failed {
			result.Files++
		}
	}
	app := gather(s.files)
	result.Needs = app.needs()
	if result.Caveats, err = app.caveats(s.ctx); err != nil {
		return nil, err
	}
	return result, s.ctx.Err()
}

func (s *scanner) readAll(files []*file) error {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	// Parsing takes many times a file's size, so large files take turns.
	const bytesAtOnce = 16 << 20
	room := semaphore.NewWeighted(bytesAtOnce)
	for _, f := range files {
		group.Go(func() error {
			if info, err := os.Stat(f.path); err == nil && room.Acquire(s.ctx, min(info.Size(), bytesAtOnce)) == nil {
				defer room.Release(min(info.Size(), bytesAtOnce))
			}
			if s.ctx.Err() == nil && !f.failed {
				f.load()
			}
			return s.ctx.Err()
		})
	}
	err := group.Wait()
	for _, f := range files {
		if f.importMap != nil {
			s.mappingPages = append(s.mappingPages, f)
		}
	}
	return err
}

func (f *file) load() {
	if !f.compiled {
		var err error
		if f.text, err = textfile.ReadText(f.path); err != nil {
			f.refuse(Place{File: f.shown}, err.Error())
			return
		}
	}
	f.read()
	if f.tooDeep != nil {
		f.refuse(f.tooDeep.place(), "nests more than a million brackets, which no browser runs; leave it out")
	}
	if len(f.clues) == 0 && len(f.references) == 0 {
		f.text = ""
	}
}

// refuse drops all that was learnt from a file that cannot be read to its end.
func (f *file) refuse(place Place, message string) {
	*f = file{path: f.path, shown: f.shown, failed: true, problems: []Problem{{Place: place, Message: message, Unread: true}}}
}
