package scan

import (
	"encoding/base64"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/go-sourcemap/sourcemap"

	"github.com/webglshim/webglshim/internal/textfile"
)

// sourceOf names the source line behind a place in a minified file that links to a source map, or is "".
func (f *file) sourceOf(place Place) string {
	// The library indexes by the map's own numbers unchecked, so a damaged map panics.
	defer func() { _ = recover() }()
	// A shorter line can be read as it is, and maps are slow to load.
	const minifiedColumn = 200
	if place.Column < minifiedColumn {
		return ""
	}
	if !f.lookedForMap {
		f.lookedForMap, f.sourceMap = true, f.loadSourceMap()
	}
	if f.sourceMap == nil {
		return ""
	}
	source, _, line, _, found := f.sourceMap.Source(place.Line, place.Column-1)
	if !found || source == "" {
		return ""
	}
	return fmt.Sprintf("%s:%d", shorten(strings.TrimLeft(source, "./")), line)
}

// loadSourceMap gives nil for a map that is missing or broken, as it only adds to a message.
func (f *file) loadSourceMap() *sourcemap.Consumer {
	const largestMap = 64 << 20
	const link = "//# sourceMappingURL="
	start := strings.LastIndex(f.text, link)
	if start < 0 {
		return nil
	}
	address := strings.TrimSpace(f.text[start+len(link):])
	var contents []byte
	if _, encoded, inline := strings.Cut(address, ";base64,"); inline {
		contents, _ = base64.StdEncoding.DecodeString(encoded)
	} else if name := filepath.Join(filepath.Dir(f.path), withoutQuery(address)); isRegularFile(name) {
		contents, _ = textfile.ReadUpTo(name, largestMap)
	}
	if len(contents) > largestMap {
		return nil
	}
	consumer, _ := sourcemap.Parse("", []byte(textfile.Decode(contents)))
	return consumer
}
