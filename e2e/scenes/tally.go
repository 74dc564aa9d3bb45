package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/suite"
)

// tally prints and counts the scenes of a set on one renderer.
type tally struct {
	set      set
	renderer browser.Renderer
	out      io.Writer
	verbose  bool

	hosts []*hostCount
}

type hostCount struct {
	name                                          string
	compared, matched, black, silent, noReference int
	// refused counts the black scenes for which the shim refused something by name.
	refused int
}

func (t *tally) countFor(host string) *hostCount {
	for _, count := range t.hosts {
		if count.name == host {
			return count
		}
	}
	t.hosts = append(t.hosts, &hostCount{name: host})
	return t.hosts[len(t.hosts)-1]
}

func (t *tally) add(scene suite.Drawn) {
	count := t.countFor(scene.Host)
	if scene.NoReference {
		count.noReference++
		if count == t.hosts[0] {
			t.print(scene, "no native picture")
		}
		return
	}
	count.compared++
	if scene.Problem == "" {
		count.matched++
		if t.verbose {
			t.print(scene, "matches")
		}
		return
	}
	result := "differs"
	if scene.Black {
		count.black++
		result = "BLACK"
		if slices.ContainsFunc(scene.Console, isRefusal) {
			count.refused++
		}
	} else if scene.Blank {
		result = "blank"
	}
	if t.set.three == "" && !slices.ContainsFunc(scene.Console, fromShim) {
		count.silent++
		result += ", SILENT"
	}
	t.print(scene, result)
}

func fromShim(message browser.Message) bool { return strings.HasPrefix(message.Text, "webglshim") }

func isRefusal(message browser.Message) bool {
	return fromShim(message) && !strings.Contains(message.Text, ": approximated: ")
}

func (t *tally) print(scene suite.Drawn, result string) {
	fmt.Fprintf(t.out, "%s, %s: %s: %s (%.1f s)\n", scene.Host, t.renderer, scene.Scene, result, scene.Took.Seconds())
	lines := []string{scene.Problem}
	for _, message := range scene.Console {
		if t.verbose || fromShim(message) || message.FromBrowser || message.Level == "error" {
			lines = append(lines, message.Text)
		}
	}
	lines = slices.Compact(lines)
	if !t.verbose {
		lines = lines[:min(len(lines), 4)]
	}
	for _, line := range append(lines, scene.Folder) {
		if !t.verbose {
			line = fmt.Sprintf("%.240s", strings.Join(strings.Fields(line), " "))
		}
		if line != "" {
			fmt.Fprintln(t.out, "    "+line)
		}
	}
}

// summarize prints a line for each host, and returns the ways in which they fall short.
func (t *tally) summarize() error {
	if len(t.hosts) == 0 {
		return fmt.Errorf("no scene of %s was drawn", t.set.name)
	}
	var failures []error
	for _, count := range t.hosts {
		title := fmt.Sprintf("%s on %s, %s", t.set.name, count.name, t.renderer)
		fmt.Fprintf(t.out, "%s: %d of %d match (%d%%), %d black", title, count.matched, count.compared, 100*count.matched/max(count.compared, 1), count.black)
		if t.set.three != "" {
			fmt.Fprintf(t.out, "; %d more need a later three.js\n", count.noReference)
			continue
		}
		fmt.Fprintf(t.out, ", %d silent\n", count.silent)
		target, hasTarget := t.set.targets[count.name]
		if 100*count.matched < target*count.compared {
			failures = append(failures, fmt.Errorf("%s: under the target of %d%%", title, target))
		}
		// A host without a target may be too small for a scene: then a refusal is the best that can be done.
		if count.silent > 0 || count.black > 0 && (hasTarget || count.black > count.refused) {
			failures = append(failures, fmt.Errorf("%s: scenes are black, or differ with no line from the shim", title))
		}
		if count.noReference > 0 {
			failures = append(failures, fmt.Errorf("%s: %d scenes have no native picture", title, count.noReference))
		}
	}
	return errors.Join(failures...)
}
