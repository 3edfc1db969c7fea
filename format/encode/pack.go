package encode

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/nullcert/nullcert/format"
)

// A packer packs polynomials into byte strings, as sections 2.1 to 2.3 of the specification
// give them. Each string depends on those before it, so they must be written in the order in
// which they are packed.
type packer struct {
	ring   format.Ring
	cursor int64 // the variable of the last power
	frame  []format.Monomial

	// These only save memory.
	scratch []byte
	row     []format.Int
}

// rowHead stands for the number of terms in a row.
const rowHead = 1

// zigzag maps 0, -1, 1, -2, 2, … to 0, 1, 2, 3, 4, ….
func zigzag(n int64) uint64 { return uint64(n<<1 ^ n>>63) }

func bit(flag bool) uint64 {
	if flag {
		return 1
	}
	return 0
}

// withBit puts a flag below a number.
func withBit(n uint64, flag bool) uint64 { return n<<1 | bit(flag) }

// packEdges gives each edge as two steps from the one before.
func packEdges(edges []format.Edge) []byte {
	const usualBytes = 3 // of an edge
	b := make([]byte, 0, usualBytes*len(edges))
	var last format.Edge
	for _, e := range edges {
		if e.U != last.U {
			last.V = e.U
		}
		b = binary.AppendUvarint(b, uint64(e.U-last.U))
		b = binary.AppendUvarint(b, uint64(e.V-last.V-1))
		last = e
	}
	return b
}

func (k *packer) polys(list []format.Poly) [][]byte {
	packed := make([][]byte, len(list))
	for i, p := range list {
		packed[i] = k.poly(p)
	}
	return packed
}

func (k *packer) poly(p format.Poly) []byte { return slices.Clone(k.terms(p)) }

// terms packs p as a list of terms. The bytes are valid until the next call.
func (k *packer) terms(p format.Poly) []byte {
	b := binary.AppendUvarint(k.scratch[:0], withBit(uint64(len(p.Monomials)), false))
	for _, m := range p.Monomials {
		b = k.appendMonomial(b, m)
	}
	k.scratch = k.appendNumbers(b, p)
	return k.scratch
}

func (k *packer) appendMonomial(b []byte, m format.Monomial) []byte {
	b = binary.AppendUvarint(b, uint64(len(m)))
	cursor := k.cursor
	for _, x := range m {
		distance := int64(x.Variable) - cursor
		cursor = int64(x.Variable)
		hasExponent := x.Exponent != 1
		if code := withBit(zigzag(distance), hasExponent); code < twoByteVarints {
			b = appendShortVarint(b, code)
		} else {
			b = binary.AppendUvarint(b, code)
		}
		if hasExponent {
			b = binary.AppendUvarint(b, uint64(x.Exponent-2))
		}
	}
	k.cursor = cursor
	return b
}

const twoByteVarints = 1 << 14

// appendShortVarint has no branch on whether n takes one byte or two, which no processor could predict.
func appendShortVarint(b []byte, n uint64) []byte {
	more := bit(n >= 0x80)
	b = append(b, byte(n|more<<7), byte(n>>7))
	return b[:len(b)-1+int(more)]
}

// axiom packs p as a row if it fits the frame, and otherwise as a list of terms. The bytes are
// valid until the next call.
func (k *packer) axiom(p format.Poly) []byte {
	if row, ok := k.spread(p); ok {
		k.scratch = k.appendNumbers(append(k.scratch[:0], rowHead), row)
		return k.scratch
	}
	if slices.Contains(p.Coefficients, format.Int{}) {
		p = withoutZeros(p)
	}
	if len(p.Monomials) >= format.MinFrame {
		k.frame = p.Monomials
	}
	return k.terms(p)
}

func withoutZeros(p format.Poly) format.Poly {
	q := format.Poly{Denominator: p.Denominator}
	for i, c := range p.Coefficients {
		if c != (format.Int{}) {
			q.Monomials = append(q.Monomials, p.Monomials[i])
			q.Coefficients = append(q.Coefficients, c)
		}
	}
	return q
}

// spread lays p out over the frame, if it lies within and fills over half of it.
func (k *packer) spread(p format.Poly) (row format.Poly, ok bool) {
	if k.frame == nil || 2*len(p.Monomials) <= len(k.frame) {
		return format.Poly{}, false
	}
	k.row = append(k.row[:0], make([]format.Int, len(k.frame))...)
	column := 0
	filled := 0
	for i, c := range p.Coefficients {
		if c == (format.Int{}) {
			continue
		}
		for column < len(k.frame) && !slices.Equal(k.frame[column], p.Monomials[i]) {
			column++
		}
		if column == len(k.frame) {
			return format.Poly{}, false
		}
		k.row[column] = c
		column++
		filled++
	}
	return format.Poly{Coefficients: k.row, Denominator: p.Denominator}, 2*filled > len(k.frame)
}

// appendNumbers appends the coefficients, and the denominator if there is one.
func (k *packer) appendNumbers(b []byte, p format.Poly) []byte {
	width := byteLength(uint64(k.ring - 1))
	for _, c := range p.Coefficients {
		if k.ring > 0 {
			b = appendBigEndian(b, uint64(c.Small), width)
		} else {
			b = appendInteger(b, c)
		}
	}
	if p.Denominator != nil {
		b = appendInteger(b, format.NewInt(p.Denominator))
	}
	return b
}

func appendInteger(b []byte, n format.Int) []byte {
	if n.Big != nil {
		magnitude := n.Big.Bytes()
		b = binary.AppendUvarint(b, withBit(uint64(len(magnitude)), n.Big.Sign() < 0))
		return append(b, magnitude...)
	}
	magnitude := uint64(max(n.Small, -n.Small))
	width := byteLength(magnitude)
	b = binary.AppendUvarint(b, withBit(uint64(width), n.Small < 0))
	return appendBigEndian(b, magnitude, width)
}

func byteLength(n uint64) int { return (bits.Len64(n) + 7) / 8 }

func appendBigEndian(b []byte, n uint64, width int) []byte {
	for shift := 8 * (width - 1); shift >= 0; shift -= 8 {
		b = append(b, byte(n>>shift))
	}
	return b
}
