package problem

import (
	"cmp"
	"errors"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// Limits on one polynomial as written.
const (
	maxNesting = 1000
	maxDigits  = 1 << 18
)

// maxParts is how many products of a long sum are held before they are added up.
const maxParts = 1 << 14

// An Algebra builds polynomials of type P. A method may stop [Expand] by raising
// an error with package fault; a *format.Error then gets the place in the text.
type Algebra[P any] interface {
	// Term returns c·m, with c any integer. It must not keep m.
	Term(c format.Int, m format.Monomial) P
	Sum(parts []P) P
	Product(a, b P) P
	// Inverse returns 1/a, if a is a constant and a unit of the ring.
	Inverse(a P) (P, bool)
}

// Expand reads each polynomial and passes it to each. An equation l = r stands
// for l - r. After those of a PAC file comes x^2 - x for each variable x.
func Expand[P any](e *Equations, algebra Algebra[P], each func(P)) (err error) {
	p := &parser[P]{source: e, Algebra: algebra}
	defer func() {
		if cause, ok := errors.AsType[*format.Error](err); ok && cause.Place == "" {
			cause.Place = p.Place(p.start)
		}
	}()
	defer fault.Catch(&err)
	p.lexer, p.variables = newLexer(e), e.text.index(0, e.Variables)
	for p.kind != endOfText {
		if e.pac {
			p.natural("the number of a polynomial")
		}
		parts := p.sum(nil, 1)
		if p.accept('=') {
			parts = p.sum(parts, -1)
		}
		if !p.accept(';') && (e.pac || !p.accept(',') && p.kind != endOfText && !p.atLineEnd()) {
			p.expected("an operator or the end of the polynomial")
		}
		each(p.Sum(parts))
	}
	for v := 0; e.pac && v < len(e.Variables); v++ {
		square, x := format.Monomial{{Variable: uint32(v), Exponent: 2}}, format.Monomial{{Variable: uint32(v), Exponent: 1}}
		each(p.Sum([]P{p.Term(format.Int{Small: 1}, square), p.Term(format.Int{Small: -1}, x)}))
	}
	return nil
}

// A parser descends the grammar
//
//	sum     = product { ("+" | "-") product }
//	product = factor { ["*" | "/"] factor }
//	factor  = { "+" | "-" } (number | name | "(" sum ")") ["^" natural]
type parser[P any] struct {
	*lexer
	Algebra[P]
	source    *Equations
	variables map[string]int
	aliases   map[string][]int // by bare name
	depth     int
}

func (p *parser[P]) accept(kind rune) bool {
	if p.kind != kind {
		return false
	}
	p.next()
	return true
}

func (p *parser[P]) expected(what string) {
	if p.kind == endOfText {
		p.fail(p.start, "expected %s, found the end of the text", what)
	}
	p.fail(p.start, "expected %s, found %.40q", what, p.token)
}

func (p *parser[P]) atLineEnd() bool { return p.newLine && p.source.byLine && p.depth == 0 }

func (p *parser[P]) natural(what string) int {
	n, err := strconv.Atoi(p.token)
	if err != nil || n > format.MaxIndex {
		p.expected(what + ", a whole number below 2^31")
	}
	p.next()
	return n
}

// sum appends the products of a sum, each times sign, to parts.
func (p *parser[P]) sum(parts []P, sign int64) []P {
	for folded := len(parts); ; {
		if parts = append(parts, p.product(sign)); len(parts)-folded == maxParts {
			parts, folded = append(parts[:folded], p.Sum(parts[folded:])), folded+1
		}
		if p.kind == '+' && p.atLineEnd() {
			p.fail(p.start, "a line starts with +: to continue a polynomial, end the line before with the sign")
		}
		if p.kind != '+' && p.kind != '-' || p.atLineEnd() {
			return parts
		}
	}
}

// product gathers the variables and one integer into a term, and leaves only
// the other factors for the algebra to multiply.
func (p *parser[P]) product(sign int64) P {
	var powers []format.Power
	var others []P
	c := big.NewInt(1)
	for divide := false; ; {
		for ; p.kind == '+' || p.kind == '-'; p.next() {
			if p.kind == '-' {
				sign = -sign
			}
		}
		start := p.start
		if p.kind == nameToken && !divide {
			powers = p.powers(powers)
		} else if n, factor := p.constantOrGroup(); n != nil && p.kind != '^' && !divide && c.Cmp(big.NewInt(1)) == 0 {
			c = n
		} else {
			if n != nil {
				factor = p.Term(format.NewInt(n), nil)
			}
			if factor = p.power(factor, p.exponent()); divide {
				factor = p.invert(start, factor)
			}
			others = append(others, factor)
		}
		adjacent := (p.kind == nameToken || p.kind == '(') && !p.newLine
		if divide = p.kind == '/'; !adjacent && (p.atLineEnd() || !p.accept('*') && !p.accept('/')) {
			break
		}
	}
	if sign < 0 {
		c.Neg(c)
	}
	result := p.Term(format.NewInt(c), p.monomial(powers))
	for _, factor := range others {
		result = p.Product(result, factor)
	}
	return result
}

func (p *parser[P]) invert(offset int, divisor P) P {
	inverse, ok := p.Inverse(divisor)
	if !ok {
		p.fail(offset, "the divisor is not a constant that has an inverse in the ring")
	}
	return inverse
}

// constantOrGroup reads an integer, or else a decimal or a sum in parentheses.
func (p *parser[P]) constantOrGroup() (integer *big.Int, other P) {
	start, token := p.start, p.token
	if p.accept('(') {
		if p.depth++; p.depth > maxNesting {
			p.overLimit(start, "over the limit of %d nested parentheses", maxNesting)
		}
		other = p.Sum(p.sum(nil, 1))
		if p.depth--; !p.accept(')') {
			p.expected("an operator or )")
		}
		return nil, other
	}
	if !p.accept(numberToken) {
		p.expected("a number, a variable that is no divisor, or (")
	}
	if len(token) > maxDigits {
		p.overLimit(start, "over the limit of %d digits", maxDigits)
	}
	if p.touches && p.kind == nameToken && !p.source.declared && (len([]rune(p.token)) > 1 || strings.EqualFold(p.token, "e")) {
		p.fail(start, "%.40q is ambiguous: write * and ^, or %s", token+p.token, declareHint)
	}
	if n, err := strconv.ParseInt(token, 10, 64); err == nil {
		return big.NewInt(n), other
	}
	value, _ := new(big.Rat).SetString(token)
	if value.IsInt() {
		return value.Num(), other
	}
	return nil, p.Product(p.Term(format.NewInt(value.Num()), nil), p.invert(start, p.Term(format.NewInt(value.Denom()), nil)))
}

func (p *parser[P]) exponent() int {
	if !p.accept('^') {
		return 1
	}
	grouped := p.accept('(')
	n := p.natural("an exponent")
	if grouped && !p.accept(')') {
		p.expected(")")
	}
	return n
}

func (p *parser[P]) power(base P, exponent int) P {
	switch {
	case exponent == 0:
		return p.Term(format.Int{Small: 1}, nil)
	case exponent == 1:
		return base
	case exponent%2 == 1:
		return p.Product(base, p.power(base, exponent-1))
	}
	half := p.power(base, exponent/2)
	return p.Product(half, half)
}

// powers reads a name and its exponent, and appends the powers they stand for.
func (p *parser[P]) powers(powers []format.Power) []format.Power {
	name, start := p.token, p.start
	if v, ok := p.variable(name); ok {
		powers = append(powers, format.Power{Variable: uint32(v), Exponent: 1})
	} else if product := splitProduct(name, p.variables); product != nil {
		powers = append(powers, product...)
	} else {
		p.fail(start, "%.40q is not a variable of the problem", name)
	}
	if p.next(); p.touches && p.kind == '(' && !p.source.declared {
		p.fail(start, "%.40q followed by ( is ambiguous: write *, or %s", name, declareHint)
	}
	if last := &powers[len(powers)-1]; last.Exponent == 1 {
		last.Exponent = uint32(p.exponent())
	}
	return powers
}

// variable finds a name, or else the one variable that differs from it only in
// the way its index is written.
func (p *parser[P]) variable(name string) (int, bool) {
	if v, ok := p.variables[name]; ok {
		return v, true
	}
	if p.aliases == nil {
		p.aliases = map[string][]int{}
		for v, known := range p.source.Variables {
			p.aliases[bareName(known)] = append(p.aliases[bareName(known)], v)
		}
	}
	if candidates := p.aliases[bareName(name)]; len(candidates) == 1 {
		return candidates[0], true
	}
	return 0, false
}

func (p *parser[P]) monomial(powers []format.Power) format.Monomial {
	slices.SortFunc(powers, func(a, b format.Power) int { return cmp.Compare(a.Variable, b.Variable) })
	m := powers[:0]
	for _, x := range powers {
		if last := len(m) - 1; last >= 0 && m[last].Variable == x.Variable {
			if m[last].Exponent += x.Exponent; m[last].Exponent > format.MaxIndex {
				p.overLimit(p.start, "an exponent is 2^31 or more")
			}
		} else if x.Exponent > 0 {
			m = append(m, x)
		}
	}
	return m
}
