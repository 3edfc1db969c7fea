package family

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
	"github.com/nullcert/nullcert/format/fault"
)

// A Family is a kind of instance with a few numeric parameters.
type Family struct {
	Name       string
	Parameters string // their names, separated by spaces
	Extension  string // of the text form
	generate   func(*request) *Instance
	Summary    string
}

// All returns the families, in the order of the manual.
func All() []Family {
	return []Family{
		{"mycielski", "N", ".col", mycielski, "the triangle-free graph of chromatic number N"},
		{"kneser", "N K", ".col", kneser, "the K-subsets of N points, adjacent if disjoint"},
		{"wheel", "N", ".col", wheel, "a hub joined to a cycle of N vertices"},
		{"complete", "N", ".col", complete, "the complete graph"},
		{"queen", "N", ".col", queen, "the queen's moves on an N x N board"},
		{"random", "N M", ".col", randomGraph, "a uniform graph with N vertices and M edges"},
		{"mug", "N", ".col", mug, "a Hajós chain of 4-critical graphs with triangles, of at least N vertices"},
		{"cgu", "N", ".col", cgu, "a Hajós chain of triangle-free 4-critical graphs, of at least N vertices"},

		{"stable", "N", ".poly", stable, "the false claim that the N-cycle has a stable set of N/2 + 1 vertices"},
		{"knapsack", "N", ".poly", knapsack, "N variables in {0, 1} that sum to N + 1"},
		{"squaring", "N", ".poly", squaring, "x1 = 2, N squarings, and a result of 0; certificates need 2^N bits"},
		{"fewnomial", "N K BETA", ".poly", fewnomial,
			"N random quadrics over GF(65521) in N + K + 1 monomials, N^BETA of them squares"},

		{"chain", "N", ".poly", chain, "N real variables, each the square of the one before; the last has square 0"},
		{"grigoriev", "N", ".poly", grigoriev, "an odd number N of real variables in {0, 1} that sum to N/2"},
		{"cut", "N", ".poly", cut, "the false claim that a cut of an odd N-cycle has over N - 1 edges"},

		{"pigeonhole", "N", ".cnf", pigeonhole, "N + 1 pigeons in N holes"},
		{"tseitin", "N", ".cnf", tseitinClauses,
			"an odd Tseitin formula on a random 4-regular graph of N vertices, as clauses"},
		{"tseitin-xor", "N", ".cnf", tseitinParities, "the same, as parity lines"},
		{"minority", "N M L", ".cnf", minority, "M satisfiable parity constraints of length 2 to L on N variables"},
		{"horn", "N M", ".cnf", horn, "M satisfiable Horn clauses on N variables"},
		{"discriminator", "N D M", ".json", discriminator,
			"M satisfiable permutations and two-fans on N variables with D values"},
	}
}

// Find returns the family of a name.
func Find(name string) (Family, error) {
	var names []string
	for _, f := range All() {
		if f.Name == name {
			return f, nil
		}
		names = append(names, f.Name)
	}
	return Family{}, fmt.Errorf("there is no family %q; there are %s", name, strings.Join(names, ", "))
}

// Arity returns the number of the family's parameters.
func (f Family) Arity() int { return len(strings.Fields(f.Parameters)) }

// Generate returns an instance.
func (f Family) Generate(arguments []string, seed uint64) (_ *Instance, err error) {
	if len(arguments) != f.Arity() {
		return nil, fmt.Errorf("%s takes the arguments %s", f.Name, f.Parameters)
	}
	defer fault.Catch(&err) // of request.refuse
	return f.generate(newRequest(f, arguments, seed)), nil
}

// ShortestExtension returns the extension of the most compact form of the family's instances.
// Fewnomial systems can be too large for text, and are stored as a statement without a proof.
func (f Family) ShortestExtension() string {
	if f.Name == "fewnomial" {
		return ".ncert"
	}
	return f.Extension
}

// An Instance is a problem, ready to be written.
type Instance struct {
	text      func(w *bufio.Writer) // need not look for errors, which w keeps
	statement *format.Statement     // only of a fewnomial system
}

// WriteText writes the instance in the text format of its family.
func (in *Instance) WriteText(out io.Writer) error {
	const bufferBytes = 1 << 16
	w := bufio.NewWriterSize(out, bufferBytes)
	in.text(w)
	return w.Flush()
}

// WriteShortest writes the instance as a file with its family's [Family.ShortestExtension].
func (in *Instance) WriteShortest(out io.Writer) error {
	if in.statement == nil {
		return in.WriteText(out)
	}
	return encode.Certificate(out, in.statement)
}
