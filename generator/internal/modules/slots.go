package modules

import (
	"strconv"

	"github.com/webglshim/webglshim/generator/internal/features"
)

type slotContents struct {
	Included []features.Feature
	LeftOut  []features.Feature
}

func (d Data) slot(slot features.Slot) slotContents {
	var contents slotContents
	for _, choice := range d.Selection {
		if feature, _ := features.Lookup(choice.ID); feature.Slot == slot {
			contents.Included = append(contents.Included, feature)
		}
	}
	for _, feature := range features.All {
		if feature.Slot == slot && !d.Selection.Has(feature.ID) {
			contents.LeftOut = append(contents.LeftOut, feature)
		}
	}
	return contents
}

// Slots lists every slot.
func (Data) Slots() []features.Slot { return features.Slots }

// Features lists every feature, selected or not.
func (Data) Features() []features.Feature { return features.All }

// Defines gives the values of BUILD.<slot>, which say whether a slot is filled. The bundler
// substitutes them before it drops unused code.
func (d Data) Defines() map[string]string {
	defines := map[string]string{}
	for _, slot := range features.Slots {
		defines["BUILD."+string(slot)] = strconv.FormatBool(len(d.slot(slot).Included) > 0)
	}
	return defines
}

// Departures lists the differences from Chrome that are no approximations.
func (Data) Departures() []string { return features.Departures }

// PageDifferences lists how a page can tell a view from a native context.
func (Data) PageDifferences() []string { return features.PageDifferences }
