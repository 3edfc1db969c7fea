package family

import (
	"bufio"
	"fmt"
	"strings"
)

// This file has the families in real variables, whose proofs are sums of squares.

// chain has only the solution 0. A proof of degree 2 that y1 is at most 1/8 needs some 2^N bits.
func chain(r *request) *Instance {
	n := r.whole("N", 1, maxItems)
	return &Instance{text: func(w *bufio.Writer) {
		fmt.Fprintln(w, "field R")
		for v := 1; v < n; v++ {
			fmt.Fprintf(w, "y%d^2 = y%d\n", v, v+1)
		}
		fmt.Fprintf(w, "y%d^2 = 0\n", n)
	}}
}

// grigoriev asks for an odd number of zeros and ones, of which half are ones.
func grigoriev(r *request) *Instance {
	n := r.odd("N", 1)
	return &Instance{text: func(w *bufio.Writer) {
		fmt.Fprintln(w, "field R")
		writeBooleanSum(w, n, fmt.Sprint(n, "/2"))
	}}
}

// cut puts each vertex of an odd cycle on the side 1 or -1, and asks for over N - 1 edges between the sides.
func cut(r *request) *Instance {
	n := r.odd("N", 3)
	return &Instance{text: func(w *bufio.Writer) {
		var crossings []string
		for v := 1; v <= n; v++ {
			fmt.Fprintf(w, "x%d^2 = 1\n", v)
			crossings = append(crossings, fmt.Sprintf("(1 - x%d*x%d)/2", v, v%n+1))
		}
		fmt.Fprintf(w, "%s > %d\n", strings.Join(crossings, " + "), n-1)
	}}
}
