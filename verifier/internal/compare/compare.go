// Package compare finds out whether the polynomials of a statement are those of the user's question.
//
// Both become keys: strings that are equal just if the polynomials are. The user's text is
// multiplied out in its own variables, with no sight of the statement. The statement's
// polynomials are carried into those variables, and never the other way.
package compare

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Keys returns the key of each polynomial in the user's text.
func Keys(a *algebra.Algebra, text *problem.Equations) (keys []string) {
	each := func(p algebra.Poly) { keys = append(keys, a.Key(p)) }
	reject.Unreadable(problem.Expand(text, Expander(a), each))
	return keys
}

// StoredKeys is Keys for the axioms of a stored statement. Their coefficients have a meaning only
// in their own ring, which is Q if it is nil.
func StoredKeys(a *algebra.Algebra, ring *format.Scalars, stored format.Polys) (keys []string) {
	if !cmp.Or(ring, &format.Scalars{Ring: format.Q}).Equal(a.Scalars()) {
		reject.Mismatch(axioms.Another)
	}
	for i := range stored.Len() {
		keys = append(keys, a.Key(a.Load(stored.At(i))))
	}
	return keys
}

// Expander returns the algebra as a problem.Algebra.
func Expander(a *algebra.Algebra) problem.Algebra[algebra.Poly] { return expander{a} }

type expander struct{ algebra *algebra.Algebra }

func (e expander) Sum(parts []algebra.Poly) algebra.Poly       { return e.algebra.Sum(parts...) }
func (e expander) Product(p, q algebra.Poly) algebra.Poly      { return e.algebra.Product(p, q) }
func (e expander) Inverse(p algebra.Poly) (algebra.Poly, bool) { return e.algebra.Inverse(p) }

// Term also charges for the reading of the term. Decimal digits take quadratic time.
func (e expander) Term(n format.Int, m format.Monomial) algebra.Poly {
	const readWork = 32 // for parsing it
	a := e.algebra
	a.Spend(readWork)
	if n.Big != nil {
		words := len(n.Big.Bits())
		a.Spend(words * words / 16)
	}
	return a.Term(a.Constant(n), m)
}

// KeyIn returns the function that takes a polynomial in the stated variables to its key in the
// given ones. Two variables are the same only if their names are, letter for letter.
func KeyIn(a *algebra.Algebra, stated, given []string) func(format.Poly) string {
	if slices.Equal(stated, given) {
		return func(p format.Poly) string { return a.Key(a.Load(p)) }
	}
	rename := renaming(stated, given)
	return func(p format.Poly) string { return a.Key(a.Load(renamed(a, p, rename))) }
}

// renaming returns the map from the stated variables to the given ones. It is one to one: a
// variable that is not among those given gets a number above all of theirs.
func renaming(stated, given []string) func(uint32) uint32 {
	numbers := make(map[string]uint32, len(given))
	for v, name := range given {
		numbers[name] = uint32(v)
	}
	images := make(map[uint32]uint32, len(stated))
	for v, name := range stated {
		if image, ok := numbers[name]; ok {
			images[uint32(v)] = image
		}
	}
	return func(v uint32) uint32 {
		if image, ok := images[v]; ok {
			return image
		}
		return uint32(len(given)) + v
	}
}

// renamed returns p under a map of the variables that is one to one. Its terms keep their places.
func renamed(a *algebra.Algebra, p format.Poly, rename func(uint32) uint32) format.Poly {
	p.Monomials = slices.Clone(p.Monomials)
	for i, m := range p.Monomials {
		a.Spend(2 + algebra.SortWork(m))
		m = slices.Clone(m)
		for j := range m {
			m[j].Variable = rename(m[j].Variable)
		}
		algebra.Sort(m)
		p.Monomials[i] = m
	}
	return p
}

// Among requires each of n stated keys to be among those given, and says how alike the two
// lists are. The noun says what they are keys of.
func Among(given []string, n int, stated func(i int) string, noun string) axioms.Likeness {
	isStated := make(map[string]bool, len(given))
	for _, key := range given {
		isStated[key] = false
	}
	left := len(isStated)
	identical := n == len(given)
	for i := range n {
		key := stated(i)
		before, isGiven := isStated[key]
		if !isGiven {
			reject.Mismatch("%s %d of the certificate is not in the given problem", noun, i+1)
		}
		if !before {
			isStated[key] = true
			left--
		}
		identical = identical && key == given[i]
	}
	if identical {
		return axioms.Identical
	}
	return axioms.SameIf(left == 0)
}
