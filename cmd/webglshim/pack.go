package main

import (
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/outdir"
)

const packageFolder = "package"

func packCommand() *cobra.Command {
	var options generator.PackOptions
	var chosen selection
	var out string
	command := &cobra.Command{
		Use:   "pack",
		Short: "Write an npm package, as a folder and as a tarball",
		Example: `  webglshim pack --out release --name @my-team/shim --version 1.0.0
  npm publish ./release/my-team-shim-1.0.0.tgz`,
		Args: chosen.checkArgs,
		RunE: func(command *cobra.Command, args []string) error {
			if err := checkPackFlags(out, options); err != nil {
				return err
			}
			chosen.scan.ShimPackage = options.Name
			var err error
			if options.Options, err = chosen.resolve(command, args); err != nil {
				return err
			}
			packed, err := generator.Pack(options)
			if err != nil {
				return err
			}
			if err := chosen.checkStrict(packed.Manifest); err != nil {
				return err
			}
			files := map[string][]byte{packed.Tarball.Name: packed.Tarball.Contents}
			for _, file := range packed.Files {
				files[path.Join(packageFolder, file.Name)] = file.Contents
			}
			if err := outdir.Write(command.Context(), out, files); err != nil {
				return err
			}
			return printPack(command, out, packed)
		},
	}
	flags := command.Flags()
	flags.StringVar(&out, "out", "dist", "`folder` to write to")
	flags.StringVar(&options.Name, "name", "webglshim", "the package's `name`")
	flags.StringVar(&options.Version, "version", "0.1.0", "the package's `version`")
	chosen.addFlags(command)
	return command
}

// checkPackFlags catches empty shell variables, and protects a package of the user's own.
func checkPackFlags(out string, options generator.PackOptions) error {
	switch {
	case out == "":
		return errors.New("--out is empty; name a folder")
	case options.Name == "":
		return errors.New("--name is empty; use one such as my-shim or @my-team/shim")
	case options.Version == "":
		return errors.New("--version is empty; use one such as 1.2.0")
	}
	folder := filepath.Join(out, packageFolder)
	entries, _ := os.ReadDir(folder)
	if _, err := os.Stat(filepath.Join(folder, "manifest.json")); err != nil && len(entries) > 0 {
		return fmt.Errorf("will not write into %s, which holds files that pack did not make; move it, or choose another folder with --out", folder)
	}
	return checkOutputFolder(folder)
}

func printPack(command *cobra.Command, out string, packed *generator.Package) error {
	w := command.OutOrStdout()
	if err := printFeatures(w, packed.Manifest); err != nil {
		return err
	}
	tarball := filepath.Join(out, packed.Tarball.Name)
	if filepath.IsLocal(tarball) {
		// npm takes a bare "folder/name" for a GitHub repository.
		tarball = "." + string(filepath.Separator) + tarball
	}
	_, err := fmt.Fprintf(w, "Wrote %d files to %s, and packed them into %.1f KB. To publish:\n  npm publish %s\n",
		len(packed.Files), filepath.Join(out, packageFolder), float64(len(packed.Tarball.Contents))/1024, tarball)
	return err
}
