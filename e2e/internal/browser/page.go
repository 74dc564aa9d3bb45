package browser

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/chromedp/cdproto"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/css"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/inspector"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// ErrCrashed is the error of a call on a page whose tab or browser died.
var ErrCrashed = errors.New("the page or its browser crashed")

// ErrNavigated is the error of an evaluation whose document went away.
var ErrNavigated = errors.New("the page navigated away")

// maxMessages bounds the memory that a page which logs in a loop can take.
const maxMessages = 2000

// Message is a line of a page's console.
type Message struct {
	// Level is "log", "debug", "info", "warning", "error" or "exception".
	Level string `json:"level"`
	Text  string `json:"text"`
	// FromBrowser is set where the browser spoke and not a script, as about a GL error or a missing file.
	FromBrowser bool `json:"fromBrowser,omitempty"`
}

func (m Message) String() string { return m.Level + ": " + m.Text }

// Remarks keeps the messages that a page cannot record itself, less those that testing itself causes.
func Remarks(messages []Message) []Message {
	return slices.DeleteFunc(messages, func(message Message) bool {
		return !message.FromBrowser || strings.Contains(message.Text, "loseContext: context lost") ||
			strings.Contains(message.Text, "GPU stall due to ReadPixels")
	})
}

// Page is a tab. Each call ends when its context does, which is how to set a time-out.
// After a time-out or ErrCrashed, close the page and open another.
type Page struct {
	browser *chrome
	url     string
	tab     context.Context //nolint:containedctx // chromedp's handle on a tab is a context.
	close   func()
	// alive ends when the tab crashes or closes.
	alive context.Context //nolint:containedctx // Ends the calls in flight.

	mutex    sync.Mutex
	messages []Message
}

func newPage(ctx context.Context, browser *chrome, preload []Script) (*Page, error) {
	alive, die := context.WithCancel(browser.ctx)
	tab, closeTab := chromedp.NewContext(browser.ctx, chromedp.WithListener(func(event any) {
		if _, crashed := event.(*inspector.EventTargetCrashed); crashed {
			die()
		}
	}))
	p := &Page{browser: browser, tab: tab, alive: alive, close: func() {
		die()
		closeTab()
	}}
	err := start(ctx, tab, closeTab)
	if err == nil {
		p.listen()
		ctx, cancel := context.WithTimeout(ctx, startTimeout)
		defer cancel()
		_, err = Run(ctx, p, prepare(preload))
		if err == nil && browser.attached {
			err = p.relay(ctx)
		}
	}
	if err != nil {
		p.Close()
		return nil, fmt.Errorf("opening a tab: %w", err)
	}
	return p, nil
}

func prepare(preload []Script) chromedp.Action[chromedp.Void] {
	return chromedp.Func(func(ctx context.Context, tab *chromedp.Target) error {
		// chromedp follows every request, node and style sheet, which slows pages down.
		for _, method := range []string{network.Disable.Method, css.Disable.Method, dom.Disable.Method} {
			if err := tab.Call(ctx, method, cdp.Empty{}, nil); err != nil {
				return err
			}
		}
		for _, script := range preload {
			_, err := cdp.Call(ctx, tab, page.AddScriptToEvaluateOnNewDocument,
				page.AddScriptToEvaluateOnNewDocumentParams{Source: script.Source + "\n//# sourceURL=" + script.Name})
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// listen records the console and dismisses dialogs, which would block the page, until the tab closes.
func (p *Page) listen() {
	console := chromedp.Console(p.tab)
	dialogs := chromedp.Events(p.tab, page.JavascriptDialogOpening)
	go func() {
		for message, err := range console {
			if err != nil {
				return
			}
			p.record(message)
		}
	}()
	go func() {
		for _, err := range dialogs {
			if err != nil {
				return
			}
			_, _ = chromedp.Call(p.tab, page.HandleJavaScriptDialog, page.HandleJavaScriptDialogParams{Accept: true})
		}
	}()
}

func (p *Page) record(message chromedp.ConsoleMessage) {
	if message.Source == "network" {
		message.Text += ": " + message.URL
	}
	// A device host speaks for the browser that it stands in for.
	fromBrowser := message.Source != "" || strings.HasPrefix(message.Text, "WebGL on this device: ")
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if len(p.messages) < maxMessages {
		p.messages = append(p.messages, Message{Level: string(message.Type), Text: message.Text, FromBrowser: fromBrowser})
	}
}

// Console returns the messages since the last call.
func (p *Page) Console() []Message {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	messages := p.messages
	p.messages = nil
	return messages
}

// URL returns what was last given to Open or Navigate.
func (p *Page) URL() string { return p.url }

// Dead is closed once the page has crashed or was closed.
func (p *Page) Dead() <-chan struct{} { return p.alive.Done() }

// Close closes the tab, even if it hangs.
func (p *Page) Close() { p.close() }

// Open goes to a URL and waits for the load event.
func (p *Page) Open(ctx context.Context, url string) error {
	p.url = url
	_, err := Run(ctx, p, chromedp.WaitEvent(page.LoadEventFired, nil, navigate(url)))
	return err
}

// Navigate goes to a URL, and returns without waiting for the page to load.
func (p *Page) Navigate(ctx context.Context, url string) error {
	p.url = url
	_, err := Run(ctx, p, navigate(url))
	return err
}

func navigate(url string) chromedp.Action[chromedp.Void] {
	return chromedp.Func(func(ctx context.Context, tab *chromedp.Target) error {
		result, err := cdp.Call(ctx, tab, page.Navigate, page.NavigateParams{URL: url})
		if result.ErrorText != "" {
			return fmt.Errorf("cannot open %s: %s", url, result.ErrorText)
		}
		return err
	})
}

// Eval evaluates an expression in the page, waits for it if it is a promise, and decodes its value as JSON.
func Eval[T any](ctx context.Context, p *Page, expression string) (T, error) {
	value, err := Run(ctx, p, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	if refusal, refused := errors.AsType[*cdproto.Error](err); refused {
		if strings.Contains(refusal.Message, "crashed") {
			return value, ErrCrashed
		}
		return value, fmt.Errorf("%w: %s", ErrNavigated, refusal.Message)
	}
	return value, err
}

// Call is Eval for a call of a function, with arguments that are encoded as JSON.
func Call[T any](ctx context.Context, p *Page, function string, arguments ...any) (value T, err error) {
	encoded, err := json.Marshal(append([]any{}, arguments...))
	if err != nil {
		return value, err
	}
	return Eval[T](ctx, p, fmt.Sprintf("%s(...%s)", function, encoded))
}

// Run runs any chromedp action on the page, except the queries for nodes.
func Run[T any](ctx context.Context, p *Page, action chromedp.Action[T]) (T, error) {
	call, cancel := context.WithCancel(p.tab)
	defer cancel()
	defer context.AfterFunc(ctx, cancel)()
	defer context.AfterFunc(p.alive, cancel)()
	value, err := chromedp.Run(call, action)
	switch {
	case err == nil:
		return value, nil
	case ctx.Err() != nil:
		return value, ctx.Err()
	case p.alive.Err() != nil, errors.Is(err, context.Canceled), errors.Is(err, chromedp.ErrTargetDetached):
		return value, ErrCrashed
	}
	return value, err
}
