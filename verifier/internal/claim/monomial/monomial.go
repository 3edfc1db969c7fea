// Package monomial divides monomials, which no rule needs to do. The work of each operation
// grows with their length.
package monomial

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
)

// How many powers one unit of work pays for.
const (
	powersRead    = 6
	powersWritten = 2
)

// Divides reports whether d divides m.
func Divides(a *algebra.Algebra, d, m format.Monomial) bool {
	a.Spend(1 + len(m)/powersRead)
	for _, x := range m {
		if len(d) == 0 || d[0].Variable < x.Variable {
			break
		}
		if d[0].Variable == x.Variable && d[0].Exponent <= x.Exponent {
			d = d[1:]
		}
	}
	return len(d) == 0
}

// Quotient returns m/d, where d divides m.
func Quotient(a *algebra.Algebra, m, d format.Monomial) format.Monomial {
	a.Spend(2 + len(m)/powersWritten)
	quotient := make(format.Monomial, 0, len(m))
	for _, x := range m {
		if len(d) > 0 && d[0].Variable == x.Variable {
			x.Exponent -= d[0].Exponent
			d = d[1:]
		}
		if x.Exponent > 0 {
			quotient = append(quotient, x)
		}
	}
	return quotient
}

// AppendLCM appends the least common multiple of m and n.
func AppendLCM(a *algebra.Algebra, multiple, m, n format.Monomial) format.Monomial {
	a.Spend(1 + (len(m)+len(n))/powersRead)
	for _, x := range m {
		for len(n) > 0 && n[0].Variable < x.Variable {
			multiple = append(multiple, n[0])
			n = n[1:]
		}
		if len(n) > 0 && n[0].Variable == x.Variable {
			x.Exponent = max(x.Exponent, n[0].Exponent)
			n = n[1:]
		}
		multiple = append(multiple, x)
	}
	return append(multiple, n...)
}
