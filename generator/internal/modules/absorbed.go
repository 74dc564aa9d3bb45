package modules

import (
	"slices"
	"strings"
	"sync"

	"github.com/webglshim/webglshim/internal/webgl"
)

// CorePattern is a regular expression that picks an absorbed extension's members out of those of a
// WebGL2 context. It is made of telling fragments, as their full names would be a tenth of the
// smallest bundle.
func (Data) CorePattern(extension webgl.Extension) string {
	return corePatterns()[extension.Name]
}

var corePatterns = sync.OnceValue(func() map[string]string {
	patterns := map[string]string{}
	all := contextMemberNames()
	for _, extension := range webgl.Absorbed() {
		members := coreNames(extension)
		var others strings.Builder
		for _, name := range all {
			if !slices.Contains(members, name) {
				others.WriteString(anchored(name))
			}
		}
		var fragments []string
		for len(members) > 0 {
			fragment := tellingFragment(members, others.String())
			fragments = append(fragments, fragment)
			members = slices.DeleteFunc(members, func(name string) bool { return strings.Contains(anchored(name), fragment) })
		}
		patterns[extension.Name] = strings.Join(fragments, "|")
		if len(fragments) == 0 {
			patterns[extension.Name] = anchored("")
		}
	}
	return patterns
})

func anchored(name string) string { return "^" + name + "$" }

// tellingFragment finds a short part of the first name that does not occur in others, and that
// covers as many of the names as it can. It has at least five characters, so that members which
// browsers add later are unlikely to match.
func tellingFragment(names []string, others string) string {
	first, all := anchored(names[0]), anchored(strings.Join(names, "$^"))
	best, covered := first, 0
	for length := 5; length < len(first); length++ {
		for start := range len(first) - length + 1 {
			fragment := first[start : start+length]
			if count := strings.Count(all, fragment); count > covered && !strings.Contains(others, fragment) {
				best, covered = fragment, count
			}
		}
	}
	return best
}

func coreNames(extension webgl.Extension) []string {
	var names []string
	for _, constant := range extension.Constants {
		if constant.Core != "" {
			names = append(names, constant.Core)
		}
	}
	for _, function := range extension.Functions {
		names = append(names, extension.Strip(function.Name))
	}
	return names
}

// contextMemberNames lists all that a WebGL2 context can have, with any extension applied to it.
func contextMemberNames() []string {
	var names []string
	for _, constant := range slices.Concat(webgl.WebGL1Constants, webgl.WebGL2Constants) {
		names = append(names, constant.Name)
	}
	names = slices.Concat(names, webgl.WebGL1Methods, webgl.WebGL2Methods)
	names = append(names, webgl.Attributes...)
	for _, extension := range webgl.Extensions {
		for _, constant := range extension.Constants {
			names = append(names, extension.Strip(constant.Name))
		}
		for _, function := range extension.Functions {
			names = append(names, extension.Strip(function.Name))
		}
	}
	return names
}
