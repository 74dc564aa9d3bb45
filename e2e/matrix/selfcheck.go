package matrix

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"sync"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/device"
)

const (
	maxResultsSize = 64 << 20
	keptReports    = 20
)

// SelfCheck is a server whose front page runs the scenarios in whatever browser opens it.
type SelfCheck struct {
	// URLs are the addresses of that page: one for each of this machine's, if the server listens on all.
	URLs []string

	plan     *plan
	server   *browser.Server
	onReport func(*Report, error)

	mutex sync.Mutex
	count int
	pages map[int][]byte
}

// Serve starts a self-check at an address such as "127.0.0.1:8080"; an empty one means a free port on loopback.
// It needs no browser on this machine. onReport gets each visitor's report, or why there is none,
// one call at a time. Of the options, those about pages, jobs and the browser do not apply.
func Serve(ctx context.Context, address string, options Options, onReport func(*Report, error)) (*SelfCheck, error) {
	if len(options.Pages) > 0 {
		return nil, errors.New("the self-check runs scenarios only, as a page cannot take a picture of another; drop --page, or use --browser-url")
	}
	if options.Renderer != "" {
		return nil, errors.New("a visiting device draws with its own GPU; drop --renderer")
	}
	p, err := newPlan(options)
	if err != nil {
		return nil, err
	}
	p.rules.realDevice = true
	check := &SelfCheck{plan: p, onReport: onReport, pages: map[int][]byte{}}
	p.stage.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) {
		_ = pages.ExecuteTemplate(w, "self-check.html.tmpl", nil)
	})
	p.stage.HandleFunc("POST /plan", check.answer(check.frames))
	p.stage.HandleFunc("POST /results", check.answer(check.judge))
	p.stage.HandleFunc("GET /reports/{number}", check.serveReport)
	handler := http.NewCrossOriginProtection().Handler(http.MaxBytesHandler(p.stage, maxResultsSize))
	if check.server, err = browser.Serve(ctx, handler, browser.ServerOptions{Address: address}); err != nil {
		return nil, fmt.Errorf("%w; give --listen a free address such as 127.0.0.1:8080", err)
	}
	check.URLs = check.server.Origins()
	return check, nil
}

// Close stops the server.
func (c *SelfCheck) Close() { c.server.Close() }

// visit is what page/self-check.ts posts.
type visit struct {
	WebGL1   bool   `json:"webgl1"`
	WebGL2   bool   `json:"webgl2"`
	Browser  string `json:"browser"`
	Renderer string `json:"renderer"`
	// Profile is absent if the device has no WebGL1, or lost it while it was probed.
	Profile *device.Profile `json:"profile"`
	// Observations are keyed by the URL of their frame.
	Observations map[string]observation `json:"observations"`
}

// answer handles a device's post, with the hosts that it can stand in for. `native` is the device as it is.
func (c *SelfCheck) answer(respond func(visit, []browser.Host) (any, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		reject := func(err error) {
			http.Error(w, err.Error(), http.StatusBadRequest)
			c.mutex.Lock()
			defer c.mutex.Unlock()
			c.onReport(nil, err)
		}
		var visitor visit
		if err := json.NewDecoder(r.Body).Decode(&visitor); err != nil {
			reject(fmt.Errorf("the results do not parse: %w", err))
			return
		}
		hosts := slices.DeleteFunc(slices.Clone(c.plan.hosts), func(host browser.Host) bool {
			sharesAVersion := host.WebGL1 && visitor.WebGL1 || host.WebGL2 && visitor.WebGL2
			return !sharesAVersion
		})
		if len(hosts) == 0 {
			reject(errors.New("the browser has no version of WebGL that the chosen hosts use"))
			return
		}
		response, err := respond(visitor, hosts)
		if err != nil {
			reject(err)
			return
		}
		_ = json.NewEncoder(w).Encode(response)
	}
}

func (c *SelfCheck) frames(visitor visit, hosts []browser.Host) (any, error) {
	if err := c.passProfile(visitor); err != nil {
		return nil, err
	}
	type frame struct {
		URL   string `json:"url"`
		Label string `json:"label"`
	}
	var frames []frame
	for _, scenario := range c.plan.subjects {
		add := func(host browser.Host, withShim bool) {
			frames = appendNew(frames, frame{frameURL(scenario, host, withShim), scenario.id() + " on " + host.Name})
		}
		add(browser.Native(), false)
		for _, host := range hosts {
			add(host, false)
			add(host, true)
		}
	}
	return map[string]any{"frames": append([]frame{}, frames...), "timeoutMs": c.plan.Timeout.Milliseconds()}, nil
}

// passProfile comes before the scenarios, since one of them may be the end of a weak device's tab.
func (c *SelfCheck) passProfile(visitor visit) error {
	if visitor.Profile == nil || c.plan.OnProfile == nil {
		return nil
	}
	profile := *visitor.Profile
	profile.UserAgent, profile.GPU = fmt.Sprintf("%.300s", visitor.Browser), fmt.Sprintf("%.200s", visitor.Renderer)
	profile.WebGL2, profile.Browser = visitor.WebGL2, device.BrowserOf(visitor.Browser)
	file, err := profile.Encode()
	if err != nil {
		return fmt.Errorf("the device's profile is not whole: %w", err)
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.plan.OnProfile(file)
	return nil
}

// judge makes a device's report, and answers with the address of its page.
func (c *SelfCheck) judge(visitor visit, hosts []browser.Host) (any, error) {
	report := c.plan.newReport(hosts)
	report.Browser = fmt.Sprintf("%.300s on %.200s", visitor.Browser, visitor.Renderer)
	for _, scenario := range c.plan.subjects {
		row, err := c.judgeScenario(scenario, visitor, hosts, report.Pictures)
		if err != nil {
			return nil, err
		}
		report.Rows = append(report.Rows, row)
	}
	var page bytes.Buffer
	if err := report.writeHTML(&page); err != nil {
		return nil, err
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.count++
	c.pages[c.count] = page.Bytes()
	delete(c.pages, c.count-keptReports)
	c.onReport(report, nil)
	return fmt.Sprint("/reports/", c.count), nil
}

func (c *SelfCheck) judgeScenario(scenario subject, visitor visit, hosts []browser.Host, pictures album) (Row, error) {
	observe := func(host browser.Host, withShim bool) (observation, error) {
		seen, found := visitor.Observations[frameURL(scenario, host, withShim)]
		if !found {
			return seen, fmt.Errorf("there is no result for %s on %s; reload the page", scenario.id(), host.Name)
		}
		seen.decode()
		return seen, nil
	}
	native, err := observe(browser.Native(), false)
	if err != nil {
		return Row{}, err
	}
	return c.plan.rules.judgeRow(scenario, native, hosts, observe, pictures)
}

func (c *SelfCheck) serveReport(w http.ResponseWriter, r *http.Request) {
	number, _ := strconv.Atoi(r.PathValue("number"))
	c.mutex.Lock()
	page, found := c.pages[number]
	c.mutex.Unlock()
	if !found {
		http.Redirect(w, r, "/", http.StatusSeeOther)
		return
	}
	browser.Send(w, r, "matrix.html", string(page))
}
