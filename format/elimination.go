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
	stays := func(p Power) bool { return int(p.Variable) >= len(digits) || digits[p.Variable] == '0' }
	byMoved := compareFromFirst(slices.DeleteFunc(slices.Clone(a), stays), slices.DeleteFunc(slices.Clone(b), stays))
	if byMoved != 0 {
		return byMoved
	}
	return compareFromFirst(a, b)
}
