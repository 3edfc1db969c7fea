package linear

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/lanes"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// This file finds which vectors will reduce to 0, without reducing any.
//
// Take a random linear form that is 0 on every pivot. Its values on the vectors make a random
// column of the matrix of their remainders, up to a change of basis. Once such columns stop being
// independent they span all the columns, and the leads of that span are the rows that earlier ones
// do not give. A form takes as long as one reduction. So the time follows the rank, and not
// the number of vectors.

// certainty is the binary logarithm of the odds against stopping too soon, at any one rank.
const certainty = 56

// Independent returns the numbers of the vectors that are no combination of the pivots and of those before
// them. It may miss some, but only for a vanishing share of the seeds.
func (e *Echelon) Independent(vectors []Vector, seed uint64) (numbers []int) {
	span := NewEchelon(e.run, e.p, len(vectors))
	team := span.NewTeam(true)
	forms := make([][]lanes.Entry, e.run.Threads())
	bitsEach := bits.Len64(uint64(e.p)) - 1
	drawn := 0 // forms so far
	needed := 0
	for len(numbers) < len(vectors) && (drawn-needed)*bitsEach < certainty {
		columns := make([]Reduction, lanes.Width*min(len(forms), 1+drawn/lanes.Width))
		run.Share(len(forms), len(columns)/lanes.Width, func(worker, i int) {
			if forms[worker] == nil {
				forms[worker] = make([]lanes.Entry, len(e.Pivots))
			}
			e.drawForms(forms[worker], rand.New(rand.NewPCG(seed, uint64(drawn+i*lanes.Width))))
			e.evaluate(forms[worker], vectors, columns[i*lanes.Width:])
		})
		team.Reduce(columns)
		team.Extend(columns, func(i int, r Reduction) {
			span.Insert(r.Rest)
			numbers = append(numbers, int(r.Rest.lead()))
			needed = drawn + i + 1
		})
		drawn += len(columns)
	}
	slices.Sort(numbers)
	return numbers
}

// drawForms gives them random values where there is no pivot, and else what makes the pivot's value 0.
func (e *Echelon) drawForms(forms []lanes.Entry, random *rand.Rand) {
	for position, pivot := range slices.Backward(e.Pivots) {
		e.run.Poll()
		form := &forms[position]
		if pivot.isZero() {
			drawResidues(e.p, form, random)
			continue
		}
		for lane, value := range lanes.Dot(e.p, forms, pivot.Positions[1:], pivot.Values[1:]) {
			form[lane] = e.p.Neg(value)
		}
	}
}

func drawResidues(p algebra.Prime, entry *lanes.Entry, random *rand.Rand) {
	for lane := range entry {
		entry[lane] = random.Uint64N(uint64(p))
	}
}

// evaluate lists the values of each form on the vectors.
func (e *Echelon) evaluate(forms []lanes.Entry, vectors []Vector, columns []Reduction) {
	for lane := range lanes.Width {
		columns[lane].Rest = Vector{make([]int32, 0, len(vectors)), make([]uint64, 0, len(vectors))}
	}
	for i, v := range vectors {
		e.run.Poll()
		for lane, value := range lanes.Dot(e.p, forms, v.Positions, v.Values) {
			if value != 0 {
				columns[lane].Rest.push(int32(i), value)
			}
		}
	}
}
