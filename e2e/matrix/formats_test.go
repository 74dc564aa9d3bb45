package matrix

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

// storedReport opens a report of format version 1. That file stays as it is when the format moves on.
func storedReport(t *testing.T) *Report {
	t.Helper()
	contents, err := os.ReadFile("testdata/matrix-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	report, err := ParseReport(contents)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func render(t *testing.T, report *Report) map[string][]byte {
	t.Helper()
	files, err := report.Files()
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestAStoredReportStillOpens(t *testing.T) {
	report := storedReport(t)
	files := render(t, report)
	for _, name := range []string{"matrix.md", "junit.xml"} {
		golden := "testdata/" + name
		if *update {
			if err := os.WriteFile(golden, files[name], 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if want, err := os.ReadFile(golden); err != nil || !bytes.Equal(files[name], want) {
			t.Errorf("%s differs from %s (%v); if that is meant, run this test with -update:\n%s", name, golden, err, files[name])
		}
	}
	page := string(files["matrix.html"])
	if cells := len(report.Rows) * len(report.Hosts); strings.Count(page, `<section class="detail"`) != cells {
		t.Errorf("the page does not open all %d cells", cells)
	}
	if got := strings.Count(page, `url("data:image/png;base64,`); got != len(report.Pictures) || got == 0 {
		t.Errorf("the page holds %d pictures, want each of %d once", got, len(report.Pictures))
	}
	if again, err := ParseReport(files["matrix.json"]); err != nil || !reflect.DeepEqual(again, report) {
		t.Errorf("the JSON does not read back the same: %v", err)
	}
}

func TestEachVersionOfTheReportOpensWhole(t *testing.T) {
	for version := 1; version <= reportVersion; version++ {
		contents, err := os.ReadFile(fmt.Sprintf("testdata/matrix-v%d.json", version))
		if err != nil {
			t.Fatal(err)
		}
		report, err := ParseReport(contents)
		if err != nil {
			t.Fatal(err)
		}
		files := render(t, report)
		var stored, written any
		if err := errors.Join(json.Unmarshal(contents, &stored), json.Unmarshal(files["matrix.json"], &written)); err != nil {
			t.Fatal(err)
		}
		if report.FormatVersion != version || !reflect.DeepEqual(stored, written) {
			t.Errorf("version %d does not read back whole", version)
		}
		if version == 1 {
			continue
		}
		for name, texts := range map[string][]string{
			"matrix.html": {"<h3>canvas 1 in frame 2</h3>", "canvas 5 (#empty): it is one colour", "tolerance 16, viewport 800x600, 16 ms a frame"},
			"matrix.md":   {"canvas 5 (#empty): it is one colour", "tolerance 16", "by webglshim `" + report.ToolVersion},
			"junit.xml":   {"not compared: canvas 5 (#empty)"},
		} {
			for _, text := range texts {
				if !strings.Contains(string(files[name]), text) {
					t.Errorf("%s lacks %q", name, text)
				}
			}
		}
	}
}

func TestTextFromPagesStaysText(t *testing.T) {
	const text = "</style></script><img src=x>\"' ]]> ``|`\n\n# [link](x) \x1b[31m\x00"
	result := Result{Status: text, Problem: text, Picture: text, Console: []string{text}, Approximated: []Note{{text, text}}, Refused: []Note{{text, text}}}
	files := render(t, &Report{
		Browser: text, Bundle: text, Shard: text, Hosts: []string{text}, Pictures: album{text: {PNG: []byte(text)}},
		Rows: []Row{{Feature: text, Name: text, Summary: text, Native: result, Cells: []Cell{{Host: text, Failed: true, With: result, Without: result}}}},
	})

	page := string(files["matrix.html"])
	if strings.Contains(page, "<img") || strings.Count(page, "</script>") != 1 || strings.Count(page, "</style>") != 1 {
		t.Errorf("the text became markup:\n%s", page)
	}

	var suites junitSuites
	if err := xml.Unmarshal(files["junit.xml"], &suites); err != nil {
		t.Fatal(err)
	}
	// XML has no way to write most control characters.
	if got, want := suites.Suites[0].Cases[0].Failure.Message, strings.NewReplacer("\x1b", "\uFFFD", "\x00", "\uFFFD").Replace(text); got != want {
		t.Errorf("JUnit has %q, want %q", got, want)
	}

	span := "``` </style></script><img src=x>\"' ]]> ``¦`  # [link](x)  [31m  ```"
	joined := func(separator string) string { return codeSpan(text + separator + text) }
	outside := strings.NewReplacer(joined("/"), "", joined(": "), "", span, "").Replace(string(files["matrix.md"]))
	if strings.ContainsAny(outside, "<[`\x1b") {
		t.Errorf("the text left its code spans:\n%s", outside)
	}
}

func TestUnreadableReportsSayWhy(t *testing.T) {
	for contents, want := range map[string]string{
		`<html>`:                           "not a matrix report",
		`{"format": "webglshim-manifest"}`: "not a matrix report",
		`{"format": "webglshim-matrix", "formatVersion": 3}`:                                    "upgrade webglshim",
		`{"format": "webglshim-matrix", "formatVersion": 2, "rows": "new"}`:                     "format version 2",
		`{"format": "webglshim-matrix", "formatVersion": 1, "hosts": ["webgl1"], "rows": [{}]}`: "damaged",
	} {
		if _, err := ParseReport([]byte(contents)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", contents, err, want)
		}
	}
}

func TestShardsSplitTheRowsAndMergeBack(t *testing.T) {
	var features []string
	for _, feature := range generator.Features() {
		features = append(features, feature.ID)
	}
	shard := func(name string) *Report {
		subjects, err := selectSubjects(Options{Shard: name, Pages: []string{"testdata/pages/moody.html"}}, features)
		if err != nil {
			t.Fatal(err)
		}
		report := &Report{Shard: name, Pictures: album{}}
		for _, each := range subjects {
			report.Rows = append(report.Rows, Row{Position: each.position, Feature: each.feature, Name: each.name})
		}
		return report
	}
	whole := shard("")
	for _, count := range []int{3, len(whole.Rows) + 1} {
		var parts []*Report
		for index := count; index > 0; index-- {
			parts = append(parts, shard(fmt.Sprintf("%d/%d", index, count)))
			if got := len(parts[len(parts)-1].Rows); got > len(whole.Rows)/count+1 {
				t.Errorf("shard %d/%d has %d of %d rows", index, count, got, len(whole.Rows))
			}
		}
		if merged, err := Merge(parts...); err != nil || !reflect.DeepEqual(merged, whole) {
			t.Errorf("%d shards merge to %+v, %v", count, merged, err)
		}
	}
	otherBundle := shard("2/2")
	otherBundle.Bundle = "other"
	lenient := shard("2/2")
	lenient.Tolerance = "5%"
	for name, parts := range map[string][]*Report{
		"missing": {shard("1/3"), shard("3/3")}, "twice": {shard("1/2"), shard("1/2")}, "of another bundle": {shard("1/2"), otherBundle},
		"of another tolerance": {shard("1/2"), lenient},
	} {
		if _, err := Merge(parts...); err == nil {
			t.Errorf("a shard that is %s went unnoticed", name)
		}
	}
}
