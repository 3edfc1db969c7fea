package linear

import (
	"github.com/nullcert/nullcert/prover/internal/algebra/slab"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// packedPivots are pivots over GF(2), where one exclusive or adds 64 entries. Only nonzero
// words are kept, so they suit a matrix that stays sparse as well as one that fills in.
type packedPivots struct {
	run     *run.Run
	byLead  []packed // empty where there is none
	recipes []packed // of each pivot in turn, the leads of those that were added to make it
	words   slab.Slab[word]

	sum     []uint64 // the vector that is being reduced, in full; all 0 between calls
	support marks    // the words of sum that may be nonzero
	rest    packed   // what the last reduction left
	added   packed   // the leads of the pivots that it added

	operations int64 // on words so far
}

func newPackedPivots(r *run.Run, dimension int) *packedPivots {
	words := dimension/wordBits + 1
	return &packedPivots{
		run:     r,
		byLead:  run.Table[packed](r, dimension, 1),
		recipes: run.Table[packed](r, dimension, 1)[:0],
		sum:     make([]uint64, words),
		support: newMarks(words),
	}
}

func (s *packedPivots) reduce(v Vector) (Vector, []Multiple) {
	s.eliminate(v)
	return s.rest.vector(), s.added.multiples()
}

func (s *packedPivots) insert(v Vector) int32 {
	s.eliminate(v)
	if len(s.rest) == 0 {
		return noLead
	}
	lead := s.rest[0].lead()
	s.byLead[lead] = s.words.Clone(s.rest)
	s.recipes = append(s.recipes, s.words.Clone(s.added))
	return lead
}

func (s *packedPivots) at(lead int32) Vector { return s.byLead[lead].vector() }
func (s *packedPivots) recipe(n int) recipe  { return recipe{scale: 1, added: s.recipes[n].multiples()} }
func (s *packedPivots) work() int64          { return s.operations }

// eliminate adds pivots to v until its lead has none. It sets rest and added.
func (s *packedPivots) eliminate(v Vector) {
	s.run.Poll()
	s.load(v)
	s.rest = s.rest[:0]
	s.added = s.added[:0]
	for index := range s.support.drain() {
		w := word{index: uint32(index), bits: s.sum[index]}
		s.sum[index] = 0
		if len(s.rest) == 0 {
			w = s.clear(w)
		}
		if w.bits != 0 {
			s.rest = append(s.rest, w)
		}
	}
}

// load makes v the sum.
func (s *packedPivots) load(v Vector) {
	for _, position := range v.Positions {
		index := uint(position) / wordBits
		s.sum[index] |= 1 << (uint(position) % wordBits)
		s.support.addOne(index)
	}
}

// clear adds pivots to a word that was taken off the front of the sum, until it is 0 or its
// lead has none. Their other words go to the sum.
func (s *packedPivots) clear(w word) word {
	for w.bits != 0 {
		lead := w.lead()
		pivot := s.byLead[lead]
		if len(pivot) == 0 {
			break
		}
		w.bits ^= pivot[0].bits
		s.add(pivot[1:])
		s.added = s.added.with(lead)
	}
	return w
}

// maxMeanGap is how far apart words may be, on average, for all between them to be marked too.
const maxMeanGap = 4

// add adds v to the sum.
func (s *packedPivots) add(v packed) {
	if len(v) == 0 {
		return
	}
	s.run.Poll()
	s.operations += int64(len(v))
	sum := s.sum
	for _, w := range v {
		sum[w.index] ^= w.bits
	}
	first, last := uint(v[0].index), uint(v[len(v)-1].index)
	if last-first < maxMeanGap*uint(len(v)) {
		s.support.addSpan(first, last)
		return
	}
	for _, w := range v {
		s.support.addOne(uint(w.index))
	}
}
