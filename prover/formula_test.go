package prover_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/verifier"
)

// bn254 is the order of the scalar field of that curve.
const bn254 = "21888242871839275222246405745257275088548364400416034343698204186575808495617"

// tied returns the answer to a question, once the verifier has tied it to the file.
func tied(t *testing.T, file *problem.File, question prover.Question) (*prover.Result, error) {
	result, err := prover.Prove(t.Context(), file, question, prover.Options{})
	if err == nil {
		expect := verifier.Expect{Problem: file, Claim: result.Claim.Name}
		_, err = verifier.Check(t.Context(), bytes.NewReader(result.Certificate), format.DefaultLimits(), expect)
	}
	return result, err
}

// decide takes an assertion about the elements x, y and z, and the Booleans a and b.
func decide(t *testing.T, prime any, assertion string) *prover.Result {
	t.Helper()
	text := fmt.Sprintf(`(define-sort F () (_ FiniteField %v)) (declare-const x F) (declare-const y F)
		(declare-const z F) (declare-const a Bool) (declare-const b Bool) (assert %s) (check-sat)`, prime, assertion)
	file, err := problem.Read("formula.smt2", strings.NewReader(text), format.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	result, err := tied(t, file, prover.Refute{})
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return result
}

// In that field 5 generates the units.
func TestFormulasInALargeField(t *testing.T) {
	const sat, unsat = format.Feasible, format.Infeasible
	for _, c := range []struct{ claim, assertion string }{
		{unsat, "(= (ff.mul x x) (as ff5 F))"},
		{sat, "(= (ff.mul x x) (as ff2 F))"},
		{unsat, "(= (ff.mul x x x) (as ff5 F))"},
		{unsat, "(and (= (ff.mul x y) (as ff5 F)) (= (ff.add x (ff.neg y)) (as ff0 F)))"},
		{sat, "(and (= (ff.mul y y) (ff.add (ff.mul x x x) (as ff3 F))) (distinct x y z))"},
		{unsat, "(and (= (ff.mul x z) (ff.mul y z)) (distinct x y) (distinct z (as ff0 F)))"},
		{unsat, "(and (= (ff.mul x x) (ff.mul (as ff5 F) y y)) (distinct x y))"},
		{unsat, "(= (ff.mul x x z z) (as ff5 F))"},
		{unsat, "(and (= (ff.add (ff.mul x x) (ff.mul x y)) (ff.mul y y)) (= (ff.mul z (ff.add x y)) (as ff1 F)))"},
		{sat, "(and (= (ff.mul x x z z) (ff.mul (as ff2 F) y y)) (distinct y (as ff0 F)))"},
		{unsat, "(= (ff.bitsum (ite a (as ff1 F) (as ff0 F)) (ite b (as ff1 F) (as ff0 F))) (as ff4 F))"},
	} {
		if got := decide(t, bn254, c.assertion).Claim.Name; got != c.claim {
			t.Errorf("%s: the claim is %s", c.assertion, got)
		}
	}
}

// A term is a text, and its value at those of x, y, z, a and b. A truth value is 0 or 1.
type term struct {
	text  string
	value func(point []int) int
}

type termMaker struct {
	*rand.Rand
	prime int
}

func variable(v int) term {
	return term{"xyzab"[v : v+1], func(point []int) int { return point[v] }}
}

func (m termMaker) apply(name string, operation func(v []int) int, arguments ...term) term {
	text := "(" + name
	for _, a := range arguments {
		text += " " + a.text
	}
	return term{text + ")", func(point []int) int {
		values := make([]int, len(arguments))
		for i, a := range arguments {
			values[i] = a.value(point)
		}
		return operation(values) % m.prime
	}}
}

func choice(v []int) int { return v[2-v[0]] }

func truth(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

func (m termMaker) element(depth int) term {
	if depth <= 0 {
		c := m.IntN(m.prime)
		constant := term{fmt.Sprintf("(as ff%d F)", c-m.prime*m.IntN(2)), func([]int) int { return c }}
		return peer.Pick(m.Rand, variable(0), variable(1), variable(2), constant)
	}
	a := m.element(depth - 1)
	b := m.element(m.IntN(depth))
	switch m.IntN(8) {
	case 0:
		return m.apply("ff.neg", func(v []int) int { return m.prime - v[0] }, a)
	case 1:
		return m.apply("ite", choice, m.formula(depth-2), a, b)
	case 2:
		return m.apply("ff.bitsum", func(v []int) int { return v[0] + 2*v[1] + 4*v[2] }, a, b, m.element(0))
	case 3, 4:
		return m.apply("ff.add", func(v []int) int { return v[0] + v[1] }, a, b)
	}
	return m.apply("ff.mul", func(v []int) int { return v[0] * v[1] }, a, b)
}

func (m termMaker) equation() term {
	return m.apply("=", func(v []int) int { return truth(v[0] == v[1]) }, m.element(m.IntN(4)), m.element(m.IntN(2)))
}

func (m termMaker) formula(depth int) term {
	if depth < 0 {
		return variable(3 + m.IntN(2))
	}
	if depth == 0 {
		return m.equation()
	}
	a := m.formula(depth - 1)
	b := m.formula(m.IntN(depth+1) - 1)
	differ := func(v []int) int { return truth(v[0] != v[1] && v[0] != v[2] && v[1] != v[2]) }
	return peer.Pick(m.Rand,
		m.apply("not", func(v []int) int { return 1 - v[0] }, a),
		m.apply("and", slices.Min, a, b),
		m.apply("or", slices.Max, a, b),
		m.apply("xor", func(v []int) int { return v[0] ^ v[1] }, a, b),
		m.apply("=", func(v []int) int { return 1 ^ v[0] ^ v[1] }, a, b),
		m.apply("=>", func(v []int) int { return truth(v[0] == 0 || v[1] == 0 || v[2] == 1) }, a, b, m.equation()),
		m.apply("ite", choice, a, b, m.equation()),
		m.apply("distinct", differ, m.element(1), m.element(1), m.element(0)))
}

// anyPoint reports whether some point, with a bound for each coordinate, passes a test.
func anyPoint(bounds []int, test func([]int) bool) bool {
	point := make([]int, len(bounds))
	for !test(point) {
		v := 0
		for ; v < len(point) && point[v] == bounds[v]-1; v++ {
			point[v] = 0
		}
		if v == len(point) {
			return false
		}
		point[v]++
	}
	return true
}

func TestFormulasAgainstEnumeration(t *testing.T) {
	claims := map[string]int{}
	peer.Trials(t, 400, func(r *rand.Rand) {
		p := peer.Pick(r, 2, 3, 5, 7, 11, 13)
		m := termMaker{r, p}
		var parts []term
		for range 3 + r.IntN(6) {
			parts = append(parts, m.formula(r.IntN(3)))
		}
		formula := m.apply("and", slices.Min, parts...)
		result := decide(t, p, formula.text)
		claims[result.Claim.Name]++
		var model []int
		for _, value := range result.Point {
			model = append(model, int(value.Num().Int64()))
		}
		isModel := func(point []int) bool { return formula.value(point) == 1 }
		if model == nil && anyPoint([]int{p, p, p, 2, 2}, isModel) || model != nil && !isModel(model) {
			t.Errorf("modulo %d, %s is %s, at %v", p, formula.text, result.Claim.Name, model)
		}
	})
	if sat, unsat := claims[format.Feasible], claims[format.Infeasible]; 4*sat < unsat || 4*unsat < sat {
		t.Errorf("the claims are lopsided: %v", claims)
	}
}

// Only the files that Yices decides are sure to be quick.
func TestPublishedFormulas(t *testing.T) {
	for _, row := range peer.Expected(t, "fields") {
		if row[1] == "open" {
			continue
		}
		file, err := problem.Open(peer.Data(t, "fields/"+row[0]), format.DefaultLimits())
		if err != nil {
			t.Fatal(err)
		}
		if result, err := tied(t, file, prover.Refute{}); err != nil || result.Claim.Name != row[1] {
			t.Errorf("%s: %v, %.200v", row[0], err, result)
		}
	}
}

// 5 is no square here, so (x + 1)² - 5y² has one zero in the field. But lines of the closure go through it.
func TestAFormulaMayStayOpen(t *testing.T) {
	text := `(define-sort F () (_ FiniteField 2147483647)) (declare-const x F) (declare-const y F)
		(assert (let ((u (ff.add x (as ff1 F)))) (= (ff.mul u u) (ff.mul (as ff5 F) y y))))
		(assert (distinct y (as ff0 F))) (check-sat)`
	file, err := problem.Read("norm.smt2", strings.NewReader(text), format.DefaultLimits())
	if err == nil {
		_, err = tied(t, file, prover.Refute{})
	}
	if !errors.Is(err, prover.ErrGaveUp) {
		t.Error(err)
	}
}
