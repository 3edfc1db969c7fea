package huge

import (
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// LCM returns the least common multiple of positive integers.
func LCM(r *run.Run, a, b *big.Int) *big.Int {
	return Mul(r, a, Div(r, b, GCD(r, a, b)))
}

// GCD returns the greatest common divisor, which is not negative.
func GCD(r *run.Run, a, b *big.Int) *big.Int {
	r.Poll()
	if !isPiece(words(a), words(b)) {
		a, b = shortened(r, new(big.Int).Abs(a), new(big.Int).Abs(b))
	}
	return new(big.Int).GCD(nil, nil, a, b)
}

// shortened runs Euclid's algorithm until one piece is left. It overwrites a and b.
func shortened(r *run.Run, a, b *big.Int) (*big.Int, *big.Int) {
	if a.Cmp(b) < 0 {
		a, b = b, a
	}
	p := pair{first: a, second: b}
	for !isPiece(words(p.first), words(p.second)) {
		r.Poll()
		u, v := leadingSteps(p.first, p.second)
		if u.ofB == 0 { // not even one quotient is sure
			p.first, p.second = p.second, Mod(r, p.first, p.second)
		} else {
			p.leap(u, v)
		}
	}
	return p.first, p.second
}

// A pair is two neighbours in a sequence of Euclid's algorithm. Its methods overwrite them.
type pair struct {
	first, second *big.Int
	scratch       [2]big.Int
}

// step moves on by one quotient.
func (p *pair) step(r *run.Run, quotient *big.Int) {
	p.first.Sub(p.first, Mul(r, quotient, p.second))
	p.first, p.second = p.second, p.first
}

// leap moves on to where leadingSteps has got.
func (p *pair) leap(u, v remainder) {
	a, b := p.first, p.second
	fromA := p.scratch[0].Mul(a, big.NewInt(v.ofA))
	fromB := p.scratch[1].Mul(b, big.NewInt(u.ofB))
	a.Add(a.Mul(a, big.NewInt(u.ofA)), fromB)
	b.Add(b.Mul(b, big.NewInt(v.ofB)), fromA)
}

// A remainder in Euclid's algorithm is ofA·a + ofB·b. Its lead is the same
// combination of the leading bits of a and b.
type remainder struct{ lead, ofA, ofB int64 }

// leadBits is how many leading bits leave room in an int64 to add a cofactor.
const leadBits = 62

// leadingSteps is Lehmer's idea. It runs Euclid's algorithm on the leading bits of a ≥ b
// for as long as the others cannot change a quotient, and returns the last two remainders.
func leadingSteps(a, b *big.Int) (u, v remainder) {
	dropped := uint(a.BitLen() - leadBits)
	u = remainder{lead: new(big.Int).Rsh(a, dropped).Int64(), ofA: 1}
	v = remainder{lead: new(big.Int).Rsh(b, dropped).Int64(), ofB: 1}
	for v.lead+v.ofA != 0 && v.lead+v.ofB != 0 {
		q := (u.lead + u.ofA) / (v.lead + v.ofA)
		if q != (u.lead+u.ofB)/(v.lead+v.ofB) {
			break
		}
		u, v = v, remainder{u.lead - q*v.lead, u.ofA - q*v.ofA, u.ofB - q*v.ofB}
	}
	return u, v
}
