package verifier

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/kernel"
)

// A basis is a list of polynomials that has passed Buchberger's test, and whose
// ideal holds the axioms.
type basis struct {
	*checker
	order    format.Order
	elements []kernel.Poly // monic, with the leading term first
	leads    []format.Monomial
	reducers map[kernel.Monomial]int // the results of reducer so far
}

// citedBasis checks that the cited polynomials are a Gröbner basis of the ideal.
func (c *checker) citedBasis(evidence format.Groebner) *basis {
	var elements []kernel.Poly
	for _, ref := range evidence.Elements {
		elements = append(elements, c.Cite(ref))
	}
	return c.basis(elements, evidence.Order)
}

// basis checks that the elements are a Gröbner basis of an ideal that holds the
// axioms. It is for the caller to know that they are in the axioms' ideal.
func (c *checker) basis(elements []kernel.Poly, order format.Order) *basis {
	b := &basis{checker: c, order: order, reducers: map[kernel.Monomial]int{}}
	if c.Statement.Ring == format.Z {
		kernel.Reject("a Gröbner basis needs a field")
	}
	c.BasisSize = len(elements)
	for i, g := range elements {
		g = c.Sorted(c.Over(c.axioms.own, g), order)
		if g.Len() == 0 || c.Difference(g.Coefficient(0), c.Integer(1)).Len() > 0 {
			kernel.Reject("basis element %d is not monic", i+1)
		}
		b.elements, b.leads = append(b.elements, g), append(b.leads, c.Powers(g.Monomial(0)))
	}
	for i := range c.axioms.Len() {
		if rest := b.remainder(c.axioms.plain(i)); rest.Len() > 0 {
			kernel.Reject("the basis reduces axiom %d to %s, not to 0", i, c.Text(rest))
		}
	}
	for j := range b.elements {
		for i := range j {
			if m := lcm(b.leads[i], b.leads[j]); b.needed(i, j, m) {
				if rest := b.remainder(c.Difference(b.lifted(i, m), b.lifted(j, m))); rest.Len() > 0 {
					kernel.Reject("the S-polynomial of basis elements %d and %d reduces to %s, not to 0", i+1, j+1, c.Text(rest))
				}
			}
		}
	}
	return b
}

// needed applies Buchberger's two criteria to the pair i < j, whose leading
// monomials have the least common multiple m. A pair may lean only on pairs
// that have a smaller such multiple, or that come earlier.
func (b *basis) needed(i, j int, m format.Monomial) bool {
	if b.Spend(8); m.Degree() == b.leads[i].Degree()+b.leads[j].Degree() {
		return false
	}
	for l, lead := range b.leads {
		if b.Spend(1); l != i && l != j && divides(lead, m) &&
			(l < j || lcm(lead, b.leads[i]).Degree() < m.Degree()) && (l < i || lcm(lead, b.leads[j]).Degree() < m.Degree()) {
			return false
		}
	}
	return true
}

// lifted returns the multiple of element i that has the leading monomial m.
func (b *basis) lifted(i int, m format.Monomial) kernel.Poly {
	quotient, _ := divide(m, b.leads[i])
	return b.Product(b.Term(b.Integer(1), quotient), b.elements[i])
}

// reducer returns an element whose leading monomial divides m, or -1.
func (b *basis) reducer(m kernel.Monomial) int {
	i, ok := b.reducers[m]
	if !ok {
		b.Spend(len(b.leads))
		i = slices.IndexFunc(b.leads, func(lead format.Monomial) bool { return divides(lead, b.Powers(m)) })
		b.reducers[m] = i
	}
	return i
}

