package suite

import (
	"fmt"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/go-sourcemap/sourcemap"
)

var stackPosition = regexp.MustCompile(`(?:http://[\d.:]+)?([\w./-]+\.js):(\d+):(\d+)`)

// unmap rewrites the positions in a stack trace to those of the sources, and drops the harness's own frames.
func (s *site) unmap(trace string) string {
	trace = stackPosition.ReplaceAllStringFunc(trace, func(position string) string {
		match := stackPosition.FindStringSubmatch(position)
		consumer := s.sourceMap(path.Join("/", match[1]) + ".map")
		if consumer == nil {
			return position
		}
		line, _ := strconv.Atoi(match[2])
		column, _ := strconv.Atoi(match[3])
		source, _, line, column, found := consumer.Source(line, column-1)
		if !found {
			return position
		}
		return fmt.Sprintf("%s:%d:%d", source, line, column+1)
	})
	var kept strings.Builder
	for line := range strings.Lines(trace) {
		if !strings.Contains(line, "e2e/internal/suite/page/") {
			kept.WriteString(line)
		}
	}
	return strings.TrimSpace(kept.String())
}

func (s *site) sourceMap(name string) *sourcemap.Consumer {
	consumer, parsed := s.sourceMaps[name]
	if !parsed {
		consumer, _ = sourcemap.Parse("", []byte(s.files[name])) // Without a map, positions stay as they are.
		s.sourceMaps[name] = consumer
	}
	return consumer
}
