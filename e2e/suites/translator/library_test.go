package translator_test

import (
	"io/fs"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/internal/glslshrink"
	"github.com/webglshim/webglshim/polyfills"
)

// libraryShaders puts each file of the library after those that it calls, under each set of macros that it knows.
var libraryShaders = []struct {
	stage, macros string
	files         []string
}{
	{"vert", "", []string{"halves"}},
	{"vert", "genType=float,integer=int", []string{"math", "matrices", "bits"}},
	{"vert", "genType=vec3,integer=uint", []string{"math"}},
	{"frag", "", []string{"small-integers"}},
	{"frag", "genType=float", []string{"varyings", "derivatives", "mediump"}},
	{"frag", "genType=vec4", []string{"varyings", "derivatives", "mediump"}},
	{"frag", "", []string{"bits", "integer-texels"}},
	{"frag", "NO_HIGHP", []string{"integer-texels"}},
	{"vert", "HAS_LOD", []string{"sampler-state", "sampling", "filtering"}},
	{"frag", "NO_HIGHP,ARRAY,SHADOW", []string{"sampler-state", "sampling", "filtering"}},
	{"frag", "CLAMPED", []string{"sampler-state", "sampling", "filtering"}},
	{"frag", "VOLUME", []string{"sampler-state", "sampling", "filtering"}},
}

func TestTheLibraryIsValidAsWrittenAndShrunk(t *testing.T) {
	unchecked, err := fs.Glob(polyfills.FS, "glsl/library/*.glsl")
	if err != nil {
		t.Fatal(err)
	}
	for _, shader := range libraryShaders {
		head := "#version 300 es\nprecision highp float;\nprecision highp int;\nvoid main() {}\n"
		for macro := range strings.FieldsFuncSeq(shader.macros, func(r rune) bool { return r == ',' }) {
			head += "#define " + strings.ReplaceAll(macro, "=", " ") + "\n"
		}
		var text strings.Builder
		for _, file := range shader.files {
			name := path.Join("glsl/library", file+".glsl")
			source, err := polyfills.FS.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			text.Write(source)
			unchecked = slices.DeleteFunc(unchecked, func(other string) bool { return other == name })
		}
		name := strings.Join(shader.files, "+") + " with " + shader.macros + "." + shader.stage
		validate(t, name, head+text.String())
		validate(t, "shrunk "+name, head+glslshrink.Shrink(text.String()))
	}
	if len(unchecked) > 0 {
		t.Errorf("no shader of this test holds %v", unchecked)
	}
}
