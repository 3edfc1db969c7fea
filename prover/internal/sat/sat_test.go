package sat

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

type formula struct {
	variables int
	clauses   [][]Literal
}

func randomFormula(r *rand.Rand, variables, clauses int, length func() int) formula {
	f := formula{variables: variables}
	for range clauses {
		var clause []Literal
		for _, v := range r.Perm(variables)[:min(length(), variables)] {
			clause = append(clause, peer.Pick(r, True(v), True(v).Not()))
		}
		f.clauses = append(f.clauses, clause)
	}
	return f
}

// pigeonhole puts one pigeon too many in the holes.
func pigeonhole(holes int) formula {
	f := formula{variables: (holes + 1) * holes}
	for pigeon := range holes + 1 {
		var somewhere []Literal
		for hole := range holes {
			here := True(pigeon*holes + hole)
			somewhere = append(somewhere, here)
			for other := range pigeon {
				f.clauses = append(f.clauses, []Literal{here.Not(), True(other*holes + hole).Not()})
			}
		}
		f.clauses = append(f.clauses, somewhere)
	}
	return f
}

func (f formula) solver(r *run.Run) *Solver {
	s := New(r, f.variables)
	for _, clause := range f.clauses {
		s.Add(clause...)
	}
	return s
}

func (f formula) holds(value func(v int) bool) bool {
	isTrue := func(l Literal) bool { return value(l.Variable()) == l.Positive() }
	isFalse := func(clause []Literal) bool { return !slices.ContainsFunc(clause, isTrue) }
	return !slices.ContainsFunc(f.clauses, isFalse)
}

func (f formula) hasSolution() bool {
	for bits := range 1 << f.variables {
		if f.holds(func(v int) bool { return bits>>v&1 == 1 }) {
			return true
		}
	}
	return false
}

func (f formula) dimacs() string {
	var text strings.Builder
	fmt.Fprintln(&text, "p cnf", f.variables, len(f.clauses))
	for _, clause := range f.clauses {
		for _, l := range clause {
			if !l.Positive() {
				text.WriteString("-")
			}
			fmt.Fprint(&text, l.Variable()+1, " ")
		}
		text.WriteString("0\n")
	}
	return text.String()
}

// follows reports whether each clause of a chain forces a literal once those of c are false, and the last is false.
func follows(c Clause, earlier []Clause) bool {
	isFalse := map[Literal]bool{}
	for _, l := range c.Literals {
		isFalse[l] = true
	}
	for i, source := range c.Chain {
		open := slices.DeleteFunc(slices.Clone(earlier[source].Literals), func(l Literal) bool { return isFalse[l] })
		if i == len(c.Chain)-1 {
			return len(open) == 0
		}
		if len(open) != 1 || isFalse[open[0].Not()] {
			return false
		}
		isFalse[open[0].Not()] = true
	}
	return false
}

// check requires a solution, or a derivation that leads from the formula to the empty clause and wastes nothing.
func (f formula) check(t *testing.T, s *Solver) {
	t.Helper()
	if !s.Refuted() {
		if !f.holds(s.Value) {
			t.Errorf("the solution fails %v", f)
		}
		return
	}
	derivation := s.Derivation()
	used := map[int32]bool{}
	for i, c := range derivation {
		if c.Chain == nil && !slices.Equal(c.Literals, f.clauses[c.Number]) {
			t.Fatalf("%+v was not given", c)
		}
		if c.Chain != nil && !follows(c, derivation[:i]) {
			t.Fatalf("%+v does not follow", c)
		}
		for _, source := range c.Chain {
			used[source] = true
		}
	}
	last := derivation[len(derivation)-1]
	if len(last.Literals) > 0 || len(used) != len(derivation)-1 {
		t.Errorf("the derivation ends with %v, and uses %d of its %d clauses", last, len(used), len(derivation))
	}
}

// decide reports whether the formula has a solution, once the evidence is checked.
func (f formula) decide(t *testing.T) bool {
	t.Helper()
	s := f.solver(nil)
	if !s.Solve(math.MaxInt) {
		t.Fatal("the solver stopped short")
	}
	f.check(t, s)
	return !s.Refuted()
}

