package guess

import (
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// longestRelation is the most entries for which a lattice is quick to reduce.
const longestRelation = 40

// relations is Kernel for rows that are not themselves rational. A relation is a short vector of the lattice in which
// each unit vector is followed by its column, magnified. Chance leaves no vector much shorter than the others.
func relations(r *run.Run, rows [][]*big.Float, bits int) (vectors [][]*big.Int, ok bool) {
	const odds = 4 // in bits, for each entry
	n := len(rows[0])
	byChance := bits * len(rows) / n // the length of the vectors, in bits
	if n > longestRelation || byChance < 2*odds {
		return nil, false
	}
	basis := make([][]*big.Int, n)
	for i := range basis {
		for range n {
			basis[i] = append(basis[i], new(big.Int))
		}
		basis[i][i].SetInt64(1)
		for _, row := range rows {
			basis[i] = append(basis[i], Nearest(row[i], bits))
		}
	}
	reduce(r, basis)
	for _, vector := range basis[:n-len(rows)] {
		if dot(vector, vector).BitLen()/2 <= byChance-odds {
			vectors = append(vectors, vector[:n])
		}
	}
	return vectors, true
}

func dot(x, y []*big.Int) *big.Int {
	sum := new(big.Int)
	for i, a := range x {
		sum.Add(sum, times(a, y[i]))
	}
	return sum
}

func times(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }

// A lattice has a basis with its Gram-Schmidt coefficients, made whole by the determinants.
type lattice struct {
	basis        [][]*big.Int
	determinants []*big.Int   // of the Gram matrix of the first so many vectors
	coefficients [][]*big.Int // μ_ij times determinants[j+1], for j < i
}

// reduce is the algorithm of Lenstra, Lenstra and Lovász, "Factoring polynomials with rational coefficients" (1982),
// in integers alone. It changes independent vectors in place.
func reduce(r *run.Run, basis [][]*big.Int) {
	l := &lattice{basis: basis, determinants: []*big.Int{big.NewInt(1)}}
	for range basis {
		r.Poll()
		l.orthogonalize()
	}
	for k := 1; k < len(basis); {
		r.Poll()
		l.shorten(k, k-1)
		if l.exchange(k) {
			k = max(k-1, 1)
			continue
		}
		for j := k - 2; j >= 0; j-- {
			l.shorten(k, j)
		}
		k++
	}
}

// orthogonalize works out the coefficients of the next vector.
func (l *lattice) orthogonalize() {
	k := len(l.coefficients)
	l.coefficients = append(l.coefficients, nil)
	for j := range k + 1 {
		u := dot(l.basis[k], l.basis[j])
		for i := range j {
			u.Sub(times(l.determinants[i+1], u), times(l.coefficients[k][i], l.coefficients[j][i]))
			u.Quo(u, l.determinants[i])
		}
		if j < k {
			l.coefficients[k] = append(l.coefficients[k], u)
		} else {
			l.determinants = append(l.determinants, u)
		}
	}
}

// shorten takes from vector k the nearest multiple of an earlier one.
func (l *lattice) shorten(k, j int) {
	d := l.determinants[j+1]
	q := new(big.Int).Rsh(d, 1)
	q.Div(q.Add(q, l.coefficients[k][j]), d)
	if q.Sign() == 0 {
		return
	}
	for i, a := range l.basis[j] {
		l.basis[k][i].Sub(l.basis[k][i], times(q, a))
	}
	l.coefficients[k][j].Sub(l.coefficients[k][j], times(q, d))
	for i, a := range l.coefficients[j] {
		l.coefficients[k][i].Sub(l.coefficients[k][i], times(q, a))
	}
}

// exchange puts vector k before the last, if that shrinks the determinant between them by a quarter.
func (l *lattice) exchange(k int) bool {
	d := l.determinants
	λ := l.coefficients[k][k-1]
	smaller := times(d[k-1], d[k+1])
	smaller.Quo(smaller.Add(smaller, times(λ, λ)), d[k])
	if times(big.NewInt(4), smaller).Cmp(times(big.NewInt(3), d[k])) >= 0 {
		return false
	}
	l.basis[k], l.basis[k-1] = l.basis[k-1], l.basis[k]
	for j := range k - 1 {
		l.coefficients[k][j], l.coefficients[k-1][j] = l.coefficients[k-1][j], l.coefficients[k][j]
	}
	for _, row := range l.coefficients[k+1:] {
		old := row[k]
		row[k] = times(d[k+1], row[k-1])
		row[k].Quo(row[k].Sub(row[k], times(λ, old)), d[k])
		row[k-1] = times(smaller, old)
		row[k-1].Quo(row[k-1].Add(row[k-1], times(λ, row[k])), d[k+1])
	}
	d[k] = smaller
	return true
}
