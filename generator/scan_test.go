package generator_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/webglshim/webglshim/generator"
)

// tree is files by slash-separated path.
type tree map[string]string

// enter writes the files into a new folder, and makes it the working one.
func (files tree) enter(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, contents := range files {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o700), os.WriteFile(name, []byte(contents), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
}

func scanTree(t *testing.T, files tree) *generator.ScanReport {
	t.Helper()
	files.enter(t)
	return scanPaths(t, ".")
}

func scanPaths(t *testing.T, paths ...string) *generator.ScanReport {
	t.Helper()
	return scanWith(t, generator.ScanOptions{Paths: paths})
}

func scanWith(t *testing.T, options generator.ScanOptions) *generator.ScanReport {
	t.Helper()
	report, err := generator.Scan(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// checkFeatures takes IDs that must be found and, each after a minus sign, ones that must not.
func checkFeatures(t *testing.T, report *generator.ScanReport, features string) {
	t.Helper()
	for field := range strings.FieldsSeq(features) {
		id, unwanted := strings.CutPrefix(field, "-")
		if !slices.ContainsFunc(generator.Features(), func(f generator.Feature) bool { return f.ID == id }) {
			t.Fatalf("there is no feature %q", id)
		}
		switch found := scanned(report, id); {
		case unwanted && found.ID != "":
			t.Errorf("%s was included for %s at %s", id, found.Reason, found.Place)
		case !unwanted && found.ID == "":
			t.Errorf("%s was left out", id)
		}
	}
}

func scanned(report *generator.ScanReport, id string) generator.ScanFeature {
	for _, feature := range report.Features {
		if feature.ID == id {
			return feature
		}
	}
	return generator.ScanFeature{}
}

func refusedUses(report *generator.ScanReport) (features []string) {
	for _, caveat := range report.Caveats {
		if caveat.Fidelity == "refused" {
			features = append(features, caveat.Feature)
		}
	}
	return features
}

func TestScanGivesThePlaceOfEachCause(t *testing.T) {
	report := scanTree(t, tree{
		"a.ts": "// \u2028 é\nconst gl: Context =\n  find('😀').getContext('webgl2');\n" +
			"const vertex = `\n// gl_VertexID\nint i = gl_VertexID;`;\n" +
			"const fragment = 'uniform\\n' +\n  'sampler3D s;';\n" +
			"//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJzb3VyY2VzIjpbIngiXSwibWFwcGluZ3MiOiJBQUFBIn0=",
		"b.html":    "<p>\n<script>one()</script>\n<script>\n\n  gl.fenceSync()</script>",
		"c/d.glsl":  "\n\nlayout(std140) uniform A { vec4 a; };",
		"c/last.js": "gl.createQuery(",
	})
	for id, want := range map[string]string{
		view2:             `a.ts:3:25 getContext("webgl2")`,
		"glsl-downgrade":  "a.ts:3:25 needed by " + view2,
		"vertex-inputs":   "a.ts:6:9 gl_VertexID",
		"textures-3d":     "a.ts:8:4 sampler3D",
		"sync-objects":    "b.html:5:6 fenceSync",
		"uniform-buffers": "c/d.glsl:3:8 std140",
		"queries":         "c/last.js:1:4 createQuery",
	} {
		if found := scanned(report, id); fmt.Sprint(found.Place, " ", found.Reason) != want {
			t.Errorf("%s: got %s %s, want %s", id, found.Place, found.Reason, want)
		}
	}
}

func TestScanNamesTheSourceBehindMinifiedCode(t *testing.T) {
	minified := strings.Repeat("a();", 100) + "c.getContext('webgl');b()\n//# sourceMappingURL=app.js.map\n"
	for sources, want := range map[string]string{`["../src/setup.ts"]`: "src/setup.ts:8", `[]`: "", `broken`: ""} {
		report := scanTree(t, tree{"app.js": minified, "app.js.map": `{"version": 3, "sources": ` + sources + `, "mappings": "AAAA,gZAOA,sBACA"}`})
		if got := scanned(report, view1); got.Source != want || got.Column != 414 {
			t.Errorf("sources %s: got %+v, want source %q", sources, got, want)
		}
	}
}

func TestScanFollowsImportsAndNothingElseInNodeModules(t *testing.T) {
	tree{
		"src/main.ts": `import { start } from "engine"; import "@/extra"; import "./look.css"; import fs from "node:fs";
			import sky from "../shaders/sky.glsl?raw"; import "webglshim/auto"; start(sky, fs);
			new Worker(new URL("../workers/w.js", import.meta.url));`,
		"src/types.d.ts":                   `declare const kind = "webgl";`,
		"src/main.js.map":                  `{"sourcesContent": ["c.getContext('webgl')"]}`,
		"src/.cache/old.js":                `c.getContext("webgl")`,
		"src/vendor/webglshim.auto.js":     `c.getContext("webgl")`,
		"tsconfig.json":                    `{"compilerOptions": {"paths": {"@/*": ["./lib/*"]}}}`,
		"lib/extra.ts":                     `gl.fenceSync()`,
		"shaders/sky.glsl":                 `uniform sampler3D sky;`,
		"workers/w.js":                     `gl.createSampler()`,
		"node_modules/engine/package.json": `{"exports": {"browser": "./web.js", "default": "./node.js"}}`,
		"node_modules/engine/web.js":       `exports.start = () => c.getContext("webgl2"); require("native-addon")`,
		"node_modules/engine/node.js":      `c.getContext("webgl")`,
		"node_modules/unused/index.js":     `c.getContext("webgl")`,
	}.enter(t)
	for _, path := range []string{".", "src/main.ts"} {
		report := scanPaths(t, path)
		checkFeatures(t, report, view2+" sync-objects textures-3d sampler-objects -queries -"+view1)
		if file := scanned(report, view2).File; file != "node_modules/engine/web.js" || len(report.Diagnostics) > 0 {
			t.Errorf("%s: the cause is in %s; diagnostics: %v", path, file, report.Diagnostics)
		}
	}
}

func TestScanFollowsScriptTagsAndImportMaps(t *testing.T) {
	tree{
		"site/demo/index.html": `<script src="/js/my%20app.js?v=2"></script>
			<script type="importmap">{"imports": {"engine/": "../../engine/", "unused": "https://cdn.example/unused.js"}}</script>
			<script type="module">import "engine/core.js"</script>`,
		"site/js/my app.js": `gl.fenceSync()`,
		"engine/core.js":    `c.getContext("webgl2")`,
	}.enter(t)
	checkFeatures(t, scanPaths(t, "site/demo/index.html"), view2+" sync-objects -queries -"+view1)
}

func TestScanIncludesAllForALibraryThatItCannotSee(t *testing.T) {
	for _, c := range []struct{ name, source, ignore string }{
		{"app.js", `import engine from "engine"; engine()`, "engine"},
		{"app.js", `require("engine")`, "eng*"},
		{"app.html", `<script src="https://cdn.example/engine@2/dist/engine.min.js"></script>`, "cdn.example"},
	} {
		tree{c.name: c.source, "own.js": `c.getContext("webgl")`, "copy/engine.js": `start()`}.enter(t)
		report := scanPaths(t, c.name, "own.js")
		checkFeatures(t, report, view1+" "+view2+" queries instancing")
		if len(report.Diagnostics) != 1 || !strings.Contains(report.Diagnostics[0].String(), c.name+":1:") {
			t.Errorf("%s: diagnostics: %v", c.source, report.Diagnostics)
		}
		checkFeatures(t, scanPaths(t, c.name, "own.js", "copy"), "-"+view2)
		checkFeatures(t, scanWith(t, generator.ScanOptions{Paths: []string{c.name, "own.js"}, Ignore: []string{c.ignore}}), "-"+view2)
	}
}

func TestIgnoreAppliesBelowTheScannedFolder(t *testing.T) {
	tree{
		"test/app/main.js":        `c.getContext("webgl2")`,
		"test/app/test/unit.js":   `c.getContext("webgl")`,
		"test/app/old/a.js":       `gl.fenceSync()`,
		"test/app/main.config.js": `gl.createSampler()`,
	}.enter(t)
	report := scanWith(t, generator.ScanOptions{Paths: []string{"./test/app/"}, Ignore: []string{"test", "app/old/", "*.config.js"}})
	checkFeatures(t, report, view2+" -sync-objects -sampler-objects -"+view1)
}

func TestScanDoesNotLookForWhatABundleHoldsOrCanDoWithout(t *testing.T) {
	report := scanTree(t, tree{"bundle.js": `load({1: [function (require) { require("gl-matrix"); c.getContext("webgl") }]});
		try { require("optional") } catch {}`})
	checkFeatures(t, report, view1+" -"+view2)
}

func TestScanListsWhatIsApproximatedOrRefused(t *testing.T) {
	report := scanTree(t, tree{
		"app.js": "const gl = c.getContext('webgl2');\ngl.beginTransformFeedback(0);\ngl.renderbufferStorageMultisample();\n" +
			"const names = ['fenceSync', options.waitSync], unfinished = '#version 300 es\\nvoid main() { later(); }';",
		"lights.frag": "#version 300 es\nprecision highp float; struct Light { sampler2D map; }; uniform Light lights[2]; uniform int i;\nvoid main() { lights[i].map; }",
		"count.frag":  "\n#version 300 es\nprecision highp float; uniform float n; out vec4 c;\nvoid main() {\n  while (c.x < n) c.x += 1.0;\n}",
	})
	var got []string
	for _, caveat := range report.Caveats {
		got = append(got, fmt.Sprint(caveat.Place, " ", caveat.Fidelity, " ", caveat.Feature))
	}
	slices.Sort(got)
	want := []string{"app.js:3:4 approximate multisampling", "count.frag:5:3 approximate glsl-downgrade", "lights.frag:3:1 refused glsl-downgrade"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestScanGoesOnPastBadFiles(t *testing.T) {
	const tooDeep = 1_000_000
	tree{
		"broken.js":   "const a = ;\ngl.fenceSync()",
		"brackets.js": strings.Repeat("[", tooDeep),
		"chain.ts":    strings.Repeat("if(a);else ", tooDeep/10) + ";",
		"good.js":     `c.getContext("webgl2")`,
	}.enter(t)
	if err := os.Symlink(".", "loop"); err != nil {
		t.Fatal(err)
	}
	report := scanPaths(t, "missing", ".")
	checkFeatures(t, report, view2+" sync-objects")
	want := []string{
		"missing: error: no such file or folder; check the path",
		"brackets.js:1:1: warning: does not parse (it nests too deeply)",
		`broken.js:1:11: warning: does not parse (Unexpected ";")`,
		"chain.ts:1:1: warning: does not parse (it nests too deeply)",
	}
	starts := func(d generator.Diagnostic, start string) bool { return strings.HasPrefix(d.String(), start) }
	if !slices.EqualFunc(report.Diagnostics, want, starts) || report.Files != 4 {
		t.Errorf("read %d files, with %v", report.Files, report.Diagnostics)
	}
}

func TestScanReadsEveryEncodingAlike(t *testing.T) {
	// In Shift JIS the string's last byte is a backslash.
	const source = "// 色\nconst title = '表', gl = c.getContext('webgl2');\ngl.fenceSync();\n"
	want := scanTree(t, tree{"app.js": source})
	checkFeatures(t, want, "sync-objects")
	for _, as := range []encoding.Encoding{
		unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), japanese.ShiftJIS,
	} {
		saved, err := as.NewEncoder().String(strings.ReplaceAll(source, "\n", "\r\n"))
		if err != nil {
			t.Fatal(err)
		}
		if got := scanTree(t, tree{"app.js": saved}); !reflect.DeepEqual(got, want) {
			t.Errorf("%v: got %+v, want %+v", as, got, want)
		}
	}
}

func TestScanStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := generator.Scan(ctx, generator.ScanOptions{Paths: []string{"."}}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestScannedBuildHoldsWhatWasFoundOrAskedFor(t *testing.T) {
	report := scanTree(t, tree{"app.js": `c.getContext("webgl").getExtension("ANGLE_instanced_arrays")`})
	built, err := generator.Build(generator.Options{Scan: report, Features: []string{"extensions"}, Exclude: []string{view1}})
	if err != nil {
		t.Fatal(err)
	}
	want := []generator.ManifestFeature{{ID: "extensions", Reason: "requested"}, {ID: "instancing", Reason: "ANGLE_instanced_arrays at app.js:1:36"}}
	if !slices.Equal(built.Manifest.Features, want) {
		t.Errorf("got %v, want %v", built.Manifest.Features, want)
	}
	if _, err := generator.Build(generator.Options{Scan: scanTree(t, tree{"app.js": "run()"})}); err == nil || !strings.Contains(err.Error(), "no use of WebGL") {
		t.Errorf("an app without WebGL gave %v", err)
	}
}
