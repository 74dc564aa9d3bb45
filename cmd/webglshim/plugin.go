package main

import (
	"cmp"
	"encoding/json"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/generator"
)

// bundledApp is App in plugins/generate.ts.
type bundledApp struct {
	Modules    []generator.ScanModule
	Externals  []string
	BuiltApart []string
}

// pluginCommand serves the bundler plug-ins. They are released with the binary, so its JSON may change.
func pluginCommand() *cobra.Command {
	var chosen selection
	command := &cobra.Command{
		Use:    "plugin",
		Short:  "Read a bundler's modules, or null, as JSON, and print the scripts to add to them",
		Hidden: true,
		Args:   cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			var app *bundledApp
			err := json.NewDecoder(command.InOrStdin()).Decode(&app)
			if err != nil {
				return fmt.Errorf("cannot read the bundler's modules: %w", err)
			}
			if app != nil {
				chosen.scan.Modules = app.scanModules()
				chosen.scan.Ignore = append(chosen.scan.Ignore, app.BuiltApart...)
				if chosen.options.Scan, err = chosen.scan.run(command, nil); err != nil {
					return err
				}
				if err := checkAllRead(chosen.options.Scan); err != nil {
					return err
				}
			}
			scripts, err := generator.BuildForBundler(chosen.options)
			if err != nil {
				return err
			}
			if app != nil && scripts != nil {
				if err := chosen.checkStrict(generator.Manifest{Features: scripts.Features}); err != nil {
					return err
				}
			}
			return json.NewEncoder(command.OutOrStdout()).Encode(scripts)
		},
	}
	chosen.addFlags(command)
	return command
}

func (a *bundledApp) scanModules() []generator.ScanModule {
	var modules []generator.ScanModule
	for _, module := range a.Modules {
		// With no code at all, the scan would read the file that tree shaking emptied.
		modules = append(modules, generator.ScanModule{Name: module.Name, Code: cmp.Or(module.Code, ";")})
	}
	for _, name := range a.Externals {
		modules = append(modules, generator.ScanModule{Name: name})
	}
	return modules
}
