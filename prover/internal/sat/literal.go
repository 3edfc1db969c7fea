package sat

// A Literal is 2v if it says that variable v is true, and 2v+1 if false.
type Literal int32

// True returns the literal that variable v is true.
func True(v int) Literal { return Literal(2 * v) }

// Not returns the opposite literal.
func (l Literal) Not() Literal { return l ^ 1 }

// Variable returns the variable of a literal.
func (l Literal) Variable() int { return int(l >> 1) }

// Positive reports whether a literal says that its variable is true.
func (l Literal) Positive() bool { return l&1 == 0 }

// noLiteral stands where there is none.
const noLiteral Literal = -1

// A truth is the value of a literal.
type truth int8

const (
	isFalse truth = iota - 1
	isOpen
	isTrue
)
