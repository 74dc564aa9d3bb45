package suite

import (
	"context"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

// Driver opens pages in some browser. Pages talk to the server by themselves, so this is all it takes.
type Driver interface {
	// NewTab opens a tab on a host. It returns the scripts that it cannot preload, for the page to load.
	NewTab(ctx context.Context, host browser.Host, scripts []browser.Script) (Tab, []browser.Script, error)
}

// Tab is the part of browser.Page that tests need.
type Tab interface {
	Navigate(ctx context.Context, url string) error
	Console() []browser.Message
	Dead() <-chan struct{}
	Close()
}

// Chrome drives the browsers of a pool.
type Chrome struct{ Pool *browser.Pool }

// NewTab implements Driver.
func (c Chrome) NewTab(ctx context.Context, host browser.Host, scripts []browser.Script) (Tab, []browser.Script, error) {
	page, err := c.Pool.NewPage(ctx, host, scripts...)
	return page, nil, err
}
