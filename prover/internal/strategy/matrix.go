package strategy

import (
	"fmt"
	"math"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/coloring"
	"github.com/nullcert/nullcert/prover/internal/graph"
	"github.com/nullcert/nullcert/prover/internal/nulla"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/status"
	"github.com/nullcert/nullcert/prover/internal/symmetry"
)

// The most entries in a NulLA matrix that is tried before another method, and in
// one that is tried for the sake of a flat certificate.
const (
	quickEntries = 1 << 15
	flatEntries  = 1 << 22
)

// bytesPerEntry is about what an entry of a matrix takes, with its share of the rows.
const bytesPerEntry = 100

// allEntries returns the most entries that fit in memory.
func (t *Task) allEntries() float64 { return float64(t.MaxMemory / bytesPerEntry) }

// variesNulLA reports whether an option asks for NulLA by changing it.
func (o Options) variesNulLA() bool { return o.Cutters || o.Fix != "" || o.Alternative || o.Literal }

// rise calls try with each degree that is worth a matrix, until it returns true.
// It gives up when the matrix would have too many entries.
func (t *Task) rise(system func(degree int) *nulla.System, target algebra.Poly, entries float64, try func(*nulla.System, int) bool) {
	for degree := target.Degree(); ; degree++ {
		s := system(degree)
		switch {
		case t.MaxDegree > 0 && degree > t.MaxDegree:
			status.GiveUp("there is no certificate of degree %d or less", t.MaxDegree)
		case !s.Adds(degree, target) && degree < maxMatrixDegree:
			continue
		case s.Entries(degree, target) > entries || degree >= maxMatrixDegree:
			status.GiveUp("there is no certificate of degree below %d, and the matrix for that degree is too large (about %.2g entries)", degree, s.Entries(degree, target))
		}
		status.Set("solving NulLA's matrix of degree %d; no lower degree has a certificate", degree)
		if try(s, degree) {
			return
		}
	}
}

// maxMatrixDegree ends the rise for systems whose matrices hardly grow.
const maxMatrixDegree = 1 << 10

// plainSystem returns the system for each degree, with the extra axioms. A long
// constraint is multiplied out only once the degree reaches it.
func (t *Task) plainSystem(options nulla.Options, extra ...proof.Known) func(int) *nulla.System {
	_, constraints := t.Problem.(*format.Constraints)
	var s *nulla.System
	return func(degree int) *nulla.System {
		if constraints {
			s = nulla.New(t.Ring, t.Plain(max(degree, len(t.Values()))), options)
		} else if s == nil {
			s = nulla.New(t.Ring, append(t.Plain(math.MaxInt), extra...), options)
		}
		return s
	}
}

func (t *Task) noteMatrix(m *nulla.Matrix) {
	t.Details["matrix_rows"], t.Details["matrix_columns"] = m.Rows, len(m.Columns)
}

// nulla derives the target by NulLA, at the least degree it can.
func (t *Task) nulla(target algebra.Poly, entries float64) (goal *proof.Fact, method string) {
	t.rise(t.plainSystem(nulla.Options{Literal: t.Literal}), target, entries, func(s *nulla.System, degree int) bool {
		m := s.Matrix(degree, target)
		t.noteMatrix(m)
		goal, method = m.Solve(), matrixText("NulLA", degree, m)
		return goal != nil
	})
	return goal, method
}

func matrixText(name string, degree int, m *nulla.Matrix) string {
	return fmt.Sprintf("%s at degree %d, with a %d x %d matrix", name, degree, m.Rows, len(m.Columns))
}

// refuteByNulLA returns a flat refutation of the least degree.
func (t *Task) refuteByNulLA(entries float64) *proof.Proof {
	one, method := t.nulla(algebra.Unit, entries)
	p := proof.Refutation(method, one)
	p.Flatten(t.Ring, t.Axiom, algebra.Unit)
	return p
}

// maxCutters is the most cliques that add a degree-cutter.
const maxCutters = 1 << 12

// refuteByVariant is NulLA with the means of §3.2 and §3.4.
func (t *Task) refuteByVariant() *proof.Proof {
	var cutters []proof.Known
	options, name := nulla.Options{Literal: t.Literal}, "NulLA"
	support := func(p *proof.Proof) *proof.Proof { return p }
	if t.Cutters || t.Fix != "" {
		if _, ok := t.Problem.(*format.Graph); !ok || t.Literal {
			refuse("--cutters and --fix are for graphs, and do not go with --literal")
		}
		prover := coloring.New(t.Ideal)
		if t.Cutters && prover.K > 1 {
			for _, clique := range prover.Graph.Cliques(prover.K, maxCutters) {
				cutters = append(cutters, prover.Cutter(clique))
			}
			name, support = fmt.Sprintf("%s with %d degree-cutters", name, len(cutters)), prover.Support
		}
		if options.Fixed = prover.Graph.Clique(prover.K); t.Fix == "" {
			options.Fixed = nil
		} else if t.Fix == "vertex" {
			options.Fixed = options.Fixed[:min(1, len(options.Fixed))]
		}
		if t.Fix != "" {
			name = fmt.Sprintf("%s, fixing %s,", name, t.text(algebra.Single(algebra.One, algebra.Product(options.Fixed...))))
		}
	}
	var result *proof.Proof
	t.rise(t.plainSystem(options, cutters...), algebra.Unit, t.allEntries(), func(s *nulla.System, degree int) bool {
		m := s.Matrix(degree, algebra.Unit)
		t.noteMatrix(m)
		t.Details["matrix_degree"] = degree
		one, method := m.Solve(), matrixText(name, degree, m)
		if one == nil && t.Alternative {
			var monomial algebra.Monomial
			one, monomial = m.SolveAlternative()
			method += ", for the monomial " + t.text(algebra.Single(algebra.One, monomial))
		}
		result = proof.Refutation(method, one)
		return one != nil
	})
	return support(result)
}

