package format

import (
	"math"
	"unicode/utf8"
)

// This file reads the five kinds of CBOR item that certificates use. A general decoder would
// accept more than one encoding of a value, and buffer without bound; here neither can happen.

// The major types of RFC 8949.
const (
	majorUnsigned = iota
	majorNegative
	majorBytes
	majorText
	majorArray
)

var majorNames = [...]string{"an unsigned integer", "a negative integer", "a byte string", "a text string", "an array"}

// The first byte of an item holds the major type above five further bits. Those are the
// argument itself, or say that it follows in 1, 2, 4 or 8 bytes.
const (
	furtherBits  = 5
	inOneByte    = 24
	inEightBytes = 27
)

// peek returns the major type of the next item.
func (r *Reader) peek() byte {
	first := r.take(1)[0]
	r.stream.next--
	return first >> furtherBits
}

// head reads an item's head, in its shortest form, and returns the argument.
func (r *Reader) head(major byte) int64 {
	first := r.take(1)[0]
	further := first % (1 << furtherBits)
	if first>>furtherBits != major || further > inEightBytes {
		r.fail(Malformed, "expected %s, found byte %#02x", majorNames[major], first)
	}
	if further < inOneByte {
		return int64(further)
	}
	size := int64(1) << (further - inOneByte)
	n := bigEndian(r.take(size))
	fitsHalf := n>>(8*(size/2)) == 0
	r.require(n >= inOneByte && !fitsHalf, "an integer or length is not in its shortest form")
	r.require(n <= math.MaxInt64, "an integer or length is 2^63 or more")
	return int64(n)
}

func bigEndian(b []byte) (n uint64) {
	for _, c := range b {
		n = n<<8 | uint64(c)
	}
	return n
}

func (r *Reader) signed() int64 {
	if r.peek() == majorNegative {
		return -1 - r.head(majorNegative)
	}
	return r.head(majorUnsigned)
}

func (r *Reader) index() int {
	n := r.head(majorUnsigned)
	r.require(n <= MaxIndex, "an index or count is 2^31 or more")
	return int(n)
}

// payload reads a byte string or a text string, and counts it as kept.
func (r *Reader) payload(major byte) []byte {
	b := r.take(r.head(major))
	r.meter.memory += int64(len(b))
	return b
}

func (r *Reader) bytes() []byte { return r.payload(majorBytes) }

func (r *Reader) text() string { return string(r.utf8()) }

func (r *Reader) utf8() []byte {
	b := r.payload(majorText)
	r.require(utf8.Valid(b), "a text string is not UTF-8")
	return b
}

// array reads an array whose elements item reads.
func array[T any](r *Reader, item func() T) []T {
	const mostOnTrust = 1 << 16 // elements that get memory before they have arrived
	n := r.head(majorArray)
	r.charge(listTerms)
	items := make([]T, 0, min(n, mostOnTrust))
	for range n {
		r.charge(1)
		items = append(items, item())
	}
	return items
}

// record reads the start of a record and returns its name.
func (r *Reader) record() string {
	r.fields = r.head(majorArray) - 1
	r.require(r.fields >= 0, "a record is empty")
	name := r.utf8()
	if string(name) != r.name { // Records come in runs, and a new string takes time.
		r.name = string(name)
	}
	return r.name
}

// arity requires the current record to have n fields after its name.
func (r *Reader) arity(n int64) {
	if r.fields != n {
		r.fail(Malformed, "the record has %d fields after its name, not %d", r.fields, n)
	}
}

// optional is arity for a record that may have one more field, and reports whether it has.
func (r *Reader) optional(n int64) bool {
	if r.fields == n+1 {
		return true
	}
	r.arity(n)
	return false
}
