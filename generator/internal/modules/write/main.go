// Command write puts the generated modules under the given polyfills folder, where the type
// checker and editors find them. Builds render their own, in memory.
package main

import (
	"log"
	"os"
	"path/filepath"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/generator/internal/modules"
)

func main() {
	if err := write(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func write(polyfills string) error {
	selection, err := features.Select(features.Everything(), nil)
	if err != nil {
		return err
	}
	generated, err := modules.Generate(modules.Data{Selection: selection})
	if err != nil {
		return err
	}
	if err := os.RemoveAll(filepath.Join(polyfills, "generated")); err != nil {
		return err
	}
	for name, text := range generated {
		file := filepath.Join(polyfills, name)
		if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(file, []byte(text), 0o666); err != nil {
			return err
		}
	}
	return nil
}
