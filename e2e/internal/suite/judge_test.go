package suite

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/picture"
)

func TestScenesAreHeldToTheirLimits(t *testing.T) {
	// 100 pixels, of which the first few are brighter.
	drawn := func(count int, by byte) picture.Raw {
		data := bytes.Repeat([]byte{0, 0, 0, 255}, 100)
		data[len(data)-2] = 255
		for i := range count {
			data[4*i] = by
		}
		return picture.Raw{Width: 10, Height: 10, Data: data}
	}
	native := drawn(0, 0)
	blank := picture.Raw{Width: 2, Height: 1, Data: []byte{1, 2, 3, 4, 1, 2, 3, 4}}
	for name, each := range map[string]struct {
		scene       testCase
		native, got picture.Raw
		problem     string
	}{
		"all off by 12":   {testCase{}, native, drawn(100, 12), ""},
		"one far off":     {testCase{}, native, drawn(1, 255), ""},
		"two off by 13":   {testCase{}, native, drawn(2, 13), "2.00% of the pixels"},
		"a wider limit":   {testCase{MaxOff: new(0.02)}, native, drawn(2, 13), ""},
		"no tolerance":    {testCase{Tolerance: new(0.0)}, native, drawn(2, 1), "more than 0/255"},
		"another size":    {testCase{}, native, blank, "2×1 pixels, not 10×10"},
		"a blank native":  {testCase{}, blank, blank, "proves nothing"},
		"missing picture": {testCase{}, native, picture.Raw{}, "0×0 pixels"},
	} {
		problem, _ := judgeScene(each.scene, each.native, each.got)
		if !strings.Contains(problem, each.problem) || (problem == "") != (each.problem == "") {
			t.Errorf("%s: got %q, want %q", name, problem, each.problem)
		}
	}
}

func TestEveryDifferenceOfAValueIsListed(t *testing.T) {
	var values []any
	err := json.Unmarshal([]byte(`[
		{"close": 1, "far": 1, "gone": null, "list": [1, 2], "same": ["a", {"b": true}], "type": "1"},
		{"close": 1.5, "far": 2, "list": [1], "new": [], "same": ["a", {"b": true}], "type": {}}]`), &values)
	want := []string{
		"value.far is 2, natively 1", "value.gone is missing, natively null", "value.list is [1], natively [1,2]",
		"value.new is [], natively missing", `value.type is {}, natively "1"`,
	}
	if got := differences("value", values[0], values[1], 0.5); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestAHeaderNeedsHostsAndAShim(t *testing.T) {
	got, err := parseHeader("// About.\r\n// hosts: webgl1 webgl2\r\n\r\n// shim: auto\r\n// exclude: a, b\r\nimport 'x';\n// features: late")
	if err != nil || len(got.hosts) != 2 || got.shim != "webglshim.auto.js" || len(got.exclude) != 2 || len(got.features) != 0 {
		t.Errorf("got %+v, %v", got, err)
	}
	for _, source := range []string{"// hosts: webgl1", "// shim: auto", "// hosts: webgl1\n// shim: yes"} {
		if _, err := parseHeader(source); err == nil {
			t.Errorf("%q was accepted", source)
		}
	}
}
