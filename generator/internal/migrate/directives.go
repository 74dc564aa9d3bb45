package migrate

import (
	"fmt"
	"slices"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
	"github.com/webglshim/webglshim/generator/internal/preprocess"
	"github.com/webglshim/webglshim/internal/webgl"
)

// dropDirectives takes out the old version and the extensions that 300 absorbed. Other extensions
// move above all code (3.00 section 3.5).
func (m *migration) dropDirectives() {
	for _, line := range m.otherDirectives {
		switch line.Directive() {
		case "version":
			m.remove(line.Line)
		case "extension":
			m.migrateExtension(line)
		case "pragma":
			if line.Spell() == "# pragma STDGL invariant ( all )" && m.stageAt(line.branch) == glsltext.Fragment {
				m.remove(line.Line)
			}
		}
	}
}

func (m *migration) migrateExtension(line directive) {
	name, behavior := line.At(2).Text, line.At(4).Text
	isAbsorbed := false
	for _, extension := range webgl.GLSLExtensions {
		if (name == extension.Directive || name == "all") && behavior != "disable" && !line.branch.dead && m.predefined[extension.Directive] != 0 {
			m.directives[extension.Name] = append(m.directives[extension.Name], line)
		}
		isAbsorbed = isAbsorbed || name == extension.Directive && !extension.In300
	}
	switch {
	case isAbsorbed:
		m.remove(line.Line)
	case !line.afterCode:
	case line.branch == m.root:
		m.remove(line.Line)
		m.header += fmt.Sprintf("#extension %s : %s\n", name, behavior)
	case !line.branch.dead:
		m.warn(&token{Token: line.Span()}, "GLSL ES 300 wants #extension before all code; move it up, with its conditional")
	}
}

// pinPredefinedMacros keeps conditions choosing as they did. 300 defines no macro for an extension that it absorbed.
//
//	#ifdef GL_EXT_frag_depth   →   #define ws_GL_EXT_frag_depth 1  …  #ifdef ws_GL_EXT_frag_depth
func (m *migration) pinPredefinedMacros() {
	in300 := preprocess.Predefined(300, nil)
	names := []string{"__VERSION__"}
	for _, extension := range webgl.GLSLExtensions {
		names = append(names, extension.Directive)
	}
	for _, name := range slices.DeleteFunc(names, func(name string) bool { return len(m.byName[name]) == 0 }) {
		value, defined := m.predefined[name]
		if !defined || value == in300[name] {
			continue
		}
		pinned, reason := "ws_"+name, "part of GLSL ES 300"
		if name == "__VERSION__" {
			pinned, reason = "ws_VERSION", "the branches for this version are the migrated ones"
			m.note(m.byName[name][0], "__VERSION__ became ws_VERSION, which is 100, so that the same branches are taken; those for 300 are left as they were")
		}
		m.insertLines(m.gapBefore(m.byName[name][0].Offset, m.root), fmt.Sprintf("#define %s %d // %s\n", pinned, value, reason))
		m.renameAll(name, pinned)
	}
}
