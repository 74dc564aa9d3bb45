package matrix

import (
	"context"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/outdir"
)

func TestSelfCheckOnADeviceWithoutWebGL2(t *testing.T) {
	t.Parallel()
	pool := browsertest.Pool(t)
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	reports := make(chan *Report, 1)
	options := Options{Filter: "^(uniform-buffers|instancing)/", Hosts: []string{"native", "webgl1-bare", "webgl2"}}
	check, err := Serve(ctx, "", options, func(report *Report, err error) {
		if err != nil {
			t.Error(err)
			cancel()
			return
		}
		reports <- report
	})
	if err != nil {
		t.Fatal(err)
	}
	defer check.Close()
	if !strings.HasPrefix(check.URLs[0], "http://127.0.0.1:") {
		t.Errorf("the server listens on %v", check.URLs)
	}
	device, err := pool.NewPage(ctx, browser.Host{WebGL1: true})
	if err == nil {
		err = device.Navigate(ctx, check.URLs[0])
	}
	if err != nil {
		t.Fatal(err)
	}
	select {
	case <-ctx.Done():
		t.Fatalf("no report came; the console has %v", device.Console())
	case report := <-reports:
		if !slices.Equal(report.Hosts, []string{"native", "webgl1-bare"}) || report.Summary() != "All 4 cells passed: 4 match." {
			t.Errorf("on %v: %s", report.Hosts, report.Summary())
		}
		for _, row := range report.Rows {
			if row.Stored != (row.Feature == "uniform-buffers") {
				t.Errorf("%s: stored is %v, but only what needs WebGL2 takes a stored picture", row.Title(), row.Stored)
			}
		}
	}
	for title := ""; !strings.HasPrefix(title, "All 4 cells passed"); time.Sleep(50 * time.Millisecond) {
		if title, _ = browser.Eval[string](ctx, device, "document.title"); ctx.Err() != nil {
			t.Fatal("the device never showed its report")
		}
	}
}

func TestSelfCheckRejectsResultsThatAreNotWhole(t *testing.T) {
	check, err := Serve(t.Context(), "", Options{}, func(_ *Report, err error) {
		if err == nil {
			t.Error("got a report")
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	defer check.Close()
	for _, body := range []string{"", "{}", `{"webgl1": true, "observations": {}}`} {
		request, _ := http.NewRequestWithContext(t.Context(), http.MethodPost, check.URLs[0]+"/results", strings.NewReader(body))
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		_ = response.Body.Close()
		if response.StatusCode != http.StatusBadRequest {
			t.Errorf("%q got %s", body, response.Status)
		}
	}
}

func TestAttachingToARunningBrowserWithABuiltBundle(t *testing.T) {
	t.Parallel()
	address := browsertest.Listening(t)
	built, err := generator.Build(generator.Options{Features: []string{"vertex-arrays"}, GlobalName: "myShim"})
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{}
	for _, file := range built.Files {
		files[file.Name] = file.Contents
	}
	folder := t.TempDir()
	if err := outdir.Write(t.Context(), folder, files); err != nil {
		t.Fatal(err)
	}
	options := Options{BrowserURL: address, Bundle: folder, Hosts: []string{"webgl1,-oes_vertex_array_object", "webgl2"}}
	report, err := Run(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	if len(report.Rows) != 1 || report.Hosts[0] != "webgl1:-OES_vertex_array_object" {
		t.Fatalf("ran %d rows on %v", len(report.Rows), report.Hosts)
	}
	lacking, webgl2 := report.Rows[0].Cells[0], report.Rows[0].Cells[1]
	if lacking.Without.Status != Error || lacking.With.Status != Match {
		t.Errorf("got %+v", lacking)
	}
	if webgl2.With.Status != Refused || !strings.HasPrefix(webgl2.With.Problem, "webgl1-on-webgl2: ") {
		t.Errorf("the view that the bundle lacks is not refused by name: %+v", webgl2)
	}

	page := Options{BrowserURL: address, Hosts: []string{"webgl1"}, Pages: []string{"testdata/pages/restless.html"}, OnlyPages: true, Frames: 1}
	if report, err = Run(t.Context(), page); err != nil {
		t.Fatal(err)
	}
	if with := report.Rows[0].Cells[0].With; with.Status != Match || !slices.Contains(with.Console, "log: worker frame 1") ||
		!slices.Contains(with.Console, "log: 0 ms on each clock, 1024 wide") {
		t.Errorf("a page with a worker gave %+v", with)
	}

	// The browser is still there, and a bundle that does nothing does not pass.
	if err := os.WriteFile(filepath.Join(folder, "webglshim.auto.js"), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if report, err = Run(t.Context(), options); err != nil || report.Failures() != 2 {
		t.Errorf("got %+v, %v", report, err)
	}
}
