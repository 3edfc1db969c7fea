package verifier

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier/internal/kernel"
)

// Expect says what a certificate must be about. A zero field expects nothing.
type Expect struct {
	// Problem must be the certificate's problem or, if the claim is infeasible
	// or member, contain it. Unless Ring is set, it also fixes the ring: that
	// which the file names, or Q for a system or for membership in constraints.
	Problem *problem.File
	Ring    *format.Ring
	Colors  int
	Claim   string
	Target  *problem.Text
}

// An InputError is a fault in the text of an expected problem or target.
type InputError struct{ Cause *format.Error }

func (e *InputError) Error() string { return e.Cause.Error() }

func mismatch(cause string, args ...any) {
	fault.Raise(format.Errorf(format.Mismatch, cause, args...))
}

func (c *checker) match(e Expect) {
	s := c.Statement
	membership := s.Claim.Name == format.Member || s.Claim.Name == format.Nonmember || s.Claim.Name == format.Nonnegative
	if e.Claim != "" && e.Claim != s.Claim.Name {
		mismatch("the certificate claims %q, not %q", s.Claim.Name, e.Claim)
	}
	if f := e.Problem; f != nil {
		e.Ring = cmp.Or(e.Ring, f.Ring)
		if _, constraints := f.Problem.(*format.Constraints); f.Equations != nil || constraints && membership {
			e.Ring = cmp.Or(e.Ring, new(format.Q))
		}
		if g, ok := f.Problem.(*format.Graph); ok {
			e.Colors = cmp.Or(e.Colors, g.Colors)
		}
	}
	if e.Ring != nil && *e.Ring != s.Ring {
		mismatch("the certificate is over %v, not %v", s.Ring, *e.Ring)
	}
	if g, ok := s.Problem.(*format.Graph); e.Colors != 0 && (!ok || g.Colors != e.Colors) {
		mismatch("the certificate is not about %d colours", e.Colors)
	}
	if e.Problem != nil && e.Problem.Digest != c.reader.ProblemDigest {
		c.Part = !c.matchProblem(e.Problem)
		if c.Part && s.Claim.Name != format.Infeasible && s.Claim.Name != format.Member {
			mismatch("the certificate's problem is not exactly the given one, as the claim %q needs", s.Claim.Name)
		}
	}
	if e.Target != nil {
		// A name must mean what it means in the whole problem, even if the part lacks it.
		var given []string
		names := slices.Concat(problem.Names(s.Problem), variables(e.Problem))
		c.expand(problem.NewEquations(e.Target, slices.Compact(slices.Sorted(slices.Values(names)))), func(key string) { given = append(given, key) })
		if !membership || !slices.EqualFunc(given, s.Claim.Polys, func(key string, p format.Poly) bool { return key == c.Key(c.Load(p)) }) {
			mismatch("the certificate is not about the given target")
		}
	}
}

func variables(f *problem.File) []string {
	switch {
	case f == nil:
		return nil
	case f.Equations != nil:
		return f.Equations.Variables
	}
	return problem.Names(f.Problem)
}

// matchProblem requires each axiom of the certificate to be one of the file's,
// and reports whether the two problems are the same.
func (c *checker) matchProblem(f *problem.File) (same bool) {
	switch p := c.Statement.Problem.(type) {
	case *format.Graph:
		if given, ok := f.Problem.(*format.Graph); ok && p.Vertices <= given.Vertices {
			rest := given.Edges
			for _, e := range p.Edges {
				i := slices.Index(rest, e)
				if i < 0 {
					mismatch("the certificate's graph has the edge %d-%d, and the given one has not", e.U+1, e.V+1)
				}
				rest = rest[i+1:]
			}
			return p.Vertices == given.Vertices && len(p.Edges) == len(given.Edges)
		}
	case *format.Constraints:
		if given, ok := f.Problem.(*format.Constraints); ok && slices.Equal(p.Variables, given.Variables) && slices.Equal(p.Domain, given.Domain) {
			var keys []string
			for _, constraint := range given.List {
				keys = append(keys, fmt.Sprintf("%T%v", constraint, constraint))
			}
			return among(keys, len(p.List), "constraint", func(i int) string { return fmt.Sprintf("%T%v", p.List[i], p.List[i]) })
		}
	case *format.System:
		var keys []string
		if given, ok := f.Problem.(*format.System); ok && *cmp.Or(f.Ring, new(format.Q)) == c.Statement.Ring {
			for a, i := c.algebra(given.Variables), 0; i < given.Axioms.Len(); i++ {
				keys = append(keys, c.Key(a.load(given.Axioms.At(i))))
			}
		} else if f.Equations != nil {
			c.expand(f.Equations, func(key string) { keys = append(keys, key) })
		} else {
			break
		}
		return among(keys, c.axioms.Len(), "polynomial", func(i int) string { return c.Key(c.axioms.At(i)) }) && slices.Equal(variables(f), p.Variables)
	}
	mismatch("the certificate is about another problem")
	return false
}

// among requires each of n keys to be among those given, and reports whether
// each of those given is among the n.
func among(given []string, n int, what string, key func(i int) string) (all bool) {
	used := make(map[string]bool, len(given))
	for _, k := range given {
		used[k] = false
	}
	for i := range n {
		k := key(i)
		if _, ok := used[k]; !ok {
			mismatch("%s %d of the certificate is not in the given problem", what, i+1)
		}
		used[k] = true
	}
	return !slices.ContainsFunc(given, func(k string) bool { return !used[k] })
}

// expand passes on the key of each polynomial in a text.
func (c *checker) expand(e *problem.Equations, each func(key string)) {
	err := problem.Expand(e, c.algebra(e.Variables), func(p kernel.Poly) { each(c.Key(p)) })
	if cause, ok := errors.AsType[*format.Error](err); ok && cause.Class == format.Malformed {
		err = &InputError{cause}
	}
	fault.Check(err)
}

// An algebra builds a user's polynomials in the certificate's variables.
type algebra struct {
	*kernel.Kernel
	variables []uint32
}

// algebra matches variables by name. Those that the certificate lacks get
// numbers above all of its own.
func (c *checker) algebra(names []string) algebra {
	numbers := map[string]int{}
	for v, name := range problem.Names(c.Statement.Problem) {
		numbers[name] = v + 1
	}
	a := algebra{Kernel: c.Kernel}
	for i, name := range names {
		a.variables = append(a.variables, uint32(cmp.Or(numbers[name], c.axioms.own+i+1)-1))
	}
	return a
}

func (a algebra) Term(n format.Int, m format.Monomial) kernel.Poly {
	a.Spend(32)
	m = slices.Clone(m)
	for i := range m {
		m[i].Variable = a.variables[m[i].Variable]
	}
	slices.SortFunc(m, func(x, y format.Power) int { return cmp.Compare(x.Variable, y.Variable) })
	return a.Kernel.Term(a.Constant(n), m)
}

func (a algebra) load(p format.Poly) kernel.Poly {
	terms := make([]kernel.Poly, len(p.Monomials))
	for i, m := range p.Monomials {
		terms[i] = a.Term(p.Coefficients[i], m)
	}
	scale := format.Poly{Monomials: []format.Monomial{nil}, Coefficients: []format.Int{{Small: 1}}, Denominator: p.Denominator}
	return a.Product(a.Load(scale), a.Sum(terms))
}
