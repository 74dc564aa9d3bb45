package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"
	"unicode"
)

// progressBar redraws one line on a terminal. In a log it writes a new line now and then.
type progressBar struct {
	out        io.Writer
	isTerminal bool
	start      time.Time
	lastDrawn  time.Time
	failed     int
}

func newProgressBar(out io.Writer) *progressBar {
	bar := &progressBar{out: out, start: time.Now()}
	if file, isFile := out.(*os.File); isFile && os.Getenv("TERM") != "dumb" {
		info, err := file.Stat()
		bar.isTerminal = err == nil && info.Mode()&os.ModeCharDevice != 0
	}
	return bar
}

// step records that one more item is done.
func (b *progressBar) step(done, total int, failed bool) {
	const width, logInterval = 30, 10 * time.Second
	if failed {
		b.failed++
	}
	if !b.isTerminal && done < total && time.Since(b.lastDrawn) < logInterval {
		return
	}
	b.lastDrawn = time.Now()
	b.clear()
	fmt.Fprintf(b.out, "[%-*s] %d/%d, %d failed, %v", width, strings.Repeat("#", width*done/total),
		done, total, b.failed, time.Since(b.start).Round(time.Second))
	if !b.isTerminal {
		fmt.Fprintln(b.out)
	}
}

func (b *progressBar) clear() {
	if b.isTerminal {
		fmt.Fprint(b.out, "\r\x1b[K")
	}
}

// printable makes one short line of a page's text, with nothing in it that a terminal would obey.
func printable(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) || r == ' ' })
	return fmt.Sprintf("%.240s", strings.Join(words, " "))
}
