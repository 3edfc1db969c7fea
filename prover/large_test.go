package prover_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/prover"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

// The primes have 64, 254, 381 and 521 bits, so that each kind of arithmetic has its turn.
func largePrimes() []string {
	const bls12381 = "1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab"
	middle, _ := new(big.Int).SetString(bls12381, 16)
	mersenne := new(big.Int).Lsh(big.NewInt(1), 521)
	return []string{"9223372036854775837", bn254, middle.String(), mersenne.Sub(mersenne, big.NewInt(1)).String()}
}

func TestLargePrimesAgainstSingular(t *testing.T) {
	var script, want strings.Builder
	peer.Trials(t, 24, func(r *rand.Rand) {
		prime := peer.Pick(r, largePrimes()...)
		var polys []string
		for range 2 + r.IntN(2) {
			p := fmt.Sprint(r.Int64())
			for range 3 {
				p += fmt.Sprintf(" + %d*x^%d*y^%d*z^%d", r.Int64(), r.IntN(3), r.IntN(2), r.IntN(2))
			}
			polys = append(polys, p)
		}
		list := strings.Join(polys, ", ")
		result, err := tied(t, hypotheses(t, "field "+prime+"\nvariables x, y, z\n"+list), prover.Basis{})
		if err != nil {
			t.Fatalf("%s modulo %s: %v", list, prime, err)
		}
		basis := strings.Trim(strings.Join(strings.Split(fmt.Sprintf("%q", result.Basis), `" "`), ", "), `["]`)
		fmt.Fprintf(&script, "ring r = (integer, %s), (x, y, z), dp; ideal ours = %s; ideal theirs = std(ideal(%s));\n",
			prime, basis, list)
		script.WriteString(`attrib(ours, "isSB", 1); size(reduce(ours, theirs)) + size(reduce(theirs, ours)); kill r;`)
		want.WriteString("0\n")
	})
	if got := peer.Singular(t, script.String()); got+"\n" != want.String() {
		t.Errorf("the numbers of elements that do not reduce to 0 are\n%s", got)
	}
}
