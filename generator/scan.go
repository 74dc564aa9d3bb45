package generator

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/generator/internal/scan"
	"github.com/webglshim/webglshim/internal/version"
)

const (
	scanFormat  = "webglshim-scan"
	scanVersion = 1
)

// ScanOptions says what to scan.
type ScanOptions struct {
	// Paths names the app's files and folders. What they import is scanned too.
	Paths []string
	// Ignore lists files, folders, imports and hosts to pass over, by name, path or wildcard.
	Ignore []string
	// ShimPackage is the name under which the app imports the shim. Empty means "webglshim".
	ShimPackage string
	// Modules lists what a bundler included, whose imports are then not followed. The workers and
	// shaders that they load at run time are.
	Modules []ScanModule
}

// ScanModule is a module of a bundle.
type ScanModule struct {
	// Name is its path, with or without a query. With no Code and no such file, it is an external library.
	Name string
	// Code is the JavaScript that the bundler made of it, or the text of an HTML page. If it is
	// empty, the file is read.
	Code string
}

// ScanReport is what a scan found. It is stored as JSON.
type ScanReport struct {
	Format        string `json:"format"`
	FormatVersion int    `json:"formatVersion"`
	// ToolVersion is the release that scanned. The first did not record it.
	ToolVersion string `json:"toolVersion,omitempty"`
	// Files counts the files that were read.
	Files int `json:"files"`
	// Features lists what the app needs, each feature after those it depends on.
	Features []ScanFeature `json:"features"`
	// Caveats lists what the app uses that would be approximated or refused.
	Caveats []ScanCaveat `json:"caveats"`
	// Diagnostics has an error for each path that could not be read, and a warning for each file
	// that does not parse and each import that was not found.
	Diagnostics []Diagnostic `json:"diagnostics"`
}

// ScanFeature is a feature that an app needs, with the place that shows it.
type ScanFeature struct {
	ID     string `json:"id"`
	Reason string `json:"reason"`
	// NeededBy is set for a feature that only another one calls for. The place is then that one's.
	NeededBy string `json:"neededBy,omitempty"`
	Place
}

// String says why the feature is needed, and where.
func (f ScanFeature) String() string { return fmt.Sprintf("%s at %s", f.Reason, f.Place) }

// ScanCaveat is a use of something that a feature approximates or refuses.
type ScanCaveat struct {
	Feature string `json:"feature"`
	// Fidelity is "approximate" or "refused".
	Fidelity string `json:"fidelity"`
	// Use says what the app uses, and Detail what becomes of it.
	Use    string `json:"use"`
	Detail string `json:"detail"`
	Place
}

// String says where the app uses what.
func (c ScanCaveat) String() string { return fmt.Sprintf("%s: %s (%s)", c.Place, c.Use, c.Feature) }

// Scan reads an app's JavaScript, TypeScript, HTML and shaders, and lists the features that it
// needs. When in doubt it includes one. Trouble with a file is a diagnostic, not an error.
func Scan(ctx context.Context, options ScanOptions) (*ScanReport, error) {
	input := scan.Options{Paths: options.Paths, Ignore: options.Ignore, ShimPackage: cmp.Or(options.ShimPackage, defaultPackageName)}
	for _, module := range options.Modules {
		input.Modules = append(input.Modules, scan.Module(module))
	}
	found, err := scan.Run(ctx, input)
	if err != nil {
		return nil, err
	}
	report := &ScanReport{
		Format: scanFormat, FormatVersion: scanVersion, ToolVersion: version.Number, Files: found.Files,
		Caveats: []ScanCaveat{}, Diagnostics: []Diagnostic{},
	}
	if report.Features, err = withDependencies(found.Needs); err != nil {
		return nil, err
	}
	for _, caveat := range found.Caveats {
		report.Caveats = append(report.Caveats, ScanCaveat{
			Feature: caveat.Feature, Fidelity: string(caveat.Fidelity),
			Use: caveat.Cause, Detail: caveat.Detail, Place: Place(caveat.Place),
		})
	}
	for _, problem := range found.Problems {
		severity := severityWarning
		if problem.Unread {
			severity = severityError
		}
		report.Diagnostics = append(report.Diagnostics, Diagnostic{Severity: severity, Message: problem.Message, Place: Place(problem.Place)})
	}
	return report, nil
}

func withDependencies(needs []scan.Need) ([]ScanFeature, error) {
	byID := map[string]ScanFeature{}
	var wanted []features.Choice
	for _, need := range needs {
		byID[need.Feature] = ScanFeature{ID: need.Feature, Reason: need.Cause, Place: Place(need.Place)}
		wanted = append(wanted, features.Choice{ID: need.Feature, Reason: need.Cause})
	}
	selection, err := features.Select(wanted, nil)
	if err != nil {
		return nil, err
	}
	// A feature follows its dependencies, so going backwards meets it before them.
	list := make([]ScanFeature, len(selection))
	for i, choice := range slices.Backward(selection) {
		list[i] = byID[choice.ID]
		feature, _ := features.Lookup(choice.ID)
		for _, id := range feature.Requires {
			if earlier, listed := byID[id]; !listed || earlier.NeededBy != "" {
				byID[id] = ScanFeature{ID: id, Reason: "needed by " + choice.ID, NeededBy: choice.ID, Place: list[i].Place}
			}
		}
	}
	return list, nil
}
