// Package conformance runs a checkout of the Khronos WebGL test suite against a bundle, beside the native result.
package conformance

import (
	"cmp"
	"context"
	"embed"
	"errors"
	"io/fs"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/pagescript"
	"github.com/webglshim/webglshim/e2e/internal/shim"
	"github.com/webglshim/webglshim/internal/version"
)

//go:embed harness.ts
var harnessSource embed.FS

// Options say what to run. Only Suite is required.
type Options struct {
	// Suite is a checkout of the Khronos WebGL repository, or its sdk/tests folder.
	Suite string
	// Host is where pages run with the shim: a name, or the file of a device's profile.
	// By default each runs on the host that lacks its version.
	Host string
	// Filter is a regular expression for the pages' paths. Without one, a host with one version of WebGL
	// gets the pages of the other.
	Filter string
	// All adds the pages that are left out by default: deqp, generated textures, video and memory stress.
	All bool
	// WebGLVersion runs every page that applies to this version as it. By default a page runs as its oldest.
	WebGLVersion int
	// Bundle is a folder that `webglshim build` wrote. By default all features are built.
	Bundle string
	// Timeout bounds each run of a page. The default is a minute.
	Timeout time.Duration
	// Jobs is how many pages run at once. The default is 2.
	Jobs int
	// Cache is a folder that keeps native results between runs. Empty means none.
	Cache string
	// Earlier is a report to continue. Its pages are kept, and those that it ran with this bundle are not run again.
	Earlier *Report
	// OnlyFailed runs just the pages that fail in Earlier, whatever their bundle was.
	OnlyFailed bool
	// Progress, if set, is called after each page, one call at a time.
	Progress func(done, total int, page Page)
	// Renderer is "swiftshader", the default, or "mesa", which has 16 bits in mediump.
	Renderer string
	// Sample, if above zero, runs only this many natively passing pages, spread over the folders.
	// It draws from the pages that All adds, too.
	Sample int
	// Seed picks the sample.
	Seed uint64
}

// Run runs the suite. If ctx ends or the browser is lost for good, it returns the pages finished so far
// together with the error.
func Run(ctx context.Context, options Options) (*Report, error) {
	tests, err := findTests(options.Suite)
	if err != nil {
		return nil, err
	}
	pages, err := selectPages(tests, options)
	if err != nil {
		return nil, err
	}
	r := &run{tests: tests, timeout: cmp.Or(options.Timeout, time.Minute), finished: map[string]Page{}, progress: options.Progress}
	if r.pool.Renderer, err = browser.ParseRenderer(options.Renderer); err != nil {
		return nil, err
	}
	if r.bundle, err = shim.Load(options.Bundle); err != nil {
		return nil, err
	}
	wanted := pages
	if r.sampling = options.Sample > 0; r.sampling {
		wanted, r.reserve = drawSample(pages, options.Sample, options.Seed, options.Earlier)
	}
	if r.waiting, err = r.keepEarlier(wanted, options); err != nil {
		return nil, err
	}
	r.harness.Name = "harness.js"
	if r.harness.Source, err = pagescript.Compile(harnessSource, "harness.ts", map[string]int{"maxMessages": maxMessages}); err != nil {
		return nil, err
	}
	if r.server, err = browser.Serve(ctx, cached(browser.Files(tests)), browser.ServerOptions{}); err != nil {
		return nil, err
	}
	defer r.server.Close()
	defer r.pool.Close()

	report := &Report{
		Format: reportFormat, FormatVersion: reportVersion, ToolVersion: version.Number,
		Renderer: r.pool.Renderer.InReports(), Bundle: r.bundle.Digest(),
	}
	firstHost, err := browser.ParseHost(pages[0].Host)
	if err != nil {
		return nil, err
	}
	if report.Browser, err = r.pool.Version(ctx, firstHost); err != nil {
		return nil, err
	}
	r.cache = newNativeCache(options.Cache, tests, report.Browser+report.Renderer)

	r.total = len(r.waiting)
	jobs, jobsCtx := errgroup.WithContext(ctx)
	for range min(r.total, max(1, cmp.Or(options.Jobs, 2))) {
		jobs.Go(func() error { return r.work(jobsCtx) })
	}
	err = jobs.Wait()
	report.Unfinished = r.total - r.done
	report.setPages(r.finished)
	return report, err
}

// cached lets a tab keep the large scripts that every page loads.
func cached(files http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".js") || strings.HasSuffix(r.URL.Path, ".css") {
			w.Header().Set("Cache-Control", "max-age=86400")
		}
		files.ServeHTTP(w, r)
	})
}

type run struct {
	tests    fs.FS
	timeout  time.Duration
	bundle   shim.Bundle
	harness  browser.Script
	server   *browser.Server
	pool     browser.Pool
	cache    nativeCache
	sampling bool
	progress func(done, total int, page Page)

	mutex   sync.Mutex
	waiting []Page
	// reserve takes the place of sampled pages that do not pass natively.
	reserve     []Page
	finished    map[string]Page
	done, total int
}

// keepEarlier takes over the results of an earlier report, and returns the pages that remain to be run.
func (r *run) keepEarlier(pages []Page, options Options) ([]Page, error) {
	if options.Earlier == nil {
		if options.OnlyFailed {
			return nil, errors.New("there is no earlier report to take the failed pages from")
		}
		return pages, nil
	}
	if options.Earlier.Renderer != r.pool.Renderer.InReports() {
		return nil, errors.New("the earlier report is from another renderer; give the same --renderer, or another --out")
	}
	for _, page := range options.Earlier.Pages {
		r.finished[page.key()] = page
	}
	digest := r.bundle.Digest()
	return slices.DeleteFunc(slices.Clone(pages), func(page Page) bool {
		earlier := r.finished[page.key()]
		if options.OnlyFailed {
			return !earlier.Regressed()
		}
		return earlier.Bundle == digest
	}), nil
}

// work runs pages until none is left, in one tab for the native runs and one for each host.
func (r *run) work(ctx context.Context) error {
	native := &browser.Lane{Pool: &r.pool, Host: browser.Native(), Scripts: []browser.Script{r.harness}}
	shimmed := &browser.Lane{Pool: &r.pool, Scripts: []browser.Script{r.harness, r.bundle.Script}}
	for page, found := r.take(); found; page, found = r.take() {
		var err error
		if shimmed.Host.Name != page.Host {
			shimmed.Close()
			if shimmed.Host, err = browser.ParseHost(page.Host); err != nil {
				return err
			}
		}
		if cached, found := r.cache.load(page); found {
			page.Native = cached
		} else {
			if page.Native, err = r.visit(ctx, native, page); err != nil {
				return err
			}
			r.cache.store(ctx, page)
		}
		page.Bundle, page.Shim.Status = r.bundle.Digest(), NotRun
		if page.Native.Status == Pass || page.Native.Status == Fail && !r.sampling {
			if page.Shim, err = r.visit(ctx, shimmed, page); err != nil {
				return err
			}
		}
		r.finish(page)
	}
	return nil
}

func (r *run) take() (page Page, found bool) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if found = len(r.waiting) > 0; found {
		page, r.waiting = r.waiting[0], r.waiting[1:]
	}
	return page, found
}

func (r *run) finish(page Page) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.finished[page.key()] = page
	r.done++
	if page.Native.Status != Pass && len(r.reserve) > 0 {
		r.waiting, r.reserve = append(r.waiting, r.reserve[0]), r.reserve[1:]
		r.total++
	}
	if r.progress != nil {
		r.progress(r.done, r.total, page)
	}
}
