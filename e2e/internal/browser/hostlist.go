package browser

import (
	"os"
	"regexp"
	"strings"
)

var hostSuffixes = regexp.MustCompile(`(:[-+]\w+)*$`)

// hostWords splits lists of hosts. A list that is the path of a file stays whole, whatever characters it has.
func hostWords(lists []string) []string {
	split := func(list string) []string {
		return strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune(",: \t", r) })
	}
	var words []string
	for _, list := range lists {
		suffixes := hostSuffixes.FindString(list)
		if path := strings.TrimSuffix(list, suffixes); isFile(path) {
			words, list = append(words, path), suffixes
		}
		words = append(words, split(list)...)
	}
	return words
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}