func TestAgreesWithBruteForce(t *testing.T) {
	peer.Trials(t, 1000, func(r *rand.Rand) {
		n := 1 + r.IntN(9)
		f := randomFormula(r, n, r.IntN(6*n), func() int { return peer.Pick(r, 1, 2, 2, 3, 3, 3, 3, 3, 4, 5) })
		if f.decide(t) != f.hasSolution() {
			t.Errorf("wrong about %v", f)
		}
	})
}

func TestTheEmptyClauseRefutes(t *testing.T) {
	f := formula{variables: 1, clauses: [][]Literal{{True(0)}, {}, {True(0).Not()}}}
	if f.decide(t) {
		t.Error("it has a solution")
	}
}

func TestNearTheThresholdAgreesWithCadical(t *testing.T) {
	peer.Need(t, "cadical")
	peer.Trials(t, 10, func(r *rand.Rand) {
		n := 50 + r.IntN(70)
		f := randomFormula(r, n, n*426/100, func() int { return 3 })
		cadical := exec.Command("cadical", "-q")
		cadical.Stdin = strings.NewReader(f.dimacs())
		answer, _ := cadical.Output() // its exit code is never 0
		want := map[bool]string{true: "s SATISFIABLE", false: "s UNSATISFIABLE"}[f.decide(t)]
		if !strings.HasPrefix(string(answer), want) {
			t.Errorf("we say %s, and CaDiCaL %s", want, answer)
		}
	})
}

// The formula is hard enough for both kinds of spell, and for cleanings.
func TestPausesDoNotChangeTheSearch(t *testing.T) {
	f := pigeonhole(8)
	straight := f.solver(nil)
	straight.Solve(math.MaxInt)
	paused := f.solver(nil)
	for allowed := 0; !paused.Solve(allowed); {
		allowed += 1000
	}
	if paused.restarts != straight.restarts || paused.cleaning != straight.cleaning {
		t.Errorf("%+v with pauses, and %+v without", paused.restarts, straight.restarts)
	}
	if !paused.Refuted() || paused.restarts.spells < 2 || paused.cleaning.count < 3 {
		t.Errorf("it ended at %+v and %+v", paused.restarts, paused.cleaning)
	}
	f.check(t, paused)
}

// Cleaning at every pause gives vivification and simplification the odd cases of small formulas.
func TestCleaningKeepsTheAnswer(t *testing.T) {
	peer.Trials(t, 300, func(r *rand.Rand) {
		n := 15 + r.IntN(40)
		f := randomFormula(r, n, n*(35+r.IntN(15))/10, func() int { return peer.Pick(r, 2, 3, 3, 3, 3, 3, 3, 4, 4) })
		s := f.solver(nil)
		for !s.Solve(s.visits + 1 + r.IntN(300)) {
			s.cleaning.visits = -1 << 20 // as if the search had taken long
			s.clean()
		}
		f.check(t, s)
	})
}

// In (a ∨ b ∨ c ∨ d), to make a and b false is to make c true.
func TestVivifyingShortensAClause(t *testing.T) {
	a, b, c, d, x := True(0), True(1), True(2), True(3), True(4)
	s := formula{5, [][]Literal{{a, b, x}, {x.Not(), c}}}.solver(nil)
	long := []Literal{a, b, c, d}
	s.attach(s.arena.add(nil, long, s.log.give(long), 3))
	s.visits = 1000
	s.clean()
	for learnt := range s.arena.from(s.cleaning.settled) {
		long = slices.Sorted(slices.Values(s.arena.literals(learnt)))
	}
	if !slices.Equal(long, []Literal{a, b, c}) {
		t.Errorf("the clause is %v", long)
	}
}

// Deciding a forces b, and that c. Then d gives a conflict with a and c, of which c is two reasons away from a.
func TestMinimizingFollowsReasons(t *testing.T) {
	a, b, c, d, x := True(0), True(1), True(2), True(3), True(4)
	s := formula{5, [][]Literal{
		{a.Not(), b}, {b.Not(), c}, {a.Not(), d.Not(), x}, {c.Not(), d.Not(), x.Not()},
	}}.solver(nil)
	s.decide(a)
	s.propagate()
	s.decide(d)
	s.learnFrom(s.propagate())
	if got := s.analysis.learnt; !slices.Equal(got, []Literal{d.Not(), a.Not()}) {
		t.Errorf("the clause is %v", got)
	}
}

