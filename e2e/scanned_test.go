package e2e_test

import (
	"encoding/base64"
	"image"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/e2e/internal/picture"
	"github.com/webglshim/webglshim/generator"
)

func TestScannedBuildsDrawTheNativePicture(t *testing.T) {
	pool := browsertest.Pool(t)
	for _, c := range []struct {
		app, leftOut string
		hosts        []string
	}{
		{"regl", "webgl2-on-webgl1", []string{"webgl2", "webgl1:-ANGLE_instanced_arrays"}},
		{"three", "webgl1-on-webgl2", []string{"webgl1"}},
	} {
		t.Run(c.app, func(t *testing.T) {
			sources := filepath.Join(projectRoot(t), "e2e", "testdata", "apps", c.app)
			files := bundleApp(t, filepath.Join(sources, "app.js"))
			minified := filepath.Join(t.TempDir(), "app.js")
			writeFile(t, minified, files["app.js"])
			draw := func(host, shimTag string) *image.NRGBA {
				files["page.html"] = []byte(shimTag + `<body><script type="module" src="app.js"></script>`)
				return decodeDataURL(t, visit[string](t, pool, host, files.handler(), "picture"))
			}
			want := draw("native", "")
			if picture.Blank(want) {
				t.Fatal("the native picture is blank")
			}

			for form, path := range map[string]string{"sources": sources, "minified bundle": minified} {
				report := must(generator.Scan(t.Context(), generator.ScanOptions{Paths: []string{path}}))(t)
				if len(report.Diagnostics) > 0 {
					t.Errorf("%s: %v", form, report.Diagnostics)
				}
				built := must(generator.Build(generator.Options{Scan: report}))(t)
				if slices.ContainsFunc(built.Manifest.Features, func(f generator.ManifestFeature) bool { return f.ID == c.leftOut }) {
					t.Errorf("%s: the build holds %s: %v", form, c.leftOut, built.Manifest.Features)
				}
				files.add("", built.Files)
				for _, host := range c.hosts {
					got := draw(host, `<script src="webglshim.auto.js"></script>`)
					if mismatch := picture.Compare(want, got, picture.DefaultLimits()).Mismatch; mismatch != "" {
						t.Errorf("%s, on %s: %s", form, host, mismatch)
					}
				}
			}
		})
	}
}

func decodeDataURL(t *testing.T, address string) *image.NRGBA {
	t.Helper()
	_, encoded, _ := strings.Cut(address, ",")
	return must(picture.Decode(must(base64.StdEncoding.DecodeString(encoded))(t)))(t)
}
