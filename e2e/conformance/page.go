package conformance

import (
	"context"
	"errors"
	"fmt"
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
	Messages []string `json:"messages"`
}

// visit runs a page once. A hang or a crash is a result; an error means that the run cannot go on.
func (r *run) visit(ctx context.Context, lane *browser.Lane, page Page) (Result, error) {
	separator := "?"
	if strings.Contains(page.Path, "?") {
		separator = "&"
	}
	url := fmt.Sprintf("%s/%s%swebglVersion=%d&quiet=1", r.server.URL, page.Path, separator, page.WebGLVersion)

	var counted tally
	var console []browser.Message
	var elapsed time.Duration
	err := lane.Visit(ctx, r.timeout, func(limited context.Context, tab *browser.Page) (err error) {
		start := time.Now()
		counted, err = awaitTally(limited, tab, url)
		if errors.Is(err, context.DeadlineExceeded) {
			// A page that waits for something can still say how far it got.
			brief, cancel := context.WithTimeout(ctx, time.Second)
			defer cancel()
			counted, _ = browser.Eval[tally](brief, tab, "window.webglTestHarness.tally")
		}
		elapsed, console = time.Since(start), tab.Console()
		return err
	})

	result := Result{Status: Fail, Passed: counted.Passed, Failed: counted.Failed, Seconds: elapsed.Round(time.Millisecond).Seconds()}
	switch {
	case errors.Is(err, browser.ErrTimedOut):
		result.Status = Timeout
	case errors.Is(err, browser.ErrCrashed):
		result.Status = Crash
	case errors.Is(err, browser.ErrNotOpened):
		counted.Messages = []string{err.Error()}
	case err != nil:
		return result, err
	case counted.Failed > 0:
	case float64(counted.Passed) < enoughChecks*float64(page.Native.Passed):
		result.Status = FewerChecks
		counted.Messages = []string{fmt.Sprintf("%d checks ran, and %d natively", counted.Passed, page.Native.Passed)}
	default:
		result.Status = Pass
		return result, nil
	}
	result.Messages, result.Console = abridge(counted.Messages), abridge(consoleLines(console))
	return result, nil
}

func awaitTally(ctx context.Context, tab *browser.Page, url string) (tally, error) {
	if err := tab.Navigate(ctx, url); err != nil {
		return tally{}, err
	}
	return browser.Await[tally](ctx, tab, "window.webglTestHarness.finished")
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
