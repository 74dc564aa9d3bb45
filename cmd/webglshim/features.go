package main

import (
	"encoding/json"
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/generator"
)

func featuresCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use:   "features",
		Short: "List the features that a bundle can hold",
		Args:  cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			if asJSON {
				return printJSON(command.OutOrStdout(), generator.Features())
			}
			table := tabwriter.NewWriter(command.OutOrStdout(), 0, 0, 2, ' ', 0)
			fmt.Fprintln(table, "ID\tFIDELITY\tWHAT IT ADDS")
			for _, feature := range generator.Features() {
				fmt.Fprintf(table, "%s\t%s\t%s\n", feature.ID, feature.Fidelity, feature.Summary)
			}
			return table.Flush()
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON, with dependencies and stated differences")
	return command
}

func printJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
