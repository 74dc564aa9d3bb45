package jslex

import (
	"strings"
	"testing"
)

// spell joins the tokens with spaces, strings in «» and regular expressions in ‹›.
func spell(source string) string {
	var words []string
	lexer := New(source)
	for token := lexer.Next(); token.Kind != End; token = lexer.Next() {
		switch {
		case token.Kind >= String:
			words = append(words, "«"+token.Text+"»")
		case token.Kind == Regexp:
			words = append(words, "‹"+token.Text+"›")
		default:
			words = append(words, token.Text)
		}
	}
	return strings.Join(words, " ")
}

func TestTokens(t *testing.T) {
	for source, want := range map[string]string{
		`a/b/c`:                    `a / b / c`,
		`f(a)/2/"x"`:               `f ( a ) / 2 / «x»`,
		`if(f(a))/"/.test(b)`:      `if ( f ( a ) ) ‹/"/› . test ( b )`,
		`a.if(b)/c/d`:              `a . if ( b ) / c / d`,
		`return/[/"]\//g`:          `return ‹/[/"]\//g›`,
		`a.return/b/c`:             `a . return / b / c`,
		`i++/2/j`:                  `i ++ / 2 / j`,
		`{}/'/.exec(a)`:            `{ } ‹/'/› . exec ( a )`,
		"`a${{b:`c${d}`}}e${f}g`h": `«a» { b : «c» d «» } «e» f «g» h`,
		`a?.b?.5:1..c`:             `a . b ? .5 : 1. . c`,
		`a!==0x8D61`:               `a !== 0x8D61`,
		"a// 'b\n/* `c */d":        `a d`,
		`"a\"b"'//'`:               `«a\"b» «//»`,
		"don't\ngl.clear()":        `don «t» gl . clear ( )`,
		"x = /unclosed\ny":         `x = / unclosed y`,
		"/*/ a":                    ``,
	} {
		if got := spell(source); got != want {
			t.Errorf("%s\n got %s\nwant %s", source, got, want)
		}
	}
}

func TestUnescape(t *testing.T) {
	for text, want := range map[string]string{
		`a\nb\t\"\\`:               "a\nb\t\"\\",
		`\x77\u0065\u{62}gl`:       "webgl",
		"one \\\nline":             "one line",
		`cut \u00`:                 "cut 00",
		`ends with a backslash: \`: "ends with a backslash: ",
	} {
		if got := Unescape(text); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func FuzzLexer(f *testing.F) {
	for _, seed := range []string{"a=`b${c}`/2", `if(a)/[/]/.test("\u{1F600}\x")`, "'\\", "}})]/*"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		lexer, previous := New(source), -1
		for token := lexer.Next(); token.Kind != End; token = lexer.Next() {
			if token.Offset <= previous || !strings.Contains(source[token.Offset:], token.Text) {
				t.Fatalf("token %+v is not in the source after offset %d", token, previous)
			}
			previous = token.Offset
			Unescape(token.Text)
		}
	})
}
