package format

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

// A Ring is the ring of coefficients: Q, Z, GF(p) for the prime p = Ring, or [LargePrime].
type Ring int64

// The rings of characteristic zero.
const (
	Q Ring = 0
	Z Ring = -1
)

// ParseRing reads "Q" (or "0"), "Z", or a prime p, bare or as "GF(p)".
func ParseRing(s string) (Ring, error) {
	s = strings.ToUpper(s)
	switch s {
	case "Q", "QQ", "0":
		return Q, nil
	case "Z", "ZZ":
		return Z, nil
	}
	digits := strings.TrimSuffix(strings.TrimPrefix(s, "GF("), ")")
	p, err := strconv.ParseInt(digits, 10, 64)
	if err != nil || !isPrime(p) {
		return 0, fmt.Errorf("%q is not Q, Z or a prime below 2^63", s)
	}
	return Ring(p), nil
}

// isPrime is exact: ProbablyPrime makes no mistake below 2^64.
func isPrime(p int64) bool { return big.NewInt(p).ProbablyPrime(0) }

func (r Ring) String() string {
	switch r {
	case Q:
		return "Q"
	case Z:
		return "Z"
	case LargePrime:
		return "a large prime field"
	}
	return fmt.Sprintf("GF(%d)", int64(r))
}
