package browser_test

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"reflect"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/browsertest"
)

func TestHostsAreDescribedByWhatTheyLack(t *testing.T) {
	got, err := browser.ParseHosts("WebGL2, webgl1-novao:-ext_srgb -EXT_frag_depth,webgl2")
	want := []browser.Host{
		{Name: "webgl2", WebGL2: true},
		{
			Name: "webgl1-novao:-EXT_sRGB:-EXT_frag_depth", WebGL1: true,
			Missing: []string{"OES_vertex_array_object", "EXT_sRGB", "EXT_frag_depth"},
		},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
	for text, remedy := range map[string]string{
		"": "use native, webgl1", "webgl3": "use native, webgl1", "-EXT_sRGB": "unknown host",
		"webgl1:-OES_texture_flaot": "did you mean OES_texture_float?", "webgl1,webgl2": "name one",
	} {
		if _, err := browser.ParseHost(text); err == nil || !strings.Contains(err.Error(), remedy) {
			t.Errorf("%q: got %v, want %q", text, err, remedy)
		}
	}
}

func TestAMissingBrowserSaysWhatToDo(t *testing.T) {
	t.Setenv("CHROME_PATH", "no-such-browser")
	if _, err := new(browser.Pool).NewPage(t.Context(), browser.Native()); err == nil || !strings.Contains(err.Error(), "set it to Chrome") {
		t.Errorf("got %v", err)
	}
}

func TestFilesKeepsHiddenNamesAndListingsToItself(t *testing.T) {
	files := browser.Files(fstest.MapFS{"app/index.html": {Data: []byte("page")}, "app/.env": {}, ".git/config": {}})
	for path, want := range map[string]int{"/app/": 200, "/app/index.html": 200, "/": 404, "/app/.env": 404, "/app/../.git/config": 404} {
		response := httptest.NewRecorder()
		files.ServeHTTP(response, httptest.NewRequestWithContext(t.Context(), http.MethodGet, path, nil))
		if response.Code != want {
			t.Errorf("%s got %d, want %d", path, response.Code, want)
		}
	}
}

func TestALaneOutlivesHangsAndCrashes(t *testing.T) {
	lane := &browser.Lane{Pool: browsertest.Pool(t), Host: browser.Native()}
	server, err := browser.Serve(t.Context(), http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = io.WriteString(w, "<p>")
	}), browser.ServerOptions{Isolated: true})
	if err != nil {
		t.Fatal(err)
	}
	defer server.Close()
	send := func(action func(context.Context, *chromedp.Target) error) func(context.Context, *browser.Page) error {
		return func(ctx context.Context, tab *browser.Page) error {
			_, _ = browser.Run(ctx, tab, chromedp.Func(action))
			_, err := browser.Eval[int](ctx, tab, "new Promise(() => {})")
			return err
		}
	}
	crashTab := send(func(ctx context.Context, tab *chromedp.Target) error {
		return tab.Call(ctx, page.Crash.Method, cdp.Empty{}, nil)
	})
	crashBrowser := send(func(ctx context.Context, _ *chromedp.Target) error {
		return chromedp.FromContext(ctx).Browser.Call(ctx, cdpbrowser.Crash.Method, cdp.Empty{}, nil)
	})
	work := func(ctx context.Context, tab *browser.Page) error {
		if err := tab.Open(ctx, server.URL); err != nil {
			return err
		}
		isolated, err := browser.Eval[bool](ctx, tab, "crossOriginIsolated")
		if err == nil && !isolated {
			err = errors.New("the page is not isolated")
		}
		return err
	}

	if err := lane.Visit(t.Context(), time.Minute, crashTab); !errors.Is(err, browser.ErrCrashed) {
		t.Errorf("a tab that always crashes gave %v", err)
	}
	err = lane.Visit(t.Context(), 200*time.Millisecond, func(ctx context.Context, tab *browser.Page) error {
		_, err := browser.Eval[int](ctx, tab, "for (;;);")
		return err
	})
	if !errors.Is(err, browser.ErrTimedOut) {
		t.Errorf("a hang gave %v", err)
	}
	attempts := []func(context.Context, *browser.Page) error{crashBrowser, work}
	err = lane.Visit(t.Context(), time.Minute, func(ctx context.Context, tab *browser.Page) error {
		attempt := attempts[0]
		attempts = attempts[1:]
		return attempt(ctx, tab)
	})
	if err != nil || len(attempts) > 0 {
		t.Errorf("a browser that crashed once gave %v, with %d attempts left", err, len(attempts))
	}
}
