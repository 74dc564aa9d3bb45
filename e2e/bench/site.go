package main

import (
	"errors"
	"html/template"
	"net/http"
	"os"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/generator"
	"github.com/webglshim/webglshim/internal/glslshrink"
)

const folder = "e2e/bench"

// newSite serves the pages, the bundled benchmark files, the shim and the hosts' set-up scripts.
func newSite(files []string, readableShim bool) (http.Handler, error) {
	page, err := template.ParseFiles(folder + "/page/page.html.tmpl")
	if err != nil {
		return nil, err
	}
	served, err := bundleScripts(files)
	if err != nil {
		return nil, err
	}
	shim, err := generator.Build(generator.Options{NoMinify: readableShim})
	if err != nil {
		return nil, err
	}
	for _, file := range shim.Files {
		served["/shim/"+file.Name] = string(file.Contents)
	}

	mux := http.NewServeMux()
	mux.HandleFunc("/page.html", func(w http.ResponseWriter, r *http.Request) { _ = page.Execute(w, r.URL.Query()) })
	mux.HandleFunc("/host.js", serveHost)
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		if contents, found := served[r.URL.Path]; found {
			browser.Send(w, r, r.URL.Path, contents)
		} else {
			browser.Files(os.DirFS(".")).ServeHTTP(w, r)
		}
	})
	return mux, nil
}

func serveHost(w http.ResponseWriter, r *http.Request) {
	host, err := browser.ParseHost(r.URL.Query().Get("name"))
	var scripts []browser.Script
	if err == nil {
		scripts, err = browser.Preload(host)
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	browser.Send(w, r, "host.js", scripts[0].Source)
}

func bundleScripts(files []string) (map[string]string, error) {
	root, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	result := api.Build(api.BuildOptions{
		EntryPoints:      append([]string{folder + "/page/main.ts", folder + "/page/count-calls.ts"}, files...),
		AbsWorkingDir:    root,
		Outbase:          folder,
		Outdir:           root,
		Bundle:           true,
		Format:           api.FormatESModule,
		PreserveSymlinks: true,
		Alias:            map[string]string{"harness": "./e2e/internal/pagescript/kit/gl.ts"},
		Loader:           map[string]api.Loader{".glsl": api.LoaderText, ".vert": api.LoaderText, ".frag": api.LoaderText},
		Plugins:          []api.Plugin{glslshrink.Plugin()},
	})
	if len(result.Errors) > 0 {
		messages := api.FormatMessages(result.Errors, api.FormatMessagesOptions{Kind: api.ErrorMessage})
		return nil, errors.New(strings.Join(messages, "") + "If an npm package is missing, run `npm ci`")
	}
	served := map[string]string{}
	for _, file := range result.OutputFiles {
		served[filepath.ToSlash(strings.TrimPrefix(file.Path, root))] = string(file.Contents)
	}
	return served, nil
}
