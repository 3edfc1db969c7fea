package imports

import (
	"cmp"
	"math/big"
	"regexp"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/gram"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

const (
	// contentLine is a line without its comment, unless that leaves it blank.
	contentLine = `(?m)^[ \t]*([^#\s][^#\n]*)`
	// basisHeading starts a Gram matrix.
	basisHeading = `(?i)^(basis|monomials)(\s*[:=]|\s)`
	// weightedSquare has the weight, if there is one, and the root.
	weightedSquare = `^\+?\s*(?:([-\d./ ]+|\([-\d./ ]+\))\s*\*?\s*)?\((.*)\)\s*(?:\^|\*\*)\s*2\s*[+,;]?\s*$`
	// decimalFraction has the sign, the numerator and the denominator, if there is one.
	// It is stricter than big.Rat, which takes 010/3 for 8/3.
	decimalFraction = `^[ (]*([-+]?) *((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?) *(?:/ *(\d+))?[ )]*$`
)

type squareReader struct {
	source source
	square *regexp.Regexp
	number *regexp.Regexp
}

func newSquareReader(id *ideal.Ideal, text *problem.Text) squareReader {
	return squareReader{newSource(id, text), regexp.MustCompile(weightedSquare), regexp.MustCompile(decimalFraction)}
}

// Squares reads a sum of squares over Q. It is either weighted squares, such as
// 1/2*(x - y)^2, one to a line; or a line "basis 1, x, y" and then the rows of a
// Gram matrix; or an SOSPoly of Macaulay2. A negative weight, or a matrix that is not
// positive semidefinite, is an error of class format.Wrong.
func Squares(id *ideal.Ideal, text *problem.Text) (squares gram.Sum, err error) {
	defer fault.Catch(&err)
	return newSquareReader(id, text).readSum(), nil
}

func (r squareReader) readSum() (squares gram.Sum) {
	if squares, ok := r.readSOSPoly(); ok {
		return squares
	}
	lines := r.source.lines()
	if len(lines) == 0 {
		return nil
	}
	if heading := regexp.MustCompile(basisHeading).FindString(r.source.at(lines[0])); heading != "" {
		basis := r.source.polys(span{lines[0].start + len(heading), lines[0].end})
		return r.readGram(basis, lines[0], lines[1:]).factor()
	}
	for _, line := range lines {
		squares = append(squares, r.readSquare(line))
	}
	return squares
}

// lines returns those that have content, without their comments.
func (s source) lines() (lines []span) {
	for _, match := range regexp.MustCompile(contentLine).FindAllStringSubmatchIndex(s.text.Content, -1) {
		lines = append(lines, span{}.part(match, 1))
	}
	return lines
}

func (r squareReader) readSquare(line span) gram.Square {
	const weightGroup, rootGroup = 1, 2
	match := r.square.FindStringSubmatchIndex(r.source.at(line))
	if match == nil {
		r.source.fail(line.start, format.Malformed,
			`expected one weighted square such as 1/2*(x - y)^2, or a first line "basis ..."`)
	}
	inner := line.part(match, rootGroup)
	roots := r.source.polys(inner)
	if len(roots) != 1 {
		r.source.fail(inner.start, format.Malformed, "expected one polynomial in the parentheses")
	}
	weight := algebra.One
	if match[2*weightGroup] >= 0 {
		weight = r.readWeight(line.part(match, weightGroup))
	}
	return gram.Square{Weight: weight, Root: roots[0]}
}

func (r squareReader) readWeight(where span) algebra.Number {
	weight := r.readNumber(where)
	if weight.Rat().Sign() < 0 {
		r.source.fail(where.start, format.Wrong, "the weight is negative")
	}
	return weight
}

func (r squareReader) readNumber(where span) algebra.Number {
	value := r.fraction(strings.ReplaceAll(r.source.at(where), "−", "-"))
	if value == nil {
		r.source.fail(where.start, format.Malformed,
			"expected a number such as 3, -1/2 or 0.25, found %.40q", r.source.at(where))
	}
	return r.source.ring.FromRat(value)
}

// fraction returns nil for a text that is no number.
func (r squareReader) fraction(text string) *big.Rat {
	parts := r.number.FindStringSubmatch(text)
	if parts == nil {
		return nil
	}
	numerator, ok := new(big.Rat).SetString(parts[1] + parts[2])
	denominator, _ := new(big.Rat).SetString(cmp.Or(parts[3], "1"))
	if !ok || denominator.Sign() == 0 {
		return nil
	}
	return numerator.Quo(numerator, denominator)
}
