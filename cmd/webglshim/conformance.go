package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/webglshim/webglshim/e2e/conformance"
	"github.com/webglshim/webglshim/internal/outdir"
	"github.com/webglshim/webglshim/internal/textfile"
)

type conformanceFlags struct {
	conformance.Options
	out             string
	resume, noCache bool
	minPass         float64
}

func conformanceCommand() *cobra.Command {
	var given conformanceFlags
	command := &cobra.Command{
		Use:   "conformance --suite DIR",
		Short: "Run the Khronos WebGL test suite against a bundle, beside the native result",
		Example: `  webglshim conformance --suite ../WebGL --host webgl2
  webglshim conformance --suite ../WebGL --host webgl1 --filter conformance2/glsl3/
  webglshim conformance --suite ../WebGL --host webgl1 --failed
  webglshim conformance --suite ../WebGL --host webgl1 --filter 'deqp/.*gles3' --sample 150 --timeout 5m`,
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return runConformance(command, given) },
	}
	flags := command.Flags()
	flags.StringVar(&given.Suite, "suite", "", "`folder` with a checkout of the Khronos WebGL repository")
	flags.StringVar(&given.Host, "host", "", "`host` to run on, as for matrix (default: for each page, the one that lacks its version)")
	flags.StringVar(&given.Renderer, "renderer", "", rendererUsage)
	flags.StringVar(&given.Filter, "filter", "", "run the pages whose path matches this `regexp` (default: those of the version that the host lacks)")
	flags.BoolVar(&given.All, "all", false, "include deqp, generated texture, video and memory-stress pages")
	flags.IntVar(&given.Sample, "sample", 0, "run only this `number` of natively passing pages, spread over the folders; implies --all")
	flags.Uint64Var(&given.Seed, "seed", 1, "`number` that picks the sample")
	flags.IntVar(&given.WebGLVersion, "webgl-version", 0, "run every page as this `version`, 1 or 2 (default: its own)")
	flags.StringVar(&given.Bundle, "bundle", "", "test the bundle in this `folder` (default: build all features)")
	flags.DurationVar(&given.Timeout, "timeout", time.Minute, "time allowed for each page")
	flags.IntVar(&given.Jobs, "jobs", 2, "`number` of pages to run at once")
	flags.StringVar(&given.out, "out", "conformance.json", "`file` for the JSON report")
	flags.BoolVar(&given.resume, "resume", false, "add to the report in --out, and skip the pages that it ran with this bundle")
	flags.BoolVar(&given.OnlyFailed, "failed", false, "update the report in --out by running only its failed pages")
	flags.BoolVar(&given.noCache, "no-cache", false, "run every page natively too, even if a pass is cached")
	flags.Float64Var(&given.minPass, "min-pass", 100, "exit non-zero below this `percentage` of the natively passing pages")
	return command
}

func runConformance(command *cobra.Command, given conformanceFlags) error {
	if err := given.complete(); err != nil {
		return err
	}
	bar := newProgressBar(command.ErrOrStderr())
	given.Progress = func(done, total int, page conformance.Page) { bar.step(done, total, page.Regressed()) }
	report, runErr := conformance.Run(command.Context(), given.Options)
	bar.clear()
	if report == nil || len(report.Pages) == 0 && runErr != nil {
		return runErr
	}
	// The pages that an interrupted run finished are worth keeping: --resume goes on from them.
	contents, err := json.MarshalIndent(report, "", "  ")
	if err == nil {
		files := map[string][]byte{filepath.Base(given.out): append(contents, '\n')}
		err = outdir.Write(context.WithoutCancel(command.Context()), filepath.Dir(given.out), files)
	}
	if err := errors.Join(printConformance(command.OutOrStdout(), report), err); err != nil {
		return err
	}
	fmt.Fprintln(command.OutOrStdout(), "Wrote", given.out)
	switch {
	case runErr != nil:
		return runErr
	case report.Total.Native == 0:
		return fmt.Errorf("no page passes natively, so nothing was compared; %s has the reasons", given.out)
	case report.Total.Percent() < given.minPass:
		return fmt.Errorf("%d of %d natively passing pages fail with the shim", report.Total.Native-report.Total.Passed, report.Total.Native)
	}
	return nil
}

// complete checks the flags, and fills in the options that follow from them.
func (f *conformanceFlags) complete() error {
	switch {
	case f.Suite == "":
		return errors.New("--suite is missing; name a checkout of https://github.com/KhronosGroup/WebGL")
	case f.Timeout <= 0 || f.Jobs <= 0:
		return errors.New("--timeout and --jobs must be above zero")
	case f.out == "":
		return errors.New("--out is empty; name a file")
	}
	if cache, err := os.UserCacheDir(); err == nil && !f.noCache {
		f.Cache = filepath.Join(cache, "webglshim", "conformance")
	}
	contents, err := textfile.ReadJSON(f.out)
	if errors.Is(err, fs.ErrNotExist) || err == nil && len(contents) == 0 {
		return checkWritable(filepath.Dir(f.out))
	}
	var earlier *conformance.Report
	if err == nil {
		earlier, err = conformance.ParseReport(contents)
	}
	if err != nil {
		return fmt.Errorf("will not overwrite %s (%w); choose another file with --out", f.out, err)
	}
	if f.resume || f.OnlyFailed {
		f.Earlier = earlier
	}
	return checkWritable(filepath.Dir(f.out))
}

func printConformance(w io.Writer, report *conformance.Report) error {
	stale := 0
	for _, page := range report.Pages {
		if page.Bundle != report.Bundle {
			stale++
		} else if page.Regressed() {
			fmt.Fprintf(w, "%s: %s (%d of %d checks pass)\n", page.Shim.Status, printable(page.Path), page.Shim.Passed, page.Native.Passed)
			for _, message := range page.Shim.Messages[:min(2, len(page.Shim.Messages))] {
				fmt.Fprintln(w, "   ", printable(message))
			}
		}
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "Folder\tPages\tPass natively\tAlso with the shim")
	total := report.Total
	total.Folder = "total"
	for _, figures := range append(report.Folders, total) {
		fmt.Fprintf(table, "%s\t%5d\t%13d\t%10d  %5.1f%%\n", printable(figures.Folder), figures.Pages, figures.Native, figures.Passed, figures.Percent())
	}
	if stale > 0 {
		fmt.Fprintf(table, "%d of these results are from an earlier bundle; --resume runs them again.\n", stale)
	}
	if report.Unfinished > 0 {
		fmt.Fprintf(table, "%d pages were not reached; add --resume to go on.\n", report.Unfinished)
	}
	return table.Flush()
}
