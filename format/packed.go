package format

import (
	"encoding/binary"
	"math/big"
	"math/bits"
	"slices"
)

// This file unpacks the byte strings that hold numbers and polynomials, as sections 2.1 and 2.2
// of the specification give them.

// An unpacker reads one byte string.
type unpacker struct {
	reader *Reader // for the ring, memory, limits and faults
	data   []byte  // what is left
	cursor int64   // the variable of the last power
}

const (
	varintBound = 1 << 62
	varintMore  = 0x80 // the bit that is set in each byte of a varint but the last
	wordBytes   = 8
)

// cut returns the next n bytes.
func (u *unpacker) cut(n uint64) []byte {
	u.reader.require(n <= uint64(len(u.data)), "a packed string ends too soon")
	b := u.data[:n]
	u.data = u.data[n:]
	return b
}

func (u *unpacker) varint() uint64 {
	if len(u.data) > 0 && u.data[0] < varintMore { // as most are
		n := u.data[0]
		u.data = u.data[1:]
		return uint64(n)
	}
	n, size := binary.Uvarint(u.data)
	isShortest := size > 1 && u.data[size-1] != 0
	u.reader.require(isShortest && n < varintBound, "a varint is cut, padded or too large")
	u.data = u.data[size:]
	return n
}

// count admits a number of things to come, each of which takes at least a byte.
func (u *unpacker) count(n uint64) int {
	u.reader.require(n <= uint64(len(u.data)), "a packed string ends too soon")
	u.reader.charge(int(n))
	return int(n)
}

// splitBit takes apart a number that has a flag in its lowest bit.
func splitBit(code uint64) (rest uint64, flag bool) { return code >> 1, code&1 == 1 }

// unzigzag maps 0, 1, 2, 3, 4, … to 0, -1, 1, -2, 2, ….
func unzigzag(n uint64) int64 { return int64(n>>1) ^ -int64(n&1) }

func (u *unpacker) integer() Int {
	length, negative := splitBit(u.varint())
	magnitude := u.cut(length)
	if length == 0 {
		u.reader.require(!negative, "an integer is padded or a negative zero")
		return Int{}
	}
	u.reader.require(magnitude[0] != 0, "an integer is padded or a negative zero")
	if length < wordBytes {
		n := int64(bigEndian(magnitude))
		if negative {
			n = -n
		}
		return Int{Small: n}
	}
	n := u.reader.natural(magnitude)
	if negative {
		n.Neg(n)
	}
	return NewInt(n)
}

// natural returns the number that has these big-endian bytes, the first of which is not 0.
func (r *Reader) natural(magnitude []byte) *big.Int {
	if len(magnitude) > 0 {
		r.chargeInteger(8*len(magnitude) - bits.LeadingZeros8(magnitude[0]))
	}
	return new(big.Int).SetBytes(magnitude)
}

// poly reads a polynomial of a claim or a step.
func (r *Reader) poly() Poly {
	r.charge(polyTerms)
	p, _ := r.unpack(r.bytes(), nil)
	return p
}

// unpack is unpacker.poly on the next string of the file, with the checks that only the first
// unpacking of a string needs.
func (r *Reader) unpack(data []byte, frame []Monomial) (p Poly, isRow bool) {
	u := unpacker{reader: r, data: data, cursor: r.cursor}
	p, isRow = u.poly(frame)
	r.cursor = u.cursor
	r.require(r.inLowestTerms(p), "a polynomial is not in lowest terms")
	r.require(isRow || !slices.Contains(p.Coefficients, Int{}), "a coefficient is zero")
	return p, isRow
}

// poly unpacks a polynomial, and reports whether it is a row over the frame.
func (u *unpacker) poly(frame []Monomial) (p Poly, isRow bool) {
	terms, isRow := splitBit(u.varint())
	if isRow {
		u.reader.require(terms == 0 && frame != nil, "a row has no frame")
		u.reader.spend(len(frame))
		p.Monomials = frame
	} else {
		p.Monomials = u.monomials(u.count(terms))
	}
	p.Coefficients = carve(&u.reader.room.integers, len(p.Monomials))
	if u.reader.scalars.Ring > 0 {
		u.residues(p.Coefficients)
	} else {
		u.integers(p.Coefficients)
	}
	p.Denominator = u.denominator()
	u.reader.require(len(u.data) == 0, "a polynomial has bytes left over")
	return p, isRow
}

