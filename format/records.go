package format

import "math/big"

// This file is the table of the records: for each name, the fields that follow it. Fields are
// read in the order in which the calls are written, as Go evaluates them.

func (r *Reader) readRing() Scalars {
	name := r.record()
	switch name {
	case "Q":
		r.arity(0)
		return Scalars{Ring: Q}
	case "Z":
		r.arity(0)
		return Scalars{Ring: Z}
	case "GF":
		r.arity(1)
		p := r.head(majorUnsigned)
		r.require(isPrime(p), "the characteristic is not a prime")
		return Scalars{Ring: Ring(p)}
	case "GF-large":
		r.arity(1)
		p := r.naturalField()
		r.require(isLargePrime(p), "the characteristic is not a prime from 2^63 to 2^4096")
		return Scalars{Ring: LargePrime, Modulus: p}
	}
	r.unsupported("ring", name)
	return Scalars{}
}

func (r *Reader) problem() Problem {
	name := r.record()
	switch name {
	case "system":
		return r.system()
	case "graph":
		return r.graph()
	case "constraints":
		return r.constraints()
	case "symmetric":
		return r.symmetric()
	case "relations":
		return r.relations()
	case "formula":
		return r.formula()
	case "circuit":
		return r.circuit()
	}
	r.unsupported("problem", name)
	return nil
}

func (r *Reader) claim() Claim {
	c := Claim{Name: r.record()}
	switch c.Name {
	case Infeasible, Feasible, Unique, NotUnique:
		r.arity(0)
	case Member, Completion:
		r.arity(1)
		c.Polys = r.polys()
		r.require(len(c.Polys) > 0, "the claim has no target")
	case Nonmember, Nonnegative:
		r.arity(1)
		c.Polys = []Poly{r.poly()}
	case Chromatic:
		r.arity(1)
		c.Polys = []Poly{r.poly()}
		r.require(c.Polys[0].isOver(2), "a chromatic polynomial has a third variable")
	case Basis:
		r.arity(2)
		c.Order = r.order()
		c.Polys = r.polys()
	case Count:
		if r.optional(0) {
			c.Count = r.naturalField()
		}
	case LeastDegree:
		r.arity(1)
		c.Degree = r.index()
	case Generators:
		r.arity(1)
		c.AtLeast = r.index()
	case Implies, Counterexample:
		r.arity(2)
		r.conclusion(&c)
		r.require(len(c.Polys) > 0, "the claim has no target")
	case LeastSOSDegree:
		r.arity(3)
		c.Degree = r.index()
		r.conclusion(&c)
		r.require(len(c.Polys) <= 1, "the claim has several targets")
	case LeastColors:
		r.arity(1)
		c.Colors = r.index()
	default:
		r.unsupported("claim", c.Name)
	}
	return c
}

func (r *Reader) step() Step {
	name := r.record()
	switch name {
	case "combine":
		return r.combine(r.optional(1))
	case "orbit":
		hasResult := r.optional(2)
		return Orbit{Generators: array(r, r.indices), Combine: r.combine(hasResult)}
	case "branch":
		r.arity(2)
		return Branch{Product: r.ref(), Factors: r.polys()}
	case "close":
		r.arity(1)
		return Close{One: r.ref()}
	case "define":
		r.arity(1)
		return Define{Value: r.poly()}
	case "reduce":
		r.arity(1)
		return Reduce(r.refs())
	case "forget":
		r.arity(1)
		return Forget(r.refs())
	case "rename":
		r.arity(2)
		return Rename{Of: r.ref(), Permutation: r.indices()}
	case "fermat":
		if r.optional(1) {
			return Fermat{Variable: r.index(), Modulo: new(r.ref())}
		}
		return Fermat{Variable: r.index()}
	case "invert":
		r.arity(1)
		return Invert{Value: r.poly()}
	case "bits":
		r.arity(2)
		return Bits{Sum: r.ref(), Squares: r.refs()}
	case "derived":
		r.arity(1)
		return Derived(r.refs())
	case "point":
		r.arity(1)
		return Point(r.polys())
	case "assignment":
		r.arity(1)
		return Assignment(r.indices())
	case "groebner":
		r.arity(2)
		return Groebner{Order: r.order(), Elements: r.refs()}
	case "functional":
		r.arity(1)
		return Functional{Values: r.poly()}
	case "squares":
		r.arity(2)
		return Squares{Weights: r.polys(), Roots: r.polys()}
	case "cone":
		r.arity(1)
		return Cone(array(r, r.part))
	case "matrices":
		r.arity(2)
		return Matrices{U: array(r, r.polys), V: array(r, r.polys)}
	case "order":
		r.arity(1)
		return VertexOrder(r.indices())
	case "affine":
		r.arity(0)
		return Affine{}
	case "independent":
		r.arity(1)
		return Independent(r.refs())
	case "end":
		r.arity(0)
		r.end()
		return End{}
	}
	r.unsupported("rule", name)
	return nil
}

func (r *Reader) combine(hasResult bool) Combine {
	c := Combine{Summands: array(r, r.summand)}
	if hasResult {
		c.Result = new(r.poly())
	}
	return c
}

func (r *Reader) summand() Summand {
	r.require(r.head(majorArray) == 2, "a summand is not a pair")
	return Summand{Ref: r.ref(), Multiplier: r.poly()}
}

func (r *Reader) end() {
	r.Digest = r.stream.digest()
	r.require(len(r.stream.buffer) == 0 && !r.fill(), "bytes follow the end record")
}

// naturalField reads a number of any size, which is a byte string.
func (r *Reader) naturalField() *big.Int {
	magnitude := r.bytes()
	r.require(len(magnitude) == 0 || magnitude[0] != 0, "a number is padded")
	return r.natural(magnitude)
}

func (r *Reader) indices() []int { return array(r, r.index) }
func (r *Reader) polys() []Poly  { return array(r, r.poly) }
func (r *Reader) refs() []Ref    { return array(r, r.ref) }

// ref reads a reference, which gives its distance from the last one of its kind.
func (r *Reader) ref() Ref {
	distance, isLemma := splitBit(uint64(r.head(majorUnsigned)))
	if isLemma {
		return Lemma(r.move(&r.lastLemma, distance))
	}
	return Axiom(r.move(&r.lastAxiom, distance))
}

func (r *Reader) move(last *int64, distance uint64) int {
	*last += unzigzag(distance)
	r.require(0 <= *last && *last <= MaxIndex, "a reference is out of range")
	return int(*last)
}

func (r *Reader) order() Order {
	o := Order(r.text())
	if o != Lex && o != Grlex && o != Grevlex && !o.isElimination() {
		r.unsupported("order", string(o))
	}
	return o
}

// names reads those of a problem's variables.
func (r *Reader) names() []string {
	names := array(r, r.text)
	r.charge(nameTerms * len(names))
	seen := make(map[string]bool, len(names))
	for _, name := range names {
		r.require(name != "" && !seen[name], "a variable's name is empty or repeated")
		seen[name] = true
	}
	return names
}
