package problem

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// A parser descends the grammar
//
//	polynomial = sum ["=" sum] | "Eq(" sum "," sum ")"
//	sum        = product { ("+" | "-") product }
//	product    = factor { ["*" | "/"] factor }
//	factor     = { "+" | "-" } (number | name | "(" sum ")" | "\frac{" sum "}{" sum "}") [exponent]
//	exponent   = "^" integer | "^(" integer ")" | "^{" integer "}" | superscript
type parser[P any] struct {
	*lexer
	Algebra[P]
	known *vocabulary
	hasE  map[byte]bool // for e and E, once asked: whether some variable is that letter, with or without digits
}

func (p *parser[P]) accept(kind rune) bool {
	if p.kind != kind {
		return false
	}
	p.next()
	return true
}

func (p *parser[P]) expect(kind rune, what string) {
	if !p.accept(kind) {
		p.expected(what)
	}
}

func (p *parser[P]) expected(what string) {
	if p.kind == endOfText {
		p.fail(p.start, "expected %s, found the end of the text", what)
	}
	p.fail(p.start, "expected %s, found %.40q", what, p.text)
}

func (p *parser[P]) polynomial() P {
	difference := p.equation()
	if isComparison(p.kind) && p.kind != '=' {
		p.fail(p.start, "%q makes a relation that is no equation, which only nullprove prove, refute, degree --sos "+
			"and import sos take, from a .poly file", p.text)
	}
	p.endPolynomial()
	return difference
}

func (p *parser[P]) equation() P {
	sum := &partialSum[P]{Algebra: p.Algebra}
	_, variable := p.known.numbers["Eq"]
	if p.atEq() && !variable {
		p.next()
		p.next()
		p.sum(sum, 1)
		p.expect(',', "an operator or a comma")
		p.sum(sum, -1)
		p.expect(')', "an operator or )")
	} else {
		p.sum(sum, 1)
		if p.accept('=') {
			p.sum(sum, -1)
		}
	}
	return sum.total()
}

func (p *parser[P]) endPolynomial() {
	if p.separates() {
		p.next()
	} else if p.kind != endOfText && !p.breaks {
		p.expected("an operator or the end of the polynomial")
	}
}

// sum adds the products of a sum, each times sign.
func (p *parser[P]) sum(sum *partialSum[P], sign int64) {
	for {
		sum.add(p.product(sign))
		if p.kind == '+' && p.breaks {
			p.fail(p.start, "a line starts with +: to continue a polynomial, end the line before with the sign")
		}
		if p.kind != '+' && p.kind != '-' || p.breaks {
			return
		}
	}
}

// product gathers the variables and one integer into a term, and leaves only
// the other factors for the algebra to multiply.
func (p *parser[P]) product(sign int64) P {
	var powers []format.Power
	var integer *big.Int
	var others []P
	for divide := false; ; {
		sign *= p.signs()
		start := p.start
		switch {
		case p.kind == nameToken && !divide:
			powers = p.powers(powers)
		case divide:
			others = append(others, p.invert(start, p.raised(p.base())))
		default:
			n, other := p.base()
			if n != nil && integer == nil && !p.atExponent() {
				integer = n
			} else {
				others = append(others, p.raised(n, other))
			}
		}
		p.limitFactors(start, len(powers)+len(others))
		divide = p.kind == '/'
		if !p.continuesProduct() {
			break
		}
	}
	if integer == nil {
		integer = big.NewInt(sign)
	} else if sign < 0 {
		integer.Neg(integer)
	}
	result := p.Term(format.NewInt(integer), p.monomial(p.start, powers))
	for _, factor := range others {
		result = p.Product(result, factor)
	}
	return result
}

// signs reads the signs before a factor, and returns their product.
func (p *parser[P]) signs() int64 {
	sign := int64(1)
	for count := 1; p.kind == '+' || p.kind == '-'; count++ {
		if count > 2 || strings.HasPrefix(p.Content[p.start:], "-- ") {
			p.fail(p.start, "these may be signs (write one), a comment (start it with #) or a drawn line")
		}
		if p.kind == '-' {
			sign = -sign
		}
		p.next()
	}
	return sign
}

