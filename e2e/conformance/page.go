package conformance

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

const (
	maxMessages      = 10
	maxMessageLength = 600
)

// tally is what harness.ts counts.
type tally struct {
	Passed   int      `json:"passed"`
	Failed   int      `json:"failed"`
	Cases    int      `json:"cases"`
	Messages []string `json:"messages"`
}

// visit runs a page once. A hang or a crash is a result; an error means that the run cannot go on.
func (r *run) visit(ctx context.Context, lane *browser.Lane, page Page) (Result, error) {
	separator := "?"
	if strings.Contains(page.Path, "?") {
		separator = "&"
	}
	url := fmt.Sprintf("%s/%s%swebglVersion=%d&quiet=1", r.server.URL, page.Path, separator, page.WebGLVersion)

	file, _, _ := strings.Cut(page.Path, "?")
	if _, err := fs.Stat(r.tests, file); err != nil {
		return Result{Status: Fail, Messages: []string{"the page is listed, but missing"}}, nil //nolint:nilerr // The run goes on.
	}

	var counted tally
	var console []browser.Message
	var elapsed time.Duration
	err := lane.Visit(ctx, r.timeout, func(limited context.Context, tab *browser.Page) (err error) {
		start := time.Now()
		counted, err = r.awaitTally(limited, tab, url)
		if errors.Is(err, context.DeadlineExceeded) {
			// A page that waits for something can still say how far it got.
			brief, cancel := context.WithTimeout(ctx, time.Second)
			defer cancel()
			counted, _ = browser.Eval[tally](brief, tab, "webglTestHarness.tally")
		}
		elapsed, console = time.Since(start), tab.Console()
		return err
	})

	result := Result{Status: Fail, Passed: counted.Passed, Failed: counted.Failed, Cases: counted.Cases, Seconds: float64(elapsed.Milliseconds()) / 1000}
	switch {
	case errors.Is(err, browser.ErrTimedOut):
		result.Status = Timeout
	case errors.Is(err, browser.ErrCrashed):
		result.Status = Crash
	case errors.Is(err, browser.ErrNavigated):
		counted.Messages = []string{err.Error()}
	case err != nil:
		return result, err
	case counted.Failed > 0:
	case counted.Cases == 0 && strings.HasPrefix(page.Path, deqpFolder):
		result.Status = FewerChecks
		counted.Messages = []string{"every case was skipped as unsupported"}
	case counted.Cases < page.Native.Cases:
		result.Status = FewerChecks
		counted.Messages = []string{fmt.Sprintf("%d cases ran, and %d natively; the others were skipped as unsupported", counted.Cases, page.Native.Cases)}
	// dEQP checks an inexact picture a second time, so there more checks do not mean that more was tested.
	case counted.Cases == 0 && float64(counted.Passed) < enoughChecks*float64(page.Native.Passed):
		result.Status = FewerChecks
		counted.Messages = []string{fmt.Sprintf("%d checks ran, and %d natively", counted.Passed, page.Native.Passed)}
	default:
		result.Status = Pass
		return result, nil
	}
	result.Messages, result.Console = abridge(counted.Messages), abridge(consoleLines(console))
	return result, nil
}

func (r *run) awaitTally(ctx context.Context, tab *browser.Page, url string) (tally, error) {
	if runner := r.server.URL + browser.EmptyPage; tab.URL() != runner {
		if err := tab.Open(ctx, runner); err != nil {
			return tally{}, err
		}
	}
	return browser.Call[tally](ctx, tab, "webglTestHarness.run", url)
}

// consoleLines puts scripts' messages first, since the browser has one for each GL error that a page provokes.
func consoleLines(console []browser.Message) []string {
	var fromScripts, fromBrowser []string
	for _, message := range console {
		lines := &fromScripts
		if message.FromBrowser {
			lines = &fromBrowser
		}
		if !slices.Contains(*lines, message.String()) {
			*lines = append(*lines, message.String())
		}
	}
	return append(fromScripts, fromBrowser...)
}

func abridge(lines []string) []string {
	var short []string
	for _, line := range lines[:min(len(lines), maxMessages)] {
		short = append(short, fmt.Sprintf("%.*s", maxMessageLength, line))
	}
	return short
}
