package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/textfile"
)

// scanFlags is what scan, build and pack share.
type scanFlags struct {
	generator.ScanOptions
	moduleList string
	strict     bool
	allowed    []string
}

func (f *scanFlags) add(command *cobra.Command) {
	flags := command.Flags()
	flags.StringVar(&f.moduleList, "modules", "", "scan the modules that this `file` lists, one a line, and not what they import; - is standard input")
	flags.StringSliceVar(&f.Ignore, "ignore", nil, "files, folders, imports or hosts that the scan passes over, as comma-separated `patterns`")
	flags.BoolVar(&f.strict, "strict", false, "fail if the scanned app uses something that is refused")
	flags.StringSliceVar(&f.allowed, "allow", nil, "comma-separated feature `IDs` whose refusal --strict accepts")
}

// run scans the flags' paths and these, and prints the diagnostics.
func (f *scanFlags) run(command *cobra.Command, paths []string) (*generator.ScanReport, error) {
	options := f.ScanOptions
	options.Paths = slices.Concat(f.Paths, paths)
	if slices.Contains(options.Paths, "") {
		return nil, errors.New("a path to scan is empty; name a file or folder")
	}
	for _, id := range f.allowed {
		if !slices.ContainsFunc(generator.Features(), func(feature generator.Feature) bool { return feature.ID == id }) {
			return nil, fmt.Errorf("cannot allow %q, which is no feature; give the ID that the scan prints beside the refusal", id)
		}
	}
	var err error
	if command.Flags().Changed("modules") {
		if options.Modules, err = readModuleList(command, f.moduleList); err != nil {
			return nil, fmt.Errorf("--modules %s: %w", f.moduleList, err)
		}
	}
	report, err := generator.Scan(command.Context(), options)
	if err != nil {
		return nil, err
	}
	for _, diagnostic := range report.Diagnostics {
		fmt.Fprintln(command.ErrOrStderr(), diagnostic)
	}
	return report, nil
}

func readModuleList(command *cobra.Command, name string) (modules []generator.ScanModule, err error) {
	var contents []byte
	if name == "-" {
		contents, err = textfile.ReadAllUpTo(command.InOrStdin(), textfile.MaxRecordSize)
	} else {
		contents, err = textfile.ReadUpTo(name, textfile.MaxRecordSize)
	}
	for line := range strings.Lines(textfile.Decode(contents)) {
		if line = strings.TrimSpace(line); line != "" {
			modules = append(modules, generator.ScanModule{Name: line})
		}
	}
	return modules, err
}

func (f *scanFlags) checkRefusals(report *generator.ScanReport) error {
	for _, caveat := range report.Caveats {
		if caveat.Fidelity == "refused" && !slices.Contains(f.allowed, caveat.Feature) {
			return fmt.Errorf("%s: %s is refused by %s; do without it, or if it never runs, accept it with --allow %[3]s",
				caveat.Place, caveat.Use, caveat.Feature)
		}
	}
	return nil
}
