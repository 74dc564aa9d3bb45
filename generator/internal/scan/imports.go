package scan

import (
	"errors"
	"fmt"
	"maps"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/generator/internal/npm"
)

// resolver finds modules as a bundler for browsers would: exports maps, browser fields and tsconfig paths.
type resolver struct {
	context api.BuildContext
	resolve func(string, api.ResolveOptions) api.ResolveResult
}

func newResolver() (*resolver, error) {
	var r resolver
	context, failure := api.Context(api.BuildOptions{
		Bundle:            true,
		LogLevel:          api.LogLevelSilent,
		ResolveExtensions: []string{".tsx", ".ts", ".jsx", ".js", ".mjs", ".cjs", ".vue", ".svelte", ".glsl", ".css", ".json"},
		Plugins:           []api.Plugin{{Name: "scan", Setup: func(build api.PluginBuild) { r.resolve = build.Resolve }}},
	})
	if failure != nil {
		return nil, errors.New("cannot look for imports: " + failure.Error())
	}
	r.context = context
	return &r, nil
}

// follow queues the file that a reference names, or else keeps the reference as a loose end.
func (s *scanner) follow(ref reference) {
	importer := ref.spot.file
	isImport := ref.kind == moduleImport || ref.kind == requireCall
	if s.ignores(ref.specifier) || s.needsNoReading(ref) || importer.bundled && isImport && !isWebAddress(ref.specifier) {
		return
	}
	name, found := s.find(ref)
	switch {
	case !found:
		s.looseEnds = append(s.looseEnds, ref)
	case name != "":
		s.reach(name, importer)
	}
}

func (s *scanner) reach(name string, importer *file) {
	if shown := shownPath(name, importer); !s.ignores(shown) && !assetExtension.MatchString(name) {
		s.addImported(name, shown)
	}
}

func isWebAddress(specifier string) bool {
	return strings.HasPrefix(specifier, "//") || strings.HasPrefix(specifier, "http:") || strings.HasPrefix(specifier, "https:")
}

var assetExtension = regexp.MustCompile(`(?i)\.(css|s[ac]ss|less|json|svg|png|jpe?g|gif|webp|avif|hdr|gl[bt]f?|woff2?|ttf|mp[34]|webm|txt|md|wasm|node|styl|pcss|ya?ml|toml|csv|xml|obj|mtl|stl|ply|dae|(geo|topo)json)$`)

func (s *scanner) needsNoReading(ref reference) bool {
	name := withoutQuery(ref.specifier)
	return assetExtension.MatchString(name) || isShim(name) || strings.HasPrefix(name+"/", s.shimPackage+"/") ||
		ref.kind != scriptURL && npm.IsNodeModule(name)
}

func withoutQuery(address string) string {
	// A leading # belongs to a package's own imports.
	if end := strings.IndexAny(address[min(1, len(address)):], "?#"); end >= 0 {
		return address[:end+1]
	}
	return address
}

var remote = regexp.MustCompile(`^([A-Za-z][\w+.-]*:|//)`)

// find gives a reference's file. That is "" for a module that its package turns off in browsers.
func (s *scanner) find(ref reference) (name string, found bool) {
	specifier, folder := withoutQuery(ref.specifier), filepath.Dir(realPath(ref.spot.file.path))
	isAddress := ref.kind == scriptURL || ref.kind == shaderURL || strings.HasPrefix(specifier, "/")
	if mapped, page := s.mapImport(specifier); page != nil && !isAddress {
		specifier, folder, isAddress = withoutQuery(mapped), filepath.Dir(realPath(page.path)), true
	}
	switch {
	case remote.MatchString(specifier):
		return "", false
	case isAddress:
		return findAddress(specifier, folder)
	case strings.HasPrefix(specifier, ".") && isRegularFile(filepath.Join(folder, specifier)):
		return filepath.Join(folder, specifier), true
	}
	kind := api.ResolveJSImportStatement
	if ref.kind == requireCall {
		kind = api.ResolveJSRequireCall
	}
	result := s.resolver.resolve(specifier, api.ResolveOptions{ResolveDir: folder, Kind: kind})
	if result.Namespace != "file" {
		return "", len(result.Errors) == 0
	}
	return result.Path, true
}

// findAddress tries each folder that the site's root or page could be.
func findAddress(address, folder string) (name string, found bool) {
	if decoded, err := url.PathUnescape(address); err == nil {
		address = decoded
	}
	for {
		for _, candidate := range []string{filepath.Join(folder, address), filepath.Join(folder, "public", address)} {
			if isRegularFile(candidate) {
				return candidate, true
			}
		}
		parent := filepath.Dir(folder)
		// The root of the disk is no site.
		if parent == filepath.Dir(parent) {
			return "", false
		}
		folder = parent
	}
}

func isRegularFile(name string) bool {
	info, err := os.Stat(name)
	return err == nil && info.Mode().IsRegular()
}

// mapImport applies the first import map that has an entry for the specifier, and gives its page.
func (s *scanner) mapImport(specifier string) (mapped string, page *file) {
	for _, page := range s.mappingPages {
		// In reverse order, the longest prefix comes first.
		for _, key := range slices.Backward(slices.Sorted(maps.Keys(page.importMap))) {
			if rest, fits := strings.CutPrefix(specifier, key); fits && (rest == "" || strings.HasSuffix(key, "/")) {
				return page.importMap[key] + rest, page
			}
		}
	}
	return "", nil
}

const notFound = "cannot find %q, so all that it might need is included; " +
	"install it, name a copy of it as one more path, or ignore it if it draws no WebGL"

// tieLooseEnds turns each reference that no scanned file answers into a doubt.
func (s *scanner) tieLooseEnds() {
	if len(s.looseEnds) == 0 {
		return
	}
	copies := s.copies()
	reported := map[string]bool{}
	for _, ref := range s.looseEnds {
		importer := ref.spot.file
		switch {
		case slices.ContainsFunc(namesFor(ref.specifier), func(name string) bool {
			return slices.ContainsFunc(copies[name], func(f *file) bool { return f != importer })
		}):
		case ref.kind == shaderURL || isShaderAddress(ref.specifier):
			importer.add(clue{kind: hiddenShaders, name: fmt.Sprintf("%q, which was not found", readable(ref.specifier)), spot: ref.spot})
		// An installed package has what it needs; what is missing is for other platforms.
		case ref.optional || packageOf(importer.path) != "" || reported[ref.specifier]:
		default:
			reported[ref.specifier] = true
			name := readable(ref.specifier)
			importer.add(clue{kind: unread, name: fmt.Sprintf("%q, which was not found", name), spot: ref.spot})
			importer.problems = append(importer.problems, Problem{Place: ref.spot.place(), Message: fmt.Sprintf(notFound, name)})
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
	if stem := stemOf(specifier); !genericStem.MatchString(stem) || !remote.MatchString(specifier) {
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
