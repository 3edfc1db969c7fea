package completion

import (
	"errors"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// An arithmetic is a ring that counts its work, in products of two terms, and gives up
// when that passes a limit. That bounds both its time and its memory.
type arithmetic struct {
	ring      algebra.Ring
	left      *int // the work that may yet be done
	isAttempt bool
}

// maxWork is the limit of a whole completion. Matrices that take more to make are far
// beyond what a verifier can multiply.
const maxWork = 1 << 26

func newArithmetic(ring algebra.Ring) *arithmetic { return &arithmetic{ring: ring, left: new(maxWork)} }

// errSpent ends an attempt that has met its own limit.
var errSpent = errors.New("the attempt has spent its work")

// spend counts work that is about to be done.
func (a *arithmetic) spend(work int) {
	a.ring.Run.Poll()
	switch {
	case work <= *a.left:
		*a.left -= work
	case a.isAttempt:
		fault.Raise(errSpent)
	default:
		run.GiveUp("the polynomials of the completion grow too large to be checked")
	}
}

// attempt runs a computation that may be abandoned, with a limit of its own, and reports whether
// it came to its end. One attempt takes at most half of what is left.
func (a *arithmetic) attempt(limit int, compute func(*arithmetic)) bool {
	limit = min(limit, *a.left/2)
	inner := &arithmetic{ring: a.ring, left: new(limit), isAttempt: true}
	err := run.Catch(func() { compute(inner) })
	*a.left -= limit - *inner.left
	if !errors.Is(err, errSpent) && !run.GaveUp(err) {
		fault.Check(err)
	}
	return err == nil
}

// bulk is the length of p for the count of work. Over Q, a term counts for more if its coefficient
// is a fraction or is long. Three terms stand for all.
func (a *arithmetic) bulk(p algebra.Poly) int {
	const bitsPerUnit = 64
	if a.ring.Name != format.Q || len(p) == 0 {
		return len(p)
	}
	weight := 1
	for _, i := range []int{0, len(p) / 2, len(p) - 1} {
		c := p[i].Coefficient.Rat()
		units := 1 + c.Num().BitLen()/bitsPerUnit
		if !c.IsInt() {
			units += 1 + c.Denom().BitLen()/bitsPerUnit
		}
		weight = max(weight, units)
	}
	return weight * len(p)
}

// dot returns Σ ps[i]·qs[i].
func (a *arithmetic) dot(ps, qs []algebra.Poly) algebra.Poly {
	sum := a.ring.NewSum()
	for i, p := range ps {
		a.spend(a.bulk(p) * a.bulk(qs[i]))
		sum.AddProduct(p, qs[i])
	}
	return slices.Clone(sum.Total()) // which lets go of the room that cancelled terms took
}

// mul returns p·q.
func (a *arithmetic) mul(p, q algebra.Poly) algebra.Poly {
	return a.dot([]algebra.Poly{p}, []algebra.Poly{q})
}

// addProduct returns sum + p·q.
func (a *arithmetic) addProduct(sum, p, q algebra.Poly) algebra.Poly {
	if len(p) == 0 || len(q) == 0 {
		return sum
	}
	return a.dot([]algebra.Poly{algebra.Unit, p}, []algebra.Poly{sum, q})
}

// determinant returns p·s - q·r, which is that of the matrix with the rows (p, q) and (r, s).
func (a *arithmetic) determinant(p, q, r, s algebra.Poly) algebra.Poly {
	return a.dot([]algebra.Poly{p, a.ring.Neg(q)}, []algebra.Poly{s, r})
}

// raise returns p^e.
func (a *arithmetic) raise(p algebra.Poly, e int) algebra.Poly {
	power := algebra.Unit
	for ; e > 0; e /= 2 {
		if e%2 == 1 {
			power = a.mul(power, p)
		}
		if e > 1 {
			p = a.mul(p, p)
		}
	}
	return power
}

// substitute returns p with a value in the place of x, by Horner's rule.
func (a *arithmetic) substitute(p algebra.Poly, x int, value algebra.Poly) algebra.Poly {
	coefficients := coefficientsIn(p, x)
	var result algebra.Poly
	last := p.DegreeIn(x)
	for _, e := range slices.Backward(algebra.Sorted(coefficients)) {
		result = a.addProduct(coefficients[e], result, a.raise(value, last-e))
		last = e
	}
	return a.mul(result, a.raise(value, last))
}
