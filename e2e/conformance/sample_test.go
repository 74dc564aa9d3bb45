package conformance

import (
	"fmt"
	"path"
	"reflect"
	"slices"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browsertest"
)

func unevenFolders() []Page {
	var pages []Page
	for folder, size := range map[string]int{"large": 100, "middle": 10, "small": 2} {
		for index := range size {
			pages = append(pages, Page{Path: fmt.Sprintf("%s/%d.html", folder, index)})
		}
	}
	return pages
}

func paths(pages []Page) (all []string) {
	for _, page := range pages {
		all = append(all, page.Path)
	}
	return all
}

func TestASampleIsSpreadOverTheFolders(t *testing.T) {
	sample, reserve := drawSample(unevenFolders(), 12, 1, nil)
	counts := map[string]int{}
	for _, page := range sample {
		counts[path.Dir(page.Path)]++
	}
	if want := (map[string]int{"large": 5, "middle": 5, "small": 2}); !reflect.DeepEqual(counts, want) || len(reserve) != 100 {
		t.Errorf("got %v and %d in reserve, want %v and 100", counts, len(reserve), want)
	}
}

func TestASampleDependsOnItsSeedAlone(t *testing.T) {
	draw := func(size int, seed uint64) []string {
		sample, _ := drawSample(unevenFolders(), size, seed, nil)
		return paths(sample)
	}
	if small, large := draw(9, 7), draw(500, 7); len(large) != 112 || !slices.Equal(small, large[:9]) {
		t.Errorf("%v does not start %v", small, large)
	}
	if slices.Equal(draw(9, 7), draw(9, 8)) {
		t.Error("two seeds draw the same sample")
	}
}

func TestAResumedSampleLeavesOutWhatFailedNatively(t *testing.T) {
	first, reserve := drawSample(unevenFolders(), 3, 1, nil)
	first[0].Native.Status, first[1].Native.Status = Fail, Pass
	again, _ := drawSample(unevenFolders(), 3, 1, &Report{Pages: first[:2]})
	if want := []string{first[1].Path, first[2].Path, reserve[0].Path}; !slices.Equal(paths(again), want) {
		t.Errorf("got %v, want %v", paths(again), want)
	}
}

func TestASkippedCaseIsNoPass(t *testing.T) {
	browsertest.Require(t)
	// The two folders take turns, so the page of b is drawn, and must be replaced.
	report, err := Run(t.Context(), Options{Suite: smallSuite, Host: "webgl1-bare", Filter: "^deqp/", Sample: 2})
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	for _, page := range report.Pages {
		got[shortName(page)] = fmt.Sprint(page.Native.Status, " ", page.Shim.Status, " ", page.Shim.Cases)
	}
	want := map[string]string{"runs": "pass pass 2", "gives-up": "pass fewer-checks 1", "unsupported": "fewer-checks not-run 0"}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
	if folders := []Figures{{"deqp/functional/a", 2, 2, 1}, {"deqp/functional/b", 1, 0, 0}}; !slices.Equal(report.Folders, folders) {
		t.Errorf("got %v, want %v", report.Folders, folders)
	}
}
