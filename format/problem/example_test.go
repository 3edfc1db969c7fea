package problem_test

import (
	"fmt"
	"log"
	"math/big"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
)

func ExampleRead() {
	file, err := problem.Read("path.col", strings.NewReader("p edge 3 2\ne 3 2\ne 1 2\n"), format.DefaultLimits())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Problem.(*format.Graph).Edges)
	// Output: [{0 1} {1 2}]
}

// atOne is the Algebra of values at the point where every variable is 1.
type atOne struct{}

func (atOne) Term(c format.Int, _ format.Monomial) *big.Rat { return new(big.Rat).SetInt(c.BigInt()) }

func (atOne) Product(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }

func (atOne) Sum(parts []*big.Rat) *big.Rat {
	sum := new(big.Rat)
	for _, p := range parts {
		sum.Add(sum, p)
	}
	return sum
}

func (atOne) Inverse(a *big.Rat) (*big.Rat, bool) {
	if a.Sign() == 0 {
		return nil, false
	}
	return new(big.Rat).Inv(a), true
}

func ExampleExpand() {
	equations := problem.NewEquations(&problem.Text{Content: "(x + y)^3 = x/2, x - y"}, []string{"x", "y"})
	if err := problem.Expand(equations, atOne{}, func(value *big.Rat) { fmt.Println(value.RatString()) }); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 15/2
	// 0
}
