package matrix

import (
	"context"
	"errors"
	"net/http"
	"os"
	"path"
	"strings"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/pagescript"
)

// driver runs subjects in Chrome, one at a time.
type driver struct {
	*plan
	pool     *browser.Pool
	stageURL string

	// lanes has the tab for scenarios in the browser with WebGL2, and in the one without.
	lanes  map[bool]*browser.Lane
	loaded loadedFiles
}

func (d *driver) close() {
	for _, lane := range d.lanes {
		lane.Close()
	}
}

// observeScenario runs a scenario in an iframe.
func (d *driver) observeScenario(ctx context.Context, scenario subject, host browser.Host, withShim bool) (observation, error) {
	lane := d.lanes[host.WebGL2]
	if lane == nil {
		runner, err := pagescript.Compile(embedded, "page/driven.ts", nil)
		if err != nil {
			return observation{}, err
		}
		// The tab's host only picks the browser: each frame hides what its own host lacks.
		anyHost := browser.Host{WebGL1: true, WebGL2: host.WebGL2}
		lane = &browser.Lane{Pool: d.pool, Host: anyHost, Scripts: []browser.Script{{Name: "driven.js", Source: runner}}}
		d.lanes[host.WebGL2] = lane
	}
	return d.observe(ctx, lane, func(ctx context.Context, tab *browser.Page) (observation, error) {
		if runner := d.stageURL + browser.EmptyPage; tab.URL() != runner {
			if err := tab.Open(ctx, runner); err != nil {
				return observation{}, err
			}
		}
		// The lane's time-out comes first, as it also gets rid of whatever hangs.
		seen, err := browser.Call[observation](ctx, tab, "runFrame", frameURL(scenario, host, withShim), 2*d.Timeout.Milliseconds())
		seen.decode()
		return seen, err
	})
}

// observePage runs a user's page in a new tab, from a new origin so that it finds no stored data.
func (d *driver) observePage(ctx context.Context, userPage subject, host browser.Host, withShim bool) (observation, error) {
	server, err := browser.Serve(ctx, pageFiles(userPage, &d.loaded), browser.ServerOptions{})
	if err != nil {
		return observation{}, err
	}
	defer server.Close()
	lane := &browser.Lane{Pool: d.pool, Host: host, Scripts: []browser.Script{d.pageScript}}
	defer lane.Close()
	if withShim {
		lane.Scripts = append(lane.Scripts, d.bundle.Script)
	}
	seen, err := d.observe(ctx, lane, func(ctx context.Context, tab *browser.Page) (seen observation, err error) {
		if _, err := browser.Run(ctx, tab, chromedp.Func(d.prepareTab)); err != nil {
			return seen, err
		}
		if err := tab.Open(ctx, server.URL+userPage.url.String()); err != nil {
			return seen, err
		}
		if seen, err = browser.Call[observation](ctx, tab, "webglshimSettle", d.Frames); err != nil {
			return seen, err
		}
		err = seen.decodeCanvases(d.rules.tolerance.limits())
		return seen, err
	})
	seen.sourceFile = d.loaded.firstSource()
	// The port differs in each run, and must not make their messages differ.
	seen.Error = strings.ReplaceAll(seen.Error, server.URL, "")
	for i, message := range seen.Console {
		seen.Console[i].Text = strings.ReplaceAll(message.Text, server.URL, "")
	}
	return seen, err
}

// pageFiles serves the root, and else the page's own folder: a built app asks for /assets/ beside its page.
func pageFiles(userPage subject, loaded *loadedFiles) http.Handler {
	tree := os.DirFS(userPage.root)
	files := browser.Files(tree)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if file, err := tree.Open(path.Clean("/" + r.URL.Path)[1:]); err == nil {
			_ = file.Close()
		} else {
			r.URL.Path = path.Join(path.Dir(userPage.url.Path), path.Clean("/"+r.URL.Path))
		}
		loaded.note(tree, r.URL.Path)
		files.ServeHTTP(w, r)
	})
}

func (d *driver) prepareTab(ctx context.Context, tab *chromedp.Target) error {
	// A page's own policy would keep the preloaded scripts out of its workers.
	if _, err := cdp.Call(ctx, tab, page.SetBypassCSP, page.SetBypassCSPParams{Enabled: true}); err != nil {
		return err
	}
	_, err := cdp.Call(ctx, tab, emulation.SetDeviceMetricsOverride,
		emulation.SetDeviceMetricsOverrideParams{Width: int64(d.viewport.X), Height: int64(d.viewport.Y), DeviceScaleFactor: 1})
	return err
}

// observe turns whatever a page does into an observation. An error means that the run cannot go on.
func (d *driver) observe(ctx context.Context, lane *browser.Lane, run func(context.Context, *browser.Page) (observation, error)) (observation, error) {
	var seen observation
	var pageErr error
	err := lane.Visit(ctx, d.Timeout, func(ctx context.Context, tab *browser.Page) error {
		start := time.Now()
		seen, pageErr = run(ctx, tab)
		seen.seconds = float64(time.Since(start).Milliseconds()) / 1000
		if pageErr == nil {
			seen.Console = append(seen.Console, browser.Remarks(tab.Console())...)
		} else {
			seen.Console = tab.Console()
		}
		return pageErr
	})
	switch {
	case err == nil:
	case ctx.Err() != nil:
		return seen, ctx.Err()
	case errors.Is(err, browser.ErrTimedOut):
		seen.TimedOut = true
	case errors.Is(err, browser.ErrCrashed):
		seen.crashed = true
	case errors.Is(err, pageErr):
		seen.Error = err.Error()
	default:
		return seen, err
	}
	return seen, nil
}
