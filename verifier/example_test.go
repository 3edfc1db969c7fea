package verifier_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier"
)

func ExampleCheck() {
	file, err := os.Open("../spec/vectors/example.ncert")
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	report, err := verifier.Check(context.Background(), file, format.DefaultLimits(), verifier.Expect{Claim: format.Infeasible})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Words())
	// Output: the system (2 variables, 2 polynomials) has no solution in the algebraic closure of Q
}
