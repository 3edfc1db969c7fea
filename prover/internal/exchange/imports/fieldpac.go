package imports

import (
	"regexp"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// This file reads the rules of the finite-field dialect of PAC, such as "l 5 2*(x) + 4*(1), x*y + 6;". The problem's
// reader has seen to the other lines.

var (
	fieldLine    = regexp.MustCompile(`^\s*(?:([al])\s+(\d+)\s|m\s)`)
	fieldSummand = regexp.MustCompile(`^\s*(\d+)\s*(?:\*\s*\(([^()]*)\))?\s*([+,])`)
)

type fieldPAC struct {
	source
	known  map[string]proof.Known // by index
	prime  int                    // if x^p reduces to x, and else 0
	axioms int                    // so far
}

// FieldPAC checks each rule of a text, whose problem is the ideal's. It returns the first fact that is a constant other
// than 0, made 1, and the rewrites under which that holds. A wrong proof gets an error of the class Wrong.
func FieldPAC(id *ideal.Ideal, text *problem.Text) (one *proof.Fact, rewrites []proof.Known, err error) {
	defer fault.Catch(&err)
	f := &fieldPAC{source: newSource(id, text), known: map[string]proof.Known{}}
	if 0 < id.Ring.Name && id.Ring.Name <= format.MaxIndex {
		f.prime = int(id.Ring.Name)
		for i := id.Len - id.Own; i < id.Len; i++ {
			rewrites = append(rewrites, id.Known(i))
		}
	}
	at := 0
	for statement := range strings.SplitAfterSeq(text.Content, ";") {
		k := f.statement(id, span{at, at + len(statement) - len(";")})
		if one == nil && k.Poly.IsUnit() {
			one = proof.Times(algebra.Constant(id.Ring.Reciprocal(k.Poly[0].Coefficient)), k.Fact).Step()
		}
		at += len(statement)
	}
	if one == nil {
		f.fail(at, format.Wrong, "the proof never derives 1")
	}
	return one, rewrites, nil
}

// statement returns what an axiom or a rule gives.
func (f *fieldPAC) statement(id *ideal.Ideal, where span) (k proof.Known) {
	match := fieldLine.FindStringSubmatchIndex(f.text.Content[where.start:])
	if match == nil || match[2] < 0 {
		return k
	}
	index := where.part(match, 2)
	if _, isTaken := f.known[f.index(index)]; isTaken {
		f.fail(index.start, format.Wrong, "the index %.20s is already in use", f.at(index))
	}
	if f.at(where.part(match, 1)) == "a" {
		k = id.Known(f.axioms)
		f.axioms++
	} else {
		k = f.rule(span{index.end, where.end})
	}
	k.Poly = f.reduced(k.Poly)
	f.known[f.index(index)] = k
	return k
}

func (f *fieldPAC) index(where span) string { return strings.TrimLeft(f.at(where), "0") }

// rule reads the summands and the conclusion.
func (f *fieldPAC) rule(rest span) proof.Known {
	sum := new(proof.Sum)
	total := f.ring.NewSum()
	for separator := "+"; separator == "+"; {
		match := fieldSummand.FindStringSubmatchIndex(f.at(rest))
		if match == nil {
			f.fail(rest.start, format.Malformed, `expected "INDEX*(POLYNOMIAL)", and then a plus or a comma`)
		}
		index := rest.part(match, 1)
		cited, ok := f.known[f.index(index)]
		if !ok {
			f.fail(index.start, format.Wrong, "nothing before has the index %.20s", f.at(index))
		}
		multiplier := algebra.Unit
		if match[4] >= 0 {
			multiplier = f.single(rest.part(match, 2))
		}
		sum.Add(multiplier, cited.Fact)
		total.AddProduct(multiplier, cited.Poly)
		separator = f.at(rest.part(match, 3))
		rest.start += match[1]
	}
	conclusion := f.single(rest)
	if !f.reduced(total.Total()).Equal(f.reduced(conclusion)) {
		f.fail(rest.start, format.Wrong, "the sum is not this conclusion")
	}
	return proof.Known{Poly: conclusion, Fact: sum.Step()}
}

func (f *fieldPAC) single(where span) algebra.Poly {
	polys := f.polys(where)
	if len(polys) != 1 {
		f.fail(where.start, format.Malformed, "expected one polynomial")
	}
	return polys[0]
}

// reduced takes each exponent below the prime.
func (f *fieldPAC) reduced(p algebra.Poly) algebra.Poly {
	if f.prime == 0 {
		return p
	}
	return f.ring.Map(p, func(m algebra.Monomial) algebra.Monomial {
		return m.Map(func(v, e int) (int, int) { return v, (e-1)%(f.prime-1) + 1 })
	})
}
