package problem

import (
	"maps"
	"slices"
)

// A use is how a name occurs in a text.
type use struct {
	name    string
	at      int // where it first does
	count   int
	operand bool // somewhere it is part of a formula, and not a word before another or on its own
	raised  bool // somewhere it has an exponent
	leads   bool // somewhere it starts a polynomial
	alone   bool // somewhere it starts one that has nothing but names
	defined bool // somewhere it is the whole left side of an equation, whose right side has a variable
}

// A census is the names in a text, and the signs of how it is written.
type census struct {
	uses        map[string]*use
	polynomials int
	stars       bool // some product has its sign, or some power is written ** as in a language that needs it
	carets      bool // some power has its sign
	glued       bool // some number touches the name after it

	// Of the current polynomial.
	tokens, names int
	first, last   *use // the names that it starts with and, so far, ends with
	left          *use // the left side, if that is one name
}

func (e *Equations) takeCensus(in *input) *census {
	c := &census{uses: map[string]*use{}}
	for l := newLexer(e); l.kind != endOfText; l.next() {
		if l.breaks || l.separates() {
			c.endPolynomial()
		}
		switch {
		case l.separates():
		case l.kind == nameToken && !l.atEq():
			c.noteName(in, l)
		default:
			c.noteSign(l.token)
		}
	}
	c.endPolynomial()
	return c
}

func (c *census) noteName(in *input, l *lexer) {
	u := c.uses[l.text]
	if u == nil {
		u = &use{name: l.text, at: l.start}
		c.uses[l.text] = u
		in.holdVariables(l.start, len(c.uses))
	}
	u.count++
	if c.tokens == 0 {
		c.first = u
		u.leads = true
	}
	if c.left != nil {
		c.left.defined = true
	}
	c.glued = c.glued || l.touches && l.previous == numberToken
	c.last = u
	c.names++
	c.tokens++
}

// noteSign notes any token that is no name.
func (c *census) noteSign(t token) {
	kind := t.kind
	if c.last != nil {
		c.last.operand = true
		c.last.raised = c.last.raised || kind == '^'
	}
	if kind == '=' && c.tokens == 1 {
		c.left = c.first
	}
	c.stars = c.stars || kind == '*' || t.text == "**"
	c.carets = c.carets || kind == '^' || kind == superscriptToken
	c.last = nil
	c.tokens++
}

func (c *census) endPolynomial() {
	switch {
	case c.tokens == 0:
		return
	case c.tokens == c.names:
		c.first.alone = true
	case c.last != nil:
		c.last.operand = true
	}
	c.polynomials++
	c.tokens, c.names = 0, 0
	c.first, c.last, c.left = nil, nil, nil
}

// variables returns the names in natural order.
func (c *census) variables() []string { return slices.SortedFunc(maps.Keys(c.uses), NaturalOrder) }

// inOrder returns the uses as they first occur.
func (c *census) inOrder() []*use {
	return slices.SortedFunc(maps.Values(c.uses), func(a, b *use) int { return a.at - b.at })
}

// allShort reports whether Singular could print every name as a product of single letters.
func (c *census) allShort() bool {
	for name := range c.uses {
		if !isShortProduct(name) {
			return false
		}
	}
	return true
}

// allNamed reports whether each polynomial is an equation for a name that occurs nowhere else.
func (c *census) allNamed() bool {
	named := 0
	for _, u := range c.uses {
		if u.defined && u.count == 1 {
			named++
		}
	}
	return named == c.polynomials
}
