// Command bench runs the benchmarks and prints each as a ratio of two sides measured in one run.
// Run it from the project's root: go run ./e2e/bench
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"syscall"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

type settings struct {
	filter *regexp.Regexp
	// rounds is the number of fresh pages, or of timed pairs in Go, behind each median.
	rounds int
	// frames, if set, overrides each benchmark's number of frames in a page.
	frames int
	// profile, if set, is a file for a CPU profile of the last page.
	profile string
	// timeOnly leaves out the pages that count calls and memory.
	timeOnly bool
	renderer browser.Renderer
}

func main() {
	pattern := flag.String("run", "", "run only the benchmarks whose \"file: name\" matches this `regexp`")
	var chosen settings
	flag.IntVar(&chosen.rounds, "rounds", 5, "`number` of fresh pages behind each median")
	flag.IntVar(&chosen.frames, "frames", 0, "`number` of frames in a page (default: the benchmark's own)")
	flag.StringVar(&chosen.profile, "profile", "", "print the hottest functions, of an unminified shim, and save the profile to this `file`")
	flag.BoolVar(&chosen.timeOnly, "time-only", false, "do not count native calls and memory kept")
	flag.Var(&chosen.renderer, "renderer", "draw with swiftshader (the default) or mesa")
	flag.Parse()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	var err error
	if chosen.filter, err = regexp.Compile(*pattern); err == nil {
		err = run(ctx, chosen)
	}
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, chosen settings) error {
	if chosen.rounds < 1 {
		return errors.New("-rounds must be at least 1")
	}
	printed := 0
	show := func(r row) {
		if printed++; printed == 1 {
			fmt.Print(tableHeader)
		}
		fmt.Println(r)
	}
	err := errors.Join(runPageBenchmarks(ctx, chosen, show), runGoBenchmarks(ctx, chosen, show))
	if err == nil && printed == 0 {
		return fmt.Errorf("no benchmark matches %q", chosen.filter)
	}
	return err
}