// occurring returns the axioms, without those of twin and sign variables that no
// constraint has.
func (t *Task) occurring() (axioms []proof.Known) {
	used := make([]bool, t.Variables)
	for i := t.Len - 1; i >= 0; i-- {
		if helper := t.Own <= i && i < t.Variables; !helper || used[i] {
			axioms = append(axioms, t.Known(i))
			for _, v := range axioms[len(axioms)-1].Poly.Variables() {
				used[v] = true
			}
		}
	}
	slices.Reverse(axioms)
	return axioms
}

// generators returns the user's symmetries, once checked, or those a search finds.
func (t *Task) generators(axioms []proof.Known) [][]int {
	polys, keys := make([]algebra.Poly, len(axioms)), map[string]bool{}
	for i, a := range axioms {
		polys[i], keys[a.Poly.Key()] = a.Poly, true
	}
	status.Set("looking for symmetries")
	if g, ok := t.Problem.(*format.Graph); ok && t.Symmetry == nil {
		return symmetry.OfGraph(graph.New(g.Vertices, g.Edges))
	} else if t.Symmetry == nil {
		return symmetry.OfSystem(t.Variables, polys)
	}
	var generators [][]int
	for n, generator := range t.Symmetry {
		for v := t.Own; v < t.Variables; v++ { // twins and signs follow their variables
			generator = append(generator, v/t.Own*t.Own+generator[v%t.Own])
		}
		for _, p := range polys {
			if image := t.Renamed(p, generator); !keys[image.Key()] {
				refuse("permutation %d is no symmetry: it maps %s to %s, which is not in the problem", n+1, t.text(p), t.text(image))
			}
		}
		generators = append(generators, generator)
	}
	return generators
}

// refuteByOrbits solves the orbit matrix. If the characteristic divides the
// group's order, that may fail where the full matrix would not; a subgroup of
// coprime order, even the trivial one, then settles the degree (Theorem 3.5).
func (t *Task) refuteByOrbits(entries float64) *proof.Proof {
	if t.Flat || t.Core {
		refuse("an orbit step goes with neither --flat nor --core")
	}
	axioms := t.occurring()
	groups := [][][]int{t.generators(axioms)}
	if coprime := symmetry.Coprime(groups[0], uint64(t.Prime())); !slices.EqualFunc(coprime, groups[0], slices.Equal) {
		groups = append(groups, coprime)
	}
	var systems []*nulla.System
	for _, generators := range groups {
		systems = append(systems, nulla.New(t.Ring, axioms, nulla.Options{Literal: t.Literal, Symmetry: generators}))
	}
	var result *proof.Proof
	t.rise(func(int) *nulla.System { return systems[0] }, algebra.Unit, entries, func(_ *nulla.System, degree int) bool {
		for i, s := range systems {
			m := s.Matrix(degree, algebra.Unit)
			t.noteMatrix(m)
			name := fmt.Sprintf("orbits under %d generators%s", len(s.Symmetry), []string{"", " of a subgroup of coprime order"}[i])
			if one := m.Solve(); one != nil && s.Symmetry == nil {
				result = proof.Refutation(matrixText("NulLA (no symmetry helps)", degree, m), one)
			} else if one != nil {
				result = proof.Refutation(matrixText(name, degree, m), one)
				result.Rewrites = s.Rewrites()
			}
			if result != nil {
				return true
			}
		}
		return false
	})
	return result
}

// LeastDegree returns a flat refutation and a proof that none has a lower
// degree, or else a proof that the problem is feasible.
func (t *Task) LeastDegree() *proof.Proof {
	if t.Method != Auto && t.Method != NulLA || t.variesNulLA() || t.Core {
		refuse("the least degree is that of plain NulLA on the whole problem")
	}
	var result *proof.Proof
	degree := 0
	search := func(entries float64) *proof.Proof {
		t.rise(t.plainSystem(nulla.Options{}), algebra.Unit, entries, func(s *nulla.System, d int) bool {
			m := s.Matrix(d, algebra.Unit)
			t.noteMatrix(m)
			one := m.Solve()
			result, degree = proof.Refutation(matrixText("NulLA", d, m), one), d
			return one != nil
		})
		return result
	}
	if found, _ := attempt(func() *proof.Proof { return search(quickEntries) }); found == nil {
		// The degree would rise for ever on a feasible problem.
		decider := t.aside()
		if result = decider.Refute(); result.Claim.Name == format.Feasible {
			t.Details, t.Lines = decider.Details, decider.Lines
			return result
		} else if degree = 3; result.Method != cyclesMethod {
			search(t.allEntries())
		} else if t.MaxDegree > 0 && t.MaxDegree < degree {
			status.GiveUp("there is no certificate of degree %d or less", t.MaxDegree)
		}
	}
	result.Flatten(t.Ring, t.Axiom, algebra.Unit)
	functional := algebra.Unit
	if degree > 0 {
		status.Set("proving that no certificate has a degree below %d", degree)
		below := t.plainSystem(nulla.Options{})(degree-1).Matrix(degree-1, algebra.Unit)
		if functional = below.Functional(); functional == nil {
			status.GiveUp("the primes used disagree on whether degree %d has a certificate", degree-1)
		}
	}
	result.Claim = format.Claim{Name: format.LeastDegree, Degree: degree}
	result.Evidence = func(one []format.Ref) []format.Step {
		return []format.Step{format.Derived(one), format.Functional{Values: functional.Export()}}
	}
	return result
}
