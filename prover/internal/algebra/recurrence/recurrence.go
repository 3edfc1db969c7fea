// Package recurrence finds the polynomials behind linear recurrent sequences modulo a prime.
//
// Let x act on a space, and take the values s_k of a linear form on v, x·v, x²·v, … Then Σ s_k/x^(k+1)
// is a fraction, whose denominator is the shortest recurrence. For h(x)·v in place of v, the numerator
// is h times as much, modulo that. This is how Faugère and Mou, in "Sparse FGLM algorithms" (2017),
// find a lex basis in shape position.
package recurrence

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Recurrence is the shortest that a sequence has.
type Recurrence struct {
	Polynomial []uint64 // monic, from the constant up

	field   field
	inverse poly // of the sequence's numerator, modulo the polynomial
}

// Find takes the first 2n terms of a sequence that has a recurrence of degree n, which is positive.
// It returns nil if there is a shorter one.
//
// Euclid's algorithm gives the fractions nearest to the series. The one before the last is off by 1
// over the product of their denominators, so its denominator inverts the last numerator.
func Find(r *run.Run, p algebra.Prime, sequence []uint64) *Recurrence {
	f := field{r, p}
	n := len(sequence) / 2
	previous, rest := append(make(poly, 2*n), 1), series(sequence)
	previousFactor, factor := poly{}, poly{1}
	for len(rest) > n {
		quotient, remainder := f.divide(previous, rest)
		previous, rest = rest, remainder
		previousFactor, factor = factor, f.addProduct(previousFactor, f.scaled(p.Neg(1), quotient), factor)
	}
	if len(factor) <= n {
		return nil
	}
	found := &Recurrence{Polynomial: f.scaled(p.Inv(factor[n]), factor), field: f, inverse: previousFactor}
	found.inverse = f.scaled(p.Inv(found.Express(sequence[:n])[0]), found.inverse)
	return found
}

// Express takes the first n terms of the sequence for h(x)·v, and returns the n coefficients of h.
func (r *Recurrence) Express(sequence []uint64) []uint64 {
	f := r.field
	n := len(sequence)
	product := f.addProduct(nil, r.Polynomial, series(sequence))
	numerator := product[min(n, len(product)):]
	_, h := f.divide(f.addProduct(nil, numerator, r.inverse), r.Polynomial)
	return append(h, make(poly, n-len(h))...)
}

// A poly has its coefficients from the constant up, and the last is not 0.
type poly = []uint64

func trimmed(a poly) poly {
	for len(a) > 0 && a[len(a)-1] == 0 {
		a = a[:len(a)-1]
	}
	return a
}

// series returns Σ s_k/x^(k+1), times the power of x that makes its last term a constant.
func series(sequence []uint64) poly {
	reversed := slices.Clone(sequence)
	slices.Reverse(reversed)
	return trimmed(reversed)
}

type field struct {
	run *run.Run
	p   algebra.Prime
}

// addMultiple adds c·a to the start of a sum.
func (f field) addMultiple(sum poly, c uint64, a poly) {
	f.run.Poll()
	factor := f.p.Factor(c)
	sum = sum[:len(a)]
	for i, value := range a {
		sum[i] = f.p.Add(sum[i], factor.Times(value))
	}
}

func (f field) scaled(c uint64, a poly) poly { return f.addProduct(nil, poly{c}, a) }

// addProduct returns sum + a·b.
func (f field) addProduct(sum, a, b poly) poly {
	total := make(poly, max(len(sum), len(a)+len(b)))
	copy(total, sum)
	for i, c := range a {
		f.addMultiple(total[i:], c, b)
	}
	return trimmed(total)
}

// divide takes a divisor other than 0, and overwrites the dividend.
func (f field) divide(dividend, divisor poly) (quotient, remainder poly) {
	degree := len(divisor) - 1
	overLead := f.p.Inv(divisor[degree])
	quotient = make(poly, max(len(dividend)-degree, 0))
	for i := range slices.Backward(quotient) {
		quotient[i] = f.p.Mul(dividend[i+degree], overLead)
		f.addMultiple(dividend[i:], f.p.Neg(quotient[i]), divisor)
	}
	return quotient, trimmed(dividend)
}
