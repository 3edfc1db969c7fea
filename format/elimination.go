package format

import (
	"slices"
	"strings"
)

// An order of elimination is lex with some variables moved in front of the others. Its name is
// this prefix and a digit for each variable, as far as the last that moves: 1 if it does, and else 0.
const eliminationPrefix = "lex/"

// Eliminating returns lex with some variables in front of the others. Those keep their order
// among themselves, as do the others. If they are the first ones anyway, it is just Lex.
func Eliminating(variables []int) Order {
	if len(variables) == 0 {
		return Lex
	}
	digits := slices.Repeat([]byte{'0'}, slices.Max(variables)+1)
	for _, v := range variables {
		digits[v] = '1'
	}
	if !slices.Contains(digits, '0') {
		return Lex
	}
	return eliminationPrefix + Order(digits)
}

// Eliminated returns the variables that an order moves to the front of lex, if it is such an order.
func (o Order) Eliminated() (variables []int) {
	for v, digit := range o.digits() {
		if digit == '1' {
			variables = append(variables, v)
		}
	}
	return variables
}

// digits returns those of an order of elimination, and "" for any other.
func (o Order) digits() string {
	digits, ok := strings.CutPrefix(string(o), eliminationPrefix)
	if !ok {
		return ""
	}
	return digits
}

func (o Order) isElimination() bool {
	return strings.HasSuffix(o.digits(), "1") && strings.Trim(o.digits(), "01") == ""
}

// compareEliminating is Compare for an order of elimination. If the variables that move do not
// decide, their powers are the same in both monomials, and lex looks past them.
func (o Order) compareEliminating(a, b Monomial) int {
	digits := o.digits()
	x, y := fromMoved(digits, a), fromMoved(digits, b)
	for len(x) > 0 && len(y) > 0 && x[0] == y[0] {
		x, y = fromMoved(digits, x[1:]), fromMoved(digits, y[1:])
	}
	if len(x) == 0 && len(y) == 0 {
		return compareFromFirst(a, b)
	}
	return compareFromFirst(x, y) // which their first powers decide
}

// fromMoved returns the powers of m from the first whose variable moves.
func fromMoved(digits string, m Monomial) Monomial {
	for len(m) > 0 && (int(m[0].Variable) >= len(digits) || digits[m[0].Variable] == '0') {
		m = m[1:]
	}
	return m
}
