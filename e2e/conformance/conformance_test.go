package conformance

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browsertest"
)

const smallSuite = "testdata/suite"

func TestPagesAreSelectedByHostFilterAndVersion(t *testing.T) {
	for _, each := range []struct {
		options Options
		want    string
	}{
		{Options{Filter: "skips|version"}, "skips 1 webgl2, version 2 webgl1"},
		{Options{Host: "webgl1"}, "version 2 webgl1"},
		{Options{Host: "webgl1-bare", Filter: "skips"}, "skips 1 webgl1-bare"},
		{Options{Filter: "textures"}, "kept 1 webgl2"},
		{Options{Filter: "textures", All: true}, "kept 1 webgl2, left-out 1 webgl2"},
		{Options{Filter: "skips|fails", WebGLVersion: 2}, "fails 2 webgl1"},
		{Options{Filter: "left-out"}, "add --all"},
		{Options{Filter: "commented-out"}, "no page matches"},
		{Options{Filter: "("}, "not a regular expression"},
	} {
		pages, err := selectPages(os.DirFS(smallSuite), each.options)
		var got []string
		for _, page := range pages {
			got = append(got, fmt.Sprint(shortName(page), " ", page.WebGLVersion, " ", page.Host))
		}
		if err == nil && strings.Join(got, ", ") != each.want || err != nil && !strings.Contains(err.Error(), each.want) {
			t.Errorf("%+v: got %q, %v; want %q", each.options, got, err, each.want)
		}
	}
}

func shortName(page Page) string { return strings.TrimSuffix(path.Base(page.Path), ".html") }

func TestBadListsSayWhere(t *testing.T) {
	for list, want := range map[string]string{
		"a.html\r\n--fast b.html": "00_test_list.txt:2: cannot read the option --fast",
		"--min-version x a.html":  `"x" is not a version`,
		"../a.html":               "names no file of the suite",
		"00_test_list.txt":        "includes itself",
		"gone/00_test_list.txt":   "is the checkout whole?",
	} {
		if _, err := selectPages(fstest.MapFS{listName: {Data: []byte(list)}}, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", list, err, want)
		}
	}
}

func FuzzLists(f *testing.F) {
	f.Add("--min-version 1.0.2 --slow a b.html\n# c\nmore/00_test_list.txt")
	f.Fuzz(func(t *testing.T, list string) {
		pages, err := selectPages(fstest.MapFS{listName: {Data: []byte(list)}, "more/" + listName: {Data: []byte("x.html")}}, Options{})
		if (err == nil) == (len(pages) == 0) {
			t.Errorf("got %v and %v", pages, err)
		}
	})
}

func TestEachEndingOfAPage(t *testing.T) {
	browsertest.Require(t)
	report, err := Run(t.Context(), Options{Suite: smallSuite, Host: "webgl1-bare", Filter: "basics", Timeout: 7 * time.Second, Jobs: 3})
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	for _, page := range report.Pages {
		got[shortName(page)] = fmt.Sprint(page.Native.Status, " ", page.Shim.Status, " ", page.Shim.Passed, "+", page.Shim.Failed)
		if shortName(page) == "fails" && (len(page.Shim.Messages) != maxMessages || !slices.Equal(page.Shim.Console, []string{"warning: a clue"})) {
			t.Errorf("the failing page left %q and %q", page.Shim.Messages, page.Shim.Console)
		}
	}
	want := map[string]string{
		"everywhere": "pass pass 3+0", "version": "pass pass 2+0", "skips": "pass fewer-checks 1+0", "fails": "pass fail 0+30",
		"hangs": "pass timeout 1+0", "throws": "pass fail 0+1", "missing": "fail fail 0+0",
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
	folders := []Figures{{"conformance/basics", 6, 5, 1}, {"conformance2/basics", 1, 1, 1}}
	if !slices.Equal(report.Folders, folders) || report.Total != (Figures{Pages: 7, Native: 6, Passed: 2}) {
		t.Errorf("got %v and %v", report.Folders, report.Total)
	}
}

func TestAnInterruptedRunIsResumed(t *testing.T) {
	browsertest.Require(t)
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	var ran []string
	options := Options{Suite: smallSuite, Host: "native", Filter: "skips|fails", Jobs: 1, Cache: t.TempDir()}
	options.Progress = func(_, _ int, page Page) {
		ran = append(ran, shortName(page))
		interrupt()
	}
	// Each report goes through its file format.
	run := func(ctx context.Context, wantErr error) *Report {
		report, err := Run(ctx, options)
		if !errors.Is(err, wantErr) {
			t.Fatal(err)
		}
		contents, _ := json.Marshal(report)
		if options.Earlier, err = ParseReport(contents); err != nil {
			t.Fatal(err)
		}
		return options.Earlier
	}
	if first := run(ctx, context.Canceled); len(first.Pages) != 1 || first.Unfinished != 1 {
		t.Errorf("the interrupted run gave %+v", first)
	}
	resumed := run(t.Context(), nil)
	options.OnlyFailed = true
	rerun := run(t.Context(), nil)
	if !slices.Equal(ran, []string{"skips", "fails", "fails"}) || rerun.Total != (Figures{Pages: 2, Native: 2, Passed: 1}) {
		t.Errorf("ran %v, to a total of %+v", ran, rerun.Total)
	}
	cached, found := newNativeCache(options.Cache, os.DirFS(smallSuite), rerun.Browser).load(rerun.Pages[0])
	if !found || !reflect.DeepEqual(cached, resumed.Pages[0].Native) || !reflect.DeepEqual(cached, rerun.Pages[0].Native) {
		t.Errorf("the native result was not reused: %+v", cached)
	}
	if _, found := newNativeCache(options.Cache, os.DirFS(smallSuite), "another browser").load(rerun.Pages[0]); found {
		t.Error("another browser got the cached result")
	}
}
