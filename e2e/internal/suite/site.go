package suite

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"sync"

	"github.com/go-sourcemap/sourcemap"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

// site serves one test file: its bundle, the shim under /shim/, and the project's files.
type site struct {
	server     *browser.Server
	files      map[string]string
	sourceMaps map[string]*sourcemap.Consumer
	// sessions maps the ID in a page's URL to its *connection.
	sessions sync.Map
}

func newSite(ctx context.Context, root string, files map[string]string) (*site, error) {
	s := &site{files: files, sourceMaps: map[string]*sourcemap.Consumer{}}
	project := browser.Files(os.DirFS(root))
	mux := http.NewServeMux()
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		if contents, found := files[r.URL.Path]; found {
			browser.Send(w, r, r.URL.Path, contents)
		} else {
			project.ServeHTTP(w, r)
		}
	})
	mux.HandleFunc("GET /test.html", s.withSession(servePage))
	mux.HandleFunc("GET /preload/{name...}", s.withSession(servePreload))
	mux.HandleFunc("POST /exchange", s.withSession(exchange))
	var err error
	s.server, err = browser.Serve(ctx, mux, browser.ServerOptions{})
	return s, err
}

func (s *site) withSession(handle func(*connection, http.ResponseWriter, *http.Request)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		found, _ := s.sessions.Load(r.URL.Query().Get("session"))
		if current, open := found.(*connection); open {
			handle(current, w, r)
		} else {
			http.NotFound(w, r)
		}
	}
}

func servePage(current *connection, w http.ResponseWriter, _ *http.Request) {
	var sources []string
	for _, script := range current.scriptTags {
		sources = append(sources, fmt.Sprintf("/preload/%s?session=%s", script.Name, current.id))
	}
	w.Header().Set("Content-Type", "text/html")
	_ = templates.ExecuteTemplate(w, "page.html.tmpl", sources)
}

func servePreload(current *connection, w http.ResponseWriter, r *http.Request) {
	for _, script := range current.scriptTags {
		if script.Name == r.PathValue("name") {
			browser.Send(w, r, script.Name, script.Source)
			return
		}
	}
	http.NotFound(w, r)
}

// exchange takes a page's result, and answers once there is another case for it to run.
func exchange(current *connection, w http.ResponseWriter, r *http.Request) {
	var result outcome
	if err := json.NewDecoder(r.Body).Decode(&result); err != nil {
		result.Error = "the page's result does not parse: " + err.Error()
	}
	select {
	case current.outcomes <- result:
	case <-r.Context().Done():
		return
	}
	select {
	case index := <-current.next:
		_ = json.NewEncoder(w).Encode(index)
	case <-r.Context().Done():
	}
}
