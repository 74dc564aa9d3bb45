package migrate

import (
	"fmt"
	"slices"
	"strings"
)

// colorOutput is a built-in output in its two forms, of which a shader uses one.
type colorOutput struct {
	single, array string
	layout        string
	// limit is the array's length, once the extension is enabled.
	limit, extension string
	// broadcasts is true if the extension sends the single form to every draw buffer.
	broadcasts bool
}

var colorOutputs = []colorOutput{
	{"gl_FragColor", "gl_FragData", "layout(location = 0)", "gl_MaxDrawBuffers", "WEBGL_draw_buffers", true},
	{"gl_SecondaryFragColorEXT", "gl_SecondaryFragDataEXT", "layout(location = 0, index = 1)", "gl_MaxDualSourceDrawBuffersEXT", "WEBGL_blend_func_extended", false},
}

// declareOutputs declares the colour outputs, which 300 has not built in, and wants constant indices into.
//
//	gl_FragColor = c;     →   layout(location = 0) out highp vec4 ws_FragColor;  …  ws_FragColor = c;
//	gl_FragData[i] = c;   →   a global array, copied to the outputs after main()
func (m *migration) declareOutputs() {
	for _, output := range colorOutputs {
		m.declareOutput(output)
	}
}

func (m *migration) declareOutput(output colorOutput) {
	isKept := func(word *token) bool { return word.before.Text != "invariant" }
	singles, arrays := m.wordsWhere(output.single, isKept), m.wordsWhere(output.array, isKept)
	words := slices.Concat(singles, arrays)
	if len(words) == 0 {
		return
	}
	length, count := "1", 1
	if len(m.directives[output.extension]) > 0 {
		length, count = output.limit, limitValue(output.limit)
	}
	name, size := strings.Replace(output.single, "gl_", "ws_", 1), ""
	m.renameWhere(output.single, name, isKept)
	isCopied := output.broadcasts && count > 1
	if len(arrays) > 0 {
		// Branches may use both forms, and two outputs cannot have one location.
		name, size = strings.Replace(output.array, "gl_", "ws_", 1), "["+length+"]"
		m.renameWhere(output.array, name, isKept)
		m.renameWhere(output.single, name+"[0]", isKept)
		if isCopied {
			m.warnOfLostBroadcast(singles, m.directives[output.extension])
		}
		isCopied = slices.ContainsFunc(arrays, func(word *token) bool { return !m.hasConstantIndex(word) })
	}

	declared := fmt.Sprintf("%s out highp vec4 %s%s;", output.layout, name, size)
	if m.IsPart {
		m.note(words[0], fmt.Sprintf("%s became %s; the shader that this is a part of must have: %s", words[0].Text, words[0].output, declared))
		return
	}
	if !isCopied {
		m.declareFor(words, declared+"\n")
		return
	}
	copies := step{flag: "ws_has_" + strings.TrimPrefix(name, "ws_")}
	for i := range count {
		// A device may have fewer draw buffers.
		element := fmt.Sprintf("[%d %% %s]", i, length)
		if count == 1 {
			element = "[0]"
		}
		from := name
		if size != "" {
			from += element
		}
		copies.statements = append(copies.statements, fmt.Sprintf("%sOut%s = %s;", name, element, from))
	}
	declared = fmt.Sprintf("%s out highp vec4 %sOut[%s];\nhighp vec4 %[2]s%[4]s;\n", output.layout, name, length, size)
	if m.isUnconditional(words) {
		copies.flag = ""
	} else {
		declared += "#define " + copies.flag + "\n"
	}
	if m.declareFor(words, declared) {
		m.last = append(m.last, copies)
	}
}

func (m *migration) wordsWhere(name string, applies func(*token) bool) []*token {
	return slices.DeleteFunc(slices.Clone(m.byName[name]), func(word *token) bool { return !applies(word) })
}

func (m *migration) isUnconditional(words []*token) bool {
	return slices.ContainsFunc(m.usesInCode(words), func(use *token) bool { return use.branch == m.root })
}

func (m *migration) warnOfLostBroadcast(singles []*token, enabling []directive) {
	if len(singles) > 0 && enabling[0].branch.holds(singles[0].branch) {
		m.warn(singles[0], "with GL_EXT_draw_buffers, gl_FragColor went to every draw buffer, and now goes to the first; write the others too if they need it")
	}
}

// hasConstantIndex reports whether the word is followed by an index that is sure to be a constant.
func (m *migration) hasConstantIndex(array *token) bool {
	index, closed := indexOf(array)
	return closed && !m.mentions(index, func(word *token) bool {
		return len(m.declaredAs(word.Text, global, local, loopIndex)) > len(m.constants(word.Text))
	})
}

func (m *migration) constants(name string) []*declaration {
	return slices.DeleteFunc(m.declaredAs(name, global, local), func(d *declaration) bool { return d.storage != "const" })
}

// indexOf gives the tokens between the square brackets after a word.
func indexOf(array *token) (index []*token, closed bool) {
	const longest = 64
	if array.after.Text != "[" {
		return nil, false
	}
	for part := array.after.after; part != nothing && len(index) < longest; part = part.after {
		if part == array.after.closer {
			return index, true
		}
		index = append(index, part)
	}
	return index, false
}

// warnOfSamplerIndices names what the translator would do by repeating the call: 300 wants a
// constant index into an array of samplers (3.00 section 4.1.7.1).
func (m *migration) warnOfSamplerIndices() {
	isSamplerArray := map[string]bool{}
	for _, declared := range m.declarations {
		if declared.name.after.Text == "[" && strings.HasPrefix(declared.typeName.Text, "sampler") {
			isSamplerArray[declared.name.Text] = true
		}
	}
	for _, word := range m.words {
		if !isSamplerArray[word.Text] || word.branch.dead {
			continue
		}
		if index, _ := indexOf(word); m.mentions(index, func(part *token) bool { return len(m.declaredAs(part.Text, loopIndex)) > 0 }) {
			m.warn(word, "GLSL ES 300 cannot choose among samplers by a loop's index; unroll the loop, or translate without --preserve")
		}
	}
}
