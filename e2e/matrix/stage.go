package matrix

import (
	"crypto/rand"
	"html/template"
	"net/http"
	"net/url"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/device"
	"github.com/webglshim/webglshim/e2e/internal/pagescript"
	"github.com/webglshim/webglshim/e2e/internal/shim"
)

var pages = template.Must(template.ParseFS(embedded, "templates/*.html.tmpl", "templates/*.css"))

// stage serves scenarios. A scenario's frame sets up its own host, so any browser can run it.
type stage struct {
	*http.ServeMux
	id      string
	bundle  shim.Bundle
	scripts map[string]string
}

func newStage(bundle shim.Bundle, subjects []subject, hosts []browser.Host) (*stage, error) {
	s := &stage{ServeMux: http.NewServeMux(), id: rand.Text(), bundle: bundle, scripts: map[string]string{"shim": bundle.Script.Source}}
	entries := []string{"page/start-watch", "page/self-check"}
	for _, each := range subjects {
		if !each.isPage() {
			entries = append(entries, "scenarios/"+each.id())
		}
	}
	var err error
	for _, entry := range entries {
		if s.scripts[entry], err = pagescript.Compile(embedded, entry+".ts", device.Candidates()); err != nil {
			return nil, err
		}
	}
	for _, host := range append([]browser.Host{browser.Native()}, hosts...) {
		preload, err := browser.Preload(host)
		if err != nil {
			return nil, err
		}
		s.scripts["hosts/"+host.Name] = preload[0].Source
	}
	s.HandleFunc("GET /script", s.serveScript)
	s.HandleFunc("GET /frame", s.serveFrame)
	return s, nil
}

func frameURL(scenario subject, host browser.Host, withShim bool) string {
	query := url.Values{"scenario": {scenario.id()}, "host": {host.Name}}
	if withShim {
		query.Set("shim", "1")
	}
	return "/frame?" + query.Encode()
}

func (s *stage) serveScript(w http.ResponseWriter, r *http.Request) {
	source, found := s.scripts[r.FormValue("name")]
	if !found {
		http.NotFound(w, r)
		return
	}
	// A later server on the same port may have another bundle, so a cached script's URL names the server.
	if r.FormValue("stage") == s.id {
		w.Header().Set("Cache-Control", "max-age=600")
	}
	w.Header().Set("Content-Type", "text/javascript; charset=utf-8")
	_, _ = w.Write([]byte(source))
}

func (s *stage) serveFrame(w http.ResponseWriter, r *http.Request) {
	frame := struct {
		Stage, GlobalName string
		Scripts           []string
	}{Stage: s.id, Scripts: []string{"hosts/" + r.FormValue("host"), "page/start-watch"}}
	if r.FormValue("shim") != "" {
		frame.GlobalName = s.bundle.GlobalName
		frame.Scripts = append(frame.Scripts, "shim")
	}
	frame.Scripts = append(frame.Scripts, "scenarios/"+r.FormValue("scenario"))
	_ = pages.ExecuteTemplate(w, "frame.html.tmpl", frame)
}
