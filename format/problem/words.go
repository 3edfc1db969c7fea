package problem

import (
	"slices"
	"strings"
	"unicode"
)

// This file lists the names that mean something to a mathematician or an algebra
// system. They are variables only if the file declares them.

// declareHint says how to do that.
const declareHint = `start the file with a line such as "variables x, y"`

const greekLetters = `^(?i:alpha|beta|gamma|delta|eps|epsilon|zeta|eta|theta|iota|kappa|` +
	`lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega)$`

var (
	greekLetter = newPattern(greekLetters)
	// headingWord starts a line that says something about the system.
	headingWord = newPattern(`^(?i:var(s|i[a-z]*)?|unknowns?|param[a-z]*|field|ring|over|char[a-z]*|` +
		`mod(ulo|ulus)?|prime|order[a-z]*|ideal|poly[a-z]*|eq(uation|n)s?|system|basis|` +
		`target|let|solve|symmetr[a-z]*)$`)
	// polynomialName is what people call a polynomial.
	polynomialName = newPattern(`^(?i:[fghpq]|eqn?|poly|[efghpqi]_?[(\[]?\d+[)\]]?|(eqn?|poly)_?[(\[]?\d+[)\]]?)$`)
)

var functions = strings.Fields(`sqrt cbrt root surd pow power exp log ln lg
	sin cos tan cot sec csc sinh cosh tanh asin acos atan arcsin arccos arctan
	abs sign floor ceil ceiling round min max mod gcd lcm binomial factorial
	rational fraction frac integer float number complex qq zz gf eq ne ideal poly subscript conj conjugate`)

func isFunction(name string) bool {
	return len(name) <= 16 && slices.Contains(functions, strings.ToLower(name))
}

var (
	constants = strings.Fields("pi Pi PI π inf Inf Infinity infinity oo zoo nan NaN True False")
	// listConstants are constants only to the systems that print lists.
	listConstants = []string{"I", "E", "ii"}
)

// isProse reports whether a name looks like a word, and not like a symbol.
func isProse(name string) bool {
	notLetter := func(r rune) bool { return !unicode.IsLetter(r) }
	return len([]rune(cut(name))) > 1 && !strings.ContainsFunc(name, notLetter) && !greekLetter.matches(name)
}

// isShortProduct reports whether Singular could print a name as a product of
// single letters: they are distinct, and no exponent is 0 or 1.
func isShortProduct(name string) bool {
	seen := ""
	for rest := name; rest != ""; {
		letter := rest[:1]
		size := digits(rest[1:])
		exponent := rest[1 : 1+size]
		unusual := exponent == "1" || strings.HasPrefix(exponent, "0")
		if !isASCIILetter(letter[0]) || strings.Contains(seen, letter) || unusual {
			return false
		}
		seen += letter
		rest = rest[1+size:]
	}
	return !greekLetter.matches(name)
}
