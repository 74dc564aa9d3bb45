// Package modules renders the templates from the WebGL tables and a selection of features.
package modules

//go:generate go run ./write ../../../polyfills

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io/fs"
	"path"
	"strings"
	"text/template"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/templates"
)

// Data is what templates see. Each table reaches them through a method.
type Data struct {
	Selection  features.Selection
	GlobalName string
}

var functions = template.FuncMap{
	"hex":  func(value int64) string { return fmt.Sprintf("%#x", value) },
	"join": strings.Join,
	"json": func(value any) (string, error) {
		text, err := json.Marshal(value)
		return string(text), err
	},
}

// Render executes the template of that path under templates/.
func Render(name string, data any) (string, error) {
	parsed, err := template.New(path.Base(name)).Funcs(functions).ParseFS(templates.FS, name)
	if err != nil {
		return "", err
	}
	var text bytes.Buffer
	if err := parsed.Execute(&text, data); err != nil {
		return "", err
	}
	return text.String(), nil
}

// Generate renders every TypeScript module that the polyfills import from generated/. The keys
// are paths from the polyfills folder.
func Generate(data Data) (map[string]string, error) {
	names, err := fs.Glob(templates.FS, "modules/*.ts.tmpl")
	if err != nil {
		return nil, err
	}
	generated := map[string]string{}
	for _, name := range names {
		module := "generated/" + strings.TrimSuffix(path.Base(name), ".tmpl")
		if generated[module], err = Render(name, data); err != nil {
			return nil, err
		}
	}
	for _, slot := range features.Slots {
		module := "generated/plugins/" + string(slot) + ".ts"
		if generated[module], err = Render("bundle/plugins.ts.tmpl", data.slot(slot)); err != nil {
			return nil, err
		}
	}
	return generated, nil
}
