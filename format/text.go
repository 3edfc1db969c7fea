package format

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A style says how much of each part of a term is written out.
type style struct {
	nameBytes int
	powers    int
	bits      int
}

var (
	whole = style{nameBytes: math.MaxInt, powers: math.MaxInt, bits: math.MaxInt}
	brief = style{nameBytes: 64, powers: 16, bits: 2048}
)

// Text writes out at most limit terms of p. A variable's name is quoted unless
// it is plain, so that it can neither pass for a formula nor steer a terminal.
func (p Poly) Text(name func(variable int) string, limit int) string {
	return whole.poly(p, name, limit)
}

// Brief is Text for a message. It also cuts long names, monomials and numbers,
// and gives the length of each that it cuts. So it is short and quick, whatever p is.
func (p Poly) Brief(name func(variable int) string, limit int) string {
	return brief.poly(p, name, limit)
}

func (s style) poly(p Poly, name func(int) string, limit int) string {
	names := map[int]string{} // asking for a long name may copy it
	shown := func(v int) string {
		if names[v] == "" {
			names[v] = s.name(name(v))
		}
		return names[v]
	}
	var b strings.Builder
	for i, m := range p.Monomials[:min(limit, len(p.Monomials))] {
		magnitude, negative := strings.CutPrefix(s.coefficient(p, i), "-")
		switch {
		case negative && i == 0:
			b.WriteString("-")
		case negative:
			b.WriteString(" - ")
		case i > 0:
			b.WriteString(" + ")
		}
		switch {
		case len(m) == 0:
			b.WriteString(magnitude)
		case magnitude != "1":
			b.WriteString(magnitude + "*")
		}
		s.writeMonomial(&b, m, shown)
	}
	if len(p.Monomials) > limit {
		fmt.Fprintf(&b, " + ... (%d terms)", len(p.Monomials))
	}
	return cmp.Or(b.String(), "0")
}

// coefficient leaves a fraction that it cuts as it is stored: lowest terms would take a long gcd.
func (s style) coefficient(p Poly, i int) string {
	if p.Denominator == nil && p.Coefficients[i].Big == nil {
		return strconv.FormatInt(p.Coefficients[i].Small, 10)
	}
	numerator := p.Coefficients[i].BigInt()
	switch {
	case p.Denominator == nil:
		return s.integer(numerator)
	case max(numerator.BitLen(), p.Denominator.BitLen()) > s.bits:
		return s.integer(numerator) + "/" + s.integer(p.Denominator)
	}
	return p.Coefficient(i).RatString()
}

func (s style) integer(n *big.Int) string {
	if n.BitLen() <= s.bits {
		return n.String()
	}
	cut := fmt.Sprintf("... (a number of %d bits)", n.BitLen())
	if n.Sign() < 0 {
		return "-" + cut
	}
	return cut
}

func (s style) writeMonomial(b *strings.Builder, m Monomial, name func(int) string) {
	for i, x := range m[:min(len(m), s.powers)] {
		if i > 0 {
			b.WriteString("*")
		}
		b.WriteString(name(int(x.Variable)))
		if x.Exponent > 1 {
			b.WriteString("^" + strconv.Itoa(int(x.Exponent)))
		}
	}
	if len(m) > s.powers {
		fmt.Fprintf(b, "*... (%d variables)", len(m))
	}
}

func (s style) name(name string) string {
	if len(name) <= s.nameBytes && isPlain(name) {
		return name
	}
	return s.quote(name)
}

func (s style) quote(name string) string {
	if len(name) <= s.nameBytes {
		return strconv.Quote(name)
	}
	end := s.nameBytes
	for end > 0 && !utf8.RuneStart(name[end]) {
		end--
	}
	return fmt.Sprintf("%q... (%d bytes)", name[:end], len(name))
}

// isPlain reports whether a name is made of letters and, after the first, of indices.
func isPlain(name string) bool {
	for i, r := range name {
		isLetter := unicode.IsLetter(r) || r == '_'
		inIndex := i > 0 && strings.ContainsRune("0123456789()[],", r)
		if !isLetter && !inIndex {
			return false
		}
	}
	return true
}
