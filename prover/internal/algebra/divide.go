package algebra

// Divide divides p by a polynomial g whose leading coefficient as a polynomial
// in v is a constant. The remainder has a lower degree in v than g has.
func (r Ring) Divide(p, g Poly, v int) (quotient, remainder Poly) {
	lead := g.leadIn(v)
	inverse := r.Reciprocal(lead.Coefficient)
	rest := dividend{ring: r, variable: v, floor: lead.Monomial.Degree() - 1, layers: map[int][]Term{}}
	for i, t := range p {
		r.pace(i)
		rest.add(t)
	}
	for rest.top > rest.floor {
		for _, t := range rest.pop() {
			q := Term{r.Times(t.Coefficient, inverse), t.Monomial.Over(lead.Monomial)}
			quotient = Append(r.Run, quotient, q)
			rest.subtract(q, g, lead.Monomial)
		}
	}
	return r.Collect(quotient), r.Collect(rest.layers[rest.floor])
}

// leadIn returns the term with the highest power of v, which must have no other variable.
func (p Poly) leadIn(v int) (lead Term) {
	for _, t := range p {
		if t.Monomial.Exponent(v) > lead.Monomial.Degree() {
			lead = t
		}
	}
	return lead
}

// A dividend is what is left to divide, in layers by the exponent of a variable.
type dividend struct {
	ring     Ring
	variable int
	layers   map[int][]Term
	floor    int // the layer of all terms that are too low to divide
	top      int // no higher layer has a term
}

func (d *dividend) add(t Term) {
	layer := max(t.Monomial.Exponent(d.variable), d.floor)
	d.layers[layer] = Append(d.ring.Run, d.layers[layer], t)
	d.top = max(d.top, layer)
}

// subtract takes away q·g, but for the multiple of its lead, which went with the top layer.
func (d *dividend) subtract(q Term, g Poly, lead Monomial) {
	factor := d.ring.Negative(q.Coefficient)
	for i, t := range g {
		d.ring.pace(i)
		if t.Monomial != lead {
			d.add(Term{d.ring.Times(factor, t.Coefficient), q.Monomial.Times(t.Monomial)})
		}
	}
}

// pop removes the top layer.
func (d *dividend) pop() Poly {
	terms := d.layers[d.top]
	delete(d.layers, d.top)
	d.top--
	return d.ring.Collect(terms)
}

// DivideAll divides p by divisor(v) for each of its variables v where that is
// not nil. No divisor may hold a variable that another divides in. It returns
// the remainder and, by ascending variable, the nonzero quotients.
func (r Ring) DivideAll(p Poly, divisor func(v int) Poly) (variables []int, quotients []Poly, remainder Poly) {
	d := division{ring: r, divisor: divisor, degrees: map[int]int{}, waiting: map[int][]Term{}}
	d.add(p)
	for _, v := range p.Variables() {
		if d.waiting[v] == nil {
			continue
		}
		quotient, rest := r.Divide(r.Collect(d.waiting[v]), divisor(v), v)
		d.add(rest)
		if len(quotient) > 0 {
			variables = append(variables, v)
			quotients = append(quotients, quotient)
		}
	}
	return variables, quotients, r.Collect(d.remainder)
}

// In a division by many, each term waits for the first variable in which it can be divided.
type division struct {
	ring      Ring
	divisor   func(v int) Poly
	degrees   map[int]int // of each divisor that has been asked for, in its variable
	waiting   map[int][]Term
	remainder []Term
}

func (d *division) add(p Poly) {
	for i, t := range p {
		d.ring.pace(i + 1)
		if v, ok := d.firstDivisible(t.Monomial); ok {
			d.waiting[v] = Append(d.ring.Run, d.waiting[v], t)
		} else {
			d.remainder = Append(d.ring.Run, d.remainder, t)
		}
	}
}

func (d *division) firstDivisible(m Monomial) (variable int, ok bool) {
	for v, e := range m.All() {
		degree, known := d.degrees[v]
		if !known {
			degree = d.divisor(v).DegreeIn(v)
			d.degrees[v] = degree
		}
		if 0 < degree && degree <= e {
			return v, true
		}
	}
	return 0, false
}

// maxPowerBits is the longest power of a number that Substitute works out.
const maxPowerBits = 1 << 24

// Substitute returns p with a term of degree at most 1 in the place of v. That is the
// remainder by v minus the term, without the quotient, which is as long as the degree is high.
// It fails if a power of the term's coefficient would take long to work out.
func (r Ring) Substitute(p Poly, v int, value Term) (Poly, bool) {
	if !r.isFinite() && !r.IsLarge() && p.DegreeIn(v)*value.Coefficient.growth() > maxPowerBits {
		return nil, false
	}
	terms := make([]Term, len(p))
	for i, t := range p {
		r.pace(i)
		terms[i] = r.substituted(t, v, value)
	}
	return r.Collect(terms), true
}

func (r Ring) substituted(t Term, v int, value Term) Term {
	e := t.Monomial.Exponent(v)
	if e == 0 {
		return t
	}
	power := value.Monomial.Map(func(u, exponent int) (int, int) { return u, exponent * e })
	return Term{
		Coefficient: r.Times(t.Coefficient, r.Raise(value.Coefficient, e)),
		Monomial:    t.Monomial.Over(Power(v, e)).Times(power),
	}
}

// growth returns about how many bits each factor a adds to a power over Q.
func (a Number) growth() int {
	if a.big == nil {
		return max(bitLen(a.small)-1, 0)
	}
	return a.costInBits()
}
