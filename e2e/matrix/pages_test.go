package matrix

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browsertest"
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
	report := runPages(t, Options{Frames: 4}, "restless.html")
	row := report.Rows[0]
	cell := row.Cells[0]
	if cell.With.Status != Match || cell.With.Off != 0 || cell.Without.Status != Error {
		t.Errorf("got %+v", cell)
	}
	// The timer is due in the second frame, and its fetch must end before the third.
	for _, line := range []string{"log: frame 3, loaded at 2", "log: frame 4, loaded at 2", "log: worker frame 4"} {
		if !slices.Contains(cell.With.Console, line) {
			t.Errorf("the console lacks %q: %q", line, cell.With.Console)
		}
	}
	if console := strings.Join(cell.With.Console, "\n"); strings.Contains(console, "frame 5") {
		t.Errorf("the page got more than four frames:\n%s", console)
	}
	if shot := report.Pictures[row.Native.Picture]; shot.Height != 20 || shot.Width < 130 || shot.Width > 140 {
		t.Errorf("the picture has %d×%d pixels, and should cover just the canvases", shot.Width, shot.Height)
	}
}

func TestEachWayForAPageToFailIsToldApart(t *testing.T) {
	want := map[string]Status{"differs": Wrong, "refused": Refused, "throws": Error, "broken": NoReference}
	var names []string
	for mood := range want {
		names = append(names, "moody.html?"+mood)
	}
	report := runPages(t, Options{}, names...)
	for _, row := range report.Rows {
		_, mood, _ := strings.Cut(row.Name, "?")
		if cell := row.Cells[0]; cell.With.Status != want[mood] || !cell.Failed {
			t.Errorf("a page that %s: got %+v, want a failed %s", mood, cell, want[mood])
		}
	}
	if report.Failures() != len(want) {
		t.Errorf("got %d failures, want %d", report.Failures(), len(want))
	}
}

func TestTheRunGoesOnAfterAPageThatHangs(t *testing.T) {
	report := runPages(t, Options{Timeout: 6 * time.Second, Jobs: 1}, "moody.html?hangs", "moody.html")
	if hung, next := report.Rows[0].Cells[0], report.Rows[1].Cells[0]; hung.With.Status != Timeout || !hung.Failed || next.With.Status != Match {
		t.Errorf("got %+v and then %+v", hung, next)
	}
}
