package browser

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"mime"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"path"
	"regexp"
	"strings"
	"text/template"
	"time"
)

// EmptyPage is the path of a page with nothing in it, which every server has.
const EmptyPage = "/.empty.html"

// ServerOptions adjust Serve.
type ServerOptions struct {
	// Address is where to listen. The default is a free port on loopback.
	Address string
	// Isolated makes pages cross-origin isolated, which gives them a fine timer.
	Isolated bool
}

// Server serves pages to a browser.
type Server struct {
	// URL is the origin, with no slash at the end.
	URL     string
	server  *http.Server
	address netip.AddrPort
}

// Serve starts a server. Beside handler's answers it gives workers the preloaded scripts of their page.
func Serve(ctx context.Context, handler http.Handler, options ServerOptions) (*Server, error) {
	if options.Address == "" {
		options.Address = "127.0.0.1:0"
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", options.Address)
	if err != nil {
		return nil, fmt.Errorf("cannot serve pages: %w", err)
	}
	server := &http.Server{
		ReadHeaderTimeout: time.Minute,
		Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if options.Isolated {
				w.Header().Set("Cross-Origin-Opener-Policy", "same-origin")
				w.Header().Set("Cross-Origin-Embedder-Policy", "require-corp")
			}
			switch {
			case r.URL.Path == "/favicon.ico": // A 404 would show in every page's console.
				w.WriteHeader(http.StatusNoContent)
			case r.URL.Path == EmptyPage:
				Send(w, r, EmptyPage, "<!doctype html>")
			case workerQuery.MatchString(r.URL.RawQuery):
				startWorker(w, r)
			default:
				handler.ServeHTTP(w, r)
			}
		}),
	}
	go func() { _ = server.Serve(listener) }() // Ends with Close.
	origin := "http://" + listener.Addr().String()
	handlers.Store(origin, server.Handler)
	return &Server{URL: origin, server: server, address: netip.MustParseAddrPort(listener.Addr().String())}, nil
}

// Origins returns URL, or for a server on all interfaces, one origin for each IPv4 address.
func (s *Server) Origins() []string {
	addresses, err := net.InterfaceAddrs()
	if err != nil || !s.address.Addr().IsUnspecified() {
		return []string{s.URL}
	}
	var origins []string
	for _, address := range addresses {
		if prefix, err := netip.ParsePrefix(address.String()); err == nil && prefix.Addr().Is4() {
			origins = append(origins, "http://"+netip.AddrPortFrom(prefix.Addr(), s.address.Port()).String())
		}
	}
	return origins
}

// Close stops the server and drops its connections.
func (s *Server) Close() {
	handlers.Delete(s.URL)
	_ = s.server.Close()
}

var (
	// workerQuery matches what scripts/workers.ts adds to the URL of a worker.
	workerQuery   = regexp.MustCompile(`&?webglshim-(module|classic)=(blob%3A[^&]+)$`)
	workerStarter = template.Must(template.ParseFS(scripts, "scripts/worker-starter.js.tmpl"))
)

func startWorker(w http.ResponseWriter, r *http.Request) {
	match := workerQuery.FindStringSubmatch(r.URL.RawQuery)
	preload, err := url.QueryUnescape(match[2])
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	script := url.URL{Path: path.Clean(r.URL.Path), RawQuery: strings.TrimSuffix(r.URL.RawQuery, match[0])}
	w.Header().Set("Content-Type", "text/javascript")
	_ = workerStarter.Execute(w, map[string]any{"Module": match[1] == "module", "Preload": preload, "Script": script.String()})
}

// Files serves the files of a tree, such as an os.DirFS, except those with a hidden name in their path.
// It lists no folders and leaves the encoding of text to the file.
func Files(tree fs.FS) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name := path.Clean("/" + r.URL.Path)
		if strings.HasSuffix(r.URL.Path, "/") {
			name = path.Join(name, "index.html")
		}
		if info, err := fs.Stat(tree, name[1:]); err != nil || !info.Mode().IsRegular() || strings.Contains(name, "/.") {
			http.NotFound(w, r)
			return
		}
		file, err := tree.Open(name[1:])
		if err != nil {
			http.NotFound(w, r)
			return
		}
		defer func() { _ = file.Close() }()
		// A video or a model can be larger than memory. The files of os.DirFS and embed.FS can seek.
		if contents, seeks := file.(io.ReadSeeker); seeks {
			stream(w, r, name, contents)
		} else {
			http.Error(w, "the file cannot seek", http.StatusInternalServerError)
		}
	})
}

// Send answers with contents, in the media type that the extension of name stands for.
func Send(w http.ResponseWriter, r *http.Request, name, contents string) {
	stream(w, r, name, strings.NewReader(contents))
}

func stream(w http.ResponseWriter, r *http.Request, name string, contents io.ReadSeeker) {
	if mediaType, _, _ := strings.Cut(mime.TypeByExtension(path.Ext(name)), ";"); mediaType != "" {
		w.Header().Set("Content-Type", mediaType)
	}
	http.ServeContent(w, r, name, time.Time{}, contents)
}
