package syntax

import (
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/device"
)

var (
	chrome38 = device.Browser{Name: "chrome", Version: "38"}
	chrome53 = device.Browser{Name: "chrome", Version: "53"}
	ios12    = device.Browser{Name: "ios", Version: "12"}
)

func TestEachFeatureIsFoundOnItsLine(t *testing.T) {
	samples := map[string]string{
		"arrow": "f(() => 1)", "class": "class A {}", "const-and-let": "let a", "default-argument": "function f(a = 1) {}",
		"rest-argument": "function f(...a) {}", "array-spread": "f([...a])", "destructuring": "var [a] = b",
		"template-literal": "f(`a${b}`)", "generator": "function* f() {}", "exponent-operator": "f(a ** b)",
		"async-await": "async function f() {}", "async-generator": "async function* f() {}",
		"for-await": "async function f() { for await (a of b) g() }", "object-rest-spread": "f({ ...a })",
		"optional-catch-binding": "try { f() } catch {}", "dynamic-import": "import('a')", "import-meta": "f(import.meta.url)",
		"export-star-as": "export * as a from 'a'", "bigint": "f(1n)", "optional-chain": "f(g()?.a)", "nullish-coalescing": "f(g() ?? 1)",
		"logical-assignment": "a ||= 1", "class-field": "class A { a = 1 }", "class-static-field": "class A { static a = 1 }",
		"class-private-field": "class A { #a }", "class-private-method": "class A { #a() {} }",
		"class-static-blocks": "class A { static { f() } }", "top-level-await": "await a", "regexp-dot-all-flag": "f(/a/s)",
		"regexp-named-capture-groups": "f(/(?<a>b)/)", "regexp-unicode-property-escapes": `f(/\p{L}/u)`,
		"regexp-lookbehind-assertions": "f(/(?<=a)b/)", "regexp-match-indices": "f(/a/d)", "regexp-set-notation": "f(/a/v)",
	}
	for _, each := range features {
		if uses := inScript("// A comment.\n\nfirst();\n"+samples[each.esbuild], chrome38); !slices.Contains(uses, use{4, each.title}) {
			t.Errorf("%s: found %v", each.esbuild, uses)
		}
	}
}

func TestOnlyWhatTheBrowserLacksIsNamed(t *testing.T) {
	const page = "<!doctype html>\n<script type='x-shader'>a ?? b</script>\n<script type=module>\nf(a?.b)</script>"
	for _, each := range []struct {
		name, source string
		browser      device.Browser
		want         string
	}{
		{"a.js", "const { a, ...b } = c; class A { async f() { for (const x of [...y]) await `${x}` } }", ios12, ""},
		{"a.js", "// a ?? b\nf('a?.b', c ? .5 : 1, /[(?<=]/, '\\u{1F600}', { a: a })", chrome38, ""},
		{"a.js", "f(a ?? b)", device.Browser{}, ""},
		{"a.js", "f(a ?? b)", device.Browser{Name: "ios", Version: "13.4"}, ""},
		{"a.js", "not a script", ios12, ""},
		{"a.js", "f(a ?? b)", device.Browser{Name: "ios", Version: "13.3"}, "Safari on iOS 13.3 cannot parse a.js: it has ?? (line 1); build it for ios13.3"},
		{"a.html", page, ios12, "Safari on iOS 12 cannot parse a.html: it has ?. (line 4); build it for ios12"},
		{"a.html", page, chrome53, `Chromium 53 cannot parse a.html: it has <script type="module"> (line 3), ?. (line 4); build it for chrome53`},
		{"a.html", page + "<script nomodule src=old.js></script>", chrome53, ""},
	} {
		if got := strings.Join(Check(map[string]string{each.name: each.source}, each.browser), "\n"); got != each.want {
			t.Errorf("%q in %v: got %q, want %q", each.source, each.browser, got, each.want)
		}
	}
}

func TestTheVersionsAreThoseOfMDN(t *testing.T) {
	contents, err := os.ReadFile("../../../node_modules/@mdn/browser-compat-data/data.json")
	var data map[string]any
	if err == nil {
		err = json.Unmarshal(contents, &data)
	}
	if err != nil {
		t.Fatalf("%v; run `npm ci`", err)
	}
	for _, each := range append([]feature{modules, importMaps}, features...) {
		entry := data
		for key := range strings.SplitSeq(each.mdn+".__compat.support", ".") {
			entry, _ = entry[key].(map[string]any)
		}
		for name, version := range map[string]string{
			"chrome": each.since.Chrome, "firefox": each.since.Firefox, "safari": each.since.Safari, "safari_ios": each.since.IOS,
		} {
			// A browser may have several entries, for partial support and then full support.
			if support, _ := json.Marshal(entry[name]); !strings.Contains(string(support), `"version_added":"`+version+`"`) {
				t.Errorf("%s in %s: the table has %s, and MDN %s", each.mdn, name, version, support)
			}
		}
	}
}
