// Package encode writes nullcert certificates.
//
// It is apart from package format because a verifier needs none of it. It
// trusts its caller to keep the invariants that package format documents; a
// value that breaks one gives bytes that a reader refuses.
package encode

import (
	"fmt"
	"io"
	"math/bits"

	"github.com/fxamacker/cbor/v2"

	"github.com/nullcert/nullcert/format"
)

// A Writer writes one uncompressed certificate: first Statement, then Step for
// each step, the last of which is format.End. It makes one write per record.
type Writer struct {
	encoder  *cbor.Encoder
	err      error
	packer   packer
	summands []byte // only to save memory

	lastAxiom int64 // that was cited
	lastLemma int64
}

// NewWriter returns a Writer that writes to w.
func NewWriter(w io.Writer) *Writer {
	options := cbor.CoreDetEncOptions()
	options.NilContainers = cbor.NilContainerAsEmpty
	mode, err := options.EncMode()
	if err != nil {
		return &Writer{err: err}
	}
	return &Writer{encoder: mode.NewEncoder(w)}
}

// Certificate writes a statement, the steps and the end record. With no steps
// that is a stored statement.
func Certificate(w io.Writer, s *format.Statement, steps ...format.Step) error {
	out := NewWriter(w)
	out.Statement(s)
	for _, step := range steps {
		out.Step(step)
	}
	return out.Step(format.End{})
}

func (w *Writer) record(fields ...any) { w.encode(fields) }

func (w *Writer) encode(record any) {
	if w.err == nil {
		w.err = w.encoder.Encode(record)
	}
}

// Statement writes the header and the statement. After an error, every later
// call returns the same error.
func (w *Writer) Statement(s *format.Statement) error {
	w.record("nullcert", format.Version)
	w.packer.ring = s.Ring
	switch {
	case s.Ring > 0:
		w.record("GF", int64(s.Ring))
	case s.Ring == format.LargePrime:
		w.record("GF-large", s.Modulus.Bytes())
	default:
		w.record(s.Ring.String())
	}
	w.problem(s.Problem)
	w.claim(s.Claim)
	return w.err
}

func (w *Writer) problem(problem format.Problem) {
	switch p := problem.(type) {
	case *format.System:
		w.system(p.Axioms, "system", p.Variables)
	case *format.Symmetric:
		w.system(p.Axioms, "symmetric", p.Families)
	case *format.Relations:
		w.system(p.Polys, "relations", p.Variables, bit(p.Reals), p.Signs)
	case *format.Graph:
		w.record("graph", p.Vertices, p.Colors, packEdges(p.Edges))
	case *format.Constraints:
		w.constraints(p)
	case *format.Formula:
		w.formula(p)
	case *format.Circuit:
		w.system(p.Sides, "circuit", p.Wires, p.Outputs, p.Inputs)
	}
}

// An axiom is the one record that comes in great numbers with no steps between. A struct is
// quicker to encode than a list of fields.
type axiom struct {
	_    struct{} `cbor:",toarray"`
	Name string
	Poly []byte
}

// system writes a problem of some kind that has some fields, and then counts its axioms.
func (w *Writer) system(axioms format.Polys, fields ...any) {
	w.record(append(fields, axioms.Len())...)
	record := &axiom{Name: "axiom"}
	for i := 0; i < axioms.Len() && w.err == nil; i++ {
		record.Poly = w.packer.axiom(axioms.At(i))
		w.encode(record)
	}
}

func (w *Writer) constraints(p *format.Constraints) {
	w.record("constraints", p.Variables, p.Domain, len(p.List))
	for _, constraint := range p.List {
		switch c := constraint.(type) {
		case format.Table:
			w.record("table", c.Scope, c.Tuples)
		case format.Clause:
			w.record("clause", []int(c))
		case format.Parity:
			w.record("parity", c.Scope, bit(c.Odd))
		}
	}
}

func (w *Writer) formula(p *format.Formula) {
	w.record("formula", p.Variables, p.Booleans, p.Root, len(p.Nodes))
	for _, node := range p.Nodes {
		if node.Operation == format.Number {
			w.record(node.Operation, node.Value.Bytes())
		} else {
			w.record(node.Operation, node.Arguments)
		}
	}
}

func (w *Writer) claim(c format.Claim) {
	hasOnePoly := c.Name == format.Nonmember || c.Name == format.Nonnegative || c.Name == format.Chromatic
	switch {
	case c.Name == format.Member || c.Name == format.Completion:
		w.record(c.Name, w.packer.polys(c.Polys))
	case hasOnePoly && len(c.Polys) == 1:
		w.record(c.Name, w.packer.poly(c.Polys[0]))
	case c.Name == format.Basis:
		w.record(c.Name, string(c.Order), w.packer.polys(c.Polys))
	case c.Name == format.Count && c.Count != nil:
		w.record(c.Name, c.Count.Bytes())
	case c.Name == format.LeastDegree:
		w.record(c.Name, c.Degree)
	case c.Name == format.Generators:
		w.record(c.Name, c.AtLeast)
	case c.Name == format.Implies || c.Name == format.Counterexample:
		w.record(c.Name, c.Signs, w.packer.polys(c.Polys))
	case c.Name == format.LeastSOSDegree:
		w.record(c.Name, c.Degree, c.Signs, w.packer.polys(c.Polys))
	case c.Name == format.LeastColors:
		w.record(c.Name, c.Colors)
	default:
		w.record(c.Name)
	}
}

