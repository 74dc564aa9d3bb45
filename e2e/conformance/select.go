package conformance

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"slices"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

// selectPages lists the pages that the options ask for, each with its version and host.
func selectPages(tests fs.FS, options Options) ([]Page, error) {
	filter, err := regexp.Compile(options.Filter)
	if err != nil {
		return nil, fmt.Errorf("the filter is not a regular expression: %w", err)
	}
	if options.WebGLVersion < 0 || options.WebGLVersion > 2 {
		return nil, fmt.Errorf("there is no WebGL version %d; use 1 or 2", options.WebGLVersion)
	}
	if options.Sample < 0 {
		return nil, fmt.Errorf("a sample cannot have %d pages", options.Sample)
	}
	var host browser.Host
	if options.Host != "" {
		if host, err = browser.ParseHost(options.Host); err != nil {
			return nil, err
		}
	}
	listed, err := readList(tests, listedPage{path: listName, oldest: 1, newest: 2}, nil)
	if err != nil {
		return nil, err
	}
	// With nothing else to go by, a host is tried on the version that it lacks.
	onlyLacking := options.Filter == "" && options.WebGLVersion == 0 && host.WebGL1 != host.WebGL2

	var pages []Page
	seen := map[string]bool{}
	leftOut := 0
	for _, entry := range listed {
		version := cmp.Or(options.WebGLVersion, entry.oldest)
		switch {
		case seen[entry.path], version < entry.oldest, version > entry.newest, !filter.MatchString(entry.path):
		case onlyLacking && host.WebGL1 == (version == 1):
		case !options.All && options.Sample == 0 && leftOutByDefault(entry.path):
			leftOut++
		default:
			seen[entry.path] = true
			pages = append(pages, Page{Path: entry.path, WebGLVersion: version, Host: cmp.Or(host.Name, hostLacking(version))})
		}
	}
	switch {
	case len(pages) > 0:
		// A run then changes hosts once.
		slices.SortStableFunc(pages, func(a, b Page) int { return a.WebGLVersion - b.WebGLVersion })
		return pages, nil
	case leftOut > 0:
		return nil, fmt.Errorf("the %d pages that match are all left out by default; add --all", leftOut)
	}
	return nil, errors.New("no page matches; the filter is held against paths such as conformance/attribs/gl-vertex-attrib.html")
}

func hostLacking(version int) string {
	if version == 1 {
		return "webgl2"
	}
	return "webgl1"
}
