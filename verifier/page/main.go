//go:build release

// Page builds the verifier as one HTML file. Its manual is the README of this folder.
//
//	go run -tags release ./verifier/page [FILE]
package main

import (
	"cmp"
	"flag"
	"log"
	"os"

	"github.com/nullcert/nullcert/verifier/page/internal/site"
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	page, err := site.Build()
	if err == nil {
		err = os.WriteFile(cmp.Or(flag.Arg(0), "nullcheck.html"), page, 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}
