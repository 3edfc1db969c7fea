package format

import "cmp"

// An Order is a monomial order in which variable 0 is the greatest variable.
type Order string

// The orders a basis can be stated in, beside those of [Eliminating]. Terms are stored in descending Grlex.
const (
	Lex     Order = "lex"
	Grlex   Order = "grlex"
	Grevlex Order = "grevlex"
)

// Compare returns a negative number, zero or a positive number as a is less
// than, equal to or greater than b.
func (o Order) Compare(a, b Monomial) int {
	if o == Lex {
		return compareFromFirst(a, b)
	}
	if o != Grlex && o != Grevlex {
		return o.compareEliminating(a, b)
	}
	byDegree := cmp.Compare(a.Degree(), b.Degree())
	switch {
	case byDegree != 0:
		return byDegree
	case o == Grevlex:
		return compareFromLast(a, b)
	}
	return compareFromFirst(a, b)
}

// compareFromFirst favours the higher exponent at the first variable where two monomials differ.
func compareFromFirst(a, b Monomial) int {
	for i := range min(len(a), len(b)) {
		p, q := a[i], b[i]
		if p.Variable != q.Variable { // the one with the later variable lacks the earlier
			return cmp.Compare(q.Variable, p.Variable)
		}
		if p.Exponent != q.Exponent {
			return cmp.Compare(p.Exponent, q.Exponent)
		}
	}
	return len(a) - len(b)
}

// compareFromLast favours the lower exponent at the last variable where two monomials of one degree differ.
func compareFromLast(a, b Monomial) int {
	for i := range min(len(a), len(b)) {
		p, q := a[len(a)-1-i], b[len(b)-1-i]
		if p.Variable != q.Variable { // the one with the earlier variable lacks the later
			return cmp.Compare(q.Variable, p.Variable)
		}
		if p.Exponent != q.Exponent {
			return cmp.Compare(q.Exponent, p.Exponent)
		}
	}
	return 0
}
