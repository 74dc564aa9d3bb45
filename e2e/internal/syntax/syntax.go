// Package syntax finds what a device's browser cannot parse in a page's own scripts.
package syntax

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
	"github.com/go-sourcemap/sourcemap"
	"golang.org/x/net/html"

	"github.com/webglshim/webglshim/e2e/internal/device"
	"github.com/webglshim/webglshim/internal/jslex"
)

// Reads reports whether Check looks into a file of this name.
func Reads(name string) bool {
	return isPage(name) || slices.Contains([]string{".js", ".mjs", ".cjs"}, strings.ToLower(path.Ext(name)))
}

func isPage(name string) bool { return strings.HasPrefix(strings.ToLower(path.Ext(name)), ".htm") }

// use is the first place in a script that has a feature.
type use struct {
	line  int
	title string
}

// Check takes the pages and scripts that were loaded, by name, and returns a line for each that the browser cannot parse.
func Check(files map[string]string, browser device.Browser) []string {
	var problems []string
	for _, name := range slices.Sorted(maps.Keys(files)) {
		var uses []use
		if isPage(name) {
			var hasFallback bool
			if uses, hasFallback = inPage(files[name], browser); hasFallback {
				return nil // The device would load another build than the one that ran here.
			}
		} else {
			uses = inScript(files[name], browser)
		}
		slices.SortStableFunc(uses, func(a, b use) int { return a.line - b.line })
		var found, titles []string
		for _, each := range uses {
			if !slices.Contains(titles, each.title) {
				titles = append(titles, each.title)
				found = append(found, fmt.Sprintf("%s (line %d)", each.title, each.line))
			}
		}
		if len(found) > 0 {
			problems = append(problems, fmt.Sprintf("%s cannot parse %s: it has %s; build it for %s%s",
				browser, name, strings.Join(found, ", "), browser.Name, browser.Version))
		}
	}
	return problems
}

// inPage looks at a page's script tags. hasFallback says that one of them is for browsers without modules, like this one.
func inPage(source string, browser device.Browser) (uses []use, hasFallback bool) {
	tokens := html.NewTokenizer(strings.NewReader(source))
	inCode := false
	for line := 1; tokens.Next() != html.ErrorToken; {
		raw := string(tokens.Raw())
		token := tokens.Token()
		if inCode && token.Type == html.TextToken {
			for _, each := range inScript(raw, browser) {
				uses = append(uses, use{line + each.line - 1, each.title})
			}
		}
		inCode = false
		if token.Type == html.StartTagToken && token.Data == "script" {
			var kind string
			for _, attribute := range token.Attr {
				if attribute.Key == "type" {
					kind = strings.ToLower(strings.TrimSpace(attribute.Val))
				}
				hasFallback = hasFallback || attribute.Key == "nomodule" && browser.Lacks(modules.since)
			}
			inCode = kind == "" || kind == "module" || strings.HasSuffix(kind, "/javascript")
			if needed := (map[string]feature{"module": modules, "importmap": importMaps})[kind]; browser.Lacks(needed.since) {
				uses = append(uses, use{line, needed.title})
			}
		}
		line += strings.Count(raw, "\n")
	}
	return uses, hasFallback
}

// inScript asks esbuild to do without each feature. Where it then refuses, or prints other code, the script has it.
func inScript(source string, browser device.Browser) (uses []use) {
	lacking := slices.DeleteFunc(slices.Clone(features), func(each feature) bool { return !browser.Lacks(each.since) })
	if len(lacking) == 0 {
		return nil
	}
	if jslex.CheckLimits(source) != nil {
		return []use{{1, "more nesting or code than can be checked"}}
	}
	plain := api.Transform(source, api.TransformOptions{Sourcemap: api.SourceMapExternal, Sourcefile: "script.js"})
	places, err := sourcemap.Parse("", plain.Map)
	if err != nil {
		return nil // It is empty, or no browser parses it, which the page's own run shows.
	}
	firstUse := func(without ...feature) int {
		supported := map[string]bool{}
		for _, each := range without {
			supported[each.esbuild] = false
		}
		lowered := api.Transform(source, api.TransformOptions{Supported: supported})
		if len(lowered.Errors) > 0 && lowered.Errors[0].Location != nil {
			return lowered.Errors[0].Location.Line
		}
		return firstChange(string(plain.Code), string(lowered.Code), places)
	}
	if firstUse(lacking...) == 0 {
		return nil
	}
	for _, each := range lacking {
		if line := firstUse(each); line > 0 {
			uses = append(uses, use{line, each.title})
		}
	}
	return uses
}

// firstChange returns the source line behind the first line of plain that lowered lacks, or 0.
// Added lines do not count: helpers and variables come long before their use.
func firstChange(plain, lowered string, places *sourcemap.Consumer) int {
	kept := map[string]bool{}
	for line := range strings.Lines(lowered) {
		kept[strings.TrimSpace(line)] = true
	}
	for index, line := range slices.Collect(strings.Lines(plain)) {
		if code := strings.TrimSpace(line); code != "" && !kept[code] {
			_, _, sourceLine, _, _ := places.Source(index+1, strings.Index(line, code))
			return max(sourceLine, 1)
		}
	}
	return 0
}
