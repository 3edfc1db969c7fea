package nulla

import "github.com/nullcert/nullcert/prover/internal/algebra"

// A grading is a number modulo which each axiom is homogeneous, or 0 if each is outright.
// Then so is each column, and only those of the target's pieces can matter.
type grading int

// coarsened returns the finest grading that g implies, and in which p is homogeneous too.
func (g grading) coarsened(p algebra.Poly) grading {
	for _, t := range p {
		gap := grading(p.Degree() - t.Monomial.Degree())
		for gap != 0 { // Euclid's algorithm
			g, gap = gap, g%gap
		}
	}
	return g
}

// piece returns the one in which a degree lies.
func (g grading) piece(degree int) int {
	if g == 0 {
		return degree
	}
	return degree % int(g)
}

// A scope says which products a matrix has: those up to a degree, in some pieces of the grading.
type scope struct {
	degree int
	pieces map[int]bool
}

// scope returns that of the pieces in which a target has terms.
func (g grading) scope(degree int, target algebra.Poly) scope {
	pieces := map[int]bool{}
	for _, t := range target {
		pieces[g.piece(t.Monomial.Degree())] = true
	}
	return scope{degree: degree, pieces: pieces}
}

// topPiece returns the scope of the piece in which the degree itself lies.
func (g grading) topPiece(degree int) scope {
	return scope{degree: degree, pieces: map[int]bool{g.piece(degree): true}}
}

// relevant reports, for each weight up to its degree, whether a scope can have products of
// that weight. Fixed variables can put a product in any piece.
func (s *system) relevant(within scope) []bool {
	relevant := make([]bool, within.degree+1)
	for w := range relevant {
		relevant[w] = len(s.options.fixed) > 0 || within.pieces[s.grading.piece(w)]
	}
	return relevant
}

// gains reports whether a scope can have more products at its degree than below it.
func (s *system) gains(within scope) bool { return s.relevant(within)[within.degree] }
