package matrix

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"image"
	"maps"
	"slices"

	"github.com/webglshim/webglshim/e2e/internal/picture"
)

const (
	reportFormat  = "webglshim-matrix"
	reportVersion = 2
)

// Status is how a run compares with the native picture.
type Status string

// The statuses. Under the last five, nothing told the user that something is amiss.
const (
	// Match is the native picture.
	Match Status = "match"
	// Approximated is a picture that differs, where the shim's report names an approximation
	// that can change pixels.
	Approximated Status = "approximated"
	// Refused is a run where the shim said by name what it cannot do.
	Refused Status = "refused"
	// Unavailable is a scenario that needs an optional extension which the host lacks.
	Unavailable Status = "unavailable"
	// Wrong is another picture, with no word from the shim.
	Wrong Status = "wrong"
	// Error is an exception or a GL error.
	Error   Status = "error"
	Timeout Status = "timeout"
	Crash   Status = "crash"
	// NoReference is a row that drew nothing natively, and so was not run on the hosts.
	NoReference Status = "no-reference"
)

// Report is the result of a matrix. It holds all that the four formats show.
type Report struct {
	Format        string `json:"format"`
	FormatVersion int    `json:"formatVersion"`
	// ToolVersion is the release that ran the matrix. Format version 1 lacks it.
	ToolVersion string `json:"toolVersion,omitempty"`
	Browser     string `json:"browser"`
	// Renderer is "mesa", or empty for the default.
	Renderer string `json:"renderer,omitempty"`
	// Tolerance, Viewport and FrameStep, in seconds, are the options that were not left at their defaults.
	Tolerance string  `json:"tolerance,omitempty"`
	Viewport  string  `json:"viewport,omitempty"`
	FrameStep float64 `json:"frameStep,omitempty"`
	// Bundle is a digest of webglshim.auto.js, and Features lists the IDs in it.
	Bundle   string   `json:"bundle"`
	Features []string `json:"features"`
	// Shard is the part that the report covers, as "2/4". It is empty for the whole matrix.
	Shard string   `json:"shard,omitempty"`
	Hosts []string `json:"hosts"`
	Rows  []Row    `json:"rows"`
	// Pictures holds each distinct picture once, by the ID that results use.
	Pictures map[string]Picture `json:"pictures"`
}

// Row is a scenario, or a user's page, on every host.
type Row struct {
	// Position is the row's place in the whole matrix, counted from 0.
	Position int `json:"position"`
	// Feature is empty for a user's page.
	Feature string `json:"feature,omitempty"`
	Name    string `json:"name"`
	Summary string `json:"summary,omitempty"`
	// Native is the run that the cells are compared with.
	Native Result `json:"native"`
	// Stored says that the native picture came with webglshim, because the device could not draw it.
	Stored bool `json:"stored,omitempty"`
	// Cells has one entry for each of the report's hosts.
	Cells []Cell `json:"cells"`
}

// Title names the row in a list.
func (r Row) Title() string {
	if r.Feature == "" {
		return r.Name
	}
	return r.Feature + "/" + r.Name
}

// Cell is a row on one host.
type Cell struct {
	Host string `json:"host"`
	// Failed is the verdict on the run with the shim.
	Failed  bool   `json:"failed"`
	Without Result `json:"without"`
	With    Result `json:"with"`
	// Syntax has a line for each of a page's files that the browser of a device host cannot parse.
	Syntax []string `json:"syntax,omitempty"`
}

// Result is one run.
type Result struct {
	Status Status `json:"status"`
	// Problem says why the status is not Match.
	Problem string `json:"problem,omitempty"`
	// Off is the share of pixels, from 0 to 1, that differ from the native picture. For a user's page
	// it is a share of what was drawn, on the worst canvas; in format version 1, of a screenshot.
	Off float64 `json:"off"`
	// Picture and Difference are keys of Report.Pictures.
	Picture    string `json:"picture,omitempty"`
	Difference string `json:"difference,omitempty"`
	// Canvases has an entry for each canvas of a user's page, in the order of the native run's.
	Canvases []Canvas `json:"canvases,omitempty"`
	// NotCompared names the canvases and frames of a native run that show nothing to compare, and says why.
	NotCompared []string `json:"notCompared,omitempty"`
	// Approximated and Refused are what the shim reported.
	Approximated []Note   `json:"approximated,omitempty"`
	Refused      []Note   `json:"refused,omitempty"`
	Console      []string `json:"console,omitempty"`
	Seconds      float64  `json:"seconds"`
}

