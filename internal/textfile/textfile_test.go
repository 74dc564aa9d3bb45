package textfile

import (
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func saved(t *testing.T, text string, as encoding.Encoding) []byte {
	t.Helper()
	contents, err := as.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return contents
}

func TestEveryWayOfSavingGivesTheSameText(t *testing.T) {
	const western = "// café, naïve — ©\nvoid main() {}\n"
	cases := []struct {
		name, text string
		as         encoding.Encoding
	}{
		{"UTF-8", western, unicode.UTF8},
		{"UTF-8 with a mark", western, unicode.UTF8BOM},
		{"UTF-16LE with a mark", western, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
		{"UTF-16BE with a mark", western, unicode.UTF16(unicode.BigEndian, unicode.UseBOM)},
		{"UTF-16LE", western, utf16LE},
		{"UTF-16BE", western, utf16BE},
		{"UTF-16LE, mostly Chinese", "// 一个计算光照的着色器，一次一个像素\nx;\n", utf16LE},
		{"UTF-32LE", western, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)},
		{"UTF-32BE", western, utf32.UTF32(utf32.BigEndian, utf32.UseBOM)},
		{"Windows-1252", western, charmap.Windows1252},
		{"Shift JIS, a line ending in byte 0x5C", "// 色の表\nvoid main() {}\n", japanese.ShiftJIS},
		{"GBK", "// 计算光照\nvoid main() {}\n", simplifiedchinese.GBK},
	}
	for _, c := range cases {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			if got := Decode(saved(t, strings.ReplaceAll(c.text, "\n", lineEnd), c.as)); got != c.text {
				t.Errorf("%s with %q: got %q, want %q", c.name, lineEnd, got, c.text)
			}
		}
	}
}

func TestOtherCodePagesKeepTheCodeAroundAComment(t *testing.T) {
	cases := map[string]encoding.Encoding{
		"освещение и тень": charmap.Windows1251,
		"成功":               traditionalchinese.Big5, // ends in byte 0x5C
		"조명 계산":            korean.EUCKR,
	}
	for comment, as := range cases {
		got := Decode(saved(t, "a; /* "+comment+"*/ b; // "+comment+"\nc;", as))
		if !strings.HasPrefix(got, "a; /* ") || !strings.Contains(got, "*/ b; // ") ||
			!strings.HasSuffix(got, "\nc;") || strings.Contains(got, `\`) {
			t.Errorf("%s: got %q", comment, got)
		}
	}
}

func TestStrayBytesDoNotChangeTheEncoding(t *testing.T) {
	cases := map[string]string{
		"":                                       "",
		"\uFEFF\uFEFFx":                          "x",
		"x\r\n\x1a":                              "x\n",
		"\uFEFFé \xff":                           "é \uFFFD",
		"const compiledCode = 'a\x00b\x00c\x00'": "const compiledCode = 'a\x00b\x00c\x00'",
		"const separator = 'é\x00';\n":           "const separator = 'é\x00';\n",
	}
	for contents, want := range cases {
		if got := Decode([]byte(contents)); got != want {
			t.Errorf("%q: got %q, want %q", contents, got, want)
		}
	}
}

func TestReadErrorsGiveARemedy(t *testing.T) {
	folder := t.TempDir()
	for path, want := range map[string]string{
		folder:                           "is a folder; name the files in it",
		filepath.Join(folder, "missing"): "no such file or folder; check the path",
	} {
		if _, err := Read(path); err == nil || err.Error() != want {
			t.Errorf("%s: got %v, want %q", path, err, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"a\r\nb", "\xff\xfea\x00", "\x00a\x00b\x00", "\x95\x5c\n", "\xff\xfe\x00\x00a", "\xe9"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, contents []byte) {
		text := Decode(contents)
		if !utf8.ValidString(text) || strings.Contains(text, "\r") || strings.HasPrefix(text, "\uFEFF") {
			t.Errorf("not clean text: %q", text)
		}
	})
}
