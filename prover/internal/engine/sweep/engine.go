package sweep

import (
	"fmt"
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// Count counts the proper colourings of a graph. Its budget is in the vertices of all the
// patterns that it makes.
type Count struct{}

// Prove implements engine.Engine.
func (Count) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, count)
}

func count(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	g, ok := task.Ideal.Problem.(*format.Graph)
	if !ok {
		return nil, engine.Explain(engine.ErrUnsuited, "a sweep is only for graphs")
	}
	s := newSweep(task.Run, coloring.Of(task).Graph, big.NewInt(int64(g.Colors)), false)
	counts, err := s.run(budget)
	if err != nil {
		return nil, err
	}
	return s.proof(format.Claim{Name: format.Count, Count: counts[0]}), nil
}

// Chromatic finds the chromatic polynomial of a graph, which must have one colour and be over Q.
// Its budget is that of Count.
type Chromatic struct{}

// Prove implements engine.Engine.
func (Chromatic) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, chromatic)
}

// chromatic counts with a number of colours that is a power of 2, and over twice as large as any
// coefficient. Those are then the digits of the count.
func chromatic(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	g := coloring.Of(task).Graph
	digitBits := uint(g.N + len(g.Edges) + 2) // χ is a sum of one term ±x^i·y^j for each set of vertices and edges
	task.Run.Require(g.N*g.N/2, int(digitBits/8))
	s := newSweep(task.Run, g, new(big.Int).Lsh(big.NewInt(1), digitBits), true)
	counts, err := s.run(budget)
	if err != nil {
		return nil, err
	}
	ring := task.Ideal.Ring
	var terms []algebra.Term
	for j, count := range counts {
		for i, digit := range signedDigits(count, digitBits) {
			task.Run.Poll()
			m := algebra.Power(x, i).Times(algebra.Power(y, j))
			terms = append(terms, algebra.Term{Coefficient: ring.FromInt(format.NewInt(digit)), Monomial: m})
		}
	}
	χ := ring.Collect(terms)
	task.Findings.Chromatic = specialise(ring, χ, g.N)
	return s.proof(format.Claim{Name: format.Chromatic, Polys: []format.Poly{ring.Export(χ)}}), nil
}

// The variables of the polynomial: the number of colours, and that of wildcards.
const (
	x = iota
	y
)

// signedDigits returns those of n in the base 2^bits, lowest first. Each is of the least magnitude.
func signedDigits(n *big.Int, bits uint) (digits []*big.Int) {
	base := new(big.Int).Lsh(big.NewInt(1), bits)
	mask := new(big.Int).Sub(base, big.NewInt(1))
	for rest := new(big.Int).Set(n); rest.Sign() != 0; rest.Rsh(rest, bits) {
		digit := new(big.Int).And(rest, mask)
		if digit.Bit(int(bits)-1) == 1 {
			digit.Sub(digit, base)
		}
		rest.Sub(rest, digit)
		digits = append(digits, digit)
	}
	return digits
}

// specialise reads the other polynomials off χ. With one colour, the vertices that have it are
// an independent set.
func specialise(ring algebra.Ring, χ algebra.Poly, vertices int) *engine.Chromatic {
	ordinary, _ := ring.Substitute(χ, y, algebra.Term{})
	independence := ring.Map(χ, func(m algebra.Monomial) algebra.Monomial {
		return algebra.Power(x, vertices-m.Exponent(y))
	})
	return &engine.Chromatic{Whole: χ, Ordinary: ordinary, Independence: independence}
}

func (s *sweep) proof(claim format.Claim) *proof.Proof {
	method := fmt.Sprintf("a sweep with at most %d open vertices and %d patterns", s.width, s.mostPatterns)
	return proof.Witness(claim, method, format.VertexOrder(s.order))
}
