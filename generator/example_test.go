package generator_test

import (
	"fmt"
	"log"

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
	fmt.Println(script.Name, "starts with", string(script.Contents[:13]))
	// Output:
	// extensions: requested
	// vertex-arrays: requested
	// webglshim.js starts with var webglshim
}
