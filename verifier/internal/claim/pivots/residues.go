package pivots

import "github.com/nullcert/nullcert/verifier/internal/algebra"

// lanes is how many dividends over GF(p) are reduced side by side. They share the reading of each pivot.
const lanes = 4

// residues are vectors over GF(p). Each sum is congruent to its entry.
type residues struct {
	worker *worker
	p      uint64
	sums   [][lanes]uint64
}

// shortPrime bounds those for which the sums stay below p·2^32, and are divided by p only when they are read.
const shortPrime = 1 << 31

// productsPerUnit is how many products of words are added to sums for a unit of work.
const productsPerUnit = 16

func (v *residues) load(lane int, d *Dividend) bool {
	var factors [lanes]uint64
	factors[lane] = 1
	v.add(&factors, d.First)
	if d.Partner != nil {
		factors[lane] = v.p - 1
		v.add(&factors, d.Partner)
	}
	return true
}

// areZero leaves the sums of the column below p.
func (v *residues) areZero(column int) bool {
	sums := &v.sums[column]
	for lane := range sums {
		sums[lane] %= v.p
	}
	return *sums == [lanes]uint64{}
}

// cancel needs no inverse, as a pivot is monic. It must follow areZero for the lead.
func (v *residues) cancel(pivot *Row) bool {
	lead := &v.sums[pivot.Columns[0]]
	var factors [lanes]uint64
	for lane, residue := range lead {
		if residue != 0 {
			factors[lane] = v.p - residue
		}
	}
	v.add(&factors, pivot)
	clear(lead[:])
	return true
}

// add adds a multiple of a row to each vector, by factors below p.
func (v *residues) add(factors *[lanes]uint64, r *Row) {
	v.worker.mark(r)
	distance := len(v.sums) >> 17 // once they outgrow the processor's caches
	if v.p < shortPrime {
		v.worker.spend(lanes * len(r.Columns) * (1 + distance) / productsPerUnit)
		addLazily(v.sums, factors, r, v.p<<32)
		return
	}
	v.worker.spend(lanes * len(r.Columns) * (3 + distance) / productsPerUnit)
	for lane, factor := range factors {
		f := algebra.NewFactor(factor, v.p)
		for t, column := range r.Columns {
			sum := &v.sums[column][lane]
			*sum = f.MulAdd(*sum, uint64(r.Numerators[t].Small))
		}
	}
}

// addLazily takes a bound that is below 2^63, above each product, and a multiple of p.
func addLazily(sums [][lanes]uint64, factors *[lanes]uint64, r *Row, bound uint64) {
	numerators := r.Numerators[:len(r.Columns)]
	for t, column := range r.Columns {
		n := uint64(numerators[t].Small)
		s := &sums[column]
		s[0] = below(bound, s[0]+factors[0]*n)
		s[1] = below(bound, s[1]+factors[1]*n)
		s[2] = below(bound, s[2]+factors[2]*n)
		s[3] = below(bound, s[3]+factors[3]*n)
	}
}

// below takes the bound away from a sum that has reached it. A negative difference wraps round, and loses.
func below(bound, sum uint64) uint64 { return min(sum, sum-bound) }
