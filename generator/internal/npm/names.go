// Package npm knows what npm accepts: package names, versions and tarballs.
package npm

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const (
	maxNameLength    = 214
	maxVersionLength = 256
	maxVersionNumber = 1<<53 - 1
)

var nameForm = regexp.MustCompile(`^(?:@[a-z0-9._-]+/)?([a-z0-9._-]+)$`)

var nodeModules = strings.Fields(`assert async_hooks buffer child_process cluster console constants crypto
	dgram diagnostics_channel dns domain events fs http http2 https inspector module net os path perf_hooks
	process punycode querystring readline repl stream string_decoder sys timers tls trace_events tty url util
	v8 vm wasi worker_threads zlib`)

// CheckName applies npm's rules for a new package's name.
func CheckName(name string) error {
	parts := nameForm.FindStringSubmatch(name)
	var problem string
	switch {
	case name == "":
		problem = "is empty; use one such as my-shim or @my-team/shim"
	case len(name) > maxNameLength:
		problem = fmt.Sprintf("is longer than npm's %d characters; shorten it", maxNameLength)
	case parts == nil && nameForm.MatchString(strings.ToLower(name)):
		problem = fmt.Sprintf("has capital letters, which npm rejects; use %q", strings.ToLower(name))
	case parts == nil:
		problem = "is not one that npm accepts; use only a-z, 0-9, '-', '.' and '_', as in my-shim or @my-team/shim"
	case parts[1][0] == '.':
		problem = "starts with '.', which npm rejects; start it with a letter"
	case name[0] == '_' || name[0] == '-':
		problem = fmt.Sprintf("starts with %q, which npm rejects; start it with a letter", name[0])
	case slices.Contains(nodeModules, name) || name == "node_modules" || name == "favicon.ico":
		problem = fmt.Sprintf("is reserved by Node or npm; put it in a scope, as in @my-team/%s", name)
	default:
		return nil
	}
	return fmt.Errorf("package name %q %s", name, problem)
}

const (
	number     = `(0|[1-9]\d*)`
	preRelease = `(?:0|[1-9]\d*|\d*[A-Za-z-][0-9A-Za-z-]*)`
)

var versionForm = regexp.MustCompile(`^[v=]?(` + number + `\.` + number + `\.` + number +
	`(?:-` + preRelease + `(?:\.` + preRelease + `)*)?)(?:\+[0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*)?$`)

// CleanVersion checks a semantic version, and gives it as npm would publish it: without a leading
// "v" and without build metadata.
func CleanVersion(version string) (string, error) {
	parts := versionForm.FindStringSubmatch(strings.TrimSpace(version))
	if parts == nil {
		return "", fmt.Errorf("version %q is not a semantic version; use one such as 1.2.0 or 1.2.0-beta.1", version)
	}
	tooLarge := func(digits string) bool {
		value, err := strconv.ParseUint(digits, 10, 64)
		return err != nil || value > maxVersionNumber
	}
	if len(version) > maxVersionLength || slices.ContainsFunc(parts[2:], tooLarge) {
		return "", fmt.Errorf("version %q is too long for npm; shorten it", version)
	}
	return parts[1], nil
}

// IsNodeModule reports whether an import names one of Node's own modules.
func IsNodeModule(specifier string) bool {
	first, _, _ := strings.Cut(specifier, "/")
	return strings.HasPrefix(specifier, "node:") || slices.Contains(nodeModules, first)
}
