package sweep

import "math/big"

// This file only enforces limits.

// stepWork is that of visiting a vertex or a state, beside the length of the frontier.
const stepWork = 24

// About how many bytes things take.
const (
	wordBytes    = 8
	integerBytes = 80 // beside its digits, with their room to grow
	stateBytes   = 160
	termBytes    = 40 // that one term of the limit stands for
)

// productWork is that of adding a product of two integers to a third.
func productWork(x, y *big.Int) int { return 3 + len(x.Bits())*(2+len(y.Bits()))/12 }

// hold records that a state has grown.
func (s *sweep) hold(grown *state, bytes int) {
	grown.bytes += int64(bytes)
	s.bytes += int64(bytes)
	s.algebra.Reserve(s.bytes / termBytes)
}
