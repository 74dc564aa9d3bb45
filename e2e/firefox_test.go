//go:build firefox

package e2e_test

import (
	"context"
	"flag"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/firefox"
	"github.com/webglshim/webglshim/e2e/matrix"
	"github.com/webglshim/webglshim/internal/outdir"
)

var firefoxFolder = flag.String("folder", "three", "the `folder` of e2e/suites that Firefox runs")

func TestFirefoxSelfCheck(t *testing.T) {
	for name, webgl2 := range map[string]bool{"webgl2-off": false, "webgl2-on": true} {
		t.Run(name, func(t *testing.T) {
			// With WebGL2 on, the hosts that hide it would repeat the other run.
			hosts := map[bool]string{false: "native,webgl1-novao,webgl1-bare", true: "native,webgl2"}[webgl2]
			report := selfCheckInFirefox(t, webgl2, matrix.Options{Hosts: []string{hosts}})
			t.Log(report.Browser, "\n", report.Summary())
			for _, row := range report.Rows {
				if row.Name == "programs" && row.Stored == webgl2 {
					t.Errorf("Firefox did not follow webgl.enable-webgl2 = %v", webgl2)
				}
				for _, cell := range row.Cells {
					if cell.Failed {
						t.Errorf("%s on %s is %s: %s\n%s", row.Title(), cell.Host, cell.With.Status, cell.With.Problem,
							strings.Join(cell.With.Console, "\n"))
					}
				}
			}
			if *pictures != "" {
				files, err := report.Files()
				if err == nil {
					err = outdir.Write(t.Context(), filepath.Join(*pictures, name), files)
				}
				if err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}

func selfCheckInFirefox(t *testing.T, webgl2 bool, options matrix.Options) (report *matrix.Report) {
	t.Helper()
	limit := 5 * time.Minute
	if deadline, bounded := t.Deadline(); bounded {
		// The test binary's own time-out would leave Firefox running.
		limit = min(limit, time.Until(deadline)-10*time.Second)
	}
	ctx, stop := context.WithTimeout(t.Context(), limit)
	defer stop()
	reports := make(chan *matrix.Report, 1)
	check, err := matrix.Serve(ctx, "", options, func(report *matrix.Report, err error) {
		defer stop()
		if err != nil {
			t.Error(err)
			return
		}
		reports <- report
	})
	if err != nil {
		t.Fatal(err)
	}
	defer check.Close()
	if err := firefox.Run(ctx, webgl2, check.URLs[0]); len(reports) == 0 {
		t.Fatalf("no report came: %v", err)
	}
	return <-reports
}

// TestFirefoxSuites compares with Firefox's own WebGL2. The `native` host is the shim with that switched on.
func TestFirefoxSuites(t *testing.T) {
	driver := new(firefox.Driver)
	defer driver.Close()
	runner := newRunner(t, driver)
	runner.AlsoOn = []browser.Host{browser.Native()}
	runner.Run(t, filepath.Join(runner.Root, "e2e", "suites", *firefoxFolder))
}
