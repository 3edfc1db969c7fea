package problem

import (
	"cmp"
	"errors"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// An Algebra builds polynomials of type P. A method may stop [Expand] by raising
// an error with package fault; a *format.Error then gets the place in the text.
type Algebra[P any] interface {
	// Term returns c·m, with c any integer. It must not keep m.
	Term(c format.Int, m format.Monomial) P
	Sum(parts []P) P
	Product(a, b P) P
	// Inverse returns 1/a, if a is a constant and a unit of the ring.
	Inverse(a P) (P, bool)
}

// Expand reads each polynomial and passes it to each. An equation l = r stands
// for l - r. After those of a PAC file comes x^2 - x for each variable x.
func Expand[P any](e *Equations, algebra Algebra[P], each func(P)) (err error) {
	return expand(e, algebra, each, func(p *parser[P]) {
		for p.kind != endOfText {
			each(p.polynomial())
		}
	})
}

// expand passes each polynomial of a PAC file on, and gives any other text to a grammar. It locates their errors.
func expand[P any](e *Equations, algebra Algebra[P], each func(P), grammar func(*parser[P])) (err error) {
	if e.err != nil {
		return e.err
	}
	at := &e.start // how far the reading has got
	defer func() {
		cause, ok := errors.AsType[*format.Error](err)
		if ok && cause.Place == "" {
			cause.Place = e.text.Place(*at)
		}
	}()
	defer fault.Catch(&err)
	known := &vocabulary{names: e.Variables, numbers: e.text.index(0, e.Variables)}
	if e.layout == pacLayout || e.layout == pacTargetLayout {
		s := newPACScanner(e)
		at = &s.at
		expandPAC(s, known, algebra, each)
		return nil
	}
	p := &parser[P]{lexer: newLexer(e), Algebra: algebra, known: known, hasE: map[byte]bool{}}
	at = &p.start
	grammar(p)
	return nil
}

// A partialSum gathers the parts of a sum, and adds them up before they get too many.
type partialSum[P any] struct {
	Algebra[P]
	parts  []P
	folded int // how many of the parts are themselves such sums
}

func (s *partialSum[P]) add(part P) {
	const most = 1 << 14
	s.parts = append(s.parts, part)
	if len(s.parts)-s.folded == most {
		s.parts = append(s.parts[:s.folded], s.Sum(s.parts[s.folded:]))
		s.folded++
	}
}

func (s *partialSum[P]) total() P { return s.Sum(s.parts) }

// monomial sorts and merges powers, in place. They are written at an offset.
func (t *Text) monomial(offset int, powers []format.Power) format.Monomial {
	slices.SortFunc(powers, func(a, b format.Power) int { return cmp.Compare(a.Variable, b.Variable) })
	m := powers[:0]
	for _, x := range powers {
		last := len(m) - 1
		switch {
		case last >= 0 && m[last].Variable == x.Variable:
			m[last].Exponent += x.Exponent // below 2^32, as each is below 2^31
			if m[last].Exponent > format.MaxIndex {
				t.overLimit(offset, "an exponent is 2^31 or more")
			}
		case x.Exponent > 0:
			m = append(m, x)
		}
	}
	return m
}

// Limits on one polynomial as written.
const (
	maxNesting = 1000
	maxDigits  = 1 << 18
	maxName    = 1 << 12 // in bytes
	maxFactors = 1 << 20 // in one product
)

func (t *Text) limitDigits(offset int, number string) {
	if len(number) > maxDigits {
		t.overLimit(offset, "over the limit of %d digits", maxDigits)
	}
}

func (t *Text) limitName(offset, size int) {
	if size > maxName {
		t.overLimit(offset, "over the limit of %d bytes in a name", maxName)
	}
}

func (t *Text) limitFactors(offset, factors int) {
	if factors > maxFactors {
		t.overLimit(offset, "over the limit of %d factors in a product", maxFactors)
	}
}
