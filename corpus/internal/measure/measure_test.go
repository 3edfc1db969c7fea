package measure

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/corpus/internal/specimen"
	"github.com/nullcert/nullcert/format"
)

// The steps spell out only 2^10 and 2^-10, but the lemmas climb to 2^100.
func TestLemmasCount(t *testing.T) {
	up, down := specimen.Constant(big.NewInt(1024), one), specimen.Constant(one, big.NewInt(1024))
	certificate := specimen.Refutation(specimen.Constant(one, one), slices.Concat(slices.Repeat([]format.Poly{up}, 10), slices.Repeat([]format.Poly{down}, 10))...)
	got, err := Certificate(t.Context(), bytes.NewReader(certificate), format.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	const rising, falling = 10*55 + 10, 10*45 + 10 // 2^10 … 2^100, and 2^90 … 2^0
	want := Figures{Digest: fmt.Sprintf("%x", sha256.Sum256(certificate)), Problem: got.Problem, Claim: "infeasible", Ring: "Q", Variables: 1,
		Terms: 20, Steps: 20, MaxNumeratorBits: 101, MaxDenominatorBits: 11, TotalNumeratorBits: 10*11 + 10*1 + rising + falling,
		TotalDenominatorBits: 10 * 11, MaxMagnitude: "1.26765e+30", Bytes: int64(len(certificate))}
	if got != want {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
	if log := got.MagnitudeLog10(); math.Abs(log-100*math.Log10(2)) > 1e-5 {
		t.Errorf("the logarithm of 2^100 is not %v", log)
	}
}

func TestTallyAgreesWithRationals(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	draw := func() *big.Int {
		return new(big.Int).Lsh(big.NewInt(1+random.Int64N(30)), random.UintN(4)*random.UintN(30))
	}
	for range 500 {
		tally, want, largest := &tally{}, Figures{}, new(big.Rat)
		tally.largestDenominator.SetInt64(1)
		for range 4 {
			p := format.Poly{Coefficients: []format.Int{format.NewInt(draw()), format.NewInt(new(big.Int).Neg(draw()))}}
			if random.IntN(3) > 0 {
				p.Denominator = draw()
			}
			tally.polynomial(p.Coefficients, p.Denominator)
			for i := range p.Coefficients {
				c := new(big.Rat).Abs(p.Coefficient(i))
				want.TotalNumeratorBits += int64(c.Num().BitLen())
				want.MaxNumeratorBits = max(want.MaxNumeratorBits, int64(c.Num().BitLen()))
				if !c.IsInt() {
					want.TotalDenominatorBits += int64(c.Denom().BitLen())
					want.MaxDenominatorBits = max(want.MaxDenominatorBits, int64(c.Denom().BitLen()))
				}
				if c.Cmp(largest) > 0 {
					largest = c
				}
			}
		}
		tally.compare(new(big.Int).SetUint64(tally.largestWord), one)
		if got := new(big.Rat).SetFrac(&tally.largestNumerator, &tally.largestDenominator); tally.Figures != want || got.Cmp(largest) != 0 {
			t.Fatalf("got %+v and %v, want %+v and %v", tally.Figures, got, want, largest)
		}
	}
}

func TestScientific(t *testing.T) {
	for value, want := range map[string]string{"0": "0", "1": "1", "2/3": "0.666666", "999999": "999999", "1000000": "1e+6", "9999999": "9.99999e+6",
		"1/10000": "0.0001", "1/80000": "1.25e-5", "1e400": "1e+400", "1e-400": "1e-400", "65520": "65520", "3/2": "1.5"} {
		r, _ := new(big.Rat).SetString(value)
		if got := scientific(r.Num(), r.Denom()); got != want {
			t.Errorf("%s is written %s, want %s", value, got, want)
		}
	}
}
