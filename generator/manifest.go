package generator

import (
	"bytes"
	"compress/gzip"
	"crypto/sha512"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/webglshim/webglshim/generator/internal/features"
	"github.com/webglshim/webglshim/internal/version"
)

const (
	manifestName    = "manifest.json"
	manifestFormat  = "webglshim-manifest"
	manifestVersion = 1
)

// Manifest describes a build. It is stored as manifest.json.
type Manifest struct {
	Format        string `json:"format"`
	FormatVersion int    `json:"formatVersion"`
	// ToolVersion is the release of webglshim that made the build. The first release did not record it.
	ToolVersion string            `json:"toolVersion,omitempty"`
	Options     Options           `json:"options"`
	Features    []ManifestFeature `json:"features"`
	Files       []ManifestFile    `json:"files"`
}

// ManifestFeature is a feature of a build, with the reason that it went in.
type ManifestFeature struct {
	ID     string `json:"id"`
	Reason string `json:"reason"`
}

// ManifestFile is a file of a build. Sizes are in bytes; Integrity suits a script tag.
type ManifestFile struct {
	Name      string `json:"name"`
	Size      int    `json:"size"`
	GzipSize  int    `json:"gzipSize"`
	Integrity string `json:"integrity"`
}

// ParseManifest reads a manifest.json written by this release or an earlier one.
func ParseManifest(contents []byte) (Manifest, error) {
	var manifest Manifest
	if err := json.Unmarshal(bytes.TrimPrefix(contents, []byte("\uFEFF")), &manifest); err != nil {
		return Manifest{}, fmt.Errorf("not a webglshim manifest: %w", err)
	}
	if manifest.Format != manifestFormat || manifest.FormatVersion < 1 {
		return Manifest{}, errors.New("not a webglshim manifest")
	}
	if manifest.FormatVersion > manifestVersion {
		return Manifest{}, fmt.Errorf("the manifest has format version %d, and this release reads up to %d; upgrade webglshim",
			manifest.FormatVersion, manifestVersion)
	}
	return manifest, nil
}

func describe(options Options, selection features.Selection, files []File) Manifest {
	manifest := Manifest{
		Format:        manifestFormat,
		FormatVersion: manifestVersion,
		ToolVersion:   version.Number,
		Options:       options,
		Features:      []ManifestFeature{},
		Files:         make([]ManifestFile, len(files)),
	}
	for _, choice := range selection {
		manifest.Features = append(manifest.Features, ManifestFeature{ID: choice.ID, Reason: choice.Reason})
	}
	// Several formats share one source map, which is measured once.
	twins := make([]int, len(files))
	var measuring sync.WaitGroup
	for i, file := range files {
		if twins[i] = slices.IndexFunc(files, func(f File) bool { return bytes.Equal(f.Contents, file.Contents) }); twins[i] == i {
			measuring.Go(func() { manifest.Files[i] = measure(file) })
		}
	}
	measuring.Wait()
	for i, file := range files {
		manifest.Files[i] = manifest.Files[twins[i]]
		manifest.Files[i].Name = file.Name
	}
	return manifest
}

func measure(file File) ManifestFile {
	level := gzip.DefaultCompression
	if strings.HasSuffix(file.Name, ".map") {
		// Maps are most of a build's bytes and no visitor loads them, so a rough figure will do.
		level = gzip.BestSpeed
	}
	// Neither a valid level nor a write to memory can fail.
	var compressed bytes.Buffer
	compressor, _ := gzip.NewWriterLevel(&compressed, level)
	_, _ = compressor.Write(file.Contents)
	_ = compressor.Close()
	return ManifestFile{
		Name:      file.Name,
		Size:      len(file.Contents),
		GzipSize:  compressed.Len(),
		Integrity: integrity(file.Contents),
	}
}

func integrity(contents []byte) string {
	digest := sha512.Sum384(contents)
	return "sha384-" + base64.StdEncoding.EncodeToString(digest[:])
}

func (m Manifest) file() (File, error) {
	contents, err := json.MarshalIndent(m, "", "  ")
	return File{Name: manifestName, Contents: append(contents, '\n')}, err
}
