//go:build nodegl

package e2e_test

import (
	"encoding/base64"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/e2e/internal/picture"
	"github.com/webglshim/webglshim/generator"
)

// scripts/test-node builds the package gl and runs this.
func TestNodeDrawsTheNativePictures(t *testing.T) {
	root := projectRoot(t)
	files := bundleApp(t, filepath.Join(root, "e2e", "testdata", "apps", "node-example", "app.js"))
	files["page.html"] = []byte(`<body><script type="module" src="app.js"></script>`)
	references := visit[map[string]string](t, browsertest.Pool(t), "native", files.handler(), "pictures")
	if len(references) == 0 {
		t.Fatal("the page drew no scene")
	}

	folder := t.TempDir()
	if *pictures != "" {
		folder = must(filepath.Abs(*pictures))(t)
	}
	shim := filepath.Join(t.TempDir(), "webglshim.mjs")
	writeFile(t, shim, site{}.add("", must(generator.Build(generator.Options{}))(t).Files)["webglshim.mjs"])
	t.Log(execute(t, filepath.Join(root, "examples", "node"), nil, "xvfb-run", "--auto-servernum", "node", "render.js", shim, folder))

	for name, address := range references {
		t.Run(name, func(t *testing.T) {
			_, encoded, _ := strings.Cut(address, ",")
			want := must(picture.Decode(must(base64.StdEncoding.DecodeString(encoded))(t)))(t)
			got := must(picture.Decode(must(os.ReadFile(filepath.Join(folder, name+".png")))(t)))(t)
			if picture.Blank(want) {
				t.Fatal("the native picture is blank")
			}
			if mismatch := picture.Compare(want, got, picture.DefaultLimits()).Mismatch; mismatch != "" {
				t.Error(mismatch)
			}
		})
	}
}
