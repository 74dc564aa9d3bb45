package suite

import (
	"context"
	"crypto/rand"
	"fmt"
	"net/url"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/picture"
)

// defaultTimeout only ends hangs. The slowest scenes take half a minute when two files share two cores.
const defaultTimeout = 3 * time.Minute

// testCase is a call of test, scene or agree.
type testCase struct {
	Kind      string   `json:"kind"`
	Name      string   `json:"name"`
	Hosts     []string `json:"hosts"`
	Timeout   float64  `json:"timeout"`
	Tolerance *float64 `json:"tolerance"`
	MaxOff    *float64 `json:"maxOff"`
}

// outcome is what a page posts after loading, and after each case.
type outcome struct {
	Cases   []testCase        `json:"cases"`
	Error   string            `json:"error"`
	Picture picture.Raw       `json:"picture"`
	Value   any               `json:"value"`
	Console []browser.Message `json:"console"`
}

// session is a test file on one host. Its page opens on first use, and again after a hang or a crash.
type session struct {
	site    *site
	driver  Driver
	host    browser.Host
	scripts []browser.Script
	// switches are the parameters of the page's URL that have no value.
	switches []string

	*connection
	cases []testCase
}

// connection is one life of a session's page.
type connection struct {
	id         string
	tab        Tab
	scriptTags []browser.Script
	outcomes   chan outcome
	next       chan int
}

// load opens the page. The outcome has what the file's top level logged or threw.
func (s *session) load(ctx context.Context) outcome {
	tab, scriptTags, err := s.driver.NewTab(ctx, s.host, s.scripts)
	if err != nil {
		return outcome{Error: err.Error()}
	}
	s.connection = &connection{
		id: rand.Text(), tab: tab, scriptTags: scriptTags, outcomes: make(chan outcome), next: make(chan int, 1),
	}
	s.site.sessions.Store(s.id, s.connection)
	query := url.Values{"session": {s.id}, "host": {s.host.Name}}
	for _, name := range s.switches {
		query.Set(name, "")
	}
	if s.host.Device != nil {
		query.Set("device", "")
	}
	opening, cancel := context.WithTimeout(ctx, defaultTimeout)
	defer cancel()
	if err := tab.Navigate(opening, s.site.server.URL+"/test.html?"+query.Encode()); err != nil {
		s.close()
		return outcome{Error: err.Error()}
	}
	loaded := s.await(defaultTimeout)
	if s.cases = loaded.Cases; loaded.Error != "" {
		s.close()
	}
	return loaded
}

// run runs the occurrence-th case, counted from 0, that has the name of wanted.
func (s *session) run(ctx context.Context, wanted testCase, occurrence int) outcome {
	if s.connection == nil {
		if loaded := s.load(ctx); loaded.Error != "" {
			return loaded
		}
	}
	for index, candidate := range s.cases {
		if candidate.Name != wanted.Name {
			continue
		}
		if occurrence--; occurrence < 0 {
			s.next <- index
			if wanted.Timeout > 0 {
				return s.await(time.Duration(wanted.Timeout * float64(time.Second)))
			}
			return s.await(defaultTimeout)
		}
	}
	return outcome{Error: "the file does not declare this case on " + s.host.Name}
}

func (s *session) await(timeout time.Duration) outcome {
	var problem string
	select {
	case result := <-s.outcomes:
		// The page's own record is complete and in order; the browser adds its reasons for GL errors.
		result.Console = append(result.Console, browser.Remarks(s.tab.Console())...)
		return result
	case <-s.tab.Dead():
		problem = browser.ErrCrashed.Error()
	case <-time.After(timeout):
		problem = fmt.Sprintf("no result after %v", timeout)
	}
	defer s.close()
	return outcome{Error: problem, Console: s.tab.Console()}
}

func (s *session) close() {
	if s.connection != nil {
		s.site.sessions.Delete(s.id)
		s.tab.Close()
		s.connection = nil
	}
}
