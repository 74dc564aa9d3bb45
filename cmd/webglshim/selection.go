package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/generator"
)

// selection is the flags that say what goes into a bundle.
type selection struct {
	options generator.Options
	scan    scanFlags
}

func (s *selection) addFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.StringSliceVar(&s.options.Features, "features", nil, "comma-separated feature `IDs` to include (default all, or those of --scan)")
	flags.StringSliceVar(&s.options.Exclude, "exclude", nil, "comma-separated feature `IDs` to leave out")
	flags.BoolVar(&s.options.NoMinify, "no-minify", false, "keep the code readable")
	flags.StringVar(&s.options.GlobalName, "global-name", "webglshim", "`name` of the global that the classic scripts define")
	flags.StringArrayVar(&s.scan.Paths, "scan", nil, "include what the app at this `path` needs; may be repeated")
	s.scan.add(command)
}

// checkArgs lets more paths follow --scan, as they do after a shell expands a wildcard.
func (s *selection) checkArgs(command *cobra.Command, args []string) error {
	if len(args) > 0 && len(s.scan.Paths) == 0 {
		return fmt.Errorf("unexpected argument %q; to build for an app, use `%s --scan %[1]s`", args[0], command.CommandPath())
	}
	return nil
}

// resolve checks the flags and runs the scan, if there is one.
func (s *selection) resolve(command *cobra.Command, morePaths []string) (generator.Options, error) {
	scans := len(s.scan.Paths)+len(s.scan.Modules) > 0 || command.Flags().Changed("modules")
	switch {
	// An empty shell variable would otherwise select everything.
	case command.Flags().Changed("features") && len(s.options.Features) == 0:
		return s.options, errors.New("--features is empty; name at least one feature, or drop the flag to build them all")
	case !scans && (s.scan.strict || len(s.scan.Ignore)+len(s.scan.allowed) > 0):
		return s.options, errors.New("--strict, --allow and --ignore apply to a scan; add --scan with the app's path")
	case !scans:
		return s.options, nil
	}
	report, err := s.scan.run(command, morePaths)
	if err != nil {
		return s.options, err
	}
	printCaveats(command.ErrOrStderr(), report.Caveats)
	s.options.Scan = report
	// A bundle cut to a part of the app would fail only on a visitor's device.
	return s.options, checkAllRead(report)
}

// checkStrict counts a feature that the app needs and the bundle lacks as refused, as it will be at run time.
func (s *selection) checkStrict(manifest generator.Manifest) error {
	if !s.scan.strict {
		return nil
	}
	for _, need := range s.options.Scan.Features {
		included := slices.ContainsFunc(manifest.Features, func(in generator.ManifestFeature) bool { return in.ID == need.ID })
		if !included && !slices.Contains(s.scan.allowed, need.ID) {
			return fmt.Errorf("%s: the app needs %s, which --exclude leaves out; shorten --exclude, or accept that with --allow %[2]s", need.Place, need.ID)
		}
	}
	return s.scan.checkRefusals(s.options.Scan)
}
