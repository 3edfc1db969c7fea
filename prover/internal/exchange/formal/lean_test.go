package formal_test

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover"
)

func TestLeanIsReadBack(t *testing.T) {
	readAllBack(t, slices.Concat(vectors(t), theorems(t), spelled(t), []sample{oddlyNamed(t)}))
}

func TestPublishedTheoremsInLean(t *testing.T) { readAllBack(t, published(t)) }

// readAllBack checks each proof, and that its theorem is the certificate's.
func readAllBack(t *testing.T, samples []sample) {
	for _, s := range samples {
		file := s.in(t, prover.Lean)
		theorem, err := readLean(file)
		if err != nil {
			t.Fatalf("%s: %v\n%s", s.name, err, file)
		}
		hypotheses, conclusions := relationsAt(s.statement(t), theorem.point)
		if !slices.EqualFunc(theorem.hypotheses, hypotheses, relation.is) {
			t.Errorf("%s: other hypotheses are stated in\n%s", s.name, file)
		}
		if !slices.EqualFunc(theorem.goal.relations, conclusions, relation.is) {
			t.Errorf("%s: another conclusion is stated in\n%s", s.name, file)
		}
	}
}

// relationsAt returns those of a statement at a point, without their denominators.
func relationsAt(s *format.Statement, point []*big.Rat) (hypotheses, conclusions []relation) {
	at := func(p format.Poly, sign format.Sign) relation {
		sum := new(big.Int)
		for i, m := range p.Monomials {
			term := new(big.Int).Set(p.Coefficients[i].BigInt())
			for _, x := range m {
				term.Mul(term, new(big.Int).Exp(point[x.Variable].Num(), big.NewInt(int64(x.Exponent)), nil))
			}
			sum.Add(sum, term)
		}
		return relation{new(big.Rat).SetInt(sum), strings.NewReplacer("!=", "≠", ">=", "≥").Replace(string(sign))}
	}
	switch p := s.Problem.(type) {
	case *format.System:
		for i := range p.Axioms.Len() {
			hypotheses = append(hypotheses, at(p.Axioms.At(i), format.Zero))
		}
	case *format.Relations:
		for i, sign := range p.Signs {
			hypotheses = append(hypotheses, at(p.Polys.At(i), sign))
		}
	}
	for i, p := range s.Claim.Polys {
		sign := map[string]format.Sign{format.Member: format.Zero, format.Nonnegative: format.Weak}[s.Claim.Name]
		if sign == "" {
			sign = s.Claim.Signs[i]
		}
		conclusions = append(conclusions, at(p, sign))
	}
	return hypotheses, conclusions
}

var coefficient = regexp.MustCompile(`\b\d+\*`)

// tamperings returns a file with each coefficient of its theorem and proof changed in turn.
func tamperings(file string) (files []string) {
	start := strings.Index(file, "certified")
	for _, at := range coefficient.FindAllStringIndex(file[start:], -1) {
		files = append(files, file[:start+at[0]]+"1"+file[start+at[0]:])
	}
	return files
}

func TestTamperedLeanIsRefused(t *testing.T) {
	tried := 0
	for _, s := range theorems(t)[:7] {
		for _, file := range tamperings(s.in(t, prover.Lean)) {
			tried++
			if _, err := readLean(file); err == nil {
				t.Errorf("this is accepted:\n%s", file)
			}
		}
	}
	if tried < 20 {
		t.Errorf("only %d files were tampered with", tried)
	}
}

func TestLeanNamesAreHarmless(t *testing.T) {
	file := oddlyNamed(t).in(t, prover.Lean)
	comment, code, _ := strings.Cut(file, "-/")
	for _, want := range []string{"(x x' x'' h1 h1' l1 ", " «by» «do» ", "«sorry»", "(h1'' :", " α "} {
		if !strings.Contains(code, want) {
			t.Errorf("there is no %q in\n%s", want, code)
		}
	}
	if strings.Count(comment, "/-") != 1 || slices.Contains(token.FindAllString(code, -1), "axiom") {
		t.Errorf("a name has got out:\n%s", file)
	}
}
