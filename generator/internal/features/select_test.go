package features

import (
	"io/fs"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/internal/webgl"
	"github.com/webglshim/webglshim/polyfills"
)

func useTable(t *testing.T, table ...Feature) {
	t.Helper()
	original := All
	All = table
	t.Cleanup(func() { All = original })
}

func useChain(t *testing.T) {
	t.Helper()
	useTable(t, Feature{ID: "roof", Requires: []string{"walls"}}, Feature{ID: "walls", Requires: []string{"ground"}},
		Feature{ID: "ground"}, Feature{ID: "garden"})
}

func TestDependenciesComeFirstWithTheirReasons(t *testing.T) {
	useChain(t)
	got, err := Select([]Choice{{ID: "roof", Reason: "asked"}, {ID: "ground", Reason: "also asked"}}, nil)
	want := Selection{{ID: "ground", Reason: "also asked"}, {ID: "walls", Reason: "needed by roof"}, {ID: "roof", Reason: "asked"}}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestExclusionDropsDefaultFeaturesThatNeedIt(t *testing.T) {
	useChain(t)
	got, err := Select(Everything(), []string{"walls"})
	if err != nil || len(got) != 2 || !got.Has("ground") || !got.Has("garden") {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestBadSelectionsSayWhatToDo(t *testing.T) {
	useChain(t)
	for message, selection := range map[string]struct {
		wanted   []Choice
		excluded []string
	}{
		`unknown feature "wall"; did you mean "walls"?`: {wanted: []Choice{{ID: "wall"}}},
		"unknown feature \"zzzzzz\"; `webglshim":        {Everything(), []string{"zzzzzz"}},
		`"roof" is both requested and excluded`:         {[]Choice{{ID: "roof"}}, []string{"roof"}},
		`"roof" needs "ground", which is excluded`:      {[]Choice{{ID: "roof"}}, []string{"ground"}},
		"leave no feature":                              {Everything(), []string{"ground", "garden"}},
	} {
		if _, err := Select(selection.wanted, selection.excluded); err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("got %v, wanted %s", err, message)
		}
	}
}

func TestEveryRowIsComplete(t *testing.T) {
	seen := map[string]bool{}
	for _, feature := range All {
		if seen[feature.ID] || feature.Summary == "" || !slices.Contains(Slots, feature.Slot) {
			t.Errorf("%s is repeated, or lacks a summary or a slot", feature.ID)
		}
		seen[feature.ID] = true
		if feature.Fidelity != Exact && len(feature.Differences) == 0 {
			t.Errorf("%s is not exact, and states no difference", feature.ID)
		}
		if _, err := fs.Stat(polyfills.FS, feature.Folder+"/index.ts"); err != nil {
			t.Error(err)
		}
		for _, id := range feature.Requires {
			if _, known := Lookup(id); !known {
				t.Errorf("%s requires the unknown %s", feature.ID, id)
			}
		}
		for _, name := range feature.HostExtensions {
			if !slices.ContainsFunc(webgl.Extensions, func(e webgl.Extension) bool { return e.Name == name }) {
				t.Errorf("%s relies on the unknown %s", feature.ID, name)
			}
		}
	}
}
