package migrate

import (
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/webglshim/webglshim/generator/internal/glsltext"
)

func (m *migration) insert(offset int, text string) {
	m.Edits = append(m.Edits, glsltext.Edit{Text: text, Offset: offset, End: offset})
}

// replace puts text that ends in a word in the place of an operator.
func (m *migration) replace(operator *token, text string) {
	if operator.after.Offset == operator.End {
		text += " "
	}
	m.Edits = append(m.Edits, glsltext.Edit{Text: text, Offset: operator.Offset, End: operator.End})
}

// endsLine reports whether at most a comment of one line follows an offset.
func (m *migration) endsLine(offset int) bool {
	rest := strings.TrimLeft(m.source[offset:], " \t")
	if strings.HasPrefix(rest, "//") {
		line, _, _ := strings.Cut(rest, "\n")
		return !strings.HasSuffix(line, "\\")
	}
	return strings.HasPrefix(rest, "\n")
}

// startOfLine reports whether only indentation comes before an offset, and gives where that starts.
func (m *migration) startOfLine(offset int) (int, bool) {
	before := strings.TrimRight(m.source[:offset], " \t")
	return len(before), before == "" || strings.HasSuffix(before, "\n") && !strings.HasSuffix(before, "\\\n")
}

// insertLines puts whole lines before an offset.
func (m *migration) insertLines(offset int, lines string) {
	if start, isFirst := m.startOfLine(offset); isFirst {
		m.insert(start, lines)
	} else {
		m.insert(offset, "\n"+lines)
	}
}

// remove takes tokens out, and leaves the comments among them. A line goes with its last token.
func (m *migration) remove(tokens glsltext.Line) {
	span := tokens.Span()
	if next := m.commentAfter(span.Offset); next < len(m.comments) && m.comments[next].Offset < span.End {
		for _, removed := range tokens {
			m.Edits = append(m.Edits, glsltext.Edit{Offset: removed.Offset, End: removed.End})
		}
		return
	}
	rest := strings.TrimLeft(m.source[span.End:], " \t")
	span.End = len(m.source) - len(rest)
	if start, isFirst := m.startOfLine(span.Offset); isFirst && strings.HasPrefix(rest, "\n") {
		span.Offset, span.End = start, span.End+1
	}
	m.Edits = append(m.Edits, span)
}

// commentAfter gives the index of the first comment from an offset on.
func (m *migration) commentAfter(offset int) int {
	return sort.Search(len(m.comments), func(i int) bool { return m.comments[i].Offset >= offset })
}

// declareFor adds global declarations where all the given words see them: in a branch around them
// all, just above the first that needs it. It reports false if no code outside macros does.
func (m *migration) declareFor(words []*token, lines string) bool {
	uses := m.usesInCode(words)
	if len(uses) == 0 {
		return false
	}
	first := firstOffset(uses)
	offset := m.gapBefore(first, branchAround(uses))
	// Macros in one side of an #else take it with them, as the other side may declare its own.
	if side := branchAround(words); side.isAlternative && words[0].macro != "" {
		inSide := m.gapBefore(words[0].Offset, side)
		isLateExtension := func(d directive) bool { return d.Directive() == "extension" && d.Line[0].Offset > inSide }
		if side.from < inSide && inSide <= first && !slices.ContainsFunc(m.otherDirectives, isLateExtension) {
			offset = inSide
		}
	}
	m.insertLines(offset, lines+"\n")
	return true
}

func firstOffset(words []*token) int {
	first := math.MaxInt
	for _, word := range words {
		first = min(first, word.Offset)
	}
	return first
}

func branchAround(words []*token) *conditionalBranch {
	around := words[0].branch
	for _, word := range words {
		for !around.holds(word.branch) {
			around = around.outer
		}
	}
	return around
}

// gapBefore gives the last place between global declarations before an offset that all of a branch can see.
func (m *migration) gapBefore(offset int, around *conditionalBranch) int {
	last := 0
	for _, gap := range m.gaps {
		if gap.offset <= offset && gap.branch.holds(around) {
			last = gap.offset
		}
	}
	return m.aboveComments(last)
}

// aboveComments gives the start of the comments that lie right above an offset, which belong with what is there.
func (m *migration) aboveComments(offset int) int {
	for i := m.commentAfter(offset) - 1; i >= 0; i-- {
		comment := m.comments[i]
		between := m.source[comment.End:offset]
		// The first comment of a file is about all of it.
		if _, isFirst := m.startOfLine(comment.Offset); !isFirst || comment.Offset == 0 || strings.TrimSpace(between) != "" || strings.Count(between, "\n") > 1 {
			break
		}
		offset = comment.Offset
	}
	return offset
}

// usesInCode replaces each word in a macro's body by the later uses of that macro.
func (m *migration) usesInCode(words []*token) []*token {
	var uses []*token
	followed, defined := map[string]bool{}, firstOffset(words)
	for queue := append([]*token{}, words...); len(queue) > 0; queue = queue[1:] {
		switch word := queue[0]; {
		case word.inDirective || word.macro == "" && word.Offset < defined:
		case word.macro == "":
			uses = append(uses, word)
		case !followed[word.macro]:
			followed[word.macro] = true
			queue = append(queue, m.byName[word.macro]...)
		}
	}
	return uses
}
