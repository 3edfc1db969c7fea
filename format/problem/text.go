package problem

import (
	"fmt"
	"io"
	"math"
	"os"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// A Text is the content of a text file, with "\n" for each line ending.
type Text struct{ Name, Content string }

// Place returns the file name, line and column of a byte of the content.
func (t *Text) Place(offset int) string {
	before := t.Content[:offset]
	column := len([]rune(before[strings.LastIndexByte(before, '\n')+1:])) + 1
	return fmt.Sprintf("%s:%d:%d", t.Name, strings.Count(before, "\n")+1, column)
}

func (t *Text) fail(offset int, cause string, args ...any) {
	t.raise(format.Malformed, offset, cause, args...)
}

func (t *Text) raise(class format.Class, offset int, cause string, args ...any) {
	fault.Raise(&format.Error{Class: class, Place: t.Place(offset), Cause: fmt.Sprintf(cause, args...)})
}

// Argument returns the text of a command-line argument, or for "@FILE" of that file.
func Argument(flag, value string, limits format.Limits) (*Text, error) {
	if name, ok := strings.CutPrefix(value, "@"); ok {
		return open(name, limits, readText)
	}
	return &Text{flag, value}, nil
}

// readText reads a text file, which may be compressed or in UTF-16.
func readText(name string, r io.Reader, limits format.Limits) (*Text, error) {
	size := sizeOf(r)
	r, err := format.Decompress(r)
	if err != nil {
		return nil, named(name, err)
	}
	return decode(name, r, size, limits)
}

// sizeOf returns the size of a file, or 0, to reserve memory by.
func sizeOf(r io.Reader) int64 {
	if file, ok := r.(*os.File); ok {
		if info, err := file.Stat(); err == nil {
			return info.Size()
		}
	}
	return 0
}

func decode(name string, r io.Reader, size int64, limits format.Limits) (_ *Text, err error) {
	var content strings.Builder
	content.Grow(int(min(size, limits.Bytes, 1<<30)))
	if n, err := io.Copy(&content, io.LimitReader(r, limits.Bytes)); err != nil {
		return nil, named(name, err)
	} else if n == limits.Bytes {
		return nil, named(name, format.Errorf(format.OverLimit, "over the limit max-bytes (%d)", n))
	}
	s := content.String()
	if len(s) >= 2 && (s[:2] == "\xff\xfe" || s[:2] == "\xfe\xff" || s[0] == 0 || s[1] == 0) {
		order := unicode.Endianness(s[0] != 0) // unless a byte-order mark says otherwise
		if s, err = unicode.UTF16(order, unicode.UseBOM).NewDecoder().String(s); err != nil {
			return nil, named(name, err)
		}
	}
	s = strings.TrimSuffix(strings.TrimPrefix(s, "\ufeff"), "\x1a")
	return &Text{name, strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n")}, nil
}

// A scanner splits a text into lines and words.
type scanner struct {
	*Text
	at, end int // the rest of the current line
	start   int // of the last word
}

func newScanner(t *Text) *scanner { return &scanner{Text: t, end: -1} }

// line moves to the next line that has a word, and reports whether there is one.
func (s *scanner) line() bool {
	for s.end < len(s.Content) {
		s.at = s.end + 1
		if s.end = s.at + strings.IndexByte(s.Content[s.at:], '\n'); s.end < s.at {
			s.end = len(s.Content)
		}
		if s.more() {
			return true
		}
	}
	return false
}

func separates(c byte) bool { return c <= ' ' || c == ',' || c == ';' }

// more moves to the next word of the line, and reports whether there is one.
func (s *scanner) more() bool {
	for s.at < s.end && separates(s.Content[s.at]) {
		s.at++
	}
	s.start = s.at
	return s.at < s.end && s.Content[s.at] != '#'
}

// word returns the next word of the line, or "".
func (s *scanner) word() string {
	if s.more() {
		for s.at < s.end && !separates(s.Content[s.at]) {
			s.at++
		}
	}
	return s.Content[s.start:s.at]
}

// number reads the next word as an integer from lo to hi.
func (s *scanner) number(what string, lo, hi int) int {
	word := s.word()
	n, err := strconv.Atoi(word)
	if err != nil || n < lo || n > hi {
		s.fail(s.start, "expected %s from %d to %d, found %.40q", what, lo, hi, word)
	}
	return n
}

// size reads a number of vertices or variables.
func (s *scanner) size(what string) int {
	n := s.number(what, 0, math.MaxInt)
	if n > maxVariables {
		s.raise(format.OverLimit, s.start, "over the limit of %d vertices or variables", maxVariables)
	}
	return n
}

// digits returns the number of decimal digits that s starts with.
func digits(s string) (n int) {
	for n < len(s) && s[n]-'0' < 10 {
		n++
	}
	return n
}
