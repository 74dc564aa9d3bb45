package conformance

import (
	"encoding/json"
	"os"
	"reflect"
	"testing"
)

func TestAVersion1ReportOpensWhole(t *testing.T) {
	stored, err := os.ReadFile("testdata/report-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	report, err := ParseReport(stored)
	if err != nil {
		t.Fatal(err)
	}
	written, err := json.Marshal(report)
	var before, after any
	if err != nil || json.Unmarshal(stored, &before) != nil || json.Unmarshal(written, &after) != nil {
		t.Fatalf("the report does not come back as JSON: %v", err)
	}
	if len(report.Pages) != 2 || !reflect.DeepEqual(before, after) {
		t.Errorf("got  %v\nwant %v", after, before)
	}
}
