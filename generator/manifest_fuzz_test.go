package generator_test

import (
	"testing"

	"github.com/webglshim/webglshim/generator"
)

func FuzzParseManifest(f *testing.F) {
	f.Add([]byte(`{"format": "webglshim-manifest", "formatVersion": 1, "files": [{"name": "a", "size": 1}]}`))
	f.Add([]byte(`{"name": "my app", "icons": []}`))
	f.Fuzz(func(t *testing.T, contents []byte) {
		if manifest, err := generator.ParseManifest(contents); err == nil && (manifest.Format != "webglshim-manifest" || manifest.FormatVersion != 1) {
			t.Errorf("accepted %+v", manifest)
		}
	})
}
