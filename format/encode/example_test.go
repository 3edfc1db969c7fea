package encode_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
)

// With one colour the axiom of an edge is 1, so citing it is a whole proof.
// Axioms 0 and 1 are those of the vertices.
func ExampleCertificate() {
	statement := &format.Statement{
		Ring:    2,
		Problem: &format.Graph{Vertices: 2, Colors: 1, Edges: []format.Edge{{U: 0, V: 1}}},
		Claim:   format.Claim{Name: format.Infeasible},
	}
	var file strings.Builder
	if err := encode.Certificate(&file, statement, format.Derived{format.Axiom(2)}); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+q\n", file.String())
	// Output: "\x82hnullcert\x01\x82bGF\x02\x84egraph\x02\x01B\x00\x00\x81jinfeasible\x82gderived\x81\b\x81cend"
}
