package generator_test

import (
	"bytes"
	"encoding/json"
	"os"
	"testing"

	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/version"
)

func TestAScanReportOfVersion1OpensWhole(t *testing.T) {
	stored, err := os.ReadFile("testdata/scan-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	var report generator.ScanReport
	if err := json.Unmarshal(stored, &report); err != nil {
		t.Fatal(err)
	}
	if written, err := json.MarshalIndent(report, "", "  "); err != nil || !bytes.Equal(written, bytes.TrimSpace(stored)) {
		t.Errorf("it reads back as %s, %v", written, err)
	}
}

func TestAScanReportNamesItsRelease(t *testing.T) {
	if got := scanTree(t, tree{"app.js": ""}).ToolVersion; got != version.Number {
		t.Errorf("got %q", got)
	}
}
