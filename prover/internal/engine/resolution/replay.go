package resolution

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

// This file turns each clause of a solver's derivation into one step.
//
// Let m be its monomial, and let p_1, …, p_n be the variables that its chain forces to 1. Then
//
//	m = m·(1 - p_1) + m·p_1·(1 - p_2) + … + m·p_1⋯p_n
//
// and each summand is a monomial times an implication a·(1 - p), or at the end times a clause. The monomials
// grow along the chain, so it pays to shorten that. So several of its clauses may be folded into
// one implication, which other chains will often need again.

// An Encoding ties a solver's formula to an ideal.
type Encoding interface {
	// Falsity returns the variable that is 1 just if a literal is false.
	Falsity(l sat.Literal) int
	// Twins returns the fact 1 - x - x̄, for the two variables of one of the solver's.
	Twins(variable int) *proof.Fact
	// Given returns the fact that is the monomial of a given clause.
	Given(c sat.Clause) *proof.Fact
}

// Replay returns the fact 1 from a solver's derivation, whose formula has so many variables.
func Replay(r *run.Run, e Encoding, variables int, derivation []sat.Clause) *proof.Fact {
	p := &replay{
		encoding:     e,
		derivation:   derivation,
		clauses:      make([]proof.Link, len(derivation)),
		twins:        make([]*proof.Fact, variables),
		forcing:      make([]*proof.Link, 2*variables),
		implications: map[string]*proof.Link{},
		origins:      make([]origin, variables),
	}
	for i, c := range derivation {
		r.Poll()
		monomial := p.monomial(c.Literals)
		p.clauses[i] = proof.Link{Without: monomial, Gain: proof.NoGain}
		if c.Chain == nil {
			p.clauses[i].Fact = e.Given(c)
		} else {
			p.clauses[i].Fact = chain(r, monomial, p.links(c))
		}
	}
	return p.clauses[len(derivation)-1].Fact
}

type replay struct {
	encoding   Encoding
	derivation []sat.Clause

	clauses      []proof.Link           // by position in the derivation
	twins        []*proof.Fact          // by variable
	forcing      []*proof.Link          // by literal
	implications map[string]*proof.Link // by key

	// These are of the chain in hand.
	count   int
	origins []origin // by variable
	units   []unit
	key     []byte
	folded  []unit
	list    []*proof.Link
}

// A unit is a literal, and the position of the clause that forces it.
type unit struct {
	literal sat.Literal
	clause  int32
}

// noLiteral is that of the unit for the false clause at the end of a chain.
const noLiteral sat.Literal = -1

// An origin says how a variable has its value in a chain.
type origin struct {
	count    int   // of the chain; an earlier one's origin means nothing
	unit     int32 // its position in the chain, or assumed
	isNeeded bool  // by a later link
}

const assumed = -1

func (p *replay) monomial(literals []sat.Literal) []int32 {
	variables := make([]int32, len(literals))
	for i, l := range literals {
		variables[i] = int32(p.encoding.Falsity(l))
	}
	return variables
}

// propagate finds the units of a clause's chain, and the origins of its variables.
func (p *replay) propagate(c sat.Clause) {
	p.count++
	for _, l := range c.Literals {
		p.origins[l.Variable()] = origin{count: p.count, unit: assumed}
	}
	p.units = p.units[:0]
	for i, source := range c.Chain {
		forced := noLiteral
		for _, l := range p.derivation[source].Literals {
			if p.origins[l.Variable()].count != p.count {
				p.origins[l.Variable()] = origin{count: p.count, unit: int32(i)}
				forced = l
			}
		}
		p.units = append(p.units, unit{forced, source})
	}
}

// widestFolded is the most literals of a clause that becomes an implication. A wider one is seldom met again
// in the same way, so that to spell it out once more would cost more than it saves.
const widestFolded = 8

// shortChain is the most clauses of a chain that folding would not shorten.
const shortChain = 3

// links returns those for the chain of a clause. It works from the end, to leave out what has been folded.
func (p *replay) links(c sat.Clause) []*proof.Link {
	p.propagate(c)
	links := p.list[:0]
	for _, u := range slices.Backward(p.units) {
		if u.literal != noLiteral && !p.origins[u.literal.Variable()].isNeeded {
			continue
		}
		literals := p.derivation[u.clause].Literals
		if len(literals) <= widestFolded && len(c.Chain) > shortChain {
			links = append(links, p.implication(u, p.fold(u)))
			continue
		}
		for _, l := range literals {
			p.origins[l.Variable()].isNeeded = true
		}
		if u.literal != noLiteral {
			links = append(links, p.force(u.literal))
		}
		links = append(links, &p.clauses[u.clause])
	}
	p.list = links
	slices.Reverse(links)
	return slices.Clone(links)
}

// force returns the link that follows a clause, to turn the falsity x̄ of a literal that it forces into 1 - x.
func (p *replay) force(l sat.Literal) *proof.Link {
	if p.forcing[l] == nil {
		p.forcing[l] = &proof.Link{Fact: p.twinsOf(l), Gain: int32(p.encoding.Falsity(l.Not()))}
	}
	return p.forcing[l]
}

func (p *replay) twinsOf(l sat.Literal) *proof.Fact {
	v := l.Variable()
	if p.twins[v] == nil {
		p.twins[v] = p.encoding.Twins(v)
	}
	return p.twins[v]
}
