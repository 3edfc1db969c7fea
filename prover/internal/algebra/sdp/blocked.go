package sdp

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// panel is how many columns are factored together, and how many rows one job takes.
const panel = 64

// blockedCholesky is cholesky in the processor's own precision, on all threads. A large program spends its time
// here. Each entry is the same sum whatever the threads, so the result is too.
func blockedCholesky(r *run.Run, n int, entries []float64) bool {
	row := func(i int) []float64 { return entries[i*n : (i+1)*n] }
	// finish works out a row's entries in a panel, once the earlier panels have been taken from them.
	finish := func(i, start, end int) {
		own := row(i)
		for j := start; j < end; j++ {
			own[j] = (own[j] - floats.Dot(own[start:j], row(j)[start:j])) / row(j)[j]
		}
	}
	for start := 0; start < n; start += panel {
		end := min(start+panel, n)
		jobs := (n - start + panel - 1) / panel
		run.Share(r.Threads(), jobs, func(_, job int) {
			r.Poll()
			first := start + job*panel
			takeEarlier(n, entries, first, min(first+panel, n), start, end)
		})
		for i := start; i < end; i++ {
			finish(i, start, i)
			own := row(i)
			pivot := own[i] - floats.Dot(own[start:i], own[start:i])
			if (native{}).sign(pivot) <= 0 {
				return false
			}
			own[i] = math.Sqrt(pivot)
			clear(own[i+1:])
		}
		run.Share(r.Threads(), n-end, func(_, job int) { finish(end+job, start, end) })
	}
	return true
}

// takeEarlier takes from each entry (i, j), in some rows and a panel's columns, the product of the rows i and j
// before the panel. It works on two rows and four columns at a time, so that most numbers are in registers.
func takeEarlier(n int, entries []float64, firstRow, endRow, start, end int) {
	before := func(i int) []float64 { return entries[i*n:][:start] }
	for i := firstRow; i < endRow; i += 2 {
		j := start
		for ; i+1 < endRow && j+4 <= end; j += 4 {
			sums := products(before(i), before(i+1), before(j), before(j+1), before(j+2), before(j+3))
			floats.Sub(entries[i*n+j:][:4], sums[:4])
			floats.Sub(entries[(i+1)*n+j:][:4], sums[4:])
		}
		for ; j < end; j++ {
			for k := i; k < min(i+2, endRow); k++ {
				entries[k*n+j] -= floats.Dot(before(k), before(j))
			}
		}
	}
}

// products returns those of x, and then of y, with each of four vectors.
func products(x, y, a, b, c, d []float64) [8]float64 {
	y, a, b, c, d = y[:len(x)], a[:len(x)], b[:len(x)], c[:len(x)], d[:len(x)]
	var xa, xb, xc, xd, ya, yb, yc, yd float64
	for k, p := range x {
		q := y[k]
		xa += p * a[k]
		xb += p * b[k]
		xc += p * c[k]
		xd += p * d[k]
		ya += q * a[k]
		yb += q * b[k]
		yc += q * c[k]
		yd += q * d[k]
	}
	return [8]float64{xa, xb, xc, xd, ya, yb, yc, yd}
}
