package features

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Choice is a feature with the reason that it is wanted.
type Choice struct {
	ID     string
	Reason string
	// Optional marks a wish that an exclusion may overrule without contradicting the user.
	Optional bool
}

// Selection is the features of a bundle, each after those it depends on.
type Selection []Choice

// Has reports whether the selection holds the feature.
func (s Selection) Has(id string) bool {
	return slices.ContainsFunc(s, func(c Choice) bool { return c.ID == id })
}

// Everything wishes for each feature.
func Everything() []Choice {
	wanted := make([]Choice, len(All))
	for i, feature := range All {
		wanted[i] = Choice{ID: feature.ID, Reason: "included by default", Optional: true}
	}
	return wanted
}

// Select adds the dependencies of the wanted features. An optional feature that is excluded, or
// needs one that is, is dropped; for any other that is an error. The result does not depend on
// the order of the IDs.
func Select(wanted []Choice, excluded []string) (Selection, error) {
	for _, id := range excluded {
		if err := checkKnown(id); err != nil {
			return nil, err
		}
	}
	reasons := map[string]string{}
	for _, choice := range wanted {
		if err := checkKnown(choice.ID); err != nil {
			return nil, err
		}
		blocker := excludedNeed(choice.ID, excluded)
		switch {
		case blocker == "":
			if reasons[choice.ID] == "" {
				reasons[choice.ID] = choice.Reason
			}
		case choice.Optional:
		case blocker == choice.ID:
			return nil, fmt.Errorf("feature %q is both requested and excluded; drop it from --features or from --exclude", blocker)
		default:
			return nil, fmt.Errorf("feature %q needs %q, which is excluded; drop the first from --features or the second from --exclude", choice.ID, blocker)
		}
	}
	if len(reasons) == 0 && len(wanted) > 0 {
		return nil, errors.New("the exclusions leave no feature to build; shorten --exclude")
	}

	var selection Selection
	var add func(feature Feature, reason string)
	add = func(feature Feature, reason string) {
		if selection.Has(feature.ID) {
			return
		}
		for _, id := range feature.Requires {
			needed, _ := Lookup(id)
			add(needed, "needed by "+feature.ID)
		}
		if own := reasons[feature.ID]; own != "" {
			reason = own
		}
		selection = append(selection, Choice{ID: feature.ID, Reason: reason})
	}
	for _, feature := range All {
		if reasons[feature.ID] != "" {
			add(feature, "")
		}
	}
	return selection, nil
}

// excludedNeed returns the feature itself or a dependency of it that is excluded, or "".
func excludedNeed(id string, excluded []string) string {
	if slices.Contains(excluded, id) {
		return id
	}
	feature, _ := Lookup(id)
	for _, needed := range feature.Requires {
		if blocker := excludedNeed(needed, excluded); blocker != "" {
			return blocker
		}
	}
	return ""
}

func checkKnown(id string) error {
	if _, known := Lookup(id); known {
		return nil
	}
	hint := ""
	distance := func(f Feature) int { return levenshtein.ComputeDistance(strings.ToLower(id), f.ID) }
	nearest := slices.MinFunc(All, func(a, b Feature) int { return distance(a) - distance(b) })
	if distance(nearest) <= len(nearest.ID)/2 {
		hint = fmt.Sprintf(" did you mean %q?", nearest.ID)
	}
	return fmt.Errorf("unknown feature %q;%s `webglshim features` lists them", id, hint)
}
