// Outsider reads a problem, writes a certificate and checks it, from a module of its own.
package main

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier"
)

func main() {
	limits := format.DefaultLimits()
	file, err := problem.Read("edge.col", strings.NewReader("p edge 2 1\ne 1 2\n"), limits)
	if err != nil {
		log.Fatal(err)
	}
	graph := *file.Problem.(*format.Graph)
	graph.Colors = 2
	statement := &format.Statement{Ring: format.Q, Problem: &graph, Claim: format.Claim{Name: format.Feasible}}
	var certificate bytes.Buffer
	if err := encode.Certificate(&certificate, statement, format.Assignment{0, 1}); err != nil {
		log.Fatal(err)
	}
	report, err := verifier.Check(context.Background(), &certificate, limits, verifier.Expect{Problem: file, Colors: 2})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Words())
}
