package bundle

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"

	"github.com/webglshim/webglshim/generator/internal/modules"
)

// esbuild lowers object spread to a helper that calls this, which came only with ES2017.
const (
	laterFunction = "Object.getOwnPropertyDescriptors"
	ownFunction   = "ownPropertyDescriptors"
)

var exportClause = regexp.MustCompile(`\bexport ?\{`)

// withES2015Helpers gives a module its own version of that function. No code moves, so the source map holds.
func withES2015Helpers(code []byte) ([]byte, error) {
	if !bytes.Contains(code, []byte(laterFunction)) {
		return code, nil
	}
	code = bytes.ReplaceAll(code, []byte(laterFunction), fmt.Appendf(nil, "%-*s", len(laterFunction), ownFunction))
	clauses := exportClause.FindAllIndex(code, -1)
	if clauses == nil {
		return nil, errors.New("bundling failed: a module that needs esbuild's helpers has no exports")
	}
	declaration, err := modules.Render("bundle/own-descriptors.js.tmpl", ownFunction)
	return slices.Insert(code, clauses[len(clauses)-1][0], []byte(declaration)...), err
}
