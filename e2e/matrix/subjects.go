package matrix

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/textfile"
)

// embedded holds the scenarios, a folder for each feature, and the scripts and templates around them.
//
//go:embed page scenarios templates
var embedded embed.FS

// subject is what a row runs: a scenario or a user's page.
type subject struct {
	position               int
	feature, name, summary string
	// root is the folder to serve for a user's page, and url the page's place in it.
	root string
	url  url.URL
}

func (s subject) isPage() bool { return s.feature == "" }

func (s subject) id() string { return path.Join(s.feature, s.name) }

// scenarios lists those of the given features. A scenario's first line is its summary.
func scenarios(features []string) []subject {
	var found []subject
	for _, known := range generator.Features() {
		feature := known.ID
		if !slices.Contains(features, feature) {
			continue
		}
		files, _ := fs.Glob(embedded, path.Join("scenarios", feature, "*.ts"))
		for _, file := range files {
			source, _ := embedded.ReadFile(file)
			summary, _, _ := strings.Cut(strings.TrimPrefix(string(source), "// "), "\n")
			found = append(found, subject{feature: feature, name: strings.TrimSuffix(path.Base(file), ".ts"), summary: summary})
		}
	}
	return found
}

// userPage finds a page, which may be followed by a query or a fragment, and the folder to serve it from.
func userPage(given, root string) (subject, error) {
	page := subject{name: filepath.ToSlash(given)}
	file := given
	if _, err := os.Stat(file); err != nil {
		if cut := strings.IndexAny(given, "?#"); cut >= 0 {
			file = given[:cut]
			query, fragment, _ := strings.Cut(given[cut:], "#")
			page.url.RawQuery, page.url.Fragment = strings.TrimPrefix(query, "?"), fragment
		}
	}
	if info, err := os.Stat(file); err == nil && info.IsDir() {
		file = filepath.Join(file, "index.html")
	}
	if _, err := textfile.Read(file); err != nil {
		return page, fmt.Errorf("cannot read the page %s: %s; name an HTML file on this machine", file, textfile.Cause(err))
	}
	if !slices.Contains([]string{".html", ".htm", ".xhtml"}, strings.ToLower(filepath.Ext(file))) {
		return page, fmt.Errorf("the page %s is not an .html file; name the page that loads it", file)
	}
	roots := []string{root}
	if root == "" {
		roots = []string{".", filepath.Dir(file)}
	}
	for _, candidate := range roots {
		if below, servable := pathBelow(candidate, file); servable {
			page.root, page.url.Path = candidate, "/"+below
			return page, nil
		}
	}
	return page, fmt.Errorf("the page %s is hidden or outside %s; set --root to a folder above it", file, roots[len(roots)-1])
}

func pathBelow(root, file string) (string, bool) {
	absoluteRoot, rootErr := filepath.Abs(root)
	absoluteFile, fileErr := filepath.Abs(file)
	below, err := filepath.Rel(absoluteRoot, absoluteFile)
	below = filepath.ToSlash(below)
	return below, errors.Join(rootErr, fileErr, err) == nil && !strings.Contains("/"+below, "/.")
}

// selectSubjects lists the rows that the options ask for, of this shard.
func selectSubjects(options Options, features []string) ([]subject, error) {
	filter, err := regexp.Compile(options.Filter)
	if err != nil {
		return nil, fmt.Errorf("the filter is not a regular expression: %w", err)
	}
	shard, shards, err := parseShard(options.Shard)
	if err != nil {
		return nil, err
	}
	var all []subject
	for _, given := range options.Pages {
		page, err := userPage(given, options.Root)
		if err != nil {
			return nil, err
		}
		all = appendNew(all, page)
	}
	if !options.OnlyPages {
		all = append(all, scenarios(features)...)
	}
	all = slices.DeleteFunc(all, func(each subject) bool { return !filter.MatchString(each.id()) })
	if len(all) == 0 {
		return nil, errors.New("there is nothing to run; add a --page, or a --filter that matches a name such as instancing/thirty-disks")
	}
	var mine []subject
	for position, each := range all {
		if each.position = position; position%shards == shard-1 {
			mine = append(mine, each)
		}
	}
	return mine, nil
}

func parseShard(text string) (shard, shards int, err error) {
	if text == "" {
		return 1, 1, nil
	}
	first, second, _ := strings.Cut(text, "/")
	shard, _ = strconv.Atoi(first)
	shards, _ = strconv.Atoi(second)
	if shard < 1 || shard > shards || text != fmt.Sprintf("%d/%d", shard, shards) {
		return 0, 0, fmt.Errorf("%q is not a shard; write I/N with I from 1 to N, as in 2/4", text)
	}
	return shard, shards, nil
}
