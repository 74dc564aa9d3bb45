// Package browsertest is how a Go test asks for a browser.
package browsertest

import (
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

// Pool returns browsers that stop when the test ends. Under -short it skips the test.
// A missing browser fails it.
func Pool(tb testing.TB) *browser.Pool {
	tb.Helper()
	if testing.Short() {
		tb.Skip("-short leaves browsers out")
	}
	if _, err := browser.FindChrome(); err != nil {
		tb.Fatal(err)
	}
	pool := new(browser.Pool)
	tb.Cleanup(pool.Close)
	return pool
}
