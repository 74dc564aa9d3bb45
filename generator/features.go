package generator

import "github.com/webglshim/webglshim/generator/internal/features"

// Feature is something that a bundle can hold.
type Feature struct {
	// ID names it in flags, messages, reports and docs.
	ID      string `json:"id"`
	Summary string `json:"summary"`
	// Requires lists the IDs of the features that it brings along.
	Requires []string `json:"requires"`
	// HostExtensions lists the extensions that it relies on for its best result.
	HostExtensions []string `json:"hostExtensions"`
	// Fidelity is "exact", "approximate" or "refused".
	Fidelity string `json:"fidelity"`
	// Differences states what is approximated or refused.
	Differences []string `json:"differences"`
}

// Features lists every feature.
func Features() []Feature {
	list := make([]Feature, len(features.All))
	for i, feature := range features.All {
		list[i] = Feature{
			ID:             feature.ID,
			Summary:        feature.Summary,
			Requires:       append([]string{}, feature.Requires...),
			HostExtensions: append([]string{}, feature.HostExtensions...),
			Fidelity:       string(feature.Fidelity),
			Differences:    append([]string{}, feature.Differences...),
		}
	}
	return list
}
