// Package outdir writes a set of files into a folder: all of them, or none.
package outdir

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
)

// Write puts the files, keyed by slash-separated relative path, into dir, which it creates if need
// be. It replaces files of the same names and touches no other. If it fails or ctx is cancelled,
// dir is left as it was.
func Write(ctx context.Context, dir string, files map[string][]byte) error {
	var change transaction
	err := change.apply(ctx, dir, files)
	if err == nil {
		return os.RemoveAll(change.staging)
	}
	for _, undo := range slices.Backward(change.undo) {
		undo()
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("cannot write to %s: %w; choose another folder with --out", dir, err)
}

type transaction struct {
	staging string
	undo    []func()
}

func (t *transaction) apply(ctx context.Context, dir string, files map[string][]byte) error {
	if err := t.makeFolder(dir); err != nil {
		return err
	}
	// Staging inside dir keeps each rename on one file system, where it is atomic.
	staging, err := os.MkdirTemp(dir, ".webglshim-")
	if err != nil {
		return err
	}
	t.staging = staging
	t.undo = append(t.undo, func() { _ = os.RemoveAll(staging) })

	names := slices.Sorted(maps.Keys(files))
	staged := func(i int) string { return filepath.Join(staging, strconv.Itoa(i)) }
	for i, name := range names {
		if !filepath.IsLocal(name) {
			return fmt.Errorf("%q lies outside it", name)
		}
		if err := os.WriteFile(staged(i), files[name], 0o666); err != nil {
			return err
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	for i, name := range names {
		if err := t.replace(filepath.Join(dir, filepath.FromSlash(name)), staged(i)); err != nil {
			return err
		}
	}
	return nil
}

func (t *transaction) makeFolder(dir string) error {
	info, err := os.Stat(dir)
	if err == nil {
		if !info.IsDir() {
			return fmt.Errorf("%s is a file", dir)
		}
		return nil
	}
	if parent := filepath.Dir(filepath.Clean(dir)); parent != dir {
		if err := t.makeFolder(parent); err != nil {
			return err
		}
	}
	if err := os.Mkdir(dir, 0o777); err != nil {
		return err
	}
	t.undo = append(t.undo, func() { _ = os.Remove(dir) })
	return nil
}

func (t *transaction) replace(target, staged string) error {
	if err := t.makeFolder(filepath.Dir(target)); err != nil {
		return err
	}
	if info, err := os.Lstat(target); err == nil {
		if info.IsDir() {
			return fmt.Errorf("%s is a folder", target)
		}
		earlier := staged + ".earlier"
		if err := os.Rename(target, earlier); err != nil {
			return err
		}
		t.undo = append(t.undo, func() { _ = os.Rename(earlier, target) })
	}
	if err := os.Rename(staged, target); err != nil {
		return err
	}
	t.undo = append(t.undo, func() { _ = os.Remove(target) })
	return nil
}
