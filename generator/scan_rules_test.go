package generator_test

import (
	"testing"
)

const (
	view1 = "webgl1-on-webgl2"
	view2 = "webgl2-on-webgl1"
)

// A scanRule lists features that must be found and, each after a minus sign, ones that must not.
type scanRule struct {
	claim, source, features string
}

func checkRules(t *testing.T, name, prefix string, rules []scanRule) {
	t.Helper()
	for _, rule := range rules {
		t.Run(rule.claim, func(t *testing.T) {
			report := scanTree(t, tree{name: prefix + rule.source})
			checkFeatures(t, report, rule.features)
			if len(report.Diagnostics) > 0 {
				t.Errorf("unexpected %v", report.Diagnostics)
			}
		})
	}
}

func TestScanChoosesViewsByTheContextsAskedFor(t *testing.T) {
	const only1, only2, both, neither = view1 + " -" + view2, view2 + " -" + view1, view1 + " " + view2, "-" + view1 + " -" + view2
	const wrapper = "function make(type) { return canvas.getContext(type) }\n"
	checkRules(t, "app.js", "", []scanRule{
		{"WebGL1", `c.getContext("webgl")`, only1 + " glsl-upgrade"},
		{"the prefixed name", `c.getContext('experimental-webgl')`, only1},
		{"WebGL2", "c?.getContext(`webgl2`, {})", only2 + " glsl-downgrade"},
		{"a fallback", `c.getContext("webgl2") || c.getContext("webgl")`, both},
		{"a choice", `c.getContext(modern ? "webgl2" : "webgl")`, both},
		{"a wrapper", wrapper + `make("webgl")`, only1},
		{"a list", `for (const t of "webgl2 webgl".split(" ")) c.getContext(t)`, both},
		{"a computed type", "c.getContext(`webgl${version}`)", both},
		{"an escaped type", `c["getContext"]("\x77ebgl" + "2")`, only2},
		{"the shim's getContext", `webglshim.getContext(c, "webgl2")`, only2},
		{"the shim's view", `regl({ gl: asWebGL1(gl) })`, only1},
		{"a 2D canvas", `c.getContext("2d"); tags.push("webgl")`, neither},
		{"a label that cannot reach getContext", `c.getContext("webgl2"); track("webgl")`, only2},
		{"a canvas called webgl", wrapper + `make("webgl2"); document.getElementById("webgl"); <canvas className="webgl" />`, only2},
		{"a variable called webgl", wrapper + `const webgl = make("webgl2"); use(webgl)`, only2},
		{"a comparison", wrapper + `make("webgl2"); if (backend === "webgl") log()`, only2},
		{"a comparison with the type passed on", `let type = chosen || "webgl2"; if (type === "webgl") log(); c.getContext(type)`, both},
		{"comments", "// c.getContext('webgl2')\n/* gl.texImage3D() */ c.getContext('webgl')", only1},
		{"regular expressions", `if (a) /getContext("webgl2")/.test(b); c.getContext("webgl")`, only1},
		{"messages", `c.getContext("webgl"); show("first call canvas.getContext('webgl2') for gl.texImage3D()")`, only1},
		{"a check of the class", `c.getContext("webgl"); new2 = typeof WebGL2RenderingContext`, only1},
		{"a table of constants", `c.getContext("webgl"); const GL = { TEXTURE_3D: 32879, texImage3D: 1 }`, only1 + " -textures-3d"},
		{"methods with everyday names", `c.getContext("webgl"); db.createQuery(); url.getQueryParameter("a")`, only1},
		{"WebGL2's names for applied extensions", `applyExtensions(gl = c.getContext("webgl")); gl.createVertexArray()`, only1 + " extensions vertex-arrays -instancing"},
		{"a WebGL2 call that nothing guards", `c.getContext("webgl"); other.texImage3D()`, both + " textures-3d"},
		{"a WebGL2 call behind a version check", `gl = c.getContext("webgl"); if (gl instanceof WebGL2RenderingContext) gl.texImage3D()`, only1},
		{"WebGL2 calls on a context from elsewhere", `export const draw = (g) => { g.useProgram(p); g.texStorage2D() }`, only2},
		{"WebGL1 extensions on a context from elsewhere", `g.getExtension("oes_vertex_array_object")`, only1 + " vertex-arrays"},
		{"WebGL2's constants alone", `export const target = (g) => g.TEXTURE_3D`, only2 + " textures-3d"},
		{"a piece of a 300 es shader alone", `export default "uniform sampler3D volume;"`, only2 + " textures-3d"},
		{"a context of unknown version", `export const draw = (g) => g.drawArrays(4, 0, 3)`, both},
		{"a script in a string", `eval("const gl = c.getContext(\"webgl2\");\n// not \"webgl\"\ngl.fenceSync()")`, only2 + " sync-objects"},
		{"the translator alone", `translateShader(source, options)`, "glsl-upgrade glsl-downgrade " + neither},
	})
}

