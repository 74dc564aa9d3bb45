package matrix

import (
	"io/fs"
	"path"
	"regexp"
	"slices"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

var sourceExtensions = []string{".ts", ".mts", ".tsx", ".jsx", ".vue", ".svelte", ".astro"}

// needsBundler reports whether a page asked for a file that only a bundler can serve: a source, or
// a module without its extension.
func needsBundler(tree fs.FS, name string) bool {
	exists := func(ending string) bool {
		info, err := fs.Stat(tree, name+ending)
		return err == nil && !info.IsDir()
	}
	if exists("") {
		return slices.Contains(sourceExtensions, path.Ext(name))
	}
	return exists(".js") || slices.ContainsFunc(sourceExtensions, exists)
}

// bundlerError matches what Chrome says of an import that only a bundler understands.
var bundlerError = regexp.MustCompile(`Failed to resolve module specifier "[^"]*"|` +
	`Failed to load module script: .* MIME type of "[^"]+"|\.glob is not a function`)

// unbuiltProblem words the failure of a page that is an app's source, or is "".
func (o *observation) unbuiltProblem() string {
	const remedy = "; build the app first, and name the built page, as in --page dist/index.html"
	if o.sourceFile != "" {
		return "the page loads " + o.sourceFile + ", which needs a bundler" + remedy
	}
	for _, message := range append([]browser.Message{{Text: o.Error}}, o.Console...) {
		if found := bundlerError.FindString(message.Text); found != "" {
			return "the page needs a bundler (" + found + ")" + remedy
		}
	}
	return ""
}
