package export

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/exchange/formal"
)

// ending completes the proof from the polynomials that the claim needs.
func (f *formalizer) ending(derived format.Derived) formal.Ending {
	if f.cone != nil {
		return f.contradiction(derived[0])
	}
	if f.claim.Name != format.Member {
		return formal.Absurd{One: f.one(derived[0])}
	}
	var members formal.Members
	for i, ref := range derived {
		target := f.ring.Import(f.claim.Polys[i])
		_, scale := f.integral(target)
		members = append(members, f.combination(target, scale, f.once(ref)))
	}
	return members
}

// A weighted square has an integer root, and the weight that makes up for the scales of that root and of its factors.
type weighted struct {
	part   int
	weight *big.Rat
	root   format.Poly
}

// contradiction restates the cone, whose sum is a member of the ideal, with integer weights.
func (f *formalizer) contradiction(member format.Ref) formal.Cone {
	squares, sum := f.squares()
	common := big.NewInt(1)
	for _, s := range squares {
		common = lcm(common, s.weight.Denom())
	}
	var cone formal.Cone
	parts := map[int][]formal.Square{}
	for _, s := range squares {
		weight := new(big.Rat).Mul(s.weight, new(big.Rat).SetInt(common)).Num()
		if cone.Constant == nil && f.isPositive(s) {
			root := s.root.Coefficients[0].BigInt()
			cone.Constant = weight.Mul(weight, root).Mul(weight, root)
			cone.Strict = f.factors(s.part)
		} else {
			parts[s.part] = append(parts[s.part], formal.Square{Weight: weight, Root: s.root})
		}
	}
	for _, i := range algebra.Sorted(parts) {
		cone.Parts = append(cone.Parts, formal.Part{Squares: parts[i], Factors: f.factors(i)})
	}
	multiples := f.once(member)
	if f.claim.Name == format.Nonnegative {
		multiples[0].multiplier = f.ring.Neg(algebra.Unit)
	}
	cone.Zero = f.combination(sum, f.ring.FromRat(new(big.Rat).SetInt(common)), multiples)
	for _, s := range squares {
		cone.Zero.Terms += len(s.root.Monomials)
	}
	return cone
}

// squares returns those of the cone that are not 0, and its sum.
func (f *formalizer) squares() (squares []weighted, sum algebra.Poly) {
	ring := f.ring
	for i, part := range f.cone {
		product, scale := f.product(part.Factors)
		sigma := ring.NewSum()
		for j, stated := range part.Squares.Roots {
			weight, root := ring.Import(part.Squares.Weights[j]), ring.Import(stated)
			if len(weight) == 0 || len(root) == 0 {
				continue
			}
			sigma.AddProduct(ring.Mul(weight, root), root)
			shown, own := f.integral(root)
			scaled := ring.Over(weight[0].Coefficient, ring.Times(scale, ring.Times(own, own)))
			squares = append(squares, weighted{i, scaled.Rat(), shown})
		}
		sum = ring.Add(sum, ring.Mul(sigma.Total(), product))
	}
	return squares, sum
}

// product returns that of some relations, and the scale of what is shown of it.
func (f *formalizer) product(factors []int) (algebra.Poly, algebra.Number) {
	product, scale := algebra.Unit, algebra.One
	for _, i := range factors {
		a := f.relations[i]
		power := 1
		if a.Sign == format.Nonzero {
			power = 2
		}
		for range power {
			product = f.ring.Mul(product, a.Poly)
			scale = f.ring.Times(scale, a.scale)
		}
	}
	return product, scale
}

func (f *formalizer) factors(part int) (factors []formal.Factor) {
	for _, i := range f.cone[part].Factors {
		factors = append(factors, f.relations[i].shown)
	}
	return factors
}

// isPositive reports whether a square is a constant, and has no factor that may be 0.
func (f *formalizer) isPositive(s weighted) bool {
	isWeak := func(i int) bool { return f.relations[i].Sign == format.Weak }
	return len(s.root.Monomials[0]) == 0 && !slices.ContainsFunc(f.cone[s.part].Factors, isWeak)
}
