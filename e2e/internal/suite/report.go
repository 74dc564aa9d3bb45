package suite

import (
	"errors"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/picture"
)

// verdict is the result of a case on a host.
type verdict struct {
	// problem is empty for a pass.
	problem                string
	console, nativeConsole []browser.Message
	pictures               map[string]*image.NRGBA
}

// report prints the console, which Go shows on a failure or with -v, and fails the test if there is a problem.
func (f *file) report(t *testing.T, result verdict) {
	var console []string
	for _, message := range result.nativeConsole {
		console = append(console, "natively, "+message.String())
	}
	for _, message := range result.console {
		console = append(console, message.String())
	}
	if !testing.Verbose() {
		console = abridge(console)
	}
	for _, line := range console {
		fmt.Fprintln(t.Output(), f.site.unmap(line))
	}
	if result.problem != "" {
		fmt.Fprintln(t.Output(), f.site.unmap(result.problem))
		t.Fail()
	}
	if result.pictures != nil && (result.problem != "" || f.runner.Artifacts != "") {
		folder, err := f.runner.save(t.Name(), result)
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprintln(t.Output(), "native.png, got.png, difference.png and console.txt are in", folder)
	}
}

var unsafeInFileName = regexp.MustCompile(`[^\w-]+`)

func (r *Runner) save(testName string, result verdict) (folder string, err error) {
	if folder = r.Artifacts; folder == "" {
		if r.failures == "" {
			if r.failures, err = os.MkdirTemp("", "webglshim-failures-"); err != nil {
				return "", err
			}
		}
		folder = r.failures
	}
	_, name, _ := strings.Cut(testName, "/")
	folder = filepath.Join(folder, fmt.Sprintf("%.200s", unsafeInFileName.ReplaceAllString(name, "-")))
	var console strings.Builder
	for _, message := range result.console {
		fmt.Fprintln(&console, message)
	}
	err = errors.Join(os.MkdirAll(folder, 0o750), os.WriteFile(filepath.Join(folder, "console.txt"), []byte(console.String()), 0o600))
	for name, image := range result.pictures {
		err = errors.Join(err, os.WriteFile(filepath.Join(folder, name), picture.Encode(image), 0o600))
	}
	return folder, err
}

func abridge(lines []string) []string {
	const most = 40
	if len(lines) <= most {
		return lines
	}
	return append(lines[:most:most], fmt.Sprintf("and %d more", len(lines)-most))
}
