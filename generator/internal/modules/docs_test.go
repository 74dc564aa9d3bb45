package modules

import (
	"flag"
	"os"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the generated docs")

func TestSupportTableIsCurrent(t *testing.T) {
	const file = "../../../docs/features.md"
	want, err := Render("docs/features.md.tmpl", Data{})
	if err != nil {
		t.Fatal(err)
	}
	if *update {
		if err := os.WriteFile(file, []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if got, _ := os.ReadFile(file); string(got) != want {
		t.Error("docs/features.md differs from the tables; run `go test ./generator/internal/modules -update`")
	}
}
