package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// checkWritable finds out before a long run, and without making the folder, that its results can be saved.
func checkWritable(folder string) error {
	nearest := filepath.Clean(folder)
	for _, err := os.Stat(nearest); errors.Is(err, fs.ErrNotExist) && filepath.Dir(nearest) != nearest; _, err = os.Stat(nearest) {
		nearest = filepath.Dir(nearest)
	}
	probe, err := os.MkdirTemp(nearest, ".webglshim-")
	if pathErr, failed := errors.AsType[*fs.PathError](err); failed {
		err = pathErr.Err
	}
	if err != nil {
		return fmt.Errorf("cannot write to %s: %w; choose another place with --out", folder, err)
	}
	return os.Remove(probe)
}
