// Package firefox opens pages in Firefox, for the tests that hold the shim against a second implementation.
// It uses no remote protocol: a launcher page asks a server what to open.
package firefox

import (
	"bufio"
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

//go:embed user.js launcher.ts
var embedded embed.FS

// find returns the program that FIREFOX_PATH names, or else the installed one.
func find() (string, error) {
	for _, name := range []string{"firefox-esr", "firefox"} {
		if program, err := exec.LookPath(cmp.Or(os.Getenv("FIREFOX_PATH"), name)); err == nil {
			return program, nil
		}
	}
	return "", errors.New("no Firefox was found; install firefox-esr, or set FIREFOX_PATH")
}

// command makes a process that is asked to end when ctx does.
func command(ctx context.Context, program string, arguments ...string) *exec.Cmd {
	process := exec.CommandContext(ctx, program, arguments...)
	process.Cancel = func() error { return process.Process.Signal(os.Interrupt) }
	process.WaitDelay = 3 * time.Second
	return process
}

// Run shows a URL in a new Firefox until ctx ends or Firefox does. Headless Firefox has no WebGL, so where
// Xvfb is installed it gets a display of its own.
func Run(ctx context.Context, webgl2 bool, url string) error {
	program, err := find()
	if err != nil {
		return err
	}
	profile, err := makeProfile(webgl2)
	defer os.RemoveAll(profile)
	if err != nil {
		return fmt.Errorf("making a Firefox profile: %w", err)
	}
	firefox := command(ctx, program, "--no-remote", "--profile", profile, url)
	firefox.Env = append(os.Environ(), "HOME="+profile, "TMPDIR="+profile, "MOZ_CRASHREPORTER_DISABLE=1")
	if _, err := exec.LookPath("Xvfb"); err == nil {
		display, stop, err := startDisplay(context.WithoutCancel(ctx))
		if err != nil {
			return fmt.Errorf("starting Xvfb: %w", err)
		}
		defer stop()
		firefox.Env = append(firefox.Env, "DISPLAY="+display, "MOZ_ENABLE_WAYLAND=0")
	}
	output, err := firefox.CombinedOutput()
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return fmt.Errorf("%s ended (%w); on Linux it needs xvfb, libgl1-mesa-dri and libegl1:\n%s",
		program, cmp.Or(err, errors.New("no error")), output)
}

func makeProfile(webgl2 bool) (string, error) {
	preferences, err := embedded.ReadFile("user.js")
	if err != nil {
		return "", err
	}
	profile, err := os.MkdirTemp("", "webglshim-firefox-")
	if err != nil {
		return "", err
	}
	preferences = fmt.Appendf(preferences, "user_pref(%q, %t);\n", "webgl.enable-webgl2", webgl2)
	return profile, os.WriteFile(filepath.Join(profile, "user.js"), preferences, 0o600)
}

func startDisplay(ctx context.Context) (display string, stop func(), err error) {
	ctx, cancel := context.WithCancel(ctx)
	server := command(ctx, "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1024x768x24")
	stop = func() {
		cancel()
		_ = server.Wait()
	}
	output, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err == nil {
		display, err = bufio.NewReader(output).ReadString('\n')
	}
	if err != nil {
		stop()
	}
	return ":" + strings.TrimSpace(display), stop, err
}
