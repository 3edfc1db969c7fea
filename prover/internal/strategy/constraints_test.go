package strategy

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

var polymorphisms = map[string]func(a, b, c int) int{
	"minority": func(a, b, c int) int { return a ^ b ^ c },
	"min":      func(a, b, _ int) int { return min(a, b) },
	"max":      func(a, b, _ int) int { return max(a, b) },
	"majority": discriminate, "dual discriminator": discriminate,
	"none": func(a, _, _ int) int { return a },
}

func discriminate(a, b, c int) int {
	if b == c {
		return b
	}
	return a
}

// closedTable closes some random tuples under an operation.
func closedTable(r *rand.Rand, n, values int, operation func(a, b, c int) int) (table format.Table) {
	for range 1 + r.IntN(3) {
		table.Scope = append(table.Scope, r.IntN(n))
	}
	add := func(entry func(j int) int) {
		tuple := make([]int, len(table.Scope))
		for j := range tuple {
			tuple[j] = entry(j)
		}
		if !slices.ContainsFunc(table.Tuples, func(other []int) bool { return slices.Equal(tuple, other) }) {
			table.Tuples = append(table.Tuples, tuple)
		}
	}
	for range r.IntN(2*values) + min(1, r.IntN(40))*2 {
		add(func(int) int { return r.IntN(values) })
	}
	for size := -1; size < len(table.Tuples); {
		size = len(table.Tuples)
		for _, triple := range assignments(3, size) {
			add(func(j int) int {
				return operation(table.Tuples[triple[0]][j], table.Tuples[triple[1]][j], table.Tuples[triple[2]][j])
			})
		}
	}
	slices.SortFunc(table.Tuples, slices.Compare)
	return table
}

func randomConstraints(r *rand.Rand, class string) *format.Constraints {
	c, n := &format.Constraints{Domain: []int64{0, 1}}, 2+r.IntN(5)
	if class == "dual discriminator" || class == "none" && r.IntN(3) == 0 {
		c.Domain, n = pick(r, []int64{0, 1, 2}, []int64{-1, 1, 2, 4}), 2+r.IntN(3)
	}
	for v := range n {
		c.Variables = append(c.Variables, fmt.Sprint("x", v+1))
	}
	for tables, count := r.IntN(3), r.IntN(2*n); count > 0; count-- {
		var clause format.Clause
		var parity format.Parity
		for i := range 1 + r.IntN(map[bool]int{true: 2, false: 4}[class == "majority"]) {
			sign := map[string]int{"min": -1, "max": 1}[class]
			if sign == 0 || i == 0 {
				sign = pick(r, -1, 1)
			}
			clause, parity = append(clause, sign*(1+r.IntN(n))), format.Parity{Scope: append(parity.Scope, r.IntN(n)), Odd: r.IntN(2) == 0}
		}
		switch {
		case !c.Boolean() || r.IntN(2) < tables:
			c.List = append(c.List, closedTable(r, n, len(c.Domain), polymorphisms[class]))
		case class == "minority" || class == "none" && r.IntN(8) == 0 || class == "majority" && r.IntN(4) == 0:
			c.List = append(c.List, parity)
		default:
			c.List = append(c.List, clause)
		}
	}
	return c
}

// solutions finds by enumeration the points where the axioms vanish.
func solutions(asked *Task) (points [][]algebra.Number) {
	values, axioms := asked.Values(), asked.Plain(maxWork)
next:
	for _, a := range assignments(asked.Own, len(values)) {
		point := make([]algebra.Number, asked.Own)
		for v, position := range a {
			point[v] = values[position]
		}
		for _, k := range axioms {
			if !asked.Evaluate(k.Poly, point).IsZero() {
				continue next
			}
		}
		points = append(points, point)
	}
	return points
}

