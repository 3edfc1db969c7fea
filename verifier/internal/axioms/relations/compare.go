package relations

import (
	"fmt"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/compare"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Compare implements axioms.Problem. A variable that no relation has is of no account. Real variables must be so
// in the question too, or by an inequality of the claim, which is the user's target or else is said to be left open.
func (p Problem) Compare(a *algebra.Algebra, given *problem.File) axioms.Likeness {
	stated := p.Relations
	if stated.Reals && !given.Reals && !slices.ContainsFunc(p.Statement.Claim.Signs, format.Sign.IsInequality) {
		reject.Mismatch("the certificate's variables are real, and the given ones are not (--field R makes them so)")
	}
	names, givenKeys := read(a, given)
	key := compare.KeyIn(a, stated.Variables, names)
	statedKey := func(i int) string { return signed(stated.Signs[i], key(stated.Polys.At(i))) }
	return compare.Among(givenKeys, len(stated.Signs), statedKey, "relation")
}

// RequireConclusion requires the relations of a claim to be those of the user's target, in order.
func RequireConclusion(a *algebra.Algebra, s *format.Statement, target *problem.Equations) {
	key := compare.KeyIn(a, problem.Names(s.Problem), target.Variables)
	var stated []string
	for i, sign := range s.Claim.Signs {
		stated = append(stated, signed(sign, key(s.Claim.Polys[i])))
	}
	if !slices.Equal(stated, keys(a, target)) {
		reject.Mismatch("the certificate is not about the given target")
	}
}

// signed returns the key of a relation. No sign has a space.
func signed(sign format.Sign, key string) string { return string(sign) + " " + key }

// keys returns that of each relation in the user's text.
func keys(a *algebra.Algebra, text *problem.Equations) (keys []string) {
	each := func(p algebra.Poly, sign format.Sign) { keys = append(keys, signed(sign, a.Key(p))) }
	reject.Unreadable(problem.ExpandRelations(text, compare.Expander(a), each))
	return keys
}

// read returns the variables of the user's problem, and the key of each of its relations.
func read(a *algebra.Algebra, given *problem.File) (names, relations []string) {
	var stored format.Relations
	switch p := given.Problem.(type) {
	case nil:
		if given.Families != nil {
			reject.Mismatch(axioms.Another)
		}
		return given.Equations.Variables, keys(a, given.Equations)
	case *format.Relations:
		stored = *p
	case *format.System:
		stored.Variables = p.Variables
		stored.Polys = p.Axioms
		stored.Signs = slices.Repeat([]format.Sign{format.Zero}, p.Axioms.Len())
	default:
		reject.Mismatch(axioms.Another)
	}
	for i, key := range compare.StoredKeys(a, given.Scalars(), stored.Polys) {
		relations = append(relations, signed(stored.Signs[i], key))
	}
	return stored.Variables, relations
}

// Wording implements axioms.Problem.
func (p Problem) Wording() axioms.Wording {
	r := p.Relations
	w := axioms.Wording{Subject: "the empty system", Solution: "solution", Where: " over the reals"}
	if len(r.Signs) > 0 {
		w.Subject = "the system " + Text(r.Signs, r.Polys, r.Name, ", ")
	}
	if !r.Reals {
		w.Where = fmt.Sprint(" in the algebraic closure of ", p.Statement.Scalars())
	}
	return w
}

// Wording implements axioms.Problem. What a conclusion says of constraints depends on the ring.
func (p Concluding) Wording() axioms.Wording {
	w := p.Problem.Wording()
	w.Where = fmt.Sprint(" over ", p.Statement.Scalars())
	return w
}

// Text writes out the first few relations of a list, for a verdict.
func Text(signs []format.Sign, polys format.Polys, name func(int) string, between string) string {
	const shownRelations, shownTerms = 6, 8
	var texts []string
	for i, sign := range signs[:min(len(signs), shownRelations)] {
		texts = append(texts, sign.Text(polys.At(i), name, shownTerms))
	}
	if len(signs) > shownRelations {
		texts = append(texts, fmt.Sprintf("... (%d in all)", len(signs)))
	}
	return strings.Join(texts, between)
}
