package main

import (
	"strings"
	"testing"

	"github.com/webglshim/webglshim/e2e/internal/browser"
	"github.com/webglshim/webglshim/e2e/internal/browsertest"
	"github.com/webglshim/webglshim/e2e/internal/suite"
)

// These scenes each need something that the device lacks. The command draws them all.
func TestSomeScenesOnEachDevice(t *testing.T) {
	browsertest.Require(t)
	for _, each := range []struct {
		hosts, renderer, only string
		want                  []string
	}{
		{"ios-12, adreno-3xx", "mesa", "bloom|several targets|logarithmic", []string{"ios-12, mesa: 3 of 3", "adreno-3xx, mesa: 3 of 3"}},
		{"mali-400", "mesa", "skinn|FXAA", []string{"mali-400, mesa: 2 of 2"}},
		{"ios-12", "swiftshader", "a cube camera", []string{"ios-12, swiftshader: 1 of 1"}},
	} {
		var out strings.Builder
		err := run(t.Context(), &out, []string{"three"}, options{root: "../..", hosts: each.hosts, renderers: each.renderer, only: each.only, noCache: true})
		for _, line := range each.want {
			if err != nil || !strings.Contains(out.String(), line) {
				t.Errorf("want %q, got %v\n%s", line, err, &out)
			}
		}
	}
}

func TestTheVerdictOnAHost(t *testing.T) {
	said := []browser.Message{{Text: "webglshim: textures: approximated: dimmer"}}
	refused := []browser.Message{{Text: "webglshim: textures: no room"}}
	for _, each := range []struct {
		host string
		// last follows three scenes that match.
		last suite.Drawn
		want string
	}{
		{"ios-12", suite.Drawn{Console: said}, ""},
		{"mali-400", suite.Drawn{Problem: "off", Console: said}, ""},
		{"ios-12", suite.Drawn{Problem: "off", Console: said}, "under the target of 95%"},
		{"mali-400", suite.Drawn{Problem: "off", Console: said, Black: true}, "black"},
		{"mali-400", suite.Drawn{Problem: "off", Console: []browser.Message{{Text: "THREE: a warning"}}}, "no line from the shim"},
		{"mali-400", suite.Drawn{Problem: "off", Console: refused, Black: true}, "black"},
		{"webgl1-minimum", suite.Drawn{Problem: "off", Console: said, Black: true}, "black"},
		{"webgl1-minimum", suite.Drawn{Problem: "off", Console: refused, Black: true}, ""},
		{"mali-400", suite.Drawn{Problem: "threw", NoReference: true}, "no native picture"},
	} {
		var out strings.Builder
		counts := &tally{set: sets[0], out: &out}
		each.last.Scene, each.last.Host = "the last", each.host
		for _, scene := range []suite.Drawn{{Host: each.host}, {Host: each.host}, {Host: each.host}, each.last} {
			counts.add(scene)
		}
		err := counts.summarize()
		if (err == nil) != (each.want == "") || err != nil && !strings.Contains(err.Error(), each.want) {
			t.Errorf("%+v: got %v, want %q", each.last, err, each.want)
		}
		if named := strings.Contains(out.String(), "the last"); named != (each.last.Problem != "") {
			t.Errorf("%+v printed\n%s", each.last, &out)
		}
	}
}
