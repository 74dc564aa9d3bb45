package suite

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
)

// Cache keeps native outcomes on disk. The zero value keeps nothing.
type Cache struct {
	Folder string
	// Key names all that an outcome depends on besides the test's script: the browser and its renderer.
	Key string
}

func (c Cache) forScript(script string) Cache {
	c.Key = fmt.Sprintf("%s\x00%x", c.Key, sha256.Sum256([]byte(script)))
	return c
}

// remember returns the kept outcome, or else that of run. A failure is not kept, since it may be a time-out.
func (c Cache) remember(name string, run func() outcome) outcome {
	if c.Folder == "" {
		return run()
	}
	file := filepath.Join(c.Folder, fmt.Sprintf("%.16x.json", sha256.Sum256([]byte(c.Key+"\x00"+name))))
	var kept outcome
	if contents, err := os.ReadFile(file); err == nil && json.Unmarshal(contents, &kept) == nil {
		return kept
	}
	fresh := run()
	if contents, err := json.Marshal(fresh); err == nil && fresh.Error == "" && os.MkdirAll(c.Folder, 0o750) == nil {
		_ = os.WriteFile(file, contents, 0o600) // Without it the next run is only slower.
	}
	return fresh
}
