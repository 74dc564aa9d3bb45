package suite

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

// header is what the comment at the top of a test file asks for.
type header struct {
	hosts []browser.Host
	// shim is the file of the bundle to load, or empty.
	shim              string
	features, exclude []string
	unoptimized       bool
}

func (h header) hasHost(name string) bool {
	return slices.ContainsFunc(h.hosts, func(host browser.Host) bool { return host.Name == name })
}

var headerLine = regexp.MustCompile(`^// *(hosts|shim|features|exclude|optimizer): *(.*?) *$`)

func parseHeader(source string) (header, error) {
	fields := map[string]string{}
	for line := range strings.Lines(source) {
		line = strings.TrimSpace(line)
		if line != "" && !strings.HasPrefix(line, "//") {
			break
		}
		if match := headerLine.FindStringSubmatch(line); match != nil {
			fields[match[1]] = match[2]
		}
	}
	shim, known := map[string]string{"none": "", "classic": "webglshim.js", "auto": "webglshim.auto.js"}[fields["shim"]]
	if !known {
		return header{}, errors.New(`the file must start with "// hosts: ..." and "// shim: none", "classic" or "auto"`)
	}
	hosts, err := browser.ParseHosts(fields["hosts"])
	if err != nil {
		return header{}, fmt.Errorf(`in the "// hosts:" line: %w`, err)
	}
	list := func(text string) []string { return strings.Fields(strings.ReplaceAll(text, ",", " ")) }
	return header{
		hosts: hosts, shim: shim, features: list(fields["features"]), exclude: list(fields["exclude"]),
		unoptimized: fields["optimizer"] == "off",
	}, nil
}
