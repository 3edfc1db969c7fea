package field

import (
	"math/rand/v2"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// A root is the system of a whole question, which never takes anything back.
type root struct {
	*system
	kept proof.Nest

	shapes      map[uint64][]shape
	twins       []*twins
	changedSums map[int]bool    // the linear equations that compareSums has yet to see
	subtracted  map[[2]int]bool // the pairs of those whose difference has been added
	copies      int             // the first so many equations are known to be pairs of copies

	// mayPair reports whether it is worth a search to show that two variables are equal.
	mayPair func(u, v int) bool
}

func newRoot(id *ideal.Ideal, mayPair func(u, v int) bool) *root {
	s := &solver{
		ring:        id.Ring,
		field:       univariate.Field{Ring: id.Ring},
		definitions: &proof.Definitions{First: id.Variables},
		random:      rand.New(rand.NewPCG(0, 0)),
		roots:       map[string][]algebra.Number{},
	}
	r := &root{
		system:      newSystem(s, 0),
		shapes:      map[uint64][]shape{},
		changedSums: map[int]bool{},
		subtracted:  map[[2]int]bool{},
		mayPair:     mayPair,
	}
	r.observe = func(i int) {
		r.undo, r.lonely = r.undo[:0], r.lonely[:0]
		if r.equations[i].Poly.Degree() == 1 {
			r.changedSums[i] = true
		}
		r.inferBit(r.equations[i])
		r.compare(i)
	}
	return r
}

// open returns a split, and makes all later ones lie deeper.
func (r *root) open(product *proof.Fact, factors ...algebra.Poly) *proof.Split {
	r.depth++
	return proof.NewSplit(product, factors, r.depth-1)
}

// refutation returns the proof that ends in a fact 1, which may rest on the cases that were kept.
func (r *root) refutation(claim, method string, one *proof.Fact) *proof.Proof {
	p := proof.Refutation(method, r.kept.Conclude(one))
	p.Claim.Name = claim
	p.Definitions = r.definitions
	return p
}

// workOf returns what each kind of search may take in a round, from 0 on. The first is some milliseconds.
func workOf(round int) int { return 1 << min(15+2*round, 60) }

// settle draws consequences for as long as it finds any, and reports whether it has refuted the system.
func (r *root) settle(round int) (isRefuted bool) {
	for !r.propagate() && (r.compareSums() || r.probeTwins(round)) {
	}
	return r.one != nil
}
