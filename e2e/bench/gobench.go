package main

import (
	"context"
	"fmt"
	"os"
	"runtime"
	"time"
)

// goBenchmark compares two pieces of work that run in this process.
type goBenchmark struct {
	name                      string
	subjectName, baselineName string
	target                    float64
	// prepare does the untimed set-up, with a folder for its files. Each function that it returns checks its own result.
	prepare func(ctx context.Context, scratch string) (subject, baseline func() error, err error)
}

var goBenchmarks = []goBenchmark{
	{"scan 10 MB of JavaScript", "scan", "esbuild's minify", 2, scanAgainstMinify},
	{"build everything", "build", "esbuild, one bundle", 2, buildAgainstEsbuild},
	{"translate 100 shaders", "two cores", "one core", 0.6, translateOnTwoCores},
}

func runGoBenchmarks(ctx context.Context, chosen settings, show func(row)) error {
	scratch, err := os.MkdirTemp("", "webglshim-bench-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	for _, benchmark := range goBenchmarks {
		name := "go: " + benchmark.name
		if !chosen.filter.MatchString(name) {
			continue
		}
		subject, baseline, err := benchmark.prepare(ctx, scratch)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		result := row{
			benchmark: name, target: benchmark.target,
			subject: side{name: benchmark.subjectName}, baseline: side{name: benchmark.baselineName},
		}
		// The round before the first warms both sides up.
		for round := -1; round < chosen.rounds; round++ {
			for i, work := range []func() error{baseline, subject} {
				runtime.GC()
				start := time.Now()
				if err := work(); err != nil {
					return fmt.Errorf("%s: %w", name, err)
				}
				if timed := []*side{&result.baseline, &result.subject}[i]; round >= 0 {
					timed.milliseconds = append(timed.milliseconds, time.Since(start).Seconds()*1000)
				}
			}
			if err := ctx.Err(); err != nil {
				return err
			}
		}
		show(result)
	}
	return nil
}
