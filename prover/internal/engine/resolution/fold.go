package resolution

import (
	"encoding/binary"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

// This file makes one implication of a short clause and the binary clauses that make its literals false.

// fold returns the units by which binary clauses make literals of a unit's clause false. It notes which
// variables the two together need. The result is only lent.
func (p *replay) fold(u unit) []unit {
	p.folded = p.folded[:0]
	for _, l := range p.derivation[u.clause].Literals {
		o := &p.origins[l.Variable()]
		if l == u.literal || o.unit == assumed || len(p.derivation[p.units[o.unit].clause].Literals) > 2 {
			o.isNeeded = true
			continue
		}
		binary := p.units[o.unit]
		p.folded = append(p.folded, binary)
		for _, m := range p.derivation[binary.clause].Literals {
			if m != binary.literal {
				p.origins[m.Variable()].isNeeded = true
			}
		}
	}
	return p.folded
}

// implication returns the link for a unit and those that are folded into it. It derives each only once.
func (p *replay) implication(u unit, folded []unit) *proof.Link {
	if u.literal == noLiteral && len(folded) == 0 {
		return &p.clauses[u.clause]
	}
	key := binary.LittleEndian.AppendUint32(p.key[:0], uint32(u.literal))
	key = binary.LittleEndian.AppendUint32(key, uint32(u.clause))
	for _, f := range folded {
		key = binary.LittleEndian.AppendUint32(key, uint32(f.literal))
		key = binary.LittleEndian.AppendUint32(key, uint32(f.clause))
	}
	p.key = key
	link, known := p.implications[string(key)]
	if !known {
		link = new(proof.Link)
		p.implications[string(key)] = link
		*link = p.derive(u, folded)
	}
	return link
}

// derive makes an implication a·(1 - x), as a·(1 - x - x̄) and a chain for a·x̄. For a false clause it makes just a.
func (p *replay) derive(u unit, folded []unit) proof.Link {
	premises := p.premises(u, folded)
	start := p.monomial(premises)
	result := proof.Link{Without: start, Gain: proof.NoGain}
	var links []*proof.Link
	if u.literal != noLiteral {
		result.Gain = p.force(u.literal).Gain
		falsity := []int32{int32(p.encoding.Falsity(u.literal))}
		start = slices.Concat(start, falsity)
		links = append(links, &proof.Link{Fact: p.twinsOf(u.literal), Without: falsity, Gain: proof.NoGain})
	}
	for _, f := range folded {
		if !slices.Contains(premises, f.literal.Not()) {
			links = append(links, p.implication(f, nil))
		}
	}
	result.Fact = proof.Chain(start, append(links, &p.clauses[u.clause]))
	return result
}

// premises returns the literals that an implication needs to be false.
func (p *replay) premises(u unit, folded []unit) (premises []sat.Literal) {
	for _, l := range p.derivation[u.clause].Literals {
		isFolded := slices.ContainsFunc(folded, func(f unit) bool { return f.literal == l.Not() })
		if l != u.literal && !isFolded {
			premises = append(premises, l)
		}
	}
	for _, f := range folded {
		for _, l := range p.derivation[f.clause].Literals {
			if l != f.literal && !slices.Contains(premises, l) {
				premises = append(premises, l)
			}
		}
	}
	return premises
}