// continuesProduct moves past any * or /, and reports whether another factor follows.
func (p *parser[P]) continuesProduct() bool {
	switch {
	case p.breaks:
		return false
	case p.kind == '*' || p.kind == '/':
		p.next()
		return true
	case p.kind == nameToken && p.touches && p.text[0] == '_':
		p.fail(p.start, "an index must follow its name at once, before any exponent")
	}
	return !p.newLine && (p.kind == nameToken || p.kind == '(' || p.kind == fractionToken)
}

func (p *parser[P]) invert(offset int, divisor P) P {
	inverse, ok := p.Inverse(divisor)
	if !ok {
		p.fail(offset, "the divisor is not a constant that has an inverse in the ring")
	}
	return inverse
}

// base reads an integer, or else any other factor that is no variable.
func (p *parser[P]) base() (integer *big.Int, other P) {
	start := p.start
	switch {
	case p.kind == numberToken:
		return p.number()
	case p.accept(fractionToken):
		numerator := p.group('{', '}')
		return nil, p.Product(numerator, p.invert(start, p.group('{', '}')))
	case p.kind != '(':
		p.expected("a number, a variable that is no divisor, or (")
	}
	return nil, p.group('(', ')')
}

func (p *parser[P]) group(opening, closing rune) P {
	if p.depth >= maxNesting {
		p.overLimit(p.start, "over the limit of %d nested parentheses", maxNesting)
	}
	p.expect(opening, string(opening))
	sum := &partialSum[P]{Algebra: p.Algebra}
	p.sum(sum, 1)
	p.expect(closing, "an operator or "+string(closing))
	return sum.total()
}

func (p *parser[P]) atExponent() bool { return p.kind == '^' || p.kind == superscriptToken }

// exponent reads an exponent, which is 1 if there is none.
func (p *parser[P]) exponent() int {
	if p.kind == superscriptToken {
		return p.integer("")
	}
	if !p.accept('^') {
		return 1
	}
	closing := map[rune]rune{'(': ')', '{': '}'}[p.kind]
	if closing != 0 {
		p.next()
	}
	sign := ""
	if p.accept('-') {
		sign = "-"
	}
	n := p.integer(sign)
	if closing != 0 {
		p.expect(closing, string(closing))
	}
	return n
}

func (p *parser[P]) integer(sign string) int {
	n, err := strconv.Atoi(sign + p.text)
	if err != nil || n > format.MaxIndex || n < -format.MaxIndex {
		p.expected("an exponent, a whole number below 2^31")
	}
	p.next()
	return n
}

// raised reads an exponent, and returns that power of what base has read.
func (p *parser[P]) raised(integer *big.Int, other P) P {
	if integer != nil {
		other = p.Term(format.NewInt(integer), nil)
	}
	start := p.start
	exponent := p.exponent()
	if exponent < 0 {
		return p.power(p.invert(start, other), -exponent)
	}
	return p.power(other, exponent)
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
	name := p.token
	p.next()
	if v, ok := p.known.numbers[name.text]; ok {
		powers = append(powers, format.Power{Variable: uint32(v), Exponent: 1})
	} else {
		powers = append(powers, p.otherwise(name)...)
	}
	if p.kind == '(' && !p.newLine && !p.source.declared && (p.touches || isFunction(name.text)) {
		p.fail(name.start, "%.40q may be a function, which a polynomial cannot have, or a factor: write *, "+
			"or %s", name.text, declareHint)
	}
	last := &powers[len(powers)-1]
	if last.Exponent == 1 {
		start := p.start
		exponent := p.exponent()
		if exponent < 0 {
			p.fail(start, "a variable cannot have a negative exponent")
		}
		last.Exponent = uint32(exponent)
	}
	return powers
}

// otherwise reads a name that is no variable as it stands: as one whose index is
// written in another way, or as a product of letters.
func (p *parser[P]) otherwise(name token) []format.Power {
	v, spelled := p.known.find(name.text)
	product := p.known.split(name.text)
	switch {
	case spelled && product != nil:
		p.fail(name.start, "%.40q may be the variable %s, "+
			"or a product (write * and ^)", name.text, cut(p.known.names[v]))
	case spelled:
		return []format.Power{{Variable: uint32(v), Exponent: 1}}
	case product == nil:
		p.fail(name.start, "%.40q is not a variable of the problem", name.text)
	case p.kind == '(' && isFunction(name.text):
		p.fail(name.start, "%.40q may be a function, which a polynomial cannot have, or a product (write *)", name.text)
	}
	return product
}
