package matrix

import (
	"image"
	"image/color"
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
)

// drawing has 100 pixels that all differ, the first few of them spoilt.
func drawing(spoilt int) *image.NRGBA { return drawingOffBy(spoilt, 13) }

func drawingOffBy(spoilt int, amount byte) *image.NRGBA {
	pixels := image.NewNRGBA(image.Rect(0, 0, 10, 10))
	for i := range 100 {
		copy(pixels.Pix[4*i:], []byte{byte(i), 0, 0, 255})
		if i < spoilt {
			pixels.Pix[4*i+1] = amount
		}
	}
	return pixels
}

func TestVerdicts(t *testing.T) {
	note := []Note{{Feature: "textures", Detail: "less"}}
	warning := []browser.Message{{Level: "warning", Text: "webglshim: textures: less"}}
	fence := []Note{{Feature: "sync-objects", Detail: "early"}}
	approximation := []browser.Message{{Level: "warning", Text: "webglshim: textures: approximated: less"}}
	scenario, page := subject{feature: "textures", name: "scenario"}, subject{name: "page.html"}
	broken, good := observation{Error: "no context"}, observation{image: drawing(0)}
	for _, each := range []struct {
		name          string
		subject       subject
		host          string
		rules         rules
		without, with observation
		status        Status
		failed        bool
	}{
		{"1% off matches", scenario, "webgl1", rules{}, broken, observation{image: drawing(1)}, Match, false},
		{"2% off and silent is wrong", scenario, "webgl1", rules{}, broken, observation{image: drawing(2)}, Wrong, true},
		{"a note does not spoil a match", scenario, "webgl1", rules{strict: true}, broken, observation{image: drawing(0), Approximated: note}, Match, false},
		{"a GL error spoils a match", scenario, "webgl1", rules{}, broken, observation{image: drawing(0), Error: "GL error"}, Error, true},
		{"an approximation explains a little", page, "webgl1", rules{}, broken, observation{image: drawingOffBy(25, 65), Approximated: note}, Approximated, false},
		{"but not a lot", page, "webgl1", rules{}, broken, observation{image: drawingOffBy(26, 65), Approximated: note}, Wrong, true},
		{"unless it is slight", page, "webgl1", rules{}, broken, observation{image: drawingOffBy(90, 64), Approximated: note}, Approximated, false},
		{"the console is enough to name an approximation", page, "webgl1", rules{}, broken, observation{image: drawing(20), Console: approximation}, Approximated, false},
		{"a fence explains nothing", page, "webgl1", rules{}, broken, observation{image: drawing(20), Approximated: fence, Harmless: fence}, Wrong, true},
		{"and never an exception", page, "webgl1", rules{}, broken, observation{Error: "thrown", Approximated: note}, Error, true},
		{"strict fails it", page, "webgl1", rules{strict: true}, broken, observation{image: drawing(5), Approximated: note}, Approximated, true},
		{"a scenario may be refused", scenario, "webgl1", rules{}, broken, observation{Error: "no link", Refused: note}, Refused, false},
		{"the console is enough to name a refusal", scenario, "webgl1", rules{}, broken, observation{image: drawing(50), Console: warning}, Refused, false},
		{"a refusal breaks a user's page", page, "webgl1", rules{}, broken, observation{image: drawing(50), Refused: note}, Refused, true},
		{"what works unaided may not be refused", scenario, "webgl1", rules{}, good, observation{Error: "no link", Refused: note}, Refused, true},
		{"a bare host lacks extensions", scenario, "webgl1-bare", rules{}, broken, observation{Error: "none", Lacks: "EXT_sRGB"}, Unavailable, false},
		{"hiding an extension is no pass", scenario, "webgl2", rules{}, broken, observation{Error: "none", Lacks: "EXT_sRGB"}, Unavailable, true},
		{"a real device may lack any", scenario, "webgl2", rules{realDevice: true}, broken, observation{Error: "none", Lacks: "EXT_sRGB"}, Unavailable, false},
		{"a crash fails whatever was said", scenario, "webgl1", rules{}, broken, observation{crashed: true, Console: warning}, Crash, true},
	} {
		t.Run(each.name, func(t *testing.T) {
			hosts, err := browser.ParseHosts(each.host)
			if err != nil {
				t.Fatal(err)
			}
			row, err := each.rules.judgeRow(each.subject, good, hosts, func(_ browser.Host, withShim bool) (observation, error) {
				return map[bool]observation{false: each.without, true: each.with}[withShim], nil
			}, album{})
			if err != nil {
				t.Fatal(err)
			}
			if cell := row.Cells[0]; cell.With.Status != each.status || cell.Failed != each.failed {
				t.Errorf("got %s, failed %v; want %s, failed %v", cell.With.Status, cell.Failed, each.status, each.failed)
			}
		})
	}
}

func TestWhatCanBeAReference(t *testing.T) {
	blank := image.NewNRGBA(image.Rect(0, 0, 4, 4))
	missingFile := []browser.Message{{Level: "error", Text: "Failed to load resource", FromBrowser: true}}
	scenario, page := subject{feature: "textures"}, subject{}
	chart := seenCanvas{Place: "canvas 2", Visible: true, image: drawing(0)}
	for name, each := range map[string]struct {
		subject subject
		native  observation
		// problem is "" for a usable reference.
		problem string
	}{
		"a blank scenario":                   {scenario, observation{image: blank}, "blank"},
		"a scenario with a GL error":         {scenario, observation{image: drawing(0), Error: "GL error"}, "GL error"},
		"a page cleared to one colour":       {page, showing(blank), "nothing was compared"},
		"a page that has hardly faded in":    {page, showing(scene(black, square(8, color.NRGBA{R: 9, A: 255}))), "nothing was compared"},
		"a blank page beside a 2D chart":     {page, observation{Canvases: append(showing(blank).Canvases, chart)}, "nothing was compared"},
		"a page that throws and draws":       {page, observation{Canvases: showing(drawing(0)).Canvases, Error: "thrown"}, ""},
		"a page that throws and stays blank": {page, observation{Canvases: showing(blank).Canvases, Error: "thrown"}, "thrown"},
		"a page whose library did not load":  {page, observation{Canvases: []seenCanvas{chart}, Console: missingFile}, "Failed to load"},
		"a page that lacks only an icon":     {page, observation{Canvases: showing(drawing(0)).Canvases, Console: missingFile}, ""},
		"a page that imports a package":      {page, observation{Error: `TypeError: Failed to resolve module specifier "three".`}, "build the app first"},
	} {
		row, err := rules{}.judgeRow(each.subject, each.native, browser.Hosts(), func(browser.Host, bool) (observation, error) {
			return each.native, nil
		}, album{})
		cell, usable := row.Cells[0], each.problem == ""
		if err != nil || cell.Failed == usable || (cell.With.Status == NoReference) == usable || !strings.Contains(cell.With.Problem, each.problem) {
			t.Errorf("%s: got %+v, %v", name, cell, err)
		}
	}
}