// A hidden is a propagator that holds clauses back until they are false, or perhaps until they force a literal.
type hidden struct {
	t       *testing.T
	random  *rand.Rand
	clauses [][]Literal
	given   *formula
	trail   []Literal
}

func (h *hidden) Propagate(trail []Literal, unchanged int) (clauses [][]Literal) {
	if !slices.Equal(trail[:unchanged], h.trail[:unchanged]) {
		h.t.Fatalf("%v was %v, though %d are unchanged", trail, h.trail, unchanged)
	}
	h.trail = slices.Clone(trail)
	if len(trail) < h.given.variables && h.random.IntN(2) == 0 {
		return nil
	}
	h.clauses = slices.DeleteFunc(h.clauses, func(clause []Literal) bool {
		open := slices.DeleteFunc(slices.Clone(clause), func(l Literal) bool { return slices.Contains(trail, l.Not()) })
		isDue := len(open) == 0 || len(open) == 1 && h.random.IntN(2) == 0
		if isDue {
			clauses = append(clauses, clause)
		}
		return isDue
	})
	h.given.clauses = append(h.given.clauses, clauses...)
	return clauses
}

func TestAPropagatorsClausesCount(t *testing.T) {
	peer.Trials(t, 1000, func(r *rand.Rand) {
		n := 1 + r.IntN(30)
		whole := randomFormula(r, n, r.IntN(6*n), func() int { return peer.Pick(r, 1, 2, 3, 3, 3, 3, 3, 3, 4, 4, 5) })
		shown := r.IntN(len(whole.clauses) + 1)
		given := formula{n, slices.Clone(whole.clauses[:shown])}
		s := given.solver(nil)
		s.Propagator = &hidden{t: t, random: r, clauses: slices.Clone(whole.clauses[shown:]), given: &given}
		s.Solve(math.MaxInt)
		if !s.Refuted() {
			given = whole
		}
		given.check(t, s)
	})
}

// Ruling out each solution in turn counts them.
func TestClausesMayComeAfterASolution(t *testing.T) {
	f := pigeonhole(4)
	f.clauses = slices.DeleteFunc(f.clauses, func(c []Literal) bool { return c[0] == True(0) })
	for hole := range 4 {
		f.clauses = append(f.clauses, []Literal{True(hole).Not()})
	}
	s := f.solver(nil)
	count := 0
	for ; s.Solve(math.MaxInt) && !s.Refuted(); count++ {
		var other []Literal
		for _, l := range s.trail {
			other = append(other, l.Not())
		}
		s.Add(other...)
	}
	if count != 24 {
		t.Errorf("4 pigeons have %d ways into 4 holes", count)
	}
}

func TestLubysSequence(t *testing.T) {
	l := luby{1, 1}
	for i, want := range []int{1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8, 1} {
		if l.term != want {
			t.Fatalf("term %d is %d", i, l.term)
		}
		l.advance()
	}
}

func TestOrderSurvivesRescaling(t *testing.T) {
	o := newOrder(nil, 5)
	for conflict := range 20_000 { // enough for an increment that only grew to overflow
		o.bump(conflict % 4)
		o.decay(stableDecay)
	}
	var got []int
	for !o.isEmpty() {
		got = append(got, o.top())
		o.pop()
	}
	if !slices.Equal(got, []int{3, 2, 1, 0, 4}) {
		t.Errorf("the order is %v", got)
	}
}

func TestTooManyVariables(t *testing.T) {
	small := run.New(t.Context(), run.Settings{Memory: 1 << 20})
	for r, variables := range map[*run.Run]int{nil: maxVariables + 1, small: 1 << 20} {
		if err := run.Catch(func() { New(r, variables) }); !run.GaveUp(err) {
			t.Errorf("with %d variables, the error is %v", variables, err)
		}
	}
}

func TestStop(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	s := pigeonhole(20).solver(run.New(ctx, run.Settings{}))
	s.Solve(10_000)
	cancel()
	if err := run.Catch(func() { s.Solve(20_000) }); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
