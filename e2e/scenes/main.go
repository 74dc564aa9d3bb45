// Command scenes draws libraries' scenes on the device hosts, and holds each against native WebGL2.
//
//	go run ./e2e/scenes [flags] [three | three-0.162 | maplibre | engines]...
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"time"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/suite"
)

type options struct {
	// root is the project's folder.
	root                       string
	hosts, renderers, only     string
	pictures                   string
	timeout                    time.Duration
	verbose, noMinify, noCache bool
}

func main() {
	chosen := options{root: "."}
	flag.StringVar(&chosen.hosts, "host", "", "the `hosts`, in place of the set's own")
	flag.StringVar(&chosen.renderers, "renderer", "swiftshader,mesa", "the `renderers`")
	flag.StringVar(&chosen.only, "run", "", "only the scenes whose file/name matches this `regexp`")
	flag.StringVar(&chosen.pictures, "pictures", "", "save the pictures of every scene in this `folder`")
	flag.BoolVar(&chosen.verbose, "v", false, "print every scene, with its whole console")
	flag.BoolVar(&chosen.noMinify, "no-minify", false, "load a readable shim")
	flag.BoolVar(&chosen.noCache, "no-cache", false, "draw the native pictures again")
	flag.DurationVar(&chosen.timeout, "timeout", 0, "the `time` that a scene may take on a host, in place of its own")
	flag.Parse()
	names := flag.Args()
	if len(names) == 0 {
		names = []string{"three"}
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, os.Stdout, names, chosen)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(ctx context.Context, out io.Writer, names []string, chosen options) error {
	var failures []error
	for _, name := range names {
		scenes, err := findSet(name)
		if err != nil {
			return err
		}
		for word := range strings.SplitSeq(chosen.renderers, ",") {
			renderer, err := browser.ParseRenderer(word)
			if err != nil {
				return err
			}
			counts := &tally{set: scenes, renderer: renderer, out: out, verbose: chosen.verbose}
			err = survey(ctx, counts, chosen)
			failures = append(failures, counts.summarize())
			if err != nil {
				return err
			}
		}
	}
	return errors.Join(failures...)
}

// survey draws a set on one renderer.
func survey(ctx context.Context, counts *tally, chosen options) error {
	root, err := filepath.Abs(chosen.root)
	if err != nil {
		return err
	}
	pool := &browser.Pool{Renderer: counts.renderer}
	defer pool.Close()
	runner := &suite.Runner{Root: root, Driver: suite.Chrome{Pool: pool}, NoMinify: chosen.noMinify}
	if chosen.pictures != "" {
		runner.Artifacts = filepath.Join(chosen.pictures, counts.set.name, counts.renderer.String())
	}
	if counts.set.three != "" {
		runner.Plugins = append(runner.Plugins, olderThree(root, counts.set.three))
	}
	plan := suite.Survey{Runner: runner, NoShim: counts.set.three != "", Timeout: chosen.timeout, AfterHang: pool.Close}
	if plan.Hosts, err = browser.ParseHosts(cmp.Or(chosen.hosts, counts.set.hosts)); err != nil {
		return err
	}
	if plan.Only, err = regexp.Compile(chosen.only); err != nil {
		return err
	}
	// This also shows at once whether the browser and its renderer start.
	version, err := pool.Version(ctx, plan.Hosts[0])
	if err != nil {
		return err
	}
	if folder, err := os.UserCacheDir(); err == nil && !chosen.noCache {
		plan.Cache = suite.Cache{Folder: filepath.Join(folder, "webglshim", "scenes"), Key: version + " " + counts.renderer.String()}
	}
	for _, file := range counts.set.files {
		if err := plan.Run(ctx, filepath.Join(root, "e2e", file+".test.js"), counts.add); err != nil {
			return err
		}
	}
	return nil
}
