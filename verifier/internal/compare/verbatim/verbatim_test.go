package verbatim

import (
	"math/big"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
)

// stated is 3·x·y² + 2^64·x + 1 and y, over a denominator.
func stated(denominator *big.Int) *format.System {
	x, y := format.Power{Variable: 0, Exponent: 1}, format.Power{Variable: 1, Exponent: 1}
	first := format.Poly{
		Monomials:    []format.Monomial{{x, {Variable: 1, Exponent: 2}}, {x}, {}},
		Coefficients: []format.Int{{Small: 3}, {Big: new(big.Int).Lsh(big.NewInt(1), 64)}, {Small: 1}},
		Denominator:  denominator,
	}
	second := format.Poly{Monomials: []format.Monomial{{y}}, Coefficients: []format.Int{{Small: 1}}}
	return &format.System{Variables: []string{"x", "y"}, Axioms: format.PolyList{first, second}}
}

func transcript(text string, variables ...string) *Transcript {
	return Transcribe(problem.NewEquations(&problem.Text{Name: "text", Content: text}, variables))
}

func TestOnlyTheVeryTermsAreSpelt(t *testing.T) {
	const long = "18446744073709551616*x"
	const same = "3*x*y^2 + " + long + " + 1, y"
	for text, want := range map[string]bool{
		same:                                      true,
		"1 + " + long + " + 3*y^2*x, y":           true,
		same + ", y":                              false,
		same + " + y":                             false,
		"3*x*y^2 + " + long + " + 1":              false,
		"3*x*y^2 + " + long + ", 1 + y":           false,
		"3*x*y^2 + " + long + " - 1, y":           false,
		"3*x*y^2 - " + long + " + 1, y":           false,
		"3*x*y^2 + 1" + long + " + 1, y":          false,
		"3*x^2*y + " + long + " + 1, y":           false,
		"3*x*y^2 + (" + long + " + 1)^2, y":       false,
		"3*x*y^2 + (" + long + " + 1)^0, y":       false,
		"(3*x*y^2 + " + long + ")*(1 + 1) + 1, y": false,
		"3*x*y^2 + " + long + " = 1, y":           false,
		"y, 3*x*y^2 + " + long + " + 1":           false,
	} {
		if got := transcript(text, "x", "y").Spells(stated(nil)); got != want {
			t.Errorf("whether %s spells the system: %v", text, got)
		}
	}
	if transcript(same, "x", "y").Spells(stated(big.NewInt(2))) {
		t.Error("a denominator was overlooked")
	}
	if transcript(same, "x", "y", "z").Spells(stated(nil)) {
		t.Error("a variable was overlooked")
	}
}
