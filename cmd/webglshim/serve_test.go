package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestServeSavesAVisitorsProfileWithoutBeingAsked(t *testing.T) {
	profile, err := os.ReadFile("../../e2e/internal/device/testdata/device-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	printed, stdout := io.Pipe()
	go func() {
		run(ctx, []string{"matrix", "--serve", "--filter", "^instancing/"}, nil, stdout, stdout)
		_ = stdout.Close()
	}()
	lines := bufio.NewReader(printed)
	first, _ := lines.ReadString('\n')
	rest := make(chan []byte)
	go func() {
		all, _ := io.ReadAll(lines)
		rest <- all
	}()

	visit := fmt.Sprintf(`{"webgl1": true, "browser": "Chrome/47.0", "profile": %s}`, profile)
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, strings.TrimSpace(strings.TrimPrefix(first, "Open "))+"/plan", strings.NewReader(visit))
	if err != nil {
		t.Fatal(first, err)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	_ = response.Body.Close()
	stop()

	said := string(<-rest)
	files, _ := filepath.Glob(filepath.Join("matrix", "*"))
	if len(files) != 1 || !strings.Contains(said, "--host "+files[0]) {
		t.Fatalf("it saved %v, and said %s", files, said)
	}
	if saved, _ := os.ReadFile(files[0]); !strings.Contains(string(saved), `"version": "47"`) {
		t.Errorf("the profile lacks the visitor's browser:\n%s", saved)
	}
}
