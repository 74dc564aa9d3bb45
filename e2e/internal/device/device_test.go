package device

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/internal/webgl"
)

const stored = "testdata/device-v1.json"

func TestTheTableIsWhole(t *testing.T) {
	for _, profile := range Table() {
		if err := profile.check(); err != nil {
			t.Errorf("%s: %v", profile.Name, err)
		}
		for _, name := range profile.Extensions {
			if !slices.ContainsFunc(webgl.Extensions, func(known webgl.Extension) bool { return known.Name == name }) {
				t.Errorf("%s lists %s, which is not in the registry", profile.Name, name)
			}
		}
	}
}

func TestAProfileOfVersion1OpensWhole(t *testing.T) {
	profile, err := Read(stored)
	if err != nil {
		t.Fatal(err)
	}
	if profile.Name != stored || profile.Limits["MAX_VARYING_VECTORS"] != 12 || profile.Browser.String() != "Chromium 53" {
		t.Errorf("got %+v", profile)
	}
	want, _ := os.ReadFile(stored)
	if got, err := profile.Encode(); err != nil || string(got) != string(want) {
		t.Errorf("saved again, it is %s, %v", got, err)
	}
}

func TestADamagedProfileNamesItsFault(t *testing.T) {
	contents, _ := os.ReadFile(stored)
	for _, each := range [][3]string{
		{`"formatVersion": 1`, `"formatVersion": 2`, "upgrade webglshim"},
		{`"formatVersion": 1`, `"formatVersion": "1"`, "no formatVersion"},
		{`"formatVersion": 1,`, `"formatVersion": 1,,`, "line 3 is not JSON"},
		{"webglshim-device", "webglshim-matrix", "not a device profile"},
		{"depthOnly", "onlyDepth", `"onlyDepth"`},
		{"MAX_VARYING_VECTORS", "MAX_VARYINGS", "MAX_VARYING_VECTORS"},
		{`"MAX_VARYING_VECTORS": 12`, `"MAX_VARYING_VECTORS": -1`, "MAX_VARYING_VECTORS"},
		{"HIGH_INT", "HIGHEST_INT", "HIGH_INT"},
		{`"RGBA4"`, `"RGBA8"`, `"RGBA8"`},
		{`"chrome"`, `"netscape"`, `"netscape"`},
	} {
		_, err := parse([]byte(strings.Replace(string(contents), each[0], each[1], 1)))
		if err == nil || !strings.Contains(err.Error(), each[2]) {
			t.Errorf("with %s: got %v, want %s", each[1], err, each[2])
		}
	}
}

func TestAUserAgentNamesItsEngine(t *testing.T) {
	for userAgent, want := range map[string]Browser{
		"Mozilla/5.0 (iPhone; CPU iPhone OS 12_5_7 like Mac OS X) AppleWebKit/605.1.15 CriOS/92.0 Mobile Safari/604.1": {"ios", "12.5"},
		"Mozilla/5.0 (Web0S; Linux/SmartTV) AppleWebKit/537.36 Chr0me/53.0.2785.34 Safari/537.36":                      {"chrome", "53"},
		"Mozilla/5.0 (SMART-TV; LINUX; Tizen 5.5) AppleWebKit/537.36 69.0.3497.106/5.5 TV Safari/537.36":               {"chrome", "69"},
		"Mozilla/5.0 (SMART-TV; LINUX; Tizen 4.0) AppleWebKit/537.36 Version/4.0 TV Safari/537.36":                     {},
		"Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_6) AppleWebKit/605.1.15 Version/14.1.2 Safari/605.1.15":          {"safari", "14.1"},
		"Mozilla/5.0 (Android 4.4; Mobile; rv:68.0) Gecko/68.0 Firefox/68.0":                                           {"firefox", "68"},
	} {
		if got := BrowserOf(userAgent); got != want {
			t.Errorf("%s: got %#v", userAgent, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	contents, _ := os.ReadFile(stored)
	f.Add(contents)
	f.Add([]byte("{"))
	f.Fuzz(func(t *testing.T, contents []byte) {
		if profile, err := parse(contents); err == nil {
			if _, err := profile.Encode(); err != nil {
				t.Errorf("it opens, but cannot be saved: %v", err)
			}
		}
	})
}
