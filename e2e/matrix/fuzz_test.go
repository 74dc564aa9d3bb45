package matrix

import (
	"os"
	"testing"
)

// FuzzStoredReport takes any file that `matrix --merge` would accept through all four formats.
func FuzzStoredReport(f *testing.F) {
	stored, err := os.ReadFile("testdata/matrix-v1.json")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(stored)
	f.Add([]byte(`{"format": "` + reportFormat + `", "formatVersion": 1, "shard": "1/2", "hosts": ["a"],
		"rows": [{"cells": [{"host": "a", "with": {"status": "new", "picture": "none"}}]}], "pictures": {"p": {}}}`))
	f.Fuzz(func(t *testing.T, contents []byte) {
		report, err := ParseReport(contents)
		if err != nil {
			return
		}
		_, _ = Merge(report, report)
		files, err := report.Files()
		if err != nil {
			return
		}
		if again, err := ParseReport(files["matrix.json"]); err != nil || again.Summary() != report.Summary() {
			t.Errorf("the report did not survive being written: %v", err)
		}
	})
}
