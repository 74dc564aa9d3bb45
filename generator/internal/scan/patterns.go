package scan

import (
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// pattern names the files that a glob or a computed import can load.
type pattern struct {
	// folder is written as an import is. matches takes a slash-separated path below it.
	folder  string
	matches func(relative string) bool
}

// globPattern leaves out the files that an exclusion matches.
func globPattern(glob string, exclusions []string) *pattern {
	// Extended globs, such as @(a|b), are widened to any name.
	segments := strings.Split(glob, "/")
	for i, segment := range segments {
		if strings.Contains(segment, "(") && strings.ContainsAny(segment, "|!@+?*") {
			segments[i] = "*"
		}
	}
	folder, below := doublestar.SplitPattern(strings.Join(segments, "/"))
	if strings.HasPrefix(glob, "**") {
		folder = "/"
	}
	return &pattern{folder, func(relative string) bool {
		excludes := func(exclusion string) bool { return doublestar.MatchUnvalidated(exclusion, folder+"/"+relative) }
		return doublestar.MatchUnvalidated(below, relative) && !slices.ContainsFunc(exclusions, excludes)
	}}
}

// computedPattern lets each hole stand for any text, slashes included, as webpack does. It is nil
// if the text does not start with a folder.
func computedPattern(text string) *pattern {
	fixed, _, _ := strings.Cut(text, hole)
	slash := strings.LastIndexByte(fixed, '/')
	if slash <= 0 {
		return nil
	}
	below, ending := text[slash+1:], `(\.\w+|/index\.\w+)?`
	// TypeScript imports its sources by the names of their output.
	if formatOf(below) == scriptFormat {
		below, ending = strings.TrimSuffix(below, path.Ext(below)), `\.[cm]?[jt]sx?`
	}
	expression, err := regexp.Compile("^" + strings.ReplaceAll(regexp.QuoteMeta(below), hole, ".*") + ending + "$")
	if err != nil {
		return nil
	}
	return &pattern{text[:slash], expression.MatchString}
}

// contextPattern is webpack's require.context. A filter that only JavaScript can compile lets every file in.
func contextPattern(folder string, recursive bool, filter string) *pattern {
	var expression *regexp.Regexp
	if end := strings.LastIndexByte(filter, '/'); end > 0 {
		source := filter[1:end]
		if strings.Contains(filter[end:], "i") {
			source = "(?i)" + source
		}
		expression, _ = regexp.Compile(source)
	}
	return &pattern{folder, func(relative string) bool {
		if !recursive && strings.Contains(relative, "/") {
			return false
		}
		// webpack offers each file with its extension and without.
		return expression == nil || expression.MatchString("./"+relative) ||
			expression.MatchString("./"+strings.TrimSuffix(relative, path.Ext(relative)))
	}}
}

// expand lists the files that a reference's pattern matches. None means that it cannot be followed.
func (s *scanner) expand(ref reference) []string {
	written, from := ref.pattern.folder, ref.folder()
	var candidates []string
	switch {
	case remote.MatchString(written):
	case written == "/":
		for folder := range upFrom(from) {
			if isRegularFile(filepath.Join(folder, "package.json")) {
				return matchesIn(folder, ref.pattern)
			}
		}
	case ref.kind.isAddress() || strings.HasPrefix(written, "/"):
		candidates = slices.Collect(sitePaths(written, from))
	case strings.HasPrefix(written, "."):
		candidates = []string{filepath.Join(from, written)}
	default:
		return s.expandBare(ref)
	}
	for _, folder := range candidates {
		if found := matchesIn(folder, ref.pattern); len(found) > 0 {
			return found
		}
	}
	return nil
}

// expandBare is for a pattern in a package or behind an alias. The resolver finds only files, so
// it is asked to confirm a guess at the alias's folder.
func (s *scanner) expandBare(ref reference) []string {
	written := ref.pattern.folder
	_, belowAlias, _ := strings.Cut(written, "/")
	bareAlias := strings.TrimLeft(written, "@~#$")
	for above := range upFrom(ref.folder()) {
		if found := matchesIn(filepath.Join(above, "node_modules", written), ref.pattern); len(found) > 0 {
			return found
		}
		for _, guess := range []string{bareAlias, path.Join("src", bareAlias), path.Join("src", belowAlias)} {
			folder := filepath.Join(above, guess)
			if found := matchesIn(folder, ref.pattern); len(found) > 0 {
				probe := ref
				probe.specifier = written + filepath.ToSlash(strings.TrimPrefix(found[0], folder))
				if name, _ := s.find(probe); name != "" && realPath(name) == realPath(found[0]) {
					return found
				}
			}
		}
		// An alias leads no further than the project.
		if isRegularFile(filepath.Join(above, "package.json")) && !isPackageName(written) {
			break
		}
	}
	return nil
}

func isPackageName(specifier string) bool {
	return !strings.HasPrefix(specifier+"/", "@/") && strings.IndexAny(specifier, "~#$") != 0
}

// matchesIn gives nothing for a tree that is too large to be an app's.
func matchesIn(root string, p *pattern) (found []string) {
	const mostEntries = 100_000
	seen, count := map[string]bool{}, 0
	for pending := []string{""}; len(pending) > 0; pending = pending[1:] {
		folder := filepath.Join(root, pending[0])
		identity := realPath(folder)
		if seen[identity] {
			continue
		}
		seen[identity] = true
		entries, _ := os.ReadDir(folder)
		if count += len(entries); count > mostEntries {
			return nil
		}
		for _, entry := range entries {
			if isPassedOver(entry.Name()) {
				continue
			}
			name, relative := filepath.Join(folder, entry.Name()), path.Join(pending[0], entry.Name())
			switch info, err := os.Stat(name); {
			case err != nil:
			case info.IsDir():
				pending = append(pending, relative)
			case info.Mode().IsRegular() && p.matches(relative):
				found = append(found, name)
			}
		}
	}
	return found
}
