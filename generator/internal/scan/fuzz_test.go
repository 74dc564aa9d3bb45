package scan

import (
	"encoding/base64"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/internal/textfile"
)

// FuzzFile reads any bytes as each sort of file. Every clue must lead back to a place in it.
func FuzzFile(f *testing.F) {
	for _, seed := range []string{
		"import a from 'b'; const gl = c.getContext(`webgl${v}`); gl['texImage' + n + 'D'](0x806f); gl[x]()",
		"eval(\"c.getContext(\\\"webgl2\\\")\"); type == 'webgl'; s = `#version 300 es\nvoid main() { gl_VertexID; }`",
		"<script type=importmap>{\"imports\":{}}</script><script lang=ts>let a: 1 = gl.fenceSync(</script><p onclick='a.getContext(\"webgl\")'>",
		"\n#version 300 es\n#extension GL_OES_standard_derivatives : enable\nuniform sampler3D s; void main() {}",
		"---\nimport.meta.glob(['./*', '!a'], {base: '..'}); require.context('.', false, /a/)\n---\n<a @b='import(c)' d={import(`./e/${f}`)}>{{ g }}",
		"#include \"a.glsl\"\n#pragma glslify: b = require(c)",
		")]}`${'webgl'.split(getContext(\"webgl2\"",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, contents []byte) {
		for _, name := range []string{"a.js", "a.tsx", "a.html", "a.astro", "a.vue", "a.frag", "a"} {
			read := &file{path: name, shown: name, text: textfile.Decode(contents)}
			read.read()
			var spots []spot
			for _, c := range read.clues {
				spots = append(spots, c.spot)
			}
			for _, ref := range read.references {
				spots = append(spots, ref.spot)
				namesFor(ref.specifier)
			}
			for _, shader := range read.shaders {
				spots = append(spots, shader.spotAt(len(shader.source), ""))
			}
			for _, at := range spots {
				if place := at.place(); place.Line < 1 || place.Line > strings.Count(read.text, "\n")+1 || place.Column < 1 {
					t.Errorf("%s: %+v is outside the file", name, place)
				}
			}
			gather([]*file{read}).needs()
		}
	})
}

func FuzzSourceMap(f *testing.F) {
	f.Add(`{"version": 3, "sources": ["a.ts"], "names": ["n"], "mappings": "AAAA,gZAOAA,sBACA;AACA"}`)
	f.Add(`{"version": 3, "sections": [{"offset": {"line": 0, "column": 0}}]}`)
	f.Fuzz(func(t *testing.T, sourceMap string) {
		linked := &file{text: "//# sourceMappingURL=data:application/json;base64," + base64.StdEncoding.EncodeToString([]byte(sourceMap))}
		if source := linked.sourceOf(Place{Line: 1, Column: 401}); strings.ContainsAny(source, "\n\x1b") {
			t.Errorf("%q cannot go in a message", source)
		}
	})
}
