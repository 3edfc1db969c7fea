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
type Text struct {
	Name, Content string
	limits        format.Limits // for the reader of a problem
}

// Place returns the file name, line and column of a byte of the content.
func (t *Text) Place(offset int) string {
	before := t.Content[:offset]
	column := len([]rune(before[strings.LastIndexByte(before, '\n')+1:])) + 1
	return fmt.Sprintf("%s:%d:%d", t.Name, strings.Count(before, "\n")+1, column)
}

// Errorf returns a *format.Error about a byte of the content.
func (t *Text) Errorf(class format.Class, offset int, cause string, args ...any) error {
	return &format.Error{Class: class, Place: t.Place(offset), Cause: fmt.Sprintf(cause, args...)}
}

func (t *Text) fail(offset int, cause string, args ...any) {
	fault.Raise(t.Errorf(format.Malformed, offset, cause, args...))
}

func (t *Text) overLimit(offset int, cause string, args ...any) {
	fault.Raise(t.Errorf(format.OverLimit, offset, cause, args...))
}

// OpenText reads the named text file, or standard input for "-". It may be
// compressed, and in UTF-8 or UTF-16.
func OpenText(name string, limits format.Limits) (*Text, error) {
	return open(name, func(name string, file io.Reader) (_ *Text, err error) {
		defer fault.Catch(&err)
		return decode(name, format.Decompress(file, limits), min(sizeOf(file), limits.Bytes)), nil
	})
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

func decode(name string, r io.Reader, size int64) *Text {
	var content strings.Builder
	content.Grow(int(min(size, 1<<30)))
	_, err := io.Copy(&content, r)
	checkFile(name, err)
	s := content.String()
	if len(s) >= 2 && (s[:2] == "\xff\xfe" || s[:2] == "\xfe\xff" || s[0] == 0 || s[1] == 0) {
		order := unicode.Endianness(s[0] != 0) // unless a byte-order mark says otherwise
		s, err = unicode.UTF16(order, unicode.UseBOM).NewDecoder().String(s)
		checkFile(name, err)
	}
	s = strings.TrimSuffix(strings.TrimPrefix(s, "\ufeff"), "\x1a")
	return &Text{Name: name, Content: strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n")}
}

// hold stops at a place in the text if so many terms would be over the limit.
func (t *Text) hold(offset int, terms int64) {
	if terms > t.limits.Terms {
		t.overLimit(offset, "%v", format.Within(terms, t.limits.Terms, "max-terms"))
	}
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

// size reads a number of vertices or variables. Each counts as eight terms.
func (s *scanner) size(what string) int {
	n := s.number(what, 0, math.MaxInt)
	if s.hold(s.start, 8*int64(min(n, format.MaxIndex))); n > format.MaxIndex {
		s.overLimit(s.start, "over the limit of 2^31 - 1 variables")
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
