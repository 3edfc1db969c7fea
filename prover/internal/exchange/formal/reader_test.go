package formal_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// This file reads the terms of an exported Lean file back. It compares polynomials by their values at a random
// point, and knows each lemma by the type that Mathlib gives it. A fault is a panic with a complaint.

type complaint string

func require(holds bool, layout string, args ...any) {
	if !holds {
		panic(complaint(fmt.Sprintf(layout, args...)))
	}
}

// A relation has the difference of its sides, and one of the signs = ≠ ≥ >.
type relation struct {
	value *big.Rat
	sign  string
}

func (r relation) is(other relation) bool {
	return r.sign == other.sign && r.value.Cmp(other.value) == 0
}

// A scope has the variables and the facts that are bound.
type scope struct {
	random    *rand.Rand
	variables map[string]*big.Rat
	facts     map[string]relation
	stated    map[string][]string // the tokens of a fact, for those that are split
}

func (s scope) bind(name string) {
	name = strings.Trim(name, "«»")
	_, isFact := s.facts[name]
	require(s.variables[name] == nil && !isFact, "%s is bound twice", name)
	s.variables[name] = new(big.Rat).SetInt64(s.random.Int64() - 1<<62)
}

func (s scope) know(name string, r relation) {
	require(s.variables[name] == nil, "the fact %s hides a variable", name)
	s.facts[name] = r
}

var token = regexp.MustCompile(`«[^»]*»|[\pL_][\pL\d_'.₀]*|\d+|\?_|:=|\S`)

// A reader takes the tokens of one command.
type reader struct {
	scope
	tokens    []string
	equations bool // whether those may stand in a polynomial, as they do in a linear combination
}

func (r *reader) next() string {
	require(len(r.tokens) > 0, "a command ends early")
	first := r.tokens[0]
	r.tokens = r.tokens[1:]
	return first
}

func (r *reader) accept(phrase string) bool {
	words := token.FindAllString(phrase, -1)
	found := len(words) <= len(r.tokens) && slices.Equal(r.tokens[:len(words)], words)
	if found {
		r.tokens = r.tokens[len(words):]
	}
	return found
}

func (r *reader) expect(phrase string) { require(r.accept(phrase), "no %q at %q", phrase, r.tokens) }

func (r *reader) domain() {
	require(slices.Contains([]string{"ℝ", "ℂ", "Ring"}, r.next()), "an unknown type")
}

func (r *reader) relation() relation {
	left := r.sum()
	sign := r.next()
	difference := left.Sub(left, r.sum())
	if turned, ok := map[string]string{"≤": "≥", "<": ">"}[sign]; ok {
		return relation{difference.Neg(difference), turned}
	}
	require(strings.Contains("=≠≥>", sign), "%q is no sign", sign)
	return relation{difference, sign}
}

func (r *reader) sum() *big.Rat {
	value := r.product()
	for {
		switch {
		case r.accept("+"):
			value.Add(value, r.product())
		case r.accept("-"):
			value.Sub(value, r.product())
		default:
			return value
		}
	}
}

func (r *reader) product() *big.Rat {
	value := r.power()
	for {
		switch {
		case r.accept("*"):
			value.Mul(value, r.power())
		case r.accept("/"):
			value.Quo(value, r.power())
		default:
			return value
		}
	}
}

func (r *reader) power() *big.Rat {
	if r.accept("-") {
		return new(big.Rat).Neg(r.power())
	}
	base := r.atom()
	if !r.accept("^") {
		return base
	}
	exponent, err := strconv.ParseInt(r.next(), 10, 64)
	require(err == nil && base.IsInt(), "a power of something else than a polynomial")
	return base.SetInt(new(big.Int).Exp(base.Num(), big.NewInt(exponent), nil))
}

func (r *reader) atom() *big.Rat {
	if r.accept("(") {
		value := r.sum()
		if r.accept(":") {
			r.domain()
		}
		r.expect(")")
		return value
	}
	word := r.next()
	if number, ok := new(big.Int).SetString(word, 10); ok {
		return new(big.Rat).SetInt(number)
	}
	if value := r.variables[strings.Trim(word, "«»")]; value != nil {
		return new(big.Rat).Set(value)
	}
	require(r.equations && r.facts[word].sign == "=", "%s is no variable and no equation", word)
	return new(big.Rat).Set(r.facts[word].value)
}

// lemmas has the signs that each takes and gives, and what it does to the differences.
var lemmas = map[string]struct {
	takes   []string
	gives   string
	combine func(z, x, y *big.Rat) *big.Rat
}{
	"ne_of_gt":                 {[]string{">"}, "≠", nil},
	"le_of_lt":                 {[]string{">"}, "≥", nil},
	"sub_ne_zero_of_ne":        {[]string{"≠"}, "≠", nil},
	"sub_pos_of_lt":            {[]string{">"}, ">", nil},
	"sub_nonneg_of_le":         {[]string{"≥"}, "≥", nil},
	"sq_pos_of_ne_zero":        {[]string{"≠"}, ">", (*big.Rat).Mul},
	"mul_pos":                  {[]string{">", ">"}, ">", (*big.Rat).Mul},
	"mul_nonneg":               {[]string{"≥", "≥"}, "≥", (*big.Rat).Mul},
	"add_nonneg":               {[]string{"≥", "≥"}, "≥", (*big.Rat).Add},
	"add_pos_of_pos_of_nonneg": {[]string{">", "≥"}, ">", (*big.Rat).Add},
}

// proof returns what a term proves.
func (r *reader) proof() relation {
	if r.accept("(") {
		defer r.expect(")")
		return r.proof()
	}
	name := r.next()
	require(r.variables[name] == nil, "the variable %s hides a fact", name)
	if fact, ok := r.facts[name]; ok {
		return fact
	}
	lemma, ok := lemmas[name]
	require(ok, "%s is unknown", name)
	var values []*big.Rat
	for _, sign := range lemma.takes {
		argument := r.proof()
		require(argument.sign == sign, "%s takes %s, and gets %s", name, sign, argument.sign)
		values = append(values, argument.value)
	}
	if lemma.combine == nil {
		return relation{values[0], lemma.gives}
	}
	return relation{lemma.combine(new(big.Rat), values[0], values[len(values)-1]), lemma.gives}
}

// squares reads a sum of squares with positive weights, in brackets or not.
func (r *reader) squares() {
	for more := true; more; more = r.accept("+") {
		if r.accept("(") {
			r.squares()
			r.expect(")")
			continue
		}
		require(r.atom().Sign() > 0, "a weight is not positive")
		r.expect("*")
		r.atom()
		r.expect("^2")
	}
}
