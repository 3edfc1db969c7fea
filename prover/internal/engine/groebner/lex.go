package groebner

import (
	"math/rand/v2"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/fglm"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/algebra/recurrence"
)

// This file has two ways to a lex basis modulo a prime. Both take the variables greatest first.

// A lexImage is such a basis. Each element is a lead plus a tail in the standard monomials.
type lexImage struct {
	stairs fglm.Staircase // with the place of each variable in the list for its number
	tails  []uint64       // for each lead, a coefficient for each standard monomial
}

// inShape finds a basis whose standard monomials are powers of the last variable, as those of most
// systems are. It takes two multiplications for each of them. It returns nil for another basis, and now
// and then over a small field.
func (im *image) inShape(variables []int) *lexImage {
	r := im.quotient.f4.ring.Run
	p := im.prime
	dimension := len(im.quotient.standard)
	last := len(variables) - 1
	probes := make([]linear.Vector, len(variables)) // each variable, but 1 for the last
	for place, v := range variables[:last] {
		probes[place] = im.vectorOf(v)
	}
	probes[last] = im.unit()

	random := rand.New(rand.NewPCG(uint64(p), 0))
	form := make([]uint64, dimension)
	for i := range form {
		form[i] = random.Uint64N(uint64(p))
	}
	sequences := make([][]uint64, len(variables))
	for range 2 * dimension {
		for place, probe := range probes {
			sequences[place] = append(sequences[place], probe.Value(p, form))
		}
		im.actionOf(variables[last]).pullBack(form)
	}
	found := recurrence.Find(r, p, sequences[last])
	if found == nil {
		return nil
	}

	lex := &lexImage{tails: slices.Clone(found.Polynomial[:dimension])}
	for exponent := range dimension {
		lex.stairs.Standard = append(lex.stairs.Standard, algebra.Power(last, exponent))
	}
	lex.stairs.Leads = []algebra.Monomial{algebra.Power(last, dimension)}
	for place, sequence := range slices.Backward(sequences[:last]) {
		lex.stairs.Leads = append(lex.stairs.Leads, algebra.Power(place, 1))
		for _, c := range found.Express(sequence[:dimension]) {
			lex.tails = append(lex.tails, p.Neg(c))
		}
	}
	return lex
}

// walk is FGLM. Where the vectors are dense, its time is the cube of the dimension and its memory the square.
func (im *image) walk(variables []int) *lexImage {
	r := im.quotient.f4.ring.Run
	dimension := len(im.quotient.standard)
	d := &dependence{
		image:     im,
		variables: variables,
		dimension: dimension,
		echelon:   linear.NewEchelon(r, im.prime, 2*dimension+1),
	}
	stairs := fglm.Walk(r, format.Lex, algebra.Range(len(variables)), d.isIndependent)
	return &lexImage{stairs, d.tails}
}

// A dependence finds the linear relations among monomials in a quotient. Each row of its
// echelon is a vector of the quotient, and then the combination of monomials that has it.
// So a row whose first part has been eliminated is an element of the ideal.
type dependence struct {
	image     *image
	variables []int // by their numbers in the walk
	dimension int
	echelon   *linear.Echelon
	standard  []linear.Vector // of the independent monomials
	tails     []uint64        // of the others, end to end
}

// isIndependent is an fglm.Oracle.
func (d *dependence) isIndependent(c fglm.Candidate) bool {
	vector := d.vectorOf(c)
	rest, _ := d.echelon.Reduce(linear.Vector{
		Positions: append(slices.Clip(vector.Positions), int32(d.dimension+len(d.standard))),
		Values:    append(slices.Clip(vector.Values), 1),
	}, false, nil)
	if int(rest.Positions[0]) >= d.dimension {
		d.tails = append(d.tails, d.tailOf(rest)...)
		return false
	}
	d.echelon.Insert(rest)
	d.standard = append(d.standard, vector)
	return true
}

func (d *dependence) vectorOf(c fglm.Candidate) linear.Vector {
	switch c.Monomial.Degree() {
	case 0:
		return d.image.unit()
	case 1: // which spares most variables their matrices
		return d.image.vectorOf(d.variables[c.Variable])
	}
	return d.image.actionOf(d.variables[c.Variable]).times(d.standard[c.Parent])
}

// tailOf returns the coefficients of a relation, but for the last, which is the lead's 1.
func (d *dependence) tailOf(relation linear.Vector) []uint64 {
	tail := make([]uint64, d.dimension)
	for i, position := range relation.Positions[:len(relation.Positions)-1] {
		tail[int(position)-d.dimension] = relation.Values[i]
	}
	return tail
}
