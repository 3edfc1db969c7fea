package format

import "math"

// Limits bound the memory and time that one input can take. Past a limit there
// is no verdict, but an [Error] of class [OverLimit] that names it.
//
// Start from [DefaultLimits]: a limit left at zero allows nothing.
type Limits struct {
	Bytes int64 // of a file, uncompressed
	Ratio int64 // MiB of content, for each MiB of a compressed file begun
	Terms int64 // held at once; a long integer, or a variable, counts as several
	Bits  int64 // of one integer
	Depth int64 // of nested cases
	Orbit int64 // members of one orbit
	Work  int64 // operations in reading and checking, for each MiB of the file begun

	// Threads is the most goroutines that check at once, or 0 for as many as there are
	// processors. Unlike the others, it never changes a verdict or a count.
	Threads int
}

// DefaultLimits returns the limits that the commands start with.
func DefaultLimits() Limits {
	return Limits{
		Bytes: 1 << 30,
		Ratio: 1 << 7,
		Terms: 1 << 24,
		Bits:  1 << 21,
		Depth: 1 << 20,
		Orbit: 1 << 20,
		Work:  1 << 29,
	}
}

// NoLimits returns limits that no input reaches.
func NoLimits() Limits {
	const n = math.MaxInt64 / 2
	return Limits{Bytes: n, Ratio: n, Terms: n, Bits: n, Depth: n, Orbit: n, Work: n}
}

// Within returns an error of class OverLimit if n exceeds the named limit.
func Within(n, limit int64, name string) error {
	if n > limit {
		return Errorf(OverLimit, "over the limit %s (%d)", name, limit)
	}
	return nil
}
