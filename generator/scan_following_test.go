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

// effects lie outside the scanned folder, so only a load can lead to them.
func effects(source string) tree {
	return tree{
		"src/main.ts":                     "c.getContext('webgl2');\n" + source,
		"package.json":                    `{}`,
		"tsconfig.json":                   `{"compilerOptions": {"paths": {"@/*": ["./*"]}}}`,
		"effects/fog.js":                  `gl.texImage3D()`,
		"effects/wait.ts":                 `gl.fenceSync() as Sync`,
		"effects/more/glow.js":            `gl.createSampler()`,
		"effects/sky.frag":                `void main() { gl_VertexID; }`,
		"effects/icon.ktx2":               "\x00\x00\x00\x00",
		"node_modules/engine/fx/count.js": `gl.createQuery(); import(plugin)`,
	}
}

func TestScanFollowsGlobsAndComputedImports(t *testing.T) {
	const fog, wait, glow = "textures-3d", "sync-objects", "sampler-objects"
	for source, features := range map[string]string{
		`import.meta.glob<Effect>("../effects/*.js", { eager: true })`:     fog + " -" + wait + " -" + glow,
		`import.meta.glob("/effects/**/*.{js,ts}")`:                        fog + " " + wait + " " + glow,
		`import.meta.glob(["../effects/**/*.js", "!**/fog.js"])`:           glow + " -" + fog,
		`import.meta.glob("./*.js", { base: "../effects/more" })`:          glow + " -" + fog,
		`import.meta.glob("../effects/*.@(js|ts)")`:                        fog + " " + wait + " -" + glow,
		`import.meta.glob("**/glow.js")`:                                   glow + " -" + fog,
		`import.meta.glob("@/effects/*.ts")`:                               wait + " -" + fog,
		`import.meta.glob("../effects/*.frag", { query: "?raw" })`:         "vertex-inputs -uniform-buffers -" + fog,
		`require.context("../effects", false, /\.js$/)`:                    fog + " -" + wait + " -" + glow,
		`require.context("../effects")`:                                    fog + " " + wait + " " + glow,
		`require.context("../effects", true, /^(?!.*test).*\.js$/)`:        fog + " " + glow,
		`import.meta.webpackContext("../effects", { regExp: /GLOW/i })`:    glow + " -" + fog,
		"import(`../effects/${name}.js`)":                                  fog + " " + wait + " " + glow + " -vertex-inputs",
		`require("../effects/more/" + name)`:                               glow + " -" + fog,
		"import(`engine/fx/${name}.js`)":                                   "queries -" + fog,
		`import(kind === "fog" ? "../effects/fog.js" : "../effects/wait")`: fog + " " + wait + " -" + glow,
		`import("../effects/fog.js?v=" + version)`:                         fog + " -" + glow,
		`import all from "../effects/more/*.js"; use(all)`:                 glow + " -" + fog,
		"new Worker(new URL(`../effects/more/${n}.js`, import.meta.url))":  glow + " -" + fog,
		"fetch(`../effects/${name}.frag`)":                                 "vertex-inputs -uniform-buffers",
		`script.src = "/effects/fog.js"`:                                   fog + " -" + glow,
		"import(`./locales/${language}.json`)":                             "-" + fog,
		`new Worker(URL.createObjectURL(blob)); store.import(data)`:        "-" + fog,
		`class Store { import(data) { keep(data) } }`:                      "-" + fog,
	} {
		t.Run(source, func(t *testing.T) {
			effects(source).enter(t)
			report := scanPaths(t, "src")
			checkFeatures(t, report, features+" -"+view1)
			if len(report.Diagnostics) > 0 {
				t.Errorf("unexpected %v", report.Diagnostics)
			}
		})
	}
}

func TestScanSaysWhatItCannotFollowAndIncludesIt(t *testing.T) {
	for source, ignore := range map[string]string{
		`import(name)`:                        "import()",
		`try { import(name) } catch {}`:       "import()",
		`import(name || "../effects/fog.js")`: "import()",
		`require(name)`:                       "require()",
		`new Worker(address)`:                 "Worker()",
		`importScripts(...names)`:             "importScripts()",
		`import.meta.glob(patterns)`:          "import.meta.glob()",
		`import.meta.glob("../gone/*.js")`:    "gone",
		`import.meta.glob("~/effects/*.js")`:  "~",
		`require.context("../gone")`:          "gone",
		"import(`${base}/main.js`)":           "main.js",
		"import(`https://cdn.example/${a}`)":  "cdn.example",
	} {
		t.Run(source, func(t *testing.T) {
			effects(source).enter(t)
			report := scanPaths(t, "src")
			checkFeatures(t, report, view1+" queries uniform-buffers")
			if len(report.Diagnostics) != 1 || !strings.Contains(report.Diagnostics[0].String(), "src/main.ts:2:") {
				t.Errorf("diagnostics: %v", report.Diagnostics)
			}
			checkFeatures(t, scanWith(t, generator.ScanOptions{Paths: []string{"src"}, Ignore: []string{ignore}}), "-"+view1)
		})
	}
}

