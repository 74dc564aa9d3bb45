package main

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/e2e/matrix"
	"github.com/webglshim/webglshim/internal/outdir"
	"github.com/webglshim/webglshim/internal/textfile"
)

const rendererUsage = "`name` of what draws: swiftshader (the default), or mesa, which has 16 bits in mediump"

type matrixFlags struct {
	matrix.Options
	out, listen  string
	serve, merge bool
}

func matrixCommand() *cobra.Command {
	var given matrixFlags
	command := &cobra.Command{
		Use:   "matrix",
		Short: "Draw scenarios and your pages on each host, without the shim and with it",
		Example: `  webglshim matrix --out matrix
  webglshim matrix --out matrix --bundle dist --page app/index.html --host webgl1:-OES_texture_float
  webglshim matrix --serve --listen :8080
  webglshim matrix --page app/index.html --host ios-12 --host television.json --renderer mesa
  webglshim matrix --out matrix --merge shard-*/matrix.json`,
		RunE: func(command *cobra.Command, reports []string) error {
			if err := given.check(command, reports); err != nil {
				return err
			}
			if given.serve {
				return serveMatrix(command, given)
			}
			return runMatrix(command, given, reports)
		},
	}
	flags := command.Flags()
	flags.StringVar(&given.out, "out", "matrix", "`folder` for matrix.html, matrix.json, matrix.md and junit.xml")
	flags.StringArrayVar(&given.Hosts, "host", nil,
		"`hosts` to run on: native, webgl1, webgl1-novao, webgl1-bare, webgl2 (the default is these);\n"+
			"the devices ios-12, adreno-3xx, mali-400 and webgl1-minimum; or the file of a profile that --serve saved.\n"+
			"Each may go on with extensions that it lacks, as in webgl1:-OES_texture_float:-WEBGL_draw_buffers")
	flags.StringVar(&given.Renderer, "renderer", "", rendererUsage)
	flags.StringVar(&given.Bundle, "bundle", "", "test the bundle in this `folder` (default: build all features)")
	flags.StringArrayVar(&given.Pages, "page", nil, "add an HTML `file` of your own; may be repeated")
	flags.BoolVar(&given.OnlyPages, "only-pages", false, "leave the built-in scenarios out")
	flags.StringVar(&given.Root, "root", "", "`folder` to serve pages from (default: the working folder, or else the page's)")
	flags.IntVar(&given.Frames, "frames", 10, "`number` of animation frames that a page gets")
	flags.DurationVar(&given.FrameStep, "frame-step", 0, "`time` by which a page's clock moves on with each frame, such as 16ms (default: it stands still)")
	flags.StringVar(&given.Viewport, "viewport", "", "`size` of a page's window (default 1024x768)")
	flags.StringVar(&given.Tolerance, "tolerance", "",
		"`limits` of a match: how far a channel may be off, out of 255, the share of pixels that may be further off, or both (default 12,1%)")
	flags.StringVar(&given.Filter, "filter", "", "run the rows whose name matches this `regexp`")
	flags.BoolVar(&given.Strict, "strict", false, "fail approximated, refused and unavailable cells too, and pages that a device cannot parse")
	flags.DurationVar(&given.Timeout, "timeout", 30*time.Second, "time allowed for each run of a scenario or page")
	flags.IntVar(&given.Jobs, "jobs", 2, "`number` of rows to run at once")
	flags.StringVar(&given.Shard, "shard", "", "run part `I/N` of the rows")
	flags.BoolVar(&given.merge, "merge", false, "run nothing: join the matrix.json files given as arguments")
	flags.StringVar(&given.BrowserURL, "browser-url", "", "attach to the running Chrome at this DevTools `address`")
	flags.BoolVar(&given.serve, "serve", false, "serve the scenarios as a page that any device can open, and save its profile")
	flags.StringVar(&given.listen, "listen", "", "`address` for --serve, such as :8080 (default: a free port on loopback)")
	return command
}

func (f *matrixFlags) check(command *cobra.Command, arguments []string) error {
	switch {
	case len(arguments) > 0 && !f.merge:
		return fmt.Errorf("unexpected argument %q; name a page with --page, or join reports with --merge", arguments[0])
	case f.merge && len(arguments) == 0:
		return errors.New("--merge has nothing to join; name the shards' matrix.json files after it")
	case f.serve && (f.merge || f.BrowserURL != ""):
		return errors.New("--serve waits for a browser to visit; drop --merge and --browser-url")
	case f.listen != "" && !f.serve:
		return errors.New("--listen is the address for --serve; add --serve")
	case f.Timeout <= 0 || f.Jobs <= 0 || f.Frames <= 0:
		return errors.New("--timeout, --jobs and --frames must be above zero")
	case f.out == "":
		return errors.New("--out is empty; name a folder")
	case f.serve && !command.Flags().Changed("out"):
		return nil // Only a profile may be saved, so the server can do without the folder.
	}
	return checkWritable(f.out)
}

