package problem

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// This file takes the names that occur in a text as its variables. Any word can
// pass for a variable, so here is where a heading, a function or a product
// without its signs would turn into one, if we did not look out for them.

// An inference looks for other readings of the names in a text.
type inference struct {
	*census
	known     *vocabulary
	list      bool              // the text is a list, as an algebra system prints it
	short     bool              // it has no sign of a product, and every name could be one
	named     bool              // every polynomial may have been given a name
	spellings map[string]string // the names seen so far, by what their spellings share
}

// infer takes the names that occur as the variables, in natural order.
func (e *Equations) infer(in *input) {
	c := e.takeCensus(in)
	e.Variables = c.variables()
	i := &inference{
		census:    c,
		known:     newVocabulary(e.Variables),
		list:      e.layout == listLayout,
		short:     !c.stars && c.allShort(),
		named:     c.allNamed(),
		spellings: map[string]string{},
	}
	uses := c.inOrder()
	for _, u := range uses {
		other := i.likelyReading(u)
		if other != "" {
			in.fail(u.at, "%.40q may be a variable or %s; if it is a variable, %s", u.name, other, declareHint)
		}
	}
	for _, u := range uses {
		other := i.possibleReading(u)
		if other != "" {
			in.warn(u.at, "%.40q is read as a variable, "+
				"but may be %s; if it is a variable, %s", u.name, other, declareHint)
			return
		}
	}
}

// likelyReading returns what else a name is as likely to be as a variable, or "".
func (i *inference) likelyReading(u *use) string {
	stem := stemOf(u.name)
	switch {
	case len(u.name) == 1:
	case u.leads && (!u.operand || u.count == 1) && isProse(u.name) && headingWord.matches(u.name):
		return `part of a heading (the only ones are "field", "variables" and "symmetric", and they come first)`
	case (stem != u.name || !u.operand) && isFunction(stem):
		return "a function, which a polynomial cannot have"
	case i.known.split(u.name) != nil && !(u.raised && isNatural(u.name[1:])): // no one writes r2^2 for r⁴
		return "a product (write * and ^, or give --format singular-short)"
	case u.alone && !u.operand && !i.list && isProse(u.name):
		return "part of a heading or a remark (start those with #)"
	}
	return ""
}

// possibleReading returns what else a name may be, or "".
func (i *inference) possibleReading(u *use) string {
	stem := stemOf(u.name)
	called := strings.HasPrefix(u.name[len(stem):], "(")
	twin := i.otherSpelling(u.name)
	switch {
	case slices.Contains(constants, u.name), i.list && slices.Contains(listConstants, u.name):
		return "a constant that is not rational"
	case twin != "":
		return "another spelling of " + cut(twin)
	case i.named && u.defined && polynomialName.matches(u.name):
		return "the name of the polynomial after it"
	case len(u.name) == 1:
	case !u.operand && !i.list && isProse(u.name):
		return "a word"
	case called && i.isVariable(stem), i.isRunTogether(u.name):
		return "a product (write *)"
	case called && len(stem) > 2 && isProse(stem) && !i.hasSibling(u.name):
		return "a function"
	case i.short && i.mayBeShort(u.name):
		return "a product of letters (--format singular-short)"
	}
	return ""
}

func (i *inference) isVariable(name string) bool { return i.uses[name] != nil }

// otherSpelling returns an earlier name that differs from this one only in how
// its index is written, or in Unicode's forms. Otherwise it remembers this one.
func (i *inference) otherSpelling(name string) string {
	key := bareName(norm.NFKC.String(name))
	if twin, ok := i.spellings[key]; ok {
		return twin
	}
	i.spellings[key] = name
	return ""
}

// hasSibling reports whether a name such as foo(2) is one of a family that counts from 0 or 1.
func (i *inference) hasSibling(name string) bool {
	firstIndices := []string{"(0)", "(1)", "(2)", "(1,1)", "(1,2)", "(1)(1)", "(1)(2)"}
	return slices.ContainsFunc(firstIndices, func(index string) bool {
		sibling := stemOf(name) + index
		return sibling != name && i.isVariable(sibling)
	})
}

// isRunTogether reports whether a name goes on with a letter after an index that
// is lowered, as in x_1y, or that ends another variable, as x1 does in x1x2.
func (i *inference) isRunTogether(name string) bool {
	index := strings.IndexAny(name, "0123456789")
	if index < 0 {
		return false
	}
	end := index + digits(name[index:])
	if end == len(name) || !isASCIILetter(name[end]) {
		return false
	}
	return index == 2 && name[1] == '_' || i.isVariable(name[:end])
}

// mayBeShort reports whether a name such as x2 or xy may be a product. The digits
// are no exponents if the text has ^. Letters alone are a word, unless they are
// all from one end of the alphabet.
func (i *inference) mayBeShort(name string) bool {
	if strings.ContainsAny(name, "0123456789") {
		return !i.carets
	}
	return strings.Trim(name, "abcd") == "" || strings.Trim(name, "tuvwxyz") == ""
}
