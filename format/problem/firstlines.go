package problem

import (
	"strconv"

	"github.com/nullcert/nullcert/format"
)

// doubtFirstLines looks at a file that has no heading of ours, for that of another format.
func (s *system) doubtFirstLines() {
	var last outline // on the first line
	above, below, names, tokens := 0, 0, 0, 0
	for _, current := range s.outlines() {
		if above > 0 && current.first.newLine || below > 0 {
			below++
			continue
		}
		last = *current
		above++
		names += current.names
		tokens += current.tokens
		if names < tokens && tokens > 1 {
			return
		}
	}
	switch {
	case below == 0 || last.separator.kind != 0:
	case names == tokens:
		s.doubtNames(s.in.lineStart(last.first.start), names, above < names, below)
	case isNatural(last.first.text):
		s.doubtCount(last.first.start, last.first.text, below)
	}
}

// doubtCount is for a first line that is only a number.
func (s *system) doubtCount(at int, number string, below int) {
	if number == strconv.Itoa(below) {
		s.in.fail(at, "the first line may count the polynomials (--format phcpack, or remove it) "+
			"or be one (--format poly)")
	}
	if !isZero(number) && number != "1" {
		s.in.warn(at, "the first line is read as a polynomial (--format poly says so), but may be a count "+
			"or a characteristic")
	}
}

// doubtNames is for a first line that is only names. Those between spaces are a
// product, unless the file writes its products with a sign.
func (s *system) doubtNames(at, names int, spaced bool, below int) {
	if below > 1 && hasMsolveHeading(s.in) && hasCharacteristic(s.in) {
		s.in.fail(at, "the first two lines may be the variables and the characteristic (--format msolve) "+
			"or polynomials (--format poly)")
	}
	if names < 2 {
		return
	}
	c := s.takeCensus(s.in)
	plain := true // no word is only on this line, as that of a misspelt heading would be
	for _, u := range c.uses {
		plain = plain && (u.count > 1 || !isProse(u.name))
	}
	if plain && len(c.uses) == names && (!spaced || c.stars) {
		s.in.fail(at, `the first line may list the variables (start it with "variables") `+
			`or be polynomials (--format poly)`)
	}
}

// hasCharacteristic reports whether the second line names a ring.
func hasCharacteristic(in *input) bool {
	lines := newScanner(in)
	lines.line()
	lines.line()
	_, err := format.ParseScalars(lines.word())
	return err == nil
}
