package e2e_test

import (
	"bytes"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

// A parser cannot see these: they are later library functions, or what the bundles promise to do without.
var beyondES2015 = regexp.MustCompile(
	`\b(eval|Function)\(|\b(Proxy|WebAssembly|BigInt|WeakRef)\b|Object\.(values|entries|fromEntries)\(|` +
		`\.(padStart|padEnd|flatMap|replaceAll|matchAll|trimStart|trimEnd|findLast)\(`)

func TestEveryBundleIsES2015(t *testing.T) {
	acorn := filepath.Join(projectRoot(t), "node_modules", "acorn", "bin", "acorn")
	for _, noMinify := range []bool{false, true} {
		result, err := generator.Build(generator.Options{NoMinify: noMinify})
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range result.Files {
			args := []string{acorn, "--ecma2015", "--silent"}
			switch path.Ext(file.Name) {
			case ".mjs":
				args = append(args, "--module")
			case ".js", ".cjs":
			default:
				continue
			}
			parse := exec.CommandContext(t.Context(), "node", args...)
			parse.Stdin = bytes.NewReader(file.Contents)
			if output, err := parse.CombinedOutput(); err != nil {
				t.Errorf("%s: %v\n%s", file.Name, err, output)
			}
			if found := beyondES2015.Find(file.Contents); found != nil && !noMinify {
				t.Errorf("%s uses %s", file.Name, found)
			}
		}
	}
}
