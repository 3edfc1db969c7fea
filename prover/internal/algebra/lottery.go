package algebra

import (
	"crypto/sha256"
	"encoding/binary"
	"hash"
)

// A Lottery draws primes from a hash of a question over Q.
//
// Whatever prime is fixed beforehand, some short input makes a determinant its
// multiple, and so looks different modulo that prime. No input can aim at a prime
// that depends on all of it, and yet the same question always draws the same ones.
// The zero value is ready for use.
type Lottery struct {
	hash    hash.Hash
	pending []byte // not yet hashed
}

// lotteryBatch is how many bytes are hashed at a time.
const lotteryBatch = 1 << 12

// AddInt adds an integer to the question.
func (l *Lottery) AddInt(n int64) { l.hold(binary.AppendVarint(l.pending, n)) }

// AddNumber adds a number to the question.
func (l *Lottery) AddNumber(a Number) { l.hold(a.appendKey(l.pending)) }

// AddPoly adds a polynomial to the question.
func (l *Lottery) AddPoly(p Poly) {
	l.AddInt(int64(len(p)))
	for _, t := range p {
		l.hold(t.appendKey(l.pending))
	}
}

// hold keeps the bytes that are pending, until they make a batch.
func (l *Lottery) hold(pending []byte) {
	l.pending = pending
	if len(pending) >= lotteryBatch {
		l.flush()
	}
}

func (l *Lottery) flush() {
	if l.hash == nil {
		l.hash = sha256.New()
	}
	l.hash.Write(l.pending)
	l.pending = l.pending[:0]
}

// Seed returns one for random numbers. Each call draws afresh.
func (l *Lottery) Seed() uint64 { return l.draw(0) }

func (l *Lottery) draw(purpose int) uint64 {
	l.AddInt(int64(purpose))
	l.flush()
	return binary.BigEndian.Uint64(l.hash.Sum(nil))
}

// Draw returns a prime of so many bits, from 8 to 63. Each call draws afresh.
func (l *Lottery) Draw(bits int) Prime {
	random := l.draw(bits)
	upperQuarter := uint64(3) << (bits - 2) // so that the next prime down is as long
	return PrimeBelow(upperQuarter | random>>(64-bits))
}
