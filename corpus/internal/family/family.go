// Package family generates the instances that corpora and benchmarks are made of.
// The same name, arguments and seed always give the same bytes.
package family

import (
	"bufio"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// A Family is a kind of instance with a few numeric parameters.
type Family struct {
	Name       string
	Parameters string // their names, separated by spaces
	Summary    string
	Extension  string // of the text form
	generate   func(*generator) *Instance
}

// An Instance is a problem, ready to be written.
type Instance struct {
	// Statement is set for a family that can be too large for text.
	Statement *format.Statement
	text      func(w *bufio.Writer)
}

// WriteText writes the instance in the text format of its family.
func (in *Instance) WriteText(out io.Writer) error {
	w := bufio.NewWriterSize(out, 1<<16)
	in.text(w)
	return w.Flush()
}

// All lists the families.
var All = []Family{
	{"mycielski", "N", "the triangle-free graph of chromatic number N", ".col", mycielski},
	{"kneser", "N K", "the K-subsets of N points, adjacent if disjoint", ".col", kneser},
	{"wheel", "N", "a hub joined to a cycle of N vertices", ".col", wheel},
	{"complete", "N", "the complete graph", ".col", complete},
	{"queen", "N", "the queen's moves on an N x N board", ".col", queen},
	{"random", "N M", "a uniform graph with N vertices and M edges", ".col", randomGraph},
	{"mug", "N", "a Hajós chain of 4-critical graphs with triangles, of at least N vertices", ".col", mug},
	{"cgu", "N", "a Hajós chain of triangle-free 4-critical graphs, of at least N vertices", ".col", cgu},
	{"stable", "N", "the false claim that the N-cycle has a stable set of N/2 + 1 vertices", ".poly", stable},
	{"knapsack", "N", "N variables in {0, 1} that sum to N + 1", ".poly", knapsack},
	{"squaring", "N", "x1 = 2, N squarings, and a result of 0; certificates need 2^N bits", ".poly", squaring},
	{"fewnomial", "N K BETA", "N random quadrics over GF(65521) in N + K + 1 monomials, N^BETA of them squares", ".poly", fewnomial},
	{"pigeonhole", "N", "N + 1 pigeons in N holes", ".cnf", pigeonhole},
	{"tseitin", "N", "an odd Tseitin formula on a random 4-regular graph of N vertices, as clauses", ".cnf", tseitinClauses},
	{"tseitin-xor", "N", "the same, as parity lines", ".cnf", tseitinParities},
	{"minority", "N M L", "M satisfiable parity constraints of length 2 to L on N variables", ".cnf", minority},
	{"horn", "N M", "M satisfiable Horn clauses on N variables", ".cnf", horn},
	{"discriminator", "N D M", "M satisfiable permutations and two-fans on N variables with D values", ".json", discriminator},
}

// Find returns the family of a name.
func Find(name string) (Family, error) {
	if i := slices.IndexFunc(All, func(f Family) bool { return f.Name == name }); i >= 0 {
		return All[i], nil
	}
	var names []string
	for _, f := range All {
		names = append(names, f.Name)
	}
	return Family{}, fmt.Errorf("there is no family %q; there are %s", name, strings.Join(names, ", "))
}

// Generate returns an instance.
func (f Family) Generate(arguments []string, seed uint64) (_ *Instance, err error) {
	defer fault.Catch(&err)
	if len(arguments) != len(strings.Fields(f.Parameters)) {
		return nil, fmt.Errorf("%s takes the arguments %s", f.Name, f.Parameters)
	}
	return f.generate(&generator{f, rand.New(rand.NewPCG(seed, 0)), arguments, seed}), nil
}

// maxSize is the most vertices, edges or constraints in an instance.
const maxSize = 1 << 24

type generator struct {
	Family
	*rand.Rand
	arguments []string
	seed      uint64
}

func (g *generator) refuse(cause string, args ...any) {
	fault.Raise(fmt.Errorf("%s %s: %s", g.Name, strings.Join(g.arguments, " "), fmt.Sprintf(cause, args...)))
}

// argument returns argument i, a whole number from lo to hi.
func (g *generator) argument(i, lo, hi int) int {
	n, err := strconv.Atoi(g.arguments[i])
	if err != nil || n < lo || n > hi {
		g.refuse("%s must be a whole number from %d to %d", strings.Fields(g.Parameters)[i], lo, hi)
	}
	return n
}

// sample returns k distinct numbers below n, in random order.
func (g *generator) sample(k, n int) []int {
	moved, chosen := map[int]int{}, make([]int, k) // a shuffle that stores only what it has moved
	for i := range chosen {
		j := i + g.IntN(n-i)
		chosen[i], moved[j] = j+moved[j], i+moved[i]-j
	}
	return chosen
}
