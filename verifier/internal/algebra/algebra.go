// Package algebra is the verifier's exact arithmetic: sparse polynomials over Q, Z and GF(p).
//
// Monomials are numbered in a table, so that to compare two is to compare numbers, and a
// [Sum] can find the term of one in an array. Coefficients are machine words until they
// outgrow them. Over Q a polynomial has one denominator for all its terms, so that only
// integers are ever multiplied.
//
// Every operation is charged before it is done, and stops the check if that passes a limit.
// The package knows nothing of proofs, and the prover uses none of it.
package algebra

import (
	"cmp"
	"math"
	"math/big"
	"runtime"

	"github.com/nullcert/nullcert/format"
)

// An Algebra does the arithmetic of one check. Its Polys and Monomials mean nothing to another.
type Algebra struct {
	ring    format.Ring
	scalars format.Scalars // the same, with any modulus
	name    func(variable int) string
	table   table
	meter   meter

	// The rest only saves time.
	ones         []format.Int
	minusOne     []format.Int
	key          []byte
	products     []Monomial
	lowered      []Monomial
	idleSums     []*Sum
	scratch      struct{ product, x, y big.Int }
	frame        []format.Monomial // the last long list that Load saw
	frameNumbers []Monomial
}

// New returns the algebra of a statement's ring, and the only Store that can empty its table.
//
// Now and then it calls poll with the work done so far, in units of about one operation on
// a term, and with about how many bytes it holds. To stop it, poll raises a fault.
func New(s *format.Statement, limits format.Limits, poll func(work, memory int64)) (*Algebra, *Store) {
	a := &Algebra{ring: s.Ring, scalars: s.Scalars(), name: s.Problem.Name, meter: meter{limits: limits, poll: poll}}
	a.minusOne = a.Constant(format.Int{Small: -1}).coefficients
	a.table.reset()
	return a, &Store{algebra: a}
}

// Threads returns how many goroutines may work at once.
func (a *Algebra) Threads() int {
	return min(runtime.GOMAXPROCS(0), cmp.Or(max(a.meter.limits.Threads, 0), math.MaxInt))
}

// Ring returns the ring of the coefficients.
func (a *Algebra) Ring() format.Ring { return a.ring }

// Scalars returns it with any modulus.
func (a *Algebra) Scalars() format.Scalars { return a.scalars }
