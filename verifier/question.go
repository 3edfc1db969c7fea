package verifier

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier/internal/compare/verbatim"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Expect says what a certificate must be about. A zero field expects nothing.
type Expect struct {
	// Problem must be the certificate's problem or, if the claim is infeasible
	// or member, contain it. Unless Ring is set, it also fixes the ring: that
	// which the file names, or Q for a system or for membership in constraints.
	Problem *problem.File
	Ring    *format.Ring
	Modulus *big.Int // beside a Ring that is LargePrime
	// Reals makes the variables of relations real, as an inequality does.
	Reals  bool
	Colors int
	// Wildcards, unless 0, are colours that neighbours may share. Only a chromatic polynomial
	// counts those. It is about any Colors and Ring, and the Report gives its Value.
	Wildcards int
	Claim     string
	// Target is read in the names of Problem, or in x and y if Claim is chromatic. For
	// a claim about relations it is one, or several with "or", and may bring further variables.
	Target *problem.Text
	// Strict makes it an *InputError to leave open anything that the claim
	// depends on, or to give a problem or target that was read with a warning.
	Strict bool
}

// An InputError is a fault in what is expected, and says nothing of the certificate.
type InputError struct{ Cause *format.Error }

func (e *InputError) Error() string { return e.Cause.Error() }

// A question is what the user asks. It is made by ask, which sees no certificate. A part that
// the user left open is zero, until complete fills it in. Nothing else of a certificate ever
// reaches a question.
type question struct {
	file      *problem.File
	claim     string
	ring      *format.Scalars
	colors    int
	ownColors int // those of a flag alone, and not of the file
	wildcards int
	target    *problem.Text
	targets   *problem.Equations // once the claim is known
	reals     bool
	strict    bool

	// The target is read in the variables of the problem, in both ways. The claim chooses, and then the file has it.
	asPolynomials, asConclusion reading

	transcript func() shortTest // which the first call makes, and others wait for
}

// A reading is a file with its target, or the reason why the target cannot be read so.
type reading struct {
	file *problem.File
	err  error
}

// The parts of a question, named as their flags are.
const (
	problemPart = "problem"
	claimPart   = "claim"
	colorsPart  = "k"
	fieldPart   = "field"
	targetPart  = "target"
)

// usualColors is the k that nullprove takes when it is given none.
const usualColors = 3

// ask builds the question from the user's files and flags.
func ask(e Expect) *question {
	q := &question{
		file: e.Problem, claim: e.Claim,
		colors: e.Colors, ownColors: e.Colors, wildcards: e.Wildcards, target: e.Target,
		reals: e.Reals, strict: e.Strict,
	}
	if e.Ring != nil {
		q.ring = &format.Scalars{Ring: *e.Ring, Modulus: e.Modulus}
	}
	if q.colors < 0 || q.wildcards < 0 {
		reject.Question("the numbers of colours and of wildcards must not be negative")
	}
	if q.file != nil {
		q.readFile()
	}
	if e.Strict {
		q.requireComplete()
	}
	file := q.file
	q.transcript = sync.OnceValue(func() shortTest { return transcribe(file) })
	return q
}

// A shortTest reports whether a system is plainly the very one of the user's file.
type shortTest func(*format.System) bool

func transcribe(file *problem.File) shortTest {
	if file == nil || file.Problem != nil || file.Families != nil || file.Relational {
		return func(*format.System) bool { return false }
	}
	return verbatim.Transcribe(file.Equations).Spells
}

// readFile reads the target in the file's variables, and takes from the file what the flags have not given.
func (q *question) readFile() {
	if q.file.Problem == nil && q.file.Equations == nil {
		reject.Question("the problem file holds no problem")
	}
	q.file = new(*q.file)
	q.file.Reals = q.file.Reals || q.reals
	if q.target != nil {
		q.readTarget(*q.file)
		q.file = q.reading(q.claim)
	}
	q.ring = cmp.Or(q.ring, q.file.Scalars())
	if q.file.Problem == nil { // it is polynomials in a text
		q.ring = cmp.Or(q.ring, &format.Scalars{Ring: format.Q})
	}
	q.colors = cmp.Or(q.colors, colorsOf(q.file.Problem))
}

// readTarget reads the target in the variables of a file.
func (q *question) readTarget(file problem.File) {
	q.asConclusion.file, q.asConclusion.err = file.WithConclusion(q.target)
	own := claims[q.claim].variables
	if own == nil {
		q.asPolynomials.file, q.asPolynomials.err = file.WithTarget(q.target)
		return
	}
	vocabulary := &problem.File{Problem: &format.System{Variables: own}, Warnings: file.Warnings}
	with, err := vocabulary.WithTarget(q.target)
	reject.Unreadable(err)
	file.Targets = with.Targets
	file.Warnings = with.Warnings
	q.asPolynomials.file = &file
}

