// Command release writes the npm packages of webglshim itself, as tarballs: the main one, and one
// with the binary for each platform. It runs in the root of a checkout, and publishes nothing.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"

	"github.com/webglshim/webglshim/generator/internal/npm"
	"github.com/webglshim/webglshim/internal/outdir"
	"github.com/webglshim/webglshim/internal/version"
)

// packageFiles is the contents of a package, by slash-separated path.
type packageFiles = map[string][]byte

func main() {
	out := flag.String("out", "release", "`folder` to write to")
	names := flag.String("platforms", "all", "comma-separated `names` such as linux-x64, or all, host or none")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := release(ctx, *out, *names, flag.Args())
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(ctx context.Context, out, platformNames string, args []string) error {
	if len(args) > 0 {
		return fmt.Errorf("unexpected argument %q; name the folder with --out", args[0])
	}
	chosen, err := choosePlatforms(platformNames)
	if err != nil {
		return err
	}
	main, err := mainPackage()
	if err != nil {
		return err
	}

	tarballs := map[string][]byte{}
	var order []string
	add := func(name string, files packageFiles) (err error) {
		file := npm.TarballName(name, version.Number)
		order = append(order, file)
		tarballs[file], err = npm.Tarball(files)
		return err
	}
	for _, target := range chosen {
		fmt.Fprintln(os.Stderr, "Compiling for", target.Name())
		files, err := target.files(ctx, main["LICENSE"])
		if err != nil {
			return err
		}
		if err := add(target.Package(), files); err != nil {
			return err
		}
	}
	// Last, since whoever installs it needs the others to be there.
	if err := add(mainName, main); err != nil {
		return err
	}
	if err := outdir.Write(ctx, out, tarballs); err != nil {
		return err
	}
	fmt.Println("Wrote, in the order in which to publish them:")
	for _, file := range order {
		fmt.Printf("  %4.1f MB  %s\n", float64(len(tarballs[file]))/1e6, filepath.Join(out, file))
	}
	return nil
}
