package generator_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

func TestScanOfABundlersModulesReadsThoseAndWhatTheyLoadAtRunTime(t *testing.T) {
	tree{
		"src/main.js": `import "./shaken.js"; import "virtual:routes"; import.meta.glob("./shaken*");
			c.getContext("webgl2"); new Worker(new URL("./worker.js", import.meta.url)); fetch("/sky.frag")`,
		"src/shaken.js":                      `gl.createSampler()`,
		"src/App.vue":                        `<script>gl.fenceSync()</script>`,
		"src/worker.js":                      `import "./of-worker.js"`,
		"src/of-worker.js":                   `gl.createQuery()`,
		"src/model.ktx2":                     "\x00\x00\x00\x00 c.getContext('webgl')",
		"public/sky.frag":                    `uniform sampler3D sky;`,
		"node_modules/webglshim/esm/view.js": `c.getContext("webgl")`,
	}.enter(t)
	component, err := filepath.Abs("src/App.vue")
	if err != nil {
		t.Fatal(err)
	}
	modules := []generator.ScanModule{
		{Name: "src/main.js"}, {Name: component + "?vue&type=script"}, {Name: "src/model.ktx2"}, {Name: "node:fs"},
		{Name: "node_modules/webglshim/esm/view.js"}, {Name: "src/Other.vue", Code: `import "./shaken.js"; gl.blitFramebuffer()`},
	}
	report := scanWith(t, generator.ScanOptions{Modules: modules})
	checkFeatures(t, report, view2+" sync-objects framebuffer-blit queries textures-3d -sampler-objects -"+view1)
	if file := scanned(report, "sync-objects").File; file != "src/App.vue" || len(report.Diagnostics) > 0 {
		t.Errorf("the fence is in %s; diagnostics: %v", file, report.Diagnostics)
	}

	report = scanWith(t, generator.ScanOptions{Modules: append(modules, generator.ScanModule{Name: "engine"})})
	checkFeatures(t, report, view1+" sampler-objects")
	if len(report.Diagnostics) != 1 || !strings.Contains(report.Diagnostics[0].Message, `cannot find "engine"`) {
		t.Errorf("an external library gave %v", report.Diagnostics)
	}
}
