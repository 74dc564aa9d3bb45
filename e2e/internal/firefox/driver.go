package firefox

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"net/http"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/pagescript"
	"github.com/webglshim/webglshim/e2e/internal/suite"
)

// Driver runs test files in two Firefoxes, one with WebGL2 and one without. The zero value is ready.
type Driver struct {
	byWebGL2 map[bool]*instance
}

// NewTab implements suite.Driver. The page has to load the host's set-up itself.
func (d *Driver) NewTab(ctx context.Context, host browser.Host, scripts []browser.Script) (suite.Tab, []browser.Script, error) {
	preload, err := browser.Preload(host, scripts...)
	if err != nil {
		return nil, nil, err
	}
	running := d.byWebGL2[host.WebGL2]
	if running == nil || running.ended() {
		if running, err = start(context.WithoutCancel(ctx), host.WebGL2); err != nil {
			return nil, nil, err
		}
		if d.byWebGL2 == nil {
			d.byWebGL2 = map[bool]*instance{}
		}
		d.byWebGL2[host.WebGL2] = running
	}
	return &tab{instance: running, id: rand.Text()}, preload, nil
}

// Close stops the browsers and waits for them.
func (d *Driver) Close() {
	for _, running := range d.byWebGL2 {
		running.stop()
	}
}

// order tells launcher.ts to open a frame, or with no URL to close it.
type order struct {
	ID  string `json:"id"`
	URL string `json:"url"`
}

type instance struct {
	orders chan order
	cancel func()
	done   chan struct{}
	// err says why Firefox ended, once done is closed.
	err error
}

func start(ctx context.Context, webgl2 bool) (*instance, error) {
	launcher, err := pagescript.Compile(embedded, "launcher.ts", nil)
	if err != nil {
		return nil, err
	}
	running := &instance{orders: make(chan order), done: make(chan struct{})}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) {
		browser.Send(w, r, "launcher.html", "<!doctype html><script>"+launcher+"</script>")
	})
	mux.HandleFunc("POST /next", func(w http.ResponseWriter, r *http.Request) {
		select {
		case next := <-running.orders:
			_ = json.NewEncoder(w).Encode(next)
		case <-r.Context().Done():
		}
	})
	server, err := browser.Serve(ctx, mux, browser.ServerOptions{})
	if err != nil {
		return nil, err
	}
	ctx, running.cancel = context.WithCancel(ctx)
	go func() {
		defer close(running.done)
		defer server.Close()
		running.err = Run(ctx, webgl2, server.URL)
	}()
	return running, nil
}

func (i *instance) send(ctx context.Context, next order) error {
	select {
	case i.orders <- next:
		return nil
	case <-i.done:
		return i.err
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (i *instance) ended() bool {
	select {
	case <-i.done:
		return true
	default:
		return false
	}
}

func (i *instance) stop() {
	i.cancel()
	<-i.done
}

type tab struct {
	*instance
	id string
}

func (t *tab) Navigate(ctx context.Context, url string) error {
	return t.send(ctx, order{ID: t.id, URL: url})
}

// Console is empty: pages post their own messages with their results.
func (*tab) Console() []browser.Message { return nil }

func (t *tab) Dead() <-chan struct{} { return t.done }

// Close ends Firefox if a page has hung the launcher, which shows in its not asking for a second order.
func (t *tab) Close() {
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Second)
	defer cancel()
	for range 2 {
		if t.send(ctx, order{ID: t.id}) != nil {
			t.stop()
		}
	}
}