func TestScanFollowsShaderIncludes(t *testing.T) {
	const volume = "uniform sampler3D volume;"
	for directive, want := range map[string]struct {
		features string
		warnings int
	}{
		`#include "./b.glsl"`:                      {"textures-3d -vertex-inputs", 0},
		`#  include b;`:                            {"textures-3d -vertex-inputs", 0},
		`#include "chunks/c.inc"`:                  {"textures-3d -vertex-inputs", 0},
		`#include "library/noise.glsl"`:            {"textures-3d -vertex-inputs", 0},
		`#pragma glslify: n = require(library)`:    {"textures-3d -vertex-inputs", 0},
		`#pragma glslify: n = require('./b', a=b)`: {"textures-3d -vertex-inputs", 0},
		`#include <common>`:                        {"-textures-3d", 0},
		`// #include "./b.glsl"`:                   {"-textures-3d", 0},
		`#include "./gone.glsl"`:                   {"textures-3d vertex-inputs -sync-objects", 1},
	} {
		t.Run(directive, func(t *testing.T) {
			tree{
				"src/main.js":                     `import a from "../shaders/a.frag"; c.getContext("webgl2")`,
				"shaders/a.frag":                  directive + "\nvoid main() {}",
				"shaders/b.glsl":                  "#include \"a.frag\"\n" + volume,
				"shaders/chunks/c.inc":            `#include "../b.glsl"`,
				"node_modules/library/noise.glsl": volume,
				"node_modules/library/index.glsl": volume,
			}.enter(t)
			report := scanPaths(t, "src")
			checkFeatures(t, report, want.features)
			if len(report.Diagnostics) != want.warnings {
				t.Errorf("diagnostics: %v", report.Diagnostics)
			}
		})
	}
	tree{"main.js": "c.getContext('webgl2'); glsl`#pragma glslify: n = require(./b.glsl)`", "b.glsl": volume}.enter(t)
	checkFeatures(t, scanPaths(t, "main.js"), "textures-3d -vertex-inputs")
}

func TestScanReadsComponentsAndTheirTemplates(t *testing.T) {
	for _, each := range []struct{ name, source, place string }{
		{"a.vue", `<button @click="gl.texImage3D()">`, "1:20"},
		{"a.vue", `<p v-on:click.once="n++; gl!.texImage3D(n as 1)">`, "1:30"},
		{"a.vue", `<canvas :ref="(c) => gl.texImage3D()" />`, "1:25"},
		{"a.vue", `<p>{{ gl.texImage3D() }}</p>`, "1:10"},
		{"a.vue", "<template><textarea /></template>\n<script>gl.texImage3D()</script>", "2:12"},
		{"a.vue", "<template lang=\"pug\">\np(@click=\"gl.texImage3D()\")</template>", "2:14"},
		{"a.svelte", `{#if a}Don't{/if}<p on:click={() => { if (a > b) gl.texImage3D() }}>`, "1:53"},
		{"a.astro", "---\nimport B from '../lib/B.astro';\nif (!B) return null;\n---\n<B />", "lib/B.astro:1:29"},
		{"a.astro", "---\nimport { Image } from 'astro:assets';\n---\n<Title />\n<script>(gl as GL).texImage3D()</script>", "5:20"},
		{"a.astro", `{items.map((i) => <p onclick="gl.texImage3D()">it's {i}</p>)}`, "1:34"},
		{"a.html", `<p (click)="gl.texImage3D()">`, "1:16"},
		{"a.html", `<p x-init="gl.texImage3D()">`, "1:15"},
		{"a.js", "template = `<p @click=\"gl['texImage3D'](gl.fenceSync())\"></p>`", "1:28"},
		{"a.js", `import "../lib/post.mdx"`, "lib/post.mdx:2:18"},
	} {
		t.Run(each.source, func(t *testing.T) {
			tree{
				"src/" + each.name: each.source,
				"src/main.js":      `c.getContext("webgl2")`,
				"src/idle.svelte":  `<!-- {gl.createQuery()} --><p title="gl.createQuery()">createQuery</p><style>p { createQuery: 0 }</style>`,
				"lib/B.astro":      `<script>const a: 1 = 1;  gl.texImage3D()</script>`,
				"lib/post.mdx":     "# It's a post\n<A ref={() => gl.texImage3D()} />",
			}.enter(t)
			report := scanPaths(t, "src")
			checkFeatures(t, report, "textures-3d -queries -"+view1)
			if place := scanned(report, "textures-3d").Place.String(); !strings.HasSuffix(place, each.place) || len(report.Diagnostics) > 0 {
				t.Errorf("found at %s, want %s; diagnostics: %v", place, each.place, report.Diagnostics)
			}
		})
	}
}

func TestScanReadsOnPastAnElementThatIsTooLongToParse(t *testing.T) {
	report := scanTree(t, tree{"a.html": "<script>/*" + strings.Repeat(" ", 33<<20) + "*/ c.getContext('webgl2').fenceSync()</script>"})
	checkFeatures(t, report, "sync-objects")
	if len(report.Diagnostics) != 1 || !strings.Contains(report.Diagnostics[0].Message, "an element is too long") {
		t.Errorf("diagnostics: %v", report.Diagnostics)
	}
}
