package nulla

import "github.com/nullcert/nullcert/prover/internal/algebra"

// A product is that of a monomial and an axiom.
type product struct {
	δ     algebra.Monomial
	axiom int
}

// eachProduct visits those of a scope by ascending weight, but none that is known to be spanned.
func (s *system) eachProduct(within scope, known *syzygies, visit func(product)) {
	standard := map[int][]algebra.Monomial{} // by weight
	for weight, isRelevant := range s.relevant(within) {
		for i, a := range s.axioms {
			s.ring.Run.Poll()
			room := weight - s.weights[i]
			if !isRelevant || room < 0 {
				continue
			}
			if standard[room] == nil {
				standard[room] = s.standard(room)
			}
			for place, δ := range standard[room] {
				s.ring.Run.Poll()
				piece := s.grading.piece(δ.Degree() + a.Poly.Degree())
				if within.pieces[piece] && !known.spans(i, room, place) {
					visit(product{δ, i})
				}
			}
		}
	}
}

// plainColumns returns the function that appends the terms of a product, unless earlier
// columns span it. If g comes before f and has the lead x^δ, then g·f = f·g shows that
// they span x^δ·f. With fixed variables, those other columns may be too heavy to be there.
func (s *system) plainColumns() func([]algebra.Term, product) []algebra.Term {
	var earlier leads
	if s.options.isPlain() {
		earlier = newLeads(s.ring.Run, s.axioms)
	}
	return func(terms []algebra.Term, p product) []algebra.Term {
		if _, isSpanned := earlier.divisor(p.δ, p.axiom); isSpanned {
			return terms
		}
		return s.appendProduct(terms, p)
	}
}

func (s *system) appendProduct(terms []algebra.Term, p product) []algebra.Term {
	return s.quotient.appendProduct(terms, p.δ, s.axioms[p.axiom].Poly)
}
