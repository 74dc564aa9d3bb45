package scan

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/webglshim/webglshim/generator/internal/features"
)

// app is the clues of all files together.
type app struct {
	files []*file
	// clues is in the order of the files; byName holds the first of each kind and name.
	clues  []*clue
	byName map[clueKey]*clue
	// webgl1 and webgl2 say why the app needs a context of that version, or are nil.
	webgl1, webgl2 *clue
}

func gather(files []*file) *app {
	a := &app{files: files, byName: map[clueKey]*clue{}}
	for _, f := range files {
		for i := range f.clues {
			c := &f.clues[i]
			a.clues = append(a.clues, c)
			if key := (clueKey{c.kind, c.name}); a.byName[key] == nil {
				a.byName[key] = c
			}
		}
	}
	a.chooseVersions()
	return a
}

func (a *app) first(fits func(*clue) bool) *clue {
	if index := slices.IndexFunc(a.clues, fits); index >= 0 {
		return a.clues[index]
	}
	return nil
}

func (a *app) firstOf(kind kind) *clue {
	return a.first(func(c *clue) bool { return c.kind == kind })
}

// strongest gives the best clue, down to that kind, that one of the names is used.
func (a *app) strongest(names []string, weakest kind) *clue {
	for kind := accessed; ; kind-- {
		if slices.ContainsFunc(names, func(name string) bool { return a.byName[clueKey{kind, name}] != nil }) {
			return a.first(func(c *clue) bool { return c.kind == kind && slices.Contains(names, c.name) })
		}
		if kind == weakest {
			return nil
		}
	}
}

func either(clues ...*clue) *clue {
	for _, c := range clues {
		if c != nil {
			return c
		}
	}
	return nil
}

// chooseVersions goes by the contexts that the app asks for. Much WebGL2 code names WebGL1's
// methods and shaders, and much WebGL1 code has branches for WebGL2, so other signs count only
// where nothing explains them away.
func (a *app) chooseVersions() {
	a.webgl1, a.webgl2 = a.request(webgl1Type, features.WebGL1View), a.request(webgl2Type, features.WebGL2View)
	asks := a.webgl1 != nil || a.webgl2 != nil
	terms := known().terms
	showsWebGL2 := func(c *clue) bool { return c.kind == called || c.kind == shader300 }
	guarded := func(f *file) bool { return asks && (f.has(named, webgl2Class) || f.has(accessed, webgl2Class)) }

	a.webgl2 = either(a.webgl2, a.first(func(c *clue) bool { return showsWebGL2(c) && !guarded(c.spot.file) }))
	if !asks {
		// The context comes from code that the scan did not see.
		a.webgl1 = a.first(func(c *clue) bool { return c.kind >= worded && c.kind <= accessed && terms[c.name].webgl1Only })
		if a.webgl2 == nil {
			a.webgl1 = either(a.webgl1, a.firstOf(shader100))
		}
		anyVersion := a.first(func(c *clue) bool { return c.kind == accessed && terms[c.name].telltale })
		if anyVersion != nil && a.webgl2 == nil {
			doubt := &clue{kind: hiddenCalls, name: anyVersion.name + " on a context of unknown version", spot: anyVersion.spot}
			a.webgl1, a.webgl2 = either(a.webgl1, doubt), doubt
		}
		// A piece of a shader has no version line, and a module may hold only WebGL2's constants.
		a.webgl2 = either(a.webgl2, a.first(func(c *clue) bool {
			return c.kind == worded && isGLSL(c.name) || c.kind == accessed && terms[c.name].webgl2Constant
		}))
	}
	library := a.firstOf(unread)
	a.webgl1, a.webgl2 = either(a.webgl1, library), either(a.webgl2, library)
}

// request finds where the app asks the browser or the shim for that type of context.
func (a *app) request(contextType string, view features.Slot) *clue {
	var exports []string
	for _, feature := range features.All {
		if feature.Slot == view {
			exports = append(exports, feature.Triggers...)
		}
	}
	found := either(a.byName[clueKey{requested, contextType}], a.strongest(exports, named))
	// If each getContext is given its type on the spot, no other string can reach it.
	if a.firstOf(computedRequest) != nil || a.firstOf(plainRequest) == nil {
		found = either(found, a.byName[clueKey{mentioned, contextType}])
	}
	return found
}

func (a *app) needs() []Need {
	var needs []Need
	for _, feature := range features.All {
		if c := a.cause(feature); c != nil {
			needs = append(needs, Need{Feature: feature.ID, Cause: c.describe(), Place: c.spot.place()})
		}
	}
	return needs
}

// cause gives the clue that calls for a feature, or nil.
func (a *app) cause(feature features.Feature) *clue {
	names := slices.Concat(feature.Methods, feature.Triggers)
	switch feature.Slot {
	case features.WebGL1View:
		return a.webgl1
	case features.WebGL2View:
		return a.webgl2
	case features.WebGL2Capabilities:
		if a.webgl2 == nil {
			return nil
		}
		return either(a.strongest(names, guessed), a.firstOf(unread), a.firstOf(hiddenCalls), a.unseenShaders(feature))
	case features.ExtensionPolyfills:
		if a.webgl1 == nil && a.webgl2 == nil {
			return a.strongest(names, named)
		}
		return either(a.strongest(names, guessed), a.firstOf(unread), a.firstOf(hiddenCalls))
	case features.Extensions, features.GLSLUpgrade, features.GLSLDowngrade:
	}
	return a.strongest(names, named)
}

var glslWord = regexp.MustCompile(`^(gl_|[iu]?sampler[23C]|texel|texture[A-Z]|floatBitsTo|std140)`)

func isGLSL(trigger string) bool {
	return trigger == uniformBlock || trigger == flatVarying || glslWord.MatchString(trigger)
}

// unseenShaders gives the sign that the app has shaders which the scan did not see, if a shader
// alone could call for the feature.
func (a *app) unseenShaders(feature features.Feature) *clue {
	if !slices.ContainsFunc(feature.Triggers, isGLSL) {
		return nil
	}
	if missing := a.firstOf(hiddenShaders); missing != nil {
		return missing
	}
	compiles := a.byName[clueKey{accessed, shaderSource}]
	if compiles == nil || a.firstOf(shader100) != nil || a.firstOf(shader300) != nil {
		return nil
	}
	return &clue{kind: hiddenShaders, name: "shaders that the scan did not see", spot: compiles.spot}
}

func (c *clue) describe() string {
	switch c.kind {
	case requested:
		return fmt.Sprintf("getContext(%q)", c.spelling)
	case mentioned:
		return fmt.Sprintf("the context type %q", c.spelling)
	case guessed:
		return c.spelling + ", which may be " + c.name
	default:
		return c.name
	}
}
