package spec

import (
	"math/rand/v2"
	"os"
	"testing"
)

// stride returns n for a test that takes one in n of its cases, and 1 if NULLCERT_LONG=1 asks for all.
// With -short, that takes one in three.
func stride(n int) int {
	switch {
	case os.Getenv("NULLCERT_LONG") != "1":
		return n
	case testing.Short():
		return min(n, 3)
	}
	return 1
}

// sample returns about one in stride(n) of the cases, the same ones on each run.
func sample[T any](cases []T, n int) (chosen []T) {
	n = stride(n)
	random := rand.New(rand.NewPCG(uint64(len(cases)), 0))
	for _, c := range cases {
		if random.IntN(n) == 0 {
			chosen = append(chosen, c)
		}
	}
	return chosen
}
