package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/outdir"
)

func buildCommand() *cobra.Command {
	var options generator.Options
	var out string
	command := &cobra.Command{
		Use:   "build",
		Short: "Write the shim bundles to a folder",
		Example: `  webglshim build --out dist
  webglshim build --out dist --features extensions,vertex-arrays`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			if err := checkSelectionFlags(command, options); err != nil {
				return err
			}
			if err := checkOutputFolder(out); err != nil {
				return err
			}
			result, err := generator.Build(options)
			if err != nil {
				return err
			}
			if err := outdir.Write(command.Context(), out, filesByName(result.Files)); err != nil {
				return err
			}
			return printBuild(command.OutOrStdout(), out, result.Manifest)
		},
	}
	command.Flags().StringVar(&out, "out", "dist", "`folder` to write to")
	addSelectionFlags(command, &options)
	return command
}

// addSelectionFlags adds the flags that say what goes into a bundle.
func addSelectionFlags(command *cobra.Command, options *generator.Options) {
	flags := command.Flags()
	flags.StringSliceVar(&options.Features, "features", nil, "comma-separated feature `IDs` to include (default all)")
	flags.StringSliceVar(&options.Exclude, "exclude", nil, "comma-separated feature `IDs` to leave out")
	flags.BoolVar(&options.NoMinify, "no-minify", false, "keep the code readable")
	flags.StringVar(&options.GlobalName, "global-name", "webglshim", "`name` of the global that the classic scripts define")
}

// checkSelectionFlags catches an empty shell variable, which would otherwise select everything.
func checkSelectionFlags(command *cobra.Command, options generator.Options) error {
	if command.Flags().Changed("features") && len(options.Features) == 0 {
		return errors.New("--features is empty; name at least one feature, or drop the flag to build them all")
	}
	return nil
}

// checkOutputFolder protects a manifest.json of another kind, such as a web app's.
func checkOutputFolder(out string) error {
	if out == "" {
		return errors.New("--out is empty; name a folder")
	}
	file := filepath.Join(out, "manifest.json")
	if contents, err := os.ReadFile(file); err == nil {
		if _, err := generator.ParseManifest(contents); err != nil {
			return fmt.Errorf("will not overwrite %s (%w); move it, or choose another folder with --out", file, err)
		}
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
