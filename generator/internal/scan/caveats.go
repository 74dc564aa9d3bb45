package scan

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/generator/internal/translator"
)

// caveats lists what the app is seen to use that would be approximated or refused. A guess is
// enough to include a feature, but not to warn or to fail a build.
func (a *app) caveats(ctx context.Context) ([]Caveat, error) {
	var caveats []Caveat
	for _, feature := range features.All {
		if !a.runs(feature) {
			continue
		}
		for _, caveat := range caveatsOf(feature) {
			if c := a.use(caveat.Names); c != nil {
				caveats = append(caveats, Caveat{feature.ID, caveat.Fidelity, c.describe(), caveat.Detail, c.spot.place()})
			}
		}
	}
	inShaders, err := a.shaderCaveats(ctx)
	return append(caveats, inShaders...), err
}

// runs reports whether the feature's code would serve the app, if only as a part of the WebGL2 view.
func (a *app) runs(feature features.Feature) bool {
	if feature.Slot == features.WebGL2Capabilities {
		return a.webgl2 != nil
	}
	return a.cause(feature) != nil
}

// caveatsOf treats a capability that lists none as one caveat.
func caveatsOf(feature features.Feature) []features.Caveat {
	if len(feature.Caveats) > 0 || feature.Fidelity == features.Exact || feature.Slot != features.WebGL2Capabilities {
		return feature.Caveats
	}
	caveat := features.Caveat{Fidelity: feature.Fidelity, Names: feature.Methods, Detail: strings.Join(feature.Differences, " ")}
	// A refusal can fail a build, which takes more than naming a constant.
	if feature.Fidelity != features.Refused {
		caveat.Names = slices.Concat(feature.Methods, feature.Triggers)
	}
	return []features.Caveat{caveat}
}

// use finds one of the names at work, rather than in a table of names.
func (a *app) use(names []string) *clue {
	return a.first(func(c *clue) bool {
		atWork := c.kind == accessed || c.kind == worded && isGLSL(c.name) || c.kind == named && known().extensionNamed(c.name) != ""
		return atWork && slices.Contains(names, c.name)
	})
}

const downgrade = "glsl-downgrade"

// mayDiffer matches all that the translator can approximate or refuse for a host with every
// extension: loops, interpolation, 32-bit integers and arrays of samplers. Translating costs a
// hundred times as much as the rest of a scan, byte for byte.
var mayDiffer = regexp.MustCompile(`\b(for|while|centroid|uint|uvec\d)\b|sampler[^;]*\[|struct[^}]*sampler`)

// shaderCaveats asks the translator about each complete GLSL ES 300 shader.
func (a *app) shaderCaveats(ctx context.Context) ([]Caveat, error) {
	if a.webgl2 == nil {
		return nil, nil
	}
	var shaders []wholeShader
	var jobs []translator.Job
	seen := map[string]bool{}
	for _, f := range a.files {
		for _, shader := range f.shaders {
			if shader.stage != "" && !seen[shader.source] && mayDiffer.MatchString(shader.source) {
				seen[shader.source] = true
				shaders = append(shaders, shader)
				jobs = append(jobs, translator.Job{Source: shader.trimmed(), Stage: shader.stage})
			}
		}
	}
	results, err := translator.Run(ctx, 100, jobs)
	if err != nil {
		return nil, err
	}

	var caveats []Caveat
	for i, result := range results {
		for _, approximation := range result.Approximations {
			// The view makes the vertices of a primitive agree, with a feature that the scan includes.
			if approximation.ID != "flat" {
				caveats = append(caveats, shaders[i].caveat(features.Approximate, approximation))
			}
		}
		if result.PastLimit {
			caveats = append(caveats, shaders[i].caveat(features.Refused, result.Diagnostics[0]))
		}
		if result.Code != nil || result.PastLimit {
			continue
		}
		// A shader that is not valid as it stands is one that the app completes later.
		jobs[i].ValidateOnly = true
		checked, err := translator.Run(ctx, 100, jobs[i:i+1])
		if err != nil {
			return nil, err
		}
		for _, diagnostic := range result.Diagnostics {
			if checked[0].Code != nil && diagnostic.Severity == "error" {
				caveats = append(caveats, shaders[i].caveat(features.Refused, diagnostic))
			}
		}
	}
	return caveats, nil
}

func (s wholeShader) trimmed() string { return strings.TrimLeft(s.source, " \t\r\n") }

func (s wholeShader) caveat(fidelity features.Fidelity, diagnostic translator.Diagnostic) Caveat {
	source := s.trimmed()
	rest := strings.TrimLeft(source[lineOffset(source, diagnostic.Line):], " \t")
	line, _, _ := strings.Cut(rest, "\n")
	at := s.spotAt(len(s.source)-len(rest), line)
	return Caveat{downgrade, fidelity, "a " + s.stage + " shader", diagnostic.Message, at.place()}
}
