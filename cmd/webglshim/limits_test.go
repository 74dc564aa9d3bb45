package main

import (
	"os"
	"runtime"
	"strings"
	"testing"
)

func TestInputPastALimitIsRefusedWithoutFillingMemory(t *testing.T) {
	const mostAllocated = 200 << 20
	nested := strings.Repeat("[", 5_000_000)
	oversized := []string{"huge.js", "huge.html", "huge.json", "built/manifest.json", "built/webglshim.auto.js", "suite/00_test_list.txt"}
	files := map[string]string{
		"nested.js": nested, "nested.html": "<script>" + nested, "nested.svelte": "<p a={" + nested,
		"nested.frag": "#version 300 es\nvoid main() { for (;;) " + strings.Repeat("(", 2_000_000),
		"app/main.js": `import "./other"`, "app/other.js": "", "app/package.json": nested,
	}
	for _, name := range oversized {
		files[name] = ""
	}
	enterFolder(t, files)
	for _, name := range oversized {
		// Such a file takes no room on the disk.
		if err := os.Truncate(name, 300<<20); err != nil {
			t.Fatal(err)
		}
	}
	for command, message := range map[string]string{
		"scan huge.js":                              "larger than 256 MB",
		"scan --modules huge.json":                  "larger than 16 MB",
		"scan nested.js":                            "nests more than a million brackets",
		"scan nested.html":                          "nests more than a million brackets",
		"scan nested.svelte":                        "nests more than a million brackets",
		"scan nested.frag --strict":                 "nested more than 512 deep",
		"scan app":                                  "app/package.json: error: cannot be parsed, as it nests too deeply",
		"build --scan nested.js":                    "nests more than a million brackets",
		"build --out built":                         "larger than 16 MB",
		"matrix --merge huge.json":                  "larger than 256 MB",
		"matrix --host huge.json":                   "larger than 16 MB",
		"matrix --bundle built":                     "larger than 16 MB",
		"matrix --page huge.html":                   "larger than 256 MB",
		"conformance --suite suite":                 "larger than 16 MB",
		"conformance --suite suite --out huge.json": "larger than 256 MB",
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		expect(t, command, exitFailure, message)
		runtime.ReadMemStats(&after)
		if allocated := after.TotalAlloc - before.TotalAlloc; allocated > mostAllocated {
			t.Errorf("%s allocated %d MB", command, allocated>>20)
		}
	}
}
