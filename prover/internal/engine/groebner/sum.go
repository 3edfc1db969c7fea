package groebner

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/huge"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A sum is an integer polynomial: a multiple of the one that it started from, plus multiples of rows.
// All its monomials must be in the table, which it only reads.
type sum struct {
	f4         *f4
	run        *run.Run
	monomials  []monomial
	numerators []big.Int // of those; any beyond are 0, and keep their memory
	places     []int32   // by monomial: 1 + its place in those lists, or 0
	steps      []step    // the first is for what it started from
	entries    int       // in the rows of those
	swell      int       // the bits that scales have added to their factors, once for each entry

	// These only save memory.
	products []monomial
	product  big.Int
}

// A step multiplies a sum by a scale, unless that is nil, and then adds a factor times a row.
type step struct{ scale, factor *big.Int }

func (f *f4) newSum() *sum { return &sum{f4: f, run: f.ring.Run} }

// at returns the numerator of a monomial, until the next one is asked for.
func (s *sum) at(m monomial) *big.Int {
	if int(m) >= len(s.places) || s.places[m] == 0 {
		s.include(m)
	}
	return &s.numerators[s.places[m]-1]
}

func (s *sum) include(m monomial) {
	if int(m) >= len(s.places) {
		s.places = append(s.places, make([]int32, s.f4.table.len())...)
	}
	s.monomials = append(s.monomials, m)
	s.places[m] = int32(len(s.monomials))
	if len(s.monomials) > len(s.numerators) {
		s.numerators = append(s.numerators, big.Int{})
	}
}

func (s *sum) lacks(m monomial) bool { return s.at(m).Sign() == 0 }

// terms returns how many there are.
func (s *sum) terms() (terms int) {
	for i := range s.monomials {
		if s.numerators[i].Sign() != 0 {
			terms++
		}
	}
	return terms
}

// load starts from a polynomial, times the least common multiple of its denominators.
func (s *sum) load(p algebra.Poly) {
	denominator := big.NewInt(1)
	for _, t := range p {
		denominator = huge.LCM(s.run, denominator, t.Coefficient.Rat().Denom())
	}
	exponents := make([]uint32, len(s.f4.table.variables))
	for _, t := range p {
		c := t.Coefficient.Rat()
		numerator := s.at(s.f4.table.find(t.Monomial, exponents))
		s.multiply(numerator, s.quotient(denominator, c.Denom()), c.Num())
	}
	s.steps = append(s.steps, step{factor: denominator})
}

// start starts from a row.
func (s *sum) start(r row) {
	s.f4.await(r.element)
	s.take(step{factor: big.NewInt(1)}, r)
}

// restart starts from the sum as it stands.
func (s *sum) restart() {
	s.steps = append(s.steps[:0], step{factor: big.NewInt(1)})
	s.entries = s.terms()
	s.swell = 0
}

// cancelling returns the step by which a row cancels its leading monomial.
func (s *sum) cancelling(r row) (next step) {
	g := r.element
	s.f4.await(g)
	numerator := s.at(s.f4.table.findProduct(r.multiplier, g.lead()))
	if numerator.Sign() == 0 {
		unlucky()
	}
	lead := g.numerators[0]
	factor, rest := huge.DivMod(s.run, numerator, lead)
	if rest.Sign() != 0 {
		common := huge.GCD(s.run, lead, rest)
		factor = s.quotient(numerator, common)
		next.scale = s.quotient(lead, common)
	}
	next.factor = factor.Neg(factor)
	return next
}

// isSwollenBy reports whether the scales, with that of one more step, would make the rows so far
// dearer to multiply out than a lemma for the sum is.
func (s *sum) isSwollenBy(next step) bool {
	const passes, overheadBits = 10, 256 // of a lemma, over its terms
	if next.scale == nil || len(s.steps) < 2 {
		return false
	}
	return s.swell+s.entries*next.scale.BitLen() > passes*s.terms()*(next.scale.BitLen()+overheadBits)
}

// take takes a step with a row.
func (s *sum) take(next step, r row) {
	s.run.Poll()
	s.steps = append(s.steps, next)
	if next.scale != nil {
		s.swell += s.entries * next.scale.BitLen()
		for i := range s.monomials {
			s.scale(&s.numerators[i], next.scale)
		}
	}
	g := r.element
	s.entries += len(g.monomials)
	s.products = slices.Grow(s.products[:0], len(g.monomials))[:len(g.monomials)]
	s.f4.table.findProducts(s.products, r.multiplier, g.monomials)
	for i, m := range s.products {
		numerator := s.at(m)
		numerator.Add(numerator, s.multiply(&s.product, next.factor, g.numerators[i]))
	}
}

// factors returns those that the sum has of what it started from, and of each row.
func (s *sum) factors() []*big.Int {
	factors := make([]*big.Int, len(s.steps))
	later := big.NewInt(1) // the product of the scales after a step
	for i, step := range slices.Backward(s.steps) {
		factors[i] = huge.Mul(s.run, step.factor, later)
		if step.scale != nil {
			later = huge.Mul(s.run, later, step.scale)
		}
	}
	return factors
}

// clear leaves the sum 0, with no steps.
func (s *sum) clear() {
	for i, m := range s.monomials {
		s.places[m] = 0
		s.numerators[i].SetInt64(0)
	}
	s.monomials = s.monomials[:0]
	s.steps = s.steps[:0]
	s.entries = 0
	s.swell = 0
}

// These are lengths of a product, in machine words. Up to the first it is so quick that one
// poll serves a whole row of them. Beyond the second it must be able to stop in its midst.
const (
	shortWords = 1 << 4
	longWords  = 1 << 12
)

// multiply sets product to a·b, and returns it.
func (s *sum) multiply(product, a, b *big.Int) *big.Int {
	words := len(a.Bits()) + len(b.Bits())
	if words > longWords {
		return product.Set(huge.Mul(s.run, a, b))
	}
	if words > shortWords {
		s.run.Poll()
	}
	return product.Mul(a, b)
}

// scale multiplies a numerator in place.
func (s *sum) scale(numerator, scale *big.Int) {
	if numerator.Sign() != 0 {
		numerator.Set(s.multiply(&s.product, numerator, scale))
	}
}

func (s *sum) quotient(a, divisor *big.Int) *big.Int { return huge.Div(s.run, a, divisor) }

// divideByContent divides nonzero integers by their greatest common divisor, and returns that.
// A few of them mostly give it, so it divides as it goes.
func (s *sum) divideByContent(integers []*big.Int) *big.Int {
	content := new(big.Int).Abs(integers[0])
	for i, n := range integers {
		if content.BitLen() == 1 {
			break
		}
		quotient, rest := huge.DivMod(s.run, n, content)
		if rest.Sign() != 0 {
			less := huge.GCD(s.run, content, rest)
			excess := s.quotient(content, less)
			for _, earlier := range integers[:i] {
				s.scale(earlier, excess)
			}
			content = less
			quotient = s.quotient(n, content)
		}
		n.Set(quotient)
	}
	return content
}
