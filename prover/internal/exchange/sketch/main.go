//go:build wasip1

// Sketch is the part of the web page that illustrates a proof, once nullcheck has verified it. No verdict rests on it.
//
// It reads the certificate from standard input, and prints an export.Sketch as JSON. Its one argument
// says whether nullcheck found the proof flat. To check that again would double the size of the page.
package main

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"log"
	"os"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/exchange/export"
	"github.com/nullcert/nullcert/prover/internal/run"
	"github.com/nullcert/nullcert/verifier"
)

func main() {
	if err := sketch(slices.Contains(os.Args, "flat")); err != nil {
		log.Fatal(err)
	}
}

func sketch(isFlat bool) (err error) {
	defer fault.Catch(&err)
	data, err := io.ReadAll(os.Stdin)
	fault.Check(err)
	statement, err := format.NewReader(bytes.NewReader(data), format.DefaultLimits()).Statement()
	fault.Check(err)
	report := &verifier.Report{Statement: statement, Flat: isFlat}
	s, err := export.New(run.New(context.Background(), run.Settings{}), data, report).Sketch()
	fault.Check(err)
	return json.NewEncoder(os.Stdout).Encode(s)
}
