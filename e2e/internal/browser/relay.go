package browser

import (
	"context"
	"net/http"
	"net/http/httptest"
	"net/url"
	"sync"

	"github.com/chromedp/cdproto/fetch"
	"github.com/chromedp/chromedp"
)

// handlers maps the origin of each running Server to its http.Handler.
var handlers sync.Map

// relay answers a tab's requests for our servers over the DevTools connection. A browser on another device
// has a loopback of its own, where they are not to be found.
func (p *Page) relay(ctx context.Context) error {
	requests := chromedp.Events(p.tab, fetch.RequestPaused)
	go func() {
		for request, err := range requests {
			if err != nil {
				return
			}
			go p.answer(request)
		}
	}()
	_, err := Run(ctx, p, chromedp.Func(func(ctx context.Context, _ *chromedp.Target) error {
		_, err := chromedp.Call(ctx, fetch.Enable, fetch.EnableParams{Patterns: []*fetch.RequestPattern{{URLPattern: "http://127.0.0.1:*"}}})
		return err
	}))
	return err
}

// answer ignores errors, which mean that the page no longer waits.
func (p *Page) answer(paused fetch.EventRequestPaused) {
	var handler http.Handler
	if address, err := url.Parse(paused.Request.URL); err == nil {
		found, _ := handlers.Load("http://" + address.Host)
		handler, _ = found.(http.Handler)
	}
	request, err := http.NewRequestWithContext(p.tab, paused.Request.Method, paused.Request.URL, http.NoBody)
	if handler == nil || err != nil {
		_, _ = chromedp.Call(p.tab, fetch.ContinueRequest, fetch.ContinueRequestParams{RequestID: paused.RequestID})
		return
	}
	for name, value := range paused.Request.Headers {
		text, _ := value.(string)
		request.Header.Set(name, text)
	}
	recorded := httptest.NewRecorder()
	handler.ServeHTTP(recorded, request)
	response := fetch.FulfillRequestParams{RequestID: paused.RequestID, ResponseCode: int64(recorded.Code), Body: recorded.Body.Bytes()}
	for name := range recorded.Header() {
		response.ResponseHeaders = append(response.ResponseHeaders, &fetch.HeaderEntry{Name: name, Value: recorded.Header().Get(name)})
	}
	_, _ = chromedp.Call(p.tab, fetch.FulfillRequest, response)
}
