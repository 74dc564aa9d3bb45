package matrix

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
)

// Files renders the report as matrix.json, matrix.md, junit.xml and matrix.html.
func (r *Report) Files() (map[string][]byte, error) {
	files := map[string][]byte{}
	for name, write := range map[string]func(io.Writer) error{
		"matrix.json": r.writeJSON, "matrix.md": r.writeMarkdown, "junit.xml": r.writeJUnit, "matrix.html": r.writeHTML,
	} {
		var contents bytes.Buffer
		if err := write(&contents); err != nil {
			return nil, fmt.Errorf("rendering %s: %w", name, err)
		}
		files[name] = contents.Bytes()
	}
	return files, nil
}

func (r *Report) writeJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(r)
}

// wording is how a status is shown.
type wording struct {
	Status               Status
	Sign, Label, Meaning string
}

func wordings() []wording {
	return []wording{
		{Match, "✓", "match", "The picture is the native one, within the tolerance."},
		{Approximated, "≈", "approximated", "The picture differs, and the shim reports an approximation that can change it."},
		{Refused, "⊘", "refused", "The shim said on the console what it cannot do."},
		{Unavailable, "–", "unavailable", "The host lacks an optional extension, and getExtension says so."},
		{Wrong, "✕", "wrong", "The picture differs, and nothing said so."},
		{Error, "!", "error", "An exception or a GL error."},
		{Timeout, "…", "timed out", "The run did not end in time."},
		{Crash, "↯", "crashed", "The tab or the browser died, twice."},
		{NoReference, "?", "no reference", "There is no native picture to compare with."},
	}
}

func wordingOf(status Status) wording {
	for _, known := range wordings() {
		if known.Status == status {
			return known
		}
	}
	return wording{Status: status, Sign: "?", Label: string(status)}
}

// tally is a status, with how many runs with the shim have it.
type tally struct {
	wording
	Count int
}

func (r *Report) tallies() []tally {
	counts := map[Status]int{}
	for _, row := range r.Rows {
		for _, cell := range row.Cells {
			counts[cell.With.Status]++
		}
	}
	var tallies []tally
	for _, known := range wordings() {
		if count := counts[known.Status]; count > 0 {
			tallies = append(tallies, tally{known, count})
		}
	}
	return tallies
}

// Summary is one line with the verdict and the count of each status.
func (r *Report) Summary() string {
	var counts []string
	for _, each := range r.tallies() {
		counts = append(counts, fmt.Sprint(each.Count, " ", each.Label))
	}
	if len(counts) == 0 {
		return r.verdict() + "."
	}
	return r.verdict() + ": " + strings.Join(counts, ", ") + "."
}

// settings words the options that bear on the pictures, or is "" for the defaults.
func (r *Report) settings() string {
	var parts []string
	if r.Tolerance != "" {
		parts = append(parts, "tolerance "+r.Tolerance)
	}
	if r.Viewport != "" {
		parts = append(parts, "viewport "+r.Viewport)
	}
	if r.FrameStep != 0 {
		parts = append(parts, fmt.Sprintf("%.4g ms a frame", 1000*r.FrameStep))
	}
	return strings.Join(parts, ", ")
}

func (r *Report) verdict() string {
	cells := len(r.Rows) * len(r.Hosts)
	switch failures := r.Failures(); {
	case cells == 0:
		return "No row falls to this shard"
	case failures > 0:
		return fmt.Sprintf("%d of %d cells failed", failures, cells)
	case cells == 1:
		return "The one cell passed"
	}
	return fmt.Sprintf("All %d cells passed", cells)
}
