package outdir

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"testing"
)

// tree gives the contents of each file below dir, and "/" for each folder.
func tree(t *testing.T, dir string) map[string]string {
	t.Helper()
	found := map[string]string{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || name == "." {
			return err
		}
		contents := []byte("/")
		if !entry.IsDir() {
			contents, err = os.ReadFile(filepath.Join(dir, name))
		}
		found[name] = string(contents)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func prepared(t *testing.T) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "new", "out")
	if err := Write(t.Context(), dir, map[string][]byte{"a": []byte("old"), "z/mine": []byte("kept")}); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestWriteReplacesItsFilesAndKeepsOthers(t *testing.T) {
	dir := prepared(t)
	if err := Write(t.Context(), dir, map[string][]byte{"a": []byte("new")}); err != nil {
		t.Fatal(err)
	}
	if got := tree(t, dir); !maps.Equal(got, map[string]string{"a": "new", "z": "/", "z/mine": "kept"}) {
		t.Errorf("the folder holds %v", got)
	}
}

func TestFailureLeavesTheFolderAsItWas(t *testing.T) {
	for _, obstacle := range []string{"z", "z/mine/below", "../outside"} {
		dir := prepared(t)
		before := tree(t, dir)
		err := Write(t.Context(), dir, map[string][]byte{"a": []byte("new"), "b/c": nil, obstacle: nil})
		if after := tree(t, dir); err == nil || !maps.Equal(before, after) {
			t.Errorf("%s: got %v, and the folder holds %v", obstacle, err, after)
		}
	}
}

func TestCancellationWritesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	parent := t.TempDir()
	err := Write(ctx, filepath.Join(parent, "new", "out"), map[string][]byte{"a": nil})
	if left := tree(t, parent); !errors.Is(err, context.Canceled) || len(left) > 0 {
		t.Errorf("got %v, and left %v", err, left)
	}
}
