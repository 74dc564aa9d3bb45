// Package matrix runs scenarios and users' pages on hosts that lack parts of WebGL, without the shim and
// with it, and compares each with the native picture.
package matrix

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/pagescript"
	"github.com/webglshim/webglshim/e2e/internal/shim"
	"github.com/webglshim/webglshim/e2e/internal/syntax"
	"github.com/webglshim/webglshim/internal/version"
)

// Options say what to run. The zero value runs every scenario on the named hosts that are not devices.
type Options struct {
	// Hosts chooses the hosts. Each is a name or the file of a device's profile, and may go on with the
	// extensions that it lacks: "webgl1:-OES_texture_float".
	Hosts []string
	// Bundle is a folder that `webglshim build` wrote. By default all features are built.
	// Only the scenarios of its features run.
	Bundle string
	// Pages adds users' HTML files, and OnlyPages leaves the scenarios out.
	Pages     []string
	OnlyPages bool
	// Root is the folder that pages are served from. By default it is the working folder, or the page's
	// own if the page lies elsewhere.
	Root string
	// Frames is how many animation frames a page gets before its picture is taken. The default is 10.
	Frames int
	// Filter is a regular expression for the names of the rows to run.
	Filter string
	// Shard is "I/N", to run every Nth row from the Ith on.
	Shard string
	// Strict fails every cell that does not match, even if the shim says why, and a page that a device cannot parse.
	Strict bool
	// BrowserURL is the DevTools address of a running Chrome to use in place of starting one.
	BrowserURL string
	// Timeout bounds each run of a scenario or a page. The default is 30 seconds.
	Timeout time.Duration
	// Jobs is how many rows run at once. The default is 2.
	Jobs int
	// Progress, if set, is called after each row, one call at a time.
	Progress func(done, total int, row Row)
	// Renderer is "swiftshader", the default, or "mesa", which has 16 bits in mediump.
	Renderer string
	// OnProfile, if set, gets the profile of each device that visits Serve's page, as the contents of a file for Hosts.
	// It is called before the scenarios run, and never during a call of Serve's onReport.
	OnProfile func(file []byte)
	// Viewport is the size of the window that pages get. The default is "1024x768".
	Viewport string
	// Tolerance is how far a channel may be off, out of 255, the share of pixels that may be further off, or
	// both. The default is "12,1%".
	Tolerance string
	// FrameStep is how far a page's clocks move on with each frame. By default they stand still.
	FrameStep time.Duration
}

// plan is the options, checked and resolved.
type plan struct {
	Options
	renderer browser.Renderer
	bundle   shim.Bundle
	hosts    []browser.Host
	subjects []subject
	stage    *stage
	rules    rules
	viewport image.Point
	// pageScript runs ahead of each user's page.
	pageScript browser.Script
}

func newPlan(options Options) (*plan, error) {
	p := &plan{Options: options, hosts: browser.Hosts()}
	p.Timeout, p.Frames, p.Jobs = cmp.Or(p.Timeout, 30*time.Second), cmp.Or(p.Frames, 10), max(1, cmp.Or(p.Jobs, 2))
	var err error
	if p.renderer, err = browser.ParseRenderer(options.Renderer); err != nil {
		return nil, err
	}
	p.rules = rules{strict: p.Strict, realDevice: p.BrowserURL != ""}
	if p.rules.tolerance, err = parseTolerance(p.Tolerance); err != nil {
		return nil, err
	}
	if p.viewport, err = parseViewport(cmp.Or(p.Viewport, "1024x768")); err != nil {
		return nil, err
	}
	if p.FrameStep < 0 {
		return nil, errors.New("the frame step is negative; give a time such as 16ms")
	}
	if options.Renderer != "" && options.BrowserURL != "" {
		return nil, errors.New("a running browser has its renderer already; drop --renderer or --browser-url")
	}
	if len(options.Hosts) > 0 {
		if p.hosts, err = browser.ParseHosts(options.Hosts...); err != nil {
			return nil, err
		}
	}
	if p.bundle, err = shim.Load(options.Bundle); err != nil {
		return nil, err
	}
	if p.subjects, err = selectSubjects(options, p.bundle.Features); err != nil {
		return nil, err
	}
	settings := map[string]any{"globalName": p.bundle.GlobalName, "frameStepMs": float64(p.FrameStep) / float64(time.Millisecond)}
	p.pageScript.Name = "user-page.js"
	if p.pageScript.Source, err = pagescript.Compile(embedded, "page/user-page.ts", settings); err != nil {
		return nil, err
	}
	p.stage, err = newStage(p.bundle, p.subjects, p.hosts)
	return p, err
}