func TestConstraintsAgreeWithEnumeration(t *testing.T) {
	for class := range polymorphisms {
		t.Run(class, func(t *testing.T) {
			members := 0
			trials(t, 80, func(r *rand.Rand) {
				c, ring := randomConstraints(r, class), pick[format.Ring](r, format.Q, format.Q, 7)
				if c.Boolean() && class != "minority" && r.IntN(4) == 0 {
					ring = 2
				}
				asked := task(ring, c, Options{})
				points := solutions(asked)
				if isInfeasible(refuted(t, asked)) != (points == nil) || isInfeasible(refuted(t, task(ring, c, Options{Method: Branch, Core: true}))) != (points == nil) {
					t.Errorf("%+v has %d solutions", c, len(points))
				}
				if class != "none" && !slices.Contains(asked.Details["polymorphisms"].([]string), class) {
					t.Errorf("%+v has only %v", c, asked.Details["polymorphisms"])
				}
				if count := verified(t, asked, asked.Count()).Statement.Claim.Count; count.Int64() != int64(len(points)) {
					t.Errorf("%+v has %d solutions, not %v", c, len(points), count)
				}
				other := randomPoly(r, asked.Ring, asked.Own, 6, 3)
				remainder, _ := asked.groebner(format.Grevlex).Divide(other)
				for _, target := range []algebra.Poly{other, asked.Sub(other, remainder)} {
					member := !slices.ContainsFunc(points, func(point []algebra.Number) bool { return !asked.Evaluate(target, point).IsZero() })
					if member && points != nil && len(target) > 0 {
						members++
					}
					reports := []string{verified(t, asked, asked.Member([]algebra.Poly{target})).Statement.Claim.Name}
					for _, s := range asked.tractable() {
						reports = append(reports, verified(t, asked, asked.memberBySolver(s, []algebra.Poly{target})).Statement.Claim.Name)
					}
					if flat := task(ring, c, Options{Flat: true}); asked.Own <= 3 {
						reports = append(reports, verified(t, flat, flat.Member([]algebra.Poly{target})).Statement.Claim.Name)
					}
					if slices.Contains(reports, map[bool]string{true: format.Nonmember, false: format.Member}[member]) {
						t.Errorf("%+v and %s: %v", c, asked.text(target), reports)
					}
				}
				if points == nil && asked.Own <= 3 {
					verified(t, asked, asked.LeastDegree())
				}
			})
			if members < 10 {
				t.Errorf("only %d targets were members of a proper ideal", members)
			}
		})
	}
}

func TestConstraintBasesAgreeWithSingular(t *testing.T) {
	for _, class := range []string{"minority", "majority", "dual discriminator"} {
		trials(t, 15, func(r *rand.Rand) {
			asked, degree := task(format.Q, randomConstraints(r, class), Options{}), 1+r.IntN(3)
			requireSingularsBasis(t, asked, format.Grlex, degree, verified(t, asked, asked.Truncated(format.Grlex, degree)).Statement.Claim.Polys)
			order := pick(r, format.Lex, format.Grevlex)
			requireSingularsBasis(t, asked, order, 1000, verified(t, asked, asked.Basis(order)).Statement.Claim.Polys)
		})
	}
}

func TestPigeonholeDegrees(t *testing.T) {
	for holes := 1; holes <= 3; holes++ {
		c := &format.Constraints{Domain: []int64{0, 1}}
		for pigeon := range holes + 1 {
			var somewhere format.Clause
			for hole := 1; hole <= holes; hole++ {
				c.Variables, somewhere = append(c.Variables, fmt.Sprint("x", pigeon*holes+hole)), append(somewhere, pigeon*holes+hole)
				for other := range pigeon {
					c.List = append(c.List, format.Clause{-other*holes - hole, -pigeon*holes - hole})
				}
			}
			c.List = append(c.List, somewhere)
		}
		// The verifier holds each degree to be the least, from both sides.
		least := task(format.Q, c, Options{})
		if claim := verified(t, least, least.LeastDegree()).Statement.Claim; claim.Name != format.LeastDegree || claim.Degree <= holes {
			t.Errorf("%d holes: %+v", holes, claim)
		}
	}
}

// Random 3-CNF at this size makes the solver learn, minimise and restart.
func TestClauseLearningAgreesWithBranching(t *testing.T) {
	trials(t, 12, func(r *rand.Rand) {
		const n = 45
		c := &format.Constraints{Domain: []int64{0, 1}}
		for v := range n {
			c.Variables = append(c.Variables, fmt.Sprint("x", v+1))
		}
		for range 200 {
			c.List = append(c.List, format.Clause{pick(r, -1, 1) * (1 + r.IntN(n)), pick(r, -1, 1) * (1 + r.IntN(n)), pick(r, -1, 1) * (1 + r.IntN(n))})
		}
		if isInfeasible(refuted(t, task(2, c, Options{}))) != isInfeasible(refuted(t, task(format.Q, c, Options{Method: Branch}))) {
			t.Errorf("the methods differ on %+v", c)
		}
	})
}
