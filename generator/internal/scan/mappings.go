package scan

import (
	"bytes"
	"sort"
)

// mappingIndex looks positions up in a source map that esbuild has just written for one source.
// A general library decodes and keeps all of its millions of segments, which would take a fifth of
// a scan; this keeps one in every thousand, and decodes on from there.
type mappingIndex struct {
	mappings    []byte
	checkpoints []segment
}

// segment ties a position in the code to one in the source. Lines and columns start at 0.
type segment struct {
	// next is the offset in the mappings of the segment that follows.
	next                     int
	line, column             int
	sourceLine, sourceColumn int
}

func (s segment) isAfter(line, column int) bool {
	return s.line > line || s.line == line && s.column > column
}

func indexMappings(sourceMap []byte) mappingIndex {
	const spacing = 1000
	_, mappings, _ := bytes.Cut(sourceMap, []byte(`"mappings": "`))
	mappings, _, _ = bytes.Cut(mappings, []byte(`"`))
	index := mappingIndex{mappings: mappings, checkpoints: []segment{{}}}
	var at segment
	for count := 1; index.advance(&at); count++ {
		if count%spacing == 0 {
			index.checkpoints = append(index.checkpoints, at)
		}
	}
	return index
}

// source gives the source position of the last segment that is not after the position in the code.
func (m mappingIndex) source(line, column int) (sourceLine, sourceColumn int) {
	after := sort.Search(len(m.checkpoints), func(i int) bool { return m.checkpoints[i].isAfter(line, column) })
	found := m.checkpoints[after-1]
	for next := found; m.advance(&next) && !next.isAfter(line, column); {
		found = next
	}
	return found.sourceLine, found.sourceColumn
}

// advance moves to the next segment, if there is one. Its fields are base 64 VLQ differences: the
// column, the source, the source's line and column, and perhaps a name.
func (m mappingIndex) advance(s *segment) bool {
	text, at := m.mappings, s.next
	for ; at < len(text) && (text[at] == ',' || text[at] == ';'); at++ {
		if text[at] == ';' {
			s.line, s.column = s.line+1, 0
		}
	}
	if at == len(text) {
		return false
	}
	var fields [5]int
	for field, value, shift := 0, 0, 0; at < len(text) && text[at] != ',' && text[at] != ';'; at++ {
		const continues = 32
		digit := int(base64Values[text[at]])
		value |= digit % continues << shift
		if shift += 5; digit < continues {
			if fields[field] = value >> 1; value&1 == 1 {
				fields[field] = -fields[field]
			}
			field, value, shift = field+1, 0, 0
		}
	}
	s.next = at
	s.column += fields[0]
	s.sourceLine += fields[2]
	s.sourceColumn += fields[3]
	return true
}

var base64Values = func() (values [256]byte) {
	for value, digit := range []byte("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/") {
		values[digit] = byte(value)
	}
	return values
}()
