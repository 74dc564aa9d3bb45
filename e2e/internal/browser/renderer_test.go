package browser_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/e2e/internal/pagescript"
)

func TestMediumpHas16BitsOnMesaOnly(t *testing.T) {
	script, err := pagescript.Compile(os.DirFS("."), "testdata/mediump.ts", nil)
	if err != nil {
		t.Fatal(err)
	}
	for renderer, want := range map[browser.Renderer]string{
		browser.SwiftShader: "mediump float: exact, mediump int: exact, highp float: exact, highp int: exact",
		browser.Mesa:        "mediump float: lost, mediump int: lost, highp float: exact, highp int: exact",
	} {
		pool := browsertest.Pool(t)
		pool.Renderer = renderer
		page, err := pool.NewPage(t.Context(), browser.Devices()[0])
		if err != nil {
			t.Fatal(err)
		}
		if err := page.Open(t.Context(), "data:text/html,"); err != nil {
			t.Fatal(err)
		}
		if got, err := browser.Eval[string](t.Context(), page, script+"found"); got != want {
			t.Errorf("%s: got %q, %v", renderer, got, err)
		}
	}
}

func TestMesaIsNotSilentlyReplaced(t *testing.T) {
	pool := browsertest.Pool(t)
	pool.Renderer, pool.Flags = browser.Mesa, []string{"use-angle=swiftshader"}
	if _, err := pool.Version(t.Context(), browser.Native()); err == nil || !strings.Contains(err.Error(), "libegl-mesa0") {
		t.Errorf("got %v", err)
	}
}

func TestAProfileMayLieAtAnyPath(t *testing.T) {
	contents, _ := os.ReadFile("../device/testdata/device-v1.json")
	path := filepath.Join(t.TempDir(), "living room, left")
	if err := os.WriteFile(path, contents, 0o600); err != nil {
		t.Fatal(err)
	}
	hosts, err := browser.ParseHosts(path+":-webgl_depth_texture", "ios-12,../device/testdata/device-v1.json")
	if err != nil || len(hosts) != 3 || hosts[0].Name != path+":-WEBGL_depth_texture" || hosts[0].Device == nil || hosts[2].Device == nil {
		t.Errorf("got %+v, %v", hosts, err)
	}
}
