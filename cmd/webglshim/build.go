package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/outdir"
	"github.com/webglshim/webglshim/internal/textfile"
)

func buildCommand() *cobra.Command {
	var chosen selection
	var out string
	command := &cobra.Command{
		Use:   "build",
		Short: "Write the shim bundles to a folder",
		Example: `  webglshim build --out dist
  webglshim build --out dist --features extensions,vertex-arrays
  webglshim build --out dist --scan src --strict`,
		Args: chosen.checkArgs,
		RunE: func(command *cobra.Command, args []string) error {
			if err := checkOutputFolder(out); err != nil {
				return err
			}
			options, err := chosen.resolve(command, args)
			if err != nil {
				return err
			}
			result, err := generator.Build(options)
			if err != nil {
				return err
			}
			if err := chosen.checkStrict(result.Manifest); err != nil {
				return err
			}
			if err := outdir.Write(command.Context(), out, filesByName(result.Files)); err != nil {
				return err
			}
			return printBuild(command.OutOrStdout(), out, result.Manifest)
		},
	}
	command.Flags().StringVar(&out, "out", "dist", "`folder` to write to")
	chosen.addFlags(command)
	return command
}

// checkOutputFolder protects a manifest.json of another kind, such as a web app's.
func checkOutputFolder(out string) error {
	if out == "" {
		return errors.New("--out is empty; name a folder")
	}
	file := filepath.Join(out, "manifest.json")
	contents, err := textfile.ReadUpTo(file, textfile.MaxRecordSize)
	if err == nil {
		_, err = generator.ParseManifest(contents)
	} else if !errors.Is(err, textfile.ErrTooLarge) {
		return nil
	}
	if err != nil {
		return fmt.Errorf("will not overwrite %s (%w); move it, or choose another folder with --out", file, err)
	}
	return nil
}

func filesByName(files []generator.File) map[string][]byte {
	byName := make(map[string][]byte, len(files))
	for _, file := range files {
		byName[file.Name] = file.Contents
	}
	return byName
}

func printFeatures(w io.Writer, manifest generator.Manifest) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "Features:")
	for _, feature := range manifest.Features {
		fmt.Fprintf(table, "  %s\t%s\n", feature.ID, feature.Reason)
	}
	return table.Flush()
}

func printBuild(w io.Writer, out string, manifest generator.Manifest) error {
	if err := printFeatures(w, manifest); err != nil {
		return err
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "Wrote to %s, with source maps and manifest.json:\n", out)
	for _, file := range manifest.Files {
		if !strings.HasSuffix(file.Name, ".map") {
			fmt.Fprintf(table, "  %s\t%7.1f KB\t%6.1f KB gzipped\n", file.Name, float64(file.Size)/1024, float64(file.GzipSize)/1024)
		}
	}
	return table.Flush()
}