// reading returns the file with its target, as a claim takes that. While the claim is open, either way will do.
func (q *question) reading(claim string) *problem.File {
	r := q.asPolynomials
	if claims[claim].conclusion != nil || claim == "" && r.err != nil && q.asConclusion.err == nil {
		r = q.asConclusion
	}
	reject.Unreadable(r.err)
	return r.file
}

// colorsOf returns the number of colours that a problem names, or 0.
func colorsOf(p format.Problem) int {
	if g, ok := p.(*format.Graph); ok {
		return g.Colors
	}
	return 0
}

// requireComplete refuses a question that leaves anything open, or that may have been misread.
func (q *question) requireComplete() {
	if q.file == nil || q.claim == "" {
		reject.Question("a strict check needs both a problem and a claim")
	}
	open := q.openParts(q.claim, q.file.Problem, !claims[q.claim].mayLackTarget)
	if len(open) > 0 {
		reject.Question("a strict check of the claim %.40q also needs: %s", q.claim, strings.Join(open, ", "))
	}
	if len(q.file.Warnings) > 0 {
		reject.Question("a strict check allows no warning: %s", q.file.Warnings[0])
	}
}

// openParts returns the parts that a claim about a problem depends on, and that the user left open.
func (q *question) openParts(claim string, p format.Problem, needsTarget bool) (parts []string) {
	if q.file == nil {
		parts = append(parts, problemPart)
	}
	if q.claim == "" {
		parts = append(parts, claimPart)
	}
	_, isGraph := p.(*format.Graph)
	if isGraph && q.colors == 0 && claims[claim].about != allColorings && !claims[claim].hasColors {
		parts = append(parts, colorsPart)
	}
	if q.ringFor(claim) == nil && dependsOnRing(claim, p) {
		parts = append(parts, fieldPart)
	}
	if q.target == nil && claims[claim].hasTarget && needsTarget {
		parts = append(parts, targetPart)
	}
	return parts
}

// ringFor returns the ring in which the question puts a claim, or nil if it leaves that open.
func (q *question) ringFor(claim string) *format.Scalars {
	if q.ring != nil || q.file == nil {
		return q.ring
	}
	_, isConstraints := q.file.Problem.(*format.Constraints)
	if isConstraints && claims[claim].hasTarget {
		return &format.Scalars{Ring: format.Q}
	}
	return nil
}

// dependsOnRing reports whether a claim about a problem can be true over one ring and false over another.
func dependsOnRing(claim string, p format.Problem) bool {
	switch claims[claim].about {
	case realSolutions, allColorings:
		return false
	case solutions:
		_, isGraph := p.(*format.Graph)
		_, isConstraints := p.(*format.Constraints)
		return !isGraph && !isConstraints
	}
	return true
}

// complete fills in, from a statement, what the user left open. It returns those parts, and the
// warnings: those from reading the question, and one for each part that changes the meaning of
// a part that was given.
func (q *question) complete(s *format.Statement) (supplied, warnings []string) {
	claim := cmp.Or(q.claim, s.Claim.Name)
	if q.file != nil && q.target != nil {
		q.file = q.reading(claim)
	}
	if q.file != nil {
		warnings = slices.Clone(q.file.Warnings)
	}
	supplied = q.openParts(s.Claim.Name, s.Problem, len(s.Claim.Polys) > 0)
	for _, part := range supplied {
		if warning, ok := q.warning(part, s); ok {
			warnings = append(warnings, warning)
		}
	}
	q.claim = claim
	q.ring = cmp.Or(q.ringFor(q.claim), new(s.Scalars()))
	q.colors = cmp.Or(q.colors, colorsOf(s.Problem))
	if q.file == nil && q.target != nil {
		q.readTarget(*problem.NewFile(s.Problem))
	}
	if q.target != nil {
		q.targets = q.reading(claim).Targets
	}
	return supplied, warnings
}

// warning says how an open part, as the statement has it, bears on the rest of the question, if it does.
func (q *question) warning(part string, s *format.Statement) (_ string, bears bool) {
	switch part {
	case problemPart:
		const cause = "no problem is given, so the certificate chose the ideal, " +
			"and the variables in which the target is read"
		return cause, q.target != nil
	case fieldPart:
		cause := fmt.Sprintf("no field is given, and the claim depends on it: the certificate chose %v", s.Scalars())
		return cause, q.file != nil
	case targetPart:
		const cause = "no target is given, and the certificate's is not 1: it does not complete a unimodular row"
		return cause, q.file != nil && s.Claim.Name == format.Completion && !isOne(s.Claim.Polys)
	case colorsPart:
		colors := colorsOf(s.Problem)
		asksMore := q.claim != "" || q.target != nil
		cause := fmt.Sprintf("no k is given, and the claim depends on it: the certificate chose %d", colors)
		return cause, asksMore && colors != usualColors
	}
	return "", false
}

// isOne reports whether a list has just the polynomial 1.
func isOne(list []format.Poly) bool {
	return len(list) == 1 && list[0].Brief(func(int) string { return "x" }, 1) == "1"
}
