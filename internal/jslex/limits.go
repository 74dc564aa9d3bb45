package jslex

import "errors"

// MostBrackets is how deeply a script may nest and still be parsed.
const MostBrackets = 1000

// The errors of CheckLimits.
var (
	ErrTooDeep = errors.New("it nests too deeply")
	ErrTooLong = errors.New("it is too long")
)

// CheckLimits guards a parser that recurses and builds a tree: against a stack overflow that would
// end the process, time that grows with the square of the depth, and a tree that fills memory. The
// tokens of the unfinished statements and list items bound the depth.
func CheckLimits(source string) error {
	const mostBytes, mostTokens, mostUnfinished = 64 << 20, 5_000_000, 20_000
	if len(source) <= MostBrackets {
		return nil
	}
	if len(source) > mostBytes {
		return ErrTooLong
	}
	var outer []int
	count, depth, floor, ended := 0, 0, 0, false
	lexer := New(source)
	for token := lexer.Next(); token.Kind != End; token = lexer.Next() {
		if ended && !token.Is("else") {
			depth = floor
		}
		ended = false
		if depth++; depth > mostUnfinished || len(outer) > MostBrackets {
			return ErrTooDeep
		}
		if count++; count > mostTokens {
			return ErrTooLong
		}
		switch {
		case token.Is(",") || token.Is(";"):
			ended = true
		case token.Opens():
			outer, floor = append(outer, floor), depth
		case token.Closes() && len(outer) > 0:
			depth, floor, outer = floor, outer[len(outer)-1], outer[:len(outer)-1]
			ended = token.Is("}")
		}
	}
	return nil
}
