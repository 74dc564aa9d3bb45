// Package textfile turns users' files, however they were saved, into UTF-8 text with LF line ends.
package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Decode gives the text of a file. It cannot fail: code is ASCII outside its comments and strings,
// so a wrong guess among the legacy code pages changes no meaning.
func Decode(contents []byte) string {
	if found := detect(contents); found != nil {
		// These decoders replace what they cannot read.
		contents, _ = found.NewDecoder().Bytes(contents)
	}
	return tidy(string(contents))
}

// IsCodePage reports whether Decode has to guess among the legacy code pages.
func IsCodePage(contents []byte) bool {
	return !utf8.Valid(contents) && detectUnicode(contents) == nil
}

func tidy(text string) string {
	// Some tools add a byte-order mark to a file that has one. DOS editors end a file with Ctrl-Z.
	text = strings.TrimRight(strings.TrimLeft(text, "\uFEFF"), "\x1a")
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	return text
}

var (
	utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
)

// The little-endian mark of UTF-32 starts with that of UTF-16, so it comes first.
var marks = []struct {
	bytes    string
	encoding encoding.Encoding
}{
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xff\xfe", utf16LE},
	{"\xfe\xff", utf16BE},
}

// detect returns nil for valid UTF-8.
func detect(contents []byte) encoding.Encoding {
	if found := detectUnicode(contents); found != nil || utf8.Valid(contents) {
		return found
	}
	return detectCodePage(contents)
}

// detectUnicode returns nil for valid UTF-8, and for a legacy code page.
func detectUnicode(contents []byte) encoding.Encoding {
	for _, mark := range marks {
		if bytes.HasPrefix(contents, []byte(mark.bytes)) {
			return mark.encoding
		}
	}
	if unmarked := detectUTF16(contents); unmarked != nil {
		return unmarked
	}
	if bytes.HasPrefix(contents, []byte("\uFEFF")) && !utf8.Valid(contents) {
		return unicode.UTF8
	}
	return nil
}

// detectUTF16 looks for the zero byte that each ASCII character has on one side. A script with
// binary data in a string has zeros too, but not from its start.
func detectUTF16(contents []byte) encoding.Encoding {
	if !bytes.Contains(contents[:min(len(contents), 16)], []byte{0}) {
		return nil
	}
	sample := contents[:min(len(contents), sampleSize)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	even, odd := zeros[0], zeros[1]
	switch enough := len(sample) / 16; {
	case odd > enough && odd > even:
		return utf16LE
	case even > enough && even > odd:
		return utf16BE
	}
	return nil
}

// detectCodePage tells double-byte code pages from single-byte ones, which matters because their
// second byte can be a backslash or a backtick. GB 18030 pairs bytes as the Korean code page
// does, so it stands for that too.
func detectCodePage(contents []byte) encoding.Encoding {
	// Western text has its accented letters one by one, among ASCII letters.
	var high, paired int
	for i, b := range contents[:len(contents)-1] {
		if b < utf8.RuneSelf {
			continue
		}
		high++
		if next := contents[i+1]; next >= utf8.RuneSelf || next == '\\' {
			paired++
		}
	}
	if 4*paired > high {
		for _, candidate := range []encoding.Encoding{japanese.ShiftJIS, simplifiedchinese.GB18030, traditionalchinese.Big5} {
			text, _ := candidate.NewDecoder().Bytes(contents)
			if !bytes.ContainsFunc(text, isMisread) {
				return candidate
			}
		}
	}
	return charmap.Windows1252
}

// Half-width katakana is rare in Japanese, and is what most Chinese looks like when read as Shift JIS.
func isMisread(r rune) bool {
	return r == utf8.RuneError || '\uFF61' <= r && r <= '\uFF9F'
}
