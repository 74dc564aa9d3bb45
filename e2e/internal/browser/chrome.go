// Package browser opens pages in Chrome on hosts that lack parts of WebGL, and serves those pages.
package browser

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/remote"
)

const startTimeout = time.Minute

// FindChrome returns the browser that CHROME_PATH names, or else the first one that is installed.
func FindChrome() (string, error) {
	if named := os.Getenv("CHROME_PATH"); named != "" {
		found, err := exec.LookPath(named)
		if err != nil {
			return "", fmt.Errorf("CHROME_PATH is %q, which is not a program; set it to Chrome or Chromium, or unset it", named)
		}
		return found, nil
	}
	for _, name := range []string{
		"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome-headless-shell",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
		"/Applications/Chromium.app/Contents/MacOS/Chromium",
		`C:\Program Files\Google\Chrome\Application\chrome.exe`,
	} {
		if found, err := exec.LookPath(name); err == nil {
			return found, nil
		}
	}
	return "", errors.New("no Chrome or Chromium is on PATH; install one, or set CHROME_PATH to it")
}

// chrome is a running browser. Its context ends when the browser does.
type chrome struct {
	ctx  context.Context //nolint:containedctx // chromedp's handle on a browser is a context.
	stop func()
	// attached is set for a browser that someone else started, maybe on another device.
	attached bool
}

func launch(ctx context.Context, renderer Renderer, webgl2 bool, extra []string) (*chrome, error) {
	program, err := FindChrome()
	if err != nil {
		return nil, err
	}
	// Chrome leaves files in the temporary folder when it is killed, so it gets one of its own.
	scratch, err := os.MkdirTemp(scratchParent(), "webglshim")
	if err != nil {
		return nil, fmt.Errorf("making a folder for the browser's profile: %w", err)
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(program),
		chromedp.Env("TMPDIR="+scratch, "XDG_CONFIG_HOME="+filepath.Join(scratch, "config")),
		chromedp.Env(renderer.environment()...),
		chromedp.WindowSize(1024, 768),
		chromedp.Flag("no-sandbox", os.Getuid() == 0),
		chromedp.Flag("disable-webgl2", !webgl2),
	)
	for _, flag := range slices.Concat(renderer.flags(), chromeFlags(), extra) {
		if name, value, hasValue := strings.Cut(strings.TrimLeft(flag, "-"), "="); hasValue {
			options = append(options, chromedp.Flag(name, value))
			if name == "remote-debugging-port" {
				options = append(options, remote.WebSocket) // A port takes the place of the pipe.
			}
		} else {
			options = append(options, chromedp.Flag(name, true))
		}
	}
	allocator, release := chromedp.NewExecAllocator(context.WithoutCancel(ctx), options...)
	browser, err := connect(ctx, allocator, func() {
		release()
		_ = os.RemoveAll(scratch)
	})
	if err != nil {
		return nil, fmt.Errorf("%s did not start (%w); set CHROME_PATH to a working Chrome or Chromium", program, err)
	}
	if err := renderer.check(ctx, browser); err != nil {
		browser.stop()
		return nil, err
	}
	return browser, nil
}

// scratchParent avoids a long TMPDIR: Chrome puts a socket below it, and dies if that path passes 107 bytes.
func scratchParent() string {
	if runtime.GOOS == "linux" && len(os.TempDir()) > 40 {
		return "/tmp"
	}
	return os.TempDir()
}

func chromeFlags() []string {
	return []string{
		// Pages reach this machine only.
		"host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
		"no-proxy-server",
		"disable-component-update",
		// A page that crashes the GPU process must not take WebGL away from the next.
		"disable-domain-blocking-for-3d-apis",
		"disable-gpu-process-crash-limit",
		// A page that was left frees its contexts, and nothing is drawn or loaded that no test sees.
		"disable-features=BackForwardCache,Translate,OptimizationHints,MediaRouter,PaintHolding," +
			"WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,SpareRendererForSitePerProcess",
		"disable-component-extensions-with-background-pages",
		// SwiftShader takes four times as long to composite a page as the software compositor.
		"disable-gpu-compositing",
		"autoplay-policy=no-user-gesture-required",
	}
}

func attach(ctx context.Context, address string) (*chrome, error) {
	allocator, release := remote.NewAllocator(context.WithoutCancel(ctx), address)
	browser, err := connect(ctx, allocator, release)
	if err != nil {
		return nil, fmt.Errorf("no browser answers at %s (%w); start Chrome with --remote-debugging-port and give that address", address, err)
	}
	browser.attached = true
	return browser, nil
}

// connect starts the browser of an allocator. ctx bounds the start only.
func connect(ctx, allocator context.Context, release func()) (*chrome, error) {
	// chromedp logs protocol events that it does not know, which are no fault of a page.
	browser, cancel := chromedp.NewContext(allocator, chromedp.WithErrorf(func(string, ...any) {}))
	running := &chrome{ctx: browser, stop: sync.OnceFunc(func() {
		cancel()
		release()
	})}
	if err := start(ctx, browser, cancel); err != nil {
		release()
		return nil, err
	}
	return running, nil
}

// start makes the first call on a chromedp context, which cannot carry a deadline of its own.
func start(ctx, target context.Context, cancel func()) error {
	ctx, done := context.WithTimeout(ctx, startTimeout)
	defer done()
	keep := context.AfterFunc(ctx, cancel)
	err := chromedp.Do(target)
	if !keep() {
		return ctx.Err()
	}
	return err
}
