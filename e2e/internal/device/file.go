package device

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/internal/textfile"
)

const (
	fileFormat  = "webglshim-device"
	fileVersion = 1
	remedy      = "name a file that `webglshim matrix --serve` saved"
)

type fileHeader struct {
	Format        string `json:"format"`
	FormatVersion int    `json:"formatVersion"`
}

type file struct {
	fileHeader
	Profile
}

// Encode gives the profile as the contents of a file.
func (p Profile) Encode() ([]byte, error) {
	if err := p.check(); err != nil {
		return nil, err
	}
	contents, err := json.MarshalIndent(file{fileHeader{fileFormat, fileVersion}, p.Without(nil)}, "", "  ")
	return append(contents, '\n'), err
}

// Read opens a profile that this release or an earlier one saved. Its name is the path.
func Read(path string) (Profile, error) {
	var profile Profile
	contents, err := textfile.ReadUpTo(path, textfile.MaxRecordSize)
	if err == nil {
		profile, err = parse([]byte(textfile.Decode(contents)))
	}
	if err != nil {
		return Profile{}, fmt.Errorf("%s: %w", path, err)
	}
	profile.Name = path
	return profile, nil
}

func parse(contents []byte) (Profile, error) {
	var header fileHeader
	err := json.Unmarshal(contents, &header)
	if syntax, isSyntax := errors.AsType[*json.SyntaxError](err); isSyntax {
		line := 1 + bytes.Count(contents[:syntax.Offset], []byte("\n"))
		return Profile{}, fmt.Errorf("line %d is not JSON (%w); %s", line, err, remedy)
	}
	switch {
	case header.Format != fileFormat:
		return Profile{}, errors.New("not a device profile; " + remedy)
	case header.FormatVersion > fileVersion:
		return Profile{}, fmt.Errorf("the profile has format version %d, and this release reads up to %d; upgrade webglshim", header.FormatVersion, fileVersion)
	case header.FormatVersion < 1:
		return Profile{}, errors.New("the profile has no formatVersion that is a whole number; " + remedy)
	}
	var read file
	decoder := json.NewDecoder(bytes.NewReader(contents))
	decoder.DisallowUnknownFields() // People edit profiles, and a misspelt field would change nothing.
	if err = decoder.Decode(&read); err == nil {
		err = read.check()
	}
	if err != nil {
		return Profile{}, fmt.Errorf("the profile is damaged (%w); mend it, or capture the device again", err)
	}
	return read.Profile, nil
}

func (p Profile) check() error {
	asked := Candidates()
	for _, name := range asked.Limits {
		if limit, found := p.Limits[name]; !found || limit < 0 || limit > 1<<30 {
			return fmt.Errorf("limits needs a count for %s", name)
		}
	}
	for name := range formats(absent, absent, absent) {
		_, inVertex := p.Precision.Vertex[name]
		if _, inFragment := p.Precision.Fragment[name]; !inVertex || !inFragment {
			return fmt.Errorf("precision needs %s for both stages", name)
		}
	}
	if p.MaxPointSize < 1 || p.MaxPointSize > 1<<30 {
		return errors.New("maxPointSize needs a size of at least 1")
	}
	for _, list := range []struct {
		field        string
		names, known []string
	}{
		{"limits", slices.Sorted(maps.Keys(p.Limits)), asked.Limits},
		{"textures", p.Textures, asked.Textures},
		{"filtered", p.Filtered, []string{"FLOAT", "HALF_FLOAT_OES"}},
		{"attachments", p.Attachments, asked.Attachments},
	} {
		for _, name := range list.names {
			if !slices.Contains(list.known, name) {
				return fmt.Errorf("%s has %.60q, which is not one of %s", list.field, name, strings.Join(list.known, ", "))
			}
		}
	}
	return p.Browser.check()
}
