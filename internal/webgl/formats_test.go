package webgl

import (
	"slices"
	"strings"
	"testing"
)

func TestEveryCompressedFormatOfTheRegistryHasARow(t *testing.T) {
	var listed, registered []string
	for _, format := range CompressedFormats {
		listed = append(listed, format.Name)
	}
	for _, extension := range Extensions {
		for _, constant := range extension.Constants {
			if strings.HasPrefix(constant.Name, "COMPRESSED_") {
				registered = append(registered, constant.Name)
			}
		}
	}
	slices.Sort(listed)
	slices.Sort(registered)
	if !slices.Equal(listed, registered) {
		t.Errorf("the table has %v\nthe registry has %v", listed, registered)
	}
}