// Step writes one step.
func (w *Writer) Step(step format.Step) error {
	name := step.Name()
	switch s := step.(type) {
	case format.Combine:
		w.combine(s, name)
	case format.Orbit:
		w.combine(s.Combine, name, s.Generators)
	case format.Branch:
		w.record(name, w.ref(s.Product), w.packer.polys(s.Factors))
	case format.Close:
		w.record(name, w.ref(s.One))
	case format.Define:
		w.record(name, w.packer.poly(s.Value))
	case format.Reduce:
		w.record(name, w.refs(s))
	case format.Forget:
		w.record(name, w.refs(s))
	case format.Rename:
		w.record(name, w.ref(s.Of), s.Permutation)
	case format.Fermat:
		if s.Modulo == nil {
			w.record(name, s.Variable)
		} else {
			w.record(name, s.Variable, w.ref(*s.Modulo))
		}
	case format.Invert:
		w.record(name, w.packer.poly(s.Value))
	case format.Bits:
		w.record(name, w.ref(s.Sum), w.refs(s.Squares))
	case format.Independent:
		w.record(name, w.refs(s))
	case format.Derived:
		w.record(name, w.refs(s))
	case format.Point:
		w.record(name, w.packer.polys(s))
	case format.Assignment:
		w.record(name, []int(s))
	case format.Groebner:
		w.record(name, string(s.Order), w.refs(s.Elements))
	case format.Functional:
		w.record(name, w.packer.poly(s.Values))
	case format.Squares:
		w.record(name, w.packer.polys(s.Weights), w.packer.polys(s.Roots))
	case format.Cone:
		w.record(name, w.parts(s))
	case format.Matrices:
		w.record(name, w.matrix(s.U), w.matrix(s.V))
	case format.VertexOrder:
		w.record(name, []int(s))
	case format.Affine, format.End:
		w.record(name)
	default:
		w.err = fmt.Errorf("cannot encode a step of type %T", step)
	}
	return w.err
}

func (w *Writer) parts(cone format.Cone) (parts [][]any) {
	for _, p := range cone {
		parts = append(parts, []any{p.Factors, w.packer.polys(p.Squares.Weights), w.packer.polys(p.Squares.Roots)})
	}
	return parts
}

func (w *Writer) matrix(rows [][]format.Poly) [][][]byte {
	packed := make([][][]byte, len(rows))
	for i, row := range rows {
		packed[i] = w.packer.polys(row)
	}
	return packed
}

// The major types of CBOR that summands have, in the place that they take in a byte.
const (
	majorUnsigned = 0 << 5
	majorBytes    = 2 << 5
	majorArray    = 4 << 5
)

// appendHead appends that of a CBOR item, in its shortest form.
func appendHead(b []byte, major byte, argument uint64) []byte {
	const inOneByte = 24 // and the next three values are for 2, 4 and 8 bytes
	if argument < inOneByte {
		return append(b, major|byte(argument))
	}
	doublings := bits.Len(uint(byteLength(argument) - 1))
	return appendBigEndian(append(b, major|byte(inOneByte+doublings)), argument, 1<<doublings)
}

// combine writes a record that has some fields, and then those of c. The summands are most of a long
// proof, and so are encoded here, without reflection.
func (w *Writer) combine(c format.Combine, fields ...any) {
	b := appendHead(w.summands[:0], majorArray, uint64(len(c.Summands)))
	for _, s := range c.Summands {
		b = appendHead(b, majorArray, 2)
		b = appendHead(b, majorUnsigned, w.ref(s.Ref))
		multiplier := w.packer.terms(s.Multiplier)
		b = appendHead(b, majorBytes, uint64(len(multiplier)))
		b = append(b, multiplier...)
	}
	w.summands = b
	fields = append(fields, cbor.RawMessage(b))
	if c.Result != nil {
		fields = append(fields, w.packer.poly(*c.Result))
	}
	w.record(fields...)
}

// ref gives a reference by its distance from the last one of its kind.
func (w *Writer) ref(r format.Ref) uint64 {
	last := &w.lastAxiom
	if r.IsLemma() {
		last = &w.lastLemma
	}
	distance := int64(r.Index()) - *last
	*last += distance
	return withBit(zigzag(distance), r.IsLemma())
}

func (w *Writer) refs(refs []format.Ref) []uint64 {
	codes := make([]uint64, len(refs))
	for i, r := range refs {
		codes[i] = w.ref(r)
	}
	return codes
}
