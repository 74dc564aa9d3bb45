package matrix

import (
	"flag"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/e2e/internal/picture"
	"github.com/webglshim/webglshim/generator"
)

var update = flag.Bool("update", false, "rewrite the stored pictures and golden files")

func TestEveryFeatureHasAScenario(t *testing.T) {
	var ids []string
	for _, feature := range generator.Features() {
		ids = append(ids, feature.ID)
		if len(scenarios([]string{feature.ID})) == 0 {
			t.Errorf("%s has no scenario; add one under e2e/matrix/scenarios/%[1]s", feature.ID)
		}
	}
	folders, err := fs.ReadDir(embedded, "scenarios")
	if err != nil {
		t.Fatal(err)
	}
	for _, folder := range folders {
		if !slices.Contains(ids, folder.Name()) {
			t.Errorf("scenarios/%s is named after no feature, so it never runs", folder.Name())
		}
	}
	for _, scenario := range scenarios(ids) {
		if !strings.HasSuffix(scenario.summary, ".") {
			t.Errorf("%s must open with a comment of one sentence, not %q", scenario.id(), scenario.summary)
		}
	}
}

// shortfalls lists every cell that is not a match with the shim, as "row" or "row on host".
var shortfalls = map[string]Status{
	"compressed-textures/immutable-s3tc on webgl1-bare": Unavailable,
	"textures/half-float-target on webgl1-bare":         Unavailable,
	"webgl1-on-webgl2/depth-texture on webgl1-bare":     Unavailable,
	"webgl1-on-webgl2/draw-buffers on webgl1-bare":      Unavailable,
	"webgl1-on-webgl2/float-target on webgl1-bare":      Unavailable,
	"webgl2-on-webgl1/max-blending on webgl1-bare":      Refused,
}

func TestScenariosOnEveryHost(t *testing.T) {
	t.Parallel()
	browsertest.Require(t)
	report, err := Run(t.Context(), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if len(report.Hosts) != 5 || len(report.Rows) < len(generator.Features()) {
		t.Fatalf("ran %d rows on %v", len(report.Rows), report.Hosts)
	}
	for _, row := range report.Rows {
		for _, cell := range row.Cells {
			want := Match
			if status, listed := shortfalls[row.Title()+" on "+cell.Host]; listed {
				want = status
			} else if status, listed := shortfalls[row.Title()]; listed && strings.HasPrefix(cell.Host, "webgl1") {
				want = status
			}
			if cell.With.Status != want || cell.Failed {
				t.Errorf("%s on %s is %s, want %s: %s\n%s", row.Title(), cell.Host, cell.With.Status, want,
					cell.With.Problem, strings.Join(cell.With.Console, "\n"))
			}
		}
		if !slices.ContainsFunc(row.Cells, func(cell Cell) bool { return cell.Without.Status != Match }) {
			t.Errorf("%s needs the shim on no host", row.Title())
		}
		checkStoredPicture(t, row, report.Pictures[row.Native.Picture].PNG)
	}
}

func checkStoredPicture(t *testing.T, row Row, file []byte) {
	t.Helper()
	native, err := picture.Decode(file)
	if err != nil {
		t.Errorf("%s: %v", row.Title(), err)
		return
	}
	if *update {
		if err := os.WriteFile("scenarios/"+row.Title()+".png", file, 0o600); err != nil {
			t.Fatal(err)
		}
		return
	}
	stored, err := storedReference(subject{feature: row.Feature, name: row.Name})
	if err != nil {
		t.Errorf("%v; run this test with -update", err)
	} else if mismatch := picture.Compare(native, stored.image, picture.DefaultLimits()).Mismatch; mismatch != "" {
		t.Errorf("the stored picture of %s is out of date (%s); run this test with -update", row.Title(), mismatch)
	}
}