// Canvas is one canvas in a run of a user's page. The fields are as those of Result.
type Canvas struct {
	// Name says where it is, as in "canvas 2 in frame 1" or "offscreen canvas 1".
	Name string `json:"name"`
	// Status is Match, Approximated or Wrong. It is empty in the native run.
	Status     Status  `json:"status,omitempty"`
	Problem    string  `json:"problem,omitempty"`
	Off        float64 `json:"off"`
	Picture    string  `json:"picture,omitempty"`
	Difference string  `json:"difference,omitempty"`
}

// Note is something that the shim could not do exactly.
type Note struct {
	Feature string `json:"feature"`
	Detail  string `json:"detail"`
}

// String gives the note as the shim words it on the console.
func (n Note) String() string { return n.Feature + ": " + n.Detail }

// Picture is a PNG file.
type Picture struct {
	Width  int    `json:"width"`
	Height int    `json:"height"`
	PNG    []byte `json:"png"`
}

// album collects pictures by ID.
type album map[string]Picture

func (a album) add(pixels *image.NRGBA) string {
	if pixels == nil {
		return ""
	}
	id := fmt.Sprintf("%.8x", sha256.Sum256(fmt.Append(slices.Clip(pixels.Pix), pixels.Rect)))
	if _, known := a[id]; !known {
		a[id] = Picture{Width: pixels.Rect.Dx(), Height: pixels.Rect.Dy(), PNG: picture.Encode(pixels)}
	}
	return id
}

// Failures counts the cells that failed.
func (r *Report) Failures() int {
	count := 0
	for _, row := range r.Rows {
		for _, cell := range row.Cells {
			if cell.Failed {
				count++
			}
		}
	}
	return count
}

// ParseReport reads a matrix.json written by this release or an earlier one.
func ParseReport(contents []byte) (*Report, error) {
	var report Report
	err := json.Unmarshal(bytes.TrimPrefix(contents, []byte("\uFEFF")), &report)
	switch {
	case report.Format == reportFormat && report.FormatVersion > reportVersion:
		return nil, fmt.Errorf("the report has format version %d, and this release reads up to %d; upgrade webglshim",
			report.FormatVersion, reportVersion)
	case err != nil && report.Format == reportFormat:
		return nil, fmt.Errorf("the report is damaged: it does not follow format version %d (%w)", report.FormatVersion, err)
	case err != nil:
		return nil, fmt.Errorf("not a matrix report (%w); name a matrix.json", err)
	case report.Format != reportFormat:
		return nil, errors.New("not a matrix report; name a matrix.json")
	}
	for _, row := range report.Rows {
		if !slices.EqualFunc(row.Cells, report.Hosts, func(cell Cell, host string) bool { return cell.Host == host }) {
			return nil, fmt.Errorf("the report is damaged: the cells of %q are not those of its hosts", row.Title())
		}
	}
	return &report, nil
}

// Merge joins the reports of a matrix's shards. It fails unless they are all there, once each.
func Merge(reports ...*Report) (*Report, error) {
	if len(reports) == 0 {
		return nil, errors.New("there are no reports to merge")
	}
	if len(reports) == 1 {
		return reports[0], nil
	}
	merged := *reports[0]
	merged.Rows, merged.Shard, merged.Pictures = []Row{}, "", album{}
	var shards []string
	for _, report := range reports {
		if report.Bundle != merged.Bundle || report.Renderer != merged.Renderer || !slices.Equal(report.Hosts, merged.Hosts) ||
			report.FormatVersion != merged.FormatVersion || report.settings() != merged.settings() {
			return nil, errors.New("the reports differ in renderer, bundle, hosts or settings; run every shard with the same release and flags")
		}
		shards = append(shards, cmp.Or(report.Shard, "1/1"))
		merged.Rows = append(merged.Rows, report.Rows...)
		maps.Copy(merged.Pictures, report.Pictures)
	}
	for index := range reports {
		if shard := fmt.Sprintf("%d/%d", index+1, len(reports)); !slices.Contains(shards, shard) {
			return nil, fmt.Errorf("%d reports hold the shards %v; name each shard of one run once", len(reports), shards)
		}
	}
	slices.SortStableFunc(merged.Rows, func(a, b Row) int { return cmp.Compare(a.Position, b.Position) })
	return &merged, nil
}
