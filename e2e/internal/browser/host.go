package browser

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/webglshim/webglshim/e2e/internal/device"
	"github.com/webglshim/webglshim/internal/webgl"
)

// Host describes the WebGL that a device offers.
type Host struct {
	// Name is the text that ParseHosts turns into this host.
	Name   string `json:"name"`
	WebGL1 bool   `json:"webgl1"`
	WebGL2 bool   `json:"webgl2"`
	// Blocked keeps the classes of WebGL2 where it gives no such context, as on a blocklisted GPU.
	Blocked bool `json:"blocked,omitempty"`
	// Bare hides every extension.
	Bare bool `json:"bare,omitempty"`
	// Missing lists the extensions to hide.
	Missing []string `json:"missing,omitempty"`
	// Device, if set, holds WebGL1 contexts to what a real device can do.
	Device *device.Profile `json:"-"`
}

// Native returns the host that has both versions and hides nothing. It is the reference for all others.
func Native() Host { return Host{Name: "native", WebGL1: true, WebGL2: true} }

// Hosts returns the named hosts that only hide versions and extensions.
func Hosts() []Host {
	return []Host{
		Native(),
		{Name: "webgl1", WebGL1: true},
		{Name: "webgl1-novao", WebGL1: true, Missing: []string{"OES_vertex_array_object"}},
		{Name: "webgl1-bare", WebGL1: true, Bare: true},
		{Name: "webgl2", WebGL2: true},
	}
}

// namedHosts adds the hosts that are run only when asked for.
func namedHosts() []Host {
	return slices.Concat(Hosts(), []Host{{Name: "webgl1-blocked", WebGL1: true, Blocked: true}}, Devices())
}

// Devices returns a host for each device of the table.
func Devices() []Host {
	var hosts []Host
	for _, profile := range device.Table() {
		hosts = append(hosts, playing(profile))
	}
	return hosts
}

func playing(profile device.Profile) Host {
	return Host{Name: profile.Name, WebGL1: true, WebGL2: profile.WebGL2, Device: &profile}
}

// keepWebGL2, after a host's name, leaves the browser's own WebGL2 in the page, for a test to compare with.
const keepWebGL2 = "+webgl2"

// ParseHosts reads lists of hosts. Each is a name or a profile's file, followed by the extensions that it lacks, with a
// minus sign before each: "webgl2, webgl1:-OES_texture_float:-WEBGL_draw_buffers".
// Commas, colons and spaces all separate.
func ParseHosts(lists ...string) ([]Host, error) {
	var hosts []Host
	for _, word := range hostWords(lists) {
		if word == keepWebGL2 && len(hosts) > 0 {
			last := &hosts[len(hosts)-1]
			last.Name += ":" + keepWebGL2
			last.WebGL2 = true
			continue
		}
		extension, isMissing := strings.CutPrefix(word, "-")
		if !isMissing || len(hosts) == 0 {
			host, err := namedHost(word)
			if err != nil {
				return nil, err
			}
			hosts = append(hosts, host)
			continue
		}
		extension, err := knownExtension(extension)
		if err != nil {
			return nil, err
		}
		last := &hosts[len(hosts)-1]
		last.Name += ":-" + extension
		last.Missing = append(last.Missing, extension)
	}
	if len(hosts) == 0 {
		return nil, errors.New("no host is named; " + hostRemedy())
	}
	var distinct []Host
	for _, host := range hosts {
		if !slices.ContainsFunc(distinct, func(seen Host) bool { return seen.Name == host.Name }) {
			distinct = append(distinct, host)
		}
	}
	return distinct, nil
}

// ParseHost reads one host, written as for ParseHosts.
func ParseHost(text string) (Host, error) {
	hosts, err := ParseHosts(text)
	if err != nil {
		return Host{}, err
	}
	if len(hosts) > 1 {
		return Host{}, fmt.Errorf("%q names %d hosts; name one", text, len(hosts))
	}
	return hosts[0], nil
}

func namedHost(name string) (Host, error) {
	for _, host := range namedHosts() {
		if strings.EqualFold(host.Name, name) {
			return host, nil
		}
	}
	if isFile(name) || strings.ContainsAny(name, `./\`) {
		profile, err := device.Read(name)
		return playing(profile), err
	}
	return Host{}, fmt.Errorf("unknown host %q; %s", name, hostRemedy())
}

// knownExtension gives the registry's spelling. A misspelt name would hide nothing, and all would pass.
func knownExtension(name string) (string, error) {
	distance := func(known webgl.Extension) int {
		return levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(known.Name))
	}
	nearest := slices.MinFunc(webgl.Extensions, func(a, b webgl.Extension) int { return distance(a) - distance(b) })
	if distance(nearest) > 0 {
		return "", fmt.Errorf("unknown extension %q; did you mean %s?", name, nearest.Name)
	}
	return nearest.Name, nil
}

func hostRemedy() string {
	var names []string
	for _, host := range namedHosts() {
		names = append(names, host.Name)
	}
	return "use " + strings.Join(names, ", ") + " or a device's profile, or one of them with missing extensions, as in webgl1:-OES_texture_float"
}