// remainder divides p by the elements, always at the greatest term that allows it.
func (b *basis) remainder(p kernel.Poly) kernel.Poly {
	sum, minusOne := b.NewSum().Add(b.Integer(1), p), b.Integer(-1)
	var reducible []int // positions in the sum, by ascending monomial
	for seen := 0; ; {
		for ; seen < sum.Len(); seen++ {
			if b.reducer(sum.Monomial(seen)) >= 0 {
				b.Spend(16 + len(reducible)/64)
				at, _ := slices.BinarySearchFunc(reducible, b.Powers(sum.Monomial(seen)), func(t int, m format.Monomial) int {
					return b.order.Compare(b.Powers(sum.Monomial(t)), m)
				})
				reducible = slices.Insert(reducible, at, seen)
			}
		}
		if len(reducible) == 0 {
			return sum.Total()
		}
		t := reducible[len(reducible)-1]
		if reducible = reducible[:len(reducible)-1]; !sum.IsZero(t) {
			i := b.reducer(sum.Monomial(t))
			quotient, _ := divide(b.Powers(sum.Monomial(t)), b.leads[i])
			sum.Add(b.Product(b.Term(minusOne, quotient), sum.Coefficient(t)), b.elements[i])
		}
	}
}

// requireReduced checks that no leading monomial divides any other term.
func (b *basis) requireReduced() {
	for i, g := range b.elements {
		for t := range g.Len() {
			b.Spend(len(b.leads))
			for j, lead := range b.leads {
				if (j != i || t > 0) && divides(lead, b.Powers(g.Monomial(t))) {
					kernel.Reject("the basis is not reduced: element %d reduces element %d", j+1, i+1)
				}
			}
		}
	}
}

// requireCount checks the number of monomials that no leading monomial divides.
// It is finite exactly if each variable has a power among the leading monomials.
func (b *basis) requireCount(claimed *big.Int) {
	var count *big.Int
	bounded := map[uint32]bool{}
	for _, lead := range b.leads {
		if len(lead) == 1 {
			bounded[lead[0].Variable] = true
		}
	}
	if len(bounded) == b.axioms.own || b.reducer(kernel.One) >= 0 {
		count = b.standard(b.leads, 0)
	}
	if (count == nil) != (claimed == nil) || count != nil && count.Cmp(claimed) != 0 {
		kernel.Reject("the basis gives the count %s", countText(count))
	}
}

// standard counts the monomials in the variables from v on that none of the
// leads, which are in those variables, divides. The count must be finite.
func (b *basis) standard(leads []format.Monomial, v uint32) *big.Int {
	b.Spend(16 + 4*len(leads))
	kernel.Within(int64(v), b.Limits.Depth, "max-depth")
	if slices.ContainsFunc(leads, func(m format.Monomial) bool { return len(m) == 0 }) {
		return new(big.Int)
	} else if len(leads) == 0 {
		return big.NewInt(1)
	}
	// A lead starts to count once the exponent of v reaches its own.
	var active, waiting []format.Monomial
	for _, m := range leads {
		if m[0].Variable == v {
			waiting = append(waiting, m)
		} else {
			active = append(active, m)
		}
	}
	slices.SortFunc(waiting, func(a, b format.Monomial) int { return int(a[0].Exponent) - int(b[0].Exponent) })
	count, exponent := new(big.Int), uint32(0)
	for _, m := range waiting {
		if m[0].Exponent > exponent {
			each := b.standard(active, v+1)
			count.Add(count, each.Mul(each, big.NewInt(int64(m[0].Exponent-exponent))))
		}
		active, exponent = append(active, m[1:]), m[0].Exponent
	}
	return count
}

// divides reports whether a divides b.
func divides(a, b format.Monomial) bool {
	for _, x := range b {
		if len(a) > 0 && a[0].Variable == x.Variable && a[0].Exponent <= x.Exponent {
			a = a[1:]
		}
	}
	return len(a) == 0
}

// divide returns a/b, if b divides a.
func divide(a, b format.Monomial) (quotient format.Monomial, ok bool) {
	if !divides(b, a) {
		return nil, false
	}
	for _, x := range a {
		if len(b) > 0 && b[0].Variable == x.Variable {
			x.Exponent, b = x.Exponent-b[0].Exponent, b[1:]
		}
		if x.Exponent > 0 {
			quotient = append(quotient, x)
		}
	}
	return quotient, true
}

func lcm(a, b format.Monomial) format.Monomial {
	m := slices.Concat(a, b)
	slices.SortFunc(m, func(x, y format.Power) int {
		return cmp.Or(cmp.Compare(x.Variable, y.Variable), cmp.Compare(y.Exponent, x.Exponent))
	})
	return slices.CompactFunc(m, func(x, y format.Power) bool { return x.Variable == y.Variable })
}
