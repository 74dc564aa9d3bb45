package main

import (
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/generator"
)

func scanCommand() *cobra.Command {
	var given scanFlags
	var asJSON bool
	command := &cobra.Command{
		Use:   "scan PATH...",
		Short: "List the features that an app needs",
		Example: `  webglshim scan src
  webglshim scan dist/app.min.js --json --strict`,
		RunE: func(command *cobra.Command, paths []string) error {
			report, err := given.run(command, paths)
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
			if err := checkAllRead(report); err != nil || !given.strict {
				return err
			}
			return given.checkRefusals(report)
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	given.add(command)
	return command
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

func counted(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}
