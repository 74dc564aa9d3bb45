package main

import (
	"fmt"
	"slices"
)

const tableHeader = `| Benchmark | Side | Against | Ratio (range) | Target | Time | Native calls | Bytes allocated | Bytes kept |
| --- | --- | --- | --- | --- | --- | --- | --- | --- |
`

// side is one contestant's measurements.
type side struct {
	name string
	// milliseconds holds one time for each round.
	milliseconds []float64
	// calls and bytes are per frame, and nil where they are not counted.
	calls, bytes *float64
	// kept is the number of bytes that stay in use.
	kept *float64
}

// row compares a side with the baseline that was measured beside it.
type row struct {
	benchmark         string
	subject, baseline side
	// items, if set, is the number of things in a frame, for one of which time and memory are given.
	items int
	// target is the highest ratio that is good enough, or 0 for a side that is only shown.
	target float64
}

func (r row) String() string {
	ratios := make([]float64, len(r.subject.milliseconds))
	for i, time := range r.subject.milliseconds {
		ratios[i] = time / r.baseline.milliseconds[i]
	}
	target := ""
	if r.target > 0 {
		verdict := "met"
		if median(ratios) > r.target {
			verdict = "missed"
		}
		target = fmt.Sprintf("%g×, %s", r.target, verdict)
	}
	return fmt.Sprintf("| %s | %s | %s | %.2f× (%.2f–%.2f) | %s | %s | %s | %s | %s |",
		r.benchmark, r.subject.name, r.baseline.name, median(ratios), slices.Min(ratios), slices.Max(ratios), target,
		r.times(), counts(r.subject.calls, r.baseline.calls, 1), counts(r.subject.bytes, r.baseline.bytes, 1),
		counts(r.subject.kept, r.baseline.kept, max(r.items, 1)))
}

func (r row) times() string {
	subject, baseline := median(r.subject.milliseconds), median(r.baseline.milliseconds)
	if r.items == 0 {
		return fmt.Sprintf("%.4g / %.4g ms", subject, baseline)
	}
	scale := 1e6 / float64(r.items)
	return fmt.Sprintf("%.0f / %.0f ns", subject*scale, baseline*scale)
}

func counts(subject, baseline *float64, items int) string {
	if subject == nil || baseline == nil {
		return ""
	}
	return fmt.Sprintf("%.0f / %.0f", *subject/float64(items), *baseline/float64(items))
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}
