package scan

import (
	"fmt"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// The warnings for what cannot be followed. Each takes the name of that.
const (
	notFound = "cannot find %q, so all that it might need is included; " +
		"install it, name a copy of it as one more path, or ignore it if it draws no WebGL"
	shaderNotFound = "cannot find the shader %q, so all that a shader might need is included; " +
		"name a copy of it as one more path, or ignore it"
	noMatch = "cannot tell which files %q stands for, so all that they might need is included; " +
		"name them as more paths, and ignore it"
	loadUnknown = "cannot tell what this %s loads, so all that it might need is included; " +
		"name those files as more paths, and pass --ignore '%[1]s'"
)

// tieLooseEnds turns each reference that no scanned file answers into a doubt.
func (s *scanner) tieLooseEnds() {
	if len(s.looseEnds) == 0 {
		return
	}
	copies := s.copies()
	reported := map[string]bool{}
	for _, ref := range s.looseEnds {
		importer := ref.spot.file
		answered := slices.ContainsFunc(namesFor(ref.specifier), func(name string) bool {
			return slices.ContainsFunc(copies[name], func(f *file) bool { return f != importer })
		})
		if answered && ref.pattern == nil {
			continue
		}
		name := readable(ref.specifier)
		doubt := clue{kind: unread, name: fmt.Sprintf("%q, which was not found", name), spot: ref.spot}
		warning, subject := notFound, ref.specifier
		// An installed package has what it needs; what is missing is for other platforms, or the app's to give.
		harmless := ref.optional || packageOf(importer.path) != ""
		switch {
		case ref.kind == shaderInclude && ref.optional:
			continue
		case ref.kind == shaderURL || ref.kind == shaderInclude || isShaderAddress(ref.specifier):
			doubt.kind, warning = hiddenShaders, shaderNotFound
			importer.add(doubt)
			// A string may only look like the name of a shader.
			harmless = harmless || ref.kind == shaderURL
		case ref.kind == unknownLoad:
			doubt.name, warning, subject = "a computed "+name, loadUnknown, importer.path+name
		case ref.pattern != nil || strings.Contains(ref.specifier, hole):
			warning = noMatch
		}
		if !harmless && !reported[subject] {
			reported[subject] = true
			importer.add(doubt)
			importer.problems = append(importer.problems, Problem{Place: ref.spot.place(), Message: fmt.Sprintf(warning, name)})
		}
	}
}

func readable(text string) string { return shorten(strings.ReplaceAll(text, hole, "…")) }

// copies indexes the scanned files by the names under which an app might load them.
func (s *scanner) copies() map[string][]*file {
	copies := map[string][]*file{}
	for _, f := range s.files {
		if f.failed || formatOf(f.path) == htmlFormat {
			continue
		}
		names := []string{filepath.Base(f.path), packageOf(f.path)}
		if formatOf(f.path) == scriptFormat {
			names = append(names, stemOf(f.path))
		}
		for _, name := range names {
			copies[name] = append(copies[name], f)
		}
	}
	delete(copies, "")
	return copies
}

var (
	genericStem = regexp.MustCompile(`^(index|main|app|bundle|script|lib|js)$`)
	// The package in the address of a CDN that serves npm.
	versionedPackage = regexp.MustCompile(`/((?:@[^/]+/)?[^/@]+)@[^/]+`)
)

// namesFor lists the keys of copies that would answer a specifier.
func namesFor(specifier string) []string {
	specifier = withoutQuery(specifier)
	if formatOf(specifier) == shaderFormat {
		return []string{path.Base(specifier)}
	}
	names := []string{specifier, packageOf(specifier)}
	isLocal := !remote.MatchString(specifier) && !strings.Contains(specifier, hole)
	if stem := stemOf(specifier); !genericStem.MatchString(stem) || isLocal {
		names = append(names, stem)
	}
	if versioned := versionedPackage.FindStringSubmatch(specifier); versioned != nil {
		names = append(names, versioned[1])
	}
	return names
}

// stemOf gives "three" for three.module.min.js and for three@0.187.0.
func stemOf(name string) string {
	base := path.Base(filepath.ToSlash(name))
	if end := strings.IndexAny(base, ".@"); end >= 0 {
		return base[:end]
	}
	return base
}

var packageFolder = regexp.MustCompile(`^(?:.*/)?node_modules/((?:@[^/]+/)?[^/]+)/`)

// packageOf names the installed package that holds a file, or is "".
func packageOf(name string) string {
	if match := packageFolder.FindStringSubmatch(filepath.ToSlash(name)); match != nil {
		return match[1]
	}
	return ""
}
