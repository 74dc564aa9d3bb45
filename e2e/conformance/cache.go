package conformance

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/webglshim/webglshim/internal/outdir"
	"github.com/webglshim/webglshim/internal/textfile"
)

// nativeCache keeps native passes between runs, a file each, so that runs can share it without a lock.
// It only saves time, so its errors count as misses. Failures are not kept: they may come from a busy machine.
type nativeCache struct {
	folder string
	tests  fs.FS
	// salt covers what every result depends on: the browser, and the suite's shared scripts.
	salt []byte
}

func newNativeCache(folder string, tests fs.FS, browserVersion string) nativeCache {
	salt := sha256.New()
	fmt.Fprintln(salt, reportVersion, browserVersion)
	_ = fs.WalkDir(tests, "js", func(name string, _ fs.DirEntry, _ error) error {
		contents, _ := textfile.ReadFrom(tests, name, textfile.MaxRecordSize)
		salt.Write(contents)
		return nil
	})
	return nativeCache{folder: folder, tests: tests, salt: salt.Sum(nil)}
}

func (c nativeCache) name(page Page) string {
	file, _, _ := strings.Cut(page.Path, "?")
	contents, _ := textfile.ReadFrom(c.tests, file, textfile.MaxRecordSize)
	return fmt.Sprintf("%.16x.json", sha256.Sum256(fmt.Appendf(contents, "%x %s %d", c.salt, page.Path, page.WebGLVersion)))
}

func (c nativeCache) load(page Page) (result Result, found bool) {
	if c.folder == "" {
		return result, false
	}
	contents, err := textfile.ReadUpTo(filepath.Join(c.folder, c.name(page)), textfile.MaxRecordSize)
	found = err == nil && json.Unmarshal(contents, &result) == nil && result.Status == Pass
	// Entries of earlier releases have no count of dEQP's cases.
	return result, found && (result.Cases > 0 || !strings.HasPrefix(page.Path, deqpFolder))
}

func (c nativeCache) store(ctx context.Context, page Page) {
	if contents, err := json.Marshal(page.Native); err == nil && c.folder != "" && page.Native.Status == Pass {
		_ = outdir.Write(ctx, c.folder, map[string][]byte{c.name(page): contents})
	}
}
