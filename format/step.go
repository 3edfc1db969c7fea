package format

import "fmt"

// A Ref cites an axiom or a lemma. Each kind is numbered from 0.
type Ref int64

// Axiom returns the reference to axiom i.
func Axiom(i int) Ref { return Ref(i) << 1 }

// Lemma returns the reference to lemma i.
func Lemma(i int) Ref { return Ref(i)<<1 | 1 }

// IsLemma reports whether r cites a lemma.
func (r Ref) IsLemma() bool { return r&1 == 1 }

// Index returns the number of the axiom or lemma.
func (r Ref) Index() int { return int(r >> 1) }

func (r Ref) String() string {
	if r.IsLemma() {
		return fmt.Sprint("lemma ", r.Index())
	}
	return fmt.Sprint("axiom ", r.Index())
}

// A Step is one record after the statement: a rule, a piece of evidence, or End.
type Step interface {
	// Name returns the name of the record, as in the specification.
	Name() string
}

// A Summand is a multiplier times a cited polynomial.
type Summand struct {
	Ref        Ref
	Multiplier Poly
}

// The rules.
type (
	// Combine makes the sum a lemma. A stated Result must equal the sum.
	Combine struct {
		Summands []Summand
		Result   *Poly
	}
	// Orbit is Combine with each term standing for its whole orbit under the
	// generators. A generator maps variable v to generator[v].
	Orbit struct {
		Generators [][]int
		Combine
	}
	// Branch splits Product into Factors and opens the case of the first.
	Branch struct {
		Product Ref
		Factors []Poly
	}
	// Close ends a case by citing 1.
	Close struct{ One Ref }
	// Define makes a new variable y and the lemma Value - y.
	Define struct{ Value Poly }
	// Reduce makes products rewrite x^a to x^b, for each cited x^a - x^b.
	Reduce []Ref
	// Forget drops lemmas.
	Forget []Ref
	// Rename makes a lemma of a polynomial with Permutation[i] in the place of each index i.
	// It is only for a Symmetric problem.
	Rename struct {
		Of          Ref
		Permutation []int
	}

	// Fermat makes a lemma of x^p - x, or of its remainder by a monic polynomial in x.
	// It and the next two are only for a Formula or a Circuit.
	Fermat struct {
		Variable int
		Modulo   *Ref
	}

	// Invert makes a new variable y and the lemma Value·(Value·y - 1).
	Invert struct{ Value Poly }

	// Bits makes the lemma 1, if a linear Sum cannot be 0 in variables for which the Squares are x² - x.
	Bits struct {
		Sum     Ref
		Squares []Ref
	}
)

// The evidence.
type (
	// Derived cites the polynomials that the claim needs, in order.
	Derived []Ref
	// Point gives a constant for each variable of a system.
	Point []Poly
	// Assignment gives a colour for each vertex, or a position in the domain
	// for each variable, counted from 0.
	Assignment []int
	// Groebner cites a Gröbner basis of the ideal.
	Groebner struct {
		Order    Order
		Elements []Ref
	}
	// Functional is the linear map that sends each monomial to its coefficient
	// in Values.
	Functional struct{ Values Poly }
	// Squares is the sum of Weights[i]·Roots[i]², for constant weights.
	Squares struct{ Weights, Roots []Poly }
	// Matrices are a square matrix U and its inverse V, as lists of rows.
	Matrices struct{ U, V [][]Poly }
	// VertexOrder lists the vertices of a graph in the order in which to count its colourings.
	VertexOrder []int
	// Affine says that the constraints are linear equations modulo 2.
	Affine struct{}
	// Independent cites members of a symmetric ideal, none of which the others could replace as generators.
	Independent []Ref
)

// End closes every certificate.
type End struct{}

func (Combine) Name() string     { return "combine" }
func (Orbit) Name() string       { return "orbit" }
func (Branch) Name() string      { return "branch" }
func (Close) Name() string       { return "close" }
func (Define) Name() string      { return "define" }
func (Reduce) Name() string      { return "reduce" }
func (Forget) Name() string      { return "forget" }
func (Rename) Name() string      { return "rename" }
func (Fermat) Name() string      { return "fermat" }
func (Invert) Name() string      { return "invert" }
func (Bits) Name() string        { return "bits" }
func (Derived) Name() string     { return "derived" }
func (Point) Name() string       { return "point" }
func (Assignment) Name() string  { return "assignment" }
func (Groebner) Name() string    { return "groebner" }
func (Functional) Name() string  { return "functional" }
func (Squares) Name() string     { return "squares" }
func (Matrices) Name() string    { return "matrices" }
func (VertexOrder) Name() string { return "order" }
func (Affine) Name() string      { return "affine" }
func (Independent) Name() string { return "independent" }
func (End) Name() string         { return "end" }
