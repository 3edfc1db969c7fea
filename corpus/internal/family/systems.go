package family

import (
	"bufio"
	"fmt"
	"strings"
)

// variableNames returns x1, …, xn.
func variableNames(n int) []string {
	names := make([]string, n)
	for v := range names {
		names[v] = fmt.Sprint("x", v+1)
	}
	return names
}

// writeBooleanSum writes that n variables are each 0 or 1, and have a given sum.
func writeBooleanSum(w *bufio.Writer, n int, sum string) {
	names := variableNames(n)
	for _, x := range names {
		fmt.Fprintf(w, "%s^2 - %s\n", x, x)
	}
	fmt.Fprintf(w, "%s - %s\n", strings.Join(names, " + "), sum)
}

// stable asks for one vertex more than a cycle has room for, with no two of them adjacent.
func stable(r *request) *Instance {
	n := r.whole("N", 3, maxItems)
	return &Instance{text: func(w *bufio.Writer) {
		for v := 1; v <= n; v++ {
			next := v%n + 1
			fmt.Fprintf(w, "x%d*x%d\n", v, next)
		}
		writeBooleanSum(w, n, fmt.Sprint(n/2+1))
	}}
}

func knapsack(r *request) *Instance {
	n := r.whole("N", 1, maxItems)
	return &Instance{text: func(w *bufio.Writer) { writeBooleanSum(w, n, fmt.Sprint(n+1)) }}
}

// squaring says that 2^(2^N) is 0, in equations of degree 2.
func squaring(r *request) *Instance {
	n := r.whole("N", 1, maxItems)
	return &Instance{text: func(w *bufio.Writer) {
		fmt.Fprintln(w, "x1 - 2")
		for v := 1; v <= n; v++ {
			fmt.Fprintf(w, "x%d - x%d^2\n", v+1, v)
		}
		fmt.Fprintf(w, "x%d\n", n+1)
	}}
}
