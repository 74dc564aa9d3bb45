package main

import (
	"fmt"
	"slices"
)

const tableHeader = `| Benchmark | Side | Against | Ratio (range) | Target | Time | Native calls | Bytes allocated | KB kept |
| --- | --- | --- | --- | --- | --- | --- | --- | --- |
`

// side is one contestant's measurements.
type side struct {
	name string
	// milliseconds holds one time for each round.
	milliseconds []float64
	// calls and bytes are per frame, and nil where they are not counted.
	calls, bytes *float64
	// keptKB is the heap that stays in use.
	keptKB *float64
}

// row compares a side with the baseline that was measured beside it.
type row struct {
	benchmark         string
	subject, baseline side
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
	return fmt.Sprintf("| %s | %s | %s | %.2f× (%.2f–%.2f) | %s | %.3g / %.3g ms | %s | %s | %s |",
		r.benchmark, r.subject.name, r.baseline.name, median(ratios), slices.Min(ratios), slices.Max(ratios), target,
		median(r.subject.milliseconds), median(r.baseline.milliseconds),
		counts(r.subject.calls, r.baseline.calls), counts(r.subject.bytes, r.baseline.bytes),
		counts(r.subject.keptKB, r.baseline.keptKB))
}

func counts(subject, baseline *float64) string {
	if subject == nil || baseline == nil {
		return ""
	}
	return fmt.Sprintf("%.0f / %.0f", *subject, *baseline)
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}
