package main

import (
	"encoding/json"
	"errors"
	"os"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/generator/internal/modules"
	"github.com/webglshim/webglshim/internal/version"
)

const (
	mainName   = "webglshim"
	launcher   = "bin/webglshim.js"
	oldestNode = "18"
)

// bundler has a plug-in, which plugins/index.ts exports under Name. PluginType is its type in the bundler's declarations.
type bundler struct{ Name, Title, PluginType string }

var bundlers = []bundler{
	{"vite", "Vite", "Plugin[]"},
	{"rollup", "Rollup", "Plugin"},
	{"webpack", "webpack", "WebpackPluginInstance"},
	{"esbuild", "esbuild", "Plugin"},
}

// mainPackage is what `pack` makes of every feature, with the command and the plug-ins added.
func mainPackage() (packageFiles, error) {
	packed, err := generator.Pack(generator.PackOptions{Name: mainName, Version: version.Number})
	if err != nil {
		return nil, err
	}
	files := packageFiles{}
	for _, file := range packed.Files {
		files[file.Name] = file.Contents
	}
	for name, entry := range map[string]string{launcher: "plugins/command.ts", "plugins/index.js": "plugins/index.ts"} {
		if files[name], err = bundleForNode(entry); err != nil {
			return nil, err
		}
	}
	// It holds only types, so it is its own declaration.
	if files["plugins/options.d.ts"], err = os.ReadFile("plugins/options.ts"); err != nil {
		return nil, err
	}
	for _, each := range bundlers {
		templates := map[string]string{}
		for _, ending := range []string{".js", ".mjs", ".d.ts", ".d.mts"} {
			templates[each.Name+ending] = "plugin" + ending
		}
		if err := render(files, templates, each); err != nil {
			return nil, err
		}
	}
	if files["package.json"], err = extendPackageJSON(files["package.json"]); err != nil {
		return nil, err
	}
	return files, render(files, map[string]string{"README.md": "README.md"}, bundlers)
}

func bundleForNode(entry string) ([]byte, error) {
	result := api.Build(api.BuildOptions{
		EntryPoints: []string{entry},
		Bundle:      true,
		Platform:    api.PlatformNode,
		Format:      api.FormatCommonJS,
		Engines:     []api.Engine{{Name: api.EngineNode, Version: oldestNode}},
	})
	if len(result.Errors) > 0 {
		return nil, errors.New(strings.Join(api.FormatMessages(result.Errors, api.FormatMessagesOptions{}), ""))
	}
	return result.OutputFiles[0].Contents, nil
}

func extendPackageJSON(packed []byte) ([]byte, error) {
	// Node reads an export's conditions in their order, which a raw message keeps.
	var ordered struct{ Exports map[string]json.RawMessage }
	var fields map[string]any
	if err := errors.Join(json.Unmarshal(packed, &ordered), json.Unmarshal(packed, &fields)); err != nil {
		return nil, err
	}
	for _, each := range bundlers {
		conditions, err := modules.Render("release/exports.json.tmpl", each)
		if err != nil {
			return nil, err
		}
		ordered.Exports["./"+each.Name] = json.RawMessage(conditions)
	}
	binaries := map[string]string{}
	for _, each := range platforms {
		binaries[each.Package()] = version.Number
	}
	fields["description"] = "Shims between WebGL1 and WebGL2: the command, the bundler plug-ins and the prebuilt shim"
	fields["exports"] = ordered.Exports
	fields["bin"] = map[string]string{mainName: launcher}
	fields["optionalDependencies"] = binaries
	fields["engines"] = map[string]string{"node": ">=" + oldestNode}
	// Only the tarball is written, and it holds nothing else.
	delete(fields, "files")
	return json.MarshalIndent(fields, "", "  ")
}

// render adds files, each from its template under templates/release.
func render(files packageFiles, templates map[string]string, data any) error {
	for name, template := range templates {
		text, err := modules.Render("release/"+template+".tmpl", data)
		if err != nil {
			return err
		}
		files[name] = []byte(text)
	}
	return nil
}
