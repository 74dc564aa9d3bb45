package conformance

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/webglshim/webglshim/internal/textfile"
)

const (
	listName   = "00_test_list.txt"
	deqpFolder = "deqp/"
)

// listedPage is a page of the suite, with the major WebGL versions that it applies to.
type listedPage struct {
	path           string
	oldest, newest int
}

// findTests returns the folder of the top list, given that folder or a checkout above it.
func findTests(suite string) (fs.FS, error) {
	for _, below := range []string{filepath.Join("sdk", "tests"), "tests", "."} {
		folder := filepath.Join(suite, below)
		if _, err := os.Stat(filepath.Join(folder, listName)); err == nil && suite != "" {
			return os.DirFS(folder), nil
		}
	}
	return nil, fmt.Errorf("there is no sdk/tests/%s in %q; name a checkout of https://github.com/KhronosGroup/WebGL", listName, suite)
}

// readList returns the pages of a list and of the lists that it names. Versions pass down from list to page.
func readList(tests fs.FS, list listedPage, enclosing []string) ([]listedPage, error) {
	if slices.Contains(enclosing, list.path) {
		return nil, fmt.Errorf("%s includes itself", list.path)
	}
	contents, err := textfile.ReadFrom(tests, list.path, textfile.MaxRecordSize)
	if err != nil {
		return nil, fmt.Errorf("the suite's list %s: %s; is the checkout whole?", list.path, textfile.Cause(err))
	}
	var pages []listedPage
	for index, line := range strings.Split(textfile.Decode(contents), "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' || line[0] == ';' || strings.HasPrefix(line, "//") {
			continue
		}
		entry, err := parseLine(line, list)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", list.path, index+1, err)
		}
		found := []listedPage{entry}
		if strings.HasSuffix(entry.path, ".txt") {
			if found, err = readList(tests, entry, append(enclosing, list.path)); err != nil {
				return nil, err
			}
		}
		pages = append(pages, found...)
	}
	return pages, nil
}

func parseLine(line string, list listedPage) (listedPage, error) {
	entry := list
	versions := map[string]*int{"--min-version": &entry.oldest, "--max-version": &entry.newest}
	var name []string
	for words := strings.Fields(line); len(words) > 0; words = words[1:] {
		switch word := words[0]; {
		case versions[word] != nil && len(words) > 1:
			words = words[1:]
			major, _, _ := strings.Cut(words[0], ".")
			var err error
			if *versions[word], err = strconv.Atoi(major); err != nil {
				return entry, fmt.Errorf("%q is not a version", words[0])
			}
		case word == "--slow":
		case word[0] == '-':
			return entry, fmt.Errorf("cannot read the option %s", word)
		default:
			name = append(name, word)
		}
	}
	entry.path = path.Join(path.Dir(list.path), strings.Join(name, " "))
	if len(name) == 0 || !fs.ValidPath(entry.path) {
		return entry, errors.New("the line names no file of the suite")
	}
	return entry, nil
}

var (
	generatedTextures = regexp.MustCompile(`^conformance2?/textures/[^/]+/`)
	handMadeTextures  = regexp.MustCompile(`^conformance2?/textures/misc/`)
	slowKinds         = regexp.MustCompile(strings.Join([]string{
		"^" + deqpFolder,
		`^conformance/.*video`,
		// Memory stress.
		`^conformance2/wasm/.*gb-`,
		`^conformance/context/context-(creation-and-destruction|eviction|release)`,
	}, "|"))
)

// leftOutByDefault picks the pages that take most of the suite's time and say little about a shim.
func leftOutByDefault(page string) bool {
	return slowKinds.MatchString(page) || generatedTextures.MatchString(page) && !handMadeTextures.MatchString(page)
}
