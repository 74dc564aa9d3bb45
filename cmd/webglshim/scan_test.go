package main

import (
	"encoding/json"
	"os"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

var scannedApp = map[string]string{
	"src/app.js":      "import '@team/shim/auto';\nconst gl = canvas.getContext('webgl2');\ngl.fenceSync();",
	"src/lights.frag": "#version 300 es\nprecision highp float; struct Light { sampler2D map; }; uniform Light lights[2]; uniform int i;\nvoid main() { lights[i].map; }",
	"plain/app.js":    "canvas.getContext('2d');",
}

func TestScanPrintsFeaturesWithTheirPlaces(t *testing.T) {
	enterFolder(t, scannedApp)
	expect(t, "scan src --ignore @team/shim", 0, "src/app.js:3:4", "sync-objects", "Approximated", "Refused")
	expect(t, "scan plain", 0, "Found no use of WebGL in 1 file.")
	expect(t, "scan", exitFailure, "nothing to scan")
	expect(t, "scan src --ignore [", exitFailure, "no pattern")

	code, stdout, _ := execute(t, "scan", "--json", "missing", "src")
	var report generator.ScanReport
	if err := json.Unmarshal([]byte(stdout), &report); err != nil || code != exitFailure || report.FormatVersion != 1 || report.Files != 2 {
		t.Errorf("exit %d, %v\n%s", code, err, stdout)
	}
}

func TestStrictFailsOnlyOnWhatIsRefused(t *testing.T) {
	enterFolder(t, scannedApp)
	const refused = "src/lights.frag:3:1: a fragment shader is refused by glsl-downgrade"
	expect(t, "scan src --strict", exitFailure, refused)
	expect(t, "scan src/app.js --strict", 0, "sync-objects")
	for _, command := range []string{"build", "pack"} {
		expect(t, command+" --scan src --strict", exitFailure, refused)
		expect(t, command+" --scan src/app.js --strict --exclude sync-objects", exitFailure, "needs sync-objects, which --exclude leaves out")
		expect(t, command+" --scan src missing", exitFailure, "missing: error: no such file", "the scan is incomplete")
		expect(t, command+" --strict", exitFailure, "add --scan")
		expect(t, command+" src", exitFailure, "--scan src`")
	}
	if _, err := os.Stat("dist"); err == nil {
		t.Error("a failed command wrote its output")
	}
	expect(t, "build --scan src --ignore @team/*", 0, "fenceSync at src/app.js:3:4")
}

func TestPackWritesAFolderAndATarballAndCanDoSoAgain(t *testing.T) {
	enterFolder(t, scannedApp)
	for range 2 {
		code, stdout, stderr := execute(t, "pack", "--out", "out", "--name", "@team/shim", "--version", "1.2.3", "--scan", "plain", "--features", "extensions")
		if code != 0 {
			t.Fatalf("exit %d\n%s%s", code, stdout, stderr)
		}
	}
	for _, name := range []string{"out/team-shim-1.2.3.tgz", "out/package/package.json", "out/package/esm/webglshim.mjs"} {
		if _, err := os.Stat(name); err != nil {
			t.Error(err)
		}
	}
}

func TestBadPacksSayWhatToDo(t *testing.T) {
	enterFolder(t, map[string]string{"mine/package/package.json": "{}"})
	expect(t, "pack --name MyShim", exitFailure, `use "myshim"`)
	expect(t, "pack --name=", exitFailure, "--name is empty")
	expect(t, "pack --version 1.0", exitFailure, "not a semantic version")
	expect(t, "pack --out mine", exitFailure, "files that pack did not make")
}

func TestAllowAcceptsOneRefusal(t *testing.T) {
	enterFolder(t, scannedApp)
	const scan = "scan src --ignore @team/shim --strict"
	expect(t, scan, exitFailure, "src/lights.frag", "--allow glsl-downgrade")
	expect(t, scan+" --allow sync-objects", exitFailure, "--allow glsl-downgrade")
	expect(t, scan+" --allow glsl-downgrade", 0, "Refused")
	expect(t, scan+" --allow downgrade", exitFailure, "which is no feature")
	const build = "build --scan src --ignore @team/shim --strict --exclude sync-objects --allow glsl-downgrade"
	expect(t, build, exitFailure, "--allow sync-objects")
	expect(t, build+",sync-objects", 0, "Wrote to dist")
}

func TestAListOfModulesTakesThePlaceOfPaths(t *testing.T) {
	enterFolder(t, map[string]string{"list": "a.js\r\n\r\n", "a.js": "import './b.js'; c.getContext('webgl')", "b.js": "gl.fenceSync()"})
	expect(t, "scan --modules list", 0, "needed by 1 file:", "webgl1-on-webgl2")
	expect(t, "build --modules list", 0, `getContext("webgl") at a.js`)
}
