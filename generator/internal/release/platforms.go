package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/internal/version"
)

const command = "./cmd/webglshim"

// platform has Node's names for a system and a processor, and Go's.
type platform struct{ OS, CPU, goos, goarch string }

var platforms = []platform{
	{"darwin", "arm64", "darwin", "arm64"},
	{"darwin", "x64", "darwin", "amd64"},
	{"linux", "arm64", "linux", "arm64"},
	{"linux", "x64", "linux", "amd64"},
	{"win32", "arm64", "windows", "arm64"},
	{"win32", "x64", "windows", "amd64"},
}

func (p platform) Name() string    { return p.OS + "-" + p.CPU }
func (p platform) Package() string { return "@" + mainName + "/" + p.Name() }
func (platform) Version() string   { return version.Number }

func choosePlatforms(names string) ([]platform, error) {
	switch names {
	case "all":
		return platforms, nil
	case "none":
		return nil, nil
	}
	var chosen []platform
	for name := range strings.SplitSeq(names, ",") {
		index := slices.IndexFunc(platforms, func(p platform) bool {
			return p.Name() == name || name == "host" && p.goos == runtime.GOOS && p.goarch == runtime.GOARCH
		})
		if index < 0 {
			return nil, fmt.Errorf("no platform %q; there are darwin, linux and win32, each with -x64 or -arm64", name)
		}
		if !slices.Contains(chosen, platforms[index]) {
			chosen = append(chosen, platforms[index])
		}
	}
	return chosen, nil
}

// files makes the platform's package.
func (p platform) files(ctx context.Context, licence []byte) (packageFiles, error) {
	files := packageFiles{"LICENSE": licence}
	binary := "bin/webglshim"
	if p.goos == "windows" {
		binary += ".exe"
	}
	var err error
	if files[binary], err = p.compile(ctx); err != nil {
		return nil, err
	}
	if files["THIRD-PARTY-LICENSES"], err = p.thirdPartyLicences(ctx); err != nil {
		return nil, err
	}
	return files, render(files, map[string]string{"package.json": "platform.json", "README.md": "platform.md"}, p)
}

func (p platform) compile(ctx context.Context) ([]byte, error) {
	folder, err := os.MkdirTemp("", "webglshim-release-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	binary := filepath.Join(folder, "webglshim")
	if _, err := p.runGo(ctx, "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", binary, command); err != nil {
		return nil, err
	}
	return os.ReadFile(binary)
}

// thirdPartyLicences gathers the notices that must go with the binary.
func (p platform) thirdPartyLicences(ctx context.Context) ([]byte, error) {
	listed, err := p.runGo(ctx, "list", "-deps", "-f",
		"{{if .Standard}}Go\t{{.Root}}{{else if not .Module.Main}}{{.Module.Path}}\t{{.Module.Dir}}{{end}}", command)
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(listed))) {
		name, folder, _ := strings.Cut(strings.TrimSpace(line), "\t")
		entries, _ := os.ReadDir(folder)
		index := slices.IndexFunc(entries, func(e os.DirEntry) bool { return strings.HasPrefix(strings.ToUpper(e.Name()), "LICEN") })
		if index < 0 {
			return nil, fmt.Errorf("found no licence of %s in %s", name, folder)
		}
		licence, err := os.ReadFile(filepath.Join(folder, entries[index].Name()))
		if err != nil {
			return nil, err
		}
		fmt.Fprintf(&text, "== %s ==\n\n%s\n", name, licence)
	}
	return text.Bytes(), nil
}

func (p platform) runGo(ctx context.Context, args ...string) (string, error) {
	tool := exec.CommandContext(ctx, "go", args...)
	// Without cgo, one Linux binary serves both glibc and musl.
	tool.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+p.goos, "GOARCH="+p.goarch)
	tool.Stderr = os.Stderr
	output, err := tool.Output()
	if err != nil {
		return "", fmt.Errorf("go %s for %s: %w", args[0], p.Name(), err)
	}
	return string(output), nil
}
