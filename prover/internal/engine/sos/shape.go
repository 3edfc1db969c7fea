package sos

import (
	"crypto/sha256"
	"fmt"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// A shape says which proofs to look among.
type shape struct {
	degree     int
	factors    int  // the most in a product
	multiplied bool // the negated target may have any sum of squares and further factors, and not just a number
}

// A block is one sum of squares of combinations of its basis, times a product of relations.
type block struct {
	factors  []int
	product  algebra.Poly
	basis    []algebra.Poly
	isStrict bool // the product is strictly positive, and the basis is just 1
}

// The limits on a shape.
const (
	mostProducts  = 1 << 10
	mostMonomials = 1 << 12 // in one basis
)

// blocks returns those of a shape, or nil if it is past the limits.
func (s shape) blocks(t *ideal.Theorem, q *Quotient) (blocks []block) {
	products := s.products(t)
	signs := newSymmetry(t, q)
	isUseful := newton(t, q, s)
	for _, factors := range products {
		product := t.Product(factors)
		hasStrict := !slices.ContainsFunc(factors, func(i int) bool { return t.Relations[i].Sign == format.Weak })
		if hasStrict {
			blocks = append(blocks, block{factors, product, []algebra.Poly{algebra.Unit}, true})
		}
		half := (s.degree - product.Degree()) / 2
		if !s.multiplied && len(factors) == 1 && factors[0] >= t.Hypotheses {
			half = 0
		}
		if hasSquare(t, factors) || half == 0 && hasStrict {
			continue
		}
		isStandard := func(m algebra.Monomial) bool { return isUseful.within(m) && q.divisor(q.padded(m, half)) < 0 }
		basis := monomials(q.ring, q.variables, half, mostMonomials, isStandard)
		if basis == nil && isStandard("") {
			return nil
		}
		for _, class := range signs.classes(isUseful.filter(basis)) {
			blocks = append(blocks, block{factors, product, class, false})
		}
	}
	return blocks
}

// hasSquare reports whether a product has a square for a factor. That is of use only for being strictly positive.
func hasSquare(t *ideal.Theorem, factors []int) bool {
	isSquare := func(i int) bool { return t.Relations[i].Sign == format.Nonzero }
	return slices.ContainsFunc(factors, isSquare) || len(slices.Compact(slices.Clone(factors))) < len(factors)
}

// products returns the lists of factors, each ascending and the shortest first. Only strict relations repeat.
func (s shape) products(t *ideal.Theorem) [][]int {
	type product struct {
		factors []int
		degree  int
		isWeak  bool
	}
	list := []product{{}}
	for next := 0; next < len(list); next++ {
		p := list[next]
		for i, r := range t.Relations {
			t.Ideal.Ring.Run.Poll()
			longer := product{
				factors: append(slices.Clip(p.factors), i),
				degree:  p.degree + r.Poly.Degree(),
				isWeak:  p.isWeak || r.Sign == format.Weak,
			}
			if r.Sign == format.Nonzero {
				longer.degree += r.Poly.Degree()
			}
			isAlone := len(p.factors) == 0
			switch {
			case r.Sign == format.Zero || longer.degree > s.degree:
			case isAlone:
				list = append(list, longer)
			case len(p.factors) == s.factors || len(list) >= mostProducts || r.Poly.Degree() == 0:
			case i < p.factors[len(p.factors)-1] || i >= t.Hypotheses && !s.multiplied:
			case !longer.isWeak || !hasSquare(t, longer.factors):
				list = append(list, longer)
			}
		}
	}
	factors := make([][]int, len(list))
	for i, p := range list {
		factors[i] = p.factors
	}
	return factors
}

// signature returns a key that two lists of blocks of monomials have in common just if they are the same.
func signature(blocks []block) string {
	key := sha256.New()
	for _, b := range blocks {
		fmt.Fprint(key, b.factors, len(b.basis))
		for _, u := range b.basis {
			fmt.Fprint(key, u[0].Monomial.Len(), u[0].Monomial)
		}
	}
	return string(key.Sum(nil))
}

// A symmetry is the changes of signs of variables that keep each inequality, and each equation up to its sign. A proof
// can be averaged over them. So two monomials need be in one square only if the changes treat them alike, which is if
// their exponents differ, modulo 2, by a combination of these vectors. This is from Löfberg, "Pre- and
// post-processing sum-of-squares programs in practice" (2009).
type symmetry struct {
	variables int
	vectors   map[int]*big.Int // by their length
}

func newSymmetry(t *ideal.Theorem, q *Quotient) symmetry {
	s := symmetry{q.variables, map[int]*big.Int{}}
	add := func(p algebra.Poly, like algebra.Monomial) {
		for _, term := range p {
			q.ring.Run.Poll()
			if vector := s.class(term.Monomial.Times(like)); vector.Sign() != 0 {
				s.vectors[vector.BitLen()] = vector
			}
		}
	}
	for _, divisor := range q.divisors {
		add(divisor, divisor[0].Monomial)
	}
	for _, r := range t.Relations {
		switch {
		case r.Sign.IsInequality():
			add(r.Poly, "")
		case r.Sign == format.Nonzero && len(r.Poly) > 0:
			add(r.Poly, r.Poly[0].Monomial)
		}
	}
	return s
}

// class returns the least vector that a monomial's exponents differ from by such a combination.
func (s symmetry) class(m algebra.Monomial) *big.Int {
	class := new(big.Int)
	for v, exponent := range m.All() {
		if v < s.variables {
			class.SetBit(class, v, uint(exponent%2))
		}
	}
	for length := class.BitLen(); length > 0; length-- {
		if vector := s.vectors[length]; vector != nil && class.Bit(length-1) == 1 {
			class.Xor(class, vector)
		}
	}
	return class
}

// classes splits ascending monomials, and puts the highest first in each class.
func (s symmetry) classes(basis []algebra.Monomial) (classes [][]algebra.Poly) {
	numbers := map[string]int{}
	for _, m := range slices.Backward(basis) {
		key := string(s.class(m).Bytes())
		if _, known := numbers[key]; !known {
			numbers[key] = len(classes)
			classes = append(classes, nil)
		}
		classes[numbers[key]] = append(classes[numbers[key]], algebra.Single(algebra.One, m))
	}
	return classes
}
