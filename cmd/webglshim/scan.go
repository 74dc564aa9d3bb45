package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/generator"
)

func scanCommand() *cobra.Command {
	var options generator.ScanOptions
	var asJSON, strict bool
	command := &cobra.Command{
		Use:   "scan PATH...",
		Short: "List the features that an app needs",
		Example: `  webglshim scan src
  webglshim scan dist/app.min.js --json --strict`,
		RunE: func(command *cobra.Command, paths []string) error {
			options.Paths = paths
			report, err := runScan(command, options)
			if err != nil {
				return err
			}
			if asJSON {
				err = printJSON(command.OutOrStdout(), report)
			} else {
				err = printScan(command.OutOrStdout(), report)
			}
			if err != nil {
				return err
			}
			if err := checkAllRead(report); err != nil || !strict {
				return err
			}
			return checkNothingRefused(report)
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	addScanFlags(command, &options, &strict)
	return command
}

func addScanFlags(command *cobra.Command, options *generator.ScanOptions, strict *bool) {
	flags := command.Flags()
	flags.StringSliceVar(&options.Ignore, "ignore", nil, "files, folders, imports or hosts that the scan passes over, as comma-separated `patterns`")
	flags.BoolVar(strict, "strict", false, "fail if the scanned app uses something that is refused")
}

func runScan(command *cobra.Command, options generator.ScanOptions) (*generator.ScanReport, error) {
	if slices.Contains(options.Paths, "") {
		return nil, errors.New("a path to scan is empty; name a file or folder")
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

func printScan(w io.Writer, report *generator.ScanReport) error {
	if len(report.Features) == 0 {
		_, err := fmt.Fprintf(w, "Found no use of WebGL in %s.\n", counted(report.Files, "file"))
		return err
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "Features needed by %s:\n", counted(report.Files, "file"))
	for _, feature := range report.Features {
		fmt.Fprintf(table, "  %s\t%s\t%s%s\n", feature.ID, feature.Place, feature.Reason, fromSource(feature.Place))
	}
	if err := table.Flush(); err != nil {
		return err
	}
	printCaveats(w, report.Caveats)
	return nil
}

func printCaveats(w io.Writer, caveats []generator.ScanCaveat) {
	for _, section := range []struct{ fidelity, title string }{{"approximate", "Approximated"}, {"refused", "Refused"}} {
		title := section.title + " where the shim stands in:\n"
		for _, caveat := range caveats {
			if caveat.Fidelity == section.fidelity {
				fmt.Fprintf(w, "%s  %s%s\n    %s\n", title, caveat, fromSource(caveat.Place), caveat.Detail)
				title = ""
			}
		}
	}
}

func fromSource(place generator.Place) string {
	if place.Source == "" {
		return ""
	}
	return ", from " + place.Source
}

func checkAllRead(report *generator.ScanReport) error {
	unread := 0
	for _, diagnostic := range report.Diagnostics {
		if diagnostic.Severity == "error" {
			unread++
		}
	}
	if unread > 0 {
		return fmt.Errorf("the scan is incomplete, as %s could not be read", counted(unread, "path"))
	}
	return nil
}

func checkNothingRefused(report *generator.ScanReport) error {
	for _, caveat := range report.Caveats {
		if caveat.Fidelity == "refused" {
			return fmt.Errorf("%s: %s is refused by %s; do without it, or pass its file to --ignore if it never runs",
				caveat.Place, caveat.Use, caveat.Feature)
		}
	}
	return nil
}

func counted(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}
