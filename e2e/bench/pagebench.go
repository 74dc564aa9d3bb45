package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

const pageTimeout = 5 * time.Minute

// listing, timing and tally mirror what page/main.ts returns.
type listing struct {
	Name  string
	Items int
	Sides []struct {
		Name   string
		Target float64
	}
}

type timing struct {
	Milliseconds float64
	Bytes        *float64
}

type tally struct{ Calls, Kept *float64 }

type pageRunner struct {
	settings
	pool   *browser.Pool
	origin string
}

func runPageBenchmarks(ctx context.Context, chosen settings, show func(row)) error {
	files, _ := filepath.Glob(folder + "/cases/*.bench.js")
	if len(files) == 0 {
		return errors.New("no benchmarks found; run this from the project's root")
	}
	site, err := newSite(files, chosen.profile != "")
	if err != nil {
		return err
	}
	server, err := browser.Serve(ctx, site, browser.ServerOptions{Isolated: true})
	if err != nil {
		return err
	}
	defer server.Close()
	runner := pageRunner{chosen, &browser.Pool{Renderer: chosen.renderer, Flags: browser.MemoryFlags()}, server.URL}
	defer runner.pool.Close()

	var failures []error
	for _, path := range files {
		file := strings.TrimSuffix(filepath.Base(path), ".bench.js")
		benchmarks, err := call[[]listing](ctx, runner, file, "list()", false)
		failures = append(failures, err)
		for index, benchmark := range benchmarks {
			if name := file + ": " + benchmark.Name; chosen.filter.MatchString(name) && ctx.Err() == nil {
				if err := runner.measure(ctx, file, index, benchmark, show); err != nil {
					failures = append(failures, fmt.Errorf("%s: %w", name, err))
				}
			}
		}
	}
	return errors.Join(failures...)
}

func (p pageRunner) measure(ctx context.Context, file string, index int, benchmark listing, show func(row)) error {
	sides := make([]side, len(benchmark.Sides))
	for round := range p.rounds {
		expression := fmt.Sprintf("measure(%d, %d, %d)", index, p.frames, round)
		timings, err := call[[]timing](ctx, p, file, expression, round == p.rounds-1 && p.profile != "")
		if err != nil {
			return err
		}
		for i, timed := range timings {
			sides[i].milliseconds = append(sides[i].milliseconds, timed.Milliseconds)
			sides[i].bytes = cmp.Or(timed.Bytes, sides[i].bytes)
		}
	}
	for i := range sides {
		sides[i].name = benchmark.Sides[i].Name
		if p.timeOnly {
			continue
		}
		counted, err := call[tally](ctx, p, file, fmt.Sprintf("count(%d, %d)", index, i), false)
		if err != nil {
			return err
		}
		sides[i].calls, sides[i].kept = counted.Calls, counted.Kept
	}
	for i := 1; i < len(sides); i++ {
		show(row{
			benchmark: file + ": " + benchmark.Name, items: benchmark.Items,
			subject: sides[i], baseline: sides[0], target: benchmark.Sides[i].Target,
		})
	}
	return nil
}

// call evaluates one of page/main.ts's functions in a fresh page.
func call[T any](ctx context.Context, p pageRunner, file, expression string, profiled bool) (value T, err error) {
	ctx, cancel := context.WithTimeout(ctx, pageTimeout)
	defer cancel()
	page, err := p.pool.NewPage(ctx, browser.Native())
	if err != nil {
		return value, err
	}
	defer page.Close()
	if err := page.Open(ctx, p.origin+"/page.html?file="+file); err != nil {
		return value, err
	}
	evaluate := func() (err error) {
		value, err = browser.Eval[T](ctx, page, expression)
		return err
	}
	if profiled {
		err = profile(ctx, page, p.profile, evaluate)
	} else {
		err = evaluate()
	}
	if err != nil {
		for _, message := range page.Console() {
			err = fmt.Errorf("%w\n  %s", err, message)
		}
	}
	return value, err
}
