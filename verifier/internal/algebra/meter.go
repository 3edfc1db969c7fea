package algebra

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// This file only enforces limits: it can stop a check, and never make one pass. All that it
// counts follows from the certificate alone, and not from the seed of the table, so each run
// finds the same needs.

// A meter counts the work and the memory of one check.
type meter struct {
	limits format.Limits
	needs  format.Limits // the highest that was held to the limits Terms, Bits, Depth and Orbit

	work     int64
	nextPoll int64
	poll     func(work, memory int64)

	storedBytes int64 // of what the Store keeps
	storedBits  int64 // of its long integers
	heldBytes   int64 // of what is held until the next rule
	mostInSum   int64
}

// pollInterval is the work between two polls: about a millisecond.
const pollInterval = 1 << 16

// Spend records work before it is done. The unit is about one product of two terms.
func (a *Algebra) Spend(work int) {
	a.meter.work += int64(work)
	if a.meter.work >= a.meter.nextPoll {
		a.Poll()
	}
}

// Poll holds the counts to the limits now. After work that came in no fixed order, it also puts the
// later polls back at fixed points.
func (a *Algebra) Poll() {
	m := &a.meter
	m.nextPoll = m.work + pollInterval
	m.poll(m.work, a.table.bytes()+m.storedBytes+m.heldBytes+m.sumBytes())
}

// About how many bytes things take.
const (
	wordBytes    = 8
	powerBytes   = 8
	termBytes    = 20
	integerBytes = 80  // a long integer, beside its digits
	polyBytes    = 128 // a polynomial, beside its terms
	entryBytes   = 64  // an entry of a map, beside its key
)

// sumBytes returns the memory of the longest sum so far, its total, and the sum that checks it.
func (m *meter) sumBytes() int64 {
	each := int64(3 * termBytes)
	if m.needs.Bits > 0 {
		each += 2*integerBytes + m.needs.Bits/8
	}
	return m.mostInSum * each
}

// bytes returns about how much memory p takes.
func (p Poly) bytes() int64 {
	n := polyBytes + termBytes*len(p.coefficients) + bytesOf(p.denominator)
	for _, c := range p.coefficients {
		n += bytesOf(c.Big)
	}
	return int64(n)
}

// longBits returns about how many the long integers of p take.
func (p Poly) longBits() int64 {
	return 8 * (p.bytes() - polyBytes - termBytes*int64(len(p.coefficients)))
}

func bytesOf(n *big.Int) int {
	if n == nil {
		return 0
	}
	return integerBytes + wordBytes*len(n.Bits())
}

// Hold records that p stays in memory until the next rule, and returns it.
func (a *Algebra) Hold(p Poly) Poly {
	a.meter.heldBytes += p.bytes()
	return p
}

// HoldInstead is Hold for a p that takes the place of one that was held.
func (a *Algebra) HoldInstead(p, old Poly) Poly {
	a.meter.heldBytes -= old.bytes()
	return a.Hold(p)
}

// HoldEntry records that an entry of a map stays in memory until the next rule.
func (a *Algebra) HoldEntry(keyBytes int) { a.meter.heldBytes += entryBytes + int64(keyBytes) }

// HoldBytes records that some memory is taken until the next rule or, if it is negative, given back.
func (a *Algebra) HoldBytes(bytes int) { a.meter.heldBytes += int64(bytes) }

// bitsPerTerm is how many bits of long integers count as one more term.
const bitsPerTerm = 128

// LimitTerms stops with no verdict unless the lemmas may have so many terms at once, with their long integers.
func (a *Algebra) LimitTerms(terms int64) { a.Reserve(terms + a.meter.storedBits/bitsPerTerm) }

// limitSum stops with no verdict unless a sum may have so many terms. They change in place, so
// each is taken to have the longest integer seen so far.
func (a *Algebra) limitSum(terms int64) {
	a.meter.mostInSum = max(a.meter.mostInSum, terms)
	a.Reserve(a.meter.mostInSum * (1 + a.meter.needs.Bits/bitsPerTerm))
}

// limitBits stops with no verdict unless an integer may be so long.
func (a *Algebra) limitBits(bits int64) {
	if bits > a.meter.needs.Bits {
		need(&a.meter.needs.Bits, bits, a.meter.limits.Bits, "max-bits")
		a.limitSum(0)
	}
}

// VariableTerms is the memory, in terms, that a variable or a colour counts for.
const VariableTerms = 8

// Reserve stops with no verdict unless one thing may take the memory of so many terms.
func (a *Algebra) Reserve(terms int64) {
	need(&a.meter.needs.Terms, terms, a.meter.limits.Terms, "max-terms")
}

// LimitDepth stops with no verdict unless things may nest so deep.
func (a *Algebra) LimitDepth(depth int) {
	need(&a.meter.needs.Depth, int64(depth), a.meter.limits.Depth, "max-depth")
}

// LimitOrbit stops with no verdict unless an orbit may have so many members.
func (a *Algebra) LimitOrbit(members int) {
	need(&a.meter.needs.Orbit, int64(members), a.meter.limits.Orbit, "max-orbit")
}

// need holds n to a limit that the user can raise, and keeps the highest n.
func need(highest *int64, n, limit int64, name string) {
	*highest = max(*highest, n)
	reject.Above(n, limit, name)
}

// Needs returns the least limits Terms, Bits, Depth and Orbit that allow all that was done so far.
func (a *Algebra) Needs() format.Limits { return a.meter.needs }
