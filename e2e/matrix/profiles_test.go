package matrix

import (
	"context"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/e2e/internal/device"
)

const storedProfile = "../internal/device/testdata/device-v1.json"

// The probe tries what the hosts enforce, so each checks the other.
func TestAVisitingDeviceLeavesItsProfile(t *testing.T) {
	t.Parallel()
	pool := browsertest.Pool(t)
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	files := make(chan []byte, 1)
	options := Options{Filter: "^instancing/", Hosts: []string{"native"}, OnProfile: func(file []byte) { files <- file }}
	check, err := Serve(ctx, "", options, func(*Report, error) {})
	if err != nil {
		t.Fatal(err)
	}
	defer check.Close()

	// This one filters halves with no extension that says so, and takes floats in one format.
	unlisted := browser.Devices()[0]
	unlisted.Name = "unlisted"
	unlisted.Device.Extensions = []string{"EXT_sRGB", "OES_texture_float", "OES_texture_half_float", "WEBGL_depth_texture"}
	unlisted.Device.Textures = []string{"RGBA/FLOAT", "RGBA/HALF_FLOAT_OES", "RGB/HALF_FLOAT_OES"}

	for _, host := range append(browser.Devices(), unlisted) {
		page, err := pool.NewPage(ctx, host)
		if err == nil {
			err = page.Navigate(ctx, check.URLs[0])
		}
		if err != nil {
			t.Fatal(err)
		}
		path := filepath.Join(t.TempDir(), "device.json")
		select {
		case <-ctx.Done():
			t.Fatalf("%s sent no profile; the console has %v", host.Name, page.Console())
		case file := <-files:
			err = os.WriteFile(path, file, 0o600)
		}
		page.Close()
		got, readErr := device.Read(path)
		if err != nil || readErr != nil {
			t.Fatal(err, readErr)
		}
		if got.Browser.Name != "chrome" || got.GPU == "" {
			t.Errorf("%s is %+v on %q", host.Name, got.Browser, got.GPU)
		}
		if got, want := essentials(got), essentials(*host.Device); !reflect.DeepEqual(got, want) {
			t.Errorf("%s was found to be\n%+v\nand is\n%+v", host.Name, got, want)
		}
	}
}

// essentials leaves out what the browser adds to a profile, and the format that it cannot stand in for.
func essentials(profile device.Profile) device.Profile {
	profile = profile.Without([]string{"WEBGL_compressed_texture_pvrtc"})
	profile.Name, profile.UserAgent, profile.GPU, profile.Browser = "", "", "", device.Browser{}
	for _, list := range [][]string{profile.Extensions, profile.Textures, profile.Attachments} {
		slices.Sort(list)
	}
	return profile
}

func TestAProfileIsPlayedOnMesaAndItsBrowserChecksSyntax(t *testing.T) {
	t.Parallel()
	browsertest.Require(t)
	report, err := Run(t.Context(), Options{
		Hosts: []string{storedProfile}, Renderer: "mesa", Strict: true, Frames: 1,
		Pages: []string{"testdata/pages/modern.html"}, Filter: "modern|^instancing/",
	})
	if err != nil {
		t.Fatal(err)
	}
	page, scenario := report.Rows[0].Cells[0], report.Rows[1].Cells[0]
	if report.Renderer != "mesa" || scenario.Failed || scenario.Without.Status != Error {
		t.Errorf("on %q, a scenario that needs instancing gave %+v", report.Renderer, scenario)
	}
	want := []string{"Chromium 53 cannot parse testdata/pages/modern.js: it has ?? (line 2); build it for chrome53"}
	if page.With.Status != Match || !page.Failed || !slices.Equal(page.Syntax, want) || !slices.Contains(page.With.Console, "log: 12 varyings") {
		t.Errorf("the page gave %+v", page)
	}
	files, err := report.Files()
	for name, contents := range files {
		if !strings.Contains(string(contents), "cannot parse testdata/pages/modern.js") {
			t.Errorf("%s does not name the syntax", name)
		}
	}
	if err != nil {
		t.Error(err)
	}
}

func TestScenariosAskADeviceForNoMoreThanItHas(t *testing.T) {
	t.Parallel()
	browsertest.Require(t)
	report, err := Run(t.Context(), Options{Hosts: []string{"ios-12", "webgl1-minimum"}, Filter: "^(extensions|glsl-downgrade)/|shadow-sampler"})
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range report.Rows {
		for _, cell := range row.Cells {
			if cell.Failed || cell.Host == "ios-12" && cell.With.Status != Match {
				t.Errorf("%s on %s: %+v", row.Title(), cell.Host, cell.With)
			}
		}
	}
}
