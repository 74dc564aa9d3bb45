package translator_test

import (
	"regexp"
	"slices"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

var (
	// A node of glslang's tree, such as `0:7   component-wise multiply ( temp mediump float)`.
	operationBelowHighp = regexp.MustCompile(`(?m)^\d+:\S+ +([a-zA-Z][\w -]*) \( \w+ (mediump|lowp) `)
	integerBelowHighp   = regexp.MustCompile(`(?m)^.*(mediump|lowp) (\d-component vector of )?int\b.*`)
	// The host's own variables have their precision, and so has what merely selects or stores.
	computesNothing = regexp.MustCompile(`index|swizzle|^move|^Comma|^Test|^Construct`)
)

func operationsBelowHighp(tree string) []string {
	var operations []string
	for _, match := range operationBelowHighp.FindAllStringSubmatch(tree, -1) {
		if !computesNothing.MatchString(match[1]) {
			operations = append(operations, match[2]+" "+match[1])
		}
	}
	return operations
}

func TestNoOperationLosesPrecision(t *testing.T) {
	t.Parallel()
	shaders := slices.Concat(readShaders(t, "precision.glsl"), readShaders(t, "sampling.glsl"), readShaders(t, "down.glsl"))
	translations, err := generator.Translate(t.Context(), shaders, generator.TranslateOptions{To: 100})
	if err != nil {
		t.Fatal(err)
	}
	for i, translation := range translations {
		name := shaders[i].Name
		tree := validate(t, name, translation.Code, "-i")
		if line := integerBelowHighp.FindString(tree); line != "" {
			t.Errorf("%s: an int may have only 10 bits: %s", name, line)
		}
		operations := operationsBelowHighp(tree)
		if len(operations) == 0 {
			continue
		}
		allowed := operationsBelowHighp(validate(t, name, string(shaders[i].Source), "-i"))
		for _, operation := range operations {
			if !slices.Contains(allowed, operation) {
				t.Errorf("%s: the translation has a %s, and the source has none", name, operation)
			}
		}
	}
}
