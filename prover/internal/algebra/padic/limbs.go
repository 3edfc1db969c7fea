package padic

import (
	"math/big"
	"math/bits"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A limbs is a square matrix of integers, each cut into pieces so short that a column of
// them, times residues, sums to an int64. So long entries too are multiplied as words.
type limbs struct {
	run       *run.Run
	limbBits  int
	entryBits int       // of the longest entry
	rows      [][]int32 // limb k of column j is at k·size + j, and has the sign of its entry
	sums      []int64   // in the same order
}

func newLimbs(r *run.Run, size int, entry func(i, j int) format.Int) *limbs {
	const sumBits = 63
	l := &limbs{run: r, limbBits: sumBits - primeBits - bits.Len(uint(size)), rows: make([][]int32, size)}
	for i := range size {
		r.Poll()
		longest := 0
		for j := range size {
			longest = max(longest, bitLen(entry(i, j)))
		}
		l.entryBits = max(l.entryBits, longest)
		l.rows[i] = run.Table[int32](r, l.needed(longest), size)
		for j := range size {
			l.set(i, j, entry(i, j))
		}
	}
	l.sums = run.Table[int64](r, l.needed(l.entryBits), size)
	return l
}

func bitLen(n format.Int) int {
	if n.Big != nil {
		return n.Big.BitLen()
	}
	return bits.Len64(uint64(max(n.Small, -n.Small)))
}

// needed returns how many limbs hold so many bits.
func (l *limbs) needed(bits int) int { return (bits + l.limbBits - 1) / l.limbBits }

// set cuts up an entry.
func (l *limbs) set(i, j int, n format.Int) {
	if bitLen(n) <= l.limbBits {
		l.rows[i][j] = int32(n.Small)
		return
	}
	l.run.Poll()
	sign := int32(n.BigInt().Sign())
	magnitude := new(big.Int).Abs(n.BigInt())
	for b := range magnitude.BitLen() {
		l.rows[i][b/l.limbBits*len(l.rows)+j] += sign * int32(magnitude.Bit(b)) << (b % l.limbBits)
	}
}

// subtract takes a combination of the rows from a vector. Each factor has at most primeBits.
func (l *limbs) subtract(from []big.Int, factors []uint32) {
	clear(l.sums)
	for i, factor := range factors {
		if factor != 0 {
			l.run.Poll()
			addMultiple(l.sums, int64(factor), l.rows[i])
		}
	}
	var total, limb big.Int
	for j := range from {
		l.run.Poll()
		total.SetInt64(0)
		for at := len(l.sums) - len(from) + j; at >= 0; at -= len(from) {
			total.Lsh(&total, uint(l.limbBits))
			total.Add(&total, limb.SetInt64(l.sums[at]))
		}
		from[j].Sub(&from[j], &total)
	}
}

// addMultiple adds factor·row to some sums.
func addMultiple(sums []int64, factor int64, row []int32) {
	sums = sums[:len(row)]
	for j, x := range row {
		sums[j] += factor * int64(x)
	}
}
