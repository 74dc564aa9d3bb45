package generator_test

import (
	"bytes"
	"crypto/sha512"
	"encoding/base64"
	"encoding/json"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/dop251/goja"

	"github.com/webglshim/webglshim/generator"
)

func mustBuild(t *testing.T, options generator.Options) *generator.Result {
	t.Helper()
	result, err := generator.Build(options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func builtFile(t *testing.T, result *generator.Result, name string) []byte {
	t.Helper()
	index := slices.IndexFunc(result.Files, func(f generator.File) bool { return f.Name == name })
	if index < 0 {
		t.Fatalf("the build has no %s", name)
	}
	return result.Files[index].Contents
}

func TestSameOptionsGiveSameBytes(t *testing.T) {
	for _, pair := range [][2]generator.Options{
		{{}, {GlobalName: "webglshim"}},
		{{Features: []string{"instancing", "extensions"}}, {Features: []string{"extensions", " instancing", "extensions"}}},
	} {
		if !reflect.DeepEqual(mustBuild(t, pair[0]), mustBuild(t, pair[1])) {
			t.Errorf("%+v and %+v differ", pair[0], pair[1])
		}
	}
}

// The two small limits are promises. The whole bundle misses its goal of 70 KB; its limit stops it growing.
func TestBundlesStayWithinTheirSizes(t *testing.T) {
	for features, limit := range map[string]int{"extensions": 2 * 1024, "extensions,vertex-arrays": 5 * 1024, "": 178 * 1024} {
		manifest := mustBuild(t, generator.Options{Features: strings.FieldsFunc(features, func(r rune) bool { return r == ',' })}).Manifest
		if script := manifest.Files[0]; script.Name != "webglshim.js" || script.GzipSize > limit {
			t.Errorf("features %q: %s is %d bytes gzipped, and the limit is %d", features, script.Name, script.GzipSize, limit)
		}
	}
}

func TestManifestDescribesEveryFile(t *testing.T) {
	result := mustBuild(t, generator.Options{})
	manifest, err := generator.ParseManifest(builtFile(t, result, "manifest.json"))
	if err != nil || !reflect.DeepEqual(manifest, result.Manifest) {
		t.Fatalf("manifest.json reads as %+v, %v", manifest, err)
	}
	if len(manifest.Files) != len(result.Files)-1 || len(manifest.Features) != len(generator.Features()) {
		t.Errorf("it lists %d files and %d features", len(manifest.Files), len(manifest.Features))
	}
	for _, file := range manifest.Files {
		contents := builtFile(t, result, file.Name)
		digest := sha512.Sum384(contents)
		if file.Size != len(contents) || file.Integrity != "sha384-"+base64.StdEncoding.EncodeToString(digest[:]) {
			t.Errorf("wrong entry %+v", file)
		}
	}
}

func TestStoredManifestOpensWhole(t *testing.T) {
	stored, err := os.ReadFile("testdata/manifest-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	manifest, err := generator.ParseManifest(stored)
	if err != nil {
		t.Fatal(err)
	}
	if again, _ := json.MarshalIndent(manifest, "", "  "); !bytes.Equal(again, bytes.TrimSpace(stored)) {
		t.Errorf("it reads as %s", again)
	}
	newer := bytes.Replace(stored, []byte(`"formatVersion": 1`), []byte(`"formatVersion": 99`), 1)
	if _, err := generator.ParseManifest(newer); err == nil || !strings.Contains(err.Error(), "upgrade") {
		t.Errorf("a newer format gives %v", err)
	}
}

func TestScriptsLinkToSourceMapsThatHoldTheirSources(t *testing.T) {
	result := mustBuild(t, generator.Options{Features: []string{"extensions"}})
	for _, name := range []string{"webglshim.js", "webglshim.auto.js", "webglshim.mjs", "webglshim.cjs"} {
		if !bytes.HasSuffix(builtFile(t, result, name), []byte("sourceMappingURL="+name+".map\n")) {
			t.Errorf("%s has no link to its map", name)
		}
		var sourceMap struct{ Sources, SourcesContent []string }
		if err := json.Unmarshal(builtFile(t, result, name+".map"), &sourceMap); err != nil {
			t.Fatal(err)
		}
		if !slices.Contains(sourceMap.Sources, "webglshim:extensions/apply/index.ts") || len(sourceMap.SourcesContent) != len(sourceMap.Sources) {
			t.Errorf("%s.map has the sources %v", name, sourceMap.Sources)
		}
	}
}

func TestEachFeatureBuildsAloneAndDefinesOneGlobal(t *testing.T) {
	exports := []string{
		"applyExtensions", "asWebGL1", "asWebGL2", "getAndApplyExtension", "getContext", "install",
		"polyfillExtensions", "report", "translateShader",
	}
	for _, feature := range generator.Features() {
		result := mustBuild(t, generator.Options{Features: []string{feature.ID}, GlobalName: "$shim"})
		vm := goja.New()
		if _, err := vm.RunProgram(compile(t, feature.ID, builtFile(t, result, "webglshim.js"))); err != nil {
			t.Fatal(err)
		}
		if globals := vm.GlobalObject().Keys(); !slices.Equal(globals, []string{"$shim"}) {
			t.Fatalf("%s defines %v", feature.ID, globals)
		}
		if got := slices.Sorted(slices.Values(vm.Get("$shim").ToObject(vm).Keys())); !slices.Equal(got, exports) {
			t.Errorf("%s exports %v", feature.ID, got)
		}
	}
}

func TestEachPartHoldsOnlyWhatItsHostCanUse(t *testing.T) {
	const up, down = "glsl/up/index.ts", "glsl/down/index.ts"
	const view1, view2, instancing = "webgl1-view/index.ts", "webgl2-view/index.ts", "extensions/instancing/index.ts"
	for _, c := range []struct {
		features           string
		onWebGL1, onWebGL2 []string
	}{
		{"", []string{up, down, view2, instancing}, []string{up, down, view1}},
		{"webgl1-on-webgl2 instancing", []string{up, instancing}, []string{up, view1}},
		{"webgl2-on-webgl1", nil, nil},
	} {
		result := mustBuild(t, generator.Options{Features: strings.Fields(c.features)})
		for name, want := range map[string][]string{"webglshim.on-webgl1.js.map": c.onWebGL1, "webglshim.on-webgl2.js.map": c.onWebGL2} {
			var sourceMap struct{ Sources []string }
			if slices.ContainsFunc(result.Files, func(f generator.File) bool { return f.Name == name }) {
				if err := json.Unmarshal(builtFile(t, result, name), &sourceMap); err != nil {
					t.Fatal(err)
				}
			}
			got := slices.DeleteFunc([]string{up, down, view1, view2, instancing}, func(source string) bool {
				return !slices.Contains(sourceMap.Sources, "webglshim:"+source)
			})
			if !slices.Equal(got, want) {
				t.Errorf("features %q: %s lists %v, want %v", c.features, name, got, want)
			}
		}
	}
}

func TestNoMinifyKeepsNames(t *testing.T) {
	options := generator.Options{Features: []string{"vertex-arrays"}}
	for _, options.NoMinify = range []bool{false, true} {
		if kept := bytes.Contains(builtFile(t, mustBuild(t, options), "webglshim.js"), []byte("function loadPointer(")); kept != options.NoMinify {
			t.Errorf("NoMinify is %t, and names kept is %t", options.NoMinify, kept)
		}
	}
}

func TestUnusableGlobalNamesAreRejected(t *testing.T) {
	for _, name := range []string{"my-shim", "1st", "class", "a.b", "a;b", "undefined", "window", "let"} {
		if _, err := generator.Build(generator.Options{GlobalName: name}); err == nil || !strings.Contains(err.Error(), name) {
			t.Errorf("%q gives %v", name, err)
		}
	}
}
