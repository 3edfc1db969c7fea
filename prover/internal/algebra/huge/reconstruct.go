package huge

import (
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// Denominator returns that of a fraction with a given nonzero residue, whose two parts together are
// about so many bits shorter than the modulus, or more. It fails if it finds none.
//
// In Euclid's algorithm each remainder is a factor times the residue, and the two are short just
// before a long quotient (M. Monagan, "Maximal quotient rational reconstruction", 2004).
func Denominator(r *run.Run, residue, modulus *big.Int, marginBits int) (*big.Int, bool) {
	remainders := pair{first: new(big.Int).Set(modulus), second: Mod(r, new(big.Int).Abs(residue), modulus)}
	factors := pair{first: new(big.Int), second: big.NewInt(1)}
	for remainders.second.Sign() != 0 {
		r.Poll()
		if remainders.first.BitLen()-remainders.second.BitLen() > marginBits {
			return factors.second.Abs(factors.second), true
		}
		if marginBits > leadBits && remainders.first.BitLen() > leadBits { // so these steps pass no long quotient
			u, v := leadingSteps(remainders.first, remainders.second)
			if u.ofB != 0 {
				remainders.leap(u, v)
				factors.leap(u, v)
				continue
			}
		}
		quotient := Div(r, remainders.first, remainders.second)
		remainders.step(r, quotient)
		factors.step(r, quotient)
	}
	return nil, false
}
