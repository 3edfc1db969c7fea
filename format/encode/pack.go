package encode

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/nullcert/nullcert/format"
)

// A packer packs polynomials into byte strings. Each string depends on those
// before it, so they must be written in the order they are packed.
type packer struct {
	ring         format.Ring
	lastVariable int64
	frame        []format.Monomial
	scratch      []byte
	row          []format.Int
}

func zigzag(n int64) uint64 { return uint64(n<<1 ^ n>>63) }

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

func packEdges(edges []format.Edge) []byte {
	b := make([]byte, 0, 3*len(edges))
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

func (k *packer) polys(ps []format.Poly) [][]byte {
	packed := make([][]byte, len(ps))
	for i, p := range ps {
		packed[i] = k.poly(p)
	}
	return packed
}

func (k *packer) poly(p format.Poly) []byte {
	b := binary.AppendUvarint(k.scratch[:0], uint64(len(p.Monomials))<<1)
	for _, m := range p.Monomials {
		b = binary.AppendUvarint(b, uint64(len(m)))
		for _, x := range m {
			b = binary.AppendUvarint(b, zigzag(int64(x.Variable)-k.lastVariable)<<1|bit(x.Exponent != 1))
			if x.Exponent != 1 {
				b = binary.AppendUvarint(b, uint64(x.Exponent-2))
			}
			k.lastVariable = int64(x.Variable)
		}
	}
	k.scratch = k.appendNumbers(b, p)
	return slices.Clone(k.scratch)
}

// axiom packs p as a row if it fits the frame, and otherwise as a list.
func (k *packer) axiom(p format.Poly) []byte {
	if row, ok := k.spread(p); ok {
		k.scratch = k.appendNumbers(append(k.scratch[:0], 1), row)
		return k.scratch
	}
	if slices.Contains(p.Coefficients, format.Int{}) {
		list := format.Poly{Denominator: p.Denominator}
		for i, c := range p.Coefficients {
			if c != (format.Int{}) {
				list.Monomials, list.Coefficients = append(list.Monomials, p.Monomials[i]), append(list.Coefficients, c)
			}
		}
		p = list
	}
	if len(p.Monomials) >= format.MinFrame {
		k.frame = p.Monomials
	}
	return k.poly(p)
}

// spread lays p out over the frame, if it lies within and fills over half of it.
func (k *packer) spread(p format.Poly) (row format.Poly, ok bool) {
	if k.frame == nil || 2*len(p.Monomials) <= len(k.frame) {
		return row, false
	}
	k.row = append(k.row[:0], make([]format.Int, len(k.frame))...)
	row = format.Poly{Coefficients: k.row, Denominator: p.Denominator}
	at, filled := 0, 0
	for i, c := range p.Coefficients {
		if c == (format.Int{}) {
			continue
		}
		for at < len(k.frame) && !slices.Equal(k.frame[at], p.Monomials[i]) {
			at++
		}
		if at == len(k.frame) {
			return row, false
		}
		row.Coefficients[at] = c
		at, filled = at+1, filled+1
	}
	return row, 2*filled > len(k.frame)
}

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
		return append(binary.AppendUvarint(b, uint64(len(magnitude))<<1|bit(n.Big.Sign() < 0)), magnitude...)
	}
	magnitude := uint64(max(n.Small, -n.Small))
	width := byteLength(magnitude)
	return appendBigEndian(binary.AppendUvarint(b, uint64(width)<<1|bit(n.Small < 0)), magnitude, width)
}

func byteLength(n uint64) int { return (bits.Len64(n) + 7) / 8 }

func appendBigEndian(b []byte, n uint64, width int) []byte {
	for width--; width >= 0; width-- {
		b = append(b, byte(n>>(8*width)))
	}
	return b
}
