// Package browsertest is how a Go test asks for a browser.
package browsertest

import (
	"net"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

// Require skips the test under -short, and fails it if there is no browser.
func Require(tb testing.TB) {
	tb.Helper()
	if testing.Short() {
		tb.Skip("-short leaves browsers out")
	}
	if _, err := browser.FindChrome(); err != nil {
		tb.Fatal(err)
	}
}

// Pool calls Require, and returns browsers that stop when the test ends.
func Pool(tb testing.TB) *browser.Pool {
	tb.Helper()
	Require(tb)
	pool := new(browser.Pool)
	tb.Cleanup(pool.Close)
	return pool
}

// Listening starts a browser and returns its DevTools address. Like one on another device, it cannot reach
// the servers on this machine's loopback.
func Listening(tb testing.TB) string {
	tb.Helper()
	pool := Pool(tb)
	free, err := new(net.ListenConfig).Listen(tb.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		tb.Fatal(err)
	}
	_, port, _ := net.SplitHostPort(free.Addr().String())
	_ = free.Close()
	pool.Flags = []string{"remote-debugging-port=" + port, "host-resolver-rules=MAP * ~NOTFOUND"}
	if _, err := pool.Version(tb.Context(), browser.Native()); err != nil {
		tb.Fatal(err)
	}
	return "http://127.0.0.1:" + port
}
