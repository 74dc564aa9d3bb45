package browser

import (
	"context"
	"fmt"
	"sync"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/chromedp"
)

// Pool starts browsers when they are first needed, one with WebGL2 and one without, and replaces those
// that die. The zero value is ready. It is safe for concurrent use.
type Pool struct {
	// URL is the DevTools address of a running Chrome to use for every host. That browser is left running.
	URL string
	// Renderer draws for the browsers that the pool starts.
	Renderer Renderer
	// Flags are added to the command line, as in "js-flags=--expose-gc".
	Flags []string

	mutex    sync.Mutex
	byWebGL2 map[bool]*chrome
	// visits is held for reading by lanes that run side by side, and for writing by one that runs alone.
	visits sync.RWMutex
}

// MemoryFlags give a page `gc()` and an exact `performance.memory`.
func MemoryFlags() []string {
	return []string{"enable-precise-memory-info", "js-flags=--expose-gc"}
}

// UnoptimizedMemoryFlags also keep V8 from optimising. What a call allocates then no longer depends on when a
// compiler thread finishes, and no escape analysis hides what an old engine would allocate.
func UnoptimizedMemoryFlags() []string {
	return []string{"enable-precise-memory-info", "js-flags=--expose-gc --no-opt --no-maglev --no-sparkplug"}
}

// NewPage opens an empty tab on a host. In each of its documents, iframes and workers, the host is set up
// and the scripts run before any script of the page. Workers need the page to come from Serve.
func (p *Pool) NewPage(ctx context.Context, host Host, scripts ...Script) (*Page, error) {
	preload, err := Preload(host, scripts...)
	if err != nil {
		return nil, err
	}
	browser, err := p.browserFor(ctx, host)
	if err != nil {
		return nil, err
	}
	page, err := newPage(ctx, browser, preload)
	if err == nil || ctx.Err() != nil {
		return page, err
	}
	// A browser that cannot open a tab is hung or dying.
	browser.stop()
	if browser, err = p.browserFor(ctx, host); err != nil {
		return nil, err
	}
	return newPage(ctx, browser, preload)
}

// Version returns the name and version of the browser for a host, as in "Chrome/156.0.8078.149".
func (p *Pool) Version(ctx context.Context, host Host) (string, error) {
	browser, err := p.browserFor(ctx, host)
	if err != nil {
		return "", err
	}
	version, err := cdp.Call(ctx, chromedp.FromContext(browser.ctx).Browser, cdpbrowser.GetVersion, cdp.Empty{})
	if err != nil {
		return "", fmt.Errorf("asking the browser for its version: %w", err)
	}
	return version.Product, nil
}

// Close stops the browsers that the pool started, and waits until they are gone.
func (p *Pool) Close() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for _, browser := range p.byWebGL2 {
		browser.stop()
	}
	p.byWebGL2 = nil
}

func (p *Pool) browserFor(ctx context.Context, host Host) (browser *chrome, err error) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	webgl2 := host.WebGL2 || host.Blocked || p.URL != ""
	if browser = p.byWebGL2[webgl2]; browser != nil {
		if browser.ctx.Err() == nil {
			return browser, nil
		}
		browser.stop()
	}
	if p.URL != "" {
		browser, err = attach(ctx, p.URL)
	} else {
		browser, err = launch(ctx, p.Renderer, webgl2, p.Flags)
	}
	if err != nil {
		return nil, err
	}
	if p.byWebGL2 == nil {
		p.byWebGL2 = map[bool]*chrome{}
	}
	p.byWebGL2[webgl2] = browser
	return browser, nil
}
