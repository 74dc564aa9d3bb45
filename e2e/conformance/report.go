package conformance

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
)

const (
	reportFormat  = "webglshim-conformance"
	reportVersion = 1
	// enoughChecks is the share of a page's native checks that it must pass with the shim. A page that finds
	// no extension passes by skipping nearly all of them.
	enoughChecks = 0.9
)

// Status is how a page ended.
type Status string

// The statuses.
const (
	Pass Status = "pass"
	Fail Status = "fail"
	// FewerChecks is a page with no failure that ran under 90% of its native checks, or skipped a dEQP case that
	// runs natively.
	FewerChecks Status = "fewer-checks"
	Timeout     Status = "timeout"
	Crash       Status = "crash"
	// NotRun is a page that was not tried with the shim, since it does not finish natively or, in a sample, fails.
	NotRun Status = "not-run"
)

// Report is the result of a run, and the content of its JSON file.
type Report struct {
	Format        string `json:"format"`
	FormatVersion int    `json:"formatVersion"`
	// ToolVersion is the release of webglshim that wrote the report. The first release recorded none.
	ToolVersion string `json:"toolVersion,omitempty"`
	Browser     string `json:"browser"`
	// Renderer is "mesa", or empty for the default.
	Renderer string `json:"renderer,omitempty"`
	// Bundle is a digest of the latest run's bundle.
	Bundle string `json:"bundle"`
	// Unfinished counts the pages that an interrupted run did not reach.
	Unfinished int       `json:"unfinished"`
	Total      Figures   `json:"total"`
	Folders    []Figures `json:"folders"`
	Pages      []Page    `json:"pages"`
}

// Figures count the pages of a folder.
type Figures struct {
	Folder string `json:"folder,omitempty"`
	Pages  int    `json:"pages"`
	// Native counts the pages that pass natively, and Passed those of them that pass with the shim.
	Native int `json:"native"`
	Passed int `json:"passed"`
}

// Percent is the share of natively passing pages that pass with the shim.
func (f Figures) Percent() float64 {
	return 100 * float64(f.Passed) / float64(max(f.Native, 1))
}

// Page is a page of the suite on one host.
type Page struct {
	Path         string `json:"path"`
	WebGLVersion int    `json:"webglVersion"`
	Host         string `json:"host"`
	// Bundle differs from the report's for a result that was kept from an earlier run.
	Bundle string `json:"bundle"`
	Native Result `json:"native"`
	Shim   Result `json:"shim"`
}

// Regressed reports whether the page passes natively but not with the shim.
func (p Page) Regressed() bool { return p.Native.Status == Pass && p.Shim.Status != Pass }

func (p Page) key() string { return fmt.Sprint(p.Path, " ", p.WebGLVersion, " ", p.Host) }

// Result is one run of a page.
type Result struct {
	Status Status `json:"status"`
	// Passed and Failed count checks.
	Passed  int     `json:"passed"`
	Failed  int     `json:"failed"`
	Seconds float64 `json:"seconds"`
	// Messages and Console hold the first failures and console lines of a page that did not pass.
	Messages []string `json:"messages,omitempty"`
	Console  []string `json:"console,omitempty"`
	// Cases counts the cases of a dEQP page that ran, as opposed to those that it skipped as unsupported.
	Cases int `json:"cases,omitempty"`
}

// ParseReport reads a report written by this release or an earlier one.
func ParseReport(contents []byte) (*Report, error) {
	var report Report
	err := json.Unmarshal(bytes.TrimPrefix(contents, []byte("\uFEFF")), &report)
	switch {
	case report.Format == reportFormat && report.FormatVersion > reportVersion:
		return nil, fmt.Errorf("the report has format version %d, and this release reads up to %d", report.FormatVersion, reportVersion)
	case err != nil:
		return nil, fmt.Errorf("not a conformance report: %w", err)
	case report.Format != reportFormat:
		return nil, errors.New("not a conformance report")
	}
	return &report, nil
}

func (r *Report) setPages(byKey map[string]Page) {
	r.Pages, r.Folders = []Page{}, []Figures{}
	byFolder := map[string]*Figures{}
	for _, key := range slices.Sorted(maps.Keys(byKey)) {
		page := byKey[key]
		r.Pages = append(r.Pages, page)
		folder := reportedFolder(page.Path)
		if byFolder[folder] == nil {
			byFolder[folder] = &Figures{Folder: folder}
		}
		byFolder[folder].add(page)
		r.Total.add(page)
	}
	for _, folder := range slices.Sorted(maps.Keys(byFolder)) {
		r.Folders = append(r.Folders, *byFolder[folder])
	}
}

// reportedFolder is a page's first two folders. dEQP has nearly all its pages under the same two, so it gets all.
func reportedFolder(page string) string {
	folders := strings.Split(page, "/")
	folders = folders[:len(folders)-1]
	if !strings.HasPrefix(page, deqpFolder) {
		folders = folders[:min(2, len(folders))]
	}
	return strings.Join(folders, "/")
}

func (f *Figures) add(page Page) {
	f.Pages++
	if page.Native.Status == Pass {
		f.Native++
		if page.Shim.Status == Pass {
			f.Passed++
		}
	}
}
