package jslex

import (
	"strconv"
	"strings"
)

// Unescape gives the value of a string or template token's text.
func Unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var value strings.Builder
	value.Grow(len(text))
	for {
		plain, escape, _ := strings.Cut(text, `\`)
		value.WriteString(plain)
		if escape == "" {
			return value.String()
		}
		c, rest := escape[0], escape[1:]
		switch index := strings.IndexByte("ntrvfb0", c); {
		case index >= 0:
			value.WriteByte("\n\t\r\v\f\b\x00"[index])
		case c == 'x' || c == 'u':
			rest = writeCodePoint(&value, c, rest)
		case c != '\n':
			value.WriteByte(c)
		}
		text = rest
	}
}

func writeCodePoint(value *strings.Builder, letter byte, text string) (rest string) {
	start, end, after := 0, 2, 2
	if letter == 'u' {
		end, after = 4, 4
		if brace := strings.IndexByte(text[:min(len(text), len("{10FFFF}"))], '}'); brace > 0 && text[0] == '{' {
			start, end, after = 1, brace, brace+1
		}
	}
	if after > len(text) {
		return text
	}
	code, err := strconv.ParseUint(text[start:end], 16, 21)
	if err != nil {
		return text
	}
	value.WriteRune(rune(code))
	return text[after:]
}
