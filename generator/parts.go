package generator

import (
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/webglshim/webglshim/generator/internal/bundle"
	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/generator/internal/modules"
)

// A part is what one kind of host can use of a selection. Loaders fetch it in place of the whole.

// hostKind is a host that lacks something, and the slots whose features can supply it.
type hostKind struct {
	name  string
	slots []features.Slot
}

// hostKinds is in the order of HostKind in polyfills/loader/probe.ts.
var hostKinds = [...]hostKind{
	{"on-webgl1", []features.Slot{features.ExtensionPolyfills, features.WebGL2View, features.WebGL2Capabilities}},
	{"on-webgl2", []features.Slot{features.WebGL1View}},
}

const wholeName = "webglshim"

// part is an ES module of the shim, with the name of its files.
type part struct {
	name   string
	module bundle.Output
}

// shimModules is the whole shim, and the part for each of hostKinds. A part that would save nothing is the whole.
type shimModules struct {
	whole part
	parts [len(hostKinds)]part
}

func (p *plan) bundleShim() (*shimModules, error) {
	shim := &shimModules{whole: part{name: wholeName}}
	var group errgroup.Group
	start := func(into *part, selection features.Selection) {
		group.Go(func() error {
			sources, err := bundle.NewSources(modules.Data{Selection: selection, GlobalName: p.options.GlobalName})
			if err == nil {
				into.module, err = sources.Bundle(bundle.Job{Entry: "api/index.ts", Minify: !p.options.NoMinify})
			}
			return err
		})
	}
	start(&shim.whole, p.data.Selection)
	for i, kind := range hostKinds {
		if selection := p.selectionFor(kind); len(selection) < len(p.data.Selection) {
			shim.parts[i].name = wholeName + "." + kind.name
			start(&shim.parts[i], selection)
		}
	}
	err := group.Wait()
	for i, each := range shim.parts {
		if each.name == "" {
			shim.parts[i] = shim.whole
		}
	}
	return shim, err
}

// selectionFor keeps what serves that kind of host, and the exports that the app may call on any.
func (p *plan) selectionFor(kind hostKind) features.Selection {
	serving := inSlots(p.data.Selection, kind.slots)
	if len(serving) == 0 {
		return p.data.Selection
	}
	exports := inSlots(p.data.Selection, []features.Slot{features.Extensions, features.GLSLUpgrade, features.GLSLDowngrade})
	// These came through Select before.
	selection, _ := features.Select(slices.Concat(serving, exports), nil)
	return selection
}

func inSlots(choices []features.Choice, slots []features.Slot) []features.Choice {
	return slices.DeleteFunc(slices.Clone(choices), func(choice features.Choice) bool {
		feature, _ := features.Lookup(choice.ID)
		return !slices.Contains(slots, feature.Slot)
	})
}

// separateParts lists the parts that have files of their own.
func (s *shimModules) separateParts() []part {
	return slices.DeleteFunc(slices.Clone(s.parts[:]), func(p part) bool { return p.name == wholeName })
}
