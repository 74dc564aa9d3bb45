package matrix

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/internal/version"
)

func runPages(t *testing.T, options Options, names ...string) *Report {
	t.Helper()
	browsertest.Require(t)
	options.Hosts, options.OnlyPages = []string{"webgl1"}, true
	for _, name := range names {
		options.Pages = append(options.Pages, "testdata/pages/"+name)
	}
	report, err := Run(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func TestAPageIsTheSameInEveryRun(t *testing.T) {
	t.Parallel()
	report := runPages(t, Options{Frames: 4, FrameStep: 100 * time.Millisecond, Viewport: "390x844"}, "restless.html")
	row := report.Rows[0]
	cell := row.Cells[0]
	if cell.With.Status != Match || cell.With.Off != 0 || cell.Without.Status != Error {
		t.Errorf("got %+v", cell)
	}
	// The timer is due in the second frame, and its fetch must end before the third.
	for _, line := range []string{"log: frame 3, loaded at 2", "log: frame 4, loaded at 2", "log: worker frame 4", "log: 400 ms on each clock, 390 wide"} {
		if !slices.Contains(cell.With.Console, line) {
			t.Errorf("the console lacks %q: %q", line, cell.With.Console)
		}
	}
	if console := strings.Join(cell.With.Console, "\n"); strings.Contains(console, "frame 5") {
		t.Errorf("the page got more than four frames:\n%s", console)
	}
	var sizes []string
	for _, canvas := range row.Native.Canvases {
		shot := report.Pictures[canvas.Picture]
		sizes = append(sizes, fmt.Sprintf("%s: %d×%d", canvas.Name, shot.Width, shot.Height))
	}
	if want := []string{"canvas 1: 100×20", "offscreen canvas 1: 30×20"}; !slices.Equal(sizes, want) {
		t.Errorf("the pictures are %q, want %q", sizes, want)
	}
}

func TestEachWayForAPageToFailIsToldApart(t *testing.T) {
	t.Parallel()
	want := []struct {
		page    string
		status  Status
		problem string
	}{
		{"scattered.html", Wrong, "drawn pixels"},
		{"moody.html?differs", Wrong, "canvas 1: "},
		{"moody.html?refused", Refused, "webgl2-on-webgl1: "},
		{"moody.html?throws", Error, "thrown"},
		{"moody.html?broken", NoReference, "broken everywhere"},
		{"moody.html?fades", NoReference, "nothing was compared"},
		{"source.html", NoReference, "loads testdata/pages/source.jsx, which needs a bundler; build the app first"},
	}
	var names []string
	for _, each := range want {
		names = append(names, each.page)
	}
	report := runPages(t, Options{}, names...)
	for index, each := range want {
		if cell := report.Rows[index].Cells[0]; cell.With.Status != each.status || !cell.Failed || !strings.Contains(cell.With.Problem, each.problem) {
			t.Errorf("%s: got %+v, want a failed %s that says %q", each.page, cell, each.status, each.problem)
		}
	}
	if report.Failures() != len(want) {
		t.Errorf("got %d failures, want %d", report.Failures(), len(want))
	}
	if fenced := report.Rows[1].Cells[0].With; len(fenced.Approximated) == 0 {
		t.Error("the page that differs has no fence to be excused by")
	}
	if report.ToolVersion != version.Number {
		t.Errorf("the report names release %q", report.ToolVersion)
	}
	checkScatteredCanvases(t, report.Rows[0])
}

// The page draws alike without the shim, and with it spoils each canvas but the first.
func checkScatteredCanvases(t *testing.T, row Row) {
	t.Helper()
	cell := row.Cells[0]
	var got []string
	for _, canvas := range cell.With.Canvases {
		got = append(got, fmt.Sprint(canvas.Name, ": ", canvas.Status))
	}
	want := []string{
		"canvas 1 (#sound): match", "canvas 2 (#large): wrong", "canvas 3 (#far-down): wrong", "canvas 4 (#hidden): wrong",
		"canvas 5 (#empty): match", "canvas 6 (#of-ended-worker): wrong", "canvas 7 (#in-shadow): wrong", "offscreen canvas 1: wrong",
		"canvas 1 in frame 1: wrong", "canvas 1 in frame 2: wrong", "offscreen canvas 2: wrong",
	}
	if !slices.Equal(got, want) || cell.Without.Status != Match {
		t.Errorf("got %q\nwant %q\nand without the shim %+v", got, want, cell.Without)
	}
	if want := []string{"canvas 5 (#empty): it is one colour natively"}; !slices.Equal(row.Native.NotCompared, want) {
		t.Errorf("not compared: %q, want %q", row.Native.NotCompared, want)
	}
}

// This one runs alone, as its sound page must end within the short time-out.
func TestTheRunGoesOnAfterAPageThatHangs(t *testing.T) {
	report := runPages(t, Options{Timeout: 6 * time.Second, Jobs: 1}, "moody.html?hangs", "moody.html")
	if hung, next := report.Rows[0].Cells[0], report.Rows[1].Cells[0]; hung.With.Status != Timeout || !hung.Failed || next.With.Status != Match {
		t.Errorf("got %+v and then %+v", hung, next)
	}
}
