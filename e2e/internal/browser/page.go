package browser

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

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

// ErrNotOpened is the error of a navigation that led to no page.
var ErrNotOpened = errors.New("the page does not open")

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

// Page is a tab. Each call ends when its context does, which is how to set a time-out.
// After a time-out or ErrCrashed, close the page and open another.
type Page struct {
	browser *chrome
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
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if len(p.messages) < maxMessages {
		p.messages = append(p.messages, Message{Level: string(message.Type), Text: message.Text, FromBrowser: message.Source != ""})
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

// Dead is closed once the page has crashed or was closed.
func (p *Page) Dead() <-chan struct{} { return p.alive.Done() }

// Close closes the tab, even if it hangs.
func (p *Page) Close() { p.close() }

// Open goes to a URL and waits for the load event.
func (p *Page) Open(ctx context.Context, url string) error {
	_, err := Run(ctx, p, chromedp.WaitEvent(page.LoadEventFired, nil, navigate(url)))
	return err
}

// Navigate goes to a URL, and returns without waiting for the page to load.
func (p *Page) Navigate(ctx context.Context, url string) error {
	_, err := Run(ctx, p, navigate(url))
	return err
}

func navigate(url string) chromedp.Action[chromedp.Void] {
	return chromedp.Func(func(ctx context.Context, tab *chromedp.Target) error {
		result, err := cdp.Call(ctx, tab, page.Navigate, page.NavigateParams{URL: url})
		if _, refused := errors.AsType[*cdproto.Error](err); refused {
			result.ErrorText = err.Error()
		}
		if result.ErrorText != "" {
			return fmt.Errorf("%w: %s", ErrNotOpened, result.ErrorText)
		}
		return err
	})
}

// Eval evaluates an expression in the page, waits for it if it is a promise, and decodes its value as JSON.
func Eval[T any](ctx context.Context, p *Page, expression string) (T, error) {
	return Run(ctx, p, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

// Await is Eval for a page that may reload itself or move on: it asks each new document again.
func Await[T any](ctx context.Context, p *Page, expression string) (T, error) {
	for {
		value, err := Eval[T](ctx, p, expression)
		if _, replaced := errors.AsType[*cdproto.Error](err); !replaced {
			return value, err
		}
		time.Sleep(20 * time.Millisecond)
	}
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
