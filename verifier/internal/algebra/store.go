package algebra

import (
	"slices"

	"github.com/nullcert/nullcert/format"
)

// A Store keeps polynomials while the table of monomials is emptied around them. So the
// memory of a long proof follows what is live, and not all that it has ever multiplied.
type Store struct {
	algebra  *Algebra
	resident []*Stored // those whose monomials are in the table, and some dropped ones
}

// A Stored is a polynomial in a Store.
type Stored struct {
	poly Poly
	// While the monomials are out of the table they are here, each ended by the zero Power.
	spilled []format.Power
}

// Len returns the number of terms.
func (s *Stored) Len() int { return len(s.poly.coefficients) }

// Keep stores p until it is dropped.
func (s *Store) Keep(p Poly) *Stored {
	s.algebra.meter.storedBytes += p.bytes()
	s.algebra.meter.storedBits += p.longBits()
	stored := &Stored{poly: p}
	s.resident = append(s.resident, stored)
	return stored
}

// Fetch returns a stored polynomial, which has its meaning until the next Collect.
func (s *Store) Fetch(stored *Stored) Poly {
	if stored.spilled != nil {
		s.restore(stored)
	}
	return stored.poly
}

// Drop frees a stored polynomial, which must not be fetched again.
func (s *Store) Drop(stored *Stored) {
	s.algebra.meter.storedBytes -= stored.poly.bytes() + powerBytes*int64(len(stored.spilled))
	s.algebra.meter.storedBits -= stored.poly.longBits()
	*stored = Stored{}
}

// Collect lets go of what was held, and empties the table of monomials if it has grown.
// Every Poly and Monomial that is not in the Store may lose its meaning.
func (s *Store) Collect() {
	a := s.algebra
	a.meter.heldBytes = 0
	if a.table.isWorthKeeping() && len(s.resident) < smallTable {
		return
	}
	for _, stored := range s.resident {
		if stored.Len() > 0 {
			s.spill(stored)
		}
	}
	s.resident = nil
	a.table.reset()
	a.frame = nil
}

// spill takes the monomials of a stored polynomial out of the table.
func (s *Store) spill(stored *Stored) {
	a := s.algebra
	size := 0
	for _, m := range stored.poly.monomials {
		size += len(a.Powers(m)) + 1
	}
	a.meter.storedBytes += powerBytes * int64(size)
	a.Spend(size)
	stored.spilled = make([]format.Power, 0, size)
	for _, m := range stored.poly.monomials {
		stored.spilled = append(stored.spilled, a.Powers(m)...)
		stored.spilled = append(stored.spilled, format.Power{})
	}
	stored.poly.monomials = nil
}

// restore puts them back.
func (s *Store) restore(stored *Stored) {
	rest := stored.spilled
	stored.poly.monomials = make([]Monomial, stored.Len())
	for i := range stored.poly.monomials {
		end := slices.Index(rest, format.Power{})
		stored.poly.monomials[i] = s.algebra.Number(rest[:end])
		rest = rest[end+1:]
	}
	s.algebra.meter.storedBytes -= powerBytes * int64(len(stored.spilled))
	stored.spilled = nil
	s.resident = append(s.resident, stored)
}
