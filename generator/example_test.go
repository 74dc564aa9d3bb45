package generator_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/webglshim/webglshim/generator"
)

func ExampleBuild() {
	result, err := generator.Build(generator.Options{Features: []string{"extensions", "vertex-arrays"}})
	if err != nil {
		log.Fatal(err)
	}
	for _, feature := range result.Manifest.Features {
		fmt.Println(feature.ID+":", feature.Reason)
	}
	script := result.Files[0]
	_, code, _ := strings.Cut(string(script.Contents), "\n")
	fmt.Println(script.Name, "goes on after its licence notice with", code[:13])
	// Output:
	// extensions: requested
	// vertex-arrays: requested
	// webglshim.js goes on after its licence notice with var webglshim
}
