package glsltext

import (
	"strings"
	"testing"
)

func TestStageOfName(t *testing.T) {
	for name, want := range map[string]string{
		"a.vert": Vertex, "dir/A.FRAG": Fragment, "a.vs.glsl": Vertex, "a_fs.glsl": Fragment, "vertex.glsl": Vertex,
		"vertex.frag": Fragment, "vertex_colors.glsl": "", "frag/water.glsl": "", "convert.glsl": "", "-": "", "": "",
	} {
		if got := StageOfName(name); got != want {
			t.Errorf("%q: got %q, want %q", name, got, want)
		}
	}
}

func TestStageOfSourceIgnoresComments(t *testing.T) {
	for source, want := range map[string]string{
		"void main() { gl_Position = vec4(0); } // sets gl_FragCoord": Vertex,
		"/* gl_Position */ out vec4 c; void main() { c = vec4(1); }":  Fragment,
		"vec4 my_gl_Position; void main() { discard; }":               Fragment,
		"gl_Position = p;\n#else\ngl_FragColor = c;":                  "",
	} {
		if got := StageOfSource(source); got != want {
			t.Errorf("%q: got %q, want %q", source, got, want)
		}
	}
}

func TestOnlySpaceBeforeAVersionIsDropped(t *testing.T) {
	if got, lines := TrimToVersion("\n \n\t#version 300 es\n"); got != "#version 300 es\n" || lines != 2 {
		t.Errorf("got %q and %d lines", got, lines)
	}
	if got, lines := TrimToVersion("\n#define A\n"); got != "\n#define A\n" || lines != 0 {
		t.Errorf("got %q and %d lines", got, lines)
	}
}

func FuzzWords(f *testing.F) {
	f.Add("\n#version 300 es\nvoid main() { /* a */ gl_Position = 1e5; } // b")
	f.Fuzz(func(t *testing.T, source string) {
		for offset, word := range Words(source) {
			if word == "" || !strings.HasPrefix(source[offset:], word) {
				t.Fatalf("%q is not at %d", word, offset)
			}
		}
		if trimmed, _ := TrimToVersion(source); Is300(trimmed) != Is300(source) {
			t.Error("trimming changed the version")
		}
	})
}