func TestScanChoosesCapabilitiesByAnySignOfThem(t *testing.T) {
	const none = "-textures-3d -uniform-buffers -vertex-inputs -queries -sync-objects -sampler-objects -transform-feedback"
	checkRules(t, "app.js", "const g = c.getContext('webgl2');\n", []scanRule{
		{"a bare draw needs none", `g.clear(16384); g.drawArrays(4, 0, 3)`, view2 + " " + none},
		{"a method", `g.createSampler()`, "sampler-objects textures -textures-3d"},
		{"a destructured method", `const { fenceSync } = g`, "sync-objects"},
		{"a constant", `g.bindBuffer(g.UNIFORM_BUFFER, b)`, "uniform-buffers"},
		{"an inlined constant", `g.bindBuffer(35345, b)`, "uniform-buffers"},
		{"an inlined constant in hexadecimal", `const target = 0x806F; use(target)`, "textures-3d"},
		{"a method in brackets", `g["blitFramebuffer"]()`, "framebuffer-blit -queries"},
		{"a method put together", `g["texImage" + n + "D"]()`, "textures-3d -queries"},
		{"a method put together by a compiler", `const name = "texStorage".concat(n, "D")`, "textures-3d"},
		{"a method that could be any", `g[name](...values)`, "queries textures-3d uniform-buffers"},
		{"a computed method of something else", `handlers[name](); const value = g[name]`, none},
		{"WebAssembly", `WebAssembly.instantiate(b, { source: (s, t) => g.shaderSource(s, t) })`, "queries uniform-buffers"},
		{"GLSL in a string", `const vertex = "void main(){gl_Position=at(gl_VertexID);}"`, "vertex-inputs"},
		{"GLSL in a template", "const chunk = glsl`${a} uniform highp sampler2DArray ${name};`", "textures-3d"},
		{"a flat varying", `const s = "flat out int id;"`, "flat-varyings"},
		{"flat as another word", `list.flat(); const style = "flat", s = "bool flat_shading;"`, none},
		{"multi-draw", `gl.getExtension("WEBGL_multi_draw")`, "multi-draw"},
		{"a uniform block", `const s = "uniform Light\n{ vec4 tint; };"`, "uniform-buffers"},
		{"a shader module of a development bundle", `eval("exports.a = '// sky\\nuniform sampler3D s;'")`, "textures-3d"},
		{"GLSL in pieces", `lines.push("precision highp sampler3D")`, "textures-3d"},
		{"GLSL comments", "const s = `// no sampler3D here\nvoid main() { /* gl_VertexID */ }`", none},
		{"error messages", `throw Error("sampler3D"); console.warn("texImage3D"); say("this device has no texImage3D; sorry")`, none},
		{"shaders that are fetched", `g.shaderSource(s, await (await fetch(url)).text())`, "vertex-inputs uniform-buffers -queries"},
		{"a shader file that is missing", `const own = "void main() {}"; fetch("sky.frag")`, "vertex-inputs -queries"},
	})
}

func TestScanReadsTypeScriptWithoutItsTypes(t *testing.T) {
	checkRules(t, "app.tsx", "", []scanRule{{
		"types, generics and JSX text",
		`import type { Thing } from "types-only";
		type Kind = "webgl" | "webgl2";
		interface Shim { texImage3D(): void }
		const kind: Kind = "webgl2";
		export const View = <T,>(p: T) => <p>Don't use ` + "`" + ` or http://x <canvas ref={(c) => c!.getContext(kind)!.fenceSync(0, 0)} /></p>;`,
		view2 + " sync-objects -textures-3d -" + view1,
	}})
}

func TestScanReadsPages(t *testing.T) {
	checkRules(t, "index.html", "<!doctype html><canvas id=webgl></canvas>\n", []scanRule{
		{"text and comments", `<p>c.getContext("webgl2")</p><!-- <script>c.getContext("webgl")</script> -->`, "-" + view1 + " -" + view2},
		{"an inline script", `<SCRIPT>if (a < b) c.getContext("webgl")</SCRIPT>`, view1},
		{"a handler", `<body onload="start(c.getContext(&quot;webgl2&quot;))">`, view2},
		{"a shader tag", "<script type='x-shader/x-vertex'>\n#version 300 es\nvoid main() { gl_Position = vec4(gl_VertexID); }</script>", view2 + " vertex-inputs"},
		{"a worker's script", `<script type="text/js-worker">onmessage = (e) => e.data.getContext("webgl2")</script>`, view2},
		{"data", `<script type="application/json">{"keywords": ["webgl"]}</script>`, "-" + view1},
		{"a component's TypeScript", `<script lang="ts">const gl: unknown = c.getContext("webgl2")</script>`, view2},
	})
}

func TestScanOfLibraries(t *testing.T) {
	for path, features := range map[string]string{
		"regl/dist/regl.js":                    view1 + " vertex-arrays instancing -" + view2,
		"regl/dist/regl.min.js":                view1 + " vertex-arrays instancing -" + view2,
		"three-webgl1/build/three.min.js":      view1 + " -" + view2,
		"three/build/three.module.js":          view2 + " textures-3d uniform-buffers -transform-feedback -" + view1,
		"maplibre-gl/dist/maplibre-gl.mjs":     view2 + " textures -" + view1,
		"twgl.js/dist/7.x/twgl-full.module.js": view1 + " " + view2 + " transform-feedback",
	} {
		t.Run(path, func(t *testing.T) {
			report := scanPaths(t, "../node_modules/"+path)
			if len(report.Diagnostics) > 0 {
				t.Fatalf("%v; if a package is missing, run `npm ci`", report.Diagnostics)
			}
			checkFeatures(t, report, features)
			if len(refusedUses(report)) > 0 {
				t.Errorf("caveats: %v", report.Caveats)
			}
		})
	}
}
