package generator_test

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"crypto/sha512"
	"encoding/base64"
	"errors"
	"io"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/generator"
)

func packed(t *testing.T, options generator.PackOptions) (*generator.Package, map[string]string) {
	t.Helper()
	result, err := generator.Pack(options)
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]string{}
	for _, file := range result.Files {
		files[file.Name] = string(file.Contents)
	}
	return result, files
}

func TestTarballIsReproducibleAndHoldsTheFolder(t *testing.T) {
	options := generator.PackOptions{Name: "@team/shim", Version: "v1.2.3"}
	first, want := packed(t, options)
	t.Chdir(t.TempDir())
	if second, _ := packed(t, options); !bytes.Equal(first.Tarball.Contents, second.Tarball.Contents) {
		t.Error("two packs differ")
	}
	if first.Tarball.Name != "team-shim-1.2.3.tgz" {
		t.Errorf("the tarball is %s", first.Tarball.Name)
	}

	unzipped, err := gzip.NewReader(bytes.NewReader(first.Tarball.Contents))
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	for archive := tar.NewReader(unzipped); ; {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			break
		}
		contents, readErr := io.ReadAll(archive)
		if err := errors.Join(err, readErr); err != nil {
			t.Fatal(err)
		}
		got[strings.TrimPrefix(header.Name, "package/")] = string(contents)
	}
	if !maps.Equal(got, want) {
		t.Errorf("the tarball holds %v", slices.Sorted(maps.Keys(got)))
	}
}

func TestPackageOfEachFeatureHoldsEveryFileThatItNames(t *testing.T) {
	link := regexp.MustCompile(`(?m)(?:"(\.\.?/[\w./-]+\.(?:[cm]js|d\.[cm]?ts|json))"|^//# sourceMappingURL=(.+))`)
	for _, feature := range generator.Features() {
		if len(feature.Requires) > 0 && feature.ID != view1 {
			continue
		}
		_, files := packed(t, generator.PackOptions{Options: generator.Options{Features: []string{feature.ID}}})
		for name, contents := range files {
			for _, match := range link.FindAllStringSubmatch(contents, -1) {
				if target := path.Join(path.Dir(name), match[1]+match[2]); files[target] == "" {
					t.Errorf("%s: %s names %s, which is missing", feature.ID, name, target)
				}
			}
		}
	}
}

func TestPackageDescribesItself(t *testing.T) {
	_, files := packed(t, generator.PackOptions{Options: generator.Options{Features: []string{"vertex-arrays"}}})
	readme := files["README.md"]
	for _, name := range []string{"webglshim.js", "webglshim.auto.js", "webglshim.lazy.js"} {
		digest := sha512.Sum384([]byte(files[name]))
		if !strings.Contains(readme, "sha384-"+base64.StdEncoding.EncodeToString(digest[:])) {
			t.Errorf("the README lacks the hash of %s", name)
		}
	}
	if !strings.Contains(readme, "`vertex-arrays`") || strings.Contains(readme, "`instancing`") {
		t.Errorf("the README lists other features:\n%s", readme)
	}
	if licence, err := os.ReadFile("../LICENSE"); err != nil || string(licence) != files["LICENSE"] {
		t.Errorf("the package's licence is not the project's (%v)", err)
	}
}

func TestEveryBundleOpensWithTheLicenceNotice(t *testing.T) {
	result, files := packed(t, generator.PackOptions{Options: generator.Options{Features: []string{view1, "instancing"}}})
	notice := "/*! webglshim " + result.Manifest.ToolVersion + " (c) the webglshim authors, MIT */\n"
	for name, contents := range files {
		if _, isBundle := files[name+".map"]; isBundle && (!strings.HasPrefix(contents, notice) || strings.Count(contents, notice) > 1) {
			t.Errorf("%s opens with %.80q", name, contents)
		}
	}
}

func TestLazyLoaderIsAtMostOneKilobyteGzipped(t *testing.T) {
	result, _ := packed(t, generator.PackOptions{})
	for _, name := range []string{"webglshim.lazy.js", "webglshim.lazy.mjs", "webglshim.lazy.cjs"} {
		files := result.Manifest.Files
		if size := files[slices.IndexFunc(files, func(f generator.ManifestFile) bool { return f.Name == name })].GzipSize; size > 1000 {
			t.Errorf("%s is %d bytes gzipped", name, size)
		}
	}
}
