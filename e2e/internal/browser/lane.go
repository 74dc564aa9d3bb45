package browser

import (
	"context"
	"errors"
	"time"
)

// ErrTimedOut is the error of a visit that took too long.
var ErrTimedOut = errors.New("the page did not finish in time")

// Lane visits pages that may hang or crash, one after another, and reuses its tab while that is healthy.
// Lanes of one pool may run side by side.
type Lane struct {
	Pool *Pool
	// Host and Scripts are as for NewPage.
	Host    Host
	Scripts []Script

	page *Page
}

// Visit calls visit with a tab and a deadline. Its error is ErrTimedOut, ErrCrashed, that of visit, or
// that of a browser which does not start. Whatever happens, the next visit finds a working tab.
func (l *Lane) Visit(ctx context.Context, timeout time.Duration, visit func(context.Context, *Page) error) error {
	l.Pool.visits.RLock()
	err := l.attempt(ctx, timeout, visit)
	l.Pool.visits.RUnlock()
	if !errors.Is(err, ErrCrashed) {
		return err
	}
	// Another lane may have taken the browser down. Alone, a page has only itself to blame.
	l.Pool.visits.Lock()
	defer l.Pool.visits.Unlock()
	return l.attempt(ctx, timeout, visit)
}

func (l *Lane) attempt(ctx context.Context, timeout time.Duration, visit func(context.Context, *Page) error) (err error) {
	if l.page == nil {
		if l.page, err = l.Pool.NewPage(ctx, l.Host, l.Scripts...); err != nil {
			return err
		}
	}
	l.page.Console()
	limited, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	if err = visit(limited, l.page); err == nil {
		return nil
	}
	defer l.Close()
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case errors.Is(err, context.DeadlineExceeded):
		if !l.page.browser.attached {
			// The hang may be in the GPU process, which outlives the tab.
			l.page.browser.stop()
		}
		return ErrTimedOut
	}
	return err
}

// Close closes the lane's tab. The lane can be used again.
func (l *Lane) Close() {
	if l.page != nil {
		l.page.Close()
		l.page = nil
	}
}
