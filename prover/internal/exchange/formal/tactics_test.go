package formal_test

import (
	"errors"
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
)

// This file follows the tactics of an exported Lean file, and keeps the goals as Lean would.

// A command is a line with those that continue it, and the commands that are nested in it.
type command struct {
	tokens []string
	nested []*command
}

func commands(text string) []*command {
	const step, continued = 2, 6
	path := []*command{{}} // the latest at each depth
	for line := range strings.Lines(text) {
		depth := (len(line) - len(strings.TrimLeft(line, " "))) / step
		tokens := token.FindAllString(line, -1)
		if latest := path[len(path)-1]; depth == len(path)-1+continued/step {
			latest.tokens = append(latest.tokens, tokens...)
			continue
		}
		require(1 <= depth && depth <= len(path), "odd indentation: %s", line)
		c := &command{tokens: tokens}
		path[depth-1].nested = append(path[depth-1].nested, c)
		path = append(path[:depth], c)
	}
	return path[0].nested
}

// A goal is some relation, or all of them. With none, it is False.
type goal struct {
	scope
	relations []relation
	all       bool
}

func (g goal) with(relations ...relation) goal {
	g.variables = maps.Clone(g.variables)
	g.facts = maps.Clone(g.facts)
	g.stated = maps.Clone(g.stated)
	g.relations = relations
	return g
}

func (g goal) isJust(r relation) bool { return len(g.relations) == 1 && g.relations[0].is(r) }

// A leanTheorem is what a file states, at a random point.
type leanTheorem struct {
	point      []*big.Rat
	hypotheses []relation
	goal       goal
}

// readLean checks the proof in a file, and returns its theorem.
func readLean(text string) (t leanTheorem, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = errors.New(string(fault.(complaint)))
		}
	}()
	_, text, _ = strings.Cut(text, "-/\nimport Mathlib\n")
	_, text, _ = strings.Cut(text, "theorem certified")
	proof := strings.Index(text, ":=")
	require(proof >= 0, "there is no theorem")
	t.read(text[:proof])
	_, tactics, _ := strings.Cut(text[proof:], "by\n")
	solve(t.goal, commands(tactics))
	return t, nil
}

func (t *leanTheorem) read(statement string) {
	t.goal.scope = scope{
		random:    rand.New(rand.NewPCG(3, 4)),
		variables: map[string]*big.Rat{},
		facts:     map[string]relation{},
		stated:    map[string][]string{},
	}
	r := &reader{scope: t.goal.scope, tokens: token.FindAllString(statement, -1)}
	if r.accept("{Ring : Type} [CommRing Ring]") && !r.accept("[IsDomain Ring]") {
		r.accept("[Nontrivial Ring]")
	}
	for r.accept("(") {
		names := r.tokens[:slices.Index(r.tokens, ":")]
		r.tokens = r.tokens[len(names)+1:]
		if r.accept("ℝ)") || r.accept("ℂ)") || r.accept("Ring)") {
			for _, name := range names {
				r.bind(name)
				t.point = append(t.point, r.variables[strings.Trim(name, "«»")])
			}
			continue
		}
		t.hypotheses = append(t.hypotheses, r.relation())
		r.know(names[0], t.hypotheses[len(t.hypotheses)-1])
		r.expect(")")
	}
	r.expect(":")
	t.goal.all = slices.Contains(r.tokens, "∧")
	for more := !r.accept("False"); more; more = r.accept("∧") || r.accept("∨") {
		t.goal.relations = append(t.goal.relations, r.relation())
	}
	require(len(r.tokens) == 0, "left over: %q", r.tokens)
}

func solve(g goal, block []*command) {
	goals := []goal{g}
	for _, c := range block {
		require(len(goals) > 0, "no goal is left for %q", c.tokens)
		goals = append(apply(goals[0], c), goals[1:]...)
	}
	require(len(goals) == 0, "%d goals are left", len(goals))
}

