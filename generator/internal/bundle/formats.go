package bundle

import (
	"bytes"
	"errors"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/modules"
)

// The other formats are cut from the ES module, so that one run of esbuild and one source map serve
// them all. They differ from it only in the second line, which holds no code, and after the last.

// Script turns a module into a classic script that declares one global: an object of its exports,
// or else its default export.
func (o Output) Script(globalName string) (Output, error) { return o.wrapped(globalName) }

// CommonJS turns a module into one for `require`.
func (o Output) CommonJS() (Output, error) { return o.wrapped("") }

type export struct{ Name, Local string }

func (o Output) wrapped(globalName string) (Output, error) {
	parts := struct {
		GlobalName, Body, Default string
		Exports                   []export
	}{GlobalName: globalName}

	// esbuild ends a module with `export { local as name, name };`.
	open := bytes.LastIndexByte(o.Code, '{')
	body, found := strings.CutSuffix(strings.TrimRight(string(o.Code[:max(open, 0)]), " "), "export")
	if !found {
		return Output{}, errors.New("bundling failed: the module does not end with its exports")
	}
	parts.Body = strings.TrimPrefix(body, notice)
	for clause := range strings.SplitSeq(strings.Trim(string(o.Code[open:]), "{};\n"), ",") {
		words := strings.Fields(clause)
		if name := words[len(words)-1]; name == "default" {
			parts.Default = words[0]
		} else {
			parts.Exports = append(parts.Exports, export{Name: name, Local: words[0]})
		}
	}
	code, err := modules.Render("bundle/wrapped.tmpl", parts)
	return Output{Code: []byte(notice + code), SourceMap: o.SourceMap}, err
}
