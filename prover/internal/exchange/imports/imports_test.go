package imports

import (
	"errors"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// plane returns an ideal with two axioms, in x and y.
func plane() *ideal.Ideal {
	system := &format.System{Variables: []string{"x", "y"}, Axioms: format.PolyList{{}, {}}}
	return ideal.New(algebra.Ring{Name: format.Q}, system)
}

func file(content string) *problem.Text { return &problem.Text{Name: "file", Content: content} }

func TestWeights(t *testing.T) {
	for text, want := range map[string]string{
		"010/3*(x)^2":         "10/3",
		"(1 / 4) (x)^2":       "1/4",
		".5*(x)**2":           "1/2",
		"basis x\n2.5e-1":     "1/4",
		"basis x\n[ 09/012 ]": "3/4",
	} {
		squares, err := Squares(plane(), file(text))
		if err != nil || squares[0].Weight.Rat().RatString() != want {
			t.Errorf("%q gives %v (%v), not %s", text, squares, err, want)
		}
	}
}

func TestFaultsInSquaresHaveTheirPlace(t *testing.T) {
	for text, want := range map[string]string{
		"1 2*(x)^2":               "file:1:1: expected a number",
		"1/0*(x)^2":               "file:1:1: expected a number",
		"basis x\n0x10":           "file:2:1: expected a number",
		"basis x\n1e999999":       "file:2:1: expected a number",
		"(x, y)^2":                "file:1:2: expected one polynomial",
		"()^2":                    "file:1:2: expected one polynomial",
		"# é\n(x)^2\n2*(x + z)^2": "file:3:8: ",
		"basis x, y\n1 2\n2 1":    "file:3:1: the Gram matrix is not positive semidefinite",
		"basis x, y\n1 2\n3 9":    "file:3:1: the matrix is not symmetric",
	} {
		if _, err := Squares(plane(), file(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gives the error %v, not %s", text, err, want)
		}
	}
}

func TestAGramMatrixIsItsSquares(t *testing.T) {
	id := plane()
	squares, err := Squares(id, file("basis 1, x, y\n4 2 0\n2 1 0\n0 0 3"))
	if err != nil {
		t.Fatal(err)
	}
	if sum := id.Text(squares.Expand(id.Ring)); len(squares) != 2 || sum != "x^2 + 3*y^2 + 4*x + 4" {
		t.Errorf("%d squares add up to %s", len(squares), sum)
	}
}

func requirePlace(t *testing.T, err error) {
	cause, ok := errors.AsType[*format.Error](err)
	if err != nil && (!ok || !strings.HasPrefix(cause.Place, "file:")) {
		t.Errorf("%v has no place", err)
	}
}

func FuzzCofactors(f *testing.F) {
	f.Add("_[1,1]=x2-1/2y\n_[2,1]=3 // c\n")
	f.Add("[-1, (x + 1)^2/2]")
	f.Add("o5 = matrix {{-1}, {(1/2)*x}}")
	f.Add("0.5 x\ny**2")
	f.Fuzz(func(t *testing.T, content string) {
		_, _, err := Cofactors(plane(), file(content), 0)
		requirePlace(t, err)
	})
}

func FuzzSquares(f *testing.F) {
	f.Add("1/10*(x - 5)^2 +\n(1/2) (y)**2 # c\n")
	f.Add("basis 1, x, y\n5/2 -1/2 0\n-1/2 0.1 0\n[0, 0, 1e-1]")
	f.Fuzz(func(t *testing.T, content string) {
		squares, err := Squares(plane(), file(content))
		requirePlace(t, err)
		for _, s := range squares {
			if s.Weight.Rat().Sign() < 0 {
				t.Errorf("the weight %v is negative", s.Weight.Rat())
			}
		}
	})
}
