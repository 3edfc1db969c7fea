package csp

import (
	"slices"
	"sync"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/container/dag"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A discriminator solves problems whose constraints are closed under the dual discriminator
// (§4 of Bharathi and Mastrolilli). Over {0, 1} that is majority, and they are 2-CNF.
//
// Such a constraint is the join of its projections on pairs, and each of those is
// complete, a permutation or a two-fan: a value of one variable leaves the other
// one value or all. So choosing x = a forces some variables and does not touch
// the rest. With δ(x,a) for the polynomial that is 1 at x = a and 0 at the other values,
// the facts are δ(x,a), that x is not a, and δ(x,a)·(y - b), that x = a forces y = b.
// Each is derived only if it is used.
type discriminator struct {
	problem  *problem
	ring     algebra.Ring
	forces   map[choice][]force
	excluded map[choice]*exclusion
	searches map[choice]*search // from choices that are not excluded, once needed
	empty    *relation          // one with no tuple, if there is one

	// These are filled in as they are needed.
	laws    map[string]*proof.Fact // by the key of their polynomial
	deltas  map[choice]algebra.Poly
	chosens map[choice]*proof.Fact
	fans    map[choice]*trail // by exception

	// solve excludes each choice that is in no solution, the first time that it is called.
	// If that is all of them, it returns a way to derive 1, and else nil.
	solve func() (refute func() *proof.Fact)
}

// A choice gives a variable a position in the domain.
type choice struct{ variable, value int }

// A force is a choice that another leads to by one constraint.
type force struct {
	to        choice
	inference func() inference // from the constraint's law
}

// An exclusion is the reason why a choice is in no solution.
type exclusion struct {
	cause  *exclusion // of another choice, which this one forces; or nil
	derive func() *proof.Fact
	proved *proof.Fact
}

// fact returns δ of the choice. It derives the causes first, as their chain can be too long to recurse on.
func (e *exclusion) fact() *proof.Fact {
	dag.Walk(e, (*exclusion).awaits, func(e *exclusion) { e.proved = e.derive() })
	return e.proved
}

func (e *exclusion) awaits() (causes []*exclusion, isNew bool) {
	if e.cause != nil {
		causes = []*exclusion{e.cause}
	}
	return causes, e.proved == nil
}

// newDiscriminator fails unless all the constraints are closed under the dual discriminator.
func newDiscriminator(p *problem) (*discriminator, bool) {
	relations, ok := p.relations()
	if !ok || len(p.parities) > 0 {
		return nil, false
	}
	d := &discriminator{
		problem:  p,
		ring:     p.ring,
		forces:   map[choice][]force{},
		excluded: map[choice]*exclusion{},
		searches: map[choice]*search{},
		laws:     map[string]*proof.Fact{},
		deltas:   map[choice]algebra.Poly{},
		chosens:  map[choice]*proof.Fact{},
		fans:     map[choice]*trail{},
	}
	d.solve = sync.OnceValue(d.excludeFailures)
	for _, r := range relations {
		if !d.addRelation(r) {
			return nil, false
		}
	}
	return d, true
}

// addRelation notes what a relation excludes and forces, and reports whether that is all that it says.
func (d *discriminator) addRelation(r relation) bool {
	if len(r.tuples) == 0 {
		d.empty = new(r)
		return true
	}
	projections, ok := d.problem.project(r)
	if !ok {
		return false
	}
	for place, x := range r.scope {
		d.excludeAllBut(r, x, projections.domains[place])
	}
	ties := map[[2]int]law{} // by place and other place
	for _, f := range projections.forcings {
		place, other := f.cause.place, f.cause.other
		pair := [2]int{place, other}
		if ties[pair] == nil {
			ties[pair] = d.newLaw(r, func() algebra.Poly { return d.tie(r, projections, place, other) })
		}
		d.addForce(ties[pair], choice{r.scope[place], f.cause.value}, choice{r.scope[other], f.value})
	}
	return true
}

// excludeAllBut notes that a relation leaves a variable only some values.
func (d *discriminator) excludeAllBut(r relation, x int, values []int) {
	oneOf := d.newLaw(r, func() algebra.Poly { return d.oneOf(x, values) })
	for a := range d.problem.values {
		d.ring.Run.Poll()
		if !slices.Contains(values, a) {
			c := choice{x, a}
			derive := func() *proof.Fact { return d.infer(oneOf(), c).under(d.ring, d.delta(c), d.chosen(c)) }
			d.excluded[c] = &exclusion{derive: derive}
		}
	}
}

// addForce notes that, by a law, one choice forces another.
func (d *discriminator) addForce(l law, from, to choice) {
	d.ring.Run.Poll()
	infer := func() inference { return d.infer(l(), from) }
	d.forces[from] = append(d.forces[from], force{to, sync.OnceValue(infer)})
}

func (d *discriminator) polymorphism() string {
	if len(d.problem.values) == 2 {
		return "majority"
	}
	return "dual discriminator"
}

func (d *discriminator) rewrites() []proof.Known { return nil }

// delta returns δ(x,a).
func (d *discriminator) delta(c choice) algebra.Poly {
	if d.deltas[c] != nil {
		return d.deltas[c]
	}
	if c.variable == 0 {
		d.deltas[c] = d.problem.ideal.Delta(0, c.value)
	} else {
		d.deltas[c] = d.ring.Renamed(d.delta(choice{0, c.value}), []int{c.variable})
	}
	return d.deltas[c]
}

// chosen returns δ(x,a)·(x - a), a multiple of the monic axiom that keeps x in the domain.
func (d *discriminator) chosen(c choice) *proof.Fact {
	if d.chosens[c] == nil {
		lead := d.delta(c)[0].Coefficient
		d.chosens[c] = proof.Times(algebra.Constant(lead), proof.Axiom(c.variable)).Fact()
	}
	return d.chosens[c]
}

// miss returns x - a.
func (d *discriminator) miss(c choice) algebra.Poly {
	return d.ring.Sub(algebra.Variable(c.variable), algebra.Constant(d.problem.values[c.value]))
}

// excludeFailures is the work of solve. It excludes each choice whose search fails.
// Every other is part of a solution, unless some variable has none.
func (d *discriminator) excludeFailures() (refute func() *proof.Fact) {
	if d.empty != nil {
		return func() *proof.Fact { return d.problem.implied(*d.empty, algebra.Unit) }
	}
	for x := range d.problem.ideal.Own {
		for a := range d.problem.values {
			c := choice{x, a}
			_, failure := d.search(c)
			if failure != nil {
				d.excluded[c] = failure
			}
		}
		if len(d.live(x)) == 0 {
			return func() *proof.Fact { return d.allExcluded(x) }
		}
	}
	return nil
}

// live returns the choices for x that are not excluded.
func (d *discriminator) live(x int) (choices []choice) {
	for a := range d.problem.values {
		c := choice{x, a}
		if d.excluded[c] == nil {
			choices = append(choices, c)
		}
	}
	return choices
}

// allExcluded returns the sum of the δ of the excluded choices of x, or nil if there is none.
// That is 1 minus the δ of the live ones.
func (d *discriminator) allExcluded(x int) *proof.Fact {
	if len(d.live(x)) == len(d.problem.values) {
		return nil
	}
	sum := new(proof.Sum)
	for a := range d.problem.values {
		if exclusion, ok := d.excluded[choice{x, a}]; ok {
			sum.Add(algebra.Unit, exclusion.fact())
		}
	}
	return sum.Fact()
}

// member divides by the part of the basis that is in the variables of p.
func (d *discriminator) member(p algebra.Poly) (*proof.Fact, []int) {
	refute := d.solve()
	if refute != nil {
		return proof.Times(p, refute()).Fact(), nil
	}
	division := divide(d.ring, p, d.basisAround(p.Variables(), divisionOrder))
	if len(division.remainder) > 0 {
		return nil, d.witness(division.remainder)
	}
	return division.fact(), nil
}

// witness returns a solution at which r, a nonzero sum of standard monomials, is
// not 0. What a choice leaves of r is again such a sum, for the variables that it leaves.
func (d *discriminator) witness(r algebra.Poly) []int {
	solution := slices.Repeat([]int{none}, d.problem.ideal.Own)
	for _, x := range append(r.Variables(), algebra.Range(len(solution))...) {
		if solution[x] != none {
			continue
		}
		s, rest := d.sparing(x, r)
		for y, l := range s.reached {
			solution[y] = l.force.to.value
		}
		r = rest
	}
	return solution
}

// sparing returns the search from the first choice of x that does not make r zero, and what it leaves of r.
func (d *discriminator) sparing(x int, r algebra.Poly) (s *search, rest algebra.Poly) {
	for _, c := range d.live(x) {
		s, _ = d.search(c)
		rest = s.substitute(r)
		if len(rest) > 0 {
			break
		}
	}
	return s, rest
}
