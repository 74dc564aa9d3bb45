package suite

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/picture"
)

// Survey draws the scenes of test files on any hosts, whatever the files' headers name, and says how each came out.
type Survey struct {
	Runner *Runner
	Hosts  []browser.Host
	// Only picks scenes by "file/name". Nil picks all.
	Only *regexp.Regexp
	// NoShim leaves the shim out.
	NoShim bool
	// Cache keeps the native pictures between runs.
	Cache Cache
	// Timeout, if set, bounds each scene on a host in place of its own.
	Timeout time.Duration
	// AfterHang is called when a scene gave no result: what hangs may be the GPU process, which outlives the tab.
	AfterHang func()
}

// Drawn is a scene on a host.
type Drawn struct {
	// Scene is "file/name".
	Scene, Host string
	// NoReference is set if the scene fails or is blank natively.
	NoReference bool
	// Problem is empty for a match.
	Problem string
	// Black is set if next to nothing shows where the native picture has something, or if there is no picture.
	Black bool
	// Blank is set for a picture of one colour.
	Blank   bool
	Console []browser.Message
	Took    time.Duration
	// Folder holds the pictures and the console, if they were saved.
	Folder string
}

// Run draws the scenes of one file, and reports each as it is done.
func (s Survey) Run(ctx context.Context, path string, report func(Drawn)) error {
	f, err := s.Runner.open(path)
	if err != nil {
		return err
	}
	if s.NoShim {
		f.shim = ""
	}
	if err := f.prepare(ctx); err != nil {
		return err
	}
	defer f.close()
	scenes, err := s.references(ctx, f)
	if err != nil {
		return err
	}
	for _, host := range s.Hosts {
		if err := s.runOn(ctx, f.shimmedSession(host), scenes, report); err != nil {
			return err
		}
	}
	return nil
}

// reference is a scene with its native outcome.
type reference struct {
	testCase
	title  string
	native outcome
}

func (s Survey) references(ctx context.Context, f *file) ([]reference, error) {
	defer f.reference.close()
	cache := s.Cache.forScript(f.site.files["/test.js"])
	loaded := cache.remember("", func() outcome { return f.reference.load(ctx) })
	if loaded.Error != "" {
		return nil, errors.New(f.site.unmap(fmt.Sprintf("%s does not load: %s", f.path, loaded.Error)))
	}
	var scenes []reference
	for _, each := range loaded.Cases {
		title := strings.TrimSuffix(filepath.Base(f.path), fileSuffix) + "/" + each.Name
		if each.Kind == "scene" && (s.Only == nil || s.Only.MatchString(title)) && ctx.Err() == nil {
			native := cache.remember(title, func() outcome { return f.reference.run(ctx, each, 0) })
			scenes = append(scenes, reference{each, title, native})
		}
	}
	return scenes, ctx.Err()
}

func (s Survey) runOn(ctx context.Context, page *session, scenes []reference, report func(Drawn)) (err error) {
	defer page.close()
	for _, scene := range scenes {
		scene.Timeout = cmp.Or(s.Timeout.Seconds(), scene.Timeout)
		start := time.Now()
		drawn, result := draw(ctx, page, scene)
		drawn.Took = time.Since(start)
		if !drawn.NoReference && page.connection == nil {
			s.AfterHang()
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if !drawn.NoReference && (drawn.Problem != "" || s.Runner.Artifacts != "") {
			if drawn.Folder, err = s.Runner.save("/"+drawn.Host+"/"+drawn.Scene, result); err != nil {
				return err
			}
		}
		report(drawn)
	}
	return nil
}

func draw(ctx context.Context, page *session, scene reference) (Drawn, verdict) {
	drawn := Drawn{Scene: scene.title, Host: page.host.Name}
	native, err := scene.native.Picture.Image()
	if scene.native.Error != "" || err != nil || picture.Blank(native) {
		drawn.NoReference, drawn.Problem = true, page.site.unmap(cmp.Or(scene.native.Error, "the picture is blank"))
		return drawn, verdict{}
	}
	got := page.run(ctx, scene.testCase, 0)
	result := verdict{problem: page.site.unmap(got.Error), console: got.Console}
	if got.Error == "" {
		result.problem, result.pictures = judgeScene(scene.testCase, scene.native.Picture, got.Picture)
	}
	drawn.Problem, drawn.Console = result.problem, got.Console
	shown := result.pictures["got.png"]
	drawn.Black = shown == nil || picture.Lit(shown) < picture.Lit(native)/20
	drawn.Blank = shown != nil && picture.Blank(shown)
	return drawn, result
}
