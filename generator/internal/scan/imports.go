package scan

import (
	"errors"
	"iter"
	"maps"
	"net/url"
	"os"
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
		ResolveExtensions: []string{".tsx", ".ts", ".jsx", ".js", ".mjs", ".cjs", ".vue", ".svelte", ".astro", ".glsl", ".css", ".json"},
		Plugins:           []api.Plugin{{Name: "scan", Setup: func(build api.PluginBuild) { r.resolve = build.Resolve }}},
	})
	if failure != nil {
		return nil, errors.New("cannot look for imports: " + failure.Error())
	}
	r.context = context
	return &r, nil
}

// follow queues the files that a reference names, or else keeps the reference as a loose end.
func (s *scanner) follow(ref reference) {
	if s.ignores(ref.specifier) || ref.kind != shaderInclude && s.needsNoReading(ref) || ref.isBundled() {
		return
	}
	var name string
	var found bool
	switch {
	case ref.kind == unknownLoad:
	case ref.pattern != nil:
		for _, match := range s.expand(ref) {
			found = true
			s.reach(match, ref)
		}
	case ref.kind == shaderInclude:
		name, found = s.findInclude(ref)
	default:
		name, found = s.find(ref)
	}
	if !found {
		s.looseEnds = append(s.looseEnds, ref)
	} else if name != "" {
		s.reach(name, ref)
	}
}

// isBundled reports whether a bundler has followed the reference already.
func (r reference) isBundled() bool {
	isImport := (r.kind == moduleImport || r.kind == requireCall) && !isWebAddress(r.specifier) && !strings.HasPrefix(r.specifier, hole)
	return r.spot.file.bundled && (isImport || r.kind == unknownLoad && r.specifier != importLoad)
}

func (s *scanner) reach(name string, ref reference) {
	shown, included := shownPath(name, ref.spot.file), ref.kind == shaderInclude
	if s.ignores(shown) || !included && assetExtension.MatchString(name) {
		return
	}
	if added := s.addImported(name, shown); added != nil {
		added.included = included
	}
}

func isWebAddress(specifier string) bool {
	return strings.HasPrefix(specifier, "//") || strings.HasPrefix(specifier, "http:") || strings.HasPrefix(specifier, "https:")
}

var assetExtension = regexp.MustCompile(`(?i)\.(css|s[ac]ss|less|json|svg|png|jpe?g|gif|webp|avif|hdr|gl[bt]f?|woff2?|ttf|mp[34]|webm|txt|md|wasm|node|styl|pcss|ya?ml|toml|csv|xml|obj|mtl|stl|ply|dae|(geo|topo)json)$`)

func (s *scanner) needsNoReading(ref reference) bool {
	name := withoutQuery(ref.specifier)
	return assetExtension.MatchString(name) || isShim(name) || strings.HasPrefix(name+"/", s.shimPackage+"/") ||
		ref.kind != scriptURL && (npm.IsNodeModule(name) || strings.HasPrefix(name, "astro:"))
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
	specifier, folder := withoutQuery(ref.specifier), ref.folder()
	isAddress := ref.kind.isAddress() || strings.HasPrefix(specifier, "/")
	if mapped, page := s.mapImport(specifier); page != nil && !isAddress {
		specifier, folder, isAddress = withoutQuery(mapped), filepath.Dir(realPath(page.path)), true
	}
	switch {
	case remote.MatchString(specifier) || strings.Contains(specifier, hole):
		return "", false
	case isAddress:
		return findAddress(specifier, folder)
	case strings.HasPrefix(specifier, ".") && isRegularFile(filepath.Join(folder, specifier)):
		return filepath.Join(folder, specifier), true
	case !s.mayResolve(specifier, folder):
		return "", false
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

func findAddress(address, folder string) (name string, found bool) {
	for candidate := range sitePaths(address, folder) {
		if isRegularFile(candidate) {
			return candidate, true
		}
	}
	return "", false
}

// sitePaths places an address in each folder that the site's root or page could be.
func sitePaths(address, from string) iter.Seq[string] {
	if decoded, err := url.PathUnescape(address); err == nil {
		address = decoded
	}
	return func(yield func(string) bool) {
		for folder := range upFrom(from) {
			if !yield(filepath.Join(folder, address)) || !yield(filepath.Join(folder, "public", address)) {
				return
			}
		}
	}
}

// upFrom yields a folder and those above it, short of the root of the disk, which is no project.
func upFrom(start string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for folder := start; yield(folder); {
			if folder = filepath.Dir(folder); folder == filepath.Dir(folder) {
				return
			}
		}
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
