package main

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path"
	"slices"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/profiler"
	"github.com/chromedp/chromedp"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

const hottestShown = 30

// profile samples the page during work, saves the result for DevTools and prints its hottest functions.
func profile(ctx context.Context, page *browser.Page, file string, work func() error) error {
	_, err := browser.Run(ctx, page, chromedp.Func(func(ctx context.Context, tab *chromedp.Target) error {
		if err := tab.Call(ctx, profiler.Enable.Method, cdp.Empty{}, nil); err != nil {
			return err
		}
		if _, err := cdp.Call(ctx, tab, profiler.SetSamplingInterval, profiler.SetSamplingIntervalParams{Interval: 200}); err != nil {
			return err
		}
		return tab.Call(ctx, profiler.Start.Method, cdp.Empty{}, nil)
	}))
	if err != nil {
		return err
	}
	if err := work(); err != nil {
		return err
	}
	stopped, err := browser.Run(ctx, page, func(ctx context.Context, tab *chromedp.Target) (profiler.StopResult, error) {
		return cdp.Call(ctx, tab, profiler.Stop, cdp.Empty{})
	})
	if err != nil {
		return err
	}

	hits := map[string]int64{}
	for _, node := range stopped.Profile.Nodes {
		frame := node.CallFrame
		hits[fmt.Sprintf("%s %s:%d", frame.FunctionName, path.Base(frame.URL), frame.LineNumber+1)] += node.HitCount
	}
	hottest := slices.SortedFunc(maps.Keys(hits), func(a, b string) int { return int(hits[b] - hits[a]) })
	for _, function := range hottest[:min(len(hottest), hottestShown)] {
		fmt.Fprintf(os.Stderr, "%7d  %s\n", hits[function], function)
	}
	encoded, err := json.Marshal(stopped.Profile)
	if err != nil {
		return err
	}
	return os.WriteFile(file, encoded, 0o666)
}
