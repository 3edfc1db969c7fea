package equivariant

import (
	"fmt"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/container/queue"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A division is that of one polynomial by the shifts of some monic elements.
type division struct {
	space    space
	divisors []element

	rest    map[algebra.Monomial]algebra.Number
	waiting *queue.Queue[algebra.Monomial] // those of the rest, greatest first

	shifts []*usedShift
	byName map[string]*usedShift
}

// A usedShift has the terms of its quotient.
type usedShift struct {
	shift    proof.Known
	lead     algebra.Monomial
	quotient []algebra.Term
}

// divide returns the remainder of p by the shifts of the divisors, and the fact p minus that.
func (s space) divide(p algebra.Poly, divisors []element) (remainder algebra.Poly, difference *proof.Fact) {
	d := &division{
		space:    s,
		divisors: divisors,
		rest:     map[algebra.Monomial]algebra.Number{},
		waiting:  queue.New(func(m, n algebra.Monomial) bool { return s.compare(m, n) > 0 }),
		byName:   map[string]*usedShift{},
	}
	d.add(p)
	for d.waiting.Len() > 0 {
		s.ring.Run.Poll()
		m := d.waiting.Pop()
		term := algebra.Term{Coefficient: d.rest[m], Monomial: m}
		if !term.Coefficient.IsZero() && !d.cancel(term) {
			remainder = append(remainder, term)
		}
		delete(d.rest, m)
	}
	sum := new(proof.Sum)
	for _, used := range d.shifts {
		sum.Add(s.ring.Collect(used.quotient), used.shift.Fact)
	}
	return s.ring.Collect(remainder), sum.Fact()
}

func (d *division) add(p algebra.Poly) {
	for _, t := range p {
		sum, known := d.rest[t.Monomial]
		if !known {
			d.waiting.Push(t.Monomial)
		}
		d.rest[t.Monomial] = d.space.ring.Plus(sum, t.Coefficient)
	}
}

// cancel subtracts the multiple of a shift that has a term as its lead, and reports whether there is one.
func (d *division) cancel(t algebra.Term) bool {
	ring := d.space.ring
	i, indices, ok := d.space.divisorOf(t.Monomial, d.divisors)
	if !ok {
		return false
	}
	used := d.shift(i, indices)
	factor := algebra.Term{Coefficient: t.Coefficient, Monomial: t.Monomial.Over(used.lead)}
	used.quotient = append(used.quotient, factor)
	d.add(ring.Neg(ring.Shift(factor, used.shift.Poly)))
	return true
}

// shift returns that of a divisor to some indices, which it makes only once.
func (d *division) shift(divisor int, indices []int) *usedShift {
	name := fmt.Sprint(divisor, indices)
	if d.byName[name] == nil {
		shift := d.space.shifted(d.divisors[divisor], indices)
		d.byName[name] = &usedShift{shift: shift, lead: d.space.lead(shift.Poly)}
		d.shifts = append(d.shifts, d.byName[name])
	}
	return d.byName[name]
}

// divisorOf returns the first element that has a shift whose lead divides m, and the indices of that.
func (s space) divisorOf(m algebra.Monomial, elements []element) (position int, indices []int, ok bool) {
	parts := s.parts(m)
	for position, g := range elements {
		if indices, ok := g.shiftInto(parts); ok {
			return position, indices, true
		}
	}
	return 0, nil, false
}
