//go:build release

// Release writes the man pages and the shells' completions into a folder.
//
//	go run -tags release ./corpus/release FOLDER
package main

import (
	"log"
	"os"

	"github.com/nullcert/nullcert/corpus/release/internal/usage"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("give the folder to write to")
	}
	if err := usage.Write(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}