func parseViewport(text string) (size image.Point, err error) {
	const longestSide = 16384
	width, height, _ := strings.Cut(strings.NewReplacer("X", "x", "×", "x").Replace(text), "x")
	size.X, _ = strconv.Atoi(width)
	size.Y, _ = strconv.Atoi(height)
	if min(size.X, size.Y) < 1 || max(size.X, size.Y) > longestSide {
		return size, fmt.Errorf("%q is not a viewport; give a width and a height of up to %d, as in 390x844", text, longestSide)
	}
	return size, nil
}

func (p *plan) newReport(hosts []browser.Host) *Report {
	report := &Report{
		Format: reportFormat, FormatVersion: reportVersion, ToolVersion: version.Number,
		Bundle: p.bundle.Digest(), Features: p.bundle.Features,
		Tolerance: p.Tolerance, Viewport: p.Viewport, FrameStep: p.FrameStep.Seconds(),
		Renderer: p.renderer.InReports(), Shard: p.Shard, Rows: []Row{}, Pictures: album{},
	}
	for _, host := range hosts {
		report.Hosts = append(report.Hosts, host.Name)
	}
	return report
}

// Run runs the matrix in Chrome. A cell that fails is in the report, and is no error.
// When Run returns, no browser that it started is left.
func Run(ctx context.Context, options Options) (*Report, error) {
	p, err := newPlan(options)
	if err != nil {
		return nil, err
	}
	server, err := browser.Serve(ctx, p.stage, browser.ServerOptions{})
	if err != nil {
		return nil, err
	}
	defer server.Close()
	// A frame in a process of its own would get neither the host nor the shim.
	pool := &browser.Pool{URL: options.BrowserURL, Renderer: p.renderer, Flags: []string{"disable-site-isolation-trials"}}
	defer pool.Close()
	report := p.newReport(p.hosts)
	if report.Browser, err = pool.Version(ctx, browser.Native()); err != nil {
		return nil, err
	}

	waiting := make(chan subject, len(p.subjects))
	for _, each := range p.subjects {
		waiting <- each
	}
	close(waiting)
	var finishing sync.Mutex
	jobs, jobsCtx := errgroup.WithContext(ctx)
	for range min(p.Jobs, len(p.subjects)) {
		jobs.Go(func() error {
			d := &driver{plan: p, pool: pool, stageURL: server.URL, lanes: map[bool]*browser.Lane{}}
			defer d.close()
			for each := range waiting {
				pictures := album{}
				row, err := p.runRow(jobsCtx, d, each, pictures)
				if err != nil {
					return err
				}
				finishing.Lock()
				report.Rows = append(report.Rows, row)
				maps.Copy(report.Pictures, pictures)
				if p.Progress != nil {
					p.Progress(len(report.Rows), len(p.subjects), row)
				}
				finishing.Unlock()
			}
			return nil
		})
	}
	if err := cmp.Or(jobs.Wait(), ctx.Err()); err != nil {
		return nil, cmp.Or(ctx.Err(), err)
	}
	slices.SortFunc(report.Rows, func(a, b Row) int { return a.Position - b.Position })
	return report, nil
}

func (p *plan) runRow(ctx context.Context, d *driver, each subject, pictures album) (Row, error) {
	run := d.observeScenario
	if each.isPage() {
		run = d.observePage
	}
	native, err := run(ctx, each, browser.Native(), false)
	if err != nil {
		return Row{}, err
	}
	row, err := p.rules.judgeRow(each, native, p.hosts, func(host browser.Host, withShim bool) (observation, error) {
		// Only of a page is it in doubt whether it draws the same twice.
		if !each.isPage() && !withShim && host.Name == browser.Native().Name {
			return native, nil
		}
		return run(ctx, each, host, withShim)
	}, pictures)
	loaded := d.loaded.take()
	for column := range row.Cells {
		if profile, cell := p.hosts[column].Device, &row.Cells[column]; profile != nil {
			cell.Syntax = syntax.Check(loaded, profile.Browser)
			cell.Failed = cell.Failed || p.Strict && len(cell.Syntax) > 0
		}
	}
	return row, err
}