// apply returns the goals that a command leaves of one.
func apply(g goal, c *command) []goal {
	r := &reader{scope: g.scope, tokens: c.tokens}
	defer func() { require(len(r.tokens) == 0, "left over: %q", r.tokens) }()
	switch tactic := r.next(); tactic {
	case "·":
		solve(g, append([]*command{{tokens: r.tokens}}, c.nested...))
		r.tokens = nil
	case "have":
		have(g, r, c.nested)
		return []goal{g}
	case "obtain":
		obtain(r)
		return []goal{g}
	case "rcases":
		return cases(g, r)
	case "show":
		require(g.isJust(r.relation()), "another goal is shown")
		return []goal{g}
	case "ring":
		require(g.isJust(relation{new(big.Rat), "="}), "the sides differ")
	case "linear_combination":
		r.equations = true
		require(g.isJust(relation{r.sum(), "="}), "the combination is not the goal")
	case "exact":
		isLeft := r.accept("Or.inl")
		require(isLeft == (len(g.relations) > 1) && g.relations[0].is(r.proof()), "that is not the goal")
	case "right":
		require(!g.all && len(g.relations) > 1, "the goal is no disjunction")
		return []goal{g.with(g.relations[1:]...)}
	case "constructor":
		require(g.all && len(g.relations) > 1, "the goal is no conjunction")
		return []goal{g.with(g.relations[0]), g.with(g.relations[1:]...)}
	case "exfalso":
		return []goal{g.with()}
	case "refine":
		require(len(g.relations) == 0, "the goal is not False")
		return []goal{g.with(relation{refuted(r), "="})}
	default:
		require(false, "the tactic %s is unknown", tactic)
	}
	return nil
}

// refuted returns what a term shows not to be 0.
func refuted(r *reader) *big.Rat {
	defer r.expect("?_")
	if r.accept("(one_ne_zero : (1 :") {
		r.domain()
		r.expect(") ≠ 0)")
		return big.NewRat(1, 1)
	}
	unequal := r.proof()
	require(unequal.sign == "≠", "that is no disequation")
	return unequal.value
}

func have(g goal, r *reader, proof []*command) {
	name := r.next()
	r.expect(":")
	again := *r
	stated := r.relation()
	tokens := again.tokens
	r.expect(":= by")
	switch {
	case !r.accept("positivity"):
		solve(g.with(stated), proof)
	case again.accept("(0 : ℝ) <"):
		constant, ok := new(big.Int).SetString(again.next(), 10)
		require(ok && constant.Sign() > 0, "that is no positive constant")
		again.expect(":=")
	default:
		again.expect("(0 : ℝ) ≤")
		again.squares()
		again.expect(":=")
	}
	g.know(name, stated)
	g.stated[name] = tokens
}

// obtain reads that d·t = c has a solution. So c must be free of t, and d must be 1 or proved not to be 0.
func obtain(r *reader) {
	r.expect("⟨")
	variable := r.next()
	r.expect(",")
	name := r.next()
	r.expect("⟩ : ∃ " + variable + " :")
	r.domain()
	r.expect(",")
	again := *r
	factor := big.NewRat(1, 1)
	if !r.accept(variable) {
		factor = r.atom()
		r.expect("* " + variable)
	}
	r.expect("=")
	r.sum()
	r.expect(":= ⟨_,")
	switch {
	case r.accept("rfl"):
		require(factor.Cmp(big.NewRat(1, 1)) == 0, "that needs a division")
	case r.accept("mul_div_cancel₀ _ (by norm_num)"):
		require(factor.Sign() > 0, "the divisor is not positive")
	default:
		r.expect("mul_div_cancel₀ _")
		require(r.proof().is(relation{factor, "≠"}), "the divisor may be 0")
	}
	r.expect("⟩")
	r.bind(variable)
	r.know(name, again.relation())
}

func cases(g goal, r *reader) []goal {
	var first, second relation
	if r.accept("mul_eq_zero.mp") {
		first, second = r.factors(r.next())
	} else {
		signs := strings.Fields(dichotomies[r.next()])
		require(signs != nil, "an unknown dichotomy")
		a := r.atom()
		difference := a.Sub(a, r.atom())
		first, second = relation{difference, signs[0]}, relation{difference, signs[1]}
		if strings.Contains("≥>", first.sign) {
			first.value = new(big.Rat).Neg(difference)
		}
	}
	r.expect("with")
	goals := []goal{g.with(g.relations...), g.with(g.relations...)}
	goals[0].know(r.next(), first)
	r.expect("|")
	goals[1].know(r.next(), second)
	return goals
}

// factors returns the two equations that a product is split into, of which the second may be split again.
func (s scope) factors(name string) (first, second relation) {
	r := &reader{scope: s, tokens: s.stated[name]}
	first = relation{r.atom(), "="}
	r.expect("* (")
	s.stated[name] = r.tokens
	second = relation{r.sum(), "="}
	product := relation{new(big.Rat).Mul(first.value, second.value), "="}
	require(s.facts[name].is(product), "%s is no product", name)
	return first, second
}

var dichotomies = map[string]string{"eq_or_ne": "= ≠", "ne_or_eq": "≠ =", "le_or_gt": "≥ >", "lt_or_ge": "> ≥"}
