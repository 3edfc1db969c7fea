package format_test

import (
	"fmt"
	"log"
	"os"

	"github.com/nullcert/nullcert/format"
)

func ExampleReader() {
	file, err := os.Open("../spec/vectors/example.ncert")
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	reader := format.NewReader(file, format.DefaultLimits())
	statement, err := reader.Statement()
	if err != nil {
		log.Fatal(err)
	}
	step, err := reader.Step()
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range step.(format.Combine).Summands {
		fmt.Println(s.Multiplier.Text(statement.Problem.Name, 10), "times", s.Ref)
	}
	// Output:
	// -1 times axiom 0
	// 1/2*y times axiom 1
}
