package bitmatrix

import (
	"crypto/subtle"
	"math/bits"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// patterns is how many values a row can have in a strip.
const patterns = 1 << stripColumns

// bytesPerWorker is how many bytes of rows are worth a goroutine.
const bytesPerWorker = 1 << 18

// eliminate brings the matrix to row echelon form, and returns the lead of each nonzero row.
func (m *Matrix) eliminate() (leads []int) {
	t := &table{run: m.run, storage: run.Table[byte](m.run, patterns, m.strips)}
	for strip := range m.strips {
		rows := m.rows[len(leads):]
		t.reset(strip, m.strips)
		rank := t.gather(rows)
		if rank == 0 {
			continue
		}
		t.clear(rows[rank:])
		for i, sum := range t.echelon() {
			copy(rows[i][strip:], sum)
			leads = append(leads, strip*stripColumns+bits.TrailingZeros8(sum[0]))
		}
	}
	return leads
}

// A table has the sums of some rows that are 0 before a strip, and independent within it.
type table struct {
	run       *run.Run
	strip     int
	sums      [][]byte         // each from the strip on; the first is 0
	byPattern [patterns][]byte // the same, by their first byte; nil where there is none
	storage   []byte
}

// reset leaves only the empty sum, for one strip of so many.
func (t *table) reset(strip, strips int) {
	zero := t.storage[:strips-strip]
	t.strip = strip
	t.sums = append(t.sums[:0], zero)
	t.byPattern = [patterns][]byte{0: zero}
}

// gather takes in rows until it has the pattern of each. It moves those to the front, and counts them.
func (t *table) gather(rows [][]byte) (rank int) {
	t.run.Poll()
	for i, row := range rows {
		if len(t.sums) == patterns {
			break
		}
		if t.byPattern[row[t.strip]] == nil {
			t.double(row[t.strip:])
			rows[rank], rows[i] = rows[i], rows[rank]
			rank++
		}
	}
	return rank
}

// double adds the sums that have one more row.
func (t *table) double(row []byte) {
	for _, without := range t.sums {
		with := t.storage[len(t.sums)*len(row):][:len(row)]
		subtle.XORBytes(with, without, row)
		t.sums = append(t.sums, with)
		t.byPattern[with[0]] = with
	}
}

// clear makes the strip 0 in rows whose patterns the table has.
func (t *table) clear(rows [][]byte) {
	workers := min(t.run.Threads(), 1+len(rows)*len(t.sums[0])/bytesPerWorker)
	run.Parallel(workers, func(worker int) {
		for _, row := range rows[worker*len(rows)/workers : (worker+1)*len(rows)/workers] {
			t.run.Poll()
			tail := row[t.strip:]
			if tail[0] != 0 {
				subtle.XORBytes(tail, tail, t.byPattern[tail[0]])
			}
		}
	})
}

// echelon returns a basis of the sums whose leads ascend.
func (t *table) echelon() (basis [][]byte) {
	for column := range stripColumns {
		i := slices.IndexFunc(t.sums, func(sum []byte) bool { return bits.TrailingZeros8(sum[0]) == column })
		if i >= 0 {
			basis = append(basis, t.sums[i])
		}
	}
	return basis
}
