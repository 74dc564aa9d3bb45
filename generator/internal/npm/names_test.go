package npm

import (
	"strings"
	"testing"
)

func TestNamesFollowNpmsRules(t *testing.T) {
	for _, name := range []string{"shim", "my-shim.js", "3d_shim", "@team/shim", "@team/_shim", "@team/http", strings.Repeat("a", 214)} {
		if err := CheckName(name); err != nil {
			t.Errorf("%q: %v", name, err)
		}
	}
	for name, want := range map[string]string{
		"":                       "is empty",
		"MyShim":                 `use "myshim"`,
		"my shim":                "use only a-z",
		" shim":                  "use only a-z",
		"shim\n":                 "use only a-z",
		"shim!":                  "use only a-z",
		"é":                      "use only a-z",
		"team/shim":              "use only a-z",
		"@team":                  "use only a-z",
		"@team/a/b":              "use only a-z",
		"../shim":                "use only a-z",
		".shim":                  "starts with '.'",
		"@team/.shim":            "starts with '.'",
		"_shim":                  "starts with '_'",
		"-shim":                  "starts with '-'",
		"http":                   "reserved",
		"node_modules":           "reserved",
		strings.Repeat("a", 215): "shorten",
	} {
		if err := CheckName(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want an error with %q", name, err, want)
		}
	}
}

func TestVersionsAreCleanedAsNpmCleansThem(t *testing.T) {
	const rejected = ""
	for version, want := range map[string]string{
		"1.2.3":                             "1.2.3",
		"v1.2.3":                            "1.2.3",
		"1.2.3-beta.1+build.05":             "1.2.3-beta.1",
		"0.0.0-0a":                          "0.0.0-0a",
		"1.2":                               rejected,
		"01.2.3":                            rejected,
		"1.2.3-01":                          rejected,
		"1.2.3-":                            rejected,
		"^1.2.3":                            rejected,
		"latest":                            rejected,
		"1.2.3/../x":                        rejected,
		"9007199254740992.0.0":              rejected,
		"1.0.0-" + strings.Repeat("a", 256): rejected,
	} {
		if got, err := CleanVersion(version); got != want || (err != nil) != (want == rejected) {
			t.Errorf("%q: got %q, %v; want %q", version, got, err, want)
		}
	}
}
