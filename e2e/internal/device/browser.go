package device

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
)

// Browser says whose JavaScript a device has.
type Browser struct {
	// Name is "chrome", for all that are built on Chromium, "firefox", "safari" or "ios".
	Name string `json:"name"`
	// Version is "53" or "12.2".
	Version string `json:"version"`
}

var browserTitles = map[string]string{"chrome": "Chromium", "firefox": "Firefox", "safari": "Safari", "ios": "Safari on iOS"}

func (b Browser) String() string { return browserTitles[b.Name] + " " + b.Version }

// The first match counts: every browser on iOS is Safari inside, and many others call themselves Safari.
var userAgents = []struct {
	name    string
	version *regexp.Regexp
}{
	{"ios", regexp.MustCompile(`\((?:iPhone|iPad|iPod).*? OS (\d{1,4}(?:_\d{1,4})?)`)},
	{"chrome", regexp.MustCompile(`Chr[o0]me/(\d{1,4})`)},
	{"chrome", regexp.MustCompile(`Tizen.* (\d{1,4})(?:\.\d+){3}/`)},
	{"firefox", regexp.MustCompile(`Firefox/(\d{1,4})`)},
	{"safari", regexp.MustCompile(`\(Macintosh.* Version/(\d{1,4}(?:\.\d{1,4})?)`)},
}

// BrowserOf reads a user agent. The result is zero if that does not tell.
func BrowserOf(userAgent string) Browser {
	for _, known := range userAgents {
		if match := known.version.FindStringSubmatch(userAgent); match != nil {
			return Browser{known.name, strings.ReplaceAll(match[1], "_", ".")}
		}
	}
	return Browser{}
}

var versionPattern = regexp.MustCompile(`^\d{1,4}(\.\d{1,4})?$`)

func (b Browser) check() error {
	if b != (Browser{}) && (browserTitles[b.Name] == "" || !versionPattern.MatchString(b.Version)) {
		return fmt.Errorf("browser is %.40q %.40q, and needs the name chrome, firefox, safari or ios and a version such as 12.2", b.Name, b.Version)
	}
	return nil
}

// Versions are the releases in which each browser gained something.
type Versions struct{ Chrome, Firefox, Safari, IOS string }

// Lacks reports whether the browser is known, and older than its entry in since.
func (b Browser) Lacks(since Versions) bool {
	first := map[string]string{"chrome": since.Chrome, "firefox": since.Firefox, "safari": since.Safari, "ios": since.IOS}[b.Name]
	var own, wanted [2]int
	_, _ = fmt.Sscanf(b.Version, "%d.%d", &own[0], &own[1]) // The minor number may be absent.
	_, _ = fmt.Sscanf(first, "%d.%d", &wanted[0], &wanted[1])
	return cmp.Or(own[0]-wanted[0], own[1]-wanted[1]) < 0
}