func runMatrix(command *cobra.Command, given matrixFlags, reportFiles []string) (err error) {
	var report *matrix.Report
	if given.merge {
		report, err = mergeReports(reportFiles)
	} else {
		bar := newProgressBar(command.ErrOrStderr())
		given.Progress = func(done, total int, row matrix.Row) {
			bar.step(done, total, slices.ContainsFunc(row.Cells, func(cell matrix.Cell) bool { return cell.Failed }))
		}
		report, err = matrix.Run(command.Context(), given.Options)
		bar.clear()
	}
	if err != nil {
		return err
	}
	printMatrix(command.OutOrStdout(), report)
	if err := writeMatrix(command.Context(), command.OutOrStdout(), given.out, report); err != nil {
		return err
	}
	if report.Failures() > 0 {
		return fmt.Errorf("the matrix has failures; %s shows them", filepath.Join(given.out, "matrix.html"))
	}
	return nil
}

func mergeReports(files []string) (*matrix.Report, error) {
	reports := make([]*matrix.Report, len(files))
	for i, file := range files {
		contents, err := textfile.ReadJSON(file)
		if err == nil {
			reports[i], err = matrix.ParseReport(contents)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file, err)
		}
	}
	return matrix.Merge(reports...)
}

// serveMatrix runs until it is interrupted, which is its ordinary end.
func serveMatrix(command *cobra.Command, given matrixFlags) error {
	ctx, out := command.Context(), command.OutOrStdout()
	given.OnProfile = func(profile []byte) {
		// A device that visits again gets the same name.
		name := fmt.Sprintf("device-%.4x.json", sha256.Sum256(profile))
		if err := outdir.Write(ctx, given.out, map[string][]byte{name: profile}); err != nil {
			fmt.Fprintln(command.ErrOrStderr(), "webglshim:", err)
			return
		}
		fmt.Fprintf(out, "\nSaved the device's profile. Play it with --host %s\n", filepath.Join(given.out, name))
	}
	check, err := matrix.Serve(ctx, given.listen, given.Options, func(report *matrix.Report, err error) {
		if err != nil {
			fmt.Fprintln(command.ErrOrStderr(), "webglshim: a visitor's check stopped:", printable(err.Error()))
			return
		}
		fmt.Fprintln(out, "\n"+printable(report.Browser))
		printMatrix(out, report)
		if !command.Flags().Changed("out") {
			return
		}
		folder := filepath.Join(given.out, time.Now().Format("2006-01-02-150405.000"))
		if err := writeMatrix(ctx, out, folder, report); err != nil {
			fmt.Fprintln(command.ErrOrStderr(), "webglshim:", err)
		}
	})
	if err != nil {
		return err
	}
	defer check.Close()
	for _, url := range check.URLs {
		fmt.Fprintln(out, "Open", url)
	}
	fmt.Fprintln(out, "Each visit runs the self-check. Press Ctrl+C to stop.")
	<-ctx.Done()
	return nil
}

func printMatrix(w io.Writer, report *matrix.Report) {
	for _, row := range report.Rows {
		if row.Native.Status == matrix.Match {
			for _, problem := range row.Native.NotCompared {
				fmt.Fprintln(w, printable(fmt.Sprintf("not compared: %s, %s", row.Title(), problem)))
			}
		}
		for _, cell := range row.Cells {
			for _, problem := range cell.Syntax {
				fmt.Fprintln(w, printable(fmt.Sprintf("syntax: %s on %s", row.Title(), cell.Host)))
				fmt.Fprintln(w, "   ", printable(problem))
			}
			if cell.Failed && cell.With.Status != matrix.Match {
				fmt.Fprintln(w, printable(fmt.Sprintf("%s: %s on %s", cell.With.Status, row.Title(), cell.Host)))
				fmt.Fprintln(w, "   ", printable(cell.With.Problem))
			}
		}
	}
	fmt.Fprintln(w, report.Summary())
}

func writeMatrix(ctx context.Context, w io.Writer, folder string, report *matrix.Report) error {
	files, err := report.Files()
	if err != nil {
		return err
	}
	if err := outdir.Write(ctx, folder, files); err != nil {
		return err
	}
	fmt.Fprintf(w, "Wrote %s, with matrix.json, matrix.md and junit.xml.\n", filepath.Join(folder, "matrix.html"))
	return nil
}
