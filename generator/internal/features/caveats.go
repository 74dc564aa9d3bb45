package features

// Caveat is a stated difference that a scan can point at, since certain names bring it about.
type Caveat struct {
	Fidelity Fidelity
	// Names are methods, constants, extensions or GLSL words. Using any one is enough.
	Names []string
	// Detail is one sentence. It joins the feature's Differences.
	Detail string
}

func withCaveatsStated(rows []Feature) []Feature {
	for i, feature := range rows {
		for _, caveat := range feature.Caveats {
			rows[i].Differences = append(rows[i].Differences, caveat.Detail)
		}
	}
	return rows
}
