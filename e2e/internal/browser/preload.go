package browser

import (
	"embed"
	"strings"

	"github.com/webglshim/webglshim/e2e/internal/pagescript"
)

//go:embed scripts
var scripts embed.FS

// Script is a classic script that runs before those of a page.
type Script struct {
	// Name stands for the script in stack traces.
	Name   string
	Source string
}

// Preload returns what must run, in order, ahead of a document's own scripts: the set-up of the host,
// the given scripts, and a hook that runs all of them first in each worker too.
func Preload(host Host, then ...Script) ([]Script, error) {
	setUp, err := pagescript.Compile(scripts, "scripts/host.ts", host)
	if err != nil {
		return nil, err
	}
	if host.Device != nil {
		limits, err := pagescript.Compile(scripts, "scripts/device/main.ts", host.Device.Without(host.Missing))
		if err != nil {
			return nil, err
		}
		setUp += limits
	}
	preload := append([]Script{{Name: "host.js", Source: setUp}}, then...)

	var all strings.Builder
	for _, script := range preload {
		all.WriteString(script.Source + "\n;\n")
	}
	hook, err := pagescript.Compile(scripts, "scripts/workers.ts", map[string]string{"preload": all.String()})
	if err != nil {
		return nil, err
	}
	return append(preload, Script{Name: "workers.js", Source: hook}), nil
}