func (u *unpacker) monomials(n int) []Monomial {
	r := u.reader
	list := carve(&r.room.monomials, n)
	for i := range list {
		list[i] = carve(&r.room.powers, u.count(u.varint()))
		u.powers(list[i])
		descends := i == 0 || Grlex.Compare(list[i-1], list[i]) > 0
		r.require(descends, "the monomials of a polynomial do not descend")
	}
	return list
}

// powers fills in a monomial. Each power gives its variable by the distance from the cursor.
func (u *unpacker) powers(m Monomial) {
	r := u.reader
	for i := range m {
		code, hasExponent := splitBit(u.varint())
		exponent := uint64(1)
		if hasExponent {
			exponent = u.varint() + 2
		}
		distance := unzigzag(code)
		u.cursor += distance
		r.require(i == 0 || distance > 0, "the variables of a monomial do not ascend")
		inRange := 0 <= u.cursor && u.cursor <= MaxIndex && exponent <= MaxIndex
		r.require(inRange, "a variable or exponent is out of range")
		m[i] = Power{Variable: uint32(u.cursor), Exponent: uint32(exponent)}
	}
}

// integers fills in coefficients over Q, Z or a LargePrime ring.
func (u *unpacker) integers(coefficients []Int) {
	scalars := u.reader.scalars
	for i := range coefficients {
		coefficients[i] = u.integer()
		if scalars.Ring == LargePrime {
			isResidue := scalars.isResidue(coefficients[i].BigInt())
			u.reader.require(isResidue, "a coefficient is over half the characteristic")
		}
	}
}

// residues fills in coefficients over GF(p), which each take as many bytes as p - 1 does. A dense
// system is little else, so each is loaded as a whole word, and the bytes too many are shifted out.
func (u *unpacker) residues(coefficients []Int) {
	r := u.reader
	p := uint64(r.scalars.Ring)
	width := (bits.Len64(p-1) + 7) / 8
	excessBits := uint(64-8*width) % 64
	padded := append(r.room.padded[:0], u.cut(uint64(len(coefficients)*width))...)
	padded = append(padded, make([]byte, wordBytes)...)
	r.room.padded = padded
	var largest uint64
	for i := range coefficients {
		c := binary.BigEndian.Uint64(padded[i*width:]) >> excessBits
		coefficients[i] = Int{Small: int64(c)}
		largest = max(largest, c)
	}
	r.require(largest < p, "a coefficient is not below the characteristic")
}

// denominator reads what follows the coefficients over Q, if anything does.
func (u *unpacker) denominator() *big.Int {
	if len(u.data) == 0 || u.reader.scalars.Ring != Q {
		return nil
	}
	d := u.integer().BigInt()
	u.reader.require(d.Sign() > 0 && d.BitLen() > 1, "a denominator is below 2")
	u.reader.meter.memory += integerBytes
	return d
}

// inLowestTerms reports whether no factor of the denominator is in all the coefficients.
func (r *Reader) inLowestTerms(p Poly) bool {
	if p.Denominator == nil {
		return true
	}
	common := new(big.Int).Set(p.Denominator)
	for _, c := range p.Coefficients {
		if c == (Int{}) {
			continue
		}
		n := c.BigInt()
		r.chargeGCD(len(common.Bits()), len(n.Bits()))
		common.GCD(nil, nil, common, n)
		if common.BitLen() == 1 {
			return true
		}
	}
	return false
}

// room is memory set aside for the many small slices of polynomials.
type room struct {
	bytes  []byte
	padded []byte // for residues alone
	slabs
}

type slabs struct {
	powers    []Power
	monomials []Monomial
	integers  []Int
}

// batch is how many elements are set aside at once.
const batch = 256

// carve returns n elements for the caller to fill in, which no one else has.
func carve[T any](room *[]T, n int) []T {
	if n > len(*room) {
		*room = make([]T, max(n, batch))
	}
	carved := (*room)[:n:n]
	*room = (*room)[n:]
	return carved
}
