package main

import (
	"context"
	"fmt"
	"runtime"
	"time"
)

// goBenchmark compares two pieces of work that run in this process.
type goBenchmark struct {
	name                      string
	subjectName, baselineName string
	target                    float64
	// prepare does the untimed set-up. Each function that it returns checks its own result.
	prepare func(ctx context.Context) (subject, baseline func() error, err error)
}

var goBenchmarks = []goBenchmark{}

func runGoBenchmarks(ctx context.Context, chosen settings, show func(row)) error {
	for _, benchmark := range goBenchmarks {
		name := "go: " + benchmark.name
		if !chosen.filter.MatchString(name) {
			continue
		}
		subject, baseline, err := benchmark.prepare(ctx)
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
